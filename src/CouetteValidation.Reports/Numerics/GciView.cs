using CouetteValidation.Harness.Files;

namespace CouetteValidation.Reports.Numerics;

internal sealed class GciView(Gci gci) : IView
{
    public static Json Members(Gci gci) =>
        new()
        {
            ["verdict"] = gci.Verdict,
            ["order"] = gci.Order,
            ["extrapolated"] = gci.Extrapolated,
            ["gci"] = gci.Index,
            ["band"] = gci.Band,
        };

    public IEnumerable<Block> Summary() =>
        [
            new TextTable(
                ["<verdict", "order", "extrapolated", "GCI, %"],
                [
                    [Names.Of(gci.Verdict), Fixed(gci.Order), Number(gci.Extrapolated, 6), Number(100 * gci.Index, 2)],
                ]
            ),
            new Paragraph(
                gci switch
                {
                    { Verdict: GridVerdict.Converged } => "The three values agree to round-off.",
                    { Verdict: GridVerdict.Divergent } =>
                        "The differences do not shrink fast enough to have a limit, so no GCI can be given. Refine further.",
                    { Verdict: GridVerdict.Monotonic, Band: null } =>
                        "The two finest values agree far better than the third makes likely, so no GCI can be given. Print more digits, or refine further.",
                    { Band: null } =>
                        "The values oscillate with no order to be seen, so no GCI can be given. Refine further.",
                    _ => $"The finest value is {Given(gci.Finest)} ± {Number(gci.Band, 2)}."
                        + (
                            gci.Verdict == GridVerdict.Oscillatory
                                ? " The values oscillate, so take the order and the band with caution."
                                : ""
                        ),
                }
            ),
        ];

    public Json ToJson() => Json.Document(Members(gci));

    public Sheet ToSheet() =>
        new(
            ["verdict", "order", "extrapolated", "gci", "band"],
            [
                [gci.Verdict, gci.Order, gci.Extrapolated, gci.Index, gci.Band],
            ]
        );
}
