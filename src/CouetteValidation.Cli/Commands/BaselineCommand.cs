using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Cli.Commands;

internal sealed class BaselineCommand : Command
{
    public static readonly Option Tolerance = new(
        "--tolerance",
        "[KEY=]REL[,ABS]",
        "A fraction and a floor in m/s, for umax, uavg, utau1, utau2, profile or all. Repeatable.",
        Repeats: true
    );

    private static readonly Option Force = new("--force", null, "Replace the file if it exists.");

    public override string Example => "couette baseline sst.json --closure sst-2003";

    public override Option Argument => new("FILE", null, "FILE is the baseline to write.");

    public override Option[] Accepts => [Force, Tolerance, .. Options.OfRun];

    public static Tolerances Overridden(Tolerances tolerances, Given given) =>
        given
            .All(Tolerance)
            .Aggregate(tolerances, (current, text) =>
            {
                var (key, value) = text.Contains('=', StringComparison.Ordinal)
                    ? Given.Pair(text, Tolerance)
                    : ("all", text);
                DecimalComma.RefuseInPair(value, Tolerance.Name);
                string[] numbers = value.Split(',', 2);
                return current.With(
                    key == "all" ? null : key.ToLowerInvariant(),
                    Given.Number(numbers[0], Tolerance.Name),
                    numbers is [_, var floor] ? Given.Number(floor, Tolerance.Name) : null
                );
            });

    public override int Run(Session session)
    {
        string path = session.Given.Argument!;
        if (File.Exists(path) && !session.Given.Has(Force))
            throw new InputException(
                $"{path} exists. Replace it with --force, or accept new results with `couette check {path} --update`."
            );
        session.RefuseInput(path, isArgument: true);
        Tolerances tolerances = Overridden(Tolerances.Default, session.Given);
        var inputs = new RunInputs(session);
        Assessment assessment = Validation.Judge(
            inputs.Contender(),
            inputs.Cases(withProfiles: false),
            session.Control
        );
        if (assessment.Cases.FirstOrDefault(c => c.Converged && c.Prediction.Values == new Quantities()) is { } empty)
            throw new InputException(
                $"Case {empty.Case.Id} has no value to record. {string.Join(' ', empty.Prediction.Notes)}"
            );
        if (assessment.Converged)
            Baseline.Of(assessment, inputs.Setup, tolerances).Write(path);
        session.Print(
            new ValidationView(
                session.Given.Has(Options.Uncertainty) ? assessment.WithUncertainty(session.Control) : assessment
            )
        );
        session.WarnOf(assessment.Warnings);
        session.Say(
            assessment.Converged
                ? $"Wrote {path}"
                : $"No baseline was written: {assessment.WhyNoScore} Mend that, or leave such cases out with --only."
        );
        return ExitStatus.Of(assessment.Converged);
    }
}
