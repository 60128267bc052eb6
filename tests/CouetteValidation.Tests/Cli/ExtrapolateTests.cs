namespace CouetteValidation.Tests.Cli;

internal sealed class ExtrapolateTests : ToolFixture
{
    private const string Case3 = "--only 3 --closure k-omega-1988";

    // From expected.csv. The default grid misses it by more than 0.1 %.
    private const double Utau1OfCase3 = 0.37877;

    [Test]
    public void Solve_gives_the_limit_and_its_uncertainty()
    {
        const string Channel = "solve --re-tau 395 --closure k-omega-1988 --extrapolate";
        Outcome solve = Run($"{Channel} --format json").Exits(0);
        Assert.That(solve.Number("uavg"), Is.EqualTo(17.023).Within(0.01).Percent);
        Assert.That(solve.At("extrapolated").GetBoolean());
        Assert.That(solve.Number("gridUncertainty/uavg"), Is.InRange(1e-8, 1e-3));
        Assert.That(solve.Numbers("profile/u"), Has.Length.EqualTo(solve.Number("points")));
        Assert.That(Run(Channel).Text, Does.Contain("at zero cell size").And.Contain("17.023"));
    }

    [Test]
    public void Validate_scores_the_limit_and_budgets_what_is_left_of_the_grid_error()
    {
        Outcome run = Run($"validate {Case3} --extrapolate --format json --name r --out ~/").Exits(0);
        Assert.That(run.Number("cases/0/quantities/utau1/computed"), Is.EqualTo(Utau1OfCase3).Within(0.01).Percent);
        Assert.That(
            run.Number("cases/0/quantities/utau1/uncertainty/numerical"),
            Is.EqualTo(run.Number("cases/0/gridUncertainty/utau1") / 2).And.Positive
        );
        Assert.That(PdfProse(In("r.pdf")), Does.Contain("at zero cell size").And.Not.Contain("Hoekstra"));

        Outcome readBack = Run("validate --results ~/r.csv --only 3 --uncertainty --no-report --format json").Exits(0);
        Assert.That(readBack.Error, Is.Empty);
        Assert.That(
            readBack.Number("cases/0/quantities/utau1/uncertainty/numerical"),
            Is.EqualTo(run.Number("cases/0/quantities/utau1/uncertainty/numerical"))
        );
    }

    [Test]
    public void Compare_ranks_the_limits()
    {
        const string Options = "--only 3 --extrapolate --no-report --format json";
        Outcome ranking = Run($"compare --closures k-omega-1988 {Options}").Exits(0);
        Outcome alone = Run($"validate --closure k-omega-1988 {Options}");
        Assert.That(ranking.Number("ranking/0/score"), Is.EqualTo(alone.Number("summary/score")));
        Assert.That(ranking.At("ranking/0/extrapolated").GetBoolean());
    }

    [Test]
    public void A_baseline_remembers_it_and_a_grid_replaces_it()
    {
        Run($"baseline ~/limit.json --only 3 --extrapolate").Exits(0);
        Run("check ~/limit.json").Exits(0);
        Assert.That(Run("check ~/limit.json --points 201").Exits(1).Text, Does.Contain("extrapolate yes → no"));

        Run($"baseline ~/grid.json --only 3 --points 201").Exits(0);
        Assert.That(Run("check ~/grid.json --extrapolate").Exits(1).Text, Does.Contain("extrapolate no → yes"));
        Run("check ~/grid.json --extrapolate --update");
        Assert.That(File.ReadAllText(In("grid.json")), Is.EqualTo(File.ReadAllText(In("limit.json"))));
    }

    [Test]
    public void A_fit_to_grid_converged_answers_finds_the_coefficient_behind_them()
    {
        IEnumerable<string> rows = Repository
            .Expected()
            .Where(row => row is { Closure: "mixing-length", Case: "1" or "3" })
            .Select(row => Row(Repository.Case(row.Case), uavg: row.Values[1], utau1: row.Values[2]));
        Write("exact.csv", $"id,gap_m,wall_speed_m_s,dpdx_m_s2,nu_m2_s,uavg_m_s,utau1_m_s\n{string.Concat(rows)}");
        const string Fit =
            "calibrate --cases ~/exact.csv --fit a-plus --prior a-plus=none --set a-plus=27 "
            + "--no-report --format json";

        double Miss(string options) => Abs(Run(Fit + options).Exits(0).Number("coefficients/a-plus/value") / 26 - 1);
        Assert.That(Miss(" --extrapolate"), Is.LessThan(2e-5));
        Assert.That(Miss(""), Is.GreaterThan(1e-4));
    }

    [TestCase("solve --re-tau 395 --points 101", "--points")]
    [TestCase("validate --no-report --stretching 0.01", "--stretching")]
    [TestCase("validate --no-report --results ~/r.csv", "--results")]
    public void It_is_refused_where_something_would_have_no_effect(string command, string other) =>
        Run($"{command} --extrapolate").IsRefused("--extrapolate", other);

    [Test]
    public void A_grid_that_fails_leaves_no_answer()
    {
        Outcome solve = Run("solve --re-tau 395 --closure v2f --max-iterations 3 --extrapolate --format json").Exits(1);
        Assert.That(solve.IsNull("uavg") && solve.IsNull("gridUncertainty") && solve.IsNull("profile"));
    }

    private static string Row(ReferenceCase c, double uavg, double utau1) =>
        Invariant($"x{c.Id},{c.Gap},{c.WallSpeed},{c.Dpdx},{c.Nu},{uavg},{utau1}\n");
}
