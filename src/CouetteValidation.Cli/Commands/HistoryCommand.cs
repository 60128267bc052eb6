namespace CouetteValidation.Cli.Commands;

internal sealed class HistoryCommand() : LeafCommand("history", "Plot how a baseline's scores changed over time.")
{
    public override string Example => "couette history sst.json";

    protected override Argument<string[]> Argument =>
        new("FILE")
        {
            Description = "The baselines to plot, in order. If you give only one, its versions are taken from git.",
            Arity = ArgumentArity.OneOrMore,
        };

    protected override Option[] Accepts => Common.OfOutput.Without(Common.Curves);

    public override int Run(Session session)
    {
        string[] paths = session.Given.Arguments();
        BaselineHistory history = paths is [string only]
            ? BaselineHistory.FromGit(only, session.Control)
            : BaselineHistory.OfFiles(paths, session.Control);
        session.Publish($"history-{Path.GetFileNameWithoutExtension(paths[^1])}", HistoryReport.Of(history));

        // The other formats show the warnings below their table.
        if (session.Format is ReportFormat.Json or ReportFormat.Csv)
            session.WarnOf(history.Diagnostics);
        return ExitStatus.Done;
    }
}
