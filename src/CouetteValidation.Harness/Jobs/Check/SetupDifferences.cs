namespace CouetteValidation.Harness;

/// <summary>How a run differs from the recorded one, as in "a-plus 26 → 27".</summary>
internal static class SetupDifferences
{
    private const string ClosureKey = "closure";
    private const string Automatic = "automatic";

    public static List<Phrase> Between(Baseline baseline, CheckedRun run, Tolerances tolerances)
    {
        OrderedDictionary<string, string> before = Settings(baseline.Setup);
        OrderedDictionary<string, string> after = Settings(run.Setup);
        foreach (string key in StoredAlike(baseline, run.Stored))
            before[key] = after[key];
        List<Phrase> differences = [.. Changes.Between(before, after)];

        // Another closure has other coefficients, which is no news.
        string unset = run.Setup.Program is null ? Changes.None : Changes.Default;
        if (before[ClosureKey] == after[ClosureKey])
            differences.AddRange(Changes.Between(baseline.Coefficients, run.Coefficients, unset));

        differences.AddRange(OfTolerances(baseline, tolerances));

        // A second baseline's own tolerances are never applied, so that it cannot widen the check that judges it.
        if (run.Stored is { } stored)
            differences.AddRange(
                OfTolerances(baseline, stored.Tolerances).Select(change => Phrased($"stored {change}"))
            );
        return differences;
    }

    /// <summary>A file of another name is another closure, which <see cref="Between"/> reports.</summary>
    public static IEnumerable<string> OfClosureFile(Baseline baseline, RunSetup setup, string? hash)
    {
        if (baseline.ClosureHash is not { } recorded || hash is null || hash == recorded)
            return [];
        if (setup.Command is { Name: { } name })
            return name == baseline.Setup.Command?.Name ? [$"a file of the program {name} has changed"] : [];
        if (!ClosureCode.AreSame(baseline.Setup.Closure, setup.Closure))
            return [];
        return [$"the closure's {(setup.Code!.IsOneFile ? "file" : "source in")} {setup.Code.Name} has changed"];
    }

    /// <summary>
    /// A copy of a baseline in another folder names the same files, though its paths now lead elsewhere.
    /// </summary>
    private static IEnumerable<string> StoredAlike(Baseline baseline, Baseline? other)
    {
        if (baseline.Path is null || other?.Path is null)
            return [];
        OrderedDictionary<string, string> before = Settings(baseline.Setup, BaselineFile.FolderOf(baseline.Path));
        OrderedDictionary<string, string> after = Settings(other.Setup, BaselineFile.FolderOf(other.Path));
        return before.Intersect(after).Select(setting => setting.Key);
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
    private static OrderedDictionary<string, string> Settings(RunSetup setup, string folder = ".")
    {
        string Plain(string path) => Path.TrimEndingDirectorySeparator(Path.GetRelativePath(folder, path));

        string closure = setup.Code?.WithPaths(Plain).ToString() ?? setup.Closure ?? TurbulenceModel.DefaultId;
        string[] suite = setup.SuiteInUse is { } inUse ? [Names.Of(inUse)] : [];
        var settings = new OrderedDictionary<string, string>
        {
            [ClosureKey] = setup.IsOutside ? Changes.None : closure,
            ["results"] = setup.Results is null ? Changes.None : Plain(setup.Results),
            ["program"] = setup.Program?.Trim() ?? Changes.None,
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
}
