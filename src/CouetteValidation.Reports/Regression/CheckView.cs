using CouetteValidation.Harness.Files;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Regression;

internal sealed class CheckView(Check check) : IView
{
    public const string WallTwoNote = "±Uτ2 has the sign of τ2/τ1, and its change is over Uτ1.";

    private const int MostMoves = 20;
    private const int MostObstacles = 20;

    public Move[] Moved { get; } = [.. check.Moves.Where(move => move.Direction != Direction.Unchanged)];

    public string Verdict =>
        (check.Passed ? "PASS: " : "FAIL: ")
        + (
            check.Obstacles.Any(obstacle => !obstacle.IsReferenceData) ? "some values could not be compared"
            : check.Obstacles.Count > 0
                ? "the reference data changed" + (Moved.Length > 0 ? ", and so did results" : "")
            : Moved.Length == 0 ? "nothing moved"
            : check.FailOn == FailOn.Change ? $"{Count(Moved.Length, "value")} moved"
            : check.Passed ? "nothing moved away from its measurement"
            : $"{Count(check.Count(Direction.Further), "value")} moved away from the measurements"
        );

    private int? Resolved => check.Now.HasUncertainty ? check.Now.Count(ErrorVerdict.Resolved) : null;

    public static TextTable Table(IEnumerable<Move> moves) =>
        new(
            ["<Case", "<Value", "before", "after", "change, %", "measured", "<now"],
            [
                .. moves.Select(move =>
                    new[]
                    {
                        move.CaseId,
                        move.Label,
                        Number(move.Judged.Before, 6),
                        Number(move.Judged.After, 6),
                        (move.Judged.Change > 0 ? "+" : "") + Number(100 * move.Judged.Change, 2),
                        Number(move.Judged.Measured),
                        Names.Of(move.Direction),
                    }
                ),
            ]
        );

    /// <summary>What differs in the set-up, and what kept values from being compared.</summary>
    public IEnumerable<Block> Context()
    {
        yield return new Paragraph(
            check.SetupChanges.Count == 0
                ? "The set-up is the baseline's."
                : $"The set-up differs from the baseline's: {string.Join("; ", check.SetupChanges)}."
        );
        foreach (var kind in check.Obstacles.GroupBy(obstacle => obstacle.IsReferenceData))
        {
            yield return new Paragraph(
                kind.Key
                    ? "The reference data changed, which is not the model's doing:"
                    : "These could not be compared:"
            );
            yield return new Bullets([
                .. kind.Take(MostObstacles).Select(obstacle => obstacle.ToString()),
                .. kind.Count() > MostObstacles
                    ? (string[])[Invariant($"And {kind.Count() - MostObstacles} more.")]
                    : [],
            ]);
        }
    }

    public IEnumerable<Block> Summary() =>
        [
            .. Context(),
            .. Moved.Length > 0 ? (Block[])[Table(Moved.Take(MostMoves))] : [],
            new Paragraph(
                (
                    Moved.Length > MostMoves
                        ? Invariant($"These are the {MostMoves} largest moves; ReportFormat.Csv has all. ")
                        : ""
                )
                    + Invariant($"Of {check.Moves.Count} values, {check.Count(Direction.Unchanged)} are unchanged")
                    + (
                        Moved.Length == 0
                            ? "."
                            : Invariant(
                                $", {check.Count(Direction.Closer)} are closer to the measurement, {check.Count(Direction.Further)} are further, and {check.Count(Direction.Moved)} moved with no measurement to go by. {WallTwoNote}"
                            )
                    )
            ),
            new Paragraph(
                $"Score {Fixed(check.ScoreBefore, 3)} → {Fixed(check.Now.Score, 3)} (lower is better)"
                    + (
                        Resolved is { } resolved
                            ? Invariant(
                                $". Now {resolved} of {check.Now.Budgets().Count()} errors are resolved beyond the uncertainty."
                            )
                            : ""
                    )
            ),
            new Heading(Verdict, 2),
        ];

    public Json ToJson() =>
        Json.Document(
            new Json
            {
                ["passed"] = check.Passed,
                ["closure"] = ValidationView.Closure(check.Now),
                ["failOn"] = check.FailOn,
                ["setupChanges"] = check.SetupChanges,
                ["score"] = new Json { ["before"] = check.ScoreBefore, ["after"] = check.Now.Score },
                ["resolvedErrors"] = Resolved,
                ["counts"] = Json.Of(
                    Enum.GetValues<Direction>(),
                    direction => Names.Of(direction),
                    direction => check.Count(direction)
                ),
                ["problems"] = check.Obstacles.Select(obstacle => new Json
                {
                    ["id"] = obstacle.CaseId,
                    ["referenceData"] = obstacle.IsReferenceData,
                    ["message"] = obstacle.ToString(),
                }),
                ["values"] = check.Moves.Select(move => new Json
                {
                    ["id"] = move.CaseId,
                    ["quantity"] = move.Key,
                    ["before"] = move.Plain.Before,
                    ["after"] = move.Plain.After,
                    ["measured"] = move.Plain.Measured,
                    ["change"] = move.Plain.Change,
                    ["status"] = move.Direction,
                    ["signedBefore"] = move.Judged.Before,
                    ["signedAfter"] = move.Judged.After,
                    ["signedMeasured"] = move.Judged.Measured,
                }),
            }
        );

    public Sheet ToSheet() =>
        new(
            [
                "id",
                "quantity",
                "before",
                "after",
                "measured",
                "change",
                "status",
                "signed_before",
                "signed_after",
                "signed_measured",
            ],
            [
                .. check.Obstacles.Select(obstacle =>
                    new object?[]
                    {
                        obstacle.CaseId,
                        null,
                        null,
                        null,
                        null,
                        null,
                        obstacle.ToString(),
                        null,
                        null,
                        null,
                    }
                ),
                .. check.Moves.Select(move =>
                    new object?[]
                    {
                        move.CaseId,
                        move.Key,
                        move.Plain.Before,
                        move.Plain.After,
                        move.Plain.Measured,
                        move.Plain.Change,
                        move.Direction,
                        move.Judged.Before,
                        move.Judged.After,
                        move.Judged.Measured,
                    }
                ),
            ]
        );
}
