namespace CouetteValidation.Cli.Commands;

/// <summary>Takes the options of validate or, with --closures, those of compare.</summary>
internal sealed class CiteCommand() : LeafCommand("cite", "Print BibTeX for the closures and data that a run uses.")
{
    public override string Example => "couette cite --closure sst-2003 --suite benchmark";

    protected override Option[] Accepts =>
        [
            CompareCommand.Closure.WithHelp("The closure, as in validate. Default: mixing-length."),
            CompareCommand.Closures.WithHelp("The closures, as in compare: a list of ids or files, or all, or none."),
            Common.Coefficients,
            .. Common.OfCases,
            ConditionOption.Of(Condition.Prandtl),
            .. HeatOptions.OfModel,
            CompareCommand.Results,
            CompareCommand.Program.WithHelp("Another program, as in validate or compare. It is not run."),
            .. Common.Reading,
            .. Unneeded,
        ];

    /// <summary>Accepted so that a run's line can be used as it is.</summary>
    private static Option[] Unneeded =>
        [
            Common.Set,
            .. Condition.OfHeat.Except([Condition.Prandtl]).Select(ConditionOption.Of),
            Common.Timeout,
            .. Common.OfSolver,
            Common.Uncertainty,
            CompareCommand.RankBy,
            .. LimitOptions.All,
        ];

    public override int Run(Session session)
    {
        var inputs = new RunInputs(session);
        bool isComparison = session.Given.Has(CompareCommand.Closures);
        string bibTex = isComparison
            ? Bibliography.ToBibTex(CompareCommand.Contenders(session.Given, inputs), inputs.Cases())
            : OfValidation(session, inputs);

        // With heat transfer, the score that ranks decides which heat closures are compared.
        Option[] idle = isComparison && inputs.HasHeat ? Unneeded.Without(CompareCommand.RankBy) : Unneeded;
        foreach (Option option in idle.Where(session.Given.Has))
            session.Idle.Add(option.Name, "the same works are cited either way");
        session.Host.Output.Write(bibTex);
        return ExitStatus.Done;
    }

    private static string OfValidation(Session session, RunInputs inputs)
    {
        Option[] single = [CompareCommand.Closure, CompareCommand.Results, CompareCommand.Program];
        if (Array.Find(single, option => session.Given.All(option).Length > 1) is { } repeated)
            throw new InputException(
                $"{repeated.Name} is given more than once, as only a comparison allows. "
                    + "Add --closures with the other closures that are compared, or with all or none."
            );

        CaseSet cases = inputs.Cases();
        Contender contender = inputs.Contender();
        if (inputs.Setup.Results is null)
            return Bibliography.ToBibTex([contender], cases);

        // A validation leaves out the cases that outside results do not cover.
        return Bibliography.ToBibTex(Validation.Judge(contender, cases, session.Control));
    }
}
