using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Tests.Solver;

internal sealed class DiagnosticianTests
{
    private const double ReTau = 180;

    // A closure that cannot converge would take thousands of steps. Its mistake is found however soon it is stopped.
    private static readonly SolverOptions Brief = new() { MaxIterations = 30 };

    private static Flow Channel => Flow.PressureDriven(2, 1 / ReTau, 0, -1);

    [TestCase("root of a negative number", SolveCause.NotFinite, "omega", "NaN for the source of omega")]
    [TestCase("infinite wall value", SolveCause.NotFinite, "omega", "the wall value of omega")]
    [TestCase("infinite derivative", SolveCause.NotFinite, "k", "derivatives of the source of k")]
    [TestCase("negative diffusivity", SolveCause.Diffusivity, "k", "the diffusivity of k")]
    [TestCase("negative eddy viscosity", SolveCause.NegativeViscosity, "nuT", "the eddy viscosity")]
    [TestCase("field that does not exist", SolveCause.Exception, null, "it reads field 2")]
    [TestCase("field not started", SolveCause.Start, "omega", "must be positive")]
    [TestCase("sink of k added", SolveCause.NoSink, "k", "no sink")]
    [TestCase("sink of omega added", SolveCause.NoSink, "omega", "no sink")]
    [TestCase("sink of epsilon added", SolveCause.NoSink, "epsilon", "no sink")]
    [TestCase("production of k subtracted", SolveCause.NoProduction, "k", "no production")]
    [TestCase("Value in a source", SolveCause.LostDerivative, "omega", "source of omega with respect to omega")]
    [TestCase("Value in a wall value", SolveCause.LostDerivative, "epsilon", "wall value of epsilon with respect to k")]
    [TestCase("Value in the eddy viscosity", SolveCause.LostDerivative, "nuT", "the eddy viscosity")]
    public void A_failure_names_the_mistake(string mistake, SolveCause cause, string equation, string words)
    {
        SolveResult result = SteadySolver.Solve(Channel, BrokenClosures.Named(mistake), Brief);
        Assert.That(result.Solution, Is.Null);
        Assert.That((result.Diagnosis.Cause, result.Diagnosis.Equation), Is.EqualTo((cause, equation)));
        Assert.That(result.Diagnosis.Message, Does.Contain(words));
    }

    [TestCase("no production of k", SolveCause.NoProduction, "k", "no production")]
    [TestCase("source not set", SolveCause.NoSource, "omega", "zero everywhere")]
    [TestCase("sink of k too strong", SolveCause.Collapse, "k", "k has died out")]
    [TestCase("missing diffusivity", SolveCause.Diffusivity, "omega", "zero everywhere")]
    [TestCase("no wall value of omega", SolveCause.WallValue, "omega", "is zero")]
    [TestCase("negative wall value", SolveCause.WallValue, "epsilon", "is negative")]
    [TestCase("f not elliptic", SolveCause.WallValue, "f", "IsElliptic")]
    [TestCase("no wall value of epsilon", SolveCause.WallValue, "k", "power 1.0")]
    [TestCase("wall value with d for d2", SolveCause.WallValue, "k", "power 1.0")]
    public void A_wrong_answer_names_the_mistake(string mistake, SolveCause cause, string equation, string words)
    {
        SolveResult result = SteadySolver.Solve(Channel, BrokenClosures.Named(mistake), new() { Points = 101 });
        Assert.That(result.Converged);
        Assert.That((result.Diagnosis.Cause, result.Diagnosis.Equation), Is.EqualTo((cause, equation)));
        Assert.That(result.Diagnosis.ToString(), Does.Contain(words));
    }

    [Test]
    public void Where_no_check_finds_a_mistake_the_cause_is_not_guessed()
    {
        TurbulenceModel model = BrokenClosures.Named("switch in a source");
        SolveDiagnosis diagnosis = SteadySolver.Solve(Channel, model, new() { Points = 41 }).Diagnosis;
        Assert.That((diagnosis.Cause, diagnosis.Equation), Is.EqualTo((SolveCause.Unknown, "k")));
        Assert.That(diagnosis.Message, Does.StartWith("The cause is not known."));
        Assert.That(diagnosis.YPlus, Is.EqualTo(ReTau * Min(diagnosis.Y.Value, 2 - diagnosis.Y.Value)).Within(1e-6));
    }

    // The root is of 100 − d⁺, and only the wall with Uτ = 1 has so large a d⁺. The solver mirrors one of the flows.
    [TestCase(1, -0.45, 0)]
    [TestCase(0.1, 0.45, 2)]
    public void The_place_is_in_the_users_frame(double tau1, double dpdx, double wall)
    {
        Flow flow = Flow.FromStressAndGradient(2, 1 / ReTau, tau1, dpdx);
        SolveDiagnosis diagnosis = SteadySolver
            .Solve(flow, BrokenClosures.Named("root of a negative number"))
            .Diagnosis;
        Assert.That(diagnosis.YPlus, Is.InRange(100, 125));
        Assert.That(Abs(diagnosis.Y.Value - wall), Is.EqualTo(diagnosis.YPlus / ReTau).Within(1e-9));
    }

    [Test]
    public void No_check_blames_a_sound_closure(
        [ValueSource(typeof(TurbulenceModel), nameof(TurbulenceModel.BuiltInIds))] string id
    )
    {
        Flow flow = Repository.Case("3").ToFlow();
        SolveResult stopped = SteadySolver.Solve(flow, TurbulenceModel.BuiltIn(id), new() { MaxIterations = 1 });
        Assert.That(stopped.Diagnosis.Cause, Is.EqualTo(SolveCause.IterationLimit), stopped.Diagnosis.Message);
        Assert.That(SteadySolver.Solve(flow, TurbulenceModel.BuiltIn(id)).Diagnosis, Is.Null);
    }

    [TestCase(59, false)]
    [TestCase(61, true)]
    public void Laminar_flow_is_doubted_only_at_a_turbulent_Reynolds_number(double reTau, bool isDoubted)
    {
        var options = new SolverOptions { Points = 41, KeepsHistory = true };
        Flow flow = Flow.PressureDriven(2, 1 / reTau, 0, -1);
        SolveResult result = SteadySolver.Solve(flow, BrokenClosures.Named("no production of k"), options);
        Assert.That(result.Solution.IsCollapsed);
        Assert.That(result.Diagnosis is not null, Is.EqualTo(isDoubted));
        Assert.That(result.History.Any(step => step.Route == "mended-start"), Is.EqualTo(isDoubted));
    }

    // In pure Couette flow with a stress of 1, the local friction velocity is 1 everywhere.
    [Test]
    public void The_guess_is_the_log_layer_of_the_manual()
    {
        var grid = new Grid(points: 1001, stretching: 0);
        Guess InFirstCell(double dPlus)
        {
            Flow flow = Flow.PressureDriven(1, grid.WallDistance[0] / dPlus, 1, 0);
            var state = new State(flow, grid, fields: [], Momentum.ByEddyViscosity) { Tau1 = 1, Tau2 = 1 };
            return FrictionEstimate.GuessAt(state, station: 1);
        }

        Assert.That(InFirstCell(20).Damping, Is.EqualTo(0.5).Within(1e-12));
        Guess far = InFirstCell(1e7);
        double length = far.EddyViscosity;
        double[] expected = [1 / 0.3, 1 / length, 1 / (0.3 * length), 1];
        Assert.That(new[] { far.K, far.Epsilon, far.Omega, far.Damping }, Is.EqualTo(expected).Within(0.01).Percent);
    }

    [TestCase("uniform start of zeta")]
    [TestCase("faint start of k")]
    public void A_poor_start_gives_the_answer_of_a_good_one(string mistake)
    {
        var options = new SolverOptions { Points = 41 };
        TurbulenceModel sound = mistake.EndsWith('k')
            ? TurbulenceModel.BuiltIn("abe-kondoh-nagano")
            : new TurbulenceModel("zeta-f", c => new ZetaF(c));
        SolveResult result = SteadySolver.Solve(Channel, BrokenClosures.Named(mistake), options);
        Assert.That(
            result.Solution.Umax,
            Is.EqualTo(SteadySolver.Solve(Channel, sound, options).Solution.Umax).Within(1e-7)
        );
        Assert.That(result.Diagnosis.Cause, Is.EqualTo(SolveCause.Start));
    }

    // The values are those of a ζ-f closure that was written separately.
    [TestCase(180, 19.145)]
    [TestCase(395, 20.338)]
    [Independent]
    public void The_example_of_zeta_f_converges_directly(double reTau, double umax)
    {
        var model = new TurbulenceModel("zeta-f", c => new ZetaF(c));
        SolveResult result = SteadySolver.Solve(Flow.PressureDriven(2, 1 / reTau, 0, -1), model);
        Assert.That(result.Solution.Umax, Is.EqualTo(umax).Within(0.001));
        Assert.That(result.Diagnosis, Is.Null);
    }
}
