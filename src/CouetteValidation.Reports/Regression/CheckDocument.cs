using CouetteValidation.Reports.Figures;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Regression;

/// <summary>The report of a check: before and after, and the profiles of the cases that moved.</summary>
internal sealed class CheckDocument(RegressionResult result)
{
    public const string MovesTitle = "What moved";

    private const int MostMoves = 120;
    private const int FiguresPerRow = 2;
    private const double ProfileHeight = 138;
    private const double LandmarkHeight = 170;
    private const double LowestErrors = 130;

    // The other statistics mostly follow k. One is drawn as well if it moved this many times as far.
    private const double BeyondEnergy = 2;

    private readonly CheckView view = new(result);
    private readonly Introduction introduction = new([.. result.Assessment.Cases.Select(c => c.Case)]);

    public IEnumerable<Block> Blocks(Provenance provenance)
    {
        var verdict = new Tile(result.Outcome, $"{Sentence(result.Reason)}.")
        {
            Passes = result.Passed || result.IsAccepted,
        };
        List<Block> blocks =
        [
            new Heading($"Regression check of {result.Run.Label}", 0),
            new Tiles([verdict]),
            new Paragraph(Scope()),
            Headlines(),
        ];
        if (view.OtherScores.Count > 0)
            blocks.Add(new Tiles([.. view.OtherScores.Select(ScoreTile)]));
        blocks.AddRange(introduction.Scores([view.Lead, .. view.OtherScores]));
        blocks.AddRange(AcceptanceView.Blocks(result.Assessment.Acceptance));
        blocks.AddRange(view.Context());
        blocks.AddRange(ErrorsBeforeAndAfter());
        blocks.AddRange(WhatMoved(MostMoves));
        blocks.AddRange(Profiles());
        blocks.AddRange(provenance.Blocks());
        return blocks;
    }

    public IEnumerable<Block> WhatMoved(int most)
    {
        int moved = view.Moved.Count;
        if (moved == 0)
            yield break;

        string share =
            moved > most
                ? Invariant(
                    $"These are the first {most} of the {moved} values that moved; the report's CSV file has all."
                )
                : $"{Count(moved, "value")} moved.";
        yield return new Heading(MovesTitle);
        yield return new Paragraph($"{share} The largest moves come first. Values are in {view.Unit}. {view.Note}");
        yield return view.LargestMoves(most);
    }

    /// <summary>From one case's moves, the largest first.</summary>
    private static IEnumerable<ProfileQuantity> ProfilesToDraw(List<ValueMove> moves)
    {
        ValueMove? energy = moves.Find(move => move.Profile == ProfileQuantity.K);
        ValueMove? largest = moves.Find(move => move.IsOfStatistic);
        bool hasMeanFlowMoved = moves.Exists(move =>
            move.Profile == ProfileQuantity.U || move.Observable?.CountsIn is ScoreKind.Score or ScoreKind.MeanFlow
        );
        bool hasHeatMoved = moves.Exists(move => move.IsOfHeat);
        if (hasMeanFlowMoved || (largest is null && !hasHeatMoved))
            yield return ProfileQuantity.U;
        if (hasHeatMoved)
            yield return ProfileQuantity.Theta;
        if (energy is not null)
            yield return ProfileQuantity.K;
        if (largest is not null && Abs(largest.Judged.Change) > BeyondEnergy * Abs(energy?.Judged.Change ?? 0))
            yield return largest.Profile!;
    }

    private Phrase Scope()
    {
        string rule = result.FailOn switch
        {
            FailOn.Change => "any value has moved",
            FailOn.Worse => "a value has moved away from its measurement",
            _ => Invariant($"a score has risen by more than {result.Margin} points"),
        };
        return $"This report shows whether a change has altered the results of a turbulence model. It compares the new "
            + $"results (after) with a baseline, which is a file of results that were recorded earlier (before). A value "
            + $"has moved if the two differ by more than a tolerance, and the check fails if {rule}. The errors and "
            + $"scores compare both with {introduction.References}. {introduction.Flows()}";
    }

    private Tile ScoreTile(ScoreKind kind) => new(view.BeforeAndAfter(kind), $"{kind.InWords()}, before and after");

    private Tiles Headlines()
    {
        string tally = Invariant($"{result.Count(MoveDirection.Closer)} and {result.Count(MoveDirection.Further)}");
        return new Tiles([
            new Tile(
                view.BeforeAndAfter(view.Lead),
                $"{ScoreMove.NameOf(view.Lead)} before and after; lower is better"
            ),
            new Tile(tally, "values moved closer to and further from their measurements"),
        ]);
    }

    private IEnumerable<Block> ErrorsBeforeAndAfter()
    {
        List<CaseResult> after = [.. CaseFigures.Thinned(result.Assessment).Where(c => result.RecordOf(c) is not null)];
        List<CaseResult> before = after.ConvertAll(c => result.RecordOf(c)!.ToResult(c.Driving));
        if (view.Lead == ScoreKind.Score)
            yield return CaseFigures.BeforeAndAfter(before, after) with
            {
                LeastHeight = LowestErrors,
            };

        List<Figure> landmarks = [];
        foreach (Observable landmark in Observables.Landmarks)
        {
            if (view.Moved.Any(move => move.Observable == landmark && move.Judged.Measured is not null))
                landmarks.Add(CaseFigures.BeforeAndAfter(landmark, before, after));
        }

        if (landmarks.Count == 0)
            yield break;
        yield return new Heading("Landmarks that moved");
        yield return FigureGrid.Of(
            landmarks,
            FiguresPerRow,
            LandmarkHeight,
            "These are the landmarks' errors in each case, before and after."
        );
    }

    private IEnumerable<Block> Profiles()
    {
        ILookup<string, CaseResult> byId = result.Assessment.Cases.ToLookup(c => c.Case.Id);
        List<Figure> figures = [];
        var byCase = view.Moved.GroupBy(move => move.CaseId).ToList();
        foreach (var moves in byCase.Take(DrawnCases.MostDetailed))
        {
            CaseResult now = byId[moves.Key].First();
            foreach (ProfileQuantity quantity in ProfilesToDraw([.. moves]))
                figures.AddRange(CheckFigures.ProfileAndChange(result, now, quantity));
        }

        if (figures.Count == 0)
            yield break;

        string caption = view.IsStored
            ? "The two baselines' profiles at their recorded points, and their difference."
            : "The new profile, the baseline's at its recorded points, and their difference.";
        if (byCase.Count > DrawnCases.MostDetailed)
            caption +=
                $" Of the {Count(byCase.Count, "case")} that moved, these {Whole(DrawnCases.MostDetailed)} "
                + $"moved furthest.";
        yield return new Heading("Profiles of the cases that moved");
        yield return FigureGrid.Of(figures, FiguresPerRow, ProfileHeight, caption);
    }
}
