namespace CouetteValidation.Tests.Cli;

internal sealed class PythonExampleTests : ToolFixture
{
    // Of the largest speed, or of Uτ1.
    private const double Agreement = 0.001;

    private static string Command => $"python3 '{Python.Example}'";

    [OneTimeSetUp]
    public void FindPython() => Python.Require();

    /// <summary>Couette flow, both signs of a small stress at wall 2, a channel, and a low Reynolds number.</summary>
    [Test]
    [Independent]
    public void It_agrees_with_independent_answers()
    {
        CaseSet cases = CaseSet.BuiltIn(Suite.Experiments).Only("1,6,7,15,17");
        foreach (CaseResult result in Validation.Judge(Contender.FromProgram(Command), cases).Cases)
        {
            Quantities expected = ExpectedIn(result.Case.Id);
            Quantities found = result.Prediction.Values;
            Assert.That(found.Umax, Is.EqualTo(expected.Umax).Within(Agreement * expected.Umax));
            Assert.That(found.Uavg, Is.EqualTo(expected.Uavg).Within(Agreement * expected.Umax));
            Assert.That(found.Utau1, Is.EqualTo(expected.Utau1).Within(Agreement * expected.Utau1));
            Assert.That(found.Utau2, Is.EqualTo(expected.Utau2).Within(Agreement * expected.Utau1));
        }
    }

    [Test]
    [Independent]
    public void At_the_independent_flow_rate_it_finds_the_independent_friction()
    {
        Quantities expected = ExpectedIn("13");
        ReferenceCase c = CaseSet.BuiltIn(Suite.Experiments).Only("13")[0] with { Dpdx = null, Measured = expected };
        Quantities found = Validation.Judge(Contender.FromProgram(Command), [c]).Cases[0].Prediction.Values;
        Assert.That(found.Utau1, Is.EqualTo(expected.Utau1).Within(Agreement * expected.Utau1));
    }

    [Test]
    [Independent]
    public void It_solves_a_pipe_under_either_drive([Values] Driving driving)
    {
        Dictionary<string, string> row = Repository
            .Table("expected-pipe.csv")
            .Single(each => each["closure"] == "mixing-length" && each["case"] == "pipe-180");
        double bulk = double.Parse(row["uavg_m_s"], System.Globalization.CultureInfo.InvariantCulture);
        ReferenceCase c = CaseSet.BuiltIn(Suite.Pipe)[0] with { Measured = new Quantities(Uavg: bulk) };
        Quantities found = Validation
            .Judge(Contender.FromProgram(Command, driving: driving), [c])
            .Cases[0]
            .Prediction.Values;
        Assert.That(found.Uavg, Is.EqualTo(bulk).Within(Agreement * bulk));
        Assert.That(found.Utau1, Is.EqualTo(1).Within(Agreement));
    }

    [Test]
    public void It_declines_rotation() =>
        Assert.That(
            Run("validate --only rotation-0.1 --no-report --program", Command).Text,
            Does.Contain("no terms for rotation")
        );

    [Independent]
    [TestCase("3", ThermalCondition.Flux)]
    [TestCase("3", ThermalCondition.Source)]
    [TestCase("1", ThermalCondition.Difference)]
    public void Its_passive_scalar_agrees_with_independent_answers(string id, ThermalCondition thermal)
    {
        Dictionary<string, string> expected = Repository
            .Table("expected-heat.csv")
            .Single(row =>
                row["closure"] == "mixing-length" && row["case"] == id && row["thermal"] == Names.Of(thermal)
            );
        double Number(string key) => double.Parse(expected[key], System.Globalization.CultureInfo.InvariantCulture);
        ReferenceCase c = Repository.Case(id) with { Heating = new Heating(Number("prandtl"), thermal) };
        Readings found = Validation.Judge(Contender.FromProgram(Command), [c]).Cases[0].Prediction.Readings;
        foreach (Observable each in Observables.CountedBy(ScoreKind.Heat))
            Assert.That(found[each], Is.EqualTo(Number(each.Key)).Within(Number("tolerance_percent")).Percent);
    }

    /// <summary>Cases 12 and 13 differ in G alone.</summary>
    [Test]
    [Independent]
    public void A_sweep_along_G_passes_through_the_independent_answers()
    {
        Outcome outcome = Run("sweep --case 12 --vary dpdx=-14.3:-18.5:2 --no-report --format json --program", Command);
        double[] found = [outcome.Exits(0).Number("points/0/uavg"), outcome.Number("points/1/uavg")];
        double[] expected = [ExpectedIn("12").Uavg.Value, ExpectedIn("13").Uavg.Value];
        Assert.That(found, Is.EqualTo(expected).Within(100 * Agreement).Percent);
    }

    [Test]
    public void It_refuses_a_misspelt_coefficient() =>
        Assert.That(
            Run("validate --no-report --only 3 --set kapa=0.4 --program", Command).Exits(1).Text,
            Does.Contain("Unknown coefficient kapa")
        );

    private static Quantities ExpectedIn(string id)
    {
        string row = File.ReadLines(Path.Join(Repository.Root, "reference-data/expected.csv"))
            .Single(line => line.StartsWith($"mixing-length,{id},", StringComparison.Ordinal));
        double[] values =
        [
            .. row.Split(',')[2..]
                .Select(cell => double.Parse(cell, System.Globalization.CultureInfo.InvariantCulture)),
        ];
        return new Quantities(values[0], values[1], values[2], values[3]);
    }
}
