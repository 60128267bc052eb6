using static CouetteValidation.Harness.Observables;

namespace CouetteValidation.Harness;

/// <summary>
/// τ2 − τ1 = G H, whatever the turbulence does. The type says whether the two stresses add or subtract.
/// </summary>
internal static class MomentumChecks
{
    private const string Advice =
        "Check the sign and unit of G, that the gap is the whole distance between the walls, and which wall is which.";

    // Two friction velocities that are each 5 % off, in opposite directions.
    private const double StressScatter = 0.2;

    public static IEnumerable<Mismatch> Of(ReferenceCase c)
    {
        // Each Uτ then has its own wall's density, and G no longer tells which stress is the larger.
        if (c.Conditions.HasUnlikeWalls && c.Rotation == 0)
            yield break;
        var stresses = MeasuredStresses.Of(c);
        if (c.Dpdx is { } g && c.Measurements[Utau1] is { } uTau1 && c.Measurements[Utau2] is { } uTau2)
            yield return Balance(c, g, uTau1 * uTau1, uTau2 * uTau2);
        else if (c.Dpdx is { } gradient && gradient != 0 && (stresses.High ?? stresses.Low) is { } stress)
            yield return BalanceOfOneWall(c, gradient, stress, isHigh: stresses.High is not null);

        if (stresses is { High: { } high, Low: { } low } && c.Dpdx != 0)
            yield return Order(c, stresses, high, low);
    }

    private static Mismatch Balance(ReferenceCase c, double g, double tau1, double tau2)
    {
        double drop = c.Conditions.StressChange!.Value;
        double direction = c.WallSpeed < 0 ? -1 : 1;
        double asCouette = Abs(direction * (tau2 - tau1) - drop);
        double asPoiseuille = Abs(tau1 + tau2 - Abs(drop));
        double miss = c.Type switch
        {
            FlowType.Couette => asCouette,
            FlowType.Poiseuille => asPoiseuille,
            _ => Min(asCouette, asPoiseuille),
        };
        double size = miss / Max(tau1, tau2);
        return new Mismatch(
            "momentum",
            size,
            $"The wall stresses do not balance G = {g:G4} ({100 * size:0.0} % of the larger stress)",
            Advice
        )
        {
            ShowsSize = false,
        };
    }

    /// <summary>
    /// One stress is bounded by |G| H/2, its value in a channel, and by |G| H, where the other stress is zero.
    /// </summary>
    private static Mismatch BalanceOfOneWall(ReferenceCase c, double g, double stress, bool isHigh)
    {
        double drop = Abs(c.Conditions.StressChange!.Value);
        bool peaksInside = c.WallSpeed > 0 && VelocityChecks.OutrunsWall(c);
        bool isPoiseuille = c.Type == FlowType.Poiseuille || peaksInside || c.Rotation != 0;
        double least = 0;
        double most = double.PositiveInfinity;
        if (c.WallSpeed == 0 && c.Rotation == 0)
        {
            least = drop / 2;
            most = drop / 2;
        }
        else if (isHigh)
        {
            least = c.Type == FlowType.Couette ? drop : drop / 2;
            most = isPoiseuille ? drop : most;
        }
        else if (isPoiseuille)
        {
            most = drop / 2;
        }

        double nearest = Min(Max(stress, least), most);
        Observable friction = c.Measurements[Utau1] is null ? Utau2 : Utau1;
        string side = stress < nearest ? "at least" : "at most";
        return new Mismatch(
            "momentum",
            Abs(stress - nearest) / Max(stress, drop / 2),
            $"{friction.Notation} {Sqrt(stress):G4} does not balance G = {g:G4}, which needs {side} {Sqrt(nearest):G4}",
            Advice
        )
        {
            ShowsSize = false,
        };
    }

    private static Mismatch Order(ReferenceCase c, MeasuredStresses stresses, double high, double low)
    {
        const string Check = "stress-order";
        const string WhichWall = "Check which wall is which: wall 1 is at rest, and wall 2 moves.";
        const string WhichSign = "Check the sign of Ro: if it is positive, wall 1 is the unstable side.";
        if (stresses.AreEqual)
            return new Mismatch(
                Check,
                1 - low / high,
                $"The flow is symmetric, yet its friction velocities are {Sqrt(high):G4} and {Sqrt(low):G4}",
                "Check the wall speed and both friction velocities."
            ).OnlyBeyond(StressScatter);
        return new Mismatch(
            Check,
            1 - high / low,
            $"{Symbols.UTau} must be larger at {stresses.HighWall.InWords()}, "
                + $"yet it is {Sqrt(high):G4} there and {Sqrt(low):G4} at the other wall",
            c.Rotation == 0 ? WhichWall : WhichSign
        ).OnlyBeyond(StressScatter);
    }
}
