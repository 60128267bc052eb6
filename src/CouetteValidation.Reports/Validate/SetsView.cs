namespace CouetteValidation.Reports.Validate;

/// <summary>The name and scores of each set of cases. It adds nothing to a run on one set.</summary>
internal sealed class SetsView(Assessment assessment)
{
    private readonly IReadOnlyList<SetScores> sets = assessment.Sets;

    public IEnumerable<Block> Blocks()
    {
        if (sets.Count == 0)
            return [];

        var table = new TableBuilder<SetScores>(sets);
        table.AddName("Set", set => set.Name);
        table.AddName("from", SourceOf);
        table.AddNumber("cases", set => set.Cases.Count, NumberFormat.Count);
        if (!assessment.Converged)
            table.AddNumber("failed", set => Failures(set), NumberFormat.Count);
        IReadOnlyList<ScoreKind> kinds = assessment.Landmarks.Count > 0 ? assessment.JudgedScores : [ScoreKind.Score];
        foreach (ScoreKind kind in kinds)
            table.AddNumber(kind.InWords(), set => set.ScoreOf(kind), NumberFormat.Decimals(2));
        return [table.Build(), new Paragraph(Joined(" ", Notes()), IsNote: true)];
    }

    public void AddTo(Json summary)
    {
        if (sets.Count > 0)
            summary["sets"] = sets.Select(ToJson);
    }

    public void AddColumn(SheetBuilder<CaseResult> sheet)
    {
        if (sets.Count > 0)
            sheet.Add("set", c => c.Case.Set?.Name);
    }

    private static int Failures(SetScores set) => set.Cases.Count(c => !c.Converged);

    private static Phrase SourceOf(SetScores set)
    {
        if (set.File is { } file)
            return Path.GetFileName(file);
        return set.Cases[0].Case.Set is null ? "a program" : "built in";
    }

    private Json ToJson(SetScores set) =>
        new()
        {
            ["name"] = set.Name,
            ["file"] = set.File,
            ["cases"] = set.Cases.Count,
            ["unconverged"] = Failures(set),
            ["score"] = set.ScoreOf(ScoreKind.Score),
            ["scores"] = JsonParts.LandmarkScores(assessment.Scope, set.ScoreOf),
            ["ids"] = set.Cases.Select(c => c.Case.Id),
        };

    private IEnumerable<Phrase> Notes()
    {
        yield return "Scores are mean errors in %. The overall score pools the cases, so a larger set weighs more.";
        string[] renamed = [.. sets.Select(set => set.Cases[0].Case).Where(c => c.IsRenamed).Select(c => c.Id)];
        if (renamed.Length > 0)
            yield return $"Where sets share ids, a file's ids begin with its name, as in {renamed[0]}.";
    }
}
