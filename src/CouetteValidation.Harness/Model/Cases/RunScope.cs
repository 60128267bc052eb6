namespace CouetteValidation.Harness;

/// <summary>
/// The scores and profile quantities that a run can have, which its JSON, CSV and tables list. Those of heat are left
/// out unless one of its flows is heated.
/// </summary>
internal sealed class RunScope
{
    private RunScope(bool hasHeat)
    {
        HasHeat = hasHeat;
        Scores = [.. Harness.Scores.All.Where(kind => hasHeat || kind != ScoreKind.Heat)];
        LandmarkScores = [.. Scores.Intersect(Harness.Scores.OfLandmarks)];
        Profiles = [.. ProfileQuantity.All.Where(quantity => hasHeat || quantity != ProfileQuantity.Theta)];
    }

    public static RunScope WithoutHeat { get; } = new(hasHeat: false);

    public static RunScope WithHeat { get; } = new(hasHeat: true);

    public bool HasHeat { get; }

    public IReadOnlyList<ScoreKind> Scores { get; }

    /// <summary>All but the score of the four quantities.</summary>
    public IReadOnlyList<ScoreKind> LandmarkScores { get; }

    public IReadOnlyList<ProfileQuantity> Profiles { get; }

    public static RunScope Of(bool hasHeat) => hasHeat ? WithHeat : WithoutHeat;

    public static RunScope Of(IEnumerable<ReferenceCase> cases) => Of(cases.Any(c => c.Heating is not null));
}
