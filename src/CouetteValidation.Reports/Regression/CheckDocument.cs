using CouetteValidation.Reports.Figures;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Regression;

/// <summary>The report of a check: before and after, and the profiles of the cases that moved.</summary>
internal sealed class CheckDocument(RegressionResult result)
{
    private const int MostMoves = 120;
    private const int FiguresPerRow = 2;
    private const double ProfileHeight = 138;

    private readonly CheckView view = new(result);

    public IEnumerable<Block> Blocks(Provenance provenance)
    {
        List<Block> blocks = [new Heading($"Regression check of {ModelLabel.Of(result.Assessment)}", 0), Headlines()];
        blocks.AddRange(view.Context());
        blocks.Add(ErrorsBeforeAndAfter());
        blocks.AddRange(WhatMoved());
        blocks.AddRange(Profiles());
        blocks.AddRange(provenance.Blocks());
        return blocks;
    }

    private Tiles Headlines()
    {
        string tally = Invariant($"{result.Count(MoveDirection.Closer)} : {result.Count(MoveDirection.Further)}");
        return new Tiles([
            new Tile(result.Passed ? "PASS" : "FAIL", result.Reason),
            new Tile(view.Scores, "score before and after; lower is better"),
            new Tile(tally, "values closer to : further from the measurement"),
        ]);
    }

    private FigureGrid ErrorsBeforeAndAfter()
    {
        List<CaseResult> after = [.. CaseFigures.Thinned(result.Assessment).Where(c => result.RecordOf(c) is not null)];
        List<CaseResult> before = after.ConvertAll(c => result.RecordOf(c)!.ToResult(c.Driving));
        return CaseFigures.BeforeAndAfter(before, after);
    }

    private IEnumerable<Block> WhatMoved()
    {
        int moved = view.Moved.Count;
        if (moved == 0)
            yield break;

        string share = moved > MostMoves ? Invariant($"; these are {MostMoves} of {moved}") : "";
        yield return new Heading("What moved");
        yield return new Paragraph($"The largest moves come first{share}. Values are in {view.Unit}. {view.Note}");
        yield return view.LargestMoves(MostMoves);
    }

    private IEnumerable<Block> Profiles()
    {
        ILookup<string, CaseResult> byId = result.Assessment.Cases.ToLookup(c => c.Case.Id);
        IEnumerable<string> ids = view
            .Moved.Select(move => move.CaseId)
            .Distinct()
            .Take(ValidationDocument.MostDetailed);
        List<Figure> figures = [.. ids.SelectMany(id => ProfileAndChange(byId[id].First()))];
        if (figures.Count == 0)
            yield break;

        const string Caption = "Today's profile, the baseline's at its stations, and their difference.";
        yield return new Heading("Profiles of the cases that moved");
        yield return FigureGrid.Of(figures, FiguresPerRow, ProfileHeight, Caption);
    }

    private IEnumerable<Figure> ProfileAndChange(CaseResult now)
    {
        if (result.ProfileChange(now) is not { } change)
            yield break;

        ReferenceCase c = now.Case;
        IReadOnlyList<double> stations = result.Baseline.Stations;
        Trace after = ProfileFigures.Velocity("after", now.Prediction.Curve()!, c.Gap);
        var before = Trace.Of("before", stations, result.RecordOf(now)!.Profile!, Mark.Points, Ink.Series(1));
        Trace[] profiles = [after.ForCase(c.Id), before.ForCase(c.Id), .. ProfileFigures.Measured(c)];
        yield return new Figure($"Case {c.Id}", ProfileFigures.Across, ProfileFigures.Speed, profiles);

        Trace[] changes = [Trace.Level(0), Trace.Of(null, stations, change, Mark.LineAndPoints).ForCase(c.Id)];
        yield return new Figure(
            $"Case {c.Id}: after less before",
            ProfileFigures.Across,
            new Axis("ΔU (m/s)"),
            changes
        );
    }
}
