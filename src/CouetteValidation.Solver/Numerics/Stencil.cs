using System.Runtime.CompilerServices;

namespace CouetteValidation.Solver.Numerics;

/// <summary>Weights on a station and its two neighbours.</summary>
internal readonly record struct Stencil(double Before, double Here, double After)
{
    /// <summary>The slope of the parabola through the three, at <paramref name="offset"/> from the middle one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Stencil Gradient(double behind, double ahead, double offset)
    {
        double inverse = 1 / (behind * ahead * (behind + ahead));
        double before = (2 * offset - ahead) * ahead * inverse;
        double after = (2 * offset + behind) * behind * inverse;
        return new(before, -before - after, after);
    }

    /// <summary>A neighbour with no weight need not exist.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(double[] values, int at, int stride) =>
        (Before == 0 ? 0 : Before * values[at - stride])
        + Here * values[at]
        + (After == 0 ? 0 : After * values[at + stride]);
}
