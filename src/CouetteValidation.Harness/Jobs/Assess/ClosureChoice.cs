namespace CouetteValidation.Harness;

/// <summary>The closure that stands for a run's model, and how the two differ.</summary>
internal sealed record ClosureChoice(TurbulenceModel? Model, IReadOnlyList<Phrase> Differences, Phrase? WhyNone = null)
{
    // OpenFOAM's wall functions have a Cμ of their own, which does not follow the model's.
    private const double CMuOfWallLaw = 0.09;

    /// <summary>The user's choice of cells, for a closure with wall functions.</summary>
    public SolverOptions Solver { get; private init; } = new();

    /// <summary>What the run's model has and this closure lacks, each as in "other wall functions".</summary>
    public IReadOnlyList<string> Lacks { get; private init; } = [];

    /// <exception cref="InputException">The closure or a coefficient that was asked for is unknown.</exception>
    public static ClosureChoice For(OutsideRun run, AssessOptions options)
    {
        CodeModel? named = run.ModelName is { } name ? CodeModels.Find(name) : null;
        ClosureChoice choice = Asked(options) is { } asked
            ? asked.Beside(run, named, isBuiltIn: options.Model is null)
            : OfRun(run, named);
        if (options.Cells is not null && choice.Model is not { HasWallFunctions: true })
            throw new InputException(
                $"{Member("AssessOptions.Cells")} is for a closure with wall functions. "
                    + $"Leave it out, or name one with {Member("AssessOptions.Closure")}."
            );
        if (choice.Model is { HasWallFunctions: true })
            choice = choice.WithWallLawOf(run, options.Cells);
        choice = choice.WithHeatOf(run.Flow.Heating, options);
        if (choice.Model is { } model)
            return choice.WithCoefficientsOf(options.Coefficients.ApplyTo(model), isRunsOwn: named?.Id == model.Id);
        if (options.Coefficients.InOrder().Length > 0)
            throw new InputException(
                $"Coefficients were given, but no closure. Name it with {Member("AssessOptions.Closure")}."
            );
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
        if (CodeModels.WhyNoCounterpart(name) is { } why)
            throw new InputException(
                $"{why} Name the closure to compare the run with in {Member("AssessOptions.Closure")}."
            );
        CodeModel known = CodeModels.Find(name)
            ?? throw Require.Unknown("closure", name, [.. TurbulenceModel.BuiltInIds, .. CodeModels.UsualNames]);
        return Of(known, name);
    }

    private static ClosureChoice Of(CodeModel model, string name) =>
        new(model.ToModel(), model.Differences(name)) { Lacks = model.HasOtherTerms ? [$"the terms of {name}"] : [] };

    // Dictionaries spell 5/9 and 2/3 to five or six digits.
    private static IEnumerable<Coefficient> Changed(TurbulenceModel model, TurbulenceModel from) =>
        model.Coefficients.Where(c => Abs(c.Value - from.Coefficient(c.Name).Value) > 1e-4 * Abs(c.Value));

    private static Phrase Listed(IEnumerable<Coefficient> coefficients) =>
        Phrases.List([.. coefficients.Select(c => Phrased($"{c.Name} = {c.Value}"))]);

    private static ClosureChoice OfRun(OutsideRun run, CodeModel? named)
    {
        Phrase Advice =
            $"Name one with {Member("AssessOptions.Closure")}, to separate its error from that of the mesh and code.";
        if (run.ModelName is not { } name)
            return new ClosureChoice(Model: null, [], $"The run names no closure. {Advice}");
        if (named is null)
        {
            string why = CodeModels.WhyNoCounterpart(name)
                ?? $"No built-in closure corresponds to {InputFile.Quote(name)}.";
            return new ClosureChoice(Model: null, [], $"{why} {Advice}");
        }

        return Of(named, name).WithSettingsOf(run, named);
    }

    /// <summary>A closure that was asked for still takes the run's coefficients, if it is the run's own.</summary>
    private ClosureChoice Beside(OutsideRun run, CodeModel? named, bool isBuiltIn)
    {
        if (run.ModelName is { } name && CodeModels.WhyNoCounterpart(name) is { } why)
            return Lacking($"the model {name}", why);
        if (named is null)
            return this;
        if (named.Id == Model!.Id && isBuiltIn)
            return OfRun(run, named);
        string difference = $"The run's model is {run.ModelName}, whose counterpart is {named.Id}, not {Model.Id}.";
        return Lacking($"the model {run.ModelName}", difference);
    }

    private ClosureChoice WithHeatOf(Heating? heating, AssessOptions options)
    {
        if (options.Scaling is not null && heating is not { HasVariableProperties: true })
            throw new InputException(
                $"{Member("AssessOptions.Scaling")} is for a run with variable properties. Leave it out."
            );
        if (options.HeatModel is not null && heating is null)
            throw new InputException(
                $"{Member("AssessOptions.HeatModel")} is for a run with heat transfer. "
                    + $"Give {Member("Heating.Prandtl")}, or leave it out."
            );
        Phrase given = options.HeatModel is null ? Member("AssessOptions.Scaling") : Member("AssessOptions.HeatModel");
        if (Model is null && (options.HeatModel is not null || options.Scaling is not null))
            throw new InputException($"{given} goes with a closure. Name it with {Member("AssessOptions.Closure")}.");
        if (Model is null || heating is null)
            return this;

        TurbulenceModel scaled = Model.WithScaling(options.Scaling ?? Model.Scaling);
        ClosureChoice paired = this with { Model = scaled.WithHeat(options.HeatModel).For(heating) };
        if (options.HeatModel is not null || Model.Heat is not null || CodeModels.IsLaminar(Model.Id))
            return paired;
        return paired.Noting(
            $"The heat closure is the default, {paired.Model!.Heat!.Id}. "
                + $"If the run has another, name it with {Member("AssessOptions.HeatModel")}."
        );
    }

    private ClosureChoice Noting(Phrase difference) => this with { Differences = [.. Differences, difference] };

    private ClosureChoice Lacking(string what, Phrase difference) =>
        Noting(difference) with
        {
            Lacks = [.. Lacks, what],
        };

    /// <summary>The user's coefficients are used, also where the run's files show that it had others.</summary>
    private ClosureChoice WithCoefficientsOf(TurbulenceModel asked, bool isRunsOwn)
    {
        ClosureChoice changed = this with { Model = asked };
        Coefficient[] ofRun = [.. Changed(Model!, from: asked)];
        if (!isRunsOwn || ofRun.Length == 0)
            return changed;
        Phrase difference =
            $"According to its files, the run has {Listed(ofRun)}, and the closure is solved with "
            + $"{Listed(Changed(asked, Model!))}.";
        return changed.Lacking("other coefficients", difference);
    }

    private ClosureChoice WithWallLawOf(OutsideRun run, int? cells)
    {
        ClosureChoice onCells = this with { Solver = new SolverOptions { Cells = cells } };
        if (run.WallLaw is not { } law)
            return onCells.Noting(
                $"{Model!.Id} has OpenFOAM's standard wall functions. "
                    + "If the run treats its walls otherwise, the effect is counted in the error of the mesh and code."
            );

        ClosureChoice withLaw = onCells.WithWallConstant("kappa", law.Kappa).WithWallConstant("e", law.E);
        TurbulenceModel model = withLaw.Model!;
        List<Phrase> unusual = [.. law.Unusual];
        double cMu = law.CMu ?? CMuOfWallLaw;
        if (cMu != model.Coefficient("c-mu").Value)
            unusual.Add($"a Cmu of {cMu} that is not the model's");
        if (unusual.Count == 0)
            return withLaw;
        return withLaw.Lacking(
            "other wall functions",
            $"The run's wall functions differ from those of {model.Id}: they have {Phrases.List(unusual)}. "
                + $"The effect of that is counted in the error of the mesh and code."
        );
    }

    private ClosureChoice WithWallConstant(string name, double? value)
    {
        if (value is not { } own || own == Model!.Coefficient(name).Value)
            return this;
        ClosureChoice changed = this with { Model = Model.With(name, own) };
        return changed.Noting($"The run's own wall law is used: {name} = {own}.");
    }

    private ClosureChoice WithSettingsOf(OutsideRun run, CodeModel named)
    {
        var settings = new CodeSettings(named, run.ModelSettings);
        ClosureChoice choice = this with { Model = Model!.With(settings.Coefficients) };
        if (settings.Ignored.Count > 0)
            choice = choice.Lacking(
                $"the setting {Phrases.List(settings.Ignored)}",
                $"The run sets {Phrases.List(settings.Ignored)}, which {named.Id} does not have. "
                    + "The effect of that is counted in the error of the mesh and code."
            );
        Coefficient[] own = [.. Changed(choice.Model!, from: Model)];
        return own.Length == 0 ? choice : choice.Noting($"The run's own coefficients are used: {Listed(own)}.");
    }
}
