using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Regression;

internal sealed class CheckView(RegressionResult result) : IView
{
    private const int MostMoves = 20;
    private const int MostObstacles = 20;

    public IReadOnlyList<ValueMove> Moved { get; } =
    [.. result.Moves.Where(move => move.Direction != MoveDirection.Unchanged)];

    /// <summary>That of the values that moved.</summary>
    public string Unit
    {
        get
        {
            List<string> units = [.. Moved.Select(move => move.Unit).Distinct()];
            return units is [{ Length: > 0 } only] ? only : "SI units";
        }
    }

    /// <summary>How to read the values that are not shown as they are stored.</summary>
    public Phrase Note
    {
        get
        {
            List<Phrase> notes = [.. result.Baseline.Observables.Select(NoteOn).OfType<Phrase>()];
            if (
                Moved.Any(move =>
                    move.Observable is { IsLandmark: true } landmark && !RotationLandmarks.All.Contains(landmark)
                )
            )
                notes.Add("Landmarks are in wall 1's units.");
            if (Moved.Any(move => move.Observable is { HasAbsoluteError: true }))
                notes.Add($"The change of {Symbols.StressRatio} or of a share of 2k is absolute.");
            if (NoteOnStatistics() is { } statistics)
                notes.Add(statistics);
            return Joined(" ", notes);
        }
    }

    /// <summary>The score that comes first: that of the four quantities, unless only heat was measured.</summary>
    public ScoreKind Lead => !IsScored(ScoreKind.Score) && IsScored(ScoreKind.Heat) ? ScoreKind.Heat : ScoreKind.Score;

    /// <summary>The other scores that a reader is shown. With heat, they are only those that a side has.</summary>
    public IReadOnlyList<ScoreKind> OtherScores =>
        Scope.HasHeat ? [.. LandmarkScores.Where(kind => kind != Lead && IsScored(kind))] : LandmarkScores;

    private RunScope Scope => RunScope.Of(result.Assessment.Scope.HasHeat || result.Baseline.Scope.HasHeat);

    /// <summary>The scores of landmarks, if either side has any landmark.</summary>
    private IReadOnlyList<ScoreKind> LandmarkScores =>
        result.Assessment.Landmarks.Count + result.Baseline.Landmarks.Count > 0 ? Scope.LandmarkScores : [];

    public Phrase Setup =>
        result.SetupChangePhrases.Count == 0
            ? "The set-up is the baseline's."
            : Phrased($"The set-up differs from the baseline's: {Joined("; ", result.SetupChangePhrases)}.");

    /// <summary>Null unless the two sides are known to come from different releases.</summary>
    public string? OtherRelease
    {
        get
        {
            if (
                result.Baseline.ToolVersion is not { } before
                || result.Run.ToolVersion is not { } after
                || before == after
            )
                return null;
            string newer = IsStored ? "the newer one with" : "this is";
            return $"The baseline was recorded with couette {before}, and {newer} {after}.";
        }
    }

    /// <summary>True if the new results are those of a second baseline.</summary>
    public bool IsStored => result.Run.Stored is not null;

    /// <summary>
    /// As in "sst.json", or "main.json → sst.json". Two files of one name are distinguished by their paths.
    /// </summary>
    public string BaselineName
    {
        get
        {
            const string Unsaved = "(unsaved)";
            string older = result.Baseline.Path ?? Unsaved;
            if (result.Run.Stored is not { } stored)
                return Path.GetFileName(older);
            string newer = stored.Path ?? Unsaved;
            bool haveOneName = Path.GetFileName(older) == Path.GetFileName(newer);
            return haveOneName ? $"{older} → {newer}" : $"{Path.GetFileName(older)} → {Path.GetFileName(newer)}";
        }
    }

    /// <summary>What a reader of several checks in one CI run needs first.</summary>
    public string Headline => $"{result.Verdict}. Baseline {BaselineName}, {ModelNoun} {result.Run.Label}";

    private string ModelNoun =>
        result.Run.Setup switch
        {
            { Program: not null } => "program",
            { Results: not null } => "results",
            _ => "closure",
        };

    public Phrase BeforeAndAfter(ScoreKind kind) =>
        $"{Fixed(result.RecordedScoreOf(kind), 3)} → {Fixed(result.Assessment.ScoreOf(kind), 3)}";

    public Table LargestMoves(int most)
    {
        var table = new TableBuilder<ValueMove>(Moved.Take(most));
        table.AddName("Case", move => move.CaseId);
        table.AddName("Value", move => move.Notation);
        table.AddNumber("before", move => move.Judged.Before, NumberFormat.Significant(6));
        table.AddNumber("after", move => move.Judged.After, NumberFormat.Significant(6));
        table.AddNumber("change, %", move => 100 * move.Judged.Change, NumberFormat.Significant(2).WithPlus);
        table.AddNumber("measured", move => move.Judged.Measured, NumberFormat.Significant(4));
        table.AddProse("now", move => Names.Of(move.Direction));
        return table.Build();
    }

    /// <summary>What differs in the set-up, and what kept values from being compared.</summary>
    public IEnumerable<Block> Context()
    {
        if (IsStored)
            yield return new Paragraph($"Two stored baselines are compared, {BaselineName}. Nothing was solved.");
        yield return new Paragraph(Setup);
        if (OtherRelease is { } remark)
            yield return new Paragraph(remark);

        if (result.Unguarded.InWords() is { } more)
            yield return new Paragraph(OnOlderFormat(more));

        foreach (IGrouping<bool, CheckObstacle> kind in result.Obstacles.GroupBy(obstacle => obstacle.IsReferenceData))
        {
            bool isReferenceData = kind.Key;
            yield return new Paragraph(
                isReferenceData
                    ? "The reference data changed, which is not caused by the model:"
                    : "These could not be compared:"
            );
            yield return Listed([.. kind]);
        }

        foreach (ScoreMove score in result.FailingScoreMoves)
            yield return new Paragraph(score.InWords(result.Margin));
    }

    /// <summary>A terminal shows its last line, and a page its first.</summary>
    public IEnumerable<Block> Summary() => [.. Findings(), new Heading(result.Verdict, 2)];

    public IEnumerable<Block> Markdown() => [new Heading(Headline), .. Findings()];

    private List<Block> Findings()
    {
        List<Block> blocks = [.. Context()];
        if (Moved.Count > 0)
            blocks.Add(LargestMoves(MostMoves));
        blocks.Add(Counts());
        blocks.Add(Score());
        if (OtherScores.Count > 0)
        {
            IEnumerable<Phrase> scores = OtherScores.Select(kind =>
                Phrased($"{kind.InWords()} {BeforeAndAfter(kind)}")
            );
            blocks.Add(new Paragraph($"Scores of the landmarks: {Joined(", ", scores)}"));
        }

        blocks.AddRange(AcceptanceView.Blocks(result.Assessment.Acceptance));
        return blocks;
    }

    public Json ToJson()
    {
        MoveDirection[] directions = Enum.GetValues<MoveDirection>();
        var members = new Json
        {
            ["passed"] = result.Passed,
            ["closure"] = ClosureToJson(),
            ["failOn"] = result.FailOn,
            ["setupChanges"] = result.SetupChangePhrases,
            ["score"] = ScoreToJson(ScoreKind.Score),
            ["resolvedErrors"] = result.ResolvedErrors,
            ["counts"] = Json.Of(directions, direction => Names.Of(direction), direction => result.Count(direction)),
            ["problems"] = result.Obstacles.Select(ToJson),
            ["values"] = result.Moves.Select(RowOf).Select(Fields([]).JsonOf),
        };
        if (LandmarkScores.Count > 0)
            members["scores"] = Json.Of(LandmarkScores, Json.KeyOf, ScoreToJson);
        if (result.Unguarded.Keys.Any())
            members["unguarded"] = result.Unguarded.Keys;
        members["toolVersion"] = new Json
        {
            ["before"] = result.Baseline.ToolVersion,
            ["after"] = result.Run.ToolVersion,
        };
        members["margin"] = result.FailOn == FailOn.Score ? result.Margin : null;
        members["failingScores"] = result.FailingScores.Select(Json.KeyOf);
        members["accepted"] = result.IsAccepted;
        members["acceptance"] = AcceptanceView.ToJson(result.Assessment.Acceptance);
        return Json.Document(members);
    }

    public Sheet ToSheet()
    {
        List<SheetRow> rows = [];
        rows.AddRange(result.Obstacles.Select(obstacle => new SheetRow(obstacle.CaseId, obstacle.Phrase, Move: null)));
        rows.AddRange(
            result.FailingScoreMoves.Select(score => new SheetRow(
                CaseId: null,
                score.InWords(result.Margin),
                Move: null
            ))
        );
        IEnumerable<Diagnostic?> misses = result.Assessment.Acceptance?.Limits.Select(limit => limit.Failure) ?? [];
        rows.AddRange(misses.OfType<Diagnostic>().Select(miss => new SheetRow(CaseId: null, miss.Message, Move: null)));
        rows.AddRange(result.Moves.Select(RowOf));
        return Fields(rows).Build();
    }

    private static SheetRow RowOf(ValueMove move) => new(move.CaseId, Names.Of(move.Direction), move);

    private static SheetBuilder<SheetRow> Fields(List<SheetRow> rows)
    {
        var sheet = new SheetBuilder<SheetRow>(rows);
        sheet.Add("id", row => row.CaseId);
        sheet.Add("quantity", row => row.Move?.Key);
        sheet.Add("before", row => row.Move?.Plain.Before);
        sheet.Add("after", row => row.Move?.Plain.After);
        sheet.Add("measured", row => row.Move?.Plain.Measured);
        sheet.Add("change", row => row.Move?.Plain.Change);
        sheet.Add("status", row => row.Status);
        sheet.Add("signed_before", row => row.Move?.Judged.Before);
        sheet.Add("signed_after", row => row.Move?.Judged.After);
        sheet.Add("signed_measured", row => row.Move?.Judged.Measured);
        return sheet;
    }

    private static Phrase? NoteOn(Observable observable)
    {
        if (!observable.Form.IsSigned)
            return observable.HasOwnScale
                ? null
                : Phrased($"The change of {observable.Notation} is in % of {observable.ScaledBy.Notation}.");
        Phrase scale = observable.HasOwnScale
            ? ""
            : Phrased($", and its change is in % of {observable.ScaledBy.Notation}");
        return $"±{observable.Notation} has the sign of {Symbols.StressRatio}{scale}.";
    }

    private static Bullets Listed(List<CheckObstacle> obstacles)
    {
        List<Phrase> items = [.. obstacles.Take(MostObstacles).Select(obstacle => obstacle.Phrase)];
        if (obstacles.Count > MostObstacles)
            items.Add(Invariant($"And {obstacles.Count - MostObstacles} more."));
        return new Bullets(items);
    }

    private static Json ToJson(CheckObstacle obstacle) =>
        new()
        {
            ["id"] = obstacle.CaseId,
            ["referenceData"] = obstacle.IsReferenceData,
            ["message"] = obstacle.Phrase,
        };

    private Phrase OnOlderFormat(Phrase unguarded)
    {
        if (result.Run.Stored is { } stored)
        {
            Baseline older = stored.KnowsStatistics ? result.Baseline : stored;
            return $"{older.Path} has format version {older.FormatVersion}, so these are not compared: {unguarded}.";
        }

        if (result.IsAccepted)
            return $"The baseline now guards more: {unguarded}.";
        return $"The baseline has format version {result.Baseline.FormatVersion}. "
            + $"{Member("RegressionResult.Accept")} would guard more: {unguarded}.";
    }

    private Json ClosureToJson()
    {
        var json = new Json
        {
            ["id"] = result.Assessment.Name,
            ["coefficients"] = Json.Of(result.Run.Coefficients, c => c.Key, c => c.Value),
        };
        RunSetup setup = result.Run.Setup;
        if (setup.HeatClosure is not null)
        {
            json["heatClosure"] = setup.HeatCode?.Label ?? setup.HeatClosure;
            json["scaling"] = setup.Scaling;
        }

        return json;
    }

    private bool IsScored(ScoreKind kind) =>
        (result.RecordedScoreOf(kind) ?? result.Assessment.ScoreOf(kind)) is not null;

    private Json ScoreToJson(ScoreKind kind) =>
        new() { ["before"] = result.RecordedScoreOf(kind), ["after"] = result.Assessment.ScoreOf(kind) };

    /// <summary>They come last, so a table that is cut short may show none of them.</summary>
    private Phrase? NoteOnStatistics()
    {
        List<ValueMove> moves = [.. Moved.Where(move => move.IsOfStatistic)];
        if (moves.Count == 0)
            return null;

        IEnumerable<ProfileQuantity> quantities = ProfileQuantity.All.Intersect(moves.Select(move => move.Profile!));
        string names = Phrases.List([.. quantities.Select(quantity => quantity.Symbol)]);
        string cases = Phrases.Count(moves.DistinctBy(move => move.CaseId).Count(), "case");
        Phrase largest = NumberFormat.Significant(2).Text(100 * Abs(moves[0].Judged.Change));
        return $"The profiles of statistics are ranked last: {names} moved, in {cases}, "
            + $"by up to {largest} % of the recorded peak.";
    }

    private Paragraph Counts()
    {
        Phrase text = "";
        if (Moved.Count > MostMoves)
            text += $"These are the {MostMoves} largest moves; {Member("ReportFormat.Csv")} has all. ";
        string Are(MoveDirection direction) =>
            result.Count(direction) == 1 ? "1 is" : Invariant($"{result.Count(direction)} are");

        text += $"Of {Count(result.Moves.Count, "value")}, {Are(MoveDirection.Unchanged)} unchanged";
        if (Moved.Count == 0)
            return new Paragraph(text + ".");

        text += $", {Are(MoveDirection.Closer)} closer to the measurement, {Are(MoveDirection.Further)} further";
        text += Invariant($", and {result.Count(MoveDirection.Moved)} moved where nothing was measured.");
        return new Paragraph($"{text} {Note}");
    }

    private Paragraph Score()
    {
        Phrase text = $"{Sentence(ScoreMove.NameOf(Lead))} {BeforeAndAfter(Lead)} (lower is better)";
        if (result.ResolvedErrors is { } resolved)
            text += Invariant($". Now {resolved} of {result.JudgedErrors} errors are resolved beyond the uncertainty.");
        return new Paragraph(text);
    }

    /// <summary>A move or, without one, an obstacle, a failing score or a missed limit.</summary>
    private sealed record SheetRow(string? CaseId, Phrase Status, ValueMove? Move);
}
