using System.Runtime.CompilerServices;
using CouetteValidation.Solver.Numerics;

namespace CouetteValidation.Solver.Steady;

/// <summary>
/// Adds diffusion to each field's equation. The flux through a face is F = Γ q′, with the closure's diffusivity Γ.
/// It counts as +F in the cell below the face and as −F in the cell above, so the scheme is conservative.
/// In a pipe it is weighted by the face's area, which makes the term (1/r) (r F)′. The axis has no area.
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

    private bool withJacobian;

    /// <summary>Without the Jacobian, it changes only the residuals.</summary>
    public void AddAll(bool withJacobian)
    {
        this.withJacobian = withJacobian;
        if (!state.HasWallFunctions)
            AddLowerWall();
        for (int cell = 1; cell + 1 < state.UpperWall; cell++)
            AddFaceAbove(cell);
        if (!state.HasWallFunctions && !state.IsPipe)
            AddUpperWall();
    }

    // k grows as d² from a wall, and only a parabola gets its vanishing flux right.
    private void AddLowerWall()
    {
        const int Cell = State.LowerWall + 1;
        double spacing = state.Spacing(State.LowerWall);
        var value = new Stencil(Before: 1 - OffWall, Here: OffWall, After: 0);
        AddWall(FaceOf(Cell, value, sampler.GradientAt(Cell, -spacing), 1 / spacing), -state.AreaRatio(node: 0, Cell));
    }

    private void AddUpperWall()
    {
        int cell = state.UpperWall - 1;
        double spacing = state.Spacing(cell);
        var value = new Stencil(Before: 0, Here: OffWall, After: 1 - OffWall);
        AddWall(FaceOf(cell, value, sampler.GradientAt(cell, spacing), 1 / spacing), weight: 1);
    }

    private void AddWall(in Face face, double weight)
    {
        EvaluateDiffusivities(face, OffWall * state.Distance[face.Cell]);
        for (int unknown = Unknown.FirstField; unknown < state.UnknownCount; unknown++)
            AddFlux(face.Cell, weight, face, unknown);
    }

    // Values are interpolated linearly to the face, and q′ = (q above − q below)/spacing.
    private void AddFaceAbove(int cell)
    {
        double weightAbove = state.WeightOfNext(cell);
        double inverseSpacing = 1 / state.Spacing(cell);
        var value = new Stencil(Before: 0, Here: 1 - weightAbove, After: weightAbove);
        var gradient = new Stencil(Before: 0, Here: -inverseSpacing, After: inverseSpacing);
        var face = FaceOf(cell, value, gradient, inverseSpacing);

        // The face at mid-gap takes the wall distance of the face below it. That costs no order of accuracy, and the
        // stored answers of the closures that blend by distance depend on it.
        int node = 2 * cell == state.Grid.Cells && !state.IsPipe ? cell - 1 : cell;
        EvaluateDiffusivities(face, state.Span * state.Grid.NodeWallDistance(node));
        double areaBelow = state.AreaRatio(node: cell, cell);
        double areaAbove = state.AreaRatio(node: cell, cell + 1);
        for (int unknown = Unknown.FirstField; unknown < state.UnknownCount; unknown++)
        {
            if (Diffuses(cell, unknown))
                AddFlux(cell, areaBelow, face, unknown);
            if (Diffuses(cell + 1, unknown))
                AddFlux(cell + 1, -areaAbove, face, unknown);
        }
    }

    private bool Diffuses(int cell, int unknown) =>
        !state.IsBridged(cell) || !closure.WallLaw!.IsSetByWallLaw(unknown - Unknown.FirstField);

    private void EvaluateDiffusivities(in Face face, double wallDistance)
    {
        sampler.Load(face.Cell, face.Value, face.Gradient, wallDistance);
        closure.Evaluate(ClosureTerms.Diffusivities, state.IsInLowerHalf(face.Cell), withJacobian);
    }

    // F = Γ q′
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddFlux(int cell, double weight, in Face face, int unknown)
    {
        system.Row(cell, unknown).Residual += weight * closure.Value(unknown) * sampler.LoadedGradient(unknown);
        if (withJacobian)
            AddDerivatives(cell, weight, face, unknown);
    }

    // δF = q′ δΓ + Γ δq′
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddDerivatives(int cell, double weight, in Face face, int unknown)
    {
        MatrixRow own = system.Row(cell, unknown);
        MatrixRow row = cell == face.Cell ? own : own.FromStationBefore();
        system.Magnitude(cell, unknown) += MagnitudeOfFlux(face, unknown);
        double fieldGradient = sampler.LoadedGradient(unknown);
        sampler.AddDerivatives(row, face.Cell, unknown, weight * fieldGradient, face.Value, face.Gradient);
        row.AddDerivatives(unknown, weight * closure.Value(unknown), face.Gradient);
    }

    /// <summary>How much F adds to the size of an equation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double MagnitudeOfFlux(in Face face, int unknown)
    {
        double diffusivity = closure.Value(unknown);
        double netFlux = Abs(diffusivity * sampler.LoadedGradient(unknown)) * face.NetShare;
        double roundOff = RoundOffShare * diffusivity * face.InverseSpacing * Abs(state[face.Cell, unknown]);
        return netFlux + roundOff;
    }

    // A flux varies over the wall distance, so a cell's two fluxes differ by about Δy/d of either.
    private Face FaceOf(int cell, in Stencil value, in Stencil gradient, double inverseSpacing) =>
        new(
            cell,
            value,
            gradient,
            inverseSpacing,
            NetShare: double.MinNative(1, state.Width[cell] / state.Distance[cell])
        );

    /// <summary>A face, with the stencils about one of its cells that give a value and a gradient on it.</summary>
    private readonly record struct Face(
        int Cell,
        Stencil Value,
        Stencil Gradient,
        double InverseSpacing,
        double NetShare
    );
}
