namespace CouetteValidation.Harness;

/// <summary>The half-widths of the 95 % uncertainty intervals of a case's values, absolute and in SI.</summary>
/// <exception cref="InputException">One is negative or not finite.</exception>
public sealed record CaseLimits
{
    /// <summary>The limits of its measurements.</summary>
    public Readings Measured
    {
        get;
        init => field = Readings.From(each => Checked(value[each], each.Symbol));
    } = Readings.None;

    /// <summary>The limit of Uw.</summary>
    public double? WallSpeed
    {
        get => OfConditions[Condition.WallSpeed];
        init => OfConditions = OfConditions.With(Condition.WallSpeed, value);
    }

    /// <summary>The limit of G.</summary>
    public double? Dpdx
    {
        get => OfConditions[Condition.Dpdx];
        init => OfConditions = OfConditions.With(Condition.Dpdx, value);
    }

    /// <summary>The limit of ν.</summary>
    public double? Nu
    {
        get => OfConditions[Condition.Nu];
        init => OfConditions = OfConditions.With(Condition.Nu, value);
    }

    internal ConditionValues OfConditions
    {
        get;
        init => field = new ConditionValues(each => Checked(value[each], each.Symbol));
    } = ConditionValues.None;

    private static double? Checked(double? limit, string symbol) =>
        limit is null or (>= 0 and < double.PositiveInfinity)
            ? limit
            : throw new InputException(
                Invariant($"The limit of {symbol} is {limit}: give a finite number, 0 or more.")
            );
}
