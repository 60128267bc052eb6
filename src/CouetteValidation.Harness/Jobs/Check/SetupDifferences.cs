namespace CouetteValidation.Harness;

/// <summary>How a run differs from the recorded one, as in "a-plus 26 → 27".</summary>
internal static class SetupDifferences
{
    private const string ClosureKey = "closure";
    private const string HeatClosureKey = "heat-closure";
    private const string Automatic = "automatic";

    public static List<Phrase> Between(Baseline baseline, CheckedRun run, Tolerances tolerances)
    {
        OrderedDictionary<string, string> before = Settings(baseline.Setup);
        OrderedDictionary<string, string> after = Settings(run.Setup);
        foreach (string key in StoredAlike(baseline, run.Stored))
            before[key] = after[key];
        List<Phrase> differences = [.. Changes.Between(before, after)];

        // Another closure has other coefficients, which is no news.
        OrderedDictionary<string, double> Comparable(OrderedDictionary<string, double> coefficients, RunSetup setup)
        {
            string OwnerOf(string name) => setup.HeatCoefficientNames.Contains(name) ? HeatClosureKey : ClosureKey;
            return new(coefficients.Where(c => before[OwnerOf(c.Key)] == after[OwnerOf(c.Key)]));
        }

        string unset = run.Setup.Program is null ? Changes.None : Changes.Default;
        OrderedDictionary<string, double> recorded = Comparable(baseline.Coefficients, baseline.Setup);
        differences.AddRange(Changes.Between(recorded, Comparable(run.Coefficients, run.Setup), unset));

        differences.AddRange(OfTolerances(baseline, tolerances));

        // A second baseline's own tolerances are never applied, so that it cannot widen the check that judges it.
        if (run.Stored is { } stored)
            differences.AddRange(
                OfTolerances(baseline, stored.Tolerances).Select(change => Phrased($"stored {change}"))
            );
        return differences;
    }

    /// <summary>A file of another name is another closure, which <see cref="Between"/> reports.</summary>
    public static IEnumerable<string> OfCode(Baseline baseline, CheckedRun run)
    {
        static bool Differ(string? before, string? after) => before is not null && after is not null && before != after;
        static string Edited(string noun, ClosureCode code) =>
            $"the {noun}'s {(code.IsOneFile ? "file" : "source in")} {code.Name} has changed";

        RunSetup recorded = baseline.Setup;
        RunSetup now = run.Setup;
        if (Differ(baseline.Hashes.Closure, run.Hashes.Closure))
        {
            if (now.Command is { Name: { } name } && name == recorded.Command?.Name)
                yield return $"a file of the program {name} has changed";
            else if (now.Code is { } code && ClosureCode.AreSame(recorded.Closure, now.Closure))
                yield return Edited("closure", code);
        }

        bool isHeatEdited = Differ(baseline.Hashes.HeatClosure, run.Hashes.HeatClosure);
        if (isHeatEdited && now.HeatCode is { } heat && ClosureCode.AreSame(recorded.HeatClosure, now.HeatClosure))
            yield return Edited("heat closure", heat);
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

        string closure = ClosureCode.WithPaths(setup.Closure, Plain) ?? TurbulenceModel.DefaultId;
        string[] suite = setup.SuiteInUse is { } inUse ? [Names.Of(inUse)] : [];
        var settings = new OrderedDictionary<string, string>
        {
            [ClosureKey] = setup.IsOutside ? Changes.None : closure,
            [HeatClosureKey] = ClosureCode.WithPaths(setup.HeatClosure, Plain) ?? Changes.None,
            ["scaling"] = setup.Scaling is { } scaling ? Names.Of(scaling) : Changes.None,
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
        ConditionValues heating = ConditionValues.None.With(setup.Heating);
        foreach (Condition each in Condition.OfHeat)
            settings.Add(each.Option, each.NameOf(heating[each]) ?? Text(heating[each]) ?? Changes.None);
        foreach (KeyValuePair<string, string?> option in setup.Reading.Spelled())
            settings.Add(option.Key, option.Value ?? Automatic);
        return settings;
    }

    private static string? Text(double? number) => number is null ? null : Invariant($"{number}");

    private static Phrase Text(Tolerance tolerance) => $"{tolerance.Relative},{tolerance.Absolute}";
}
