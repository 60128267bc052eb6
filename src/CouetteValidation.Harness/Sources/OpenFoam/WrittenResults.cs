using CouetteValidation.Harness.Formats.OpenFoam;

namespace CouetteValidation.Harness;

/// <summary>Finds which results a case holds: fields, or else sampled lines and graphs.</summary>
internal sealed class WrittenResults
{
    private readonly Lazy<SampleSet?> latestLine;

    /// <exception cref="InputException">It has none, or its latest are decomposed.</exception>
    public WrittenResults(CaseFolder folder)
    {
        FieldTimes = FieldResult.TimesIn(folder.Root);
        latestLine = new(() => SampleSet.FoldersIn(folder).SelectMany(SampleSet.In).FirstOrDefault());
        TimeFolder? decomposed = Decomposed(folder);
        HasFields = FieldTimes is [.., TimeFolder last] && !(decomposed?.Time > last.Time);
        if (!HasFields && decomposed is not null && !(LatestLine?.Time.Time >= decomposed.Time))
            throw new InputException(
                $"{folder.Root} is decomposed: time {decomposed.Name} is only in its processor folders. "
                    + "Run reconstructPar -latestTime."
            );
        if (!HasFields && LatestLine is null)
            throw new InputException(
                $"{folder.Root} has no results: no time after 0 with a field U, and no sampled line or graph of U. "
                    + "Run the case first."
            );
        Latest = CaseFolder.TimesIn(folder.Root).Concat(SampleSet.FoldersIn(folder)).MaxBy(time => time.Time)!;
    }

    /// <summary>Earliest first.</summary>
    public TimeFolder[] FieldTimes { get; }

    /// <summary>False too if a parallel run has gone on beyond them.</summary>
    public bool HasFields { get; }

    public SampleSet? LatestLine => latestLine.Value;

    /// <summary>The last time at which anything was written.</summary>
    public TimeFolder Latest { get; }

    /// <summary>The latest time of the first processor's folder, or of a collated one.</summary>
    private static TimeFolder? Decomposed(CaseFolder folder) =>
        CaseFolder
            .FoldersIn(folder.Root)
            .Where(path => Path.GetFileName(path).StartsWith("processor", StringComparison.Ordinal))
            .Take(1)
            .SelectMany(FieldResult.TimesIn)
            .LastOrDefault();
}
