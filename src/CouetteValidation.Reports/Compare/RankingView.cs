using CouetteValidation.Harness.Files;

namespace CouetteValidation.Reports.Compare;

internal sealed class RankingView(Ranking ranking) : IView
{
    private const string AheadHeader = "<ahead of\nthe next?";

    public TextTable Table
    {
        get
        {
            List<string> headers =
            [
                "#",
                "<Model",
                "score",
                .. Observables.Scored.Select(q => q.Symbol),
                "won",
                "wrong\nsign",
            ];
            if (HasFailures)
                headers.Add("failed");
            if (!ranking.IsMixed)
                headers.Add(AheadHeader);
            if (HasUncertainty)
                headers.Add("resolved\nerrors");
            return new TextTable(headers, [.. ranking.Entries.Select(Row)]);
        }
    }

    public Paragraph Legend => new(string.Join(' ', LegendSentences()), IsNote: true);

    private bool HasUncertainty => ranking.Entries.Any(entry => entry.Assessment.HasUncertainty);

    private bool HasFailures => ranking.Entries.Any(entry => entry.Unconverged.Any());

    /// <summary>One table for each kind of source, in the order of its own overall score.</summary>
    public IEnumerable<TextTable> RegimeTables()
    {
        foreach (IGrouping<SourceKind, RankingGroup> groups in ranking.Groups.GroupBy(group => group.Source))
        {
            List<string> headers = [$"<Score on\n{Name(groups.Key)}"];
            headers.AddRange(
                groups.Select(group => $"{Regimes.Name(group.Regime).Replace(' ', '\n')}\n{Count(group.Cases, "case")}")
            );
            if (ranking.IsMixed)
                headers.Add(AheadHeader);

            List<string[]> rows = [];
            foreach (Standing standing in groups.First().Standings)
            {
                List<string> row = [standing.Name, .. groups.Select(group => Fixed(group.ScoreOf(standing.Name)))];
                if (ranking.IsMixed)
                    row.Add(Ahead(standing.ToNext));
                rows.Add([.. row]);
            }

            yield return new TextTable(headers, rows);
        }
    }

    public IEnumerable<string> Recommendations()
    {
        foreach (RankingGroup group in ranking.Groups.Where(group => group.Best.Count > 0 && !RepeatsOverall(group)))
        {
            string scope =
                $"{Sentence(Regimes.Name(group.Regime))}, {Name(group.Source)} ({Count(group.Cases, "case")})";
            yield return $"{scope}: {group.Best[0]} scores best, {Fixed(group.Standings[0].Score)}{HowSure(group)}.";
        }
    }

    public IEnumerable<string> Failures() =>
        from entry in ranking.Entries
        where entry.Unconverged.Any()
        let first = entry.Unconverged.First()
        select $"{entry.Name} has no answer in {CaseResults.InWords(entry.Unconverged)}. Case {first.Case.Id} {first.Prediction.Failure}.";

    public IEnumerable<Block> Summary() =>
        [
            new Heading($"{Count(ranking.Entries.Count, "model")} on {Count(ranking.Cases.Count, "case")}"),
            Table,
            Legend,
            .. RegimeTables(),
            new Bullets([.. Recommendations(), .. Failures()]),
        ];

    public Json ToJson() =>
        Json.Document(
            new Json
            {
                ["ranking"] = ranking.Entries.Select(entry => new Json
                {
                    ["id"] = entry.Name,
                    ["score"] = entry.Score,
                    ["closure"] = entry.Assessment.Predictor?.Model.Id,
                    ["coefficients"] = Json.Coefficients(entry.Assessment.Predictor?.Model),
                    ["meanErrors"] = Json.Of(Observables.Scored, q => q.Key, q => ranking.MeanError(entry, q) / 100),
                    ["casesWon"] = entry.Wins,
                    ["unconverged"] = entry.Unconverged.Select(c => c.Case.Id),
                    ["resolvedErrors"] = HasUncertainty ? entry.Assessment.Count(ErrorVerdict.Resolved) : null,
                    ["toNext"] = ToJson(entry.ToNext),
                    ["wrongSigns"] = entry.WrongSigns,
                }),
                ["valuesLeftOut"] = ranking.ValuesLeftOut,
                ["groups"] = ranking.Groups.Select(group => new Json
                {
                    ["source"] = Name(group.Source).ToLowerInvariant(),
                    ["regime"] = group.Regime,
                    ["cases"] = group.Cases,
                    ["best"] = group.Best,
                    ["scores"] = Json.Of(ranking.Entries, entry => entry.Name, entry => group.ScoreOf(entry.Name)),
                    ["ranking"] = group.Standings.Select(standing => new Json
                    {
                        ["id"] = standing.Name,
                        ["score"] = standing.Score,
                        ["toNext"] = ToJson(standing.ToNext),
                    }),
                }),
            }
        );

    public Sheet ToSheet() =>
        new(
            [
                "id",
                "score",
                .. Observables.Scored.Select(q => $"{q.Key}_mean_error"),
                "cases_won",
                "cases_unconverged",
                "differs_from_next",
                "wrong_signs",
            ],
            ranking.Entries.Select(entry =>
                (object?[])
                    [
                        entry.Name,
                        entry.Score,
                        .. Observables.Scored.Select(q => (object?)(ranking.MeanError(entry, q) / 100)),
                        entry.Wins,
                        entry.Unconverged.Count(),
                        entry.ToNext?.IsResolved,
                        entry.WrongSigns,
                    ]
            )
        );

    private static string Name(SourceKind source) => source == SourceKind.Dns ? "DNS" : "experiments";

    private static string Ahead(Difference? lead) =>
        lead switch
        {
            null => "",
            { IsResolved: true } => "clearly",
            _ => "not clearly",
        };

    private static string HowSure(RankingGroup group)
    {
        int scored = group.Standings.Count(standing => standing.Score is not null);
        if (scored == 1)
            return "";
        if (!group.IsTested)
            return ", on too few cases to be sure";
        if (group.Best.Count == 1)
            return ", and is clearly ahead";
        if (group.Best.Count == scored)
            return ", but these cases prove no lead";
        string[] behind =
        [
            .. group.Standings.Where(each => each.Score is not null).Select(each => each.Name).Except(group.Best),
        ];
        if (2 * behind.Length < group.Best.Count - 1)
            return $", but only {Phrases.List(behind)} can be told from it";
        return $"; {Phrases.List([.. group.Best.Skip(1)])} cannot be told from it";
    }

    private static Json? ToJson(Difference? lead) =>
        lead is null
            ? null
            : new Json
            {
                ["difference"] = lead.Value,
                ["low"] = lead.Low,
                ["high"] = lead.High,
                ["differs"] = lead.IsResolved,
            };

    private bool RepeatsOverall(RankingGroup group) =>
        group.Regime is not null && group.Cases == ranking.Groups.First(other => other.Source == group.Source).Cases;

    private string[] Row(Entry entry, int place)
    {
        List<string> row = [entry.Score is null ? None : Whole(place + 1), entry.Name, Fixed(entry.Score)];
        row.AddRange(Observables.Scored.Select(q => Fixed(ranking.MeanError(entry, q), 1)));
        row.Add(Whole(entry.Wins));
        row.Add(Whole(entry.WrongSigns));
        if (HasFailures)
            row.Add(Whole(entry.Unconverged.Count()));
        if (!ranking.IsMixed)
            row.Add(Ahead(entry.ToNext));
        if (HasUncertainty)
            row.Add(Whole(entry.Assessment.Count(ErrorVerdict.Resolved)));
        return [.. row];
    }

    private IEnumerable<string> LegendSentences()
    {
        yield return "Scores and mean errors are in %, and lower is better; Uτ2's is over Uτ1.";
        yield return "\"Wrong sign\" counts the cases with the wrong sign of τ2, which the score cannot see.";
        if (ranking.IsMixed)
            yield return "Experiments and DNS disagree, so leads are judged for each apart, below.";
        if (ranking.Groups.Any(group => group.IsTested))
        {
            yield return "\"Clearly\" means that a paired t test over the cases puts the lead above zero at 95 %, "
                + "and that it is at least 0.1. The verdicts on the best allow for the number of pairs.";
        }
        else
        {
            yield return "There are too few cases to say whether neighbours really differ.";
        }

        if (HasFailures)
            yield return "A model with a failed case is not ranked.";
        if (ranking.ValuesLeftOut > 0)
            yield return $"All models are scored without {Count(ranking.ValuesLeftOut, "value")} that some outside results lack.";
    }
}
