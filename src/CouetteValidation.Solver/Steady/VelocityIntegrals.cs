using System.Runtime.CompilerServices;

namespace CouetteValidation.Solver.Steady;

/// <summary>The integrals of U′ = τ/(ν + νt) that the driving conditions speak of.</summary>
/// <param name="WallSpeed">U(H) = ∫ U′ dy.</param>
/// <param name="Bulk">Uavg = ∫ (1 − y/H) U′ dy.</param>
/// <param name="Scale">∫|U′| dy, which is never zero in a moving flow.</param>
internal readonly record struct VelocityIntegrals(StressResponse WallSpeed, StressResponse Bulk, double Scale)
{
    /// <summary>With the viscosity frozen or, given a solved system, as it will be after that Newton step.</summary>
    public static VelocityIntegrals Of(State state, NewtonSystem? solved = null)
    {
        StressResponse wallSpeed = default;
        StressResponse bulk = default;
        double scale = 0;
        double tau1 = state.Tau1;
        double tau2 = state.Tau2;
        double variancePerWidthSquared = 1 / (12 * state.Gap * state.Gap);
        for (int station = 1; station < state.UpperWall; station++)
        {
            double width = state.Width[station];
            double fluidity = 1 / state.Viscosity(station);
            double share1 = state.Tau1Share(station);
            double share2 = state.Tau2Share(station);

            // The cell's part of U(H) is τ Δy/(ν + νt).
            double risePerStress = width * fluidity;
            double rise = risePerStress * (share1 * tau1 + share2 * tau2);
            var speedPart = new StressResponse(rise, risePerStress * share1, risePerStress * share2);

            // Its part of Uavg integrates a product of two linear functions, which brings in the variance of y/H
            // over the cell. With it, laminar flow is exact on any grid.
            double variance = width * width * variancePerWidthSquared;
            double bulkByTau1 = risePerStress * (share1 * share1 + variance);
            double bulkByTau2 = risePerStress * (share1 * share2 - variance);
            var bulkPart = new StressResponse(bulkByTau1 * tau1 + bulkByTau2 * tau2, bulkByTau1, bulkByTau2);

            StressResponse thickening = solved is null ? default : RelativeViscosityStep(solved, station, fluidity);
            wallSpeed = Add(wallSpeed, speedPart, thickening);
            bulk = Add(bulk, bulkPart, thickening);
            scale += Abs(rise);
        }

        return new VelocityIntegrals(wallSpeed, bulk, scale);
    }

    /// <summary>δνt/(ν + νt).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static StressResponse RelativeViscosityStep(NewtonSystem solved, int station, double fluidity)
    {
        StressResponse step = solved.Step(station, Unknown.EddyViscosity);
        return new StressResponse(step.Value * fluidity, step.ByTau1 * fluidity, step.ByTau2 * fluidity);
    }

    /// <summary>A cell's part goes as 1/(ν + νt), so it shrinks by the share by which the viscosity grows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static StressResponse Add(StressResponse sum, StressResponse part, StressResponse thickening) =>
        new(
            sum.Value + part.Value - part.Value * thickening.Value,
            sum.ByTau1 + part.ByTau1 - part.Value * thickening.ByTau1,
            sum.ByTau2 + part.ByTau2 - part.Value * thickening.ByTau2
        );
}
