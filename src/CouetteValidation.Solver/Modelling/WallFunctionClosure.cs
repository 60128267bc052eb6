namespace CouetteValidation.Solver;

/// <summary>
/// A closure that bridges the cell on each wall with a law of the wall. Its grid of equal cells is part of the model.
/// No field flows through a wall. In a wall's cell, <see cref="Point.Strain"/> is |U − Uwall|/d.
/// </summary>
internal abstract class WallFunctionClosure : Closure
{
    /// <summary>The wall distance of a wall's cell in the units of its law.</summary>
    public abstract Dual DistanceStar(Point first);

    /// <summary>The νt with which (ν + νt) |U − Uwall|/d is the wall's stress.</summary>
    public abstract Dual WallEddyViscosity(Point first);

    /// <summary>Takes the place of <see cref="Closure.Sources"/> in a wall's cell.</summary>
    public void WallCellSources(Point first, Span<Dual> source) => WallCellTerms(first, new SourceTerms(source));

    /// <summary>Takes the place of <see cref="Closure.Terms"/> in a wall's cell.</summary>
    public abstract void WallCellTerms(Point first, SourceTerms terms);

    /// <summary>True for a field that the law sets in a wall's cell: its equation there has no diffusion.</summary>
    public abstract bool IsSetByWallLaw(int field);

    public sealed override void WallValues(Point first, Span<Dual> wall)
    {
        for (int field = 0; field < wall.Length; field++)
            wall[field] = first[field];
    }
}
