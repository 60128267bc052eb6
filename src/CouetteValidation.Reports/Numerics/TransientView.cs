using CouetteValidation.Harness.Files;
using CouetteValidation.Harness.Verification;

namespace CouetteValidation.Reports.Numerics;

/// <summary>Runs of one textbook problem. The first is shown in full, and the others beside it.</summary>
internal sealed class TransientView(IReadOnlyList<TransientRun> runs) : IView
{
    private const int TableRows = 10;

    private TransientRun First => runs[0];

    public TextTable Runs =>
        new(
            ["Re", "points", "Δt", "steps", "t", "largest error"],
            [
                .. runs.SelectMany(run =>
                    run.Frames.Select(frame =>
                        new[]
                        {
                            Given(run.Re),
                            Whole(run.Options.Points),
                            Given(run.Result.TimeStep),
                            frame == run.Frames[^1] ? Whole(run.Result.Steps) : "",
                            Given(frame.Time),
                            Number(frame.MaxError, 3),
                        }
                    )
                ),
            ]
        );

    public IEnumerable<string> Remarks() =>
        from run in runs
        where run.Result.SteadyTime is not null
        select $"{(runs.Count > 1 ? $"Re {Given(run.Re)} on {run.Options.Points} points: t" : "T")}he steady state was reached at t = {Given(run.Result.SteadyTime)}, when the departure from it had fallen to a millionth.";

    public IEnumerable<Block> Summary()
    {
        Frame last = First.Frames[^1];
        yield return new Heading(First.Problem.Title);
        yield return new TextTable(
            ["y", $"u at t = {Given(last.Time)}", "exact", "error"],
            [
                .. Enumerable
                    .Range(0, TableRows + 1)
                    .Select(i => (int)((last.Y.Count - 1L) * i / TableRows))
                    .Distinct()
                    .Select(node =>
                        new[]
                        {
                            Fixed(last.Y[node], 4),
                            Fixed(last.U[node], 8),
                            Fixed(last.Exact[node], 8),
                            Number(Round(last.U[node] - last.Exact[node], 15), 2),
                        }
                    ),
            ]
        );
        yield return Runs;
        foreach (string remark in Remarks())
            yield return new Paragraph(remark);
    }

    public Json ToJson()
    {
        Json top = Of(First);
        top["otherRuns"] = runs.Skip(1).Select(Of);
        return Json.Document(top);
    }

    public Sheet ToSheet() =>
        new(
            ["re", "points", "time", "y", "u", "exact", "error"],
            from run in runs
            from frame in run.Frames
            from node in Enumerable.Range(0, frame.Y.Count)
            select new object?[]
            {
                run.Re,
                run.Options.Points,
                frame.Time,
                frame.Y[node],
                frame.U[node],
                frame.Exact[node],
                frame.U[node] - frame.Exact[node],
            }
        );

    private static Json Of(TransientRun run) =>
        new()
        {
            ["re"] = run.Re,
            ["points"] = run.Options.Points,
            ["dt"] = run.Result.TimeStep,
            ["steps"] = run.Result.Steps,
            ["steadyTime"] = run.Result.SteadyTime,
            ["time"] = run.Frames[^1].Time,
            ["maxError"] = run.Frames[^1].MaxError,
            ["y"] = run.Frames[^1].Y,
            ["u"] = run.Frames[^1].U,
            ["exact"] = run.Frames[^1].Exact,
            ["tau"] = run.Result.Snapshots[^1].Stress,
            ["snapshots"] = run
                .Frames.SkipLast(1)
                .Select(frame => new Json
                {
                    ["time"] = frame.Time,
                    ["maxError"] = frame.MaxError,
                    ["u"] = frame.U,
                    ["exact"] = frame.Exact,
                }),
        };
}
