using static CouetteValidation.Harness.Observables;

namespace CouetteValidation.Harness;

/// <summary>
/// The mistakes that people make in a case file. One is likely if undoing it leaves the case without an error.
/// </summary>
internal static class Slips
{
    private const int MostNamed = 3;

    // In kg/m³: air at sea level, warm or high and cold; then water, oils and alcohols, and solutions of glycerol.
    private static readonly double[] Densities = [1.2, 1.1, 1.3, 998, 900, 820, 1100, 1200];

    /// <summary>The most common come first.</summary>
    private static readonly Slip[] Known =
    [
        new("the sign of G is wrong (a negative G drives the flow forward)", c => [c with { Dpdx = -c.Dpdx }]),
        new("the walls are swapped (wall 1 is at rest, wall 2 moves)", c =>
            c.Conditions.IsPlain ? [Swapped(c, Utau1, Utau2)] : []
        ),
        new("the sign of Ro is wrong (if it is positive, wall 1 has the larger stress)", c =>
            c.Rotation == 0 ? [] : [c with { Rotation = -c.Rotation }]
        ),
        new("G is in Pa/m, not divided by the density", c => Densities.Select(rho => c with { Dpdx = c.Dpdx / rho })),
        new("the gap is the half gap (give the whole distance between the walls)", c =>
            c.Conditions.IsPipe ? [] : [c with { Gap = 2 * c.Gap }]
        ),
        new("the gap is the radius (give the diameter)", c => c.Conditions.IsPipe ? [c with { Gap = 2 * c.Gap }] : []),
        new("nu holds a Reynolds number", ViscosityFromReynoldsNumber),
        new("nu is the dynamic viscosity, not divided by the density", KinematicViscosity),
        new("nu is in cSt (mm²/s)", c => [c with { Nu = c.Nu * 1e-6 }]),
        new("the gap is in mm or cm", c => [c with { Gap = c.Gap / 1000 }, c with { Gap = c.Gap / 100 }]),
        new("the type is wrong", OtherType),
        new($"{Symbols.Umax} and {Symbols.Uavg} are swapped", c => [Swapped(c, Umax, Uavg)]),
        new($"{Symbols.UTau} holds the wall stress, not √(τ/ρ)", FrictionFromStress),
        new("the gap is doubled (H is the whole gap already)", c => [c with { Gap = c.Gap / 2 }]),
        new("G is divided by the density twice", c => Densities.Select(rho => c with { Dpdx = c.Dpdx * rho })),
        new("the sign of the wall speed is wrong", c => [c with { WallSpeed = Abs(c.WallSpeed) }]),
        new("a cell is left out, so the values after it have moved left", MovedBack),
    ];

    /// <summary>
    /// A sentence that names the slips which would each explain the case's errors, or null if none would.
    /// </summary>
    public static Phrase? Likely(ReferenceCase c, Func<ReferenceCase, bool> isSound)
    {
        Phrase[] likely = [.. Known.Where(slip => slip.Undo(c).Any(isSound)).Take(MostNamed).Select(slip => slip.Text)];
        return likely.Length == 0 ? null : Phrased($"Most likely {Joined(", or ", likely)}.");
    }

    private static ReferenceCase Swapped(ReferenceCase c, Observable one, Observable other) =>
        c with
        {
            Measurements = c.Measurements.With(one, c.Measurements[other]).With(other, c.Measurements[one]),
        };

    /// <summary>The row ends in an empty cell, which belongs under one of the velocities.</summary>
    private static IEnumerable<ReferenceCase> MovedBack(ReferenceCase c)
    {
        if (c.Measurements[Uavg] is null || c.Measurements[Scored[^1]] is not null)
            yield break;
        for (int empty = Scored.Count - 2; empty >= 0; empty--)
        {
            c = Swapped(c, Scored[empty], Scored[empty + 1]);
            if (Scored[empty].Kind == MeasurementKind.Velocity)
                yield return c;
        }
    }

    private static IEnumerable<ReferenceCase> OtherType(ReferenceCase c) =>
        c.Type switch
        {
            FlowType.Couette => [c with { Type = FlowType.Poiseuille }],
            FlowType.Poiseuille => [c with { Type = FlowType.Couette }],
            _ => [],
        };

    private static IEnumerable<ReferenceCase> KinematicViscosity(ReferenceCase c) =>
        Densities.Select(rho => c with { Nu = c.Nu / rho });

    /// <summary>The number may be on the wall speed, the mean speed or the friction velocity.</summary>
    private static IEnumerable<ReferenceCase> ViscosityFromReynoldsNumber(ReferenceCase c)
    {
        double?[] speeds = [c.WallSpeed, c.Measurements[Uavg], c.Measurements[Umax], c.Measurements[Utau1] / 2];
        return speeds
            .OfType<double>()
            .Where(speed => speed != 0 && c.Nu > 1)
            .Select(speed => c with { Nu = Abs(speed) * c.Gap / c.Nu });
    }

    /// <summary>The stress may be kinematic, or in Pa.</summary>
    private static IEnumerable<ReferenceCase> FrictionFromStress(ReferenceCase c)
    {
        foreach (double rho in Densities.Prepend(1))
        {
            double? Mended(Observable each) =>
                each.Kind == MeasurementKind.Friction && c.Measurements[each] is { } tau
                    ? Sqrt(tau / rho)
                    : c.Measurements[each];
            yield return c with
            {
                Measurements = Readings.From(Mended),
            };
        }
    }

    /// <summary>A mistake, and the cases that could have been meant if it was made.</summary>
    private sealed record Slip(Phrase Text, Func<ReferenceCase, IEnumerable<ReferenceCase>> Undo);
}
