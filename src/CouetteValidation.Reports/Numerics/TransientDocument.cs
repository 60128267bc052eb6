using CouetteValidation.Harness.Verification;

namespace CouetteValidation.Reports.Numerics;

/// <summary>The figures of a textbook problem.</summary>
internal static class TransientDocument
{
    private const int MostCurves = 7;
    private const int MostMarkers = 41;

    private static readonly Axis Across = new("y/H", Min: 0, Max: 1),
        Speed = new("u/U0");

    public static IEnumerable<Block> Blocks(IReadOnlyList<TransientRun> runs, Provenance provenance)
    {
        var view = new TransientView(runs);
        TransientRun run = runs[0];
        List<Frame> history = run.History();
        // Most happens early, so without --times the profiles crowd towards the start.
        Frame[] frames =
            run.Frames.Count > 1
                ? [.. run.Frames.TakeLast(MostCurves)]
                :
                [
                    .. new[] { 0.01, 0.04, 0.1, 0.3, 1 }
                        .Select(share =>
                            history[Max(Min(1, history.Count - 1), (int)Round(share * (history.Count - 1)))]
                        )
                        .Distinct(),
                ];
        return
        [
            new Heading(run.Problem.Title, 0),
            new Paragraph(
                $"Crank-Nicolson{(run.Options.Rannacher ? " after a Rannacher start" : "")}, against the exact solution. Lengths are in H, speeds in U0 and times in H/U0. {string.Join(' ', view.Remarks())}"
            ),
            view.Runs,
            FigureGrid.Of(
                Profiles([.. frames.Select(frame => ($"t = {Number(frame.Time, 3)}", frame, run))]),
                2,
                180,
                $"Profiles at Re {Given(run.Re)}. Symbols are computed and lines are exact."
            ),
            FigureGrid.Of(Maps(history), 3, 165, "u(y, t), computed and exact, and the difference between them."),
            FigureGrid.Of(Stresses(run), 2, 165, "Velocity and stress. Symbols are computed and lines are exact."),
            FigureGrid.Of(
                runs.Count == 1
                    ? []
                    : Profiles([
                        .. runs.Take(MostCurves)
                            .Select(each =>
                                (Invariant($"Re {Given(each.Re)}, {each.Options.Points} points"), each.Frames[^1], each)
                            ),
                    ]),
                2,
                170,
                "The runs side by side, at their final time."
            ),
            .. provenance.Blocks(),
        ];
    }

    private static IEnumerable<Trace> Beside(
        string label,
        IReadOnlyList<double> y,
        IReadOnlyList<double> computed,
        Func<double, double> exact,
        Ink ink
    ) =>
        [
            Trace.Of(
                null,
                Enumerable.Range(0, 201).Select(i => new PlotPoint(i / 200.0, exact(i / 200.0))),
                Mark.Line,
                ink
            ),
            Trace.Of(
                label,
                y.Zip(computed, (at, value) => new PlotPoint(at, value))
                    .Where((_, i) => i % ((y.Count + MostMarkers - 1) / MostMarkers) == 0),
                Mark.OpenPoints,
                ink
            ),
        ];

    private static Figure[] Profiles((string Label, Frame Frame, TransientRun Run)[] curves) =>
        [
            new(
                "Velocity",
                Across,
                Speed,
                [
                    .. curves.SelectMany(
                        (each, i) =>
                            Beside(
                                each.Label,
                                each.Frame.Y,
                                each.Frame.U,
                                y => each.Run.Problem.U(y, each.Frame.Time),
                                Ink.Series(i)
                            )
                    ),
                ]
            ),
            new(
                "Error",
                Across,
                new Axis("(computed − exact)/U0"),
                [
                    .. curves.Select(
                        (each, i) => Trace.Of(each.Label, each.Frame.Y, Errors(each.Frame), Mark.Line, Ink.Series(i))
                    ),
                ]
            ),
        ];

    private static double[] Errors(Frame frame) => [.. frame.U.Zip(frame.Exact, (computed, exact) => computed - exact)];

    private static Figure[] Maps(List<Frame> history)
    {
        if (history.Count < 2)
            return [];
        double low = history.Min(frame => frame.U.Concat(frame.Exact).Min());
        double high = history.Max(frame => frame.U.Concat(frame.Exact).Max());
        double error = history.Max(frame => frame.MaxError);
        Figure Of(string title, Func<Frame, IReadOnlyList<double>> values, double from, double to, bool isSigned) =>
            new(title, new Axis("t U0/H", Min: 0, Max: history[^1].Time), Across, [])
            {
                HeatMap = new HeatMap(
                    [.. history.Select(frame => frame.Time)],
                    history[0].Y,
                    [.. history.Select(values)],
                    from,
                    to,
                    isSigned
                ),
            };
        return
        [
            Of("Computed", frame => frame.U, low, high, false),
            Of("Exact", frame => frame.Exact, low, high, false),
            Of("Difference", Errors, -error, error, true),
        ];
    }

    private static Figure[] Stresses(TransientRun run)
    {
        if (run.Problem.Stress is not { } stress)
            return [];
        TransientProfile[] snapshots = [.. run.Result.Snapshots.TakeLast(MostCurves)];
        double reach = 0.1 * Abs(stress(0, 1));
        double[] all = [.. snapshots.SelectMany(snapshot => snapshot.Stress)];
        return
        [
            new(
                "Velocity",
                Across,
                Speed,
                [
                    .. snapshots.SelectMany(
                        (s, i) =>
                            Beside(
                                $"t = {Number(s.Time, 3)}",
                                run.Result.Y,
                                s.U,
                                y => run.Problem.U(y, s.Time),
                                Ink.Series(i)
                            )
                    ),
                ]
            ),
            new(
                "Shear stress",
                Across,
                new Axis("τ/U0²", Min: all.Min() - reach, Max: all.Max() + reach),
                [
                    .. snapshots.SelectMany(
                        (s, i) =>
                            Beside(
                                $"t = {Number(s.Time, 3)}",
                                run.Result.Y,
                                s.Stress,
                                y => stress(y, s.Time),
                                Ink.Series(i)
                            )
                    ),
                ]
            ),
        ];
    }
}
