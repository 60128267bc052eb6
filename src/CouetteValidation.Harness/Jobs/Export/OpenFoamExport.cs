namespace CouetteValidation.Harness;

/// <summary>One case of an export.</summary>
/// <param name="Id">The case's id.</param>
/// <param name="Folder">The name of its folder, within the export's.</param>
/// <param name="Cells">Across the gap.</param>
public sealed record ExportedCase(string Id, string Folder, int Cells);

/// <summary>What an export wrote.</summary>
/// <param name="Script">The path of the shell script that runs the cases.</param>
/// <param name="Cases">In the order given.</param>
public sealed record OpenFoamExportResult(string Script, IReadOnlyList<ExportedCase> Cases);

/// <summary>
/// Writes cases for OpenFOAM's simpleFoam. Once they have been run, <see cref="Contender.FromFiles"/> reads them back.
/// </summary>
public static class OpenFoamExport
{
    private const string Job = "An export for simpleFoam";

    /// <summary>The models of OpenFOAM whose fields and wall conditions are known.</summary>
    public static IReadOnlyList<string> Models { get; } = [.. StockModel.All.Select(model => model.Name)];

    /// <summary>Writes a folder for each case, and the script Allrun beside them.</summary>
    /// <exception cref="InputException">
    /// An option is wrong, a case is heated, rotates, is a pipe or cannot be driven as asked, or the folder is in use
    /// or cannot be written.
    /// </exception>
    public static OpenFoamExportResult Write(
        string folder,
        IReadOnlyList<ReferenceCase> cases,
        OpenFoamOptions options,
        JobControl? control = null
    )
    {
        control ??= new JobControl();
        var model = new ModelChoice(options);
        CheckIds(cases);
        foreach (ReferenceCase c in cases)
        {
            Unheated.Require(c.Heating, Job, $"case {c.Id}");
            PlaneAtRest.Require(
                c.Conditions,
                Job,
                $"case {c.Id}",
                $"Choose other cases with {Member("CaseSet.Only")}."
            );
        }

        var target = new ExportTarget(folder, options.Overwrite);
        string[] names = [.. cases.Select(c => ExportLayout.FolderOf(c.Id))];

        CasePlan[] plans = control.Map("Meshing", cases, c =>
            CasePlan.Of(c, options.Driving, model.Stock, control.Cancellation)
        );
        List<ExportFile> files = [];
        for (int i = 0; i < plans.Length; i++)
            files.AddRange(new CaseDictionaries(plans[i], model).Files().Select(file => file.Within(names[i])));
        files.Add(ExportLayout.List(names));
        files.Add(ExportLayout.Script(model.Libraries));

        target.Protect(options.Libraries, files);
        if (cases is CaseSet set)
            target.Protect(set.Origin.Files, files);
        string[] leftBehind = target.EarlierCasesBesides(names);
        control.Cancellation.ThrowIfCancellationRequested();
        target.Write(files);
        if (leftBehind.Length > 0)
            control.Say(
                Codes.FilesLeftOver.With(
                    $"{folder} still holds {Phrases.List(leftBehind)} from an earlier export. "
                        + "Only the new cases are run and read."
                )
            );
        if (model.Caveat is { } caveat)
            control.Say(Codes.ExportCaveat.With(caveat));
        return new OpenFoamExportResult(
            Path.Join(folder, ExportLayout.ScriptName),
            [.. cases.Select((c, i) => new ExportedCase(c.Id, names[i], plans[i].Mesh.Cells))]
        );
    }

    private static void CheckIds(IReadOnlyList<ReferenceCase> cases)
    {
        if (cases.Count == 0)
            throw new InputException("There is no case to export. Give at least one.");
        HashSet<string> ids = new(StringComparer.OrdinalIgnoreCase);
        if (cases.FirstOrDefault(c => !ids.Add(c.Id)) is { } repeated)
            throw new InputException($"Two cases have the id {repeated.Id}. Give each its own.");
    }
}
