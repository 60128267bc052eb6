using System.Collections.ObjectModel;

namespace CouetteValidation.Harness;

/// <summary>The coefficients that fit best, and the tests of whether they can be believed.</summary>
public sealed class BestFit
{
    internal BestFit(Assessment after, FitVerdict verdict)
    {
        After = after;
        Verdict = verdict;
    }

    /// <summary>Whether to use these coefficients, and why.</summary>
    public FitVerdict Verdict { get; }

    /// <summary>The closure with the fitted coefficients.</summary>
    public TurbulenceModel Model => After.Contender.Model!;

    /// <summary>That model, compared with the cases that it was fitted to.</summary>
    public Assessment After { get; }

    /// <summary>The fitted coefficients, in the order in which they were asked for.</summary>
    public IReadOnlyList<FittedCoefficient> Coefficients { get; internal init; } = [];

    /// <summary>
    /// How many fits each left out a case or, in a large set, a group of cases. Zero for a single case.
    /// </summary>
    public int Folds { get; internal init; }

    /// <summary>
    /// The score when each case is predicted by a fit that did not see it. Null without folds, or if such a prediction
    /// did not converge.
    /// </summary>
    public double? CrossValidatedScore => CrossValidatedScoreOf(ScoreKind.Score);

    /// <summary>The built-in suites that had no part in the fit.</summary>
    public IReadOnlyList<HeldOutSuite> HeldOut { get; internal init; } = [];

    /// <summary>How many independent measurements of each kind were counted.</summary>
    public IReadOnlyDictionary<MeasurementKind, int> Measurements { get; internal init; } =
        ReadOnlyDictionary<MeasurementKind, int>.Empty;

    /// <summary>
    /// How far the fitted closure is from each kind of measurement, beyond their uncertainty: a standard deviation, as
    /// a fraction of the value.
    /// </summary>
    public IReadOnlyDictionary<MeasurementKind, double> Discrepancy { get; internal init; } =
        ReadOnlyDictionary<MeasurementKind, double>.Empty;

    /// <summary>
    /// Near one if the uncertainties of the data and the inputs explain what the fit leaves, without a discrepancy.
    /// Null without a degree of freedom.
    /// </summary>
    public double? ReducedChiSquare { get; internal init; }

    /// <summary>How many trial points did not converge, and were stepped back from.</summary>
    public int FailedTrials { get; internal init; }

    /// <summary>
    /// Reasons to doubt the fit, a <see cref="Verdict"/> against it included. Those to doubt its solves are in
    /// <see cref="After"/>.
    /// </summary>
    public IReadOnlyList<string> Warnings => Diagnostic.WarningsIn(Cautions);

    internal IReadOnlyList<Diagnostic> Cautions { get; init; } = [];

    internal Dictionary<ScoreKind, double?> CrossValidatedScores { get; init; } = [];

    /// <summary>As <see cref="CrossValidatedScore"/>, for any score.</summary>
    public double? CrossValidatedScoreOf(ScoreKind kind) => CrossValidatedScores.GetValueOrDefault(kind);
}
