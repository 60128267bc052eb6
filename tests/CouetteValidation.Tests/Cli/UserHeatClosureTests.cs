namespace CouetteValidation.Tests.Cli;

internal sealed class UserHeatClosureTests : ToolFixture
{
    private const string Channel = "validate --suite heat --only flux-180-pr0.71 --no-report --format json";

    private const string Both = """
        public class Still : Closure { public override Dual EddyViscosity(Point p) => p.Nu; }
        public class Triple : HeatClosure { public override double EddyDiffusivity(HeatPoint p) => 3 * p.Nu / p.Prandtl; }
        public class Clash(Coefficients c) : HeatClosure
        {
            private readonly double kappa = c.Get("kappa", 0.44);
            public override double EddyDiffusivity(HeatPoint p) => kappa * p.EddyViscosity;
        }
        """;

    [Test]
    public void The_example_without_its_rise_is_a_constant_Prandtl_number()
    {
        string example = Path.Join(Repository.Root, "docs/examples/WallPrandtl.cs");
        double HeatScore(string options) => Run($"{Channel} {options}").Exits(0).Number("summary/scores/heat");

        double constant = HeatScore("--set prandtl-t=0.9");
        Assert.That(HeatScore($"--heat-closure {example} --set prandtl-t=0.9 --set wall-rise=0"), Is.EqualTo(constant));
        Assert.That(HeatScore($"--heat-closure {example} --set prandtl-t=0.9"), Is.Not.EqualTo(constant).Within(0.1));
    }

    [Test]
    public void One_file_holds_both_kinds_and_each_option_takes_its_own()
    {
        Write("Both.cs", Both);

        // Uniform diffusivities keep the laminar shapes, and αt = 3 α conducts four times the heat.
        Run(
                $"baseline ~/b.json --suite heat --only flux-180-pr0.71 --closure ~/Both.cs --heat-closure ~/Both.cs@Triple"
            )
            .Exits(0);
        var stored = new Outcome(Status: 0, File.ReadAllText(In("b.json")), Error: "");
        Assert.That(stored.Number("cases/0/computed/nusselt"), Is.EqualTo(4 * 70.0 / 17).Within(0.1).Percent);

        Assert.That(Run($"{Channel} --closure ~/Both.cs").Exits(0).Error, Does.Contain("also defines a heat closure"));
        Run($"{Channel} --closure ~/Both.cs@Triple").IsRefused("Triple", "is a heat closure", "--heat-closure");
        Run($"{Channel} --heat-closure ~/Both.cs@Still").IsRefused("Still", "is a closure", "Give it to --closure");
        Run($"{Channel} --heat-closure ~/Both.cs").IsRefused("several heat closures: Clash, Triple");
        Run($"{Channel} --heat-closure ~/Both.cs@Clash").IsRefused("both have a coefficient kappa");
    }

    [TestCase(Channel + " --closure kays", "Give it to --heat-closure")]
    [TestCase(Channel + " --heat-closure sst-2003", "Give it to --closure")]
    [TestCase(Channel + " --heat-closure no/such", "Unknown heat closure")]
    [TestCase("validate --only 3 --no-report --set prandtl-t=0.9", "this run has no heat transfer")]
    public void A_mistaken_name_is_refused(string line, string why) => Run(line).IsRefused(why);

    [Test]
    public void The_heat_closures_are_listed_when_asked()
    {
        Outcome all = Run("closures --heat --format json").Exits(0);
        Assert.That(all.At("heatClosures").GetArrayLength(), Is.EqualTo(4));
        Assert.That(all.Number("heatClosures/1/coefficients/c-kays-crawford"), Is.EqualTo(0.3));

        Outcome pair = Run("closures --closure chien --heat-closure kays --set c-kays=2 --format json").Exits(0);
        Assert.That(pair.Number("heatClosures/0/coefficients/c-kays"), Is.EqualTo(2));
        Assert.That(pair.At("closures/0/coefficients").TryGetProperty("c-kays", out _), Is.False);
    }
}
