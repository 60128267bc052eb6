using System.Text.Json;

namespace CouetteValidation.Tests.Cli;

/// <summary>`couette assess`, on finished runs whose true answers are known.</summary>
internal sealed class AssessTests : ToolFixture
{
    private const string AsJson = "assess --no-report --format json";

    [TestCase("water-395-sst", "sst-2003", 395.0843, 0.308348, "channel-395")]
    [TestCase("half-750-sa", "spalart-allmaras", 750, 2.414927, "channel-590")]
    [TestCase("case8-sa", "spalart-allmaras", 1633.207, 13.017, "8")]
    public void A_case_folder_needs_no_options(string folder, string closure, double reTau, double umax, string nearest)
    {
        Outcome outcome = Run(AsJson, Fixture($"openfoam/{folder}")).Exits(0);
        Assert.That(outcome.Error, Is.Empty);
        Assert.That(outcome.Number("run/reTau"), Is.EqualTo(reTau).Within(0.01).Percent);
        Assert.That(outcome.Number("run/umax"), Is.EqualTo(umax).Within(0.01).Percent);
        Assert.That(outcome.At("reference/nearest").GetString(), Is.EqualTo(nearest));
        Assert.That(outcome.At("closure/id").GetString(), Is.EqualTo(closure));
        foreach (string quantity in new[] { "umax", "uavg", "utau1" })
        {
            double ofRun = outcome.Number($"run/{quantity}");
            Assert.That(outcome.Number($"closure/{quantity}"), Is.EqualTo(ofRun).Within(0.3).Percent);
        }
    }

    [Test]
    public void An_unconverged_run_gives_status_1_and_no_score()
    {
        Outcome outcome = Run("assess --format json --out ~/", Fixture("openfoam/water-395-unconverged")).Exits(1);
        IEnumerable<JsonElement> failed = outcome
            .At("checks")
            .EnumerateArray()
            .Where(check => !check.GetProperty("passed").GetBoolean());
        Assert.That(
            failed.Select(check => check.GetProperty("id").GetString()),
            Is.EqualTo(new[] { "momentum-balance", "converged" })
        );
        Assert.That(outcome.IsNull("reference") && outcome.IsNull("closure"));
        Assert.That(PdfProse(In("assessment-water-395-unconverged.pdf")), Does.Contain("FAIL").And.Not.Contain("Cf"));
    }

    [Test]
    public void Walls_at_minus_and_plus_U_are_Couette_flow()
    {
        Outcome outcome = Run($"{AsJson} --gap 2 --nu 2.5e-4", Fixture("faults/runs/opposed-walls.csv")).Exits(0);
        Assert.That(outcome.Number("conditions/wallSpeed"), Is.EqualTo(2));
        Assert.That(outcome.Number("conditions/dpdx"), Is.Zero);
        Assert.That(outcome.At("reference/nearest").GetString(), Is.EqualTo("couette-220"));
        Assert.That(outcome.IsNull("closure"));
    }

    [Test]
    public void Half_a_channel_in_its_own_units_meets_the_DNS_at_its_own_Reynolds_number()
    {
        string line = $"{AsJson} --gap 0.1 --bulk-velocity 3 --nu 1.5e-5 --closure SpalartAllmaras --set cb1=0.14";
        Outcome outcome = Run(line, Fixture("faults/runs/dimensional-550.csv")).Exits(0);
        double computed = outcome.Number("reference/landmarks/u_avg/computed");
        double measured = outcome.Number("reference/landmarks/u_avg/measured");

        Assert.That(outcome.Number("run/reTau"), Is.EqualTo(543.5).Within(0.5).Percent);
        Assert.That(measured, Is.EqualTo(18.399).Within(0.01));
        Assert.That(
            outcome.Number("reference/landmarks/u_avg/error"),
            Is.EqualTo(computed / measured - 1).Within(1e-9)
        );
        Assert.That(outcome.Number("closure/uavg"), Is.EqualTo(3).Within(1e-9));
        Assert.That(outcome.Number("closure/coefficients/cb1"), Is.EqualTo(0.14));
    }

    [Test]
    public void The_report_answers_the_three_questions_and_names_options()
    {
        string path = Path.Join(Repository.Root, "docs/examples/channel.csv");
        Outcome outcome = Run("assess --nu 1e-6 --bulk-velocity 0.4 --closure kOmegaSST --out ~/", path).Exits(0);
        foreach (string text in new[] { outcome.Text, PdfProse(In("assessment-channel.pdf")) })
        {
            Assert.That(text, Does.Contain("1. Does the run pass its checks?").And.Contain("channel-550"));
            Assert.That(text, Does.Contain("comes mostly from the mesh and the code.").And.Contain("--dpdx"));
            Assert.That(text, Does.Not.Contain("RunInput").And.Not.Contain("ProfileStore"));
        }
    }

    [TestCase("faults/runs/dimensional-550.csv", "", "--nu")]
    [TestCase("faults/runs/opposed-walls.csv", "--gap 2 --nu 2.5e-4 --set a1=0.3", "--closure")]
    [TestCase("faults/runs/opposed-walls.csv", "--gap 2 --nu 2.5e-4 --profiles ~/none", "not a folder")]
    [TestCase("faults/runs", "", "not an OpenFOAM case")]
    [TestCase("openfoam/case3-sst", "--y-unit mm", "--y-unit")]
    [TestCase("openfoam/case3-sst", "--closure kOmegaSTT", "kOmegaSST")]
    public void A_mistake_gets_one_message(string path, string options, string word) =>
        Run($"assess --no-report {options}", Fixture(path)).IsRefused(word);

    private static string Fixture(string name) =>
        Path.Join(Repository.Root, "tests/CouetteValidation.Tests/Fixtures", name);
}
