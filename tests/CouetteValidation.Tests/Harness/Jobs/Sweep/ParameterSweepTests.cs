using CouetteValidation.Reports;

namespace CouetteValidation.Tests.Harness.Jobs.Sweep;

internal sealed class ParameterSweepTests : ToolFixture
{
    private const string Quietly = "--no-report --format json";
    private const string Couette = "--gap 2 --wall-speed 1 --nu 1e-4";

    private static readonly string[] Answers = ["umax", "uavg", "utau1", "utau2", "stressRatio", "dpdx", "wallSpeed"];

    [TestCase("--closure k-omega-2006", "re-tau=180:1000:4:log", "--re-tau ")]
    [TestCase("--closure spalart-allmaras", "re-bulk=20000:5000:3", "--re-bulk ")]
    [TestCase("--closure spalart-allmaras --case 1", "kappa=0.37:0.43:3", "--set kappa=")]
    [TestCase("--closure spalart-allmaras --case 13 --drive bulk", "KAPPA=0.37:0.43:3", "--set kappa=")]
    [TestCase("--gap 0.066 --nu 1.4865e-5 --dpdx -1.486", "wall-speed=16:0:6", "--wall-speed ")]
    [TestCase(Couette, "dpdx=-1e-5:-1e-2:4:log", "--dpdx ")]
    [TestCase(Couette, "bulk-velocity=0.4:0.6:3", "--bulk-velocity ")]
    [TestCase("--gap 2 --nu 1e-4 --dpdx -1e-4 --stress-wall 2", "wall-stress=4e-4:6e-4:3", "--wall-stress ")]
    [TestCase("--wall-speed 1 --nu 1e-4 --extrapolate", "gap=1:2:3", "--gap ")]
    [TestCase("--gap 2 --wall-speed 1 --closure k-epsilon-wall-functions", "nu=1e-5:2e-5:3", "--nu ")]
    public void Each_point_is_what_solve_gives(string options, string vary, string option)
    {
        Outcome sweep = Run($"sweep {options} --vary {vary} {Quietly}").Exits(0);
        for (int i = 0; i < sweep.At("points").GetArrayLength(); i++)
        {
            Outcome solve = Run($"solve {options} {option}{sweep.At($"points/{i}/value")} --format json").Exits(0);
            foreach (string key in Answers)
                Assert.That(sweep.Number($"points/{i}/{key}"), Is.EqualTo(solve.Number(key)).Within(1e-6).Percent, key);
        }
    }

    [Test]
    public void Points_start_from_the_last_and_leave_a_branch_that_a_single_solve_does_not_find()
    {
        var contender = Contender.Of(new TurbulenceModel("bistable", c => new Bistable(c)), new() { Points = 41 });
        SweepResult sweep = ParameterSweep.Run(contender, RunInput.AtReTau(33), new SweepRange("start", 0.8, 3.2, 8));

        // Poiseuille's flow with 11 or 31 times the viscosity. From the last point alone, every one would have the first.
        double[] bulk = [.. sweep.Points.Select(point => point.Values.Uavg.Value)];
        Assert.That(bulk[..3], Has.All.EqualTo(1).Within(2).Percent);
        Assert.That(bulk[^3..], Has.All.EqualTo(11.0 / 31).Within(2).Percent);
        Assert.That(sweep.Points[1].IsContinued);
    }

    [Test]
    public void A_jump_against_the_trend_is_found()
    {
        static Closure Create(Coefficients c)
        {
            double x = c.Get("x", 1);
            return new AlgebraicClosure(p => (x < 12.6 ? x : x - 1) * p.Nu);
        }

        var contender = Contender.Of(new TurbulenceModel("sawtooth", Create), new() { Points = 41 });
        SweepResult sweep = ParameterSweep.Run(contender, RunInput.AtReTau(12), new SweepRange("x", 10, 15, 6));
        Assert.That(sweep.Jumps.Single().After.Value, Is.EqualTo(12.6).Within(1e-3));
    }

    [Test]
    [Exact]
    public void A_collapse_is_pointed_out_with_its_jump_and_is_laminar_flow()
    {
        var range = new SweepRange("re-tau", 60, 20, 3);
        var chien = Contender.Of(TurbulenceModel.BuiltIn("chien"), new SolverOptions { Points = 41 });
        SweepResult sweep = ParameterSweep.Run(chien, new RunInput(), range);

        Assert.That(sweep.Points.Select(point => point.IsCollapsed), Is.EqualTo(new[] { false, false, true }));
        Assert.That(sweep.Points[^1].Values.Uavg, Is.EqualTo(20.0 / 3).Within(0.1).Percent);
        SweepJump jump = sweep.Jumps.Single();
        Assert.That(jump is { IsConfirmed: true, Before.IsCollapsed: false, After.IsCollapsed: true });
        Assert.That(sweep.Diagnostics.Select(each => each.Code), Is.SupersetOf(["answer-jumps", "laminar-collapse"]));
    }

    [Test]
    public void The_jump_is_found_where_the_branch_ends()
    {
        ReferenceCase c = ReferenceCases.Experiments[2];
        SweepResult sweep = ParameterSweep.RunCase(Contender.Of(MixingLengths.Pinned), c, new("wall-speed", 6, 16, 6));

        // That search imposes both stresses, and so is another way to the same place.
        Flow near = (c with { WallSpeed = 8.6 }).ToFlow();
        double end = SingleFlow.Solve(near, MixingLengths.Pinned).BranchEnd.WallSpeed;
        Assert.That(sweep.Jumps.Single().After.Value, Is.EqualTo(end).Within(0.1).Percent);
    }

    [TestCase("--closure spalart-allmaras --points 41 --case 3 --vary wall-speed=0:20:4")]
    [TestCase("--gap 2 --nu 1e-4 --vary wall-speed=-1:1:3")]
    [TestCase("--vary re-tau=50:20000:5")]
    [TestCase("--closure laminar " + Couette + " --vary dpdx=-1e-3:1e-3:4")]
    public void A_steep_curve_a_change_of_sign_and_a_flow_that_comes_to_rest_are_no_jumps(string options) =>
        Assert.That(Run($"sweep {options} {Quietly}").Exits(0).At("jumps").GetArrayLength(), Is.Zero);

    [Test]
    public void A_point_that_fails_has_no_number_and_spoils_no_other()
    {
        static Closure Create(Coefficients c)
        {
            double level = c.Get("level", 1);
            return new AlgebraicClosure(p => level == 2 ? double.NaN : level * p.Nu);
        }

        var contender = Contender.Of(new TurbulenceModel("holed", Create));
        SweepResult sweep = ParameterSweep.Run(contender, RunInput.AtReTau(12), new SweepRange("level", 1, 3, 3));

        // Poiseuille's flow with (1 + level) times the viscosity.
        Assert.That(sweep.Points[0].Values.Uavg, Is.EqualTo(2).Within(1e-3));
        Assert.That(sweep.Points[1].Values, Is.EqualTo(new Quantities()));
        Assert.That(sweep.Points[2].Values.Uavg, Is.EqualTo(1).Within(1e-3));
        Assert.That(sweep.Diagnostics.Single().ToString(), Does.StartWith("At level = 2, there is no answer."));
        Assert.That(SweepReport.Of(sweep).ToText(ReportFormat.Table), Does.Match(@"\n +2( +-){5} +failed"));
    }

    [Test]
    public void A_failed_solve_between_two_points_does_not_hide_their_jump()
    {
        static Closure Create(Coefficients c)
        {
            double level = c.Get("level", 1);
            return new AlgebraicClosure(p => level == 2 ? double.NaN : (level < 2 ? 1 : 5) * p.Nu);
        }

        var contender = Contender.Of(new TurbulenceModel("holed", Create));
        SweepResult sweep = ParameterSweep.Run(contender, RunInput.AtReTau(12), new SweepRange("level", 1, 3, 2));
        Assert.That(sweep is { Converged: true, Jumps: [{ IsConfirmed: false }] });
    }

    [Test]
    public void A_failure_gives_status_1_and_null()
    {
        Outcome sweep = Run($"sweep --closure chien --vary re-tau=180:400:2 --max-iterations 1 {Quietly}").Exits(1);
        Assert.That(sweep.IsNull("points/0/uavg") && sweep.IsNull("points/0/stressRatio"));
        Assert.That(sweep.Error, Does.Contain("At Reτ = 180 to 400, there is no answer."));
    }

    [Test]
    public void Your_own_code_answers_the_points_as_cases()
    {
        List<ReferenceCase> asked = [];
        Prediction Answer(ReferenceCase c)
        {
            asked.Add(c);
            double reTau = 1 / c.Nu;
            if (reTau > 75)
                return Prediction.Failed("it ran out of time");
            return new Prediction(new Quantities(Uavg: reTau < 45 ? reTau / 3 : 6 + reTau / 100, Utau1: 1, Utau2: 1));
        }

        var mine = Contender.FromCode("mine", Answer);
        SweepResult sweep = ParameterSweep.Run(mine, new RunInput(), new SweepRange("re-tau", 20, 80, 7));

        Assert.That(asked.Select(c => 1 / c.Nu), Is.EqualTo(new[] { 20, 30, 40, 50, 60, 70, 80 }).Within(1e-9));
        Assert.That(asked, Has.All.Matches<ReferenceCase>(c => c is { Gap: 2, Dpdx: -1, WallSpeed: 0 }));
        Assert.That(
            sweep.Points.Where(point => point.IsCollapsed).Select(point => point.Value),
            Is.EqualTo([20, 30, 40])
        );
        Assert.That(sweep.Points[0].StressRatio, Is.EqualTo(-1));
        Assert.That(sweep.Jumps.Single() is { IsConfirmed: false, Before.Value: 40 });
        Assert.That(sweep.Diagnostics[0].ToString(), Does.Contain("Reτ = 80").And.Contain("it ran out of time"));
    }

    [Test]
    public void The_friction_law_has_the_simulations_of_its_own_family()
    {
        var contender = Contender.Of(MixingLengths.Default);
        FrictionFamily LawAlong(RunInput flow, string name) =>
            ParameterSweep.Run(contender, flow, new SweepRange(name, 1e-4, 2e-4, 2)).FrictionLaw;

        var channel = new RunInput { Gap = 2, Dpdx = -1e-2 };
        var couette = new RunInput { Gap = 2, WallSpeed = 1 };
        Assert.That(
            LawAlong(channel, "nu").Measured.Select(point => point.CaseId),
            Has.All.StartWith("channel").And.Not.Empty
        );
        Assert.That(
            LawAlong(couette, "nu").Measured.Select(point => point.CaseId),
            Has.All.StartWith("couette").And.Not.Empty
        );
        Assert.That(LawAlong(couette with { Dpdx = -1e-3 }, "nu"), Is.Null);
    }

    [Test]
    public void The_values_are_those_that_one_would_type()
    {
        Assert.That(new SweepRange("x", -0.3, 0.6, 4).Values, Is.EqualTo([-0.3, 0, 0.3, 0.6]));
        Assert.That(new SweepRange("x", -1000, -1, 4, isLogarithmic: true).Values, Is.EqualTo([-1000, -100, -10, -1]));
        Assert.That(new SweepRange("x", 1, 1.0000002, 3).TextOf(1.0000001).ToString(), Is.EqualTo("1.0000001"));
    }

    [TestCase("--re-tau 180", "needs --vary")]
    [TestCase("--vary re-tau=180:400", "LOW:HIGH:COUNT")]
    [TestCase("--vary re-tau=180:400:3:lin", "LOW:HIGH:COUNT")]
    [TestCase("--vary re-tau=180:400:0.5", "COUNT in --vary")]
    [TestCase("--vary re-tau=180:400:1", "give 2 to 10,000")]
    [TestCase("--vary re-tau=180:180:3", "further apart")]
    [TestCase("--vary retau=180:400:3", "Did you mean 're-tau'?")]
    [TestCase("--vary re-tau=0:400:3", "The Reynolds number is 0")]
    [TestCase("--vary re-tau=180:400:3 --nu 1", "does not go with --nu")]
    [TestCase("--vary re-tau=180:400:3 --case 3", "Leave out --case")]
    [TestCase("--vary kappa=0.3:0.4:3", "Give --gap")]
    [TestCase("--vary kappa=0.4:-0.4:2 --case 3", "At kappa = -0.4:")]
    [TestCase("--vary kappa=0.3:0.4:3 --case 3 --set Kappa=0.41", "--set kappa does not go")]
    [TestCase("--vary wall-speed=0:1:3 --re-tau 180", "cannot vary beside it")]
    [TestCase("--vary wall-speed=0:1:3 " + Couette, "--wall-speed does not go")]
    [TestCase("--vary dpdx=-1:1:3:log " + Couette, "cross zero")]
    [TestCase("--vary dpdx=-1:0:3 --bulk-velocity 1 " + Couette, "does not go with --bulk-velocity")]
    [TestCase("--vary dpdx=-1:0:3 --case 3 --drive bulk", "--drive bulk imposes")]
    [TestCase("--vary bulk-velocity=7:8:3 --case 3 --drive pressure", "--drive bulk goes with")]
    public void A_mistake_is_refused(string options, string words) => Run($"sweep {options}").IsRefused(words);

    /// <summary>Its field is 1 or 3 across the gap, whichever is nearer to where it starts.</summary>
    private sealed class Bistable(Coefficients c) : Closure
    {
        private readonly double start = c.Positive("start", 1);

        public override IReadOnlyList<Field> Fields => [new("q", "")];

        public override Dual EddyViscosity(Point p) => 10 * p[0] * p.Nu;

        public override void Sources(Point p, Span<Dual> source) => source[0] = (1 - p[0]) * (2 - p[0]) * (3 - p[0]);

        public override void Diffusivities(Point p, Span<Dual> diffusivity) => diffusivity[0] = 1e-12;

        public override void WallValues(Point first, Span<Dual> wall) => wall[0] = 1;

        public override void Start(Guess guess, Span<double> field) => field[0] = start;
    }
}
