namespace CouetteValidation.Harness;

/// <summary>The reasons to doubt a fit that converged.</summary>
internal static class FitWarnings
{
    // In the prior's deviations.
    private const double FarFromPrior = 3;

    public static IEnumerable<Diagnostic> Of(
        IEnumerable<FittedCoefficient> coefficients,
        Assessment fitted,
        FitVerdict verdict
    )
    {
        foreach (FittedCoefficient coefficient in coefficients)
        {
            if (coefficient.IsAtBound)
            {
                Phrase range = $"{coefficient.Range.Lower:G4} to {coefficient.Range.Upper:G4}";
                yield return Codes.FitAtBound.With(
                    $"{coefficient.Name} has reached an end of its range, {range}, "
                        + $"so its standard error means little."
                );
            }

            if (Abs(coefficient.Departure) > FarFromPrior)
                yield return Codes.FitFarFromPrior.With(
                    $"{coefficient.Name} lies {Abs(coefficient.Departure):F1} standard deviations from its "
                        + $"prior's mean. "
                        + $"It may be making up for a fault of the closure, and harm other flows."
                );

            if (!coefficient.IsDetermined)
                yield return Codes.FitUndetermined.With(
                    $"The data cannot determine {coefficient.Name}: its value comes mostly from its prior."
                );
        }

        int hidden = fitted.Cases.Sum(c => c.HiddenPoints);
        if (hidden > 0)
            yield return Codes.FitHiddenPoints.With(
                $"The fit leaves out {Phrases.Count(hidden, "measured point")} inside the wall functions' cells."
            );
        if (!verdict.UseFitted)
            yield return Codes.FitNotAdvised.With(verdict.Phrase);
    }
}
