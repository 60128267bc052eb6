namespace CouetteValidation.Cli.Commands;

internal sealed class SensitivityCommand()
    : LeafCommand("sensitivity", "Show how much each coefficient affects each result.")
{
    public override string Example => "couette sensitivity --closure sst-2003 --suite benchmark";

    protected override Option[] Accepts =>
        [
            .. Common.OfModel,
            .. Common.OfCases,
            .. HeatOptions.All,
            .. Common.Reading,
            .. Common.OfSolver.Without(Common.Extrapolate),
            .. Common.OfOutput.Without(Common.Curves),
        ];

    public override string? InPlaceOf(string option) =>
        option switch
        {
            "--case" => "Choose one case or several with --only, from any suite.",
            "--extrapolate" => "Sensitivities are taken on one grid. Give more --points instead.",
            "--vary" => "It takes every coefficient. To vary one over a range, use `couette sweep`.",
            _ => null,
        };

    public override int Run(Session session)
    {
        var inputs = new RunInputs(session);
        SensitivityResult result = SensitivityAnalysis.Run(
            inputs.Model(),
            inputs.Cases(withProfiles: false),
            inputs.Setup.ToSolverOptions(),
            inputs.Driving,
            session.Control
        );
        session.Publish($"sensitivity-{result.Model.Id}{inputs.Suffix}", SensitivityReport.Of(result));

        // The other formats show these below their table.
        if (session.Format is ReportFormat.Json or ReportFormat.Csv)
        {
            foreach (Diagnostic diagnostic in result.Diagnostics)
                session.Warn(diagnostic);
        }

        return ExitStatus.Of(result.Converged);
    }
}
