using System.Globalization;

namespace CouetteValidation.Reports.Regression;

internal sealed class HistoryView(BaselineHistory history) : IView
{
    // The JSON and the CSV have the whole of a longer subject.
    private const int LongestSubject = 100;

    public string Title =>
        history.TrackedFile is { } path
            ? $"History of {Path.GetFileName(path)}"
            : $"History of {Count(history.Versions.Count, "baseline")}";

    /// <summary>Those that any version has.</summary>
    public IReadOnlyList<ScoreKind> PresentScores { get; } =
    [.. Scores.All.Where(kind => history.Versions.Any(version => version.ScoreOf(kind) is not null))];

    private RunScope Scope => RunScope.Of(hasHeat: PresentScores.Contains(ScoreKind.Heat));

    public IEnumerable<Block> Summary() => [new Heading(Title), Versions(), .. Notes()];

    public Table Versions()
    {
        var table = new TableBuilder<BaselineVersion>(history.Versions);
        table.AddName(history.TrackedFile is null ? "Baseline" : "Commit", version => version.Label);
        if (history.TrackedFile is not null)
            table.AddName("date", version => DateOf(version, "yyyy-MM-dd") ?? NumberText.None);
        table.AddNumber("cases", version => version.CaseCount, NumberFormat.Count);
        foreach (ScoreKind kind in PresentScores)
            table.AddNumber(
                kind.InWords().Replace(' ', '\n'),
                version => version.ScoreOf(kind),
                NumberFormat.Decimals(3)
            );
        table.AddProse("what changed", StepTo);
        return table.Build();
    }

    /// <summary>The warnings are among them, since a table that is pasted elsewhere must not lose them.</summary>
    public IEnumerable<Block> Notes()
    {
        yield return new Paragraph(
            PresentScores.Count > 0 ? "Scores are in per cent, and lower is better." : "No version has a score."
        );
        if (history.Diagnostics.Count > 0)
            yield return new Bullets([.. history.Diagnostics.Select(diagnostic => diagnostic.Message)]);
    }

    public Json ToJson() => Json.Document(new Json { ["versions"] = history.Versions.Select(ToJson) });

    public Sheet ToSheet()
    {
        var sheet = new SheetBuilder<BaselineVersion>(history.Versions);
        sheet.Add("label", version => version.Label);
        sheet.Add("commit", version => version.Commit);
        sheet.Add("date", TimeOf);
        foreach (ScoreKind kind in Scope.Scores)
            sheet.For(kind).Add(Names.Of(kind).Replace('-', '_'), version => version.ScoreOf(kind));
        sheet.Add("subject", version => version.Subject);
        sheet.Add("cases", version => version.CaseCount);
        sheet.Add("cases_changed", version => version.CasesChanged);
        sheet.Add("problem", version => version.ProblemPhrase);
        return sheet.Build();
    }

    private Json ToJson(BaselineVersion version) =>
        new()
        {
            ["label"] = version.Label,
            ["commit"] = version.Commit,
            ["date"] = TimeOf(version),
            ["score"] = version.ScoreOf(ScoreKind.Score),
            ["scores"] = JsonParts.LandmarkScores(Scope, version.ScoreOf),
            ["subject"] = version.Subject,
            ["cases"] = version.CaseCount,
            ["casesChanged"] = version.CasesChanged,
            ["setupChanges"] = version.SetupChangePhrases,
            ["problem"] = version.ProblemPhrase,
        };

    private static string? TimeOf(BaselineVersion version) => DateOf(version, "yyyy-MM-ddTHH:mm:sszzz");

    private static string? DateOf(BaselineVersion version, string format) =>
        version.Date?.ToString(format, CultureInfo.InvariantCulture);

    /// <summary>The commit's subject, and then what the baselines themselves show.</summary>
    private static Phrase StepTo(BaselineVersion version)
    {
        List<Phrase> facts = [];
        if (version.ProblemPhrase is not null)
            facts.Add("cannot be read");
        if (version.CasesChanged)
            facts.Add("other cases");
        facts.AddRange(version.SetupChangePhrases);

        if (string.IsNullOrEmpty(version.Subject))
            return Joined("; ", facts);
        string subject = Clipped(version.Subject, LongestSubject);
        return facts.Count == 0 ? subject : Phrased($"{subject} ({Joined("; ", facts)})");
    }
}
