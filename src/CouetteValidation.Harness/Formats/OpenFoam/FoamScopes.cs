namespace CouetteValidation.Harness.Formats.OpenFoam;

/// <summary>The dictionaries that are open while a file is read, in which a $name is looked up.</summary>
internal sealed class FoamScopes(FoamDictionary root)
{
    private readonly List<FoamDictionary> open = [root];

    public FoamDictionary Current => open[^1];

    public void Enter(FoamDictionary dictionary) => open.Add(dictionary);

    public void Leave() => open.RemoveAt(open.Count - 1);

    /// <summary>
    /// Finds a, a/b or a.b from here outwards; :a, !a or /a from the top; and ../a or ..a from the level above.
    /// </summary>
    public FoamEntry? Find(string name)
    {
        if (name is [':' or '!' or '/', ..])
            return Within(root, name[1..]);
        string rest = name.TrimStart('.', '/');
        string prefix = name[..^rest.Length];
        if (prefix.Length == 0)
            return Enumerable.Reverse(open).Select(scope => Within(scope, name)).FirstOrDefault(found => found != null);
        int levelsUp = prefix.Contains('/', StringComparison.Ordinal) ? prefix.AsSpan().Count("..") : prefix.Length - 1;
        return levelsUp < open.Count ? Within(open[^(levelsUp + 1)], rest) : null;
    }

    private static FoamEntry? Within(FoamDictionary scope, string path)
    {
        if (scope.Exactly(path) is { } whole)
            return whole;
        string[] steps = path.Split('.', '/');
        FoamDictionary? inner = scope;
        foreach (string step in steps[..^1])
            inner = inner?.Section(step);
        return inner?[steps[^1]];
    }
}
