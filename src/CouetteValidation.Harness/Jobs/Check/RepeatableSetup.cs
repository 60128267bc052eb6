namespace CouetteValidation.Harness;

/// <summary>Makes the set-up that a baseline records.</summary>
internal static class RepeatableSetup
{
    /// <summary>The set-up of a run that a caller of the library put together.</summary>
    public static RunSetup Of(Contender contender, IReadOnlyList<ReferenceCase> cases)
    {
        SolverOptions? solver = contender.Predictor?.Options;
        StoredResults? stored = contender.Source.Stored;
        ProgramCall? call = contender.Source.Call;
        CaseOrigin origin = OriginOf(cases);
        var setup = new RunSetup
        {
            Closure = stored is null && call is null ? ClosureName(contender) : null,
            Heating = origin.Heating,
            Results = stored?.Path,
            Program = call?.Command.Text,
            Reading = stored?.Reading ?? call?.Options.Reading ?? new ProfileOptions(),
            Only = origin.Only,
            Points = solver?.Points,
            Stretching = solver?.Stretching,
            Cells = solver?.Cells,
            Extrapolate = solver?.Extrapolate,
            Drive = contender.Driving,
            Method = solver?.Method,
            MaxIterations = solver?.MaxIterations,
        };
        return StandingAlone(setup.WithCases(origin.Suite, origin.Files), contender);
    }

    /// <summary>The set-up with the model's own coefficients written into it, so that it needs no other file.</summary>
    public static RunSetup StandingAlone(RunSetup setup, Contender contender)
    {
        if (contender.Source.Call is not null)
            return setup with { Coefficients = new CoefficientChanges { Values = contender.Coefficients } };
        if (contender.Model is not { } model)
            return setup;

        Dictionary<string, double> given = model
            .Coefficients.Where(c => c.Value != c.Published || setup.Coefficients.Names(c.Name))
            .ToDictionary(c => c.Name, c => c.Value);
        return setup with
        {
            Closure = setup.ClosureFile ?? ClosureName(contender),
            Coefficients = new CoefficientChanges { Values = given },
        };
    }

    /// <summary>
    /// The set-up with the heat closure and the scaling that were in use. A default is written out, and what had no
    /// effect is left out.
    /// </summary>
    public static RunSetup WithHeatModel(RunSetup setup, Contender contender, IEnumerable<ReferenceCase> cases)
    {
        if (contender.Model is not { Heat: { } heat } model)
            return setup with { HeatClosure = null, Scaling = null };
        bool hasVariableProperties = cases.Any(c => c.Conditions.VariableProperties is not null);
        return setup with
        {
            HeatClosure = setup.HeatCode is null ? NameOf(heat) : setup.HeatClosure,
            HeatCoefficientNames = [.. heat.Coefficients.Select(c => c.Name)],
            Scaling = hasVariableProperties ? model.Scaling : null,
        };
    }

    /// <inheritdoc cref="ClosureName"/>
    private static string NameOf(HeatModel heat)
    {
        bool takesBuiltInId = HeatModel.BuiltInIds.Contains(heat.Id, StringComparer.OrdinalIgnoreCase);
        return takesBuiltInId && heat != HeatModel.BuiltIn(heat.Id) ? $"own-{heat.Id}" : heat.Id;
    }

    /// <summary>A program's own model never takes a built-in id, or the built-in one would run in its place.</summary>
    private static string ClosureName(Contender contender)
    {
        string name = contender.Model?.Id ?? contender.Name;
        if (!TurbulenceModel.BuiltInIds.Contains(name))
            return name;
        bool isBuiltIn = contender.Model?.Closure.GetType() == TurbulenceModel.BuiltIn(name).Closure.GetType();
        return isBuiltIn ? name : $"own-{name}";
    }

    /// <summary>Built-in cases are recognised in any list. Others that a program made have no origin.</summary>
    private static CaseOrigin OriginOf(IReadOnlyList<ReferenceCase> cases)
    {
        if (cases is CaseSet set)
            return set.Origin;
        foreach (Suite suite in Enum.GetValues<Suite>())
        {
            var builtIn = CaseSet.BuiltIn(suite);
            if (cases.SequenceEqual(builtIn))
                return builtIn.Origin;
            if (cases.Count > 0 && cases.All(builtIn.Contains))
                return builtIn.Origin with { Only = CaseSelection.ListOf(cases) };
        }

        return new CaseOrigin(Suite: null, Files: [], Only: null);
    }
}
