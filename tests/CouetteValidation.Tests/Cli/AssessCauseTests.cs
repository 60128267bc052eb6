using System.Text.Json;

namespace CouetteValidation.Tests.Cli;

/// <summary>`assess` names the true cause of an error, on runs of OpenFOAM v1912 whose causes are known.</summary>
internal sealed class AssessCauseTests : ToolFixture
{
    private const string Water = "openfoam/water-395-sst";

    [TestCase("-0.1434", 1)]
    [TestCase("0.1434", 1)]
    [TestCase("-0.0453", 2)]
    [TestCase("0.0453", 2)]
    public void A_wall_stress_takes_its_sign_from_the_slope(string stress, int wall)
    {
        Outcome run = Assess("openfoam/case3-sst", $"--wall-stress {stress} --stress-wall {wall}").Exits(0);
        Assert.That(run.Number("run/utau2"), Is.EqualTo(Sqrt(0.04530371)).Within(0.1).Percent);
        Assert.That(run.Number("run/stressRatio"), Is.EqualTo(0.04530371 / 0.1433797).Within(0.1).Percent);
        Assert.That(run.Error, Is.Empty);
    }

    [TestCase("--wall-stress", "0.0003", "0.00024974")]
    [TestCase("--bulk-velocity", "0.35", "0.2735")]
    [TestCase("--nu", "1.3E-06", "1E-06")]
    [TestCase("--gap", "0.025", "0.05")]
    [TestCase("--wall-speed", "0.1", "has 0.")]
    [TestCase("--dpdx", "-0.012", "-0.0099898")]
    [TestCase("--dpdx", "0.00999", "-0.0099898")]
    public void An_option_that_contradicts_the_folder_is_named_and_not_believed(string option, string given, string own)
    {
        Outcome run = Assess(Water, $"{option} {given}").Exits(0);
        Assert.That(run.Error, Does.Contain($"{option} is {given}").And.Contain(own));
        Assert.That(run.At("notes/0").GetString(), Does.Contain(option).And.Contain(own));
        Assert.That(run.Number("run/reTau"), Is.EqualTo(395.0843).Within(0.001).Percent);
        Assert.That(run.Number("closure/friction/meshAndCodeError"), Is.Zero.Within(0.005));
    }

    [Test]
    public void Options_that_agree_with_the_folder_draw_no_warning()
    {
        const string All = "--gap 0.05 --nu 1e-6 --wall-speed 0 --dpdx -0.00999 --bulk-velocity 0.2735";
        Assert.That(Assess(Water, $"{All} --wall-stress 2.5e-4").Exits(0).Error, Is.Empty);
    }

    [Test]
    public void An_option_is_believed_where_the_results_show_that_a_file_was_edited_since()
    {
        CopiedRun edited = Copy("faults/runs/log-residuals")
            .Replace("constant/transportProperties", "0.00181818", "0.0091");
        Outcome run = Assess(edited, "--nu 0.00181818").Exits(0);
        Assert.That(run.Error, Does.Contain("0.0091").And.Contain("fit your value better"));
        Assert.That(run.Number("run/reTau"), Is.EqualTo(550).Within(0.01));
    }

    [Test]
    public void A_coefficient_that_the_run_did_not_have_is_not_blamed_on_the_mesh()
    {
        Outcome run = Assess(Water, "--set a1=0.35").Exits(0);
        Assert.That(run.At("closure/caveats").ToString(), Does.Contain("a1 = 0.31").And.Contain("a1 = 0.35"));
        Assert.That(Findings(run), Does.Contain("other coefficients").And.Not.Contain("efine the mesh"));
    }

    /// <summary>At Uavg H/ν = 13,675, the interpolated DNS has Cf = 0.00651.</summary>
    [TestCase(Water, 0.030)]
    [TestCase("faults/runs/bulk-sst-coarse", 0.030)]
    [TestCase("faults/runs/inlet-120", 0.030)]
    [TestCase("faults/runs/bulk-sa-fine", -0.009)]
    [TestCase("faults/runs/bulk-sa-coarse", -0.009)]
    public void The_models_error_does_not_depend_on_the_mesh(string folder, double expected)
    {
        Outcome run = Assess(folder).Exits(0);
        Assert.That(run.Number("reference/friction/measured"), Is.EqualTo(0.00651).Within(0.000005));
        Assert.That(run.Number("closure/friction/modelError"), Is.EqualTo(expected).Within(0.0005));
    }

    [TestCase(true)]
    [TestCase(false)]
    public void A_run_that_stopped_early_is_called_unconverged(bool hasResidualControl)
    {
        CopiedRun early = Copy("faults/runs/stopped-early");
        if (!hasResidualControl)
            early.Replace("system/fvSolution", "residualControl", "unused");
        Outcome run = Assess(early).Exits(1);
        Assert.That(Failed(run).Keys, Is.EqualTo(["converged"]));
        Assert.That(Failed(run)["converged"].Contains("without meeting"), Is.EqualTo(hasResidualControl));
        Assert.That(run.IsNull("closure"));
    }

    [Test]
    public void A_residual_that_decides_nothing_is_quoted_and_convergence_is_named_before_the_mesh()
    {
        Outcome run = Assess("faults/runs/log-residuals").Exits(0);
        Assert.That(run.At("notChecked/0/message").GetString(), Does.Contain("residual of Ux is 4.1E-07"));
        Assert.That(Findings(run), Does.Contain("First make sure that the run has converged. Then refine"));
    }

    [Test]
    public void A_flow_rate_that_was_changed_after_the_run_is_not_blamed_on_the_mesh()
    {
        CopiedRun edited = Copy("faults/runs/bulk-sa-fine").Replace("constant/fvOptions", "0.2735", "0.3");
        Assert.That(Failed(Assess(edited).Exits(1))["converged"], Does.Contain("0.2735").And.Contain("0.3 was"));
        Assess(edited, "--bulk-velocity 0.2735").Exits(0);
    }

    [Test]
    public void Validate_calls_a_laminar_or_undeveloped_run_that_too()
    {
        Write("cases.csv", "id,H,Uw,G,nu,Uavg\nlaminar,2,0,-1,0.00555556,15.7\ninlet,0.05,0,,1e-6,0.2735\n");
        const string Validate = "validate --no-report --cases ~/cases.csv --only";
        Outcome laminar = Run($"{Validate} laminar --results", Repository.Fault("runs/laminar"));
        Assert.That(laminar.Exits(0).Error, Does.Contain("The flow is laminar"));
        Outcome inlet = Run($"{Validate} inlet --results", Repository.Fault("runs/inlet-20"));
        Assert.That(inlet.Exits(1).Text, Does.Contain("not fully developed"));
    }

    [TestCase("inlet-28")]
    [TestCase("inlet-20")]
    public void A_channel_that_is_too_short_is_called_undeveloped(string folder)
    {
        Outcome run = Assess($"faults/runs/{folder}").Exits(1);
        Assert.That(Failed(run)["developed"], Does.Contain("too short"));
        Assert.That(run.Output, Does.Not.Contain("Run it for longer"));
        Assert.That(run.IsNull("closure"));
    }

    [TestCase("", "a source of k ('stirring' in constant/fvOptions)")]
    [TestCase("damp { type scalarFixedValueConstraint; fieldValues { omega 1; } }", "a constraint on omega")]
    [TestCase("mine { type scalarCodedSource; fields (omega); }", "a source of omega ('mine'")]
    public void A_source_of_turbulence_is_named(string added, string expected)
    {
        Outcome run = Assess(Copy("faults/runs/k-source").Append("constant/fvOptions", added)).Exits(0);
        Assert.That(
            Findings(run),
            Does.Contain(expected).And.Not.Contain("efine the mesh").And.Not.Contain("from the mesh")
        );
    }

    [Test]
    public void A_source_that_is_off_or_acts_on_a_passive_scalar_is_not()
    {
        CopiedRun harmless = Copy("faults/runs/bulk-sst-coarse")
            .Append("constant/fvOptions", "heat { type scalarSemiImplicitSource; injectionRateSuSp { T (1 0); } }")
            .Append("constant/fvOptions", "stir { type scalarSemiImplicitSource; active no; sources { k (1 0); } }");
        Assert.That(Assess(harmless).Exits(0).Output, Does.Not.Contain("a source of"));
    }

    [Test]
    public void A_laminar_solver_has_no_model_whatever_file_is_left_over()
    {
        Outcome run = Assess("faults/runs/icofoam").Exits(0);
        Assert.That(run.At("closure/id").GetString(), Is.EqualTo("laminar"));
        // √(ν Uw/H), with ν = 1/1500 and Uw = H.
        Assert.That(run.Number("run/utau1"), Is.EqualTo(Sqrt(1.0 / 1500)).Within(0.001).Percent);
    }

    [TestCase("faults/runs/laminar", "")]
    [TestCase("faults/profiles/parabola.dat", "--gap 2 --nu 0.00555556 --dpdx -1 --closure SST")]
    public void A_run_whose_turbulence_has_died_out_is_called_laminar(string path, string options)
    {
        Outcome run = Assess(path, options).Exits(0);
        Assert.That(run.IsNull("reference"));
        Assert.That(run.Number("closure/umax"), Is.EqualTo(90).Within(0.01));
        Assert.That(Findings(run), Does.Contain("the flow is laminar").And.Not.Contain("efine the mesh"));
        Assert.That(run.At("closure/caveats/0").GetString(), Does.Contain("died out"));
    }

    [Test]
    public void A_resolved_profile_fails_its_first_point_under_wall_functions()
    {
        Outcome run = Assess("faults/profiles/resolved.dat", "--closure kEpsilon").Exits(1);
        Assert.That(Failed(run).Keys, Is.EqualTo(["first-y-plus"]));
        Assert.That(Findings(run), Does.Not.Contain("or a fault"));
    }

    [Test]
    public void One_landmark_gives_no_verdict_on_a_score()
    {
        string findings = Findings(Assess("faults/runs/one-landmark").Exits(0));
        Assert.That(findings, Does.Contain("no verdict on the energy: only k⁺(100)").And.Contain("k⁺(peak)"));
    }

    [TestCase("system/controlDict", "functions\n{", "functions\n{\n#includeFunc \"wallShearStress\"\n")]
    [TestCase("system/controlDict", "functions\n{", "functions\n{\n#includeFunc \"mag(U)\"\n#includeFunc yPlus\n")]
    [TestCase("constant/transportProperties", "\nnu", "\n#print\nnu")]
    [TestCase("constant/transportProperties", "\nnu", "\n#print nu")]
    [TestCase("constant/transportProperties", "\nnu", "\n#warn nu")]
    [TestCase("constant/transportProperties", "\nnu", "\n#ofALaterRelease // alone\nnu")]
    public void A_directive_swallows_no_entry(string file, string old, string text)
    {
        Outcome run = Assess(Copy("faults/runs/bulk-sst-coarse").Replace(file, old, text)).Exits(0);
        Assert.That(run.Number("run/utau1"), Is.EqualTo(0.014761).Within(0.01).Percent);
    }

    [TestCase("scale 1;", "units [mm];")]
    [TestCase("scale 1;", "convertToMeters 1 [mm];")]
    [TestCase("vertices", "vertices [mm]")]
    public void The_unit_of_a_mesh_is_applied(string old, string text)
    {
        const string Mesh = "system/blockMeshDict";
        CopiedRun inMillimetres = Copy("faults/runs/bulk-sst-coarse")
            .Replace(Mesh, "0.05", "50")
            .Replace(Mesh, old, text);
        Assert.That(Assess(inMillimetres).Exits(0).Number("conditions/gap"), Is.EqualTo(0.05).Within(1e-12));
    }

    [Test]
    public void An_unknown_unit_of_a_mesh_is_refused_by_name() =>
        Assess(Copy("faults/runs/bulk-sst-coarse").Replace("system/blockMeshDict", "scale 1;", "units [furlong];"))
            .IsRefused("units", "furlong");

    [Test]
    public void Collapsed_fields_are_read_as_graphs_are()
    {
        Outcome run = Assess("faults/runs/les-collapsed").Exits(0);
        Assert.That(run.Number("run/utau1"), Is.EqualTo(0.00758).Within(0.000005));
        Assert.That(run.Number("run/landmarks/uu_share_30"), Is.GreaterThan(run.Number("run/landmarks/vv_share_30")));
    }

    [TestCase("SST-RC", "sst-1994")]
    [TestCase("SST-sust", "sst-1994")]
    [TestCase("SST-Vsust", "sst-1994")]
    [TestCase("SST-2003m", "sst-2003")]
    public void NASAs_variants_are_built_on_its_own_SST(string name, string id) =>
        Assert.That(CodeModels.Find(name).Id, Is.EqualTo(id));

    [TestCase("v2f", true)]
    [TestCase("v2f --library libMine.so", false)]
    [TestCase("kOmega", false)]
    public void An_export_of_a_model_that_later_releases_lack_says_so(string model, bool warns)
    {
        Outcome export = Run($"export openfoam ~/runs --only 3 --model {model}").Exits(0);
        Assert.That(export.Error.Contains("dropped v2f after v1912"), Is.EqualTo(warns));
    }

    private static string Findings(Outcome run) =>
        string.Join(' ', run.At("findings").EnumerateArray().Select(each => each.GetString()));

    private static Dictionary<string, string> Failed(Outcome run) =>
        run.At("checks")
            .EnumerateArray()
            .Where(check => check.GetProperty("passed").ValueKind == JsonValueKind.False)
            .ToDictionary(
                check => check.GetProperty("id").GetString(),
                check => check.GetProperty("message").GetString()
            );

    private CopiedRun Copy(string fixture) => new(Repository.Fixture(fixture), In("run"));

    private Outcome Assess(string fixture, string options = "") =>
        Run($"assess --no-report --format json {options}", Repository.Fixture(fixture));

    private Outcome Assess(CopiedRun run, string options = "") =>
        Run($"assess --no-report --format json {options}", run.Folder);
}
