namespace CouetteValidation.Harness;

/// <summary>
/// The approximate 95 % interval of a score: where it might lie on other flows like these. It is too narrow where a few
/// flows hold most of the error. Two models whose intervals overlap may still differ significantly in a paired test.
/// </summary>
/// <param name="Low">The lower end, in per cent.</param>
/// <param name="High">The upper end.</param>
public sealed record ScoreInterval(double Low, double High)
{
    /// <summary>Null if there are too few cases.</summary>
    internal static ScoreInterval? Of(IReadOnlyList<CaseSum> cases)
    {
        if (CaseMean.Of(cases) is not { } mean)
            return null;

        // Absolute errors are skewed and never negative, so the t interval is taken in the logarithm.
        double factor = mean.Value > 0 ? Exp(mean.HalfWidth / mean.Value) : 1;
        return new ScoreInterval(mean.Value / factor, mean.Value * factor);
    }
}
