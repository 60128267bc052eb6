namespace CouetteValidation.Reports.Numerics;

internal sealed class GciView(GridConvergenceIndex gci) : IView
{
    public static Json Members(GridConvergenceIndex gci) => Fields(gci).JsonOf(gci);

    public IEnumerable<Block> Summary()
    {
        var table = new TableBuilder<GridConvergenceIndex>([gci]);
        table.AddName("verdict", row => Names.Of(row.Verdict));
        table.AddNumber("order", row => row.Order, NumberFormat.Decimals(2));
        table.AddNumber("extrapolated", row => row.Extrapolated, NumberFormat.Significant(6));
        table.AddNumber("GCI, %", row => 100 * row.Index, NumberFormat.Significant(2));
        return [table.Build(), new Paragraph(Meaning())];
    }

    public Json ToJson() => Json.Document(Members(gci));

    public Sheet ToSheet() => Fields(gci).Build();

    private static SheetBuilder<GridConvergenceIndex> Fields(GridConvergenceIndex gci)
    {
        var sheet = new SheetBuilder<GridConvergenceIndex>([gci]);
        sheet.Add("verdict", row => row.Verdict);
        sheet.Add("order", row => row.Order);
        sheet.Add("extrapolated", row => row.Extrapolated);
        sheet.Add("gci", row => row.Index);
        sheet.Add("band", row => row.Band);
        return sheet;
    }

    private Phrase Meaning()
    {
        if (gci.Verdict == GridVerdict.Converged)
            return "The three values agree to round-off.";
        if (gci.Band is null)
            return WhyNoBand();

        Phrase band = $"The finest value is {Given(gci.Finest)} ± {Number(gci.Band, 2)}.";
        if (gci.Verdict == GridVerdict.Oscillatory)
            return band + " The values oscillate, so take the order and the band with caution.";
        return band;
    }

    private string WhyNoBand() =>
        gci.Verdict switch
        {
            GridVerdict.Divergent =>
                "The differences do not shrink fast enough to have a limit, so no GCI can be given. Refine further.",
            GridVerdict.Monotonic => "The two finest values agree far better than the third makes likely, "
                + "so no GCI can be given. Print more digits, or refine further.",
            _ => "The values oscillate with no order to be seen, so no GCI can be given. Refine further.",
        };
}
