namespace CouetteValidation.Cli.Commands;

internal sealed class GciCommand : Command
{
    private static readonly Option Sizes = new("--sizes", "H1,H2,H3", "The cell size of each grid, in any unit.");
    private static readonly Option Values = new("--values", "A,B,C", "The result on each.");

    public override string Example => "couette gci --sizes 1,1.5,2 --values 6.063,5.972,5.863";

    public override Option[] Accepts => [Sizes, Values, Options.Format];

    public override int Run(Session session)
    {
        var series = new GridSeries(
            session.OptionValues.Numbers(Sizes) ?? [],
            session.OptionValues.Numbers(Values) ?? []
        );
        session.Print(GridConvergenceReport.Of(series.ConvergenceIndex()));
        return ExitStatus.Done;
    }
}
