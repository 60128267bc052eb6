namespace CouetteValidation.Harness;

/// <summary>
/// What an assessment shows, in plain sentences. Each is derived from the numbers, and left out if they do not support
/// it.
/// </summary>
internal sealed class Findings(Assessment assessment)
{
    // An error is said to have one sign if this share of the cases have it, in at least so many flows.
    public const double BiasedShare = 0.75;
    private const int FewestForBias = 4;

    private IReadOnlyList<CaseResult> Cases => assessment.Cases;

    public List<Phrase> All() => [.. OnFailures(), .. new LandmarkFindings(assessment).All(), .. OnQuantities()];

    /// <summary>What the four quantities and the velocity profiles show.</summary>
    public List<Phrase> OnQuantities() =>
        [.. OnBias(), .. OnSigns(), .. OnJumps(), .. OnRegimes(), .. OnUncertainty(), .. OnProfiles()];

    public IEnumerable<Phrase> OnProfiles() => [.. OnProfileRms(), .. OnHiddenPoints()];

    public IEnumerable<Phrase> OnFailures()
    {
        if (assessment.JudgedScores.Contains(ScoreKind.Score) && assessment.WhyNoScore is { } reason)
            return [$"There is no score: {reason}", .. OnAnsweredCases()];
        return OnAnsweredCases();
    }

    public IEnumerable<Phrase> OnAnsweredCases()
    {
        if (assessment.Partial is not { } partial)
            yield break;
        List<Phrase> scores = [];
        foreach (ScoreKind kind in Scores.All)
        {
            if (partial.ScoreOf(kind) is { } score)
                scores.Add($"{kind.InWords()} {score:0.00}");
        }

        string cases = Phrases.Count(partial.Cases.Count, "case");
        if (scores.Count > 0)
            yield return $"On the other {cases} only: {Joined(", ", scores)}. "
                + $"That cannot be compared with a result on all {Cases.Count}.";
    }

    private IEnumerable<Phrase> OnProfileRms()
    {
        CaseResult[] profiled = [.. Cases.Where(c => c.RelativeProfileRms is not null)];
        if (profiled.MaxBy(c => c.RelativeProfileRms) is not { } worst)
            yield break;
        double? mean = profiled.Average(c => c.RelativeProfileRms);
        yield return $"The RMS error of the velocity profile is {100 * mean:0.0} % of {Symbols.Umax} on average, "
            + $"and at worst {100 * worst.RelativeProfileRms:0.0} % (case {worst.Case.Id}).";
    }

    private IEnumerable<string> OnHiddenPoints()
    {
        int hidden = Cases.Sum(c => c.HiddenPoints);
        if (hidden == 0)
            yield break;
        int measured = Cases.Sum(c => c.Case.Profile?.Points?.Y.Count ?? 0);
        yield return Invariant($"The walls' cells hide {hidden} of the {measured} measured points, which count in no ")
            + "error. The profile's error therefore cannot be compared with that of a closure without wall functions.";
    }

    private IEnumerable<Phrase> OnBias()
    {
        foreach (Observable observable in assessment.Observables.Where(observable => observable.ShowsBias))
        {
            List<CaseResult> tested = [.. Cases.Where(c => c[observable] is { IsFree: false, ScaledError: not null })];
            double[] errors = [.. tested.Select(c => c[observable].ScaledError!.Value)];
            int flows = SameFlow.Groups(tested.Select(c => c.Case)).Count;
            bool isHigh = 2 * errors.Count(error => error > 0) >= errors.Length;
            double[] side = Array.FindAll(errors, error => isHigh ? error > 0 : error <= 0);
            if (flows < FewestForBias || side.Length < BiasedShare * errors.Length)
                continue;
            string direction = isHigh ? "high" : "low";
            yield return $"{observable.Notation} is too {direction} in {side.Length} of the {errors.Length} cases "
                + $"that test it, and in those by {100 * Abs(side.Average()):0.0} % on average.";
        }
    }

    private IEnumerable<Phrase> OnSigns()
    {
        List<CaseResult> wrong = [.. Cases.Where(c => c.HasWrongSign)];
        if (wrong.Count == 0)
        {
            if (Cases.Any(c => c.ComputedType is not null && CaseGroup.Of(c.Case)?.Regime is not null))
                yield return "The stress at wall 2 has the measured sign in every case that gives one.";
            yield break;
        }

        Phrase finding = $"The stress at wall 2 has the wrong sign in {wrong.InWords()}.";
        if (wrong.TrueForAll(IsStressWithinUncertainty))
            finding += " The measured stress there is too uncertain for that to prove a model error.";
        if (wrong.Exists(c => c.Uncertainty?.BranchEnd is not null))
            finding +=
                $" The closure's damping uses that wall's own {Symbols.UTau}, so its stress ratio cannot pass smoothly through zero, "
                + $"and jumps from a small positive value to a negative one.";
        yield return finding;
    }

    private IEnumerable<string> OnJumps()
    {
        List<CaseResult> jumping = [.. Cases.Where(c => c.Uncertainty?.SpansJump == true)];
        if (jumping.Count > 0)
            yield return $"In {jumping.InWords()}, the stress ratio could jump to the other sign within the uncertainty "
                + "of the inputs. The error bars there do not include that jump.";
    }

    private IEnumerable<Phrase> OnRegimes()
    {
        List<Phrase> scores = RegimeScore
            .Of(Cases, ScoreKind.Score)
            .ConvertAll(each => Phrased($"{each.InWords} ({Phrases.Count(each.Cases, "case")})"));
        if (scores.Count > 1)
            yield return $"By regime, the score is {Phrases.List(scores)}.";
    }

    public IEnumerable<string> OnUncertainty()
    {
        List<UncertaintyBudget> tests = assessment.IndependentBudgets();
        if (tests.Count == 0)
            yield break;
        int resolved = tests.Count(test => test.Verdict == ErrorVerdict.Resolved);
        int within = tests.Count(test => test.Verdict == ErrorVerdict.WithinUncertainty);
        int open = tests.Count - resolved - within;
        string all = Phrases.Count(tests.Count, "independent test");
        string shows = resolved == 1 ? "shows" : "show";
        string lies = within == 1 ? "lies" : "lie";
        string finding =
            Invariant($"Of {all}, {resolved} {shows} a resolved error, which belongs to the model, ")
            + Invariant($"and {within} {lies} within the validation uncertainty.");
        if (open > 0)
            finding += Invariant(
                $" {open} exceed the known part of that uncertainty, but cannot be judged, because {WhyOpen(tests)}."
            );
        if (Cases.Any(c => c.Uncertainty?.IsAssumed == true))
            finding += " Some of the uncertainties are assumed, not stated by the sources.";
        yield return finding;
    }

    private string WhyOpen(List<UncertaintyBudget> tests)
    {
        string unknownPart = assessment.Predictor is null
            ? "the numerical uncertainty of outside results is unknown unless they give it"
            : "a neighbouring solve failed";
        IEnumerable<string> reasons = tests
            .Where(budget => budget.Verdict == ErrorVerdict.Undetermined)
            .Select(budget => budget.FailsAudit ? "their case fails the audit" : unknownPart);
        return string.Join(", or ", reasons.Distinct());
    }

    private bool IsStressWithinUncertainty(CaseResult c) =>
        assessment.Observables.Any(each =>
            each.Form.IsSigned && c[each].Uncertainty?.Verdict == ErrorVerdict.WithinUncertainty
        );
}
