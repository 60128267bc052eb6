using CouetteValidation.Harness.Files;

namespace CouetteValidation.Harness;

/// <summary>The closure that stands for a run's model, and how the two differ.</summary>
internal sealed record ClosureChoice(TurbulenceModel? Model, IReadOnlyList<string> Differences, string? WhyNone = null)
{
    /// <exception cref="InputException">The closure or a coefficient that was asked for is unknown.</exception>
    public static ClosureChoice For(OutsideRun run, AssessOptions options)
    {
        CodeModel? named = run.ModelName is { } name ? CodeModels.Find(name) : null;
        ClosureChoice choice = Asked(options) is { } asked
            ? asked.Beside(run, named, isBuiltIn: options.Model is null)
            : OfRun(run, named);
        if (choice.Model is { } model)
            return choice with { Model = options.Coefficients.ApplyTo(model) };
        if (options.Coefficients.InOrder().Length > 0)
            throw new InputException("Coefficients were given, but no closure. Name it with AssessOptions.Closure.");
        return choice;
    }

    private static ClosureChoice? Asked(AssessOptions options)
    {
        if (options.Model is { } own)
            return new ClosureChoice(own, []);
        string? ofFile = TurbulenceModel.BuiltInIds.FirstOrDefault(id => id == options.Coefficients.File?.Closure);
        if ((options.Closure ?? ofFile) is not { } name)
            return null;
        if (TurbulenceModel.BuiltInIds.Contains(name, StringComparer.OrdinalIgnoreCase))
            return new ClosureChoice(TurbulenceModel.BuiltIn(name), []);
        CodeModel known = CodeModels.Find(name)
            ?? throw Require.Unknown("closure", name, [.. TurbulenceModel.BuiltInIds, .. CodeModels.UsualNames]);
        return new ClosureChoice(known.ToModel(), known.Differences(name));
    }

    private static ClosureChoice OfRun(OutsideRun run, CodeModel? named)
    {
        const string Advice = "Name one with AssessOptions.Closure, to tell its error from that of the mesh and code.";
        if (run.ModelName is not { } name)
            return new ClosureChoice(Model: null, [], $"The run names no closure. {Advice}");
        if (named is null)
            return new ClosureChoice(
                Model: null,
                [],
                $"No built-in closure stands for {InputFile.Quote(name)}. {Advice}"
            );
        return new ClosureChoice(named.ToModel(), named.Differences(name)).WithSettingsOf(run, named);
    }

    /// <summary>A closure that was asked for still takes the run's coefficients, if it is the run's own.</summary>
    private ClosureChoice Beside(OutsideRun run, CodeModel? named, bool isBuiltIn)
    {
        if (named is null)
            return this;
        if (named.Id == Model!.Id && isBuiltIn)
            return OfRun(run, named);
        string difference = $"The run's model is {run.ModelName}, whose counterpart is {named.Id}, not {Model.Id}.";
        return this with { Differences = [.. Differences, difference] };
    }

    private ClosureChoice WithSettingsOf(OutsideRun run, CodeModel named)
    {
        var settings = new CodeSettings(named, run.ModelSettings);
        List<string> differences = [.. Differences];
        if (settings.Ignored.Count > 0)
            differences.Add(
                $"The run sets {Phrases.List(settings.Ignored)}, which {named.Id} does not have. "
                    + "What that changes counts as mesh and code."
            );
        TurbulenceModel model = Model!.With(settings.Coefficients);
        string[] changed = [.. model.Coefficients.Where(IsChanged).Select(c => Invariant($"{c.Name} = {c.Value}"))];
        if (changed.Length > 0)
            differences.Add($"The run's own coefficients are used: {Phrases.List(changed)}.");
        return new ClosureChoice(model, differences);

        // Dictionaries spell 5/9 and 2/3 to five or six digits.
        bool IsChanged(Coefficient c) => Abs(c.Value - Model.Coefficient(c.Name).Value) > 1e-4 * Abs(c.Value);
    }
}
