using CouetteValidation.Harness.Files;
using CouetteValidation.Harness.Verification;

namespace CouetteValidation.Reports.Numerics;

/// <summary>The verification ladder, on standard output and as a report.</summary>
internal sealed class LadderView(IReadOnlyList<Rung> rungs) : IView
{
    private TextTable Table =>
        new(
            ["<Test", "order", "needs", "error", "allowed", "<result"],
            [
                .. rungs.Select(rung =>
                    new[]
                    {
                        rung.Title,
                        Fixed(rung.Order),
                        Fixed(rung.LeastOrder, 1),
                        Number(rung.Error, 2),
                        Given(rung.LargestError),
                        rung.Passed ? "pass" : "FAIL",
                    }
                ),
            ]
        );

    private string Verdict =>
        Invariant(
            $"{(rungs.All(rung => rung.Passed) ? "PASS" : "FAIL")}: {rungs.Count(rung => rung.Passed)} of {rungs.Count} tests pass"
        );

    public IEnumerable<Block> Summary() => [Table, new Heading(Verdict, 2)];

    public IEnumerable<Block> Document(Provenance provenance) =>
        [
            new Heading("Verification of the numerics", 0),
            new Paragraph(
                $"{Verdict}. Each solver is held against an exact solution on a series of grids or time steps. The order is the slope of the largest error; "
                    + "the error shown is that of the finest, or the worst of all where there should be none but round-off."
            ),
            Table,
            new TextTable(["<Test", "<What is solved"], [.. rungs.Select(rung => new[] { rung.Title, rung.Setting })]),
            new Paragraph(
                "In Poiseuille-type flow U′ goes as √|τ| through the velocity peak. That limits the order to 1.5 in the end, and makes it erratic on the way."
            ),
            .. provenance.Blocks(),
            new Heading("Errors under refinement"),
            FigureGrid.Of(rungs.Select(Plot), 3, 165, "The largest error against the size of the cell or the step."),
        ];

    public Json ToJson() =>
        Json.Document(
            new Json
            {
                ["passed"] = rungs.All(rung => rung.Passed),
                ["tests"] = rungs.Select(rung => new Json
                {
                    ["id"] = rung.Id,
                    ["passed"] = rung.Passed,
                    ["order"] = rung.Order,
                    ["leastOrder"] = rung.LeastOrder,
                    ["largestError"] = rung.LargestError,
                    ["sizes"] = rung.Sizes,
                    ["errors"] = rung.Errors,
                }),
            }
        );

    public Sheet ToSheet() =>
        new(
            ["id", "passed", "order", "size", "error"],
            rungs.SelectMany(rung =>
                rung.Sizes.Zip(rung.Errors, (size, error) =>
                    new object?[] { rung.Id, rung.Passed, rung.Order, size, error }
                )
            )
        );

    private static Figure Plot(Rung rung) =>
        new(
            rung.Title,
            new Axis(rung.Refined, IsLog: true),
            rung.LeastOrder is null ? new Axis("error", true, 1e-17, 1e-11) : new Axis("error", IsLog: true),
            [
                Trace.Of(
                    rung.Order is { } order ? $"order {Fixed(order)}" : "round-off",
                    rung.Sizes,
                    [.. rung.Errors.Select(error => Max(error, 2e-17))],
                    Mark.LineAndPoints
                ),
                rung.LeastOrder is null
                    ? Trace.Level(rung.LargestError, "allowed", Mark.Dashed)
                    : Trace.Guide(
                        "slope 2",
                        rung.Sizes[0],
                        rung.Errors[0] / 2,
                        rung.Sizes[^1],
                        rung.Errors[0] / 2 * Pow(rung.Sizes[^1] / rung.Sizes[0], 2),
                        Mark.Dashed
                    ),
            ]
        );
}
