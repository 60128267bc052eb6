namespace CouetteValidation.Cli.Commands;

internal sealed class ScorecardCommand()
    : LeafCommand("scorecard", "Score every closure on every suite of DNS, on one page.")
{
    public override string Example => "couette scorecard --heat-closure kays-crawford";

    protected override Option[] Accepts =>
        [
            CompareCommand.Closures,
            CompareCommand.Closure,
            Common.Set,
            Common.Coefficients,
            .. HeatOptions.OfModel,
            Common.MaxIterations,
            .. Common.OfOutput.Without(Common.Curves),
        ];

    public override string? InPlaceOf(string option)
    {
        Option[] ofComparison =
        [
            .. Common.OfCases,
            .. Common.OfSolver,
            .. HeatOptions.OfConditions,
            CompareCommand.Results,
            CompareCommand.Program,
            CompareCommand.RankBy,
            Common.Curves,
        ];
        return ofComparison.Named(option) is null
            ? null
            : "A scorecard solves each closure on every suite of DNS in the default way. Use compare for one suite.";
    }

    public override int Run(Session session)
    {
        var inputs = new RunInputs(session);
        var options = new ScorecardOptions { HeatClosure = inputs.Setup.ToHeatModel(inputs.LoadHeatCode) };
        var scorecard = Scorecard.Run(Contenders(session.Given, inputs, options), options, session.Control);
        if (options.HeatClosure is { } heat && scorecard.Rows.All(row => row.HeatClosure != heat.Id))
            session.Warn("unused-option", $"None of these closures can take the heat closure {heat.Id}.");
        if (session.Given.Has(HeatOptions.Scaling) && scorecard.Rows.All(row => row.Scaling is null))
            session.Idle.Add(HeatOptions.Scaling.Name, "none of these closures can take variable properties");
        session.Publish("scorecard", ScorecardReport.Of(scorecard));
        session.WarnOf(scorecard.Diagnostics);
        return ExitStatus.Done;
    }

    private static IReadOnlyList<Contender> Contenders(ParseResult given, RunInputs inputs, ScorecardOptions options)
    {
        List<ClosureVariant> closures = CompareCommand.Listed(given, inputs, TurbulenceModel.BuiltInIds);
        if (closures.Count == 0)
            throw new InputException("There is nothing to score. Name a closure with --closures or --closure.");
        if (closures.CountBy(NameOf).FirstOrDefault(each => each.Value > 1).Key is { } repeated)
            throw new InputException(
                $"'{repeated}' appears twice. --closure adds to --closures, which is all by default. "
                    + "To score only some closures, list them in --closures."
            );

        closures = closures.ConvertAll(each => each with { Model = options.Paired(each.Model) });
        return inputs.Setup.Coefficients.ApplyToEach(closures, inputs.Setup.ToSolverOptions());
    }

    private static string NameOf(ClosureVariant closure) =>
        $"{closure.Label ?? closure.Model.Id}:{closure.ChangesLabel}".TrimEnd(':');
}
