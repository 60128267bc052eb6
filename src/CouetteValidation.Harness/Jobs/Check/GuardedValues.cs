namespace CouetteValidation.Harness;

/// <summary>Some landmarks and profiles, gathered to be named in one sentence.</summary>
internal sealed class GuardedValues
{
    private const int MostLandmarksNamed = 3;

    public List<Observable> Landmarks { get; } = [];

    public List<ProfileQuantity> Profiles { get; } = [];

    /// <summary>Those of their tolerances.</summary>
    public IEnumerable<string> Keys => [.. Landmarks.Select(each => each.Key), .. Profiles.Select(Tolerances.KeyOf)];

    /// <summary>The landmarks and statistics that these records hold.</summary>
    public static GuardedValues Of(IReadOnlyList<RecordedCase> records)
    {
        var values = new GuardedValues();
        values.Landmarks.AddRange(Observables.LandmarksIn(records.Select(each => each.Computed)));
        values.Profiles.AddRange(RecordedCase.BesideU.Intersect(records.SelectMany(each => each.Statistics.Keys)));
        return values;
    }

    /// <summary>As in "9 landmarks and profiles of k and ε". Null if there is nothing.</summary>
    public Phrase? InWords()
    {
        List<Phrase> parts = [];
        if (Landmarks.Count > MostLandmarksNamed)
            parts.Add(Phrases.Count(Landmarks.Count, "landmark"));
        else
            parts.AddRange(Landmarks.Select(landmark => landmark.Notation));

        if (Profiles.Count > 0)
        {
            string noun = Profiles.Count == 1 ? "a profile" : "profiles";
            string names = Phrases.List(Profiles.ConvertAll(quantity => quantity.Symbol));
            parts.Add($"{noun} of {names}");
        }

        return parts.Count > 0 ? Phrases.List(parts) : null;
    }
}
