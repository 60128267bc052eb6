namespace CouetteValidation.Harness;

internal static class Scoring
{
    /// <summary>
    /// A score of landmarks is 100 × the mean, over the cases that have such landmarks, of the mean magnitude of their
    /// scaled errors. It is null if the model lacks even one of them, since leaving one out could lower the score.
    /// </summary>
    public static double? Of(IEnumerable<CaseResult> cases, ScoreKind kind)
    {
        if (kind == ScoreKind.Score)
            return Of(cases, Observables.Scored);

        List<double> means = [];
        foreach (CaseResult c in cases)
        {
            IEnumerable<QuantityError> values = Observables.CountedBy(kind, c.Case.Conditions).Select(each => c[each]);
            QuantityError[] measured = [.. values.Where(value => value.Measured is not null)];
            if (Array.Exists(measured, value => value.ScaledError is null))
                return null;
            if (measured.Length > 0)
                means.Add(measured.Average(value => Abs(value.ScaledError!.Value)));
        }

        return means.Count > 0 ? 100 * means.Average() : null;
    }

    /// <summary>
    /// 100 × the mean magnitude of the scaled errors. Null if a case has no answer, or nothing was measured.
    /// </summary>
    public static double? Of(IEnumerable<CaseResult> cases, IReadOnlyList<Observable> observables)
    {
        double sum = 0;
        int count = 0;
        foreach (CaseResult c in cases)
        {
            if (!c.Converged)
                return null;
            foreach (Observable observable in observables)
            {
                if (c[observable].ScaledError is not { } error)
                    continue;
                sum += Abs(error);
                count++;
            }
        }

        return count > 0 ? 100 * sum / count : null;
    }
}
