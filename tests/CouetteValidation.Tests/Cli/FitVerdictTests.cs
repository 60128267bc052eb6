namespace CouetteValidation.Tests.Cli;

/// <summary>A calibration ends with one verdict, which weighs every score.</summary>
internal sealed class FitVerdictTests : ToolFixture
{
    [Test]
    public void Without_a_gain_the_published_values_are_kept_and_no_gain_is_spoken_of()
    {
        Outcome outcome = Run("calibrate --closure spalart-allmaras --fit kappa --only 1-10 --out ~/ --name fit");
        Assert.That(outcome.Exits(0).Text, Does.Match("Keep the published values The fit gains nothing[^χ]*$"));
        Assert.That(outcome.Text, Does.Not.Contain("carr").And.Not.Contain("Warning: Keep"));
        Assert.That(outcome.Text, Does.Contain("the mean flow score on the dns suite goes from"));
        Assert.That(PdfProse(In("fit.pdf")), Does.Contain("Keep the published values"));
        Assert.That(File.ReadAllText(In("fit.json")), Does.Contain("\"outcome\": \"no-gain\""));
    }

    [Test]
    public void A_gain_in_the_mean_flow_is_weighed_against_the_energy_and_the_experiments()
    {
        Outcome outcome = Calibrate(
            "--closure k-omega-2006 --fit gamma,beta,sigma-omega --suite benchmark --use mean-flow"
        );
        Assert.That(outcome.At("verdict/outcome").GetString(), Is.EqualTo("worse-elsewhere"));
        Assert.That(outcome.At("verdict/useFitted").GetBoolean(), Is.False);
        Assert.That(outcome.At("verdict/text").GetString(), Does.Contain("energy score goes from 23.26 to 24.65"));
        Assert.That(outcome.At("verdict/worse/1/suite").GetString(), Is.EqualTo("experiments"));
    }

    [Test]
    public void The_gain_on_a_single_flow_is_unconfirmed()
    {
        Outcome outcome = Calibrate("--fit a-plus --cases", Repository.Fault("cases/five-times.csv"));
        Assert.That(outcome.At("verdict/outcome").GetString(), Is.EqualTo("unconfirmed"));
        Assert.That(outcome.At("warnings").ToString(), Does.Contain("cannot be cross-validated"));
    }

    [Test]
    public void A_start_of_the_users_own_is_not_called_published() =>
        Assert.That(
            Calibrate("--fit a-plus --only 3 --set kappa=0.41").At("verdict/text").GetString(),
            Does.StartWith("Keep the values that the fit started from.")
        );

    private Outcome Calibrate(string options, params string[] extra) =>
        Run($"calibrate --no-report --format json {options}", extra).Exits(0);
}
