namespace CouetteValidation.Harness;

/// <summary>A diagnostic's code, and the severity that goes with it.</summary>
internal sealed record DiagnosticKind(string Code, Severity Severity)
{
    public Diagnostic With(Phrase message) => new(Code, Severity, message);
}

/// <summary>
/// Every kind of diagnostic. Scripts act on the codes, so none is ever renamed. The manual says what each means.
/// </summary>
internal static class Codes
{
    // Inputs.
    public static readonly DiagnosticKind ColumnIgnored = new("column-ignored", Severity.Warning);
    public static readonly DiagnosticKind RowSkipped = new("row-skipped", Severity.Warning);
    public static readonly DiagnosticKind DoubtfulTable = new("doubtful-table", Severity.Warning);
    public static readonly DiagnosticKind DoubtfulData = new("doubtful-data", Severity.Warning);
    public static readonly DiagnosticKind RepeatedFlow = new("repeated-flow", Severity.Warning);
    public static readonly DiagnosticKind SharedIds = new("shared-ids", Severity.Warning);
    public static readonly DiagnosticKind DoubtfulProfile = new("doubtful-profile", Severity.Warning);
    public static readonly DiagnosticKind ResultsPassedOver = new("results-passed-over", Severity.Warning);
    public static readonly DiagnosticKind ResultsIncomplete = new("results-incomplete", Severity.Warning);
    public static readonly DiagnosticKind MixedModels = new("mixed-models", Severity.Warning);
    public static readonly DiagnosticKind ContradictedCondition = new("contradicted-condition", Severity.Warning);
    public static readonly DiagnosticKind UnusedOption = new("unused-option", Severity.Warning);
    public static readonly DiagnosticKind NoShell = new("no-shell", Severity.Warning);
    public static readonly DiagnosticKind GradientNotSent = new("gradient-not-sent", Severity.Warning);
    public static readonly DiagnosticKind AuditError = new("audit-error", Severity.Error);
    public static readonly DiagnosticKind AuditRemark = new("audit-remark", Severity.Note);

    // Answers.
    public static readonly DiagnosticKind NotConverged = new("not-converged", Severity.Error);
    public static readonly DiagnosticKind NoAnswer = new("no-answer", Severity.Error);
    public static readonly DiagnosticKind CoarseGrid = new("coarse-grid", Severity.Warning);
    public static readonly DiagnosticKind WallCellTooNear = new("wall-cell-too-near", Severity.Warning);
    public static readonly DiagnosticKind WallCellTooFar = new("wall-cell-too-far", Severity.Warning);
    public static readonly DiagnosticKind LaminarCollapse = new("laminar-collapse", Severity.Warning);
    public static readonly DiagnosticKind FlooredFields = new("floored-fields", Severity.Warning);
    public static readonly DiagnosticKind DoubtfulClosure = new("doubtful-closure", Severity.Warning);
    public static readonly DiagnosticKind ImpossibleStresses = new("impossible-stresses", Severity.Warning);
    public static readonly DiagnosticKind SeveralSolutions = new("several-solutions", Severity.Warning);
    public static readonly DiagnosticKind DoubtfulResult = new("doubtful-result", Severity.Warning);
    public static readonly DiagnosticKind NotScored = new("not-scored", Severity.Warning);
    public static readonly DiagnosticKind BlindToRotation = new("blind-to-rotation", Severity.Warning);
    public static readonly DiagnosticKind StrongRotation = new("strong-rotation", Severity.Warning);
    public static readonly DiagnosticKind Ringing = new("ringing", Severity.Warning);

    // Budgets and a-priori tests.
    public static readonly DiagnosticKind NoBudget = new("no-budget", Severity.Error);
    public static readonly DiagnosticKind InconsistentTerms = new("inconsistent-terms", Severity.Warning);
    public static readonly DiagnosticKind PointsWithoutValue = new("points-without-value", Severity.Warning);

    // Sweeps and sensitivities.
    public static readonly DiagnosticKind AnswerJumps = new("answer-jumps", Severity.Warning);
    public static readonly DiagnosticKind CellsVary = new("cells-vary", Severity.Warning);
    public static readonly DiagnosticKind NoDerivative = new("no-derivative", Severity.Warning);
    public static readonly DiagnosticKind OneSidedDifference = new("one-sided-difference", Severity.Note);
    public static readonly DiagnosticKind CoefficientNotMoved = new("coefficient-not-moved", Severity.Note);

    // One run of a user's code.
    public static readonly DiagnosticKind CheckFailed = new("check-failed", Severity.Error);
    public static readonly DiagnosticKind CheckSkipped = new("check-skipped", Severity.Note);
    public static readonly DiagnosticKind HowRead = new("how-read", Severity.Note);
    public static readonly DiagnosticKind NoReference = new("no-reference", Severity.Note);
    public static readonly DiagnosticKind NoClosure = new("no-closure", Severity.Note);
    public static readonly DiagnosticKind ClosureDiffers = new("closure-differs", Severity.Note);

    // Acceptance limits.
    public static readonly DiagnosticKind LimitMissed = new("limit-missed", Severity.Error);
    public static readonly DiagnosticKind LimitNotJudged = new("limit-not-judged", Severity.Error);
    public static readonly DiagnosticKind NearLimit = new("near-limit", Severity.Note);
    public static readonly DiagnosticKind LimitOnPart = new("limit-on-part", Severity.Note);

    // Regression checks and fits.
    public static readonly DiagnosticKind ValueMoved = new("value-moved", Severity.Error);
    public static readonly DiagnosticKind ReferenceChanged = new("reference-changed", Severity.Error);
    public static readonly DiagnosticKind NotComparable = new("not-comparable", Severity.Error);
    public static readonly DiagnosticKind ScoreWorse = new("score-worse", Severity.Error);
    public static readonly DiagnosticKind CasesChanged = new("cases-changed", Severity.Warning);
    public static readonly DiagnosticKind VersionUnreadable = new("version-unreadable", Severity.Warning);
    public static readonly DiagnosticKind HistoryIncomplete = new("history-incomplete", Severity.Warning);
    public static readonly DiagnosticKind FitFailed = new("fit-failed", Severity.Error);
    public static readonly DiagnosticKind PosteriorFailed = new("posterior-failed", Severity.Error);
    public static readonly DiagnosticKind FitAtBound = new("fit-at-bound", Severity.Warning);
    public static readonly DiagnosticKind FitFarFromPrior = new("fit-far-from-prior", Severity.Warning);
    public static readonly DiagnosticKind FitUndetermined = new("fit-undetermined", Severity.Warning);
    public static readonly DiagnosticKind FitHiddenPoints = new("fit-hidden-points", Severity.Warning);
    public static readonly DiagnosticKind FitNotAdvised = new("fit-not-advised", Severity.Warning);

    // Outputs.
    public static readonly DiagnosticKind FilesLeftOver = new("files-left-over", Severity.Warning);
    public static readonly DiagnosticKind FilesMissing = new("files-missing", Severity.Warning);
    public static readonly DiagnosticKind ExportCaveat = new("export-caveat", Severity.Warning);
    public static readonly DiagnosticKind NoCurves = new("no-curves", Severity.Warning);
    public static readonly DiagnosticKind NoProfiles = new("no-profiles", Severity.Note);
    public static readonly DiagnosticKind NoFigures = new("no-figures", Severity.Warning);
    public static readonly DiagnosticKind UndrawableLetters = new("undrawable-letters", Severity.Warning);
}
