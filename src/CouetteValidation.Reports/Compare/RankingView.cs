using CouetteValidation.Harness.Comparison;
using CouetteValidation.Harness.Files;
using CouetteValidation.Harness.Uncertainty;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Compare;

internal sealed class RankingView(Ranking ranking) : IView
{
    public TextTable Table =>
        new(
            [
                "#",
                "<Model",
                "score",
                .. Quantities.All.Select(Quantities.Symbol),
                "won",
                "failed",
                "<ahead of\nthe next?",
                .. HasUncertainty ? (string[])["resolved\nerrors"] : [],
            ],
            [
                .. ranking.Entries.Select(
                    (entry, i) =>
                        (string[])
                            [
                                entry.Score is null ? None : Whole(i + 1),
                                entry.Name,
                                Fixed(entry.Score),
                                .. Quantities.All.Select(q => Fixed(ranking.MeanError(entry, q), 1)),
                                Whole(entry.Wins),
                                Whole(entry.Unconverged.Count()),
                                entry.ToNext is { } next ? (next.IsResolved ? "clearly" : "not clearly") : "",
                                .. HasUncertainty
                                    ? (string[])[Whole(Findings.Count(entry.Assessment, Verdict.Resolved))]
                                    : [],
                            ]
                ),
            ]
        );

    public Paragraph Legend =>
        new(
            $"Scores and mean errors are in %, and lower is better; Uτ2's is over Uτ1. "
                + (
                    ranking.Cases.Count >= Difference.FewestCases
                        ? "\"Clearly\" means that a paired bootstrap over the cases puts the difference above zero at 95 %."
                        : "There are too few cases to say whether neighbours really differ."
                )
                + (
                    ranking.Entries.Any(entry => entry.Unconverged.Any())
                        ? " A model with a failed case is not ranked."
                        : ""
                )
                + (
                    ranking.ValuesLeftOut > 0
                        ? $" All models are scored without {Count(ranking.ValuesLeftOut, "value")} that some outside results lack."
                        : ""
                ),
            IsNote: true
        );

    private bool HasUncertainty => ranking.Entries.Any(entry => entry.Assessment.HasUncertainty);

    public IEnumerable<TextTable> RegimeTables() =>
        ranking
            .Groups.GroupBy(group => group.Source)
            .Select(groups => new TextTable(
                [
                    $"<Score on\n{groups.Key}",
                    .. groups.Select(group => $"{Findings.Name(group.Regime)}\n{Count(group.Cases, "case")}"),
                ],
                [
                    .. ranking.Entries.Select(
                        (entry, i) => (string[])[entry.Name, .. groups.Select(group => Fixed(group.Scores[i]))]
                    ),
                ]
            ));

    public IEnumerable<string> Recommendations() =>
        from each in ranking.Groups
        where
            each.Best.Count > 0
            && (each.Regime is not null || ranking.Groups.Count(other => other.Source == each.Source) == 1)
        let others = each.Best.Skip(1).ToList()
        select $"{Sentence(Findings.Name(each.Regime))}, {each.Source} ({Count(each.Cases, "case")}): {each.Best[0]} scores best, {Fixed(each.Scores.Min())}"
            + (
                each.Scores.Count(score => score is not null) == 1 ? "."
                : each.Cases < Difference.FewestCases ? ", on too few cases to be sure."
                : others.Count > 0 ? $"; {Advice.List(others)} cannot be told from it."
                : ", and is clearly ahead."
            );

    public IEnumerable<string> Failures() =>
        from entry in ranking.Entries
        where entry.Unconverged.Any()
        let first = entry.Unconverged.First()
        select $"{entry.Name} has no answer in {Advice.Cases(entry.Unconverged)}. Case {first.Case.Id} {first.Prediction.Failure}.";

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
                    ["meanErrors"] = Json.Of(Quantities.All, Quantities.Key, q => ranking.MeanError(entry, q) / 100),
                    ["casesWon"] = entry.Wins,
                    ["unconverged"] = entry.Unconverged.Select(c => c.Case.Id),
                    ["resolvedErrors"] = HasUncertainty ? Findings.Count(entry.Assessment, Verdict.Resolved) : null,
                    ["toNext"] = entry.ToNext is not { } next
                        ? null
                        : new Json
                        {
                            ["difference"] = next.Value,
                            ["low"] = next.Low,
                            ["high"] = next.High,
                            ["differs"] = next.IsResolved,
                        },
                }),
                ["valuesLeftOut"] = ranking.ValuesLeftOut,
                ["groups"] = ranking.Groups.Select(group => new Json
                {
                    ["source"] = group.Source.ToLowerInvariant(),
                    ["regime"] = group.Regime,
                    ["cases"] = group.Cases,
                    ["best"] = group.Best,
                    ["scores"] = Json.Of(
                        ranking.Entries.Zip(group.Scores),
                        each => each.First.Name,
                        each => each.Second
                    ),
                }),
            }
        );

    public Sheet ToSheet() =>
        new(
            [
                "id",
                "score",
                .. Quantities.All.Select(q => $"{Quantities.Key(q)}_mean_error"),
                "cases_won",
                "cases_unconverged",
                "differs_from_next",
            ],
            ranking.Entries.Select(entry =>
                (object?[])
                    [
                        entry.Name,
                        entry.Score,
                        .. Quantities.All.Select(q => (object?)(ranking.MeanError(entry, q) / 100)),
                        entry.Wins,
                        entry.Unconverged.Count(),
                        entry.ToNext?.IsResolved,
                    ]
            )
        );
}
