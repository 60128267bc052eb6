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

    private const string CheckViscosity =
        "Check that nu is the kinematic viscosity in m²/s, not the dynamic viscosity or a Reynolds number.";
    private const string CheckUnits = "Check the units of the gap, G, nu and the velocities.";

    public static IEnumerable<Mismatch> Of(ReferenceCase c)
    {
        var stresses = MeasuredStresses.Of(c);
        double drop = Abs(c.Dpdx ?? 0) * c.Gap;
        double laminar = LaminarStress(c);
        // The larger stress is at most the smaller one plus |G| H.
        double? most = stresses.High ?? (c.Dpdx is null ? null : stresses.Low + drop);
        if (most is { } stress)
            yield return new Mismatch(
                "laminar-stress",
                1 - stress / laminar,
                $"The measured stress is below the laminar one: Uτ {Sqrt(stress):G4} against {Sqrt(laminar):G4}",
                CheckViscosity
            ).OnlyBeyond(LaminarMargin);
        else if (c.Dpdx is { } g && g != 0)
            yield return AgainstLaminarSpeed(c, g);

        if (BulkSpeedPast(c, stresses.HighWall) is not { } speed)
            yield break;
        double least = stresses.High ?? Max(stresses.Low ?? 0, drop / 2);
        if (least > 0)
            yield return TooMuchFriction(c, Sqrt(least), speed);
        // Umax alone only bounds the laminar stress, so it cannot show that a flow is not laminar.
        bool knowsLaminar = c.Measured.Uavg is not null || c.Dpdx == 0;
        if (!knowsLaminar || stresses.High is not { } high)
            yield break;
        if (high > TurbulentOverLaminar * laminar && ReTau(c, Sqrt(high)) > TurbulentReTau)
            yield return TooLittleFriction(c, Sqrt(high), speed);
    }

    private static double ReTau(ReferenceCase c, double uTau) => uTau * c.Gap / 2 / c.Nu;

    /// <summary>Uavg/Uτ in a channel: Reτ/3 if it is laminar, or the mean of the log law.</summary>
    private static double BulkInWallUnits(double reTau) => Min(reTau / 3, Log(Max(reTau, 1)) / 0.41 + 3);

    /// <summary>The larger wall stress of laminar flow, ν |Uw|/H + |G| H/2, with the G that its speeds need.</summary>
    private static double LaminarStress(ReferenceCase c)
    {
        // The speed that the gradient adds at the centre is |G| H²/8ν, and 3/2 of what it adds to the mean.
        double addedAtCentre = 0;
        if (c.Measured.Uavg is { } uavg)
            addedAtCentre = 1.5 * Abs(uavg - c.WallSpeed / 2);
        else if (c.Measured.Umax is { } umax)
            addedAtCentre = Max(0, umax - Max(0, c.WallSpeed));
        return c.Nu * (Abs(c.WallSpeed) + 4 * addedAtCentre) / c.Gap;
    }

    /// <summary>Without a measured stress: G cannot add more speed than it does in laminar flow.</summary>
    private static Mismatch AgainstLaminarSpeed(ReferenceCase c, double g)
    {
        double byGradient = c.Nu * Abs(c.WallSpeed) / c.Gap + Abs(g) * c.Gap / 2;
        return new Mismatch(
            "laminar-speed",
            1 - byGradient / LaminarStress(c),
            $"The flow is faster than G = {g:G4} could drive it, even if it were laminar",
            CheckViscosity
        ).OnlyBeyond(LaminarMargin);
    }

    /// <summary>The mean speed relative to a wall, or an estimate of it. Null if the case does not tell.</summary>
    private static double? BulkSpeedPast(ReferenceCase c, int wall)
    {
        if (c.Measured.Uavg is { } uavg)
            return Abs(uavg - (wall == 1 ? 0 : c.WallSpeed));
        if (c.Dpdx == 0)
            return Abs(c.WallSpeed) / 2;
        bool peaksInside = c.WallSpeed >= 0 && c.Dpdx < 0 && c.Measured.Umax > (1 + Mismatch.Scatter) * c.WallSpeed;
        return peaksInside ? c.Measured.Umax : null;
    }

    private static Mismatch TooMuchFriction(ReferenceCase c, double uTau, double speed)
    {
        double expected = uTau * BulkInWallUnits(ReTau(c, uTau));
        return new Mismatch(
            "turbulent-stress",
            1 - speed / expected,
            $"The stress is too high for smooth walls: Uτ {uTau:G4} needs a speed near {expected:G3}, not {speed:G4}",
            CheckUnits
        ).OnlyBeyond(1 - LeastShareOfLogLaw);
    }

    private static Mismatch TooLittleFriction(ReferenceCase c, double uTau, double speed)
    {
        double expected = uTau * BulkInWallUnits(ReTau(c, uTau));
        return new Mismatch(
            "turbulent-stress",
            speed / expected - 1,
            $"It is neither laminar nor turbulent: Uτ {uTau:G4} needs a speed near {expected:G3}, not {speed:G4}",
            CheckUnits
        ).OnlyBeyond(MostShareOfLogLaw - 1);
    }
}
