namespace CouetteValidation.Harness;

/// <summary>
/// Names the sets of one run, and gives each of their cases an id of its own. Built-in cases keep theirs. A file that
/// shares any id with another set has its name put before all its ids, so that they stay alike and the order of the
/// sets decides nothing.
/// </summary>
internal sealed class SetCombination
{
    private const string OtherSuites = "other-suites";

    private readonly Suite? suite;
    private readonly Dictionary<string, string> nameByFile = [];
    private readonly HashSet<string> renamedFiles;

    /// <summary>Each of the <paramref name="members"/> has its file, and no name yet.</summary>
    /// <exception cref="InputException">The sets cannot be told apart.</exception>
    public SetCombination(CaseOrigin origin, IReadOnlyList<SetMember> members)
    {
        suite = origin.Suite;
        foreach (string file in origin.Files)
            AddName(file, origin.Files);

        IEnumerable<SetMember> sharing = members
            .GroupBy(member => member.Case.Id, StringComparer.OrdinalIgnoreCase)
            .Where(group => group.Count() > 1)
            .SelectMany(group => group);
        renamedFiles = [.. sharing.Select(member => member.File).OfType<string>()];
        Whole = [.. members.Select(Placed)];
        RefuseSharedIds();
    }

    public IReadOnlyList<ReferenceCase> Whole { get; }

    /// <summary>One for each set among these cases whose ids were changed.</summary>
    public static IEnumerable<Diagnostic> Warnings(IEnumerable<ReferenceCase> whole)
    {
        foreach (ReferenceCase c in whole.Where(c => c.IsRenamed).DistinctBy(c => c.Set!.Name))
        {
            yield return Codes.SharedIds.With(
                $"{c.Set!.File} shares ids with another set, so its cases are named {c.Id} and so on. "
                    + "Use those names to choose them, and in results and the names of profile files."
            );
        }
    }

    /// <summary>A case from outside the suite is set apart, since it may be only a part of its own.</summary>
    public static ReferenceCase InSuite(ReferenceCase c, Suite suite)
    {
        string? name = PartsOf(suite)
            .Where(part => ReferenceCases.Of(part).Any(known => known.Id == c.Id))
            .Select(part => Names.Of(part))
            .FirstOrDefault();
        return c with { Set = new SetMembership(name ?? OtherSuites, File: null, c.Id) };
    }

    public ReferenceCase Placed(SetMember member)
    {
        ReferenceCase c = member.Case;
        if (member.File is not { } file)
            return InSuite(c, suite!.Value);
        var set = new SetMembership(nameByFile[file], file, c.Id);
        return c with { Id = renamedFiles.Contains(file) ? set.FullId : c.Id, Set = set };
    }

    private static Suite[] PartsOf(Suite suite) => suite == Suite.All ? [Suite.Experiments, Suite.Dns] : [suite];

    private static string Stem(string file) => Path.GetFileNameWithoutExtension(file);

    private static bool AreAlike(string first, string second) =>
        first.Equals(second, StringComparison.OrdinalIgnoreCase);

    /// <summary>From the folder that the namesakes share, so that the name is the same in any checkout.</summary>
    private static string WithFolders(string file, IEnumerable<string> namesakes)
    {
        static string[] FoldersOf(string path) => Path.GetFullPath(path).Split(Path.DirectorySeparatorChar)[..^1];

        string[] own = FoldersOf(file);
        int CountShared(string other) =>
            own.Zip(FoldersOf(other), string.Equals).TakeWhile(isShared => isShared).Count();
        return string.Join('-', [.. own.Skip(namesakes.Min(CountShared)), Stem(file)]);
    }

    private void AddName(string file, IReadOnlyList<string> files)
    {
        if (nameByFile.Keys.Any(earlier => RealPath.AreSame(earlier, file)))
            throw new InputException($"The cases of {file} are given twice. Give each file once.");

        // A comma would split the name in a list of ids.
        string name = WithFolders(file, files.Where(other => AreAlike(Stem(other), Stem(file)))).Replace(',', '-');
        string[] builtIn = suite is { } asked ? [OtherSuites, .. PartsOf(asked).Select(part => Names.Of(part))] : [];
        if (builtIn.Contains(name, StringComparer.OrdinalIgnoreCase))
            name = $"own-{name}";
        if (nameByFile.FirstOrDefault(each => AreAlike(each.Value, name)).Key is { } namesake)
            throw new InputException($"{namesake} and {file} would both be the set {name}. Rename one of the files.");
        nameByFile.Add(file, name);
    }

    /// <summary>A set's name and an id may together spell another set's id, as in channel-395.</summary>
    private void RefuseSharedIds()
    {
        Dictionary<string, ReferenceCase> byId = new(StringComparer.OrdinalIgnoreCase);
        foreach (ReferenceCase c in Whole)
        {
            if (byId.TryAdd(c.Id, c))
                continue;
            SetMembership renamed = c.IsRenamed ? c.Set! : byId[c.Id].Set!;
            throw new InputException(
                $"{renamed.File} shares ids with another set, and its case {renamed.OwnId} cannot be named "
                    + $"{renamed.FullId}, because that id is taken too. Rename the file."
            );
        }
    }
}

/// <summary>A case as its own set has it, and that set's file. A built-in case has none.</summary>
internal sealed record SetMember(ReferenceCase Case, string? File);
