using System.Globalization;

namespace CouetteValidation.Harness;

/// <summary>
/// Results in OpenFOAM case folders: those of an export, the user's own named after their cases, or a single one.
/// Whatever is wrong with one folder fails that case alone.
/// </summary>
internal sealed class CaseFolders
{
    private readonly string path;
    private readonly Action<Diagnostic> warn;
    private readonly Dictionary<string, string> folderById = [];
    private readonly InputRecord record = new();
    private readonly OrderedDictionary<string, List<string>> idsByModel = [];

    public CaseFolders(
        string path,
        IReadOnlyList<ReferenceCase> chosen,
        IReadOnlyList<ReferenceCase> wholeSet,
        Action<Diagnostic> warn
    )
    {
        this.path = path;
        this.warn = warn;
        string[]? exported = ExportLayout.ReadList(path);
        IsExport = exported is not null;
        if (exported is not null)
            MatchExported(exported, wholeSet);
        else
            MatchByName(wholeSet);

        if (!IsExport && folderById.Count == 0 && FoamRun.IsCase(path))
            MatchSingle(chosen, wholeSet);
    }

    public bool IsExport { get; }

    public bool Any => folderById.Count > 0;

    public bool Has(string id) => folderById.ContainsKey(id);

    /// <summary>By case id, for those that have a folder or were exported to one.</summary>
    public Dictionary<string, Prediction> Read(IEnumerable<ReferenceCase> cases, Driving driving)
    {
        Dictionary<string, Prediction> predictions = [];
        foreach (ReferenceCase c in cases)
        {
            if (folderById.TryGetValue(c.Id, out string? folder))
                predictions[c.Id] = ReadOrFail(folder, c, driving);
        }

        if (idsByModel.Count > 1)
        {
            IEnumerable<string> uses = idsByModel.Select(each => $"{each.Key} in {Phrases.Cases(each.Value)}");
            warn(
                Codes.MixedModels.With(
                    $"{path} holds runs of several models, so its score belongs to no single model: "
                        + $"{string.Join("; ", uses)}."
                )
            );
        }

        return predictions;
    }

    private static string NameOf(string folder) =>
        Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));

    private static ReferenceCase? CaseOf(string folder, IReadOnlyList<ReferenceCase> wholeSet)
    {
        string name = NameOf(folder);
        return new CaseSelection(wholeSet).Find(name)
            ?? wholeSet.FirstOrDefault(c => ExportLayout.FolderOf(c.Id) == name);
    }

    private static bool HasLaterTime(string folder) =>
        Directory
            .EnumerateDirectories(folder)
            .Any(each => double.TryParse(NameOf(each), CultureInfo.InvariantCulture, out double time) && time > 0);

    private void MatchExported(string[] exported, IReadOnlyList<ReferenceCase> wholeSet)
    {
        HashSet<string> unmatched = [.. exported];
        foreach (ReferenceCase c in wholeSet)
        {
            string name = ExportLayout.FolderOf(c.Id);
            if (unmatched.Remove(name))
                folderById[c.Id] = Path.Join(path, name);
        }

        if (unmatched.Count > 0)
            warn(
                Codes.ResultsPassedOver.With(
                    $"{path}: skipped {Phrases.List([.. exported.Where(unmatched.Contains)])}, exported from "
                        + $"another set of cases. "
                        + $"Choose that set with {Member("CaseSet.BuiltIn")} or {Member("CaseSet.Read")}."
                )
            );
        string[] unlisted = [.. Subfolders().Select(NameOf).Except(exported)];
        if (unlisted.Length > 0)
            warn(
                Codes.ResultsPassedOver.With(
                    $"{path}: skipped {Phrases.List(unlisted)}, which the last export did not write."
                )
            );
    }

    private void MatchByName(IReadOnlyList<ReferenceCase> wholeSet)
    {
        List<string> others = [];
        foreach (string folder in Subfolders())
        {
            if (CaseOf(folder, wholeSet) is not { } c)
                others.Add(NameOf(folder));
            else if (!folderById.TryAdd(c.Id, folder))
                throw new InputException(
                    $"{folderById[c.Id]} and {folder} are both named after case {c.Id}. Keep one."
                );
        }

        if (others.Count > 0)
            warn(
                Codes.ResultsPassedOver.With(
                    $"{path}: skipped OpenFOAM folders that are not named after a case: {Phrases.List(others)}."
                )
            );
    }

    private void MatchSingle(IReadOnlyList<ReferenceCase> chosen, IReadOnlyList<ReferenceCase> wholeSet)
    {
        ReferenceCase? c = chosen is [var only] ? only : CaseOf(path, wholeSet);
        var selection = new CaseSelection(wholeSet);
        if (c is not null)
            folderById[c.Id] = path;
        else if (InputFile.FilesIn(path).All(file => selection.FindByFile(file) is null))
            throw new InputException(
                $"{path} is one OpenFOAM case. Say which case it simulates with {Member("CaseSet.Only")}."
            );
    }

    private IEnumerable<string> Subfolders() =>
        Directory.EnumerateDirectories(path).Where(FoamRun.IsCase).Order(StringComparer.Ordinal);

    private Prediction ReadOrFail(string folder, ReferenceCase c, Driving driving)
    {
        try
        {
            return WhyNoResults(folder) is { } reason ? Prediction.Failed(reason) : Read(folder, c, driving);
        }
        catch (Exception e) when (e is InputException or IOException or UnauthorizedAccessException)
        {
            Phrase reason = (e as InputException)?.Phrase ?? e.Message;
            return Prediction.Failed($"cannot be read. {reason.WithoutFullStop()}");
        }
    }

    private string? WhyNoResults(string folder)
    {
        if (!Directory.Exists(folder))
            return $"is missing: {folder} was exported, and is gone. Export it again";
        if (IsExport && !HasLaterTime(folder))
        {
            string[] logs = [Path.Join(folder, "log.simpleFoam"), Path.Join(folder, "log.blockMesh")];
            return Array.Find(logs, File.Exists) is { } log
                ? $"has no results: OpenFOAM failed, stopped early or is still running. See {log}"
                : $"has not been run. Run {Path.Join(path, ExportLayout.ScriptName)}";
        }

        return record.ChangedInput(folder) is { } file
            ? $"is out of date: its {file} has changed since it ran. Run {ExportLayout.ScriptName} again"
            : null;
    }

    private Prediction Read(string folder, ReferenceCase c, Driving driving)
    {
        // A passive scalar leaves the flow as it is, so that can still be judged.
        var input = new RunInput
        {
            Heating = c.Conditions.VariableProperties,
            Geometry = c.Geometry,
            Rotation = c.Rotation,
        };
        OutsideRun run = FlowTurn.Along(c.ToFlow(driving)).Apply(FoamRun.Read(folder, input));
        if (c.Heating is not null)
            run = run with { Notes = [.. run.Notes, $"No heat score: {FoamRun.HeatIsNotRead}"] };
        Prediction prediction =
            IsExport && run.Convergence.Holds is null
                ? Prediction.Failed($"did not converge: {folder} stopped without meeting its residualControl")
                : new RunPrediction(run, c, driving).Derive();
        // Also after a failure, which a change of model may explain.
        if (run.ModelName is { } name)
            prediction = prediction with { OutsideModel = new OutsideModel(name, run.ModelSettings) };
        if (prediction.Failure is not null)
            return prediction;

        string model = string.Join(", ", run.ModelSettings.Order(StringComparer.Ordinal).Prepend(run.ModelName));
        idsByModel.TryAdd(model, []);
        idsByModel[model].Add(c.Id);
        // Not a failure: results from before a change are what later ones are compared with.
        if (record.ChangedLibrary(folder) is not { } library)
            return prediction;
        string note = $"{library} has been rebuilt since the run, so these are the earlier model's results.";
        return prediction with { NotePhrases = [note, .. prediction.NotePhrases] };
    }
}
