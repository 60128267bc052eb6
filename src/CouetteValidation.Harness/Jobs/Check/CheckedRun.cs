namespace CouetteValidation.Harness;

/// <summary>The new side of a check: a run that was just made, or one that a second baseline stores.</summary>
/// <param name="Assessment">Its results.</param>
/// <param name="Setup">How it was made.</param>
/// <param name="Hashes">Those of the user's code, as far as they are known.</param>
internal sealed record CheckedRun(Assessment Assessment, RunSetup Setup, CodeHashes Hashes)
{
    private Dictionary<string, RecordedCase> storedById = [];

    /// <summary>The second baseline. Null for a run that was just made.</summary>
    public Baseline? Stored { get; private init; }

    public OrderedDictionary<string, double> Coefficients => Stored?.Coefficients ?? Assessment.Contender.Coefficients;

    public string? ToolVersion => Stored is null ? Baseline.CurrentToolVersion : Stored.ToolVersion;

    public bool KnowsStatistics => Stored?.KnowsStatistics ?? true;

    /// <summary>The model's name for a reader, with the coefficients that were set.</summary>
    public string Label => Stored is null ? ModelLabel.Of(Assessment) : StoredRun.LabelOf(Stored);

    public static CheckedRun Of(Baseline stored) =>
        new(StoredRun.AssessmentOf(stored), stored.Setup, stored.Hashes)
        {
            Stored = stored,
            storedById = stored.Cases.ToDictionary(recorded => recorded.Case.Id),
        };

    /// <summary>
    /// One of its results, with its profiles at these stations. Stored profiles are never interpolated, so they have no
    /// value at a station that their file lacks.
    /// </summary>
    public RecordedCase RecordOf(CaseResult result, IReadOnlyList<double> stations)
    {
        if (Stored is null)
            return RecordedCase.Of(result, Assessment.Observables, stations);

        List<double> own = [.. Stored.Stations];
        int[] places = [.. stations.Select(station => own.IndexOf(station))];
        return storedById[result.Case.Id]
            .WithProfiles((_, values) => [.. places.Select(place => values.ElementAtOrDefault(place))]);
    }
}
