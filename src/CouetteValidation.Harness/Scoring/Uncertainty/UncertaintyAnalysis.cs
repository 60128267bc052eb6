namespace CouetteValidation.Harness;

/// <summary>Works out the uncertainty of one prediction's errors.</summary>
internal sealed class UncertaintyAnalysis(
    ReferenceCase c,
    Prediction prediction,
    InputEffects? inputs,
    GridFamily? grids
)
{
    /// <summary>
    /// Its sensitivities stand in for those of outside results, being smooth through zero wall stress.
    /// </summary>
    public const string StandIn = "spalart-allmaras";

    // A 95 % limit is this many standard uncertainties.
    private const double Coverage = 2;

    private readonly MeasuredData data = Publications.DataOf(c);
    private readonly bool failsAudit = Audit.Of([c]).Exists(finding => finding.IsError);

    /// <summary><paramref name="own"/> is the solver that made the prediction, or null for an outside result.</summary>
    public static CaseUncertainty Of(
        ReferenceCase c,
        Prediction prediction,
        Predictor? own,
        Driving driving,
        CancellationToken cancellation
    )
    {
        Predictor predictor = own ?? new Predictor(TurbulenceModel.BuiltIn(StandIn), new SolverOptions(), driving);
        SolveResult basis = predictor.BasisOf(c, prediction, cancellation);
        var inputs = InputEffects.Of(predictor, c, basis, cancellation);
        GridFamily? grids = own is { Extrapolates: false, Model.HasWallFunctions: false }
            ? new GridFamily(own, c, basis, cancellation)
            : null;
        var analysis = new UncertaintyAnalysis(c, prediction, inputs, grids);

        Dictionary<Observable, UncertaintyBudget> budgets = [];
        foreach (Observable observable in Observables.BudgetedIn(c.Measurements))
        {
            if (analysis.BudgetOf(observable, prediction.TypeIn(c, driving)) is { } budget)
                budgets[observable] = budget;
        }

        BranchEnd? end = null;
        if (own is not null && basis.Solution is { Flow.Dpdx: not null } solution)
            end = BranchEnd.Find(solution, own.Model);
        return new CaseUncertainty(budgets, end, SpansJump: end is not null && InputsReach(end, c));
    }

    private static bool InputsReach(BranchEnd end, ReferenceCase c)
    {
        double LimitOf(Condition condition) => Publications.LimitOf(c, condition).Value;

        // The speed at which the branch ends goes as the root of G.
        double byGradient = end.WallSpeed * LimitOf(Condition.Dpdx) / (2 * c.Dpdx!.Value);
        return Abs(end.WallSpeed - c.WallSpeed) < double.Hypot(LimitOf(Condition.WallSpeed), byGradient);
    }

    private UncertaintyBudget? BudgetOf(Observable observable, FlowType? computedType)
    {
        double? computed = ComparedValues.Of(prediction.Readings[observable], computedType, c, observable);
        double? measured = ComparedValues.Measured(c, observable);
        if (computed - measured is not { } error || data.LimitOf(observable) is not { } limit)
            return null;
        return new UncertaintyBudget
        {
            Error = error,
            Numerical = Numerical(observable),
            Input = inputs?.Standard(observable),
            Data = limit.Value / Coverage,
            IsInputAssumed = inputs?.IsAssumed ?? false,
            IsDataAssumed = limit.IsAssumed,
            FailsAudit = failsAudit,
        };
    }

    private double? Numerical(Observable observable)
    {
        // The cells are part of such a model, so what they cost is its own error.
        if (prediction.Facts?.Cells is not null)
            return 0;
        if (grids is not null)
            return grids.StandardUncertainty(solution => ComparedValues.Of(FlowState.Of(solution), c, observable));
        Readings limits = prediction.GridUncertainty ?? prediction.GivenLimits;
        if (limits[observable] is not { } given)
            return null;
        return observable.Form.LimitOf(prediction.Readings[observable]!.Value, given) / Coverage;
    }
}
