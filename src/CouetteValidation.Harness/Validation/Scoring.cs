namespace CouetteValidation.Harness;

internal static class Scoring
{
    /// <summary>
    /// 100 × the mean size of the scaled errors. Null if a case has no answer, or nothing was measured.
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
