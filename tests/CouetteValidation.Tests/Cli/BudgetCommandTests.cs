namespace CouetteValidation.Tests.Cli;

internal sealed class BudgetCommandTests : ToolFixture
{
    private const string AsJson = "--no-report --format json";

    [Test]
    public void The_example_closure_has_the_budget_and_the_test_of_the_built_in_one()
    {
        string example = Path.Join(Repository.Root, "docs/examples/MyKOmega.cs");

        // The two interpolate their diffusivities to the faces in different ways.
        void AssertSame(string command, params string[] paths)
        {
            string line = $"{command} --case channel-180 {AsJson} --profiles";
            Outcome mine = Run(line, Repository.Fixture("statistics"), "--closure", example).Exits(0);
            Outcome builtIn = Run(line, Repository.Fixture("statistics"), "--closure", "k-omega-1988").Exits(0);
            foreach (string path in paths)
                Assert.That(mine.Numbers(path), Is.Not.Empty.And.EqualTo(builtIn.Numbers(path)).Within(1e-3), path);
        }

        AssertSame("budget", "yPlus", "equations/k/terms/production", "reference/yPlus", "reference/terms/dissipation");
        AssertSame("a-priori", "yPlus", "nuT/dns", "nuT/model", "stresses/uv/model", "stresses/uu/dns");
    }

    [Test]
    public void Without_the_files_the_budget_says_how_to_get_them()
    {
        Outcome outcome = Run($"budget --case channel-395 --closure chien {AsJson}").Exits(0);
        Assert.That(outcome.IsNull("reference"));
        Assert.That(outcome.Error, Does.Contain("Get them with `couette data fetch`"));
    }

    [Test]
    public void A_failed_solve_gives_status_1_and_no_numbers()
    {
        Outcome outcome = Run($"budget --re-tau 180 --closure chien --max-iterations 1 {AsJson}").Exits(1);
        Assert.That(outcome.Numbers("yPlus"), Is.Empty);
        Assert.That(outcome.At("equations").EnumerateObject(), Is.Empty);
        Assert.That(outcome.Error, Does.Contain("did not converge"));
    }

    [TestCase("budget --re-tau 180", "mixing-length is algebraic")]
    [TestCase("budget --closure chien --gap 1 --nu 1e-4", "at rest")]
    [TestCase("budget --closure chien --case 3 --extrapolate", "one grid")]
    [TestCase("budget --closure chien --case 3 --method picard", "Use Newton's method")]
    [TestCase("a-priori", "needs --case")]
    [TestCase("a-priori --case 3", "Choose a case with --case: channel-110")]
    [TestCase("a-priori --case channel-395", "Get them with `couette data fetch`")]
    [TestCase("a-priori --case channel-395 --points 101", "solves nothing")]
    public void A_mistake_is_refused(string line, string why) => Run(line).IsRefused(why);
}
