namespace CouetteValidation.Harness;

/// <summary>One model in a <see cref="Ranking"/>.</summary>
public sealed class RankedModel
{
    private readonly IReadOnlyList<Assessment> everyModel;

    internal RankedModel(Assessment assessment, IReadOnlyList<Assessment> everyModel)
    {
        Assessment = assessment;
        this.everyModel = everyModel;
    }

    /// <summary>Its contender's name.</summary>
    public string Name => Assessment.Name;

    /// <summary>Its results.</summary>
    public Assessment Assessment { get; }

    /// <summary>From 1, by <see cref="Ranking.RankBy"/>. Equals share a place. Null without that score.</summary>
    public int? Place { get; internal init; }

    /// <summary>What keeps it from having a <see cref="Place"/>, as in "no k". Null if it has one.</summary>
    public string? WhyUnranked => WhyUnrankedPhrase?.ToString();

    internal Phrase? WhyUnrankedPhrase { get; init; }

    /// <summary>
    /// The score of the four quantities, whatever the ranking goes by, over the values that every model gives. Lower is
    /// better. Null if a case has no answer.
    /// </summary>
    public double? Score { get; internal init; }

    /// <summary>Its scores on the other cases, if some have no answer. Null if all have one, or none has.</summary>
    public PartialScores? Partial { get; internal init; }

    /// <summary>
    /// True if it is among the <see cref="RankingGroup.Candidates"/> on all the cases. Null without a place, and if the
    /// cases mix experiments and DNS.
    /// </summary>
    public bool? CouldBeBest { get; internal init; }

    /// <summary>The mean magnitude of each observable's scaled error over those values, in per cent.</summary>
    public Readings MeanErrors { get; internal init; } = Readings.None;

    /// <summary>The cases in which no model does better.</summary>
    public int Wins { get; internal init; }

    /// <summary>Null for the last with a score, on too few flows, and if the cases mix experiments and DNS.</summary>
    public ScoreLead? LeadOverNext { get; internal init; }

    /// <summary>True if the next model shares its place.</summary>
    public bool EqualsNext { get; internal init; }

    /// <summary>The cases in which it has no answer.</summary>
    public IReadOnlyList<CaseResult> Unconverged => field ??= [.. Assessment.Cases.Where(c => !c.Converged)];

    /// <summary>The cases with the wrong sign of τ2, which the score cannot see.</summary>
    public int WrongSigns => Assessment.Cases.Count(c => c.HasWrongSign);

    /// <summary>The errors that exceed their uncertainty. Null if the ranking has no uncertainties.</summary>
    public int? ResolvedErrors { get; internal init; }

    /// <summary>The mean of each landmark's scaled error, in per cent.</summary>
    internal Readings LandmarkBiases => field ??= MeansOfLandmarks(error => error);

    /// <summary>The mean of its magnitude.</summary>
    internal Readings LandmarkErrors => field ??= MeansOfLandmarks(Abs);

    /// <summary>True for outside results, and for a closure or a heat closure of the user's.</summary>
    internal bool IsOwn =>
        Assessment.Contender.Model is not { } model
        || !model.Closure.IsBuiltIn()
        || model.HeatClosure?.IsBuiltIn() == false;

    internal ScoreInterval? IntervalOfScore { get; init; }

    /// <summary>
    /// The confidence interval of a score. Null without that score, and on fewer than five distinct flows.
    /// </summary>
    public ScoreInterval? IntervalOf(ScoreKind kind) =>
        kind == ScoreKind.Score ? IntervalOfScore : Assessment.IntervalOf(kind);

    /// <summary>In per cent; lower is better. Null unless it has that score in full.</summary>
    public double? ScoreOf(ScoreKind kind) => kind == ScoreKind.Score ? Score : Assessment.ScoreOf(kind);

    /// <summary>
    /// The mean of <see cref="CaseResult.ProfileError"/> over the simulations, as a fraction. Null if it lacks one that
    /// another model has.
    /// </summary>
    public double? MeanProfileError(ProfileQuantity quantity)
    {
        bool Counts(CaseResult result, int index) =>
            everyModel.Any(model => model.Cases[index].ProfileError(quantity) is not null) && IsDetailed(result.Case);

        return CompleteMean([.. Assessment.Cases.Where(Counts).Select(result => result.ProfileError(quantity))]);
    }

    /// <summary>A model that lacks one of the cases has none, since leaving one out could lower the mean.</summary>
    private static double? CompleteMean(List<double?> values) => values.Contains(null) ? null : values.Average();

    private static bool IsDetailed(ReferenceCase c) =>
        Publications.KindOf(c) == SourceKind.Dns || c.Measurements.Present.Any(each => each.IsLandmark);

    /// <summary>For each landmark, the mean of some measure of its scaled error, in per cent.</summary>
    private Readings MeansOfLandmarks(Func<double, double> measure)
    {
        double? MeasureOf(QuantityError value) => value.ScaledError is { } error ? measure(error) : null;
        double? Mean(Observable landmark)
        {
            IEnumerable<QuantityError> values = Assessment.Cases.Select(result => result[landmark]);
            return 100 * CompleteMean([.. values.Where(each => each.Measured is not null).Select(MeasureOf)]);
        }

        return Readings.From(each => each.IsLandmark ? Mean(each) : null);
    }
}
