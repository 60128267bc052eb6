namespace CouetteValidation.Cli.Commands;

internal sealed class HistoryCommand() : LeafCommand("history", "Plot the scores of a baseline's versions.")
{
    public override string Example => "couette history sst.json";

    protected override Argument<string[]> Argument =>
        new("FILE")
        {
            Description = "One baseline, for each version in its git history, or several, in the order given.",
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
