using System.Text.Json;
using CouetteValidation.Cli;

namespace CouetteValidation.Tests.Cli;

internal sealed class CommandTests : ToolFixture
{
    private const string Flow = "solve --gap 1 --nu 1e-4 --wall-speed 1";

    private static readonly string[] Verbs = ["", "data", "export", .. App.NewTool().CommandNames()];

    [TestCase("validate --only 19", "Unknown case '19'", "1, 2, 3")]
    [TestCase("validate --only 3-1", "Unknown case '3-1'")]
    [TestCase("validate --closure sst2003", "Did you mean 'sst-2003'?", "v2f")]
    [TestCase("validate --set aplus=1", "Did you mean 'a-plus'?", "centre-length")]
    [TestCase("validate --set a-plus", "NAME=VALUE")]
    [TestCase("validate --set a-plus=NaN", "a-plus", "finite")]
    [TestCase("validate --set a-plus=-1", "a-plus", "positive")]
    [TestCase("validate --set a-plus=26,5", "decimal point")]
    [TestCase("validate --points 3", "--points", "5 to 2,000,001")]
    [TestCase("validate --points 2000003", "--points", "5 to 2,000,001")]
    [TestCase("validate --points 100", "in the middle", "101")]
    [TestCase(
        "validate --points 1001 --stretching 0.1",
        "1e-10",
        "--stretching 0.0378 or less",
        "--points 401 or fewer"
    )]
    [TestCase("validate --stretching -1", "--stretching")]
    [TestCase("validate --max-iterations 0", "--max-iterations")]
    [TestCase("validate --format xml", "--format", "markdown")]
    [TestCase("validate --pionts 101", "Did you mean '--points'?")]
    [TestCase("validate --points", "needs a value")]
    [TestCase("validate --only 1 --only 2", "more than once")]
    [TestCase("validate stray", "does not expect 'stray'")]
    [TestCase("validate --profiles ~/", "no profile")]
    [TestCase("validate --cases ~/none.csv", "no file")]
    [TestCase("valdate", "Did you mean 'validate'?")]
    [TestCase("valdate --help", "Did you mean 'validate'?")]
    [TestCase("couette validate", "Unknown command 'couette'")]
    [TestCase("data", "Did you mean 'data fetch'?")]
    [TestCase("data improt x", "Did you mean 'data import'?")]
    [TestCase("validate --out --no-report", "--out needs a value")]
    [TestCase("validate --set --only 1", "--set needs a value")]
    [TestCase("validate --version", "Unknown validate option '--version'")]
    [TestCase("check --updat b.json", "Did you mean '--update'?")]
    [TestCase("check a.json b.json", "does not expect 'b.json'")]
    [TestCase("completion tcsh", "Unknown shell 'tcsh'", "bash, zsh, fish, powershell")]
    [TestCase("check", "needs FILE")]
    [TestCase("compare --closures v2f,v2f", "twice")]
    [TestCase("compare --closures v2f --set a-plus=3", "Unknown coefficient")]
    [TestCase("calibrate", "needs --fit")]
    [TestCase("calibrate --fit kappa --range kappa=2,1", "empty")]
    [TestCase("solve --gap 1 --mu 1e-5", "ν = μ/ρ", "--nu")]
    [TestCase("solve --gap 1 --nu 1 --density=1.2", "divide", "--dpdx")]
    [TestCase("solve --re 5000", "1/R as --nu", "--gap 1 --wall-speed 1")]
    [TestCase("solve --Re_tau 180", "use --re-tau")]
    [TestCase("solve --gap 0 --nu 1", "--gap", "positive")]
    [TestCase("solve --gap 1 --nu -1", "--nu", "positive")]
    [TestCase(Flow + " --dpdx NaN", "--dpdx", "finite")]
    [TestCase(Flow + " --dpdx 1 --bulk-velocity 1", "do not go together")]
    [TestCase(Flow + " --dpdx 1 --wall-stress 1", "exactly one")]
    [TestCase("transient --dt 0", "--dt", "positive")]
    [TestCase("transient --until -1", "--until", "positive")]
    [TestCase("transient --until 5 --times 6", "after --until")]
    [TestCase("transient --dt 1e-9", "1e11")]
    [TestCase("transient --dt 1e-9 --until 100", "1e11")]
    [TestCase("transient --points 2003 --linear-solver gauss", "2,001")]
    [TestCase("gci --sizes 1,2 --values 1,2,3", "three")]
    [TestCase("gci --sizes 1,1,2 --values 1,2,3", "the same")]
    [TestCase("grid-study --points 1001 --stretching 0.1", "1e-10")]
    public void Bad_input_gets_one_message(string line, params string[] words) => Run(line).IsRefused(words);

    [TestCase("solve --case 3 --gap x", "--case gives every condition")]
    [TestCase("solve --gap -1 --re-tau 180", "do not go together")]
    [TestCase("calibrate --fit kappa --seed x", "--seed is for the posterior")]
    [TestCase("validate --points x stray", "does not expect 'stray'")]
    public void A_word_that_must_go_is_named_before_a_bad_value(string line, string words) =>
        Run(line).IsRefused(words);

    /// <summary>An option remembers its commands, so runs in one process would race on a shared one.</summary>
    [Test]
    public void No_two_runs_share_an_option()
    {
        foreach (string[] words in App.NewTool().CommandNames().Select(name => name.Split(' ')))
        {
            var first = App.NewTool().Choose(words).Options;
            var second = App.NewTool().Choose(words).Options;
            Assert.That(first.Intersect(second), Is.Empty);
        }
    }

    [TestCase("couette")]
    [TestCase("x/couette")]
    [TestCase("[draft]")]
    [TestCase("true")]
    [TestCase("[suggest]")]
    [TestCase("@arguments")]
    [TestCase("data")]
    [TestCase("import")]
    [TestCase("validate")]
    public void No_argument_is_taken_for_something_else(string name)
    {
        Run("data import", name).IsRefused(name);
        Assert.That(Run("data import", name).Error, Does.Not.Contain("needs DIR"));
        Run("validate", name).IsRefused($"does not expect '{name}'");
        Run("validate --only", name).IsRefused($"Unknown case '{name}'");
    }

    [Test]
    public void A_folder_that_cannot_be_written_leaves_earlier_reports_whole()
    {
        Run("validate --only 1 --out", Path.Join(Write("file", ""), "below")).IsRefused("Cannot write");
        Write("out/validation-mixing-length.pdf", "earlier");
        Directory.CreateDirectory(In("out/validation-mixing-length.csv"));
        Run("validate --only 1 --out ~/out").IsRefused("Cannot write");
        Assert.That(Directory.GetFiles(In("out")).Select(File.ReadAllText), Is.EqualTo(new[] { "earlier" }));
    }

    [Test]
    public void An_unconverged_solve_is_named_everywhere_and_has_no_numbers()
    {
        Outcome json = Run("validate --only 7,15 --max-iterations 3 --format json --out ~/").Exits(1);
        Outcome solve = Run(Flow + " --dpdx -0.01 --max-iterations 1 --format json").Exits(1);
        Assert.That(
            json.IsNull("summary/score")
                && json.IsNull("cases/0/quantities/uavg/computed")
                && json.IsNull("cases/0/stressRatio")
                && solve.IsNull("uavg")
                && solve.IsNull("profile")
        );
        Assert.That(File.ReadAllLines(In("validation-mixing-length.csv"))[1], Does.StartWith("7,false,"));
        Assert.That(
            PdfProse(In("validation-mixing-length.pdf")),
            Does.Contain("There is no score: case 7 did not converge")
        );
        Assert.That(
            Run("validate --only 7 --max-iterations 3 --no-report").Exits(1).Text,
            Does.Contain("Case 7 did not converge")
        );
        Assert.That(
            Run("compare --closures v2f,laminar --only 15 --max-iterations 3 --format json --out ~/")
                .Exits(0)
                .IsNull("ranking/1/score")
        );
    }

    [Test]
    public void A_coarse_grid_is_told_what_it_costs()
    {
        Outcome outcome = Run(
                $"validate --only 1 --points 51 --stretching 0 --no-report --format json {MixingLengths.PinnedOption}"
            )
            .Exits(0);
        double cost = 100 * Abs(outcome.Number("cases/0/quantities/utau1/computed") / 0.2997179 - 1);
        Assert.That(outcome.Error, Does.Contain("above 1").And.Contain(Invariant($"error of {Floor(cost)}.")));
        Assert.That(Run("validate --no-report").Error, Is.Empty);
        // The first point is well inside the sublayer in both of these.
        Assert.That(
            Run("solve --gap 1 --nu 1e-4 --dpdx -1 --stretching 5").Exits(0).Error,
            Does.Contain("this grid causes an error")
        );
        Assert.That(
            Run("validate --closure sst-2003 --only 15 --points 101 --stretching 0.11 --no-report").Error,
            Does.Contain("this grid causes an error")
        );
    }

    [Test]
    public void Solve_gives_the_profile_and_a_closures_own_fields()
    {
        Outcome outcome = Run("solve --gap 2 --nu 0.002531645570 --bulk-velocity 18.294 --closure v2f --format json")
            .Exits(0);
        Assert.That(outcome.Number("dpdx"), Is.EqualTo(-1).Within(0.003));
        Assert.That(
            outcome.At("profile").EnumerateObject().Select(column => column.Name),
            Is.EqualTo("y u nuT tau yPlus uPlus k epsilon v2 f uu vv ww uv dissipation".Split(' '))
        );
        Assert.That(
            outcome.Number("profile/uPlus/3"),
            Is.EqualTo(outcome.Number("profile/yPlus/3")).Within(0.1).Percent
        );
    }

    [Test]
    public void Solve_takes_a_wall_stress()
    {
        Assert.That(
            Run("solve --closure laminar --gap 1 --nu 1 --wall-stress 0.5 --dpdx 0 --format json").Number("wallSpeed"),
            Is.EqualTo(0.5).Within(1e-12)
        );
        const string Case3 = "solve --gap 0.066 --nu 1.4865e-5 --wall-stress 0.14353164 --wall-speed 12.84";
        Assert.That(
            Run($"{Case3} {MixingLengths.PinnedOption} --format json").Number("dpdx"),
            Is.EqualTo(-1.486).Within(0.003)
        );
    }

    [Test]
    public void One_closure_can_be_ranked_twice()
    {
        Outcome outcome = Run(
                "compare --closures mixing-length,mixing-length:a-plus=30:kappa=0.39 --suite all --format json --out ~/"
            )
            .Exits(0);
        Assert.That(outcome.At("ranking/0/id").GetString(), Is.EqualTo("mixing-length:a-plus=30:kappa=0.39"));
        Assert.That(
            outcome.Number("groups/0/scores/mixing-length"),
            Is.EqualTo(MixingLengths.DefaultScore).Within(0.005)
        );
        Assert.That(
            PdfProse(In("comparison-all.pdf")),
            Does.Contain("Poiseuille type, DNS (7 cases)").And.Contain("Case mixed-3000")
        );
    }

    [Test]
    public void Saved_coefficients_give_the_fitted_score_wherever_set_works()
    {
        double after = Run("calibrate --fit a-plus --only 12-15 --save ~/f.json --format json --out ~/")
            .Exits(0)
            .Number("score/after");
        Assert.That(
            Run("validate --only 12-15 --coefficients ~/f.json --no-report --format json").Number("summary/score"),
            Is.EqualTo(after)
        );
        Assert.That(
            Run("compare --only 12-15 --closures mixing-length,mixing-length:~/f.json --no-report --format json")
                .Number("ranking/0/score"),
            Is.EqualTo(after).Within(1e-12)
        );
        Run("baseline ~/b.json --only 15 --coefficients ~/f.json").Exits(0);
        Run("validate --closure nikuradse --coefficients ~/f.json").IsRefused("not of nikuradse");
        Run("calibrate --fit a-plus --save ~/b.json").IsRefused("not a coefficients file");
        File.Delete(In("f.json"));
        Run("check ~/b.json").Exits(0);
        Assert.That(PdfProse(In("calibration-mixing-length.pdf")), Does.Contain("each case left out of its fit"));
    }

    [Test]
    public void The_numerical_commands_write_their_reports()
    {
        Outcome start = Run("transient --re 5000,7000 --until 100 --format json --out ~/").Exits(0);
        Outcome study = Run("grid-study --only 17 --points 101,201 --stretching 0,0.3 --format json --out ~/").Exits(0);
        Assert.That(
            start.Numbers("u").Zip(start.Numbers("exact"), (a, b) => Abs(a - b)).Max(),
            Is.EqualTo(start.Number("maxError")).And.LessThan(1e-3)
        );
        Assert.That(
            (study.At("invalidGrids").GetArrayLength(), study.At("cases/0/grids/2/picardConverged").ValueKind),
            Is.EqualTo((1, JsonValueKind.False))
        );
        Assert.That(
            Run("transient --problem wall-stress --dt 0.1 --until 1 --out ~/").Exits(0).Error,
            Does.Contain("--rannacher")
        );
        Run("verify --out ~/").Exits(0);
        foreach (
            var (name, text) in new[]
            {
                ("transient-start-up", "Re 7000, 41 points"),
                ("transient-wall-stress", "Shear stress"),
                ("grid-study-mixing-length", "failed at 10000"),
                ("verification", "PASS: 11 of 11"),
            }
        )
            Assert.That(PdfProse(In(name + ".pdf")), Does.Contain(text));
    }

    [Test]
    public void Every_help_has_an_example_and_fits_80_columns([ValueSource(nameof(Verbs))] string verb)
    {
        string help = Run($"{verb} --help").Exits(0).Output;
        Assert.That(help[help.IndexOf("Example", StringComparison.Ordinal)..], Does.Contain($"couette {verb}"));
        Assert.That(help.Split('\n').Max(line => line.Length), Is.LessThanOrEqualTo(80));
    }

    [TestCase("", "--help")]
    [TestCase("help", "--help")]
    [TestCase("help data import", "data import --help")]
    [TestCase("check -h", "check --help")]
    [TestCase("solve --bogus --gap -?", "solve --help")]
    public void Help_can_be_asked_for_in_several_ways(string line, string usual) =>
        Assert.That(Run(line).Exits(0).Output, Is.EqualTo(Run(usual).Output).And.Contain("Usage:"));

    [Test]
    public void The_version_is_three_numbers() =>
        Assert.That(Run("--version").Exits(0).Output, Does.Match(@"\A\d+\.\d+\.\d+\n\z"));

    [Test]
    public void A_command_without_a_report_takes_the_report_options_and_does_not_list_them()
    {
        Assert.That(Run("closures --out ~/x --no-report").Exits(0).Output, Is.EqualTo(Run("closures").Output));
        Assert.That(Run("closures --help").Output, Does.Contain("--format").And.Not.Contain("--no-report"));
    }

    [TestCase("validate --suite all --uncertainty --no-report")]
    [TestCase("compare --suite all --closures laminar,abe-kondoh-nagano --no-report")]
    [TestCase("cases --suite all")]
    [TestCase("closures")]
    [TestCase(Flow + " --dpdx -0.001 --closure v2f")]
    [TestCase("grid-study --only 6 --points 101 --no-report")]
    public void Tables_fit_80_columns(string line) =>
        Assert.That(Run(line).Exits(0).Output.Split('\n').MaxBy(each => each.Length), Has.Length.LessThanOrEqualTo(80));

    [Test]
    public void Only_a_terminal_without_NO_COLOR_gets_styles()
    {
        Assert.That(Run("closures", [], isTerminal: true, default).Output, Does.Contain('\e'));
        Assert.That(Run("closures").Output, Does.Not.Contain('\e'));
        Variables["NO_COLOR"] = "1";
        Assert.That(Run("closures", [], isTerminal: true, default).Output, Does.Not.Contain('\e'));
    }

    [Test]
    public void An_interrupt_writes_nothing()
    {
        Outcome outcome = Run("compare --out ~/out", [], isTerminal: false, new CancellationToken(canceled: true));
        Assert.That(
            (outcome.Status, outcome.Output, outcome.Error, Directory.Exists(In("out"))),
            Is.EqualTo((130, "", "Interrupted.\n", false))
        );
    }
}
