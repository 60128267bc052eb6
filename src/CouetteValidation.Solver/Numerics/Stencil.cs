using System.Runtime.CompilerServices;

namespace CouetteValidation.Solver.Numerics;

/// <summary>Weights on a station and its two neighbours.</summary>
internal readonly record struct Stencil(double Before, double Here, double After)
{
    public static Stencil Zero => default;

    // These pick the value at one station.
    public static Stencil AtBefore => new(1, 0, 0);

    public static Stencil AtHere => new(0, 1, 0);

    public static Stencil AtAfter => new(0, 0, 1);

    /// <summary>
    /// The slope of the parabola through the three, at <paramref name="offset"/> from the middle one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Stencil Gradient(double behind, double ahead, double offset)
    {
        double inverse = 1 / (behind * ahead * (behind + ahead));
        double before = (2 * offset - ahead) * ahead * inverse;
        double after = (2 * offset + behind) * behind * inverse;
        return new(before, -before - after, after);
    }

    /// <summary>The weighted sum about one index. A neighbour with no weight need not exist.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(double[] values, int index)
    {
        double before = Before == 0 ? 0 : Before * values[index - 1];
        double after = After == 0 ? 0 : After * values[index + 1];
        return before + Here * values[index] + after;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(in Neighbours values) => Before * values.Before + Here * values.Here + After * values.After;
}

/// <summary>A quantity at a station and at its two neighbours.</summary>
internal readonly record struct Neighbours(double Before, double Here, double After)
{
    public Neighbours Magnitudes => new(Abs(Before), Abs(Here), Abs(After));
}
