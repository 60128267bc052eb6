using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness;

/// <summary>
/// Predictions from the user's own code: a table of quantities, a folder of profiles or of OpenFOAM cases, or one
/// profile.
/// </summary>
internal static class OutsideResults
{
    public static Prediction Missing { get; } = Prediction.Failed("is not among the results");

    /// <summary>By case id. A table's rows for cases that were not chosen are returned too.</summary>
    public static Dictionary<string, Prediction> Read(
        string path,
        IReadOnlyList<ReferenceCase> chosen,
        IReadOnlyList<ReferenceCase> wholeSet,
        ProfileOptions options,
        Action<Diagnostic> warn,
        Driving driving = Driving.Pressure
    )
    {
        var idle = new IdleOptions(options);
        Dictionary<string, Prediction> found = Directory.Exists(path) ? FromFolder() : FromFile();
        if (found.Count > 0 && idle.Warning(path) is { } warning)
            warn(Codes.UnusedOption.With(warning));
        foreach (ReferenceCase c in chosen)
        {
            if (found.TryGetValue(c.Id, out Prediction? prediction))
                found[c.Id] = WithCaveats(prediction, c, driving);
        }

        return found;

        Dictionary<string, Prediction> FromFolder()
        {
            // The folders of a single OpenFOAM case are named after times.
            IEnumerable<string> caseFolders = Directory.EnumerateDirectories(path).Where(FoamRun.IsCase);
            new CaseSelection(wholeSet).CheckFiles(path, caseFolders.Concat(InputFile.FilesIn(path)), chosen);
            var folders = new CaseFolders(path, chosen, wholeSet, warn);
            ILookup<string?, string> files = FilesByCase(path, wholeSet, folders, warn);
            Dictionary<string, Prediction> predictions = folders.Read(
                chosen.Where(c => !files.Contains(c.Id)),
                driving
            );
            foreach (ReferenceCase c in chosen)
            {
                if (PublishedProfiles.Single(c, files[c.Id]) is { } file)
                    predictions[c.Id] = FromProfile(ProfileFile.Read(file, options), c);
            }

            return predictions;
        }

        Dictionary<string, Prediction> FromFile()
        {
            byte[] bytes = InputFile.ReadBytes(path);
            Column[] Counted(RawTable raw) => [.. ResultColumns.All.Except(DuctColumns.RemarksIn(raw))];
            if (LandmarkColumns.ReadTable(bytes, path, ResultColumns.All, warn, choose: Counted) is { } table)
                return new ResultTable(table, path, driving).Read(chosen, wholeSet, warn);
            if (chosen is not [var only])
                throw new InputException(
                    $"{path} has no header with id and any of umax, uavg, utau1 and utau2. "
                        + $"If it is one profile, name its case with {Member("CaseSet.Only")}."
                );
            return new() { [only.Id] = FromProfile(ProfileFile.Read(bytes, path, options), only) };
        }

        Prediction FromProfile(ProfileFile file, ReferenceCase c)
        {
            idle.See(file, c.Heating is not null);
            return ProfilePrediction.From(file, c, driving);
        }
    }

    /// <summary>The answer that one profile gives to its case.</summary>
    /// <inheritdoc cref="ProfilePrediction.From"/>
    public static Prediction OfProfile(ProfileFile file, ReferenceCase c, Driving driving, bool isDriveKnown = false) =>
        WithCaveats(ProfilePrediction.From(file, c, driving, isDriveKnown), c, driving);

    private static Prediction WithCaveats(Prediction prediction, ReferenceCase c, Driving driving) =>
        prediction.Failure is null
            ? prediction with
            {
                NotePhrases = [.. prediction.NotePhrases, .. Caveats(prediction, c, driving)],
            }
            : prediction;

    /// <summary>A case's profile file is taken before its OpenFOAM folder, except in an export.</summary>
    private static ILookup<string?, string> FilesByCase(
        string folder,
        IReadOnlyList<ReferenceCase> wholeSet,
        CaseFolders caseFolders,
        Action<Diagnostic> warn
    )
    {
        bool IsProfile(string file) => !caseFolders.Any || Path.GetExtension(file) is not (".log" or ".foam");

        var selection = new CaseSelection(wholeSet);
        string[] paths = caseFolders.IsExport ? [] : InputFile.FilesIn(folder);
        ILookup<string?, string> files = paths.Where(IsProfile).ToLookup(path => selection.FindByFile(path)?.Id);
        string[] doubled = [.. wholeSet.Select(c => c.Id).Where(id => files.Contains(id) && caseFolders.Has(id))];
        if (doubled.Length > 0)
            warn(
                Codes.ResultsPassedOver.With(
                    $"{folder}: read the profile file of {Phrases.Cases(doubled)}, and skipped the OpenFOAM folder."
                )
            );

        // Scripts and notes are expected beside case folders.
        if (!caseFolders.Any && files[null].FirstOrDefault() is { } other)
            warn(
                Codes.ResultsPassedOver.With(
                    Invariant($"{folder}: skipped {files[null].Count()} file(s) not named after a case, ")
                        + $"such as {Path.GetFileName(other)}."
                )
            );
        return files;
    }

    /// <summary>What keeps a result's score from being compared with another's.</summary>
    private static IEnumerable<Phrase> Caveats(Prediction prediction, ReferenceCase c, Driving driving)
    {
        Readings values = prediction.Readings;
        Observable[] absent = [.. Observables.Scored.Where(q => values[q] is null)];
        Phrase[] lacking = [.. absent.Where(q => c.Measurements[q] is not null).Select(q => q.Notation)];
        if (lacking.Length > 0 && absent.Length < Observables.Scored.Count)
            yield return $"The results lack {Phrases.List(lacking)}, which the score leaves out, "
                + $"so it cannot be compared with a score on all four quantities.";

        // The reader of a run has compared its flow rate already.
        bool needsFlowRateCheck = (driving == Driving.Bulk || c.Dpdx is null) && prediction.GivenCurve is null;
        if (!needsFlowRateCheck || c.Measurements[Observables.Uavg] is not ({ } imposed and not 0))
            yield break;
        if (values[Observables.Uavg] is { } uavg && Abs(uavg / imposed - 1) > Estimate.Tolerance)
            yield return $"{Symbols.Uavg} drives this flow, but the results' {Symbols.Uavg} is more than 1 % from the "
                + $"case's, so they may be of another flow.";
    }
}
