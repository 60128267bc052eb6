using CouetteValidation.Solver.Numerics;

namespace CouetteValidation.Solver.Steady;

/// <summary>
/// The finite-volume equations and their exact Jacobian. In each cell, νt is the closure's or U′ carries what its uv
/// leaves, and each field's source balances its <see cref="DiffusiveFluxes"/>. On each wall, each field has the
/// closure's wall value, and the turbulence carries no stress unless a wall function says so. On a pipe's axis,
/// a field that flips under mirroring is zero, and any other has no gradient.
/// </summary>
internal sealed class Discretisation
{
    /// <summary>
    /// Below this size, ln(1 + x) loses digits in forming 1 + x, and two terms of its series do better.
    /// </summary>
    private const double SeriesLimit = 1e-6;

    private readonly State state;
    private readonly ClosureEvaluator closure;
    private readonly PointSampler sampler;
    private readonly DiffusiveFluxes fluxes;
    private bool withJacobian;

    public Discretisation(State state, ClosureEvaluator closure)
        : this(state, closure, new NewtonSystem(state)) { }

    /// <summary>With the system of another state on the same grid, whose factors it can then use.</summary>
    public Discretisation(State state, ClosureEvaluator closure, NewtonSystem system)
    {
        this.state = state;
        this.closure = closure;
        sampler = new PointSampler(state, closure);
        System = system;
        fluxes = new DiffusiveFluxes(state, closure, sampler, System);
        Viscosities = new CellViscosities(state, closure, sampler);
    }

    public NewtonSystem System { get; }

    /// <summary>The equation of νt alone, for the passes that need no Jacobian.</summary>
    public CellViscosities Viscosities { get; }

    /// <summary>The largest departure of a cell's stress from the linear one, over the larger wall stress.</summary>
    public double StressResidual { get; private set; }

    /// <summary>Fills <see cref="System"/> at the present state.</summary>
    public void Assemble()
    {
        System.Clear();
        AddEquations(withJacobian: true);

        // An algebraic closure has just asked for U″ for the first time, and was given zero.
        if (!sampler.HasGradients && closure.ReadsCurvature)
            Assemble();
    }

    /// <summary>
    /// Writes only the residuals at the present state, scaled as the rows were. The rest of <see cref="System"/> stays,
    /// with its factors. Returns the largest relative residual.
    /// </summary>
    public double EvaluateResiduals()
    {
        AddEquations(withJacobian: false);
        return Max(StressResidual, System.ScaleResiduals());
    }

    /// <summary>Gives the fields their wall values outright, so that no step has to be damped to reach them.</summary>
    public void SetWallValues()
    {
        sampler.Prepare();
        SetValuesAt(State.LowerWall);
        if (state.IsPipe)
            SetAxisValues();
        else
            SetValuesAt(state.UpperWall);
    }

    private void AddEquations(bool withJacobian)
    {
        this.withJacobian = withJacobian;
        sampler.Prepare();
        double largestStressError = 0;
        for (int station = 1; station < state.UpperWall; station++)
            largestStressError = Max(largestStressError, AddCell(station));
        StressResidual = largestStressError / state.PeakStress;
        AddWall(State.LowerWall);
        if (state.IsPipe)
            AddAxis();
        else
            AddWall(state.UpperWall);
        if (state.HasFields)
            fluxes.AddAll(withJacobian);
    }

    /// <summary>Adds a cell's equations but for diffusion, and returns the error in its stress.</summary>
    private double AddCell(int station)
    {
        Stencil gradient = sampler.CentralGradient(station);
        sampler.LoadCell(station, gradient);
        if (state.HasFields)
            sampler.LoadRootGradients(station, gradient);
        ClosureTerms terms = state.IsBridged(station) ? ClosureTerms.WallCell : ClosureTerms.EddyViscosityAndSources;
        closure.Evaluate(terms, state.IsInLowerHalf(station), withJacobian);

        double stressError = state.SuppliesStress
            ? AddSuppliedStress(station, gradient)
            : AddEddyViscosity(station, Stencil.AtHere, gradient);
        for (int unknown = Unknown.FirstField; unknown < state.UnknownCount; unknown++)
            AddSource(station, unknown, gradient);
        return stressError;
    }

    // R = ln((ν + νt of the closure)/(ν + νt))
    // νt spans decades, and closures make it a product of powers of the unknowns, so the logarithm is far nearer to
    // linear than the difference is. It also makes R a relative error, which needs no scaling.
    private double AddEddyViscosity(int station, in Stencil value, in Stencil gradient)
    {
        double closureValue = closure.Value(Unknown.EddyViscosity);
        double wantedViscosity = state.NuAt(station) + closureValue;
        double fluidity = sampler.Fluidity[station];
        double excess = (closureValue - state[station, Unknown.EddyViscosity]) * fluidity;

        MatrixRow row = System.Row(station, Unknown.EddyViscosity);
        if (withJacobian)
        {
            sampler.AddDerivatives(row, station, Unknown.EddyViscosity, 1 / wantedViscosity, value, gradient);
            row.Diagonal(Unknown.EddyViscosity) -= fluidity;
        }

        row.Residual = Abs(excess) < SeriesLimit ? excess * (1 - excess / 2) : Log(wantedViscosity * fluidity);
        return Abs(excess * state.Stress(station));
    }

    // R = (τ + uv − ν U′)/τmax
    private double AddSuppliedStress(int station, in Stencil gradient)
    {
        MatrixRow row = ViscousStressRow(station);
        if (withJacobian)
            sampler.AddDerivatives(row, station, Unknown.Shear, 1 / state.PeakStress, Stencil.AtHere, gradient);
        row.Residual += closure.Value(Unknown.Shear) / state.PeakStress;
        return Abs(row.Residual) * state.PeakStress;
    }

    // R = (τ − ν U′)/τmax. The divisor only scales the row, so it is not differentiated.
    private MatrixRow ViscousStressRow(int station)
    {
        double scale = 1 / state.PeakStress;
        MatrixRow row = System.Row(station, Unknown.Shear);
        row.Residual = scale * (state.Stress(station) - state.Nu * state[station, Unknown.Shear]);
        if (!withJacobian)
            return row;

        row.Diagonal(Unknown.Shear) = -scale * state.Nu;
        row.ByTau1 = scale * state.Tau1Share(station);
        row.ByTau2 = scale * state.Tau2Share(station);
        return row;
    }

    // R = source Δy + (flux above − flux below). This is the first term.
    private void AddSource(int station, int unknown, in Stencil gradient)
    {
        double width = state.Width[station];
        MatrixRow row = System.Row(station, unknown);
        row.Residual = closure.Value(unknown) * width;
        if (!withJacobian)
            return;

        sampler.AddDerivatives(row, station, unknown, width, Stencil.AtHere, gradient);

        // Production and destruction cancel in the net source, but each shows in q ∂source/∂q.
        System.Magnitude(station, unknown) = Abs(row.Residual) + sampler.SizeOfTerms(unknown) * width;
        System.Sink(station, unknown) = double.MaxNative(0, -row.Residual);
    }

    // R = −νt, or as in a cell where U′ or νt is not zero.
    // For each field R = (the closure's wall value, from the first cell) − q
    private void AddWall(int wall)
    {
        if (state.SuppliesStress)
            ViscousStressRow(wall);
        else if (!state.HasWallFunctions)
            AddVanishingViscosity(wall);
        if (!state.HasFields)
            return;

        EvaluateWallValues(wall);
        Stencil atFirstCell = wall == State.LowerWall ? Stencil.AtAfter : Stencil.AtBefore;
        if (state.HasWallFunctions)
            AddEddyViscosity(wall, atFirstCell, gradient: Stencil.Zero);
        for (int unknown = Unknown.FirstField; unknown < state.UnknownCount; unknown++)
        {
            double wallValue = closure.Value(unknown);
            MatrixRow row = System.Row(wall, unknown);
            row.Residual = wallValue - state[wall, unknown];
            if (!withJacobian)
                continue;

            sampler.AddDerivatives(row, wall, unknown, weight: 1, atFirstCell, gradient: Stencil.Zero);
            row.Diagonal(unknown) -= 1;
            System.Magnitude(wall, unknown) = Abs(wallValue) + Abs(state[FirstCellAt(wall), unknown]);
        }
    }

    // For each field R = (the last cell's value, or zero) − q. No equation reads the νt of the axis, so it stays zero.
    private void AddAxis()
    {
        int axis = state.UpperWall;
        if (state.SuppliesStress)
            ViscousStressRow(axis);
        else
            AddVanishingViscosity(axis);
        for (int unknown = Unknown.FirstField; unknown < state.UnknownCount; unknown++)
        {
            double axisValue = ShareOnAxis(unknown) * state[axis - 1, unknown];
            MatrixRow row = System.Row(axis, unknown);
            row.Residual = axisValue - state[axis, unknown];
            if (!withJacobian)
                continue;

            row.Lower(unknown) = ShareOnAxis(unknown);
            row.Diagonal(unknown) = -1;
            System.Magnitude(axis, unknown) = Abs(axisValue);
        }
    }

    private void SetAxisValues()
    {
        int axis = state.UpperWall;
        for (int unknown = Unknown.FirstField; unknown < state.UnknownCount; unknown++)
            state[axis, unknown] = ShareOnAxis(unknown) * state[axis - 1, unknown];
    }

    /// <summary>A field's value on the axis, over that in the last cell.</summary>
    private double ShareOnAxis(int unknown) => closure.FieldOf(unknown).FlipsUnderMirroring ? 0 : 1;

    private void AddVanishingViscosity(int wall)
    {
        MatrixRow row = System.Row(wall, Unknown.EddyViscosity);
        row.Residual = 0;
        if (withJacobian)
            row.Diagonal(Unknown.EddyViscosity) = -1;
    }

    private void SetValuesAt(int wall)
    {
        EvaluateWallValues(wall);
        if (state.SuppliesStress)
            state[wall, Unknown.Shear] = state.Stress(wall) / state.Nu;
        else
            state[wall, Unknown.EddyViscosity] = closure.Value(Unknown.EddyViscosity);
        for (int unknown = Unknown.FirstField; unknown < state.UnknownCount; unknown++)
            state[wall, unknown] = closure.Value(unknown);
    }

    private void EvaluateWallValues(int wall)
    {
        sampler.LoadCell(FirstCellAt(wall), gradient: Stencil.Zero);
        closure.Evaluate(ClosureTerms.WallValues, isInLowerHalf: wall == State.LowerWall);
    }

    private static int FirstCellAt(int wall) => wall == State.LowerWall ? wall + 1 : wall - 1;
}
