using CouetteValidation.Reports.Figures;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Regression;

/// <summary>The report of a check: before and after, and the profiles of the cases that moved.</summary>
internal static class CheckDocument
{
    private const int MostMoves = 120;

    public static IEnumerable<Block> Blocks(Check check, Provenance provenance)
    {
        var view = new CheckView(check);
        Dictionary<string, Recorded> recorded = check.Baseline.Cases.ToDictionary(each => each.Case.Id);
        List<CaseResult> after = CaseFigures.Thinned(check.Now).FindAll(c => recorded.ContainsKey(c.Case.Id));
        List<CaseResult> before = after.ConvertAll(c => new CaseResult(
            recorded[c.Case.Id].Case,
            Prediction.Of(recorded[c.Case.Id].Computed),
            c.Driving
        ));
        Dictionary<string, CaseResult> now = check.Now.Cases.ToDictionary(c => c.Case.Id);
        Figure[] profiles =
        [
            .. view
                .Moved.Select(move => move.CaseId)
                .Distinct()
                .Take(ValidationDocument.MostDetailed)
                .SelectMany(id => Profiles(now[id], recorded[id], check.Baseline.Stations)),
        ];
        return
        [
            new Heading($"Regression check of {ModelLabel.Of(check.Now)}", 0),
            new Tiles([
                new Tile(check.Passed ? "PASS" : "FAIL", view.Verdict[6..]),
                new Tile(
                    $"{Fixed(check.ScoreBefore, 3)} → {Fixed(check.Now.Score, 3)}",
                    "score before and after; lower is better"
                ),
                new Tile(
                    Invariant($"{check.Count(Direction.Closer)} : {check.Count(Direction.Further)}"),
                    "values closer to : further from the measurement"
                ),
            ]),
            .. view.Context(),
            CaseFigures.BeforeAndAfter(before, after),
            .. view.Moved.Length == 0
                ? []
                : (Block[])
                    [
                        new Heading("What moved"),
                        new Paragraph(
                            $"The largest moves come first{(view.Moved.Length > MostMoves ? Invariant($"; these are {MostMoves} of {view.Moved.Length}") : "")}. Values are in m/s. {CheckView.WallTwoNote}"
                        ),
                        CheckView.Table(view.Moved.Take(MostMoves)),
                    ],
            .. profiles.Length == 0
                ? []
                : (Block[])
                    [
                        new Heading("Profiles of the cases that moved"),
                        FigureGrid.Of(
                            profiles,
                            2,
                            138,
                            "Today's profile, the baseline's at its stations, and their difference."
                        ),
                    ],
            .. provenance.Blocks(),
        ];
    }

    private static IEnumerable<Figure> Profiles(CaseResult result, Recorded recorded, double[] stations) =>
        recorded.Profile is not { } before || result.Prediction.Curve() is not { } curve
            ? []
            :
            [
                new(
                    $"Case {result.Case.Id}",
                    ProfileFigures.Across,
                    ProfileFigures.Speed,
                    [
                        ProfileFigures.Velocity("after", curve, result.Case.Gap),
                        Trace.Of("before", stations, before, Mark.Points, Ink.Series(1)),
                        .. ProfileFigures.Measured(result.Case),
                    ]
                ),
                new(
                    $"Case {result.Case.Id}: after less before",
                    ProfileFigures.Across,
                    new Axis("ΔU (m/s)"),
                    [
                        Trace.Level(0),
                        Trace.Of(
                            null,
                            stations,
                            [.. Baseline.Sample(result, stations)!.Zip(before, (a, b) => a - b)],
                            Mark.LineAndPoints
                        ),
                    ]
                ),
            ];
}
