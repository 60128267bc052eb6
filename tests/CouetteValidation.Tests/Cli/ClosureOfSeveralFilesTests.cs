using CouetteValidation.Cli.UserClosures;

namespace CouetteValidation.Tests.Cli;

/// <summary>With H = 2, G = −3, ν = 1 and a constant νt, Uavg is 1/(1 + νt).</summary>
internal sealed class ClosureOfSeveralFilesTests : ToolFixture
{
    private const string Solve = "solve --gap 2 --nu 1 --dpdx -3 --points 1001 --stretching 0 --format json --closure";

    private const string Model = """
        public class My(Coefficients c) : Closure
        {
            private readonly double factor = c.Get("factor", 1);
            public override Dual EddyViscosity(Point p) => factor * Shared.Viscosity;
        }
        """;

    private const string Several = """
        public class One : Closure { public override Dual EddyViscosity(Point p) => 1; }
        namespace A { public class Twin : Closure { public override Dual EddyViscosity(Point p) => 3; } }
        namespace B { public class Twin : Closure { public override Dual EddyViscosity(Point p) => 4; } }
        """;

    [Test]
    public void A_folder_is_compiled_again_when_any_file_changes()
    {
        Write("c++/My.cs", Model);
        Write("c++/obj/Generated.cs", "not C#");
        Write("c++/parts/Shared.cs", Shared(1));
        AssertUavg("~/c++", 0.5);
        Write("c++/parts/Shared.cs", Shared(3));
        AssertUavg("~/c++", 0.25);
    }

    [Test]
    public void A_compile_error_names_its_own_file()
    {
        Write("My.cs", Model);
        Write("Shared.cs", Shared(1) + "\nclass Other : Missing { }");
        Run($"{Solve} ~/My.cs+~/Shared.cs").IsRefused("Shared.cs(2,15)");
    }

    [TestCase("~/empty", "holds no .cs file")]
    [TestCase("~/My.cs,~/Shared.cs", "A.cs+B.cs")]
    [TestCase("~/My.cs:My", "Models.cs@Name")]
    [TestCase("~/none/", "no folder")]
    [TestCase("~/My.cs+~/None.cs", "no file", "None.cs")]
    [TestCase("~/My.cs+~/My.dll", "one .dll")]
    public void Paths_that_hold_no_closure_are_refused(string closure, params string[] words)
    {
        Write("My.cs", Model);
        Directory.CreateDirectory(In("empty"));
        Run($"{Solve} {closure}").IsRefused(words);
    }

    [TestCase("All.cs")]
    [TestCase("All.dll")]
    public void One_class_is_chosen_of_several(string file)
    {
        Write("All.cs", Several);
        File.WriteAllBytes(In("All.dll"), ClosureCompiler.Compile([new("All.cs", Several)], "All").Image);
        AssertUavg($"~/{file}@One", 0.5);
        AssertUavg($"~/{file}@B.Twin", 0.2);
        Run($"{Solve} ~/{file}").IsRefused("A.Twin, B.Twin, One", $"{file}@A.Twin");
        Run($"{Solve} ~/{file}@Twin").IsRefused("several closures: A.Twin, B.Twin.");
        Run($"{Solve} ~/{file}@Two").IsRefused("no closure Two", "A.Twin, B.Twin, One");
    }

    [Test]
    public void Two_versions_of_a_class_are_labelled_by_their_paths()
    {
        const string Compare = "compare --only 1 --no-report --format csv --closures";
        Write("old/My.cs", Model + Shared(1));
        Write("new/My.cs", Model + Shared(3));
        string versions = Run($"{Compare} ~/old/My.cs,~/new/My.cs:factor=2").Exits(0).Output;
        Assert.That(versions, Does.Contain("old/My.cs,").And.Contain("new/My.cs:factor=2,"));
        string variants = Run($"{Compare} ~/old/My.cs,~/old/My.cs:factor=2").Exits(0).Output;
        Assert.That(variants, Does.Contain("My:factor=2,").And.Not.Contain("My.cs"));
    }

    [Test]
    public void The_colon_of_a_drive_starts_no_coefficient() =>
        Run("compare --closures", $"{Write("My.cs", Model)}+D:/None.cs:factor=2").IsRefused("no file 'D:/None.cs'");

    [Test]
    public void A_baseline_covers_every_file_and_runs_none()
    {
        const string Check = "check ~/moved/b.json --closure ~/moved/parts+~/moved/My.cs@My";
        Write("a/My.cs", Model);
        Write("a/parts/Shared.cs", Shared(1));
        Run("baseline ~/a/b.json --only 1 --set factor=2 --closure ~/a/My.cs+~/a/parts@My").Exits(0);
        Directory.Move(In("a"), In("moved"));
        Assert.That(File.ReadAllText(In("moved/b.json")), Does.Contain("\"My.cs+parts/@My\""));
        Run("check ~/moved/b.json").IsRefused("never causes code to run", "moved/parts/@My");
        Assert.That(Run(Check).Exits(0).Text, Does.Not.Contain("has changed"));
        Write("moved/parts/Shared.cs", Shared(3));
        Assert.That(Run(Check).Exits(1).Text, Does.Contain("has changed"));
    }

    [Test]
    public void A_stress_closure_is_warned_of_what_its_other_files_read()
    {
        SourceFile[] files =
        [
            new("Stress.cs", "public abstract class Mine : StressClosure { }"),
            new("Terms.cs", "public static class Terms { public static Dual Of(Point p) => p.Production; }"),
        ];
        Assert.That(ClosureCompiler.Compile(files, "Mine").Warnings.Single(), Does.StartWith("Terms.cs(1,"));
    }

    private static string Shared(int viscosity) =>
        $"static class Shared {{ public const double Viscosity = {viscosity}; }}";

    private void AssertUavg(string closure, double exact) =>
        Assert.That(Run($"{Solve} {closure}").Exits(0).Number("uavg"), Is.EqualTo(exact).Within(1).Percent);
}
