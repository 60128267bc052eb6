using System.Runtime.CompilerServices;

namespace CouetteValidation.Solver;

/// <summary>The elementary functions of a <see cref="Dual"/>.</summary>
public static class DualMath
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>Above this, tanh is 1 to the last bit.</summary>
    private const double SaturatedTanh = 20;

    /// <summary>x².</summary>
    [MethodImpl(Inline)]
    public static Dual Square(in Dual x) => x.Chain(x.Value * x.Value, 2 * x.Value);

    /// <summary>x² of a plain number.</summary>
    [MethodImpl(Inline)]
    public static double Square(double x) => x * x;

    /// <summary>x³.</summary>
    [MethodImpl(Inline)]
    public static Dual Cube(in Dual x) => x.Chain(x.Value * x.Value * x.Value, 3 * x.Value * x.Value);

    /// <summary>x³ of a plain number.</summary>
    [MethodImpl(Inline)]
    public static double Cube(double x) => x * x * x;

    /// <summary>√x. Its slope at zero is taken as zero.</summary>
    [MethodImpl(Inline)]
    public static Dual Sqrt(in Dual x)
    {
        double root = Math.Sqrt(x.Value);
        return x.Chain(root, root == 0 ? 0 : 0.5 / root);
    }

    /// <summary>x to a constant power.</summary>
    [MethodImpl(Inline)]
    public static Dual Pow(in Dual x, double power)
    {
        double value = Math.Pow(x.Value, power);
        double slopeAtZero = power == 1 ? 1 : 0;
        return x.Chain(value, x.Value == 0 ? slopeAtZero : power * value / x.Value);
    }

    /// <summary>eˣ.</summary>
    [MethodImpl(Inline)]
    public static Dual Exp(in Dual x)
    {
        double value = Math.Exp(x.Value);
        return x.Chain(value, value);
    }

    /// <summary>The natural logarithm.</summary>
    [MethodImpl(Inline)]
    public static Dual Log(in Dual x) => x.Chain(Math.Log(x.Value), 1 / x.Value);

    /// <summary>The hyperbolic tangent.</summary>
    [MethodImpl(Inline)]
    public static Dual Tanh(in Dual x)
    {
        // Blending functions are saturated over most of the gap.
        double value = x.Value > SaturatedTanh ? 1 : Math.Tanh(x.Value);
        return x.Chain(value, 1 - value * value);
    }

    /// <summary>The inverse tangent.</summary>
    [MethodImpl(Inline)]
    public static Dual Atan(in Dual x) => x.Chain(Math.Atan(x.Value), 1 / (1 + x.Value * x.Value));

    /// <summary>|x|.</summary>
    [MethodImpl(Inline)]
    public static Dual Abs(in Dual x) => x.Value < 0 ? -x : x;

    /// <summary>The smaller of two numbers; NaN if either is.</summary>
    [MethodImpl(Inline)]
    public static Dual Min(in Dual a, in Dual b) => a.Value <= b.Value || double.IsNaN(a.Value) ? a : b;

    /// <summary>The larger of two numbers; NaN if either is.</summary>
    [MethodImpl(Inline)]
    public static Dual Max(in Dual a, in Dual b) => a.Value >= b.Value || double.IsNaN(a.Value) ? a : b;
}
