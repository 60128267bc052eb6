namespace CouetteValidation.Harness;

/// <summary>How one observable fares over the cases. All are fractions of its scale.</summary>
public sealed class ErrorSummary
{
    private ErrorSummary(List<CaseResult> cases, Observable observable)
    {
        Values = cases.ConvertAll(c => c[observable]);
        List<double> errors = Values.ConvertAll(value => value.ScaledError!.Value);
        int n = errors.Count;
        double sum = errors.Sum();
        Mean = errors.Sum(Abs) / n;
        Worst = cases.MaxBy(c => Abs(c[observable].ScaledError!.Value))!;
        Bias = sum / n;
        Judged = Values.Count(value => value.Uncertainty is not null);
        Resolved = Values.Count(value => value.Uncertainty?.Verdict == ErrorVerdict.Resolved);
        if (n > 1)
            Scatter = Sqrt(Max(0, errors.Sum(error => error * error) - sum * sum / n) / (n - 1));
    }

    /// <summary>The mean size of the error.</summary>
    public double Mean { get; }

    /// <summary>The case with the largest.</summary>
    public CaseResult Worst { get; }

    /// <summary>The mean of the signed error.</summary>
    public double Bias { get; }

    /// <summary>Its standard deviation; null for a single case.</summary>
    public double? Scatter { get; }

    /// <summary>The errors that were judged against their uncertainty.</summary>
    public int Judged { get; }

    /// <summary>Those of them that are the model's own.</summary>
    public int Resolved { get; }

    /// <summary>Those that it sums up.</summary>
    internal List<QuantityError> Values { get; }

    internal static ErrorSummary? Of(IEnumerable<CaseResult> cases, Observable observable)
    {
        List<CaseResult> judged = [.. cases.Where(c => c[observable].ScaledError is not null)];
        return judged.Count == 0 ? null : new ErrorSummary(judged, observable);
    }
}
