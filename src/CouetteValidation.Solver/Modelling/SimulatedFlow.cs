using System.ComponentModel;
using CouetteValidation.Solver.Numerics;

namespace CouetteValidation.Solver;

/// <summary>A simulation's statistics at three or more rising distances from wall 1, none of them on a wall.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SimulatedFlow
{
    /// <summary>For messages.</summary>
    public required string Name { get; init; }

    /// <summary>H.</summary>
    public required double Gap { get; init; }

    /// <summary>ν.</summary>
    public required double Nu { get; init; }

    /// <summary>The friction velocity of wall 1.</summary>
    public required double UTau1 { get; init; }

    /// <summary>The friction velocity of wall 2.</summary>
    public required double UTau2 { get; init; }

    /// <summary>The distances.</summary>
    public required IReadOnlyList<double> Y { get; init; }

    /// <summary>U′.</summary>
    public required IReadOnlyList<double> Shear { get; init; }

    /// <summary>The turbulent shear stress.</summary>
    public required IReadOnlyList<double> Uv { get; init; }

    /// <summary>k. Like the statistics below, it is null if it was not published.</summary>
    public IReadOnlyList<double>? K { get; init; }

    /// <summary>ε.</summary>
    public IReadOnlyList<double>? Epsilon { get; init; }

    /// <summary>uu.</summary>
    public IReadOnlyList<double>? Uu { get; init; }

    /// <summary>vv.</summary>
    public IReadOnlyList<double>? Vv { get; init; }

    /// <summary>ww.</summary>
    public IReadOnlyList<double>? Ww { get; init; }

    /// <summary>d/dy at a point, on the parabola through the three points nearest to it.</summary>
    internal double Slope(int index, Func<int, double> valueAt)
    {
        int middle = Clamp(index, 1, Y.Count - 2);
        var slope = Stencil.Gradient(Y[middle] - Y[middle - 1], Y[middle + 1] - Y[middle], Y[index] - Y[middle]);
        return slope.Before * valueAt(middle - 1) + slope.Here * valueAt(middle) + slope.After * valueAt(middle + 1);
    }
}
