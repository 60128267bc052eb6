namespace CouetteValidation.Cli.Commands;

internal sealed class GciCommand() : LeafCommand("gci", "Compute the grid convergence index from three grids.")
{
    private static Option<double[]> Sizes =>
        NewOption.Numbers("--sizes", "H1,H2,H3", "The cell size of each grid, in any unit.");

    private static Option<double[]> Values =>
        NewOption.Numbers("--values", "A,B,C", "The result on each of those grids.");

    public override string Example => "couette gci --sizes 1,1.5,2 --values 6.063,5.972,5.863";

    protected override Option[] Accepts => [Sizes, Values, Common.Format];

    public override int Run(Session session)
    {
        var series = new GridSeries(session.Given.Value(Sizes) ?? [], session.Given.Value(Values) ?? []);
        session.Print(GridConvergenceReport.Of(series.ConvergenceIndex()));
        return ExitStatus.Done;
    }
}
