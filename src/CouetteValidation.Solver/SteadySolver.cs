using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Solver;

/// <summary>Solves [(ν + νt) U′]′ = G for any flow and closure.</summary>
public static class SteadySolver
{
    private const int NewtonCap = 4000;

    /// <summary>Where the closure has several solutions, returns the one continued from pure Couette flow.</summary>
    /// <exception cref="InputException">The grid is not valid.</exception>
    public static SolveResult Solve(
        Flow flow,
        TurbulenceModel model,
        SolverOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        options ??= new SolverOptions();
        Solution? neighbour = options.Start?.State.Size == model.Fields.Length + 1 ? options.Start : null;
        var drive = new Drive(flow);
        (double Tau1, double Tau2) estimate = flow.IsAtRest ? (0, 0) : FrictionEstimate.Stresses(flow, drive);
        double reynolds = Sqrt(Max(Abs(estimate.Tau1), Abs(estimate.Tau2))) * flow.Gap / flow.Nu;
        var (points, stretching) = GridChoice.For(model, double.IsFinite(reynolds) ? reynolds : 1, options);
        var grid = new Grid(points, stretching);
        if (flow.IsAtRest)
            return new SolveResult(
                grid,
                new Solution(flow, drive, new State(flow, grid, model.Fields.Length), model.Fields),
                null,
                [0],
                0,
                0
            );

        var budget = new Budget(
            options.MaxIterations ?? (options.Method == SolverMethod.Picard ? Picard.DefaultCap : NewtonCap),
            cancellation
        );
        var closure = new Evaluator(model, flow);
        Attempt attempt = Attempt.None;
        string? failure = null;
        try
        {
            if (options.Method == SolverMethod.Newton)
                attempt = new NewtonStrategy(flow, drive, closure, budget, estimate).Solve(
                    grid,
                    neighbour is { IsCollapsed: false, Flow.IsAtRest: false } ? neighbour.State : null
                );
            else
            {
                var start = new State(flow, grid, model.Fields.Length) { Tau1 = estimate.Tau1, Tau2 = estimate.Tau2 };
                FrictionEstimate.Start(start, closure);
                attempt = new Picard(start, drive, closure, budget).Run();
                start.DampsOnUTau = closure.ReadsUTau;
                if (attempt.State is { } state && IsSpurious(state, flow, model, options, cancellation))
                    failure = "settled on a spurious solution";
            }
        }
        catch (ClosureFault fault)
        {
            failure = $"the closure {model.Id} {fault.Describe(flow, drive)}";
        }

        if (attempt.State is null)
        {
            string residual =
                attempt.Residuals is [.., var last] && double.IsFinite(last)
                    ? Invariant($" (residual {last:0.0e0})")
                    : "";
            failure ??= Invariant($"stopped after {budget.Spent} iteration{(budget.Spent == 1 ? "" : "s")}{residual}");
        }

        Solution? solution = failure is null ? new Solution(flow, drive, attempt.State!, model.Fields) : null;
        return new SolveResult(
            grid,
            solution,
            failure,
            attempt.Residuals,
            Max(0, attempt.Residuals.Count - 1),
            budget.Spent
        );
    }

    // The lagged iteration cannot tell the branches apart, so Newton's method is asked.
    private static bool IsSpurious(
        State state,
        Flow flow,
        TurbulenceModel model,
        SolverOptions options,
        CancellationToken cancellation
    ) =>
        (!model.IsAlgebraic || (state.DampsOnUTau && Abs(state.Tau2) < BranchSearch.Cusp * state.PeakStress))
        && Solve(
            flow,
            model,
            options with
            {
                Method = SolverMethod.Newton,
                MaxIterations = null,
            },
            cancellation
        ).Solution
            is { } right
        && Abs(right.State.Tau2 - state.Tau2) > 1e-5 * state.PeakStress;
}
