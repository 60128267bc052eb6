using System.Runtime.CompilerServices;
using CouetteValidation.Solver.Numerics;

namespace CouetteValidation.Solver.Steady;

/// <summary>The first unknown is νt, and U′ = τ/(ν + νt) balances momentum exactly in each cell.</summary>
internal sealed class EddyViscosityMomentum : Momentum
{
    public override double Shear(State state, int station) => state.Stress(station) / state.Viscosity(station);

    public override void Sample(State state, int first, double[] shear, double[] fluidity)
    {
        for (int i = 0; i < shear.Length; i++)
        {
            fluidity[i] = 1 / state.Viscosity(first + i);
            shear[i] = state.Stress(first + i) * fluidity[i];
        }
    }

    public override void AddShearDerivatives(
        State state,
        PointSampler sampler,
        in MatrixRow row,
        int station,
        double weight,
        in Stencil stencil
    )
    {
        const int NuT = Unknown.EddyViscosity;
        if (stencil.Before != 0)
            AddShearOf(state, sampler, station - 1, weight * stencil.Before, row, ref row.Lower(NuT));
        if (stencil.Here != 0)
            AddShearOf(state, sampler, station, weight * stencil.Here, row, ref row.Diagonal(NuT));
        if (stencil.After != 0)
            AddShearOf(state, sampler, station + 1, weight * stencil.After, row, ref row.Upper(NuT));
    }

    public override VelocityIntegrals Integrals(State state, NewtonSystem? solved)
    {
        StressResponse wallSpeed = default;
        StressResponse bulk = default;
        double scale = 0;
        double tau1 = state.Tau1;
        double tau2 = state.Tau2;
        double variancePerWidthSquared = 1 / (12 * state.Span * state.Span);
        TurningCell? turn = TurningCell.Of(state);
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

            // Its part of Uavg integrates the product of τ and the section, which brings in the variance of y/H
            // over the cell. With it, laminar flow is exact on any grid. That term is the curvature of U, which
            // has a viscosity of its own in the turning cell.
            double variance = width * width * variancePerWidthSquared;
            if (station == turn?.Station)
                variance *= state.Viscosity(station) / turn.Value.Viscosity;
            SectionShare section = state.SectionBeyond(share1, variance);
            double bulkByTau1 = risePerStress * (section.Mean * share1 + section.Fall * variance);
            double bulkByTau2 = risePerStress * (section.Mean * share2 - section.Fall * variance);
            var bulkPart = new StressResponse(bulkByTau1 * tau1 + bulkByTau2 * tau2, bulkByTau1, bulkByTau2);

            StressResponse thickening = solved is null ? default : RelativeViscosityStep(solved, station, fluidity);
            wallSpeed = Add(wallSpeed, speedPart, thickening);
            bulk = Add(bulk, bulkPart, thickening);
            scale += Abs(rise);
        }

        return new VelocityIntegrals(wallSpeed, bulk, scale);
    }

    // U′ = τ/(ν + νt), so δU′ = (δτ − U′ δνt)/(ν + νt)
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddShearOf(
        State state,
        PointSampler sampler,
        int station,
        double weight,
        in MatrixRow row,
        ref double byEddyViscosity
    )
    {
        double byStress = weight * sampler.Fluidity[station];
        byEddyViscosity -= byStress * sampler.Shear[station];
        row.ByTau1 += byStress * state.Tau1Share(station);
        row.ByTau2 += byStress * state.Tau2Share(station);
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
