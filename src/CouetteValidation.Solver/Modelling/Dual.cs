using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CouetteValidation.Solver;

/// <summary>
/// A number that carries its own derivatives, so that a closure states formulas and the solver gets their Jacobian.
/// Use it as you would a <see cref="double"/>, with the functions in <see cref="DualMath"/>.
/// </summary>
public readonly struct Dual
{
    /// <summary>The derivatives that one number carries: two vectors of four.</summary>
    internal const int Lanes = 8;
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Vector256<double> low;
    private readonly Vector256<double> high;

    [MethodImpl(Inline)]
    private Dual(double value, Vector256<double> low, Vector256<double> high)
    {
        Value = value;
        this.low = low;
        this.high = high;
    }

    /// <summary>The plain value. Arithmetic on it has no derivatives, which slows or stops Newton's method.</summary>
    public double Value { get; }

    /// <summary>A constant.</summary>
    [MethodImpl(Inline)]
    public static implicit operator Dual(double value) => new(value, default, default);

    /// <summary>The negative.</summary>
    [MethodImpl(Inline)]
    public static Dual operator -(in Dual a) => new(-a.Value, -a.low, -a.high);

    /// <summary>The sum.</summary>
    [MethodImpl(Inline)]
    public static Dual operator +(in Dual a, in Dual b) => new(a.Value + b.Value, a.low + b.low, a.high + b.high);

    /// <summary>The sum.</summary>
    [MethodImpl(Inline)]
    public static Dual operator +(in Dual a, double b) => new(a.Value + b, a.low, a.high);

    /// <summary>The sum.</summary>
    [MethodImpl(Inline)]
    public static Dual operator +(double a, in Dual b) => new(a + b.Value, b.low, b.high);

    /// <summary>The difference.</summary>
    [MethodImpl(Inline)]
    public static Dual operator -(in Dual a, in Dual b) => new(a.Value - b.Value, a.low - b.low, a.high - b.high);

    /// <summary>The difference.</summary>
    [MethodImpl(Inline)]
    public static Dual operator -(in Dual a, double b) => new(a.Value - b, a.low, a.high);

    /// <summary>The difference.</summary>
    [MethodImpl(Inline)]
    public static Dual operator -(double a, in Dual b) => new(a - b.Value, -b.low, -b.high);

    /// <summary>The product.</summary>
    [MethodImpl(Inline)]
    public static Dual operator *(in Dual a, in Dual b) =>
        new(a.Value * b.Value, a.low * b.Value + b.low * a.Value, a.high * b.Value + b.high * a.Value);

    /// <summary>The product.</summary>
    [MethodImpl(Inline)]
    public static Dual operator *(in Dual a, double b) => a.Chain(a.Value * b, b);

    /// <summary>The product.</summary>
    [MethodImpl(Inline)]
    public static Dual operator *(double a, in Dual b) => b.Chain(a * b.Value, a);

    /// <summary>The quotient.</summary>
    [MethodImpl(Inline)]
    public static Dual operator /(in Dual a, in Dual b)
    {
        double inverse = 1 / b.Value;
        double value = a.Value * inverse;
        return new(value, (a.low - b.low * value) * inverse, (a.high - b.high * value) * inverse);
    }

    /// <summary>The quotient.</summary>
    [MethodImpl(Inline)]
    public static Dual operator /(in Dual a, double b) => a.Chain(a.Value / b, 1 / b);

    /// <summary>The quotient.</summary>
    [MethodImpl(Inline)]
    public static Dual operator /(double a, in Dual b) => b.Chain(a / b.Value, -a / b.Value / b.Value);

    /// <summary>Compares the values.</summary>
    [MethodImpl(Inline)]
    public static bool operator <(in Dual a, in Dual b) => a.Value < b.Value;

    /// <summary>Compares the values.</summary>
    [MethodImpl(Inline)]
    public static bool operator >(in Dual a, in Dual b) => a.Value > b.Value;

    /// <summary>Compares the values.</summary>
    [MethodImpl(Inline)]
    public static bool operator <=(in Dual a, in Dual b) => a.Value <= b.Value;

    /// <summary>Compares the values.</summary>
    [MethodImpl(Inline)]
    public static bool operator >=(in Dual a, in Dual b) => a.Value >= b.Value;

    /// <inheritdoc/>
    public override string ToString() => Value.ToString(CultureInfo.InvariantCulture);

    /// <summary>An independent variable. A lane out of range gives a constant.</summary>
    [MethodImpl(Inline)]
    internal static Dual Variable(double value, int lane)
    {
        // A comparison sets every bit of the lane that matches, and so masks a 1 into that lane alone.
        var chosen = Vector256.Create((long)lane);
        Vector256<double> lowMask = Vector256.Equals(chosen, Vector256.Create(0L, 1, 2, 3)).AsDouble();
        Vector256<double> highMask = Vector256.Equals(chosen, Vector256.Create(4L, 5, 6, 7)).AsDouble();
        return new(value, lowMask & Vector256<double>.One, highMask & Vector256<double>.One);
    }

    /// <summary>f(this), from the value and the slope of f.</summary>
    [MethodImpl(Inline)]
    internal Dual Chain(double value, double slope) => new(value, low * slope, high * slope);

    [MethodImpl(Inline)]
    internal void CopyDerivatives(Span<double> target)
    {
        // The slice checks the length, which the stores do not.
        ref double first = ref target[..Lanes][0];
        low.StoreUnsafe(ref first);
        high.StoreUnsafe(ref first, 4);
    }
}
