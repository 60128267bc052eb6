namespace CouetteValidation.Harness;

/// <summary>The values from one end to the other.</summary>
internal readonly record struct Interval(double Low, double High);

/// <summary>The form in which an observable's error is weighed.</summary>
/// <param name="Key">That form's name in JSON.</param>
/// <param name="Symbol">Its name in tables.</param>
/// <param name="Unit">Its unit, which is also that of the observable's uncertainty.</param>
internal abstract record ComparedForm(string Key, Phrase Symbol, PhysicalUnit Unit)
{
    /// <summary>True if the form is another quantity than the observable, with the sign of τ2/τ1.</summary>
    public abstract bool IsSigned { get; }

    /// <summary>A value in this form, where <paramref name="sign"/> is that of τ2/τ1.</summary>
    public abstract double Of(double value, int sign);

    /// <summary>A limit on a value, as one on its form.</summary>
    public abstract double LimitOf(double value, double limit);

    /// <summary>The values whose form lies within <paramref name="halfWidth"/> of this value's.</summary>
    public abstract Interval Around(double value, double halfWidth);
}

internal sealed record AsItIs(string Key, Phrase Symbol, PhysicalUnit Unit) : ComparedForm(Key, Symbol, Unit)
{
    public override bool IsSigned => false;

    public override double Of(double value, int sign) => value;

    public override double LimitOf(double value, double limit) => limit;

    public override Interval Around(double value, double halfWidth) => new(value - halfWidth, value + halfWidth);
}

/// <summary>
/// A friction velocity as its signed stress. Uτ = √|τ| hides a change of sign, and has no derivative at zero, so no
/// finite uncertainty there either.
/// </summary>
internal sealed record SignedStress(string Key, Phrase Symbol) : ComparedForm(Key, Symbol, PhysicalUnit.Stress)
{
    public override bool IsSigned => true;

    public override double Of(double value, int sign) => sign * value * value;

    // Not linearised, so that it holds at zero.
    public override double LimitOf(double value, double limit) => limit * Max(2 * value, limit);

    public override Interval Around(double value, double halfWidth) =>
        new(Sqrt(Max(0, value * value - halfWidth)), Sqrt(value * value + halfWidth));
}
