using CouetteValidation.Harness.Calibration;
using CouetteValidation.Reports.Calibration;

namespace CouetteValidation.Cli.Commands;

internal sealed class CalibrateCommand : Command
{
    private static readonly Option Fitted = new("--fit", "NAMES", "The coefficients to fit.", Repeats: true),
        Range =
            new(
                "--range",
                "NAME=LOW,HIGH",
                "Default: half to twice the published value; kappa 0.36 to 0.46. Repeatable.",
                Repeats: true
            ),
        Prior =
            new(
                "--prior",
                "NAME=[MEAN,]SD",
                "A normal prior, or NAME=none. Default: the published value ± 10 %. Repeatable.",
                Repeats: true
            ),
        Save = new("--save", "FILE", "Write the coefficients, for use with --coefficients.");

    public override string Example => "couette calibrate --fit a-plus,kappa,centre-length --save fitted.json";

    public override Option[] Accepts =>
        [
            Fitted,
            Range,
            Prior,
            Save,
            .. Options.OfModel,
            .. Options.OfCases,
            .. Options.Reading,
            Options.Points,
            Options.Stretching,
            Options.Drive,
            Options.MaxIterations,
            .. Options.OfOutput,
        ];

    public override int Run(Session session)
    {
        Given given = session.Given;
        var inputs = new RunInputs(session);
        TurbulenceModel model = inputs.Model();
        Parameter[] parameters = Parameters(model, given);
        string? save = given.Text(Save);
        // Only an earlier coefficient file may be replaced.
        if (File.Exists(save) && new FileInfo(save).Length > 0)
            CoefficientFile.Read(save);

        var fit = new Fit(inputs.Predictor(model), parameters, inputs.Cases(), session.Control);
        if (!fit.Converged)
        {
            session.Say(
                fit.After is null
                    ? $"Nothing was fitted: {fit.Before.WhyNoScore} Leave such cases out with --only."
                    : "The fit did not converge, so there is no result. Fit fewer coefficients, or narrow --range."
            );
            return ExitStatus.No;
        }

        if (save is not null)
            CoefficientFile.Write(save, fit.After!.Contender.Model!, given.Reproduction());

        session.Report(
            $"calibration-{model.Id}{inputs.Suffix}",
            new FitView(fit),
            provenance => FitDocument.Blocks(fit, provenance),
            session.WantsReport
        );
        session.WarnOf(fit.After!.Warnings);
        if (save is not null)
            session.Say($"Wrote {save}");
        return ExitStatus.Done;
    }

    private static Parameter[] Parameters(TurbulenceModel model, Given given)
    {
        given.Required(Fitted);
        Coefficient[] fitted = [.. given.List(Fitted).Select(model.Coefficient).Distinct()];
        ILookup<Coefficient, string> Settings(Option option) =>
            given
                .All(option)
                .Select(text => Given.Pair(text, option))
                .ToLookup(
                    pair =>
                        model.Coefficient(pair.Name) is var c && fitted.Contains(c)
                            ? c
                            : throw new InputException(
                                $"{option.Name} names {pair.Name}, which is not being fitted. Add it to --fit."
                            ),
                    pair => pair.Value
                );
        ILookup<Coefficient, string> ranges = Settings(Range);
        ILookup<Coefficient, string> priors = Settings(Prior);
        foreach (string prior in priors.SelectMany(values => values))
            DecimalComma.RefuseInPair(prior, Prior.Name);
        foreach (string range in ranges.SelectMany(values => values))
            DecimalComma.RefuseInList(range, Range.Name);
        return Array.ConvertAll(fitted, c => Parameter.For(
                c,
                ranges[c].LastOrDefault()?.Split(',') switch
                {
                    null => null,
                    [var low, var high] => (Given.Number(low, Range.Name), Given.Number(high, Range.Name)),
                    _ => throw new InputException($"--range {c.Name} needs two numbers: write --range {Range.Value}."),
                },
                priors[c].LastOrDefault()?.Split(',', 2) switch
                {
                    ["none"] => (c.Published, double.PositiveInfinity),
                    [var width] => (c.Published, Given.Number(width, Prior.Name)),
                    [var mean, var width] => (Given.Number(mean, Prior.Name), Given.Number(width, Prior.Name)),
                    _ => null,
                }
            ));
    }
}
