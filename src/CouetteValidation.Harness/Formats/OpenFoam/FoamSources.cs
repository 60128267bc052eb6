namespace CouetteValidation.Harness.Formats.OpenFoam;

/// <summary>The sources and constraints that a case adds to its equations.</summary>
internal static class FoamSources
{
    private static readonly string[] SourceFiles =
    [
        "constant/fvOptions",
        "system/fvOptions",
        "constant/fvModels",
        "system/fvModels",
        "system/fvConstraints",
        "constant/fvConstraints",
    ];

    private static readonly string[] OfTurbulence = ["k", "omega", "epsilon", "nuTilda", "nut", "v2", "f", "R"];

    /// <summary>The keys under which a source lists its fields, each with its rate or value.</summary>
    private static readonly string[] ValuesByField = ["injectionRateSuSp", "sources", "fieldValues"];

    public static IEnumerable<FoamDictionary> Files(CaseFolder folder)
    {
        // OpenFOAM reads system/fvOptions only if there is none in constant.
        IEnumerable<string> names = folder.Read(SourceFiles[0]) is null
            ? SourceFiles
            : SourceFiles.Except([SourceFiles[1]]);
        return names.Select(name => folder.Read(name)).OfType<FoamDictionary>();
    }

    public static IEnumerable<FoamEntry> In(FoamDictionary file) => (file.Section("options") ?? file).Entries;

    /// <summary>Null for an entry that is no source, or is switched off.</summary>
    public static string? TypeOf(FoamEntry source)
    {
        if (source.Dictionary is not { } entries || entries["type"] is not { } type)
            return null;
        return entries["active"]?.IsOff == true ? null : type.Word ?? "unknown";
    }

    public static FoamDictionary SettingsOf(FoamEntry source, string type) =>
        source.Dictionary!.Section(type + "Coeffs") ?? source.Dictionary;

    /// <summary>The fields that a source says it acts on. Null if it does not say.</summary>
    public static string[]? FieldsOf(FoamDictionary settings)
    {
        if (settings.Word("field") is { } field)
            return [field];
        if ((settings["fields"] ?? settings["fieldNames"]) is { } list)
            return [.. list.List().OfType<FoamWord>().Select(word => word.Text)];
        FoamDictionary? byField = ValuesByField.Select(settings.Section).FirstOrDefault(found => found is not null);
        return byField?.Entries.Select(entry => entry.Key).ToArray();
    }

    /// <summary>
    /// Those that act on the turbulence, each as in "a source of k ('stirring' in constant/fvOptions)".
    /// </summary>
    public static IEnumerable<string> OnTurbulence(CaseFolder folder)
    {
        foreach (FoamDictionary file in Files(folder))
        {
            foreach (FoamEntry source in In(file))
            {
                // A bound only keeps a field positive on the way to the answer.
                if (TypeOf(source) is not ({ } type and not "bound"))
                    continue;
                string[] fields = [.. (FieldsOf(SettingsOf(source, type)) ?? []).Intersect(OfTurbulence)];
                string kind = type.Contains("Constraint", StringComparison.Ordinal) ? "constraint on" : "source of";
                string place = $"{InputFile.Quote(source.Key)} in {folder.NameOf(file.Place)}";
                if (fields.Length > 0)
                    yield return $"a {kind} {Phrases.List(fields)} ({place})";
            }
        }
    }
}
