using CouetteValidation.Cli.Commands;

namespace CouetteValidation.Tests.Cli;

internal sealed class SolveCaseTests : ToolFixture
{
    [TestCase("3", "")]
    [TestCase("7", "--drive bulk")]
    [TestCase("16", "--drive pressure --points 101 --stretching 0.05 --set a-plus=28")]
    [TestCase("Case_13", "--closure k-epsilon-wall-functions --cells 20")]
    [TestCase("channel-180", "--closure spalart-allmaras --drive bulk")]
    [TestCase("zero-3000", "--extrapolate")]
    public void The_answer_is_that_of_validate(string id, string options)
    {
        Outcome solve = Run($"solve --case {id} {options} --format json").Exits(0);
        Outcome validate = Run($"validate --only {id} {options} --format json --no-report").Exits(0);
        Assert.That(solve.At("case").GetString(), Is.EqualTo(validate.At("cases/0/id").GetString()));
        foreach (Observable each in Observables.Scored)
            Assert.That(solve.Number(each.Key), Is.EqualTo(validate.Number($"cases/0/quantities/{each.Key}/computed")));
    }

    [Test]
    public void The_conditions_are_those_of_the_paper()
    {
        Outcome byGradient = Run("solve --case 3 --format json").Exits(0);
        Assert.That(byGradient.Number("dpdx"), Is.EqualTo(-1.486));
        Assert.That(byGradient.Number("wallSpeed"), Is.EqualTo(12.84));
        Assert.That(Run("solve --case 3 --drive bulk --format json").Number("uavg"), Is.EqualTo(8.06));
    }

    [Test]
    public void Every_condition_beside_it_is_refused()
    {
        foreach (string name in FlowOptions.All.Select(option => option.Name))
            Run($"solve --case 3 {name} 1").IsRefused("--case", name);
    }

    [TestCase("--case 1-3", "give one case")]
    [TestCase("--case channel-18", "'channel-180'")]
    [TestCase("--only 3", "--case")]
    public void A_mistake_is_told_what_to_do(string options, string advice) =>
        Run($"solve {options}").IsRefused(advice);

    [Test]
    public void A_shell_is_offered_the_cases_of_every_suite()
    {
        string[] offered = Run("[suggest]", "solve --case ").Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        IEnumerable<string> ids = Enum.GetValues<Suite>().SelectMany(CaseSet.BuiltIn).Select(c => c.Id);
        Assert.That(offered, Is.EquivalentTo(ids.Distinct()));
    }

    [Test]
    public void The_report_draws_the_measurements()
    {
        Write("measured/3.xy", "0 0\n0.004 6\n0.016 7.5\n0.033 8.4\n0.05 9.3\n0.062 10.4\n0.066 12.84\n");
        Outcome outcome = Run("solve --case 3 --profiles ~/measured --figures svg --out ~/").Exits(0);
        Assert.That(outcome.Text, Does.Contain("Measured: Umax 12.84, Uavg 8.06, Uτ1 0.362, Uτ2 0.1809."));
        string numbers = Directory.GetFiles(In("flow-mixing-length-3-figures"), "fig01-1-*.csv").Single();
        Assert.That(File.ReadAllText(numbers), Does.Contain("\nmeasured,0.5,8.4,"));
    }
}
