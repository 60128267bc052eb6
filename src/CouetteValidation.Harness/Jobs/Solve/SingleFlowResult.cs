namespace CouetteValidation.Harness;

/// <summary>The solve of one flow, with what a reader of its answer should know.</summary>
public sealed class SingleFlowResult
{
    internal SingleFlowResult(
        Flow flow,
        TurbulenceModel model,
        SolveResult solve,
        BranchEnd? branchEnd,
        IReadOnlyList<Diagnostic> diagnostics
    )
    {
        Flow = flow;
        Model = model;
        Solve = solve;
        BranchEnd = branchEnd;
        Diagnostics = diagnostics;
    }

    /// <summary>The closure and its coefficients.</summary>
    public TurbulenceModel Model { get; }

    /// <summary>The solution, or why there is none. With a <see cref="Limit"/>, that of the finest grid.</summary>
    public SolveResult Solve { get; }

    /// <summary>
    /// The answers at zero cell size. Null without <see cref="SolverOptions.Extrapolate"/>, and with wall functions.
    /// </summary>
    public GridLimit? Limit { get; internal init; }

    /// <summary>
    /// Nu, θ and the temperatures: the <see cref="Limit"/>'s, if there is one. Null without heat transfer or an answer.
    /// </summary>
    public HeatValues? Heat => Solve.Solution is { } solution ? Limit?.Heat ?? HeatValues.Of(solution) : null;

    /// <summary>Where the answer jumps as the wall slows. Null if the flow is far from such a place.</summary>
    public BranchEnd? BranchEnd { get; }

    /// <summary>Why the answer should be read with care. Empty if there is no answer.</summary>
    public IReadOnlyList<string> Warnings => Diagnostic.WarningsIn(Diagnostics);

    /// <summary>The warnings, or why there is no answer, with their codes.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>
    /// The uncertainty bands, if the closure was calibrated. Null unless <see cref="With"/> added them.
    /// </summary>
    public PredictionBands? Bands { get; private init; }

    internal Flow Flow { get; }

    /// <summary>Null unless the flow is that of a case, whose measurements the report then shows.</summary>
    internal ReferenceCase? Case { get; private init; }

    /// <summary>A copy with the bands of this flow for its report.</summary>
    public SingleFlowResult With(PredictionBands bands) => Copy(bands, Case);

    internal SingleFlowResult Of(ReferenceCase c) => Copy(Bands, c);

    private SingleFlowResult Copy(PredictionBands? bands, ReferenceCase? c) =>
        new(Flow, Model, Solve, BranchEnd, Diagnostics)
        {
            Limit = Limit,
            Bands = bands,
            Case = c,
        };
}
