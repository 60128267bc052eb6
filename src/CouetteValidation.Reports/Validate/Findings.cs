namespace CouetteValidation.Reports.Validate;

/// <summary>What an assessment shows, in plain sentences. Each is derived from the numbers, and left out if they do not support it.</summary>
internal static class Findings
{
    public static IEnumerable<string> Of(Assessment a) =>
        [.. OnFailures(a), .. OnBias(a), .. OnSigns(a), .. OnRegimes(a), .. OnUncertainty(a), .. OnProfiles(a)];

    public static IEnumerable<string> OnProfiles(Assessment a)
    {
        CaseResult[] cases = [.. a.Cases.Where(c => c.RelativeProfileRms is not null)];
        if (cases.MaxBy(c => c.RelativeProfileRms) is { } worst)
            yield return $"The RMS error of the velocity profile is {Fixed(100 * cases.Average(c => c.RelativeProfileRms), 1)} % of Umax on average, and at worst {Fixed(100 * worst.RelativeProfileRms, 1)} % (case {worst.Case.Id}).";
    }

    private static IEnumerable<string> OnFailures(Assessment a) =>
        a.Score is null ? [$"There is no score: {a.WhyNoScore}"] : [];

    private static IEnumerable<string> OnBias(Assessment a)
    {
        foreach (Observable q in (Observable[])[Observables.Uavg, Observables.Utau1])
        {
            double[] errors = [.. a.Cases.Where(c => !c[q].IsFree).Select(c => c[q].ScaledError).OfType<double>()];
            int high = errors.Count(error => error > 0);
            int most = Max(high, errors.Length - high);
            double[] side = [.. errors.Where(error => error > 0 == (most == high))];
            if (errors.Length >= 4 && most >= 0.75 * errors.Length)
                yield return Invariant(
                    $"{q.Symbol} is too {(most == high ? "high" : "low")} in {most} of the {errors.Length} cases that test it, there by {Fixed(100 * Abs(side.Average()), 1)} % on average."
                );
        }
    }

    private static IEnumerable<string> OnSigns(Assessment a)
    {
        CaseResult[] wrong = [.. a.Cases.Where(c => c.HasWrongSign)],
            jumping = [.. a.Cases.Where(c => c.Uncertainty?.SpansJump == true)];
        if (wrong.Length > 0)
        {
            int within = wrong.Count(c => c.Uncertainty?[Observables.Utau2]?.Verdict == ErrorVerdict.WithinUncertainty);
            yield return $"The stress at wall 2 has the wrong sign in {CaseResults.InWords(wrong)}."
                + (
                    within == wrong.Length
                        ? " The measured stress there is too uncertain for that to prove a model error."
                        : ""
                )
                + (
                    wrong.Any(c => c.Uncertainty?.BranchEnd is not null)
                        ? " The closure damps on that wall's own Uτ, so its Couette-type solution ends at a small positive stress ratio, and the answer jumps to a negative one."
                        : ""
                );
        }
        else if (a.Cases.Any(c => c.ComputedType is not null && c.Case.StressRatio is not null))
            yield return "The stress at wall 2 has the measured sign in every case that gives one.";
        if (jumping.Length > 0)
            yield return $"In {CaseResults.InWords(jumping)}, the end of the Couette-type solution lies within the uncertainty of the inputs. The error bars there are linear, and do not include the jump.";
    }

    private static IEnumerable<string> OnRegimes(Assessment a)
    {
        string[] scores =
        [
            .. from regime in Enum.GetValues<Regime>()
            let members = a.Cases.Where(c => Regimes.Of(c.Case) == regime).ToList()
            where Scoring.Of(members, Observables.Scored) is not null
            select $"{Fixed(Scoring.Of(members, Observables.Scored))} for {Regimes.Name(regime)} ({Wording.Count(members.Count, "case")})",
        ];
        if (scores.Length > 1)
            yield return $"By regime, the score is {Phrases.List(scores)}.";
    }

    private static string WhyUndetermined(Assessment a)
    {
        string unknownPart = a.Predictor is null
            ? "the numerical uncertainty of outside results is unknown unless they give it"
            : "a neighbouring solve failed";
        IEnumerable<string> reasons = a.Budgets()
            .Where(budget => budget?.Verdict == ErrorVerdict.Undetermined)
            .Select(budget => budget!.FailsAudit ? "their case fails the audit" : unknownPart);
        return string.Join(", or ", reasons.Distinct());
    }

    private static IEnumerable<string> OnUncertainty(Assessment a)
    {
        if (!a.Budgets().Any())
            yield break;
        int open = a.Count(ErrorVerdict.Undetermined);
        bool isAssumed = a.Cases.Any(c => c.Uncertainty?.IsAssumed == true);
        yield return Invariant(
            $"Of {a.Budgets().Count()} errors, {a.Count(ErrorVerdict.Resolved)} are resolved as the model's own and {a.Count(ErrorVerdict.WithinUncertainty)} lie within the validation uncertainty."
        )
            + (
                open > 0
                    ? Invariant(
                        $" {open} exceed what is known of it, but cannot be judged, because {WhyUndetermined(a)}."
                    )
                    : ""
            )
            + (isAssumed ? " Some of the uncertainties are assumed, not stated by the sources." : "");
    }
}
