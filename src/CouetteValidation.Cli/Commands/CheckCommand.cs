using CouetteValidation.Harness.Files;
using CouetteValidation.Reports.Regression;

namespace CouetteValidation.Cli.Commands;

internal sealed class CheckCommand : Command
{
    private static readonly Option FailWhen =
            new("--fail-on", "WHAT", "change (default): any move fails. worse: only a move away from a measurement.")
            {
                Suggests = Suggestions.Of<FailOn>(),
            },
        Update = new("--update", null, "Accept the new results into the baseline."),
        JUnit = new("--junit", "FILE", "Write the result as JUnit XML."),
        Report = new("--report", null, "Write a PDF with before and after.");

    public override string Example => "couette check sst.json --set a1=0.32 --fail-on worse";

    public override Option Argument =>
        new("FILE", null, "FILE is the baseline. Options given now override the recorded ones.");

    public override Option[] Accepts =>
        [FailWhen, Update, BaselineCommand.Tolerance, JUnit, Report, Options.Out, Options.Name, .. Options.OfRun];

    public override int Run(Session session)
    {
        Given given = session.Given;
        given.Exclude(Report, Options.NoReport);
        string path = given.Argument!;
        var baseline = Baseline.Read(path);
        RunSetup now = SetupReader.Read(given),
            setup = baseline.Setup.With(now);
        if (now.Closure is null && setup.Closure is { } code && RunSetup.IsCode(code))
            throw new InputException(
                $"{path} was recorded with the closure {code}, and a baseline never causes code to run. If you trust that file, add --closure {code}."
            );
        if (
            setup.Results is not null
            && Array.Find(Options.OfSolverAlone, option => option != Options.Closure && given.Has(option))
                is { } useless
        )
            throw new InputException(
                $"{useless.Name} has no effect on outside results. Leave it out, or choose a solver with --closure."
            );
        Tolerances tolerances = BaselineCommand.Overridden(baseline.Tolerances, given);
        FailOn failOn = given.Choice<FailOn>(FailWhen) ?? FailOn.Change;

        // Recorded cases that have since left the set are a finding, and no fault in the options.
        var inputs = new RunInputs(session, setup);
        HashSet<string> recordedIds = [.. baseline.Cases.Select(recorded => recorded.Case.Id)];
        Contender contender = inputs.Contender();
        CaseSet cases = inputs.Cases(given.Has(Report));
        Audit.WarnOfErrors(cases, session.Control);
        Assessment assessment = Judging.Run([contender], cases, session.Control, isRequired: c =>
            recordedIds.Contains(c.Id)
        )[0];
        var check = new Check(
            baseline,
            given.Has(Options.Uncertainty) ? assessment.WithUncertainty(session.Control) : assessment,
            setup,
            tolerances,
            failOn,
            isSubset: now.Only is not null
        );
        bool updates = given.Has(Update) && assessment.Converged && assessment.Cases.Count > 0;
        if (
            updates
            && now.Only is not null
            && baseline.Cases.ExceptBy(assessment.Cases.Select(c => c.Case.Id), recorded => recorded.Case.Id).Any()
        )
            throw new InputException(
                $"--update with --only would drop the other cases from {path}. Leave out --only, or record it again with `couette baseline --force`."
            );

        if (given.Text(JUnit) is { } junit)
        {
            session.RefuseInput(junit);
            OutputFile.Write(junit, JUnitWriter.ToBytes(check));
        }

        session.Report(
            $"check-{Path.GetFileNameWithoutExtension(path)}",
            new CheckView(check),
            provenance => CheckDocument.Blocks(check, provenance),
            given.Has(Report)
        );
        session.WarnOf(assessment.Warnings);
        if (updates)
            Baseline.Of(assessment, setup, tolerances).Write(path);
        if (given.Has(Update))
            session.Say(
                updates
                    ? $"Accepted the new results into {path}"
                    : $"{path} was not updated, because a case has no answer."
            );
        return ExitStatus.Of(updates || check.Passed);
    }
}
