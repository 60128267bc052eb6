using CouetteValidation.Reports;

namespace CouetteValidation.Tests.Reports;

internal sealed class SimulationTableTests : ToolFixture
{
    [TestCase("--suite benchmark --closure k-omega-2006", 0)]
    [TestCase("--suite benchmark --closure k-epsilon-wall-functions", 0)]
    [TestCase("--suite benchmark --closure laminar", 0)]
    [TestCase("--suite benchmark --max-iterations 1", 1)]
    [TestCase("--suite dns --uncertainty", 0)]
    [TestCase("--only channel-5200,mixed-3000,zero-12000 --closure k-omega-2006", 0)]
    [TestCase("--only mixed-3000 --closure k-omega-2006", 0)]
    public void Simulations_fit_one_screen_in_wall_units(string options, int status)
    {
        string text = Run($"validate {options} --no-report").Exits(status).Output;
        string[] lines = text.TrimEnd().Split('\n');
        Assert.That(lines, Has.Length.AtMost(45));
        Assert.That(lines.Max(line => line.Length), Is.AtMost(80));
        Assert.That(text, Does.Contain("Uavg⁺").And.Not.Contain("m/s"));
    }

    [Test]
    public void Each_side_is_in_its_own_wall_units()
    {
        // Lee and Moser give Reτ = 182 and Uavg⁺ = 15.69. With a quarter more Uτ1, that is 12.55.
        Prediction Rough(ReferenceCase c) => new(c.Measured with { Utau1 = 1.25 * c.Measured.Utau1 });
        string[] row = Lines(Validation.Assess("rough", CaseSet.BuiltIn(Suite.Dns).Only("channel-180"), Rough))
            .First(line => line.StartsWith("channel-180", StringComparison.Ordinal))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Assert.That(row[1..7], Is.EqualTo(new[] { "182", "15.69", "12.55", "0.0", "0.0", "+25.0°" }));
    }

    [Test]
    public void Of_many_simulations_the_worst_are_shown_and_all_are_counted()
    {
        ReferenceCase channel = Repository.Case("channel-180");
        ReferenceCase[] cases = [.. Enumerable.Range(1, 40).Select(i => channel with { Id = $"run-{i}" })];
        Prediction Predict(ReferenceCase c) => new(c.Measured with { Uavg = c.Id == "run-40" ? 1.4 : 1 });
        string[] lines = Lines(Validation.Assess("mine", cases, Predict));
        Assert.That(lines, Has.Length.AtMost(45).And.One.StartWith("run-40").And.One.Contain("17 worst of 40"));
        Assert.That(lines, Has.One.Match(@"^mean \|error\| +0\.0 +1\.0 "));
    }

    [Test]
    public void Beside_experiments_only_those_are_in_metres_a_second()
    {
        string[] tables = Run("validate --only 3,channel-180 --no-report").Exits(0).Output.Split("\n\n");
        Assert.That(tables[1], Does.Contain("m/s").And.Contain("\n3 ").And.Not.Contain("channel-180"));
        Assert.That(tables[2], Does.Contain("Uavg⁺").And.Contain("channel-180").And.Not.Contain("m/s"));
    }

    private static string[] Lines(Assessment assessment) =>
        ValidationReport.Of(assessment).ToText(ReportFormat.Table).TrimEnd().Split('\n');
}
