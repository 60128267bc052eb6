namespace CouetteValidation.Reports.Budgets;

/// <summary>The budgets of one flow. The tables show a selection of the cells; JSON and CSV have them all.</summary>
internal sealed class BudgetView(BudgetResult result) : IView
{
    /// <summary>Walls whose friction velocities are this close see the same flow.</summary>
    private const double SameFriction = 1e-6;

    // So many fit beside y⁺ in 80 columns.
    private const int TermsPerTable = 6;

    private static readonly NumberFormat Digits = NumberFormat.Significant(4);

    public string Title =>
        result.Case is { } c
            ? $"Budgets of {ModelLabel.Of(result.Model)} in case {c.Id}"
            : $"Budgets of {ModelLabel.Of(result.Model)}";

    /// <summary>The y⁺ of mid-gap. Like the next, only for a result that has budgets.</summary>
    public double HalfGap => Solution.Flow.Gap / 2 * Budgets.UTau / Solution.Flow.Nu;

    public bool IsSymmetric => Abs(Solution.UTau1 - Solution.UTau2) <= SameFriction * Budgets.UTau;

    private DuctSetting? Duct => result.Solve.Solution is { } solved ? DuctSetting.Of(FlowConditions.Of(solved)) : null;

    private bool IsPipe => Duct is { IsPipe: true };

    private Solution Solution => result.Solve.Solution!;

    private TransportBudgets Budgets => result.Budgets!;

    public IEnumerable<Block> Summary()
    {
        List<Block> blocks = [new Heading(Title), .. Outcome()];
        if (result.Budgets is not { } budgets)
            return blocks;

        foreach (EquationBudget equation in budgets.Equations)
            blocks.AddRange([new Heading(HeadingOf(equation), 2), .. TablesOf(equation)]);
        string shown = Invariant($"{Rows().Length} of the {budgets.YPlus.Count} cells");
        blocks.Add(new Paragraph($"These are {shown}; {Member("ReportFormat.Csv")} gives them all."));
        return blocks;
    }

    public static string HeadingOf(EquationBudget equation) => $"The equation of {Printable(equation.Field)}";

    /// <summary>What the numbers are and what they show, or why there are none.</summary>
    public IEnumerable<Block> Outcome()
    {
        if (result.Budgets is not { } budgets)
            return [.. MessagesOf(Severity.Error)];

        string wall = budgets.UnitsOf == Wall.Lower ? "wall 1" : "wall 2, since wall 1 has almost no stress";
        Phrase units =
            $"The terms are in the units of {(IsPipe ? "the wall" : wall)} ({Symbols.ReTau} = {Fixed(HalfGap, 1)}), and y⁺ is the distance "
            + $"from {(IsPipe ? "the wall" : "wall 1")}. A gain is positive, and in each cell the terms add up to zero.";
        List<Block> blocks = [new Paragraph(Duct is { } duct ? $"{duct.InWords()} {units}" : units)];
        if (budgets.Equations.Any(equation => equation[TermNames.Curvature] is not null))
            blocks.Add(
                new Paragraph(
                    "The curvature term is what the turning of the radial and azimuthal directions adds to the diffusion of a stress."
                )
            );
        if (budgets.Equations.Any(equation => equation[TermNames.Rotation] is not null))
            blocks.Add(
                new Paragraph(
                    "The rotation term is the Coriolis production, together with the effect of rotation on the redistribution."
                )
            );
        if (Peaks() is { } peaks)
            blocks.Add(new Paragraph(peaks));
        if (result.Reference is not null && budgets.Energy is null)
            blocks.Add(new Paragraph("The closure has no field called k, so the DNS's budget of k is not shown."));
        if (result.Model.HasWallFunctions)
            blocks.Add(new Paragraph("In a wall's cell, the wall function gives the production of k and sets ε."));
        return [.. blocks, .. MessagesOf(Severity.Note)];
    }

    /// <summary>Null unless the equation is that of k, and the case has a budget of it.</summary>
    public ReferenceBudget? ReferenceFor(EquationBudget equation) =>
        ReferenceEquals(equation, Budgets.Energy) ? result.Reference : null;

    public IEnumerable<Block> TablesOf(EquationBudget equation)
    {
        foreach (BudgetTerm[] terms in equation.Terms.Chunk(TermsPerTable))
            yield return TableOf(terms, (term, cell) => term.Values[cell]);
        if (ReferenceFor(equation) is not { } dns)
            yield break;
        yield return new Heading($"The DNS, at the same y⁺ from the {(IsPipe ? "wall" : "nearer wall")}", 2);
        yield return TableOf(dns.Energy.Terms, (term, cell) => ValueOf(dns, term, Budgets.YPlus[cell]));
    }

    public Json ToJson()
    {
        TransportBudgets? budgets = result.Budgets;
        var members = new Json
        {
            ["closure"] = JsonParts.Closure(result.Model.Id, result.Model),
            ["case"] = result.Case?.Id,
            ["converged"] = result.Solve.Converged,
            ["failure"] = result.Solve.FailurePhrase,
            ["collapsedToLaminar"] = result.Solve.Solution?.IsCollapsed,
            ["utau"] = budgets?.UTau,
            ["reTau"] = budgets is null ? null : HalfGap,
            ["yPlus"] = budgets?.YPlus ?? [],
            ["equations"] = Json.Of(
                budgets?.Equations ?? [],
                each => each.Field,
                each => new Json { ["terms"] = TermsOf(each) }
            ),
            ["reference"] = result.Reference is { } reference
                ? new Json { ["yPlus"] = reference.YPlus, ["terms"] = TermsOf(reference.Energy) }
                : null,
        };
        Duct?.AddTo(members);
        return Json.Document(members);
    }

    public Sheet ToSheet()
    {
        IEnumerable<TermValue> values = (result.Budgets?.Equations ?? []).SelectMany(equation =>
            ValuesOf(equation, "model", Budgets.YPlus)
        );
        if (result.Reference is { } reference)
            values = values.Concat(ValuesOf(reference.Energy, "dns", reference.YPlus));

        var sheet = new SheetBuilder<TermValue>(values);
        sheet.Add("equation", each => each.Field);
        sheet.Add("term", each => each.Term);
        sheet.Add("source", each => each.Source);
        sheet.Add("y_plus", each => each.YPlus);
        sheet.Add("value", each => each.Value);
        return sheet.Build();
    }

    private static Json TermsOf(EquationBudget equation) =>
        Json.Of(equation.Terms, term => term.Name, term => term.Values);

    private static IEnumerable<TermValue> ValuesOf(EquationBudget equation, string source, IReadOnlyList<double> y) =>
        equation.Terms.SelectMany(term =>
            y.Zip(term.Values, (yPlus, value) => new TermValue(equation.Field, term.Name, source, yPlus, value))
        );

    /// <summary>The highest point in wall 1's half.</summary>
    private static Phrase Peak(IReadOnlyList<double> yPlus, IReadOnlyList<double> production, double halfGap)
    {
        CurvePoint top = new Curve(yPlus, production).Points().Where(at => at.Y <= halfGap).MaxBy(at => at.Value);
        return $"{Number(top.Value)} near y⁺ = {Number(top.Y, 3)}";
    }

    private IEnumerable<Block> MessagesOf(Severity severity) =>
        result.Diagnostics.Where(each => each.Severity == severity).Select(each => new Paragraph(each.Message));

    /// <summary>Null unless the production of k is known, and resolved near a wall that gives the units.</summary>
    private Phrase? Peaks()
    {
        bool isResolved = !result.Model.HasWallFunctions && Budgets.UnitsOf == Wall.Lower;
        if (!isResolved || Budgets.Energy?[TermNames.Production] is not { } production)
            return null;

        string where = IsPipe ? "In the pipe" : "In wall 1's half";
        Phrase own = $"{where}, the production of k peaks at {Peak(Budgets.YPlus, production, HalfGap)}.";
        if (result.Reference is not { } dns)
            return own;
        return $"{own} The DNS's peaks at {Peak(dns.YPlus, dns.Energy[TermNames.Production]!, dns.FrictionReynolds)}.";
    }

    private int[] Rows() => WallRows.Of(Budgets.YPlus, HalfGap, IsSymmetric);

    /// <summary>The two gaps differ in wall units, by the closure's error in the friction.</summary>
    private double? ValueOf(ReferenceBudget dns, BudgetTerm term, double yPlus)
    {
        double fromWall2 = 2 * HalfGap - yPlus;
        double place = yPlus <= HalfGap ? yPlus : 2 * dns.FrictionReynolds - fromWall2;
        return new Curve(dns.YPlus, term.Values).Inside(place);
    }

    private Table TableOf(IEnumerable<BudgetTerm> terms, Func<BudgetTerm, int, double?> valueOf)
    {
        var table = new TableBuilder<int>(Rows());
        table.AddNumber("y⁺", cell => Budgets.YPlus[cell], NumberFormat.Decimals(1));
        foreach (BudgetTerm term in terms)
            table.AddNumber(TermStyle.InWords(term.Name).Replace(' ', '\n'), cell => valueOf(term, cell), Digits);
        return table.Build();
    }

    private sealed record TermValue(string Field, string Term, string Source, double YPlus, double Value);
}
