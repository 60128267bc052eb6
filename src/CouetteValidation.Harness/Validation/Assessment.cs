namespace CouetteValidation.Harness;

/// <summary>How one quantity fares over the cases. All are fractions of its scale.</summary>
/// <param name="Mean">The mean size of the error.</param>
/// <param name="Worst">The case with the largest.</param>
/// <param name="Bias">The mean of the signed error.</param>
/// <param name="Scatter">Its standard deviation; null for a single case.</param>
internal sealed record ErrorSummary(double Mean, CaseResult Worst, double Bias, double? Scatter);

/// <summary>One model's predictions held against a set of cases. Every output is drawn from this.</summary>
public sealed class Assessment
{
    internal Assessment(string name, Predictor? predictor, IReadOnlyList<CaseResult> cases) =>
        (Name, Predictor, Cases) = (name, predictor, cases);

    /// <summary>The closure's id, or the name of the outside results.</summary>
    public string Name { get; }

    /// <summary>The cases, in the order given.</summary>
    public IReadOnlyList<CaseResult> Cases { get; }

    /// <summary>True if every case has an answer.</summary>
    public bool Converged => Cases.All(c => c.Converged);

    /// <summary>100 × the mean size of the scaled errors; lower is better. Null if a case has no answer or nothing was measured.</summary>
    public double? Score => ScoreOf(Cases, Quantities.All);

    /// <summary>Null for outside results.</summary>
    internal Predictor? Predictor { get; }

    internal bool HasUncertainty => Cases.Any(c => c.Uncertainty is not null);

    internal static double? ScoreOf(IEnumerable<CaseResult> cases, Quantity[] quantities)
    {
        double sum = 0;
        int count = 0;
        foreach (CaseResult c in cases)
        {
            if (!c.Converged)
                return null;
            foreach (Quantity q in quantities)
                (sum, count) = c[q].ScaledError is { } error ? (sum + Abs(error), count + 1) : (sum, count);
        }

        return count > 0 ? 100 * sum / count : null;
    }

    /// <summary>Over the cases that have an answer and a measurement; null if there is none.</summary>
    internal ErrorSummary? Summary(Quantity quantity)
    {
        CaseResult? worst = null;
        double size = 0;
        double sum = 0;
        double squares = 0;
        int n = 0;
        foreach (CaseResult c in Cases)
        {
            if (c[quantity].ScaledError is not { } error)
                continue;
            (size, sum, squares, n) = (size + Abs(error), sum + error, squares + error * error, n + 1);
            worst = worst is null || Abs(error) > Abs(worst[quantity].ScaledError!.Value) ? c : worst;
        }

        return worst is null
            ? null
            : new(size / n, worst, sum / n, n > 1 ? Sqrt(Max(0, squares - sum * sum / n) / (n - 1)) : null);
    }
}
