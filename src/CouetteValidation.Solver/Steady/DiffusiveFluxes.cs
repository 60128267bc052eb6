using CouetteValidation.Solver.Numerics;

namespace CouetteValidation.Solver.Steady;

/// <summary>
/// Adds diffusion to each field's equation. The flux through a face is F = Γ q′, with the closure's diffusivity Γ.
/// It counts as +F in the cell below the face and as −F in the cell above, so the scheme is conservative.
/// </summary>
internal sealed class DiffusiveFluxes(State state, ClosureEvaluator closure, PointSampler sampler, NewtonSystem system)
{
    /// <summary>
    /// A wall's diffusivities are taken this share of the way to the first cell, so that 1/d is finite.
    /// </summary>
    private const double OffWall = 1e-6;

    /// <summary>
    /// The share of Γ q/Δy that counts among an equation's terms. Times Newton's tolerance it is some fifty rounding
    /// errors of a difference of two values of q, which is what limits the residual on very fine grids.
    /// </summary>
    private const double RoundOffShare = 1e-4;

    private readonly double[] fluxEntries = new double[BlockTridiagonal.RowLength(state.UnknownCount)];

    public void AddAll()
    {
        if (!state.HasWallFunctions)
            AddLowerWall();
        for (int cell = 1; cell + 1 < state.UpperWall; cell++)
            AddFaceAbove(cell);
        if (!state.HasWallFunctions)
            AddUpperWall();
    }

    // k grows as d² from a wall, and only a parabola gets its vanishing flux right.
    private void AddLowerWall()
    {
        const int Cell = State.LowerWall + 1;
        double spacing = state.Spacing(State.LowerWall);
        var value = new Stencil(Before: 1 - OffWall, Here: OffWall, After: 0);
        AddWall(new Face(Cell, value, sampler.GradientAt(Cell, -spacing), 1 / spacing), sign: -1);
    }

    private void AddUpperWall()
    {
        int cell = state.UpperWall - 1;
        double spacing = state.Spacing(cell);
        var value = new Stencil(Before: 0, Here: OffWall, After: 1 - OffWall);
        AddWall(new Face(cell, value, sampler.GradientAt(cell, spacing), 1 / spacing), sign: 1);
    }

    private void AddWall(in Face face, double sign)
    {
        EvaluateDiffusivities(face, OffWall * state.Distance[face.Cell]);
        var flux = new MatrixRow(fluxEntries, BlockTridiagonal.PartLength(state.UnknownCount));
        for (int unknown = Unknown.FirstField; unknown < state.UnknownCount; unknown++)
        {
            system.Magnitude(face.Cell, unknown) += Linearise(flux, face, unknown);
            system.Row(face.Cell, unknown).Add(sign, flux);
        }
    }

    // Values are interpolated linearly to the face, and q′ = (q above − q below)/spacing.
    private void AddFaceAbove(int cell)
    {
        double weightAbove = state.WeightOfNext(cell);
        double inverseSpacing = 1 / state.Spacing(cell);
        var value = new Stencil(Before: 0, Here: 1 - weightAbove, After: weightAbove);
        var gradient = new Stencil(Before: 0, Here: -inverseSpacing, After: inverseSpacing);
        var face = new Face(cell, value, gradient, inverseSpacing);

        // The face at mid-gap takes the wall distance of the face below it. That costs no order of accuracy, and the
        // stored answers of the closures that blend by distance depend on it.
        int node = 2 * cell == state.Grid.Cells ? cell - 1 : cell;
        EvaluateDiffusivities(face, state.Gap * state.Grid.NodeWallDistance(node));
        var flux = new MatrixRow(fluxEntries, BlockTridiagonal.PartLength(state.UnknownCount));
        for (int unknown = Unknown.FirstField; unknown < state.UnknownCount; unknown++)
        {
            double magnitude = Linearise(flux, face, unknown);
            if (Diffuses(cell, unknown))
            {
                system.Magnitude(cell, unknown) += magnitude;
                system.Row(cell, unknown).Add(1, flux);
            }

            if (Diffuses(cell + 1, unknown))
            {
                system.Magnitude(cell + 1, unknown) += magnitude;
                system.Row(cell + 1, unknown).SubtractFromStationBefore(flux);
            }
        }
    }

    private bool Diffuses(int cell, int unknown) =>
        !state.IsBridged(cell) || !closure.WallLaw!.IsSetByWallLaw(unknown - Unknown.FirstField);

    private void EvaluateDiffusivities(in Face face, double wallDistance)
    {
        sampler.LoadFace(face.Cell, face.Value, face.Gradient, wallDistance);
        closure.Evaluate(ClosureTerms.Diffusivities, state.IsInLowerHalf(face.Cell));
    }

    /// <summary>
    /// Writes F = Γ q′ and δF = q′ δΓ + Γ δq′, and returns how much F adds to the size of an equation.
    /// </summary>
    private double Linearise(in MatrixRow flux, in Face face, int unknown)
    {
        int cell = face.Cell;
        double diffusivity = closure.Value(unknown);
        double fieldGradient = sampler.LoadedGradient(unknown);
        flux.Clear();
        sampler.AddDerivatives(flux, cell, unknown, fieldGradient, face.Value, face.Gradient);
        flux.AddDerivatives(unknown, diffusivity, face.Gradient);
        flux.Residual = diffusivity * fieldGradient;

        // A flux varies over the wall distance, so a cell's two fluxes differ by about Δy/d of either.
        double netFlux = Abs(flux.Residual) * Min(1, state.Width[cell] / state.Distance[cell]);
        double roundOff = RoundOffShare * diffusivity * face.InverseSpacing * Abs(state[cell, unknown]);
        return netFlux + roundOff;
    }

    /// <summary>A face, with the stencils about one of its cells that give a value and a gradient on it.</summary>
    private readonly record struct Face(int Cell, Stencil Value, Stencil Gradient, double InverseSpacing);
}
