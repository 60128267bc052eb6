using CouetteValidation.Reports.Figures;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Budgets;

/// <summary>The report of one flow's budgets: for each equation, its terms as figures and as a table.</summary>
internal sealed class BudgetDocument(BudgetResult result)
{
    private const double FigureHeight = 190;

    private readonly BudgetView view = new(result);

    public IEnumerable<Block> Blocks(Provenance provenance)
    {
        List<Block> blocks = [new Heading(view.Title, 0), .. view.Outcome()];
        Diagnostic[] warnings = [.. result.Diagnostics.Where(each => each.Severity == Severity.Warning)];
        if (warnings.Length > 0)
            blocks.Add(new Bullets([.. warnings.Select(warning => Sentence(warning.Message))]));
        if (result.Budgets is { } budgets)
            blocks.AddRange(Equations(budgets));
        else if (!result.Solve.Converged)
            blocks.AddRange(ProfileFigures.FailedIteration(result.Solve.Residuals, FigureHeight));

        blocks.AddRange([new Heading("Method"), .. MethodSection.TheClosure(result.Model)]);
        if (result.Case is { } c)
            blocks.AddRange(MethodSection.Sources([c], provenance).Where(block => block is not Advice));
        else
            blocks.AddRange(provenance.Blocks());
        return blocks;
    }

    private List<Block> Equations(TransportBudgets budgets)
    {
        List<Block> blocks = [];
        foreach (EquationBudget equation in budgets.Equations)
        {
            var drawn = new DrawnBudget(equation, budgets.YPlus, view.HalfGap);
            var figures = new BudgetFigures(drawn, view.ReferenceFor(equation));
            Wall[] walls = view.IsSymmetric ? [Wall.Lower] : [Wall.Lower, Wall.Upper];
            blocks.Add(new Heading(BudgetView.HeadingOf(equation)));
            blocks.Add(figures.Near(walls, FigureHeight));
            blocks.AddRange(view.TablesOf(equation));
        }

        return blocks;
    }
}
