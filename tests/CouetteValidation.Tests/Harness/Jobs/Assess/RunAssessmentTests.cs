namespace CouetteValidation.Tests.Harness;

/// <summary>The three questions, asked of runs that are made here and so have known faults.</summary>
internal sealed class RunAssessmentTests
{
    private static readonly TurbulenceModel Model = TurbulenceModel.BuiltIn("spalart-allmaras");
    private static readonly Observable BulkPlus = Observables.Named("u_avg");
    private static readonly Lazy<OutsideRun> Channel = new(() => RunOf(Flow.PressureDriven(2, 1 / 750.0, 0, -1)));

    [Test]
    public void A_channel_between_two_simulations_is_interpolated_in_the_logarithm()
    {
        // Uavg⁺ is 18.654 at Reτ 587.19 and 19.990 at 1000.51.
        double expected = 18.654 + (19.990 - 18.654) * Log(750 / 587.19) / Log(1000.51 / 587.19);
        RunReference reference = Assess(Channel.Value).Reference;
        Assert.That(reference.Landmarks[BulkPlus], Is.EqualTo(expected).Within(0.002));
        Assert.That(reference.Source, Does.Contain("channel-590").And.Contain("channel-1000"));
        Assert.That(reference.Nearest.Id, Is.EqualTo("channel-590"));
        Assert.That(reference.Uncertainty[BulkPlus] / expected, Is.InRange(0.0055, 0.0065));
    }

    [Test]
    public void A_simulation_left_out_is_recovered_as_well_as_is_claimed()
    {
        SimulationFamily channels = SimulationFamily.Channels;
        Assert.That(channels.InterpolationError(BulkPlus, 750), Is.InRange(0.003, 0.0045));
        Assert.That(channels.InterpolationError(Observables.Named("u_mid"), 750), Is.InRange(0.004, 0.0065));
        Assert.That(channels.InterpolationError(BulkPlus, 150), Is.EqualTo(0.01).Within(0.001));
    }

    [TestCase(100, false)]
    [TestCase(109, true)]
    [TestCase(5186, true)]
    [TestCase(5400, false)]
    public void Channels_are_never_extrapolated(double reynolds, bool hasReference)
    {
        RunAssessment result = Assess(RunOf(Flow.PressureDriven(2, 1 / reynolds, 0, -1)));
        Assert.That(result.Reference is not null, Is.EqualTo(hasReference));
        Assert.That(result.WhyNoReference is null, Is.EqualTo(hasReference));
        Assert.That(result.IsSound);
    }

    [TestCase(1.015, "mixed-1800")]
    [TestCase(1.03, null)]
    public void A_flow_with_both_drives_needs_a_case_within_two_per_cent(double factor, string expected)
    {
        // mixed-1800 in other units: H is ten times as large, and Uw three times.
        var flow = Flow.PressureDriven(20, 30 * 0.000555556, 3, -0.00434 * factor * 9 / 10);
        Assert.That(Assess(RunOf(flow)).Reference?.Nearest.Id, Is.EqualTo(expected));
    }

    [TestCase(1, 1)]
    [TestCase(-1, 1)]
    [TestCase(-1, -1)]
    public void The_same_flow_seen_another_way_has_the_same_figures(int wallSign, int gradientSign)
    {
        var options = new AssessOptions { Closure = Model.Id };
        RunAssessment upright = Assess(RunOf(Flow.PressureDriven(2, 0.000555556, 1, -0.00434)), options);
        var turned = Flow.PressureDriven(2, 0.000555556, wallSign, 0.00434 * gradientSign);
        RunAssessment result = Assess(RunOf(turned), options);

        Assert.That(result.Reference.Nearest.Id, Is.EqualTo("mixed-1800"));
        Assert.That(result.Figures.Select(f => f.Error), Is.EqualTo(upright.Figures.Select(f => f.Error)).Within(1e-6));
        Assert.That(
            result.Figures.Select(f => f.ModelError),
            Is.EqualTo(upright.Figures.Select(f => f.ModelError)).Within(1e-6)
        );
    }

    [Test]
    public void A_coarse_mesh_is_blamed_on_the_mesh_and_a_fine_one_on_the_model()
    {
        var flow = Flow.PressureDriven(2, 1 / 392.24, 0, -1);
        var sst = TurbulenceModel.BuiltIn("sst-2003");
        var options = new AssessOptions { Closure = "kOmegaSST" };
        RunAssessment fine = Assess(RunOf(flow, sst), options);
        RunAssessment coarse = Assess(RunOf(flow, sst, new SolverOptions { Points = 81, Stretching = 0.07 }), options);
        RunFigure onFine = fine.Figures.Single(f => f.Landmark == BulkPlus);
        RunFigure onCoarse = coarse.Figures.Single(f => f.Landmark == BulkPlus);

        Assert.That(Abs(onFine.MeshAndCodeError.Value), Is.LessThan(0.003));
        Assert.That(Abs(onCoarse.MeshAndCodeError.Value), Is.GreaterThan(0.02));
        Assert.That(onCoarse.ModelError, Is.EqualTo(onFine.ModelError).Within(1e-9));
        Assert.That(onCoarse.MeshAndCodeError + onCoarse.ModelError, Is.EqualTo(onCoarse.Error).Within(1e-12));
        Assert.That(new RunVerdicts(fine).Split().Texts(), Has.One.Contains("mostly from the closure"));
        Assert.That(new RunVerdicts(coarse).Split().Texts(), Has.One.Contains("mostly from the mesh"));
    }

    [Test]
    public void A_run_off_its_momentum_balance_is_held_against_nothing()
    {
        FlowConditions stated = Channel.Value.Stated with { Dpdx = -1.03 };
        RunAssessment result = Assess(Channel.Value with { Stated = stated }, new() { Closure = Model.Id });
        Assert.That(Failed(result), Is.EqualTo(new[] { "momentum-balance" }));
        Assert.That(result.Reference, Is.Null);
        Assert.That(result.Closure, Is.Null);
        Assert.That(result.Figures, Is.Empty);
    }

    [Test]
    public void A_lopsided_channel_fails_its_symmetry()
    {
        Curve u = Channel.Value.Profiles[ProfileQuantity.U];
        var tilted = new Curve(u.Y, [.. u.Points().Select(point => point.Value * (1 + 0.02 * (point.Y - 1)))]);
        OutsideRun run = Channel.Value with { Profiles = Channel.Value.Profiles.With(ProfileQuantity.U, tilted) };
        Assert.That(Failed(Assess(run)), Is.EqualTo(new[] { "symmetry" }));
    }

    [TestCase("Resolved", 1, true)]
    [TestCase("Resolved", 5, false)]
    [TestCase("Resolved", 40, false)]
    [TestCase("WallFunctions", 1, false)]
    [TestCase("WallFunctions", 15, false)]
    [TestCase("WallFunctions", 40, true)]
    [TestCase("WallFunctions", 370, false)]
    [TestCase("Blended", 15, true)]
    [TestCase("Unknown", 1, true)]
    [TestCase("Unknown", 12, false)]
    [TestCase("Unknown", 40, true)]
    public void The_first_point_must_suit_the_wall_treatment(string treatment, double yPlus, bool passes)
    {
        OutsideRun run = Channel.Value with
        {
            WallTreatment = Enum.Parse<WallTreatment>(treatment),
            FirstDistances = new(yPlus / 750, yPlus / 750),
        };
        RunAssessment result = Assess(run);
        Assert.That(Failed(result), Is.EqualTo(passes ? [] : new[] { "first-y-plus" }));
        Assert.That(result.Reference, Is.Not.Null);
    }

    [Test]
    public void A_check_that_cannot_be_made_is_not_passed()
    {
        RunAssessment result = Assess(Channel.Value with { Shown = null, IsHalf = true });
        Assert.That(result.Checks.Select(check => check.Id), Is.EqualTo(new[] { "first-y-plus" }));
        Assert.That(result.NotChecked, Has.Count.EqualTo(3));
    }

    [TestCase("kOmegaSST", "sst-2003", null)]
    [TestCase("SpalartAllmaras", "spalart-allmaras", null)]
    [TestCase("LaunderSharmaKE", "launder-sharma", null)]
    [TestCase("kOmega", "k-omega-1988", "gamma = 0.52")]
    [TestCase("v2f", "v2f-davidson", "limiters")]
    [TestCase("SA-neg", "spalart-allmaras", "ct3 = 1.2")]
    [TestCase("kOmegaSSTLM", "sst-2003", "adds terms")]
    public void A_codes_model_is_known_with_its_differences(string name, string id, string difference)
    {
        var choice = ClosureChoice.For(Channel.Value with { ModelName = name }, new AssessOptions());
        Assert.That(choice.Model.Id, Is.EqualTo(id));
        Assert.That(choice.Differences.Texts(), difference is null ? Is.Empty : Has.One.Contains(difference));
    }

    [Test]
    public void Every_name_and_coefficient_of_another_code_leads_to_one_of_ours()
    {
        foreach (CodeModel model in CodeModels.UsualNames.Select(CodeModels.Find))
        {
            string[] ours = [.. model.ToModel().Coefficients.Select(c => c.Name)];
            Assert.That(model.CoefficientNames.Values.Except(ours), Is.Empty, model.Id);
            Assert.That(model.Names.Select(CodeModels.Find), Is.All.SameAs(model));
        }
    }

    [Test]
    public void The_runs_own_coefficients_are_used_and_what_we_lack_is_named()
    {
        string[] settings = ["a1 0.35", "gamma1 0.555556", "F3 true", "decayControl false"];
        OutsideRun run = Channel.Value with { ModelName = "kOmegaSST", ModelSettings = settings };
        var choice = ClosureChoice.For(run, new AssessOptions());
        Assert.That(choice.Model.Coefficient("a1").Value, Is.EqualTo(0.35));
        Assert.That(choice.Differences.Texts(), Has.Count.EqualTo(2));
        Assert.That(choice.Differences.Texts(), Has.One.Contains("sets F3 true,").And.One.EndsWith("a1 = 0.35."));
    }

    [Test]
    public void An_unknown_model_in_the_files_is_no_error_but_a_misspelt_closure_is()
    {
        RunAssessment result = Assess(Channel.Value with { ModelName = "myModel" });
        Assert.That(result.WhyNoClosure, Does.Contain("'myModel'"));
        Assert.That(result.Reference, Is.Not.Null);
        Assert.That(
            () => Assess(Channel.Value, new() { Closure = "kOmegaSTT" }),
            Throws.TypeOf<InputException>().With.Message.Contains("kOmegaSST")
        );
    }

    /// <summary>
    /// A coarse mesh changes the wall stress and G, which are results here, and not what was imposed.
    /// </summary>
    [TestCase(1e-4, 1, null)]
    [TestCase(1e-4, 0, 1)]
    [TestCase(0.000555556, 1, 0.7)]
    public void The_reference_is_chosen_by_what_was_imposed(double nu, double wallSpeed, double? bulk)
    {
        bool isMixed = wallSpeed != 0 && bulk is not null;
        double? imposed = isMixed ? ReferenceCases.Benchmark.Single(c => c.Id == "mixed-1800").Measured.Uavg : bulk;
        Flow flow = imposed is { } uavg
            ? Flow.BulkDriven(2, nu, wallSpeed, uavg)
            : Flow.PressureDriven(2, nu, wallSpeed, 0);
        var options = new AssessOptions { Closure = Model.Id };
        RunAssessment fine = Assess(RunOf(flow), options);
        RunAssessment coarse = Assess(RunOf(flow, options: new() { Points = 21, Stretching = 0.2 }), options);

        Assert.That(Abs(coarse.FrictionReynolds.Value / fine.FrictionReynolds.Value - 1), Is.GreaterThan(0.002));
        Assert.That(coarse.Reference.Landmarks[BulkPlus], Is.EqualTo(fine.Reference.Landmarks[BulkPlus]).Within(1e-9));
    }

    [Test]
    public void A_simulations_bulk_Reynolds_number_leads_back_to_its_own_Re_tau()
    {
        foreach (ReferenceCase c in ReferenceCases.Benchmark.Where(each => each.WallSpeed == 0 || each.Dpdx == 0))
        {
            SimulationFamily family = c.WallSpeed == 0 ? SimulationFamily.Channels : SimulationFamily.CouetteFlows;
            double uavg = c.WallSpeed == 0 ? c.Measured.Uavg.Value : c.WallSpeed / 2;
            Assert.That(
                family.FrictionReynoldsAt(uavg * c.Gap / c.Nu),
                Is.EqualTo(c.FrictionReynolds).Within(0.05).Percent,
                c.Id
            );
        }
    }

    private static IEnumerable<string> Failed(RunAssessment result) =>
        result.Checks.Where(check => !check.Passed).Select(check => check.Id);

    private static RunAssessment Assess(OutsideRun run, AssessOptions options = null) =>
        OwnRun.Assess("run", run, options ?? new AssessOptions(), CancellationToken.None);

    private static OutsideRun RunOf(Flow flow, TurbulenceModel model = null, SolverOptions options = null)
    {
        Solution solution = SteadySolver.Solve(flow, model ?? Model, options).Solution;
        return new OutsideRun
        {
            Description = "a test's run",
            Flow = flow,
            Stated = FlowConditions.Of(solution),
            Profiles = ProfileSet.Of(solution),
            Umax = solution.Umax,
            Uavg = solution.Uavg,
            Stresses = new RunStresses(solution.Tau1, solution.Tau2, "the solver's"),
            Shown = new ShownStresses(solution.Tau1, solution.Tau2, Error: 0),
            FirstDistances = new(solution.Profile.Y[1], solution.Profile.Y[1]),
        };
    }
}
