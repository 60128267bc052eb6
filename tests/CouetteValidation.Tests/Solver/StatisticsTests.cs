namespace CouetteValidation.Tests.Solver;

internal sealed class StatisticsTests : ToolFixture
{
    private static readonly Flow Channel = Flow.PressureDriven(2, 1.0 / 395, 0, -1);

    /// <summary>With no flux of k through the walls, all that the shear produces is dissipated.</summary>
    [Test]
    public void The_dissipation_is_the_physical_one(
        [Values("k-omega-1988", "sst-2003", "launder-sharma", "chien", "abe-kondoh-nagano", "v2f")] string id
    )
    {
        Solution s = SteadySolver.Solve(Channel, TurbulenceModel.BuiltIn(id)).Solution;
        var production = s.Statistics.Uv.Select(
            (uv, i) => -uv * s.Profile.Stress[i] / (Channel.Nu + s.Profile.EddyViscosity[i])
        );
        double Mean(IEnumerable<double> values) => new Curve(s.Profile.Y, [.. values]).Mean;
        Assert.That(Mean(s.Statistics.Dissipation), Is.EqualTo(Mean(production)).Within(0.5).Percent);
    }

    [Test]
    public void The_shear_stress_closes_the_momentum_balance_in_any_frame(
        [Values(-1, 1)] int direction,
        [Values(-0.4, 0.4)] double dpdx
    )
    {
        Flow flow = Flow.PressureDriven(2, 1.0 / 395, 30 * direction, dpdx);
        Solution s = SteadySolver.Solve(flow, TurbulenceModel.BuiltIn("k-omega-2006")).Solution;
        Profile p = s.Profile;
        for (int i = 1; i < p.Y.Count - 1; i++)
        {
            double shear = (p.U[i + 1] - p.U[i - 1]) / (p.Y[i + 1] - p.Y[i - 1]);
            Assert.That(flow.Nu * shear - s.Statistics.Uv[i], Is.EqualTo(s.Tau1 + dpdx * p.Y[i]).Within(0.01));
        }

        Assert.That(s.Statistics.K, Is.EqualTo(p.Fields[0].Values));
        Assert.That(s.Statistics.Vv, Is.EqualTo(s.Statistics.K.Select(k => 2 * k / 3)).Within(1e-12));
    }

    [Test]
    [Independent]
    public void Solve_takes_a_Reynolds_number_and_gives_the_statistics()
    {
        double[] expected = Repository.Expected().Single(row => row is ("sst-2003", "retau-395", _)).Values;
        Outcome outcome = Run("solve --re-tau 395 --closure sst-2003 --format json").Exits(0);
        Assert.That(outcome.Number("uavg"), Is.EqualTo(expected[1]).Within(0.3).Percent);
        Assert.That(
            outcome.At("profile").EnumerateObject().Select(member => member.Name),
            Is.SupersetOf(new[] { "k", "uu", "vv", "ww", "uv", "dissipation" }).And.Unique
        );

        // Laminar flow has G = −12 ν Uavg/H², with ν = Uavg H/R.
        Outcome laminar = Run("solve --re-bulk 100 --closure laminar --format json");
        Assert.That(laminar.Number("dpdx"), Is.EqualTo(-12 * 0.02 / 4).Within(1e-10));
        Assert.That(laminar.At("profile").TryGetProperty("k", out _), Is.False);
    }

    [TestCase("solve --re-tau 395 --nu 1", "--re-tau and --nu do not go together")]
    [TestCase("solve --re-tau 395 --re-bulk 1e4", "do not go together")]
    [TestCase("solve --re-bulk 0", "--re-bulk is 0")]
    public void A_Reynolds_number_stands_alone(string line, string message) => Run(line).IsRefused(message);

    [Test]
    [Independent]
    public void A_closure_written_for_release_1_0_has_a_mean_flow_and_no_statistics()
    {
        string closure = Repository.Fixture("stored/release-1.0/inputs/MyKOmega.cs");
        Outcome outcome = Run("solve --re-tau 395 --format json --closure", closure).Exits(0);
        double[] expected = Repository.Expected().Single(row => row is ("k-omega-1988", "retau-395", _)).Values;
        Assert.That(outcome.Number("uavg"), Is.EqualTo(expected[1]).Within(0.3).Percent);
        Assert.That(outcome.Error, Is.Empty);
        Assert.That(outcome.At("profile").TryGetProperty("dissipation", out _), Is.False);
    }

    [Test]
    public void A_statistic_that_is_not_finite_is_refused()
    {
        Solution s = SteadySolver.Solve(Channel, new TurbulenceModel("mine", _ => new NotFinite())).Solution;
        Assert.That(() => s.Statistics, Throws.TypeOf<InputException>().With.Message.Contains("mine gave NaN"));
    }

    private sealed class NotFinite : Closure
    {
        public override Dual EddyViscosity(Point p) => 0;

        public override PointStatistics? Statistics(Point p) => new(double.NaN);
    }
}
