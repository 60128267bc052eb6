namespace CouetteValidation.Harness;

/// <summary>The reasons to doubt a fit that converged.</summary>
internal static class FitWarnings
{
    // In the prior's deviations.
    private const double FarFromPrior = 3;

    public static IEnumerable<string> OfCoefficients(IEnumerable<FittedCoefficient> coefficients)
    {
        foreach (FittedCoefficient coefficient in coefficients)
        {
            if (coefficient.IsAtBound)
            {
                string range = Invariant($"{coefficient.Range.Lower:G4} to {coefficient.Range.Upper:G4}");
                yield return $"{coefficient.Name} has reached an end of its range, {range}, "
                    + "so its standard error means little.";
            }

            if (Abs(coefficient.Departure) > FarFromPrior)
                yield return Invariant(
                    $"{coefficient.Name} lies {Abs(coefficient.Departure):F1} deviations from its prior. "
                ) + "It may be making up for a fault of the closure, and harm other flows.";

            if (!coefficient.IsDetermined)
                yield return $"The data cannot determine {coefficient.Name}: its value is mostly its prior's.";
        }
    }

    /// <summary>A gain is believed if at least half of it is left in the cases that a fit did not see.</summary>
    public static IEnumerable<string> OfGain(Assessment given, Assessment fitted, FoldedFits fits, ScoreKind kind)
    {
        double? before = given.ScoreOf(kind);
        double? after = fitted.ScoreOf(kind);
        double? crossValidated = fits.CrossValidated(kind);
        string score = kind == ScoreKind.Score ? "the score" : $"the score of the {LandmarkGuide.InWords(kind)}";
        if (after >= before)
            yield return $"The fit does not lower {score}. "
                + "It minimises weighted squares, and the score is a plain mean.";
        else if (fits.Folds.Count == 0)
            yield return "One case cannot be cross-validated, so nothing shows that the gain carries over.";
        else if (crossValidated is null)
            yield return "A case that was left out of a fit did not converge with its coefficients, "
                + "so the gain may not carry over.";
        else if (before - crossValidated < (before - after) / 2)
            yield return "The gain does not carry over: "
                + Invariant($"cases left out of the fit score {crossValidated:0.00}, against {before:0.00} before it.");
    }

    /// <summary>A fit to landmarks may pay for their gain with the score that every other report leads with.</summary>
    public static IEnumerable<string> OfCost(Assessment given, Assessment fitted, ScoreKind judgedBy)
    {
        if (judgedBy != ScoreKind.Score && fitted.Score > given.Score + ScoreLead.Smallest)
            yield return Invariant(
                $"The score of the four quantities gets worse, from {given.Score:0.00} to {fitted.Score:0.00}. "
            ) + "To fit those alone, choose velocity and friction in CalibrationOptions.Kinds.";
    }

    public static IEnumerable<string> OfHiddenPoints(Assessment fitted)
    {
        int hidden = fitted.Cases.Sum(c => c.HiddenPoints);
        if (hidden > 0)
            yield return $"The fit leaves out {Phrases.Count(hidden, "measured point")} inside the walls' cells.";
    }

    public static IEnumerable<string> OfHeldOut(IEnumerable<HeldOutSuite> suites)
    {
        foreach (HeldOutSuite suite in suites)
        {
            if (suite.ScoreBefore is null || suite.ScoreAfter <= suite.ScoreBefore)
                continue;
            string evidence = suite.ScoreAfter is null
                ? "a case there no longer converges."
                : Invariant($"its score goes from {suite.ScoreBefore:0.00} to {suite.ScoreAfter:0.00}.");
            yield return $"The gain does not carry over to the {suite.Name} suite: {evidence}";
        }
    }
}
