using CouetteValidation.Harness.Profiles;

namespace CouetteValidation.Harness.Cases;

/// <summary>Something in a case that does not add up. An error is a mismatch above 5 % within the case.</summary>
internal sealed record Finding(string CaseId, string Check, bool IsError, string Message);

/// <summary>Checks reference data against itself and against DNS.</summary>
internal static class Audit
{
    private const double ErrorAbove = 0.05;
    private const double RemarkAbove = 0.01;
    private const double FrictionRemarkAbove = 0.03;

    public static List<Finding> Of(IEnumerable<ReferenceCase> cases) =>
        [.. cases.SelectMany(c => Checks(c).OfType<Finding>())];

    private static IEnumerable<Finding?> Checks(ReferenceCase c)
    {
        var (umax, uavg, _, _) = c.Measured;
        Finding? Mismatch(string check, double size, FormattableString message, double remarkAbove = RemarkAbove) =>
            size > remarkAbove
                ? new(
                    c.Id,
                    check,
                    size > ErrorAbove,
                    Invariant(message) + (double.IsFinite(size) ? Invariant($" ({100 * size:0.0} %).") : ".")
                )
                : null;

        yield return Momentum(c);
        if (umax is { } peak && uavg is { } mean)
            yield return Mismatch(
                "bulk-below-peak",
                (mean - peak) / Abs(peak),
                $"Uavg {mean:G4} is above Umax {peak:G4}",
                0
            );
        if (umax is { } top)
            yield return Mismatch(
                "peak-above-wall",
                (Max(0, c.WallSpeed) - top) / Abs(c.WallSpeed),
                $"Umax {top:G4} is below the wall speed {Max(0, c.WallSpeed):G4}",
                0
            );
        if (c is { Type: FlowType.Couette, WallSpeed: > 0 } && umax is { } highest)
            yield return Mismatch(
                "type",
                highest / c.WallSpeed - 1,
                $"It is Couette type, yet Umax {highest:G4} is above the wall speed {c.WallSpeed:G4}"
            );
        // A pressure gradient that drives the flow forward can only add to Couette flow's Uw/2.
        if (uavg is { } bulk && c is { Dpdx: { } g, WallSpeed: not 0 })
        {
            double excess = (bulk - c.WallSpeed / 2) / Abs(c.WallSpeed / 2);
            yield return Mismatch(
                "bulk-and-gradient",
                g == 0 ? Abs(excess) : Sign(g) * excess,
                $"Uavg {bulk:G4} is on the wrong side of Uw/2 = {c.WallSpeed / 2:G4} for G = {g:G4}"
            );
        }

        if (c.Profile is { } profile && profile.Spanning(c) is { } curve)
        {
            double highestPoint = Max(c.WallSpeed, profile.Points.U.Max());
            if (uavg is { } tabulated)
                yield return Mismatch(
                    "profile-integral",
                    Abs(curve.Mean / tabulated - 1),
                    $"The profile integrates to {curve.Mean:G4}, against Uavg {tabulated:G4}"
                );
            // A peak on the wall that is above Umax has been reported already.
            if (umax is { } largest && (largest > c.WallSpeed || profile.Points.U.Max() > c.WallSpeed))
                yield return Mismatch(
                    "profile-peak",
                    Abs(highestPoint / largest - 1),
                    $"The profile peaks at {highestPoint:G4}, against Umax {largest:G4}"
                );
            yield return ProfileShape(c, profile);
        }

        yield return FrictionLaw(c);
    }

    /// <summary>τ2 − τ1 = G H. The type says whether the two stresses add or subtract.</summary>
    private static Finding? Momentum(ReferenceCase c)
    {
        if (c is not { Dpdx: { } g, Measured: { Utau1: { } u1, Utau2: { } u2 } } || Max(u1, u2) == 0)
            return null;
        double tau1 = u1 * u1;
        double tau2 = u2 * u2;
        double drop = g * c.Gap;
        double direction = c.WallSpeed < 0 ? -1 : 1;
        double Miss(FlowType type) =>
            (type == FlowType.Couette ? Abs(direction * (tau2 - tau1) - drop) : Abs(tau1 + tau2 - Abs(drop)))
            / Max(tau1, tau2);
        FlowType best = Miss(FlowType.Couette) <= Miss(FlowType.Poiseuille) ? FlowType.Couette : FlowType.Poiseuille;
        double miss = Miss(c.Type ?? best);
        if (miss <= RemarkAbove)
            return null;
        string remedy =
            c.Type != best && Miss(best) < RemarkAbove
                ? $" They would in {best}-type flow, so either G or the type is wrong."
                : "";
        return new(
            c.Id,
            "momentum",
            miss > ErrorAbove,
            Invariant($"The wall stresses do not balance G = {g:G4} ({100 * miss:0.0} % of the larger stress).{remedy}")
        );
    }

    /// <summary>Next to wall 2, a Couette-type profile rises to Uw from below, and a Poiseuille-type one falls to it.</summary>
    private static Finding? ProfileShape(ReferenceCase c, MeasuredProfile profile)
    {
        double[] near = [.. profile.Points.U.Where((_, i) => profile.Points.Y[i] > 0.8 * c.Gap)];
        if (c.WallSpeed <= 0 || near.Length == 0 || c.Type is null || c.StressRatio is > -0.05 and < 0.05)
            return null;
        double wrongSide =
            (
                c.Type == FlowType.Couette
                    ? Max(near.Max() - c.WallSpeed, near.Max() - near[^1])
                    : c.WallSpeed - near.Max()
            ) / c.WallSpeed;
        return wrongSide <= RemarkAbove
            ? null
            : new(
                c.Id,
                "profile-type",
                wrongSide > ErrorAbove,
                Invariant(
                    $"Near wall 2 the profile peaks at {near.Max():G4} and ends at {near[^1]:G4}, against Uw {c.WallSpeed:G4}, which does not fit its type ({100 * wrongSide:0.0} %)."
                )
            );
    }

    /// <summary>In pure Couette or Poiseuille flow, Uavg/Uτ against a line in ln Reτ through the nearest two simulations.</summary>
    private static Finding? FrictionLaw(ReferenceCase c)
    {
        if (c.IsDns || (c.WallSpeed != 0 && c.Dpdx != 0) || Point(c) is not var (logRe, ratio) || logRe < Log(80))
            return null;
        var dns = ReferenceCases
            .Dns.Where(d => c.WallSpeed == 0 ? d.WallSpeed == 0 : d.Dpdx == 0)
            .Select(d => Point(d)!.Value)
            .ToList();
        int upper = Clamp(dns.Count(d => d.LogRe < logRe), 1, dns.Count - 1);
        var (a, b) = (dns[upper - 1], dns[upper]);
        double departure = ratio / (a.Ratio + (b.Ratio - a.Ratio) * (logRe - a.LogRe) / (b.LogRe - a.LogRe)) - 1;
        string reach = logRe < a.LogRe || logRe > b.LogRe ? " (extrapolated)" : "";
        return Abs(departure) <= FrictionRemarkAbove
            ? null
            : new(
                c.Id,
                "friction-law",
                false,
                Invariant(
                    $"Uavg/Uτ is {100 * Abs(departure):0.0} % {(departure > 0 ? "above" : "below")} DNS{reach} at Reτ = {Exp(logRe):0}."
                )
            );

        static (double LogRe, double Ratio)? Point(ReferenceCase of) =>
            of.Measured is { Uavg: { } bulk, Utau1: > 0 and var uTau }
                ? (Log(uTau * of.Gap / 2 / of.Nu), Abs(bulk) / uTau)
                : null;
    }
}
