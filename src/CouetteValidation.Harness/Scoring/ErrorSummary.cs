namespace CouetteValidation.Harness;

/// <summary>One observable's errors over the cases, as fractions of its scale.</summary>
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

    /// <summary>The mean magnitude of the errors.</summary>
    public double Mean { get; }

    /// <summary>The case with the largest error.</summary>
    public CaseResult Worst { get; }

    /// <summary>The mean of the signed error.</summary>
    public double Bias { get; }

    /// <summary>Its standard deviation; null for a single case.</summary>
    public double? Scatter { get; }

    /// <summary>How many errors were compared with their uncertainty.</summary>
    public int Judged { get; }

    /// <summary>How many of those are resolved: they exceed their uncertainty, and so belong to the model.</summary>
    public int Resolved { get; }

    /// <summary>The errors that it summarises.</summary>
    internal List<QuantityError> Values { get; }

    internal static ErrorSummary? Of(IEnumerable<CaseResult> cases, Observable observable)
    {
        List<CaseResult> judged = [.. cases.Where(c => c[observable].ScaledError is not null)];
        return judged.Count == 0 ? null : new ErrorSummary(judged, observable);
    }
}
