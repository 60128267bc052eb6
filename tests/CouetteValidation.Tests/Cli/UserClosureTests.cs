using CouetteValidation.Cli.UserClosures;

namespace CouetteValidation.Tests.Cli;

internal sealed class UserClosureTests : ToolFixture
{
    private const string Channel = "solve --gap 2 --nu 0.002531645569620253 --dpdx -1 --format json --closure";

    [Test]
    public void The_Cess_example_matches_its_own_integral()
    {
        double Slope(double e) =>
            395
            * (1 - e)
            / (
                0.5
                + 0.5
                    * Sqrt(
                        1
                            + Pow(
                                0.426
                                    * 395
                                    / 3
                                    * (2 * e - e * e)
                                    * (3 - 4 * e + 2 * e * e)
                                    * (1 - Exp(-395 * e / 25.4)),
                                2
                            )
                    )
            );
        Assert.That(
            Run(Channel, Example("Cess.cs")).Exits(0).Number("umax"),
            Is.EqualTo(MathNet.Numerics.Integration.SimpsonRule.IntegrateComposite(Slope, 0, 1, 20_000))
                .Within(0.03)
                .Percent
        );
    }

    [Test]
    public void The_transport_example_matches_the_reference_as_source_and_as_assembly()
    {
        File.WriteAllBytes(
            In("Mine.dll"),
            ClosureCompiler.Compile([new("Mine.cs", File.ReadAllText(Example("MyKOmega.cs")))], "Mine").Image
        );
        foreach (string closure in new[] { Example("MyKOmega.cs"), In("Mine.dll") })
            Assert.That(Run(Channel, closure).Exits(0).Number("uavg"), Is.EqualTo(17.023).Within(0.3).Percent);
    }

    [Test]
    public void A_compile_error_points_at_the_line() =>
        Run(Channel, Algebraic("\n\np.Nuu")).IsRefused("Mine.cs(3,3)", "Nuu");

    [TestCase("public class Other { }", "no class that derives from Closure")]
    [TestCase(
        "public class A : Closure { public A() => throw new Exception(\"not yet\"); public override Dual EddyViscosity(Point p) => 0; }",
        "not yet"
    )]
    public void A_file_without_a_usable_closure_is_refused(string source, string why) =>
        Run(Channel, Write("Mine.cs", source)).IsRefused("Mine.cs", why);

    [Test]
    public void A_file_that_is_no_assembly_is_refused() =>
        Run(Channel, Write("Mine.dll", "text")).IsRefused("Mine.dll");

    [TestCase(
        "p.Distance > 0.02 ? throw new InvalidOperationException(\"too far\") : 0",
        "threw InvalidOperationException (too far) on line 1 of Mine.cs at y = 0.02"
    )]
    [TestCase("Sqrt(0.02 - p.Distance)", "gave NaN for the eddy viscosity at y = 0.02")]
    [TestCase("-p.Nu", "for the eddy viscosity at y = ")]
    public void A_fault_is_named_with_the_case_and_the_position(string formula, string fault) =>
        Assert.That(
            Run("validate --only 3 --no-report --closure", Algebraic(formula)).Exits(1).Text,
            Does.Contain("Case 3 did not converge: the closure Mine").And.Contain(fault)
        );

    [Test]
    public void The_cache_is_used_follows_edits_and_survives_damage()
    {
        double Peak(string formula) => Run(Channel, Algebraic(formula)).Exits(0).Number("umax");
        Assert.That(Peak("p.Nu"), Is.EqualTo(395 / 4.0).Within(1e-6));
        string entry = Directory.GetFiles(In("cache")).Single();
        File.SetLastWriteTimeUtc(entry, DateTime.UnixEpoch);
        Peak("p.Nu");
        Assert.That(File.GetLastWriteTimeUtc(entry), Is.EqualTo(DateTime.UnixEpoch));
        File.WriteAllBytes(entry, File.ReadAllBytes(entry)[..500]);
        Assert.That(new[] { Peak("p.Nu"), Peak("3 * p.Nu") }, Is.EqualTo(new[] { 395 / 4.0, 395 / 8.0 }).Within(1e-6));
    }

    [Test]
    public void A_missing_override_is_warned_of_whether_or_not_it_is_cached()
    {
        string path = Repository.Fault("closures/MissingOverride.cs");
        List<string> fresh = WarningsOf(path);
        string entry = Directory.GetFiles(In("cache")).Single();
        File.SetLastWriteTimeUtc(entry, DateTime.UnixEpoch);
        List<string> cached = WarningsOf(path);

        Assert.That(fresh.Single(), Does.Contain("MissingOverride.cs(30,17)").And.Contain("override keyword"));
        Assert.That(cached, Is.EqualTo(fresh));
        Assert.That(File.GetLastWriteTimeUtc(entry), Is.EqualTo(DateTime.UnixEpoch));
    }

    [Test]
    public void A_missing_override_is_not_crowded_out_by_lesser_warnings()
    {
        string unused = string.Concat("abcdefg".Select(name => $"int {name}; "));
        string source = $$"""
            public class Mine : Closure
            {
                public override Dual EddyViscosity(Point p) { {{unused}} return 0; }
                public void WallValues(Point first, Span<Dual> wall) { }
            }
            """;
        List<string> warnings = WarningsOf(Write("Mine.cs", source));
        Assert.That(warnings[0], Does.Contain("WallValues"));
        Assert.That(warnings[^1], Does.EndWith("has 3 more."));
    }

    [Test]
    public void Good_files_raise_no_warning()
    {
        const string Source = """
            using System;
            using CouetteValidation.Solver;
            public class Mine : Closure
            {
                public string? Note { get; set; }
                public override Dual EddyViscosity(Point p) => p.Nu;
            }
            """;
        string[] files = [Example("Cess.cs"), Example("MyKOmega.cs"), Write("Mine.cs", Source)];
        Assert.That(files.SelectMany(WarningsOf), Is.Empty);
    }

    [Test]
    public void What_a_closure_prints_goes_to_standard_error()
    {
        Write("Prints.cs", File.ReadAllText(Repository.Fault("closures/Prints.cs")));
        Outcome outcome = Spawn($"{Channel} Prints.cs --points 21").Exits(0);
        Assert.That(outcome.At("converged").GetBoolean());
        Assert.That(outcome.Error, Does.Contain("debug "));
    }

    [Test]
    public void A_coefficient_that_is_asked_for_late_works_but_cannot_be_set()
    {
        string path = Repository.Fault("closures/LateCoefficient.cs");
        Run(Channel, path).Exits(0);
        Run(Channel, path, "--set", "kappa=0.3").IsRefused("kappa", "Declare it in a field");
        Assert.That(Run(Channel, "v2f", "--set", "kappa=0.3").Exits(2).Error, Does.Not.Contain("field"));
    }

    [Test]
    public void The_whole_base_class_library_is_there()
    {
        // This comes to ν, which halves the laminar peak of 395/2.
        const string Formula = """
            p.Nu * System.Text.Json.JsonSerializer.Deserialize<int>("1")
                * System.Collections.Immutable.ImmutableArray.Create(7).Length
                * System.Text.RegularExpressions.Regex.Count("a", "a")
            """;
        Run(Channel, Repository.Fault("closures/Concurrent.cs")).Exits(0);
        Assert.That(Run(Channel, Algebraic(Formula)).Exits(0).Number("umax"), Is.EqualTo(395 / 4.0).Within(1e-6));
    }

    [Test]
    public void The_first_interrupt_says_to_press_again_and_the_second_is_let_through()
    {
        using var error = new StringWriter();
        using var interrupt = new CouetteValidation.Cli.Interrupt(error);
        Assert.That(interrupt.TryStopGently(), Is.True);
        Assert.That(interrupt.Token.IsCancellationRequested);
        Assert.That(error.ToString(), Does.Contain("press Ctrl-C again"));
        Assert.That(interrupt.TryStopGently(), Is.False);
    }

    private List<string> WarningsOf(string path)
    {
        List<string> warnings = [];
        ClosureLoader.Load(path, In("cache"), warnings.Add);
        return warnings;
    }

    private static string Example(string name) => Path.Join(Repository.Root, "docs/examples", name);

    private string Algebraic(string formula) =>
        Write(
            "Mine.cs",
            $"public class Mine : Closure {{ public override Dual EddyViscosity(Point p) => {formula}; }}"
        );
}
