namespace CouetteValidation.Harness;

/// <summary>
/// Feeds a closure's stress formula with a simulation's own statistics, and solves nothing. That separates an error in
/// the formula from an error in the transport equations.
/// </summary>
public static class APriori
{
    private const string Job = "An a-priori test";

    /// <summary>In Uτ1/H. Where U′ is smaller, the simulation's −uv/U′ is mostly noise.</summary>
    private const double LeastShear = 1;

    /// <summary>Of the gap. A published point that is this near to a wall lies on it.</summary>
    private const double OnWall = 1e-9;

    /// <summary>A gradient needs a parabola.</summary>
    private const int FewestPoints = 3;

    /// <summary>The case of the benchmark that is this flow, in any units and either way round.</summary>
    /// <exception cref="InputException">None is.</exception>
    public static ReferenceCase SimulationOf(Flow flow)
    {
        Unheated.Require(flow.Heating, Job);
        var conditions = FlowConditions.Of(flow);
        PlaneAtRest.Require(conditions, Job, "this flow", ChooseSimulation());
        var asCase = ReferenceCase.Of("flow", conditions, Readings.None.With(Observables.Uavg, flow.BulkVelocity));
        ReferenceCase? same = flow.WallSpeed is null
            ? null
            : ReferenceCases.Benchmark.FirstOrDefault(c => SameFlow.Is(asCase, c));
        return same
            ?? throw new InputException(
                $"An a-priori test needs a DNS, and none has these conditions. {ChooseSimulation()}"
            );
    }

    /// <summary>Tests a closure on a case that has profiles of U, uv and whatever its fields follow from.</summary>
    /// <exception cref="InputException">
    /// The closure has no such test, or the case lacks a profile, is heated, rotates or is a pipe.
    /// </exception>
    public static APrioriResult Test(ReferenceCase simulation, TurbulenceModel model)
    {
        Unheated.Require(simulation.Heating, Job, $"case {simulation.Id}");
        PlaneAtRest.Require(simulation.Conditions, Job, $"case {simulation.Id}", ChooseSimulation());
        MeasuredShear shear = MeasuredShear.Of(simulation) ?? throw WithoutStatistics(simulation);
        SimulatedFlow flow = OffWalls(simulation, shear);
        IReadOnlyList<ModelledStresses?> modelled = ModelledStresses.Of(model, flow);

        double least = LeastShear * flow.UTau1 / flow.Gap;
        int[] trusted = [.. Enumerable.Range(0, flow.Y.Count).Where(point => Abs(flow.Shear[point]) >= least)];
        double[] lacking = [.. trusted.Where(point => modelled[point] is null).Select(point => flow.Y[point])];
        if (lacking.Length == trusted.Length)
            throw new InputException(
                $"{model.Id} has no value at any point of case {simulation.Id}. Check that its FromDns gives positive "
                    + "fields, and that its stresses are finite."
            );

        Diagnostic[] diagnostics =
            lacking.Length > 0 ? [Lacking(model, lacking, shear.Scale).About(simulation.Id)] : [];
        return new APrioriResult(model, simulation, flow, modelled, trusted) { Diagnostics = diagnostics };
    }

    /// <summary>At the points that lie between the walls, and within every profile of the case.</summary>
    private static SimulatedFlow OffWalls(ReferenceCase c, MeasuredShear shear)
    {
        ProfileSet statistics = c.Profile!.Statistics;
        bool IsUsable(ShearPoint point) =>
            Min(point.Y, c.Gap - point.Y) > OnWall * c.Gap
            && statistics.Present.All(quantity => statistics[quantity]!.Inside(point.Y) is not null);
        ShearPoint[] points = [.. shear.Points.Where(IsUsable)];
        if (points.Length < FewestPoints)
            throw WithoutStatistics(c);

        double[]? Values(ProfileQuantity quantity) =>
            statistics[quantity] is { } curve ? Array.ConvertAll(points, point => curve.At(point.Y)) : null;
        double uTau = shear.Scale.UTau;
        return new SimulatedFlow
        {
            Name = c.Id,
            Gap = c.Gap,
            Nu = c.Nu,
            UTau1 = uTau,
            // The total stress is linear, so its value at the last point gives that at wall 2.
            UTau2 = c.Measurements[Observables.Utau2] ?? Sqrt(Abs(StressAtWall2(c, points[^1], uTau))),
            Y = Array.ConvertAll(points, point => point.Y),
            Shear = Array.ConvertAll(points, point => point.Shear),
            Uv = Array.ConvertAll(points, point => point.Uv),
            K = Values(ProfileQuantity.K),
            Epsilon = Values(ProfileQuantity.Epsilon),
            Uu = Values(ProfileQuantity.Uu),
            Vv = Values(ProfileQuantity.Vv),
            Ww = Values(ProfileQuantity.Ww),
        };
    }

    private static double StressAtWall2(ReferenceCase c, ShearPoint point, double uTau1)
    {
        double atWall1 = uTau1 * uTau1;
        double atPoint = c.Nu * point.Shear - point.Uv;
        return atWall1 + (atPoint - atWall1) * c.Gap / point.Y;
    }

    private static Diagnostic Lacking(TurbulenceModel model, double[] places, WallScale scale)
    {
        Phrase first = SignificantDigits.Of(scale.YPlus(places[0]), 3);
        Phrase last = SignificantDigits.Of(scale.YPlus(places[^1]), 3);
        Phrase where = places.Length == 1 ? Phrased($"at y⁺ = {first}") : $"between y⁺ = {first} and {last}";
        return Codes.PointsWithoutValue.With(
            $"{model.Id} has no value at {Phrases.Count(places.Length, "point")} {where}. "
                + $"There the DNS makes one of its fields zero or negative, or its formula gives no usable number."
        );
    }

    private static InputException WithoutStatistics(ReferenceCase c)
    {
        bool isSimulation = ReferenceCases.Benchmark.Any(each => each.Id == c.Id) && ReferenceCases.IsBuiltIn(c);
        if (isSimulation && c.Profile is not { IsNamedAfterCase: true })
            return new InputException(
                $"An a-priori test needs the DNS's statistics, and the files of case {c.Id} are missing. "
                    + $"Get them with {Member("CaseSet.WithStoredProfiles")}."
            );
        return new InputException(
            $"An a-priori test needs a wall stress and dense profiles of U and uv, which case {c.Id} lacks. "
                + $"{ChooseSimulation()}"
        );
    }

    private static Phrase ChooseSimulation() =>
        $"Choose a case with {Member("ReferenceCases.Benchmark")}: "
        + $"{string.Join(", ", ReferenceCases.Benchmark.Select(c => c.Id))}.";
}
