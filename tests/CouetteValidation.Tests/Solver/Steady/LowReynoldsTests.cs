namespace CouetteValidation.Tests.Solver;

internal sealed class LowReynoldsTests : ToolFixture
{
    [TestCase("abe-kondoh-nagano", "cases f141, f179 and f235")]
    [TestCase("launder-sharma", "cases f179 and f235")]
    public void Flows_at_the_end_of_turbulence_have_answers(string id, string laminar)
    {
        string cases = Repository.Fault("cases/low-re.csv");
        Outcome run = Run($"validate --closure {id} --no-report --cases", cases).Exits(0);
        Assert.That(run.Error, Does.Contain($"In {laminar}, the turbulence of {id} died out"));
    }

    // Every route that seeks turbulence fails on these. Laminar flow has τ1 = ν Uw/H − G H/2.
    [TestCase("abe-kondoh-nagano", 0.000806261, 0, -0.011784)]
    [TestCase("launder-sharma", 0.000987769, 0.931646, 0.00168465)]
    [TestCase("v2f", 0.0005491900710589053, 0.0875563837946567, 0.005699477312448299)]
    [TestCase("ebrsm", 0.0007921460854192494, 0.767420281229795, -0.004992510137145855)]
    [Exact]
    public void The_last_resort_is_the_exact_laminar_solution(string id, double nu, double wallSpeed, double dpdx)
    {
        SolveResult result = SteadySolver.Solve(
            Flow.PressureDriven(1, nu, wallSpeed, dpdx),
            TurbulenceModel.BuiltIn(id)
        );
        Assert.That(result.Solution.IsCollapsed);
        Assert.That(result.Residuals[^1], Is.LessThan(1e-10));
        Assert.That(result.Solution.Tau1, Is.EqualTo(nu * wallSpeed - dpdx / 2).Within(1e-6).Percent);
        Assert.That(result.Solution.Uavg, Is.EqualTo(wallSpeed / 2 - dpdx / (12 * nu)).Within(1e-6).Percent);
    }

    [Test]
    public void Seeded_flows_at_low_Reynolds_numbers_converge(
        [ValueSource(typeof(TurbulenceModel), nameof(TurbulenceModel.BuiltInIds))] string id
    )
    {
        var random = new Random(1250);
        for (int i = 0; i < 4; i++)
        {
            double nu = 1 / (500 * Pow(6, random.NextDouble()));
            double angle = PI * random.NextDouble();
            Flow flow = Flow.PressureDriven(1, nu, Cos(angle), -12 * nu * Sin(angle));
            Assert.That(SteadySolver.Solve(flow, TurbulenceModel.BuiltIn(id)).Converged, flow.ToString());
        }
    }

    [TestCase(40, true)]
    [TestCase(395, false)]
    public void Laminar_flow_hides_no_failure_at_a_turbulent_Reynolds_number(double reTau, bool hasAnswer)
    {
        var model = new TurbulenceModel("restless", _ => new Restless());
        SolveResult result = SteadySolver.Solve(Flow.PressureDriven(2, 1 / reTau, 0, -1), model, new() { Points = 21 });
        Assert.That(result.Converged, Is.EqualTo(hasAnswer));
    }

    /// <summary>Its field grows below 1 and decays above, so it never settles. Only zero solves its equation.</summary>
    private sealed class Restless : Closure
    {
        public override IReadOnlyList<Field> Fields => [new("q", "m²/s²")];

        public override Dual EddyViscosity(Point p) => 0.01 * p[0];

        public override void Sources(Point p, Span<Dual> source) => source[0] = (p[0].Value < 1 ? 100 : -100) * p[0];

        public override void Diffusivities(Point p, Span<Dual> diffusivity) => diffusivity[0] = p.Nu;

        public override void Start(Guess guess, Span<double> field) => field[0] = guess.K;
    }
}
