namespace CouetteValidation.Harness;

/// <summary>
/// The ways in which a model is scored. They are never added up: it can be good at one and poor at another.
/// </summary>
public enum ScoreKind
{
    /// <summary>Umax, Uavg, Uτ1 and Uτ2.</summary>
    Score,

    /// <summary>The landmarks of U⁺, and the stress ratio.</summary>
    MeanFlow,

    /// <summary>The landmarks of k⁺.</summary>
    Energy,

    /// <summary>The shares of the three normal stresses.</summary>
    Anisotropy,
}

/// <summary>
/// The observables that sum a simulation's profiles up. A flow's landmarks are in the units of its own wall 1. Each has
/// a 95 % limit from the scatter between independent simulations.
/// </summary>
internal static class Landmarks
{
    // Fractions of the value.
    private const double ScatterOfVelocity = 0.005;
    private const double ScatterOfEnergy = 0.02;
    private const double ScatterOfEnergyAtMidGap = 0.07;

    // Plain differences.
    private const double ScatterOfStressRatio = 0.002;
    private const double ScatterOfShare = 0.01;
    private const double ScatterOfShareAtMidGap = 0.03;

    private const double YPlusOfShares = 30;

    /// <summary>k peaks near y⁺ 15, so a profile that starts beyond this y⁺ does not show its peak.</summary>
    public const double YPlusBeforePeak = 10;

    // The floor is a pure number. It matters only for the stress ratio, which can be zero.
    private static readonly Tolerance InCheck = new(Relative: 1e-5, Absolute: 1e-7);

    public static IEnumerable<Observable> Define()
    {
        ProfileQuantity u = ProfileQuantity.U;
        ProfileQuantity k = ProfileQuantity.K;
        Observable Velocity(string key, string symbol, Func<FlowState, double?> take) =>
            Relative(key, symbol, ScoreKind.MeanFlow, ScatterOfVelocity, take);

        yield return Velocity("u_avg", "Uavg⁺", flow => flow.OverWallUnit(u, flow.Uavg));
        yield return Velocity("u_10", "U⁺(10)", flow => flow.InWallUnits(u, flow.PositionOf(10)));
        yield return Velocity("u_30", "U⁺(30)", flow => flow.InWallUnits(u, flow.PositionOf(30)));
        yield return Velocity("u_100", "U⁺(100)", flow => flow.InWallUnits(u, flow.PositionOf(100)));
        yield return Velocity("u_mid", "U⁺(mid)", flow => flow.InWallUnits(u, flow.Gap / 2));
        yield return Plain("stress_ratio", "τ2/τ1", ScoreKind.MeanFlow, ScatterOfStressRatio, flow => flow.StressRatio);

        yield return Relative("k_peak", "k⁺(peak)", ScoreKind.Energy, ScatterOfEnergy, PeakOfEnergy);
        yield return Relative("k_100", "k⁺(100)", ScoreKind.Energy, ScatterOfEnergy, flow =>
            flow.InWallUnits(k, flow.PositionOf(100))
        );
        yield return Relative("k_mid", "k⁺(mid)", ScoreKind.Energy, ScatterOfEnergyAtMidGap, flow =>
            flow.InWallUnits(k, flow.Gap / 2)
        );

        foreach (ProfileQuantity stress in NormalStresses.All)
        {
            yield return Plain(
                $"{stress.Key}_share_30",
                $"{stress}/2k(30)",
                ScoreKind.Anisotropy,
                ScatterOfShare,
                flow => Share(flow, stress, flow.PositionOf(YPlusOfShares))
            );
            yield return Plain(
                $"{stress.Key}_share_mid",
                $"{stress}/2k(mid)",
                ScoreKind.Anisotropy,
                ScatterOfShareAtMidGap,
                flow => Share(flow, stress, flow.Gap / 2)
            );
        }
    }

    /// <summary>The largest k⁺ in wall 1's half of the gap.</summary>
    private static double? PeakOfEnergy(FlowState flow)
    {
        if (flow.Profile(ProfileQuantity.K) is not { } k || k.IsHiddenAt(flow.PositionOf(YPlusBeforePeak) ?? 0))
            return null;
        IEnumerable<CurvePoint> half = k.Points().Where(point => point.Y <= flow.Gap / 2);
        return flow.OverWallUnit(ProfileQuantity.K, half.Max(point => (double?)point.Value));
    }

    /// <summary>A normal stress over 2k. Null where there is no turbulence, or the stresses are impossible.</summary>
    private static double? Share(FlowState flow, ProfileQuantity stress, double? y)
    {
        double? k = flow.InWallUnits(ProfileQuantity.K, y);
        return k > 0 && flow.HasPossibleStresses() ? flow.InWallUnits(stress, y) / (2 * k) : null;
    }

    private static Observable Relative(
        string key,
        string symbol,
        ScoreKind score,
        double scatter,
        Func<FlowState, double?> take
    ) =>
        new(key, symbol, PhysicalUnit.None, take)
        {
            CountsIn = score,
            Tolerance = InCheck,
            AssumedLimit = (_, value) => new Limit(scatter, IsAssumed: true).Of(value),
        };

    private static Observable Plain(
        string key,
        string symbol,
        ScoreKind score,
        double scatter,
        Func<FlowState, double?> take
    ) =>
        new(key, symbol, PhysicalUnit.None, take)
        {
            CountsIn = score,
            Tolerance = InCheck,
            HasPlainError = true,
            AssumedLimit = (_, _) => new Limit(scatter, IsAssumed: true),
        };
}
