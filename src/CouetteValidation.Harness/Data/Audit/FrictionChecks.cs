using static CouetteValidation.Harness.Observables;

namespace CouetteValidation.Harness;

/// <summary>Friction lies between that of laminar flow and that of turbulent flow over smooth walls.</summary>
internal static class FrictionChecks
{
    // A friction velocity that is 5 % low.
    private const double LaminarMargin = 0.1;

    // True flows and the closures keep within a quarter of the log law, at any stress ratio.
    private const double LeastShareOfLogLaw = 0.65;
    private const double MostShareOfLogLaw = 1.6;

    // Below this Reτ, or this multiple of the laminar stress, a flow may be in transition.
    private const double TurbulentReTau = 100;
    private const double TurbulentOverLaminar = 1.5;

    // The simulations keep within those shares up to this rotation number, where they end.
    private const double MostRotationOfLogLaw = 0.5;

    private const string CheckViscosity =
        "Check that nu is the kinematic viscosity in m²/s, not the dynamic viscosity or a Reynolds number.";
    private const string CheckUnits = "Check the units of the gap, G, nu and the velocities.";

    public static IEnumerable<Mismatch> Of(ReferenceCase c)
    {
        // Both bounds are those of a fluid with one viscosity.
        if (c.Conditions.VariableProperties is not null)
            yield break;
        var stresses = MeasuredStresses.Of(c);
        double drop = Abs(c.Conditions.StressChange ?? 0);
        double laminar = LaminarStress(c);
        // The larger stress is at most the smaller one plus |G| H.
        double? most = stresses.High ?? (c.Dpdx is null ? null : stresses.Low + drop);
        if (most is { } stress)
            yield return new Mismatch(
                "laminar-stress",
                1 - stress / laminar,
                $"The measured stress is below the laminar one: {Symbols.UTau} is {Sqrt(stress):G4}, "
                    + $"and laminar flow has "
                    + $"{Sqrt(laminar):G4}",
                CheckViscosity
            ).OnlyBeyond(LaminarMargin);
        else if (c.Dpdx is { } g && g != 0)
            yield return AgainstLaminarSpeed(c, g);

        double least = stresses.High ?? Max(stresses.Low ?? 0, drop / 2);
        if (
            Abs(c.Rotation) > MostRotationOfLogLaw
            || least is not > 0
            || BulkSpeedPast(c, stresses.HighWall) is not { } speed
        )
            yield break;
        var scale = new WallScale(c.Gap, c.Nu, Sqrt(least));
        double expected = scale.UTau * BulkInWallUnits(scale.FrictionReynolds, c.Conditions.IsPipe);
        Mismatch AgainstLogLaw(string verdict, double size) =>
            new(
                "turbulent-stress",
                size,
                $"{verdict}: {Symbols.UTau} {scale.UTau:G4} needs a speed near {expected:G3}, not {speed:G4}",
                CheckUnits
            );

        yield return AgainstLogLaw("The stress is too high for smooth walls", 1 - speed / expected)
            .OnlyBeyond(1 - LeastShareOfLogLaw);
        // Umax alone only bounds the laminar stress, so it cannot show that a flow is not laminar.
        bool knowsLaminar = c.Measurements[Uavg] is not null || c.Dpdx == 0;
        if (knowsLaminar && stresses.High > TurbulentOverLaminar * laminar && scale.FrictionReynolds > TurbulentReTau)
            yield return AgainstLogLaw("It is neither laminar nor turbulent", speed / expected - 1)
                .OnlyBeyond(MostShareOfLogLaw - 1);
    }

    /// <summary>Uavg/Uτ in a channel or a pipe: that of laminar flow, or the mean of the log law.</summary>
    private static double BulkInWallUnits(double reTau, bool isPipe)
    {
        double logarithm = Log(Max(reTau, 1)) / 0.41;
        return isPipe ? Min(reTau / 4, logarithm + 2) : Min(reTau / 3, logarithm + 3);
    }

    /// <summary>The larger wall stress of laminar flow, ν |Uw|/H + |G| H/2, with the G that its speeds need.</summary>
    private static double LaminarStress(ReferenceCase c)
    {
        // The speed that the gradient adds at the centre is a fixed multiple of what it adds to the mean.
        double addedAtCentre = 0;
        if (c.Measurements[Uavg] is { } uavg)
            addedAtCentre = VelocityChecks.LaminarPeakOverBulk(c) * Abs(uavg - c.WallSpeed / 2);
        else if (c.Measurements[Umax] is { } umax)
            addedAtCentre = Max(0, umax - Max(0, c.WallSpeed));
        return c.Nu * (Abs(c.WallSpeed) + 4 * addedAtCentre) / c.Gap;
    }

    /// <summary>Without a measured stress: G cannot add more speed than it does in laminar flow.</summary>
    private static Mismatch AgainstLaminarSpeed(ReferenceCase c, double g)
    {
        double byGradient = c.Nu * Abs(c.WallSpeed) / c.Gap + Abs(g) * c.Conditions.HydraulicRadius;
        return new Mismatch(
            "laminar-speed",
            1 - byGradient / LaminarStress(c),
            $"The flow is faster than G = {g:G4} could drive it, even if it were laminar",
            CheckViscosity
        ).OnlyBeyond(LaminarMargin);
    }

    /// <summary>The mean speed relative to a wall, or an estimate of it. Null if the case does not tell.</summary>
    private static double? BulkSpeedPast(ReferenceCase c, Wall wall)
    {
        if (c.Measurements[Uavg] is { } uavg)
            return Abs(uavg - CaseWalls.Speed(c, wall));
        if (c.Dpdx == 0)
            return Abs(c.WallSpeed) / 2;
        bool peaksInside = c.WallSpeed >= 0 && c.Dpdx < 0 && VelocityChecks.OutrunsWall(c);
        return peaksInside ? c.Measurements[Umax] : null;
    }
}
