namespace CouetteValidation.Harness;

/// <summary>One model's predictions, compared with a set of cases. Every output is drawn from this.</summary>
public sealed class Assessment
{
    internal Assessment(Contender contender, IReadOnlyList<CaseResult> cases, IReadOnlyList<Diagnostic> cautions)
    {
        Contender = contender;
        Cases = cases;
        Cautions = cautions;
    }

    /// <summary>A copy, with other results of the same cases.</summary>
    private Assessment(Assessment other, IReadOnlyList<CaseResult> cases)
        : this(other.Contender, cases, other.Cautions)
    {
        Bands = other.Bands;
        Plan = other.Plan;
        Limits = other.Limits;
        LeftOut = other.LeftOut;
    }

    /// <summary>The closure's id, or the name of the outside results.</summary>
    public string Name => Contender.Name;

    /// <summary>What was judged.</summary>
    public Contender Contender { get; }

    /// <summary>The cases, in the order given.</summary>
    public IReadOnlyList<CaseResult> Cases { get; }

    /// <summary>True if every case has an answer.</summary>
    public bool Converged => Cases.All(c => c.Converged);

    /// <summary>
    /// The score of the four quantities: the mean magnitude of their scaled errors, in per cent. Lower is better. Null
    /// if a case has no answer or nothing was measured.
    /// </summary>
    public double? Score => Scoring.Of(Cases, Harness.Observables.Scored);

    /// <summary>Why there is no <see cref="Score"/>, as the end of a sentence. Null if there is one.</summary>
    public string? WhyNoScore
    {
        get
        {
            if (Converged)
                return Score is null ? "none of the computed values has a measurement to compare it with." : null;
            string failure = Predictor is null ? "gave no answer" : "did not converge";
            return $"{Cases.Where(c => !c.Converged).InWords()} {failure}.";
        }
    }

    /// <summary>The scores on the other cases, if some have no answer. Null if all have one, or none has.</summary>
    public PartialScores? Partial
    {
        get
        {
            List<CaseResult> answered = [.. Cases.Where(c => c.Converged)];
            if (answered.Count == 0 || Converged)
                return null;
            return new PartialScores(answered.ConvertAll(c => c.Case), kind => Scoring.Of(answered, kind));
        }
    }

    /// <summary>The scores on each set of cases. Empty unless sets were combined.</summary>
    public IReadOnlyList<SetScores> Sets => field ??= SetScores.Of(Cases);

    /// <summary>The four quantities, and any other that a case has measured.</summary>
    public IReadOnlyList<Observable> Observables =>
        field ??= Harness.Observables.ShownFor(Cases.Select(c => c.Case.Measurements));

    /// <summary>The landmarks that any of the cases has.</summary>
    public IReadOnlyList<Observable> Landmarks =>
        field ??= Harness.Observables.LandmarksIn(Cases.Select(c => c.Case.Measurements));

    /// <summary>Answers that should be read with care, and why.</summary>
    public IReadOnlyList<string> Warnings => Diagnostic.WarningsIn(Cautions);

    /// <summary>The warnings, the failed cases and the missed limits, with their codes.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => [.. Cautions, .. Failures, .. Acceptance?.Diagnostics ?? []];

    /// <summary>What the numbers show, in plain sentences.</summary>
    public IReadOnlyList<string> Findings => FindingPhrases.Texts();

    internal IReadOnlyList<Phrase> FindingPhrases => field ??= new Findings(this).All();

    /// <summary>The audit of the cases' own data.</summary>
    public AuditResult Audit => field ??= Harness.Audit.Run([.. Cases.Select(c => c.Case)]);

    /// <summary>For each case, in order. Empty unless <see cref="WithBands"/> added them.</summary>
    public IReadOnlyList<PredictionBands> Bands { get; private init; } = [];

    /// <summary>Null unless it has limits, from <see cref="WithLimits"/> or <see cref="WithPlan"/>.</summary>
    public Acceptance? Acceptance => Limits.Percent.Count == 0 ? null : field ??= new Acceptance(this, Limits);

    /// <summary>Null unless <see cref="WithPlan"/> added one.</summary>
    public ValidationPlan? Plan { get; private init; }

    internal AcceptanceLimits Limits { get; private init; } = AcceptanceLimits.None;

    /// <summary>The ids of the cases that were asked for, and that outside results do not cover.</summary>
    internal IReadOnlyList<string> LeftOut { get; private init; } = [];

    /// <summary>Null for outside results.</summary>
    internal Predictor? Predictor => Contender.Predictor;

    /// <summary>Each case as it would be at zero cell size, roughly. Null where that was not estimated.</summary>
    internal IReadOnlyList<CaseResult?>? WithoutGridError { get; init; }

    internal IReadOnlyList<Diagnostic> Cautions { get; }

    internal IEnumerable<Diagnostic> Failures
    {
        get
        {
            DiagnosticKind kind = Predictor is null ? Codes.NoAnswer : Codes.NotConverged;
            foreach (CaseResult c in Cases.Where(c => !c.Converged))
                yield return kind.With($"Case {c.Case.Id} {c.Prediction.ExplainedFailure}").About(c.Case.Id);
        }
    }

    internal RunScope Scope => field ??= RunScope.Of(Cases.Select(c => c.Case));

    /// <summary>True if a case has a measurement that the heat score counts.</summary>
    internal bool JudgesHeat => JudgedScores.Contains(ScoreKind.Heat);

    /// <summary>
    /// The scores that reports speak of. Where heat was measured, they are those that some case has. Elsewhere they are
    /// all but the heat score, and a report says why one is absent. Under rotation, the turbulence is not expected.
    /// </summary>
    internal IReadOnlyList<ScoreKind> JudgedScores =>
        field ??= [.. Scores.All.Where(kind => IsMeasured(kind) || IsExpected(kind))];

    /// <summary>True if the landmarks' limits are all the scatter between independent simulations.</summary>
    internal bool KnowsScatter => !JudgesHeat && !Has(FlowFamily.Rotating);

    /// <summary><see cref="JudgedScores"/>, without the score of the four quantities.</summary>
    internal IReadOnlyList<ScoreKind> JudgedByLandmarks => [.. JudgedScores.Intersect(Scores.OfLandmarks)];

    /// <summary>What the tables of the flow show: all but the cases that count in the heat score alone. It may be empty.</summary>
    internal Assessment OfFlow => field ??= JudgesHeat ? On(c => !c.TestsHeatAlone) : this;

    /// <summary>The closure's form. Null for outside results, and unless a case has variable properties.</summary>
    internal PropertyScaling? Scaling =>
        Cases.Any(c => c.Case.Conditions.VariableProperties is not null) ? Contender.Model?.Scaling : null;

    internal bool HasUncertainty => Cases.Any(c => c.Uncertainty is not null);

    /// <summary>
    /// In per cent; lower is better. Null if the cases or the model lack what it counts, or a case has no answer.
    /// </summary>
    public double? ScoreOf(ScoreKind kind) => Scoring.Of(Cases, kind);

    /// <summary>
    /// The confidence interval of a score. Null without that score, and on fewer than five distinct flows.
    /// </summary>
    public ScoreInterval? IntervalOf(ScoreKind kind)
    {
        if (ScoreOf(kind) is null)
            return null;
        List<ReferenceCase> scored = [];
        List<CaseSum> parts = [];
        foreach (CaseResult c in Cases)
        {
            int weight =
                kind == ScoreKind.Score ? Harness.Observables.Scored.Count(q => c[q].ScaledError is not null) : 1;
            if (Scoring.Of([c], kind) is not { } score)
                continue;
            scored.Add(c.Case);
            parts.Add(new CaseSum(weight * score, weight));
        }

        return ScoreInterval.Of(CaseSum.ByFlow(SameFlow.Groups(scored), parts));
    }

    /// <summary>The mean of <see cref="CaseResult.ProfileError"/> over the cases that have one.</summary>
    public double? MeanProfileError(ProfileQuantity quantity) => Cases.Average(c => c.ProfileError(quantity));

    /// <summary>
    /// One observable's errors over the cases that have an answer and a measurement. Null if there is none.
    /// </summary>
    public ErrorSummary? Summary(Observable observable) => ErrorSummary.Of(Cases, observable);

    /// <summary>
    /// A copy in which each error is compared with its uncertainty. That takes about ten more solves a case.
    /// </summary>
    public Assessment WithUncertainty(JobControl? control = null)
    {
        if (HasUncertainty)
            return this;
        control = (control ?? new JobControl()).ForGrid(Predictor?.GivenSize);
        return new Assessment(this, control.Map("Uncertainty", Cases, Analysed));

        CaseResult Analysed(CaseResult result)
        {
            if (!result.Converged)
                return result;
            var uncertainty = UncertaintyAnalysis.Of(
                result.Case,
                result.Prediction,
                Predictor,
                result.Driving,
                control.Cancellation
            );
            return result.With(uncertainty);
        }
    }

    /// <summary>
    /// A copy with an uncertainty band around each prediction. That takes a solve a case for each draw.
    /// </summary>
    /// <exception cref="InputException">These are outside results, or the draws are not of this closure.</exception>
    public Assessment WithBands(IReadOnlyList<PosteriorDraw> draws, JobControl? control = null)
    {
        if (Predictor is not { } predictor)
            throw new InputException("Outside results cannot be solved again, so they cannot have uncertainty bands.");
        control = (control ?? new JobControl()).ForGrid(predictor.GivenSize);
        PredictionBands Of(CaseResult c) =>
            PredictionBands.Of(c.Case.ToFlow(c.Driving), predictor.Model, draws, predictor.Options, control.Inner);
        return new Assessment(this, Cases) { Bands = control.Map("Bands", Cases, Of) };
    }

    /// <summary>
    /// A copy with a pass or a fail in <see cref="Acceptance"/>. A limit on one of the four quantities or on Nu adds
    /// the uncertainty, to say where an error is too near the limit to be sure.
    /// </summary>
    public Assessment WithLimits(AcceptanceLimits limits, JobControl? control = null)
    {
        Assessment judged = limits.NeedUncertainty ? WithUncertainty(control) : this;
        return judged.WithLimitsAlone(limits);
    }

    /// <summary>A copy with a plan's limits, and with its title block and lines to sign in the report.</summary>
    public Assessment WithPlan(ValidationPlan plan, JobControl? control = null) =>
        new Assessment(this, Cases) { Plan = plan }.WithLimits(plan.Limits, control);

    /// <summary>Solves nothing, and so serves stored values too.</summary>
    internal Assessment WithLimitsAlone(AcceptanceLimits limits) => new(this, Cases) { Limits = limits };

    /// <summary>Some of its cases, for a table. The limits are on all of them, and so are left behind.</summary>
    internal Assessment On(Func<CaseResult, bool> isKept) =>
        new(Contender, [.. Cases.Where(isKept)], Cautions) { Bands = [.. Bands.Where((_, i) => isKept(Cases[i]))] };

    internal Assessment Lacking(IEnumerable<string> caseIds) => new(this, Cases) { LeftOut = [.. caseIds] };

    /// <summary>With its warnings, which may take a few more solves.</summary>
    internal static Assessment Of(Contender contender, IReadOnlyList<CaseResult> cases, JobControl control)
    {
        var bare = new Assessment(contender, cases, cautions: []);
        DrawnCases.KeepCurves(bare, control);
        return new Assessment(contender, cases, AssessmentWarnings.Of(bare, control.Cancellation));
    }

    /// <summary>How many errors have this verdict.</summary>
    internal int Count(ErrorVerdict verdict) => Budgets().Count(budget => budget.Verdict == verdict);

    /// <summary>The budgets that test the model: none that the conditions fix, and none that repeats another.</summary>
    internal List<UncertaintyBudget> IndependentBudgets() => [.. Cases.SelectMany(IndependentBudgetsOf)];

    internal bool Has(FlowFamily family) => Cases.Any(c => c.Case.Family == family);

    internal bool HasOnly(FlowFamily family) => Has(family) && Cases.All(c => c.Case.Family == family);

    private bool IsExpected(ScoreKind kind)
    {
        if (kind == ScoreKind.Heat || IsMeasured(ScoreKind.Heat))
            return false;
        return kind is ScoreKind.Score or ScoreKind.MeanFlow || !HasOnly(FlowFamily.Rotating);
    }

    private bool IsMeasured(ScoreKind kind) => Cases.Any(c => kind.IsMeasuredIn(c.Case));

    private static IEnumerable<UncertaintyBudget> IndependentBudgetsOf(CaseResult c) =>
        CountedMeasurements
            .Of(
                Publications.DataOf(c.Case),
                c.Case.ConstraintsUnder(c.Driving),
                c.Prediction.Readings,
                Enum.GetValues<MeasurementKind>()
            )
            .Select(observable => c[observable].Uncertainty)
            .OfType<UncertaintyBudget>();

    internal IEnumerable<UncertaintyBudget> Budgets() => Cases.SelectMany(c => c.Uncertainty?.Budgets.Values ?? []);
}
