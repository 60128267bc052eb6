using System.Collections.Concurrent;

namespace CouetteValidation.Harness;

/// <summary>
/// Solves the points of a sweep, each from the one before. That can follow a branch which a solve from nothing would
/// have left, so such a solve has the last word wherever there may be several.
/// </summary>
internal sealed class SweepSolver(SweepLine line, JobControl control)
{
    // Below this ratio of the wall stresses, some closures have several solutions: Chien's up to 0.29.
    private const double LeastSafeRatio = 0.35;

    // Far above the solver's tolerance, and far below the distance between two solutions.
    private const double SameAnswer = 1e-6;

    private readonly ConcurrentDictionary<double, InputException> refusals = [];
    private Solution? last;

    /// <exception cref="InputException">The solver refuses every point.</exception>
    public SweepPoint[] Points()
    {
        SweepPoint[] points = (control with { Threads = 1 }).Map("Solving", line.Range.Values, Next);
        if (line.Range.Values.All(refusals.ContainsKey))
            throw refusals[line.Range.Values[0]];
        Confirm(points);
        return points;
    }

    /// <summary>The answer that a single solve gives.</summary>
    public SweepPoint Alone(double value) => Solve(value, start: null).Point;

    private static bool IsSafe(SweepPoint point) =>
        point is { Converged: true, IsCollapsed: false, Prediction.Facts.NeedsFloor: false }
        && Abs(point.LowOverHigh ?? 0) >= LeastSafeRatio;

    private SweepPoint Next(double value)
    {
        Solved solved = Solve(value, last);
        if (last is not null && !IsSafe(solved.Point))
            solved = Solve(value, start: null);
        last = IsSafe(solved.Point) ? solved.Solution : null;
        return solved.Point;
    }

    /// <summary>
    /// Turbulence can outlast the Reynolds number at which a single solve finds it. So the end of each stretch of
    /// continued points is solved alone, and so is each point before it until the two answers agree.
    /// </summary>
    private void Confirm(SweepPoint[] points)
    {
        HashSet<int> beforeJumps = [.. JumpSearch.DoubtfulSteps(points)];
        bool isInDoubt = true;
        for (int i = points.Length - 1; i >= 0; i--)
        {
            if (!points[i].IsContinued)
            {
                isInDoubt = true;
            }
            else if (isInDoubt || beforeJumps.Contains(i))
            {
                SweepPoint alone = Alone(points[i].Value);
                isInDoubt = !alone.Converged || AnswerChange.Apart(points[i], alone) > SameAnswer;
                points[i] = alone;
            }
        }
    }

    private Solved Solve(double value, Solution? start)
    {
        Flow flow = line.InputAt(value).ToFlow();
        try
        {
            return Solve(value, flow, start);
        }
        catch (InputException refusal) when (flow.Heating is not null)
        {
            // Heat can be impossible at one point, as where the net flow vanishes.
            refusals[value] = refusal;
            return Failed(value, flow, $"was refused: {refusal.Phrase}");
        }
    }

    private static Solved Failed(double value, Flow flow, Phrase why) =>
        new(new SweepPoint(value, flow, Prediction.Failed(why)), Solution: null);

    private Solved Solve(double value, Flow flow, Solution? start)
    {
        Predictor predictor = line.ContenderAt(value).Predictor!;
        SolverOptions options = predictor.Options with { Extrapolate = false, Start = start };
        GridLimit? limit = predictor.Extrapolates
            ? GridLimit.Of(flow, predictor.Model, options, each => each.IsScored, control.Cancellation)
            : null;
        SolveResult solve = limit?.LastSolve
            ?? SteadySolver.Solve(flow, predictor.Model, options, control.Cancellation);
        if (solve.Solution is not { } solution)
            return Failed(value, flow, $"did not converge: {solve.FailurePhrase}");

        Readings values = limit?.Values ?? Readings.Of(FlowState.Of(solution), each => each.IsScored);
        Prediction prediction = Prediction.Of(values) with
        {
            StressRatio = limit is null ? solution.StressRatio : limit.StressRatio,
            Facts = SolveFacts.Of(solve, predictor.Model),
        };
        var point = new SweepPoint(value, flow, prediction)
        {
            Dpdx = limit?.Dpdx ?? solution.Dpdx,
            WallSpeed = limit?.WallSpeed ?? solution.WallSpeed,
            Heat = limit?.Heat ?? HeatValues.Of(solution),
            IsCollapsed = solution.IsCollapsed,
            MayHaveOtherSolutions = solution.MayHaveOtherSolutions,
            IsContinued = start is not null,
        };
        return new Solved(point, solution);
    }

    private sealed record Solved(SweepPoint Point, Solution? Solution);
}
