using CouetteValidation.Harness.Cases;
using CouetteValidation.Harness.Files;
using CouetteValidation.Harness.Profiles;

namespace CouetteValidation.Harness;

/// <summary>Predictions from the user's own code: a table of quantities, a folder of profiles, or one profile.</summary>
internal static class OutsideResults
{
    public static Prediction Missing { get; } = Prediction.Failed("is not among the results");

    /// <summary>By case id. Results for cases of the whole set that were not chosen are passed over.</summary>
    public static Dictionary<string, Prediction> Read(
        string path,
        IReadOnlyList<ReferenceCase> chosen,
        IReadOnlyList<ReferenceCase> wholeSet,
        ProfileOptions options,
        Action<string> warn
    )
    {
        var selection = new CaseSelection(wholeSet);
        if (Directory.Exists(path))
            return FromFolder(path, chosen, selection, options, warn);
        byte[] bytes = InputFile.ReadBytes(path);
        if (Table.Read(bytes, path, Columns.OfResults, warn) is { } table)
            return FromTable(table, selection);
        return chosen is [var only]
            ? new() { [only.Id] = ProfilePrediction.From(ProfileFile.Read(bytes, path, options), only, options) }
            : throw new InputException(
                $"{path} has no header with id and any of umax, uavg, utau1 and utau2. If it is one profile, name its case with --only."
            );
    }

    private static Dictionary<string, Prediction> FromFolder(
        string folder,
        IReadOnlyList<ReferenceCase> chosen,
        CaseSelection selection,
        ProfileOptions options,
        Action<string> warn
    )
    {
        ILookup<string?, string> files = InputFile.FilesIn(folder).ToLookup(path => selection.FindByFile(path)?.Id);
        if (files[null].FirstOrDefault() is { } other)
            warn(
                Invariant(
                    $"{folder}: passed over {files[null].Count()} file(s) named after no case, such as {Path.GetFileName(other)}."
                )
            );
        Dictionary<string, Prediction> found = [];
        foreach (ReferenceCase c in chosen)
        {
            if (PublishedProfiles.Single(c, files[c.Id]) is { } file)
                found[c.Id] = ProfilePrediction.From(ProfileFile.Read(file, options), c, options);
        }

        return found;
    }

    private static Dictionary<string, Prediction> FromTable(Table table, CaseSelection selection)
    {
        if (!Array.Exists(Columns.Values, table.Has))
            throw table.Lacks("any result. Add umax_m_s, uavg_m_s, utau1_m_s or utau2_m_s");
        Dictionary<string, Prediction> found = [];
        foreach (Row row in table.Rows)
        {
            string id = table.Text(row, Columns.Id)!;
            ReferenceCase c = selection.Find(id)
                ?? throw table.Wrong(
                    row,
                    Columns.Id,
                    $"there is no case {InputFile.Quote(id)}. Correct the id, or choose its set with --suite or --cases."
                );
            if (!found.TryAdd(c.Id, FromRow(table, row)))
                throw table.Wrong(row, Columns.Id, $"case {c.Id} has a row already. Keep one.");
        }

        return found;
    }

    private static Prediction FromRow(Table table, Row row)
    {
        var values = Quantities.From(q =>
            CaseFile.NotNegative(table, row, q, table.Number(row, Columns.Values[(int)q]))
        );
        return Names.Squash(table.Text(row, Columns.Converged) ?? "true") switch
        {
            "false" or "no" or "0" => Prediction.Failed("did not converge, by the results' own account"),
            not ("true" or "yes" or "1") => throw table.Wrong(row, Columns.Converged, "write true or false."),
            _ when values == new Quantities() => Missing,
            _ when new Prediction(values) is { Failure: not null } failed => failed,
            _ => new Prediction(Quantities.From(q => table.Finite(row, Columns.Values[(int)q])))
            {
                StressRatio = table.Finite(row, Columns.StressRatio),
                GivenLimits = Quantities.From(q => table.Limit(row, Columns.ValueLimits[(int)q], values[q])),
            },
        };
    }
}
