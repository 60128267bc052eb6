using System.Text.Json;
using CouetteValidation.Cli.UserClosures;

namespace CouetteValidation.Tests.Cli;

/// <summary>Closures that supply their shear stress, built in and the user's own, through the commands.</summary>
internal sealed class StressClosureTests : ToolFixture
{
    private const string Channel = "solve --gap 2 --nu 0.002531645569620253 --dpdx -1 --format json --closure";

    private static readonly string Example = Path.Join(Repository.Root, "docs/examples/MyStressOmega.cs");

    [Test]
    public void The_example_matches_the_reference_as_source_and_as_assembly()
    {
        CompiledClosure compiled = ClosureCompiler.Compile([new("Mine.cs", File.ReadAllText(Example))], "Mine");
        File.WriteAllBytes(In("Mine.dll"), compiled.Image);
        Assert.That(compiled.Warnings, Is.Empty);

        // The independent answers for stress-omega at Reτ 395 and in case 13.
        Assert.That(Run(Channel, In("Mine.dll")).Exits(0).Number("uavg"), Is.EqualTo(17.5892).Within(0.3).Percent);
        Outcome mixed = Run("validate --only 13 --no-report --format json --closure", Example).Exits(0);
        Assert.That(mixed.Number("cases/0/quantities/uavg/computed"), Is.EqualTo(22.4149).Within(0.3).Percent);
        Assert.That(mixed.Number("cases/0/quantities/utau2/computed"), Is.EqualTo(0.54579).Within(0.3).Percent);
    }

    [Test]
    public void A_stress_closure_that_reads_the_production_of_an_eddy_viscosity_is_warned_of()
    {
        string source = File.ReadAllText(Example).Replace("-p[Uv] * p.Shear", "p.Production", StringComparison.Ordinal);
        Assert.That(
            ClosureCompiler.Compile([new("Mine.cs", source)], "Mine").Warnings.Single(),
            Does.StartWith("Mine.cs(38,27)").And.Contain("Point.Production is always zero")
        );
    }

    [Test]
    public void A_profile_has_each_stress_once_and_no_viscosity_where_the_shear_vanishes()
    {
        JsonElement profile = Run(Channel, "ebrsm").Exits(0).At("profile");
        Assert.That(
            string.Join(' ', profile.EnumerateObject().Select(column => column.Name)),
            Is.EqualTo("y u nuT tau yPlus uPlus uu vv ww uv epsilon alpha k dissipation")
        );

        int last = profile.GetProperty("y").GetArrayLength() - 1;
        Assert.That(profile.GetProperty("nuT")[last / 2].ValueKind, Is.EqualTo(JsonValueKind.Null));
        Assert.That(profile.GetProperty("uv")[last / 4].GetDouble(), Is.Negative);
        Assert.That(profile.GetProperty("uv")[3 * last / 4].GetDouble(), Is.Positive);
    }

    [Test]
    public void A_field_called_uv_that_is_its_opposite_does_not_hide_the_stress()
    {
        string source = File.ReadAllText(Example)
            .Replace("p[Uv]", "(-p[Uv])", StringComparison.Ordinal)
            .Replace("source[Uv] = ", "source[Uv] -= ", StringComparison.Ordinal)
            .Replace("guess.ShearStress", "-guess.ShearStress", StringComparison.Ordinal);
        Outcome outcome = Run(Channel, Write("Mine.cs", source)).Exits(0);
        Assert.That(outcome.Number("profile/uvPhysical/64"), Is.Negative);
        Assert.That(outcome.Number("profile/uv/64"), Is.EqualTo(-outcome.Number("profile/uvPhysical/64")).Within(1e-8));
    }

    [Test]
    public void A_grid_study_leaves_out_Picard_and_refuses_it_if_asked()
    {
        const string Study = "grid-study --closure stress-omega --only 16 --points 101 --stretching 0.1 --no-report";
        Assert.That(Run(Study).Exits(0).Text, Does.Contain("Picard was not run").And.Not.Contain("failed"));
        Run(Study, "--method", "picard").IsRefused("--method picard", "stress-omega");
    }

    [Test]
    public void A_fit_finds_the_coefficient_that_made_the_data()
    {
        Outcome made = Run(Channel, "ebrsm", "--set", "c-l=0.14").Exits(0);
        string row = Invariant($"a,2,0.002531645569620253,0,-1,{made.Number("umax")},{made.Number("uavg")}");
        string cases = Write("cases.csv", $"id,gap,nu,wall_speed,dpdx,umax,uavg\n{row}\n");
        Outcome fit = Run(
                "calibrate --closure ebrsm --fit c-l --prior c-l=none --no-report --format json --cases",
                cases
            )
            .Exits(0);
        Assert.That(fit.Number("coefficients/c-l/value"), Is.EqualTo(0.14).Within(0.1).Percent);
    }
}
