namespace CouetteValidation.Harness;

/// <summary>A simulation of a rotating channel, beside a sweep.</summary>
internal sealed record SimulatedRotation(string CaseId, DuctValues Values)
{
    public double Rotation => Values.Conditions.Rotation;
}

/// <summary>Finds the built-in simulations that lie on a sweep along the rotation number.</summary>
internal static class RotationSimulations
{
    /// <summary>How far the imposed Reynolds number may be from a simulation's.</summary>
    public const double Tolerance = 0.02;

    public static List<SimulatedRotation> Beside(SweepLine line, IReadOnlyList<SweepPoint> points)
    {
        if (line.Variable != SweepVariable.Rotation || points.FirstOrDefault(each => each.Converged) is not { } point)
            return [];

        // The one that is imposed is the same at every point.
        double? ReynoldsOf(DuctValues flow) => point.Flow.Dpdx is null ? flow.BulkReynolds : flow.FrictionReynolds;
        bool IsOnLine(SimulatedRotation dns) =>
            ReynoldsOf(point.Duct) / ReynoldsOf(dns.Values) is >= 1 - Tolerance and <= 1 + Tolerance
            && dns.Rotation >= line.Range.Values.Min()
            && dns.Rotation <= line.Range.Values.Max();
        return [.. ReferenceCases.Rotation.SelectMany(BothWays).Where(IsOnLine).OrderBy(dns => dns.Rotation)];
    }

    /// <summary>Reversing the rotation swaps the walls.</summary>
    private static IEnumerable<SimulatedRotation> BothWays(ReferenceCase c)
    {
        yield return new SimulatedRotation(c.Id, new DuctValues(c.Conditions, c.Measurements));
        if (c.Rotation == 0)
            yield break;
        Readings swapped = c
            .Measurements.With(Observables.Utau1, c.Measurements[Observables.Utau2])
            .With(Observables.Utau2, c.Measurements[Observables.Utau1]);
        yield return new SimulatedRotation(c.Id, new DuctValues(c.Conditions with { Rotation = -c.Rotation }, swapped));
    }
}
