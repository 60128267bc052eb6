using System.Runtime.CompilerServices;

namespace CouetteValidation.Solver.Steady;

/// <summary>
/// The quick way through the equations of a closure like a mixing length, whose νt is proportional to S or
/// independent of it. No cell then depends on another, and each has its answer in closed form. One call of the
/// closure for each cell so takes the place of balancing, assembly and elimination.
/// </summary>
internal sealed class SeparateCells(State state, ClosureEvaluator closure, NewtonSystem solved)
{
    /// <summary>How many cells are asked whether the closure is of this kind.</summary>
    private const int ProbedCells = 16;

    /// <summary>The share of νt by which round-off may spoil a proportion.</summary>
    private const double RoundOff = 1e-12;

    /// <summary>
    /// Cells go through each stage in batches, so that their roots and divisions overlap in the processor.
    /// </summary>
    private const int BatchSize = 64;

    private readonly double[] inputs = closure.Point.Inputs;
    private readonly CellLaw[] batch = new CellLaw[BatchSize];

    private bool ReadsOnlyStrainAndFriction =>
        !closure.ReadsCurvature && !closure.Reads(ClosureInput.Shear) && !closure.Reads(ClosureInput.EddyViscosity);

    /// <summary>
    /// True if the closure is of this kind in a sample of the cells. Were it not in the others, the steps would be
    /// poorer, and the residual still true.
    /// </summary>
    public bool SuitClosure()
    {
        inputs[ClosureInput.PeakUTau] = Sqrt(state.PeakStress);
        closure.Point.SetAngularVelocity(state.AngularVelocity);
        int stride = 1 + state.UpperWall / ProbedCells;
        for (int station = 1; station < state.UpperWall && ReadsOnlyStrainAndFriction; station += stride)
        {
            inputs[ClosureInput.UTau] = Sqrt(Abs(state.IsInLowerHalf(station) ? state.Tau1 : state.Tau2));
            double strain = Abs(state.Stress(station)) / state.Viscosity(station);
            Evaluate(station, state.Distance[station], strain, state.IsInLowerHalf(station));
            double value = closure.Value(Unknown.EddyViscosity);
            double growth = closure.Derivative(Unknown.EddyViscosity, ClosureInput.Strain);
            if (growth != 0 && Abs(value - growth * strain) > RoundOff * value)
                return false;
        }

        return ReadsOnlyStrainAndFriction;
    }

    /// <summary>
    /// Gives each cell the νt that carries its stress, and leaves the system solved. Returns the largest error in a
    /// cell's stress before that, over the larger wall stress.
    /// </summary>
    public double Solve()
    {
        int middle = state.Grid.LowerCells + 1;
        closure.Point.SetAngularVelocity(state.AngularVelocity);
        inputs[ClosureInput.PeakUTau] = Sqrt(state.PeakStress);
        double largestError = 0;
        int first = 1;
        while (first < state.UpperWall)
        {
            bool isWall1 = first < middle;
            int count = Min(batch.Length, (isWall1 ? middle : state.UpperWall) - first);
            largestError = Max(largestError, Linearise(first, batch.AsSpan(0, count), isWall1));
            Balance(first, batch.AsSpan(0, count), isWall1);
            first += count;
        }

        // An input that was not loaded has been read after all. The next route assembles the whole system.
        return ReadsOnlyStrainAndFriction ? largestError / state.PeakStress : double.NaN;
    }

    /// <summary>Moves νt with the wall stresses. It only has to stay positive, since it is balanced anew.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Follow(StressStep stressStep)
    {
        for (int station = 1; station < state.UpperWall; station++)
        {
            ref double eddyViscosity = ref state[station, Unknown.EddyViscosity];
            double step = solved.Step(station, Unknown.EddyViscosity).After(stressStep);
            eddyViscosity = double.MaxNative(eddyViscosity / 2, eddyViscosity + step);
        }
    }

    // Uτ = √|τ|, so δUτ = Uτ δτ/(2τ). At τ = 0 it has no derivative, and none is taken.
    private StressResponse FrictionAt(bool isWall1)
    {
        double tau = isWall1 ? state.Tau1 : state.Tau2;
        double uTau = Sqrt(Abs(tau));
        double slope = tau == 0 ? 0 : uTau / (2 * tau);
        if (isWall1)
            return new StressResponse(uTau, ByTau1: slope, ByTau2: 0);
        return new StressResponse(uTau, ByTau1: 0, ByTau2: slope);
    }

    /// <summary>Asks the closure in some cells of one half, and returns their largest error in stress.</summary>
    private double Linearise(int firstStation, Span<CellLaw> laws, bool isWall1)
    {
        inputs[ClosureInput.UTau] = Sqrt(Abs(isWall1 ? state.Tau1 : state.Tau2));
        ReadOnlySpan<double> eddyViscosities = state.Values.AsSpan(firstStation, laws.Length);
        ReadOnlySpan<double> distances = state.Distance.AsSpan(firstStation, laws.Length);
        for (int i = 0; i < laws.Length; i++)
            laws[i].Strain = Abs(state.Stress(firstStation + i)) / (state.NuAt(firstStation + i) + eddyViscosities[i]);

        double largestError = 0;
        for (int i = 0; i < laws.Length; i++)
        {
            ref CellLaw law = ref laws[i];
            Evaluate(firstStation + i, distances[i], law.Strain, isWall1);
            law.Value = closure.Value(Unknown.EddyViscosity);
            law.Growth = closure.Derivative(Unknown.EddyViscosity, ClosureInput.Strain);
            law.ByUTau = closure.Derivative(Unknown.EddyViscosity, ClosureInput.UTau);
            law.ByPeakUTau = closure.Derivative(Unknown.EddyViscosity, ClosureInput.PeakUTau);
            largestError = double.MaxNative(largestError, Abs(law.Value - eddyViscosities[i]) * law.Strain);
        }

        return largestError;
    }

    // With νt = offset + growth S and S = |τ|/V, the viscosity V = ν + νt solves
    //     V² − (ν + offset) V − growth |τ| = 0
    // and, with D the root of its discriminant, D δV = growth δ|τ| + |τ| δgrowth + V δoffset.
    private void Balance(int firstStation, ReadOnlySpan<CellLaw> laws, bool isWall1)
    {
        StressResponse uTau = FrictionAt(isWall1);
        StressResponse peakUTau = FrictionAt(isWall1: Abs(state.Tau1) >= Abs(state.Tau2));
        Span<double> eddyViscosities = state.Values.AsSpan(firstStation, laws.Length);
        for (int i = 0; i < laws.Length; i++)
        {
            ref readonly CellLaw law = ref laws[i];
            int station = firstStation + i;
            double share1 = state.Tau1Share(station);
            double share2 = state.Tau2Share(station);
            double stress = state.Tau1 * share1 + state.Tau2 * share2;
            double offset = law.Value - law.Growth * law.Strain;
            double nu = state.NuAt(station);
            double linear = nu + offset;
            double load = law.Growth * Abs(stress);
            double root = Sqrt(linear * linear + 4 * load);
            double viscosity = (linear + root) / 2;
            double inverse = 1 / (root * viscosity);

            // A derivative of the closure is S δgrowth, at the old S, or else δoffset.
            double perRoot = viscosity * inverse;
            double perDerivative = perRoot * (law.Growth > 0 ? nu + eddyViscosities[i] : viscosity);
            double byStress = perRoot * CopySign(law.Growth, stress);
            double lawByTau1 = law.ByUTau * uTau.ByTau1 + law.ByPeakUTau * peakUTau.ByTau1;
            double lawByTau2 = law.ByUTau * uTau.ByTau2 + law.ByPeakUTau * peakUTau.ByTau2;
            var step = new StressResponse(
                Value: 0,
                ByTau1: byStress * share1 + perDerivative * lawByTau1,
                ByTau2: byStress * share2 + perDerivative * lawByTau2
            );
            solved.SetStep(station, Unknown.EddyViscosity, step);
            eddyViscosities[i] = double.MaxNative(0, offset + load * root * inverse);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Evaluate(int station, double wallDistance, double strain, bool isInLowerHalf)
    {
        inputs[ClosureInput.Strain] = strain;
        closure.Point.Distance = wallDistance;
        if (state.Properties is { } properties)
            closure.Fluid = properties.At(station);
        closure.Evaluate(ClosureTerms.EddyViscosity, isInLowerHalf);
    }

    /// <summary>The closure's νt in a cell at one S, with its derivatives. That by S is its growth.</summary>
    private record struct CellLaw(double Strain, double Value, double Growth, double ByUTau, double ByPeakUTau);
}
