namespace CouetteValidation.Harness;

/// <summary>Says why a sensitivity is missing or rough.</summary>
internal static class SensitivityNotes
{
    public static IEnumerable<Diagnostic> Of(
        TurbulenceModel model,
        IReadOnlyList<CoefficientStep> steps,
        IReadOnlyList<CaseSensitivity> cases
    )
    {
        IEnumerable<CaseSensitivity> without = cases.Where(c => c is { Converged: true, WhyNone: not null });
        foreach (IGrouping<Phrase, CaseSensitivity> alike in without.GroupBy(c => c.WhyNonePhrase!))
            yield return In(alike, Codes.NoDerivative, $"there are no sensitivities, because {alike.Key}.");

        string[] moved = [.. steps.Where(step => step.CanMove).Select(step => step.Name)];
        foreach (var (names, alike) in Grouped(cases, moved, slopes => slopes is null))
            yield return In(
                alike,
                Codes.NoDerivative,
                $"there is no derivative with respect to {names}: on either side, the answer jumps or the solve fails."
            );
        foreach (var (names, alike) in Grouped(cases, moved, slopes => slopes?.IsOneSided == true))
            yield return In(
                alike,
                Codes.OneSidedDifference,
                $"the difference in {names} is one-sided, and so less accurate. "
                    + $"On the other side the answer jumps, or there is none."
            );

        string[] zero = [.. model.Coefficients.Where(c => c.Value == 0).Select(c => c.Name)];
        if (zero.Length > 0)
            yield return Codes.CoefficientNotMoved.With(
                $"There is no sensitivity to {Phrases.List(zero)}, because no relative change moves a value of zero. "
                    + $"{Member("ParameterSweep.Run")} can vary it."
            );
        string[] refused = [.. steps.Select(step => step.Name).Except([.. moved, .. zero])];
        if (refused.Length > 0)
            yield return Codes.CoefficientNotMoved.With(
                $"There is no sensitivity to {Phrases.List(refused)}, because {model.Id} refuses a change either way."
            );
    }

    private static Diagnostic In(IEnumerable<CaseSensitivity> cases, DiagnosticKind kind, Phrase what)
    {
        string[] ids = [.. cases.Select(c => c.Case.Id)];
        return kind.With($"In {Phrases.Cases(ids)}, {what}").About(ids);
    }

    /// <summary>The cases in which something holds for some coefficients, under the list of those.</summary>
    private static Dictionary<string, CaseSensitivity[]> Grouped(
        IEnumerable<CaseSensitivity> cases,
        string[] coefficients,
        Func<Slopes?, bool> holds
    )
    {
        string[] NamesIn(CaseSensitivity c) =>
            Array.FindAll(coefficients, name => holds(c.ByCoefficient.GetValueOrDefault(name)));

        return cases
            .Where(c => c.WhyNone is null && NamesIn(c).Length > 0)
            .GroupBy(c => Phrases.List(NamesIn(c)))
            .ToDictionary(alike => alike.Key, alike => alike.ToArray());
    }
}
