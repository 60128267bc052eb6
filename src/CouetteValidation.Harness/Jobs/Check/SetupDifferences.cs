namespace CouetteValidation.Harness;

/// <summary>How a run differs from the recorded one, as in "a-plus 26 → 27".</summary>
internal static class SetupDifferences
{
    private const string ClosureKey = "closure";
    private const string Automatic = "automatic";

    public static List<Phrase> Between(Baseline baseline, RunSetup setup, Contender contender, Tolerances tolerances)
    {
        OrderedDictionary<string, string> before = Settings(baseline.Setup);
        OrderedDictionary<string, string> after = Settings(setup);
        List<Phrase> differences = [.. Changes.Between(before, after)];

        // Another closure has other coefficients, which is no news.
        if (before[ClosureKey] == after[ClosureKey])
            differences.AddRange(Changes.Between(baseline.Coefficients, Baseline.CoefficientsOf(contender)));

        differences.AddRange(OfTolerances(baseline, tolerances));
        return differences;
    }

    /// <summary>A file of another name is another closure, which <see cref="Between"/> reports.</summary>
    public static IEnumerable<string> OfClosureFile(Baseline baseline, RunSetup setup, string? hash)
    {
        if (baseline.ClosureHash is not { } recorded || hash is null || hash == recorded)
            return [];
        if (!baseline.Setup.HasClosure(setup.Closure!))
            return [];
        return [$"the closure's {(setup.Code!.IsOneFile ? "file" : "source in")} {setup.Code.Name} has changed"];
    }

    /// <summary>A group whose members all changed alike is named once.</summary>
    private static IEnumerable<Phrase> OfTolerances(Baseline baseline, Tolerances tolerances)
    {
        bool HasChanged(string key) => baseline.Tolerances.Of(key) != tolerances.Of(key);
        Phrase Shift(string key) => $"{Text(baseline.Tolerances.Of(key))} → {Text(tolerances.Of(key))}";

        foreach (IGrouping<string, string> group in baseline.ToleranceKeys.GroupBy(Tolerances.GroupOf))
        {
            List<string> changed = [.. group.Where(HasChanged)];
            if (changed.Count > 1 && group.All(key => Shift(key) == Shift(changed[0])))
            {
                yield return $"{group.Key} tolerance {Shift(changed[0])}";
                continue;
            }

            foreach (string key in changed)
                yield return $"{key} tolerance {Shift(key)}";
        }
    }

    /// <summary>Each setting but the coefficients, as text, with its default spelled out.</summary>
    private static OrderedDictionary<string, string> Settings(RunSetup setup)
    {
        string closure = setup.Code?.WithPaths(Plain).ToString() ?? setup.Closure ?? TurbulenceModel.DefaultId;
        string[] suite = setup.SuiteInUse is { } inUse ? [Names.Of(inUse)] : [];
        var settings = new OrderedDictionary<string, string>
        {
            [ClosureKey] = setup.Results is null ? closure : Changes.None,
            ["results"] = setup.Results is null ? Changes.None : Plain(setup.Results),
            ["cases"] = Phrases.List([.. suite, .. setup.CaseFiles.Select(Plain)]),
            ["only"] = setup.Only ?? "all",
            ["points"] = Text(setup.Points) ?? Automatic,
            ["stretching"] = Text(setup.Stretching) ?? Automatic,
            ["cells"] = Text(setup.Cells) ?? Automatic,
            ["extrapolate"] = setup.Extrapolate == true ? "yes" : "no",
            ["drive"] = Names.Of(setup.Drive ?? Driving.Pressure),
            ["method"] = Names.Of(setup.Method ?? SolverMethod.Newton),
            ["max-iterations"] = Text(setup.MaxIterations) ?? Automatic,
        };
        foreach (KeyValuePair<string, string?> option in setup.Reading.Spelled())
            settings.Add(option.Key, option.Value ?? Automatic);
        return settings;
    }

    private static string? Text(double? number) => number is null ? null : Invariant($"{number}");

    private static Phrase Text(Tolerance tolerance) => $"{tolerance.Relative},{tolerance.Absolute}";

    private static string Plain(string path) => Path.TrimEndingDirectorySeparator(Path.GetRelativePath(".", path));
}
