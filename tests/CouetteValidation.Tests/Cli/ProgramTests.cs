using System.Globalization;
using System.Security.Cryptography;
using System.Text.Json;

namespace CouetteValidation.Tests.Cli;

/// <summary>Another program as the model. Shell scripts stand in for it, and print exact laminar profiles.</summary>
[Platform("Linux")]
internal sealed class ProgramTests : ToolFixture
{
    private const string Validate = "validate --no-report --format json --cases ~/cases.csv";
    private const string Program = "--program ~/model.sh";
    private const string Record = $"baseline ~/b.json --cases ~/cases.csv --only mixed {Program}";

    // With H = 0.01, Uw = 0.1, G = -0.01 and ν = 1e-5: Uw/2 − G H²/(12 ν).
    private const double LaminarUavg = 0.05 + 0.01 * 1e-4 / 12e-5;

    [SetUp]
    public void WriteInputs()
    {
        Write(
            "cases.csv",
            """
            id,H,Uw,G,nu,Uavg
            mixed,0.01,0.1,-0.01,1e-5,0.058333
            near,0.01,0.1,-0.01005,1e-5,0.06
            far,0.01,0.1,-0.03,1e-5,0.058333
            unknown,0.01,0.1,,1e-5,0.058333
            """
        );
        IEnumerable<double> heights = Enumerable.Range(0, 201).Select(i => 0.01 * i / 200);
        IEnumerable<string> rows = heights.Select(y => Invariant($"{y} {10 * y + 500 * y * (0.01 - y)}\n"));
        Write("table", "y u\n" + string.Concat(rows));
    }

    [Test]
    [Exact]
    public void A_program_is_sent_its_case_and_scored_on_its_table()
    {
        Outcome outcome = RunModel("cat >input; cat table", "--only mixed --set Cmu=0.08").Exits(0);
        Assert.That(
            File.ReadAllText(In("input")),
            Is.EqualTo(
                """{ "id": "mixed", "gap": 0.01, "nu": 1E-05, "wallSpeed": 0.1, "dpdx": -0.01, """
                    + "\"coefficients\": { \"Cmu\": 0.08 } }\n"
            )
        );
        Assert.That(outcome.Number("cases/0/quantities/uavg/computed"), Is.EqualTo(LaminarUavg).Within(0.01).Percent);
        Assert.That(outcome.Number("closure/coefficients/Cmu"), Is.EqualTo(0.08));
    }

    [TestCase("--only unknown", true)]
    [TestCase("--only mixed --drive bulk", false)]
    public void A_flow_rate_is_sent_in_place_of_G(string options, bool warns)
    {
        Outcome outcome = RunModel("cat >input; cat table", options).Exits(0);
        JsonElement input = JsonDocument.Parse(File.ReadAllText(In("input"))).RootElement;
        Assert.That(input.GetProperty("dpdx").ValueKind, Is.EqualTo(JsonValueKind.Null));
        Assert.That(input.GetProperty("bulkVelocity").GetDouble(), Is.EqualTo(0.058333));
        Assert.That(outcome.Output.Contains("gradient-not-sent", StringComparison.Ordinal), Is.EqualTo(warns));
        Assert.That(FailureOf(RunModel("exit 1", options)), Does.Contain("dpdx as null").And.Contain("bulkVelocity"));
    }

    [TestCase("echo Starting; echo iteration 1: residual 1e-9; cat table; echo Done")]
    [TestCase("head -c 3000000 /dev/zero >&2; cat table")]
    [TestCase("exec <&-; cat table")]
    public void Chatter_and_unread_input_change_nothing(string commands) =>
        Assert.That(
            RunModel(commands, "--only mixed").Exits(0).Number("cases/0/quantities/uavg/computed"),
            Is.EqualTo(LaminarUavg).Within(0.01).Percent
        );

    [TestCase("cat table; echo it broke >&2; exit 3", "status 3. Its standard error ends: 'it broke'")]
    [TestCase("true", "printed nothing")]
    [TestCase("cat /dev/zero", "more than 64 MB")]
    [TestCase("echo 1 0.5; echo 2 0.1; cat table", "anything else on standard error")]
    [TestCase("cat table table", "holds 2 curves")]
    [TestCase("sed '50s/ .*/ NaN/' table", "line 50: y or U is empty or not finite")]
    [TestCase("sed '190,$s/ .*/ NaN/' table", "line 190: y or U is empty or not finite")]
    [TestCase("sed '2,$s/ .*/ nan/' table", "may have diverged")]
    [TestCase("head -102 table", "half the gap")]
    [TestCase("sed '1s/.*/y+ u+/' table", "does not fit case mixed")]
    public void A_bad_run_fails_its_case(string commands, string words) =>
        Assert.That(FailureOf(RunModel(commands, "--only mixed")), Does.Contain(words));

    [Test]
    public void An_unknown_column_is_named_by_its_option() =>
        Assert.That(FailureOf(RunModel("cat table", "--only mixed --k 3")), Does.Contain("Unknown --k column"));

    [Test]
    public void A_table_that_stops_short_of_wall_2_is_no_answer()
    {
        string whole = Path.Join(Repository.Root, "docs/examples/profiles/3.xy");
        WriteProgram("model.sh", $"awk '$1 + 0 < 0.062' '{whole}'");
        Outcome outcome = Run($"validate --no-report --format json --only 3 {Program}");
        Assert.That(FailureOf(outcome), Does.Contain("short of wall 2"));
    }

    /// <summary>A file of the same table would be taken for a run at the flow rate of the case that is far.</summary>
    [Test]
    public void A_program_that_ignores_its_input_is_found_out()
    {
        Outcome outcome = RunModel("cat table", "--only mixed,near,far").Exits(1);
        Assert.That(outcome.At("cases/2/failure").GetString(), Does.Contain("momentum-balance"));
        Assert.That(outcome.Error, Does.Contain("In cases mixed and near, the conditions differ"));
    }

    [Test]
    public void One_failure_of_many_cases_is_told_once_and_steers_no_terminal()
    {
        WriteProgram("model.sh", @"printf 'a\033[2Jb\377\n' >&2; exit 1");
        Outcome outcome = Run($"validate --no-report --only 1-5 {Program}").Exits(1);
        Assert.That(outcome.Text, Does.Contain(@"a\u001B[2Jb").And.Contain("The same happened in cases 2-5."));
        Assert.That(outcome.Output + outcome.Error, Has.None.EqualTo('\u001B'));
    }

    [Test]
    public void Cases_run_side_by_side()
    {
        // Each waits until the other has started.
        string model = Model("touch started.$$; until [ $(ls started.* | wc -l) = 2 ]; do sleep 0.01; done; cat table");
        CaseSet cases = CaseSet.Read(In("cases.csv")).Only("mixed,near");
        Assert.That(Validation.Judge(Contender.FromProgram(model), cases, new JobControl { Threads = 2 }).Converged);
    }

    [Test]
    public void A_timeout_fails_the_case() =>
        Assert.That(
            FailureOf(RunModel("cat table; exec sleep 600", "--only mixed --timeout 0.05")),
            Does.Contain("ended after 0.05 s").And.Contain("raise --timeout")
        );

    [Test]
    public void Cancelling_ends_the_program_and_its_children()
    {
        Model("sleep 600 >/dev/null 2>&1 & echo $$ $! >ids; mv ids started; wait");
        using var interrupt = new CancellationTokenSource();
        Task<Outcome> run = Task.Run(() => Run($"{Validate} --only mixed {Program}", [], false, interrupt.Token));
        SpinWait.SpinUntil(() => File.Exists(In("started")) || run.IsCompleted);
        interrupt.Cancel();
        run.Result.Exits(130);
        AssertEnded(In("started"));
    }

    [Test]
    public void A_child_that_holds_the_pipe_is_ended()
    {
        Outcome outcome = RunModel("sleep 600 & echo $! >started; cat table", "--only mixed").Exits(0);
        Assert.That(outcome.Error, Does.Contain("left a process running"));
        AssertEnded(In("started"));
    }

    [Test]
    public void No_shell_runs_the_command()
    {
        string model = Model("printf '[%s]' \"$@\" >arguments; cat table");
        Outcome outcome = Run($"{Validate} --only mixed --program", $"{model} 'a b' $HOME ; touch made").Exits(0);
        Assert.That(File.ReadAllText(In("arguments")), Is.EqualTo("[a b][$HOME][;][touch][made]"));
        Assert.That(outcome.Error, Does.Contain("No shell runs"));
    }

    [TestCase("no-such-program-here", "on the PATH")]
    [TestCase("~/missing", "Check the path")]
    [TestCase("~/table", "not executable")]
    [TestCase("~/orphan.sh", "cannot be started")]
    [TestCase("sh ~/missing.sh", "there is no file")]
    [TestCase("THREADS=1 sh", "start the command with env")]
    public void A_program_that_cannot_run_is_one_refusal(string command, string words)
    {
        WriteProgram("orphan.sh", "");
        Write("orphan.sh", $"#!{In("no-interpreter")}\n");
        Run("validate --no-report --program", command.Replace("~", Folder, StringComparison.Ordinal)).IsRefused(words);
    }

    [Test]
    public void A_comparison_names_its_programs_and_sends_them_every_coefficient()
    {
        string model = Model("cat >>inputs; cat table");
        Outcome outcome = Run(
                "compare --no-report --format json --cases ~/cases.csv --only mixed --closures laminar --set own=2",
                ["--program", $"{model} --a=1", "--program", $"mine={model}"]
            )
            .Exits(0);
        IEnumerable<string> names = outcome.At("ranking").EnumerateArray().Select(each => $"{each.GetProperty("id")}");
        Assert.That(names, Is.EquivalentTo(["laminar", "model (own = 2)", "mine"]));
        Assert.That(File.ReadAllLines(In("inputs")), Has.Length.EqualTo(2).And.All.Contain("\"own\": 2"));
    }

    [Test]
    public void A_sweep_sends_each_value_and_warns_if_none_has_an_effect()
    {
        Model("cat >>inputs; cat table");
        Outcome outcome = Run(
            $"sweep {Program} --gap 0.01 --nu 1e-5 --wall-speed 0.1 --dpdx -0.01 --set b=5 --vary a=1:2:2 --no-report"
        );
        IEnumerable<string> sent = File.ReadLines(In("inputs")).Select(line => line.Split("\"coefficients\": ")[1]);
        Assert.That(sent, Is.EquivalentTo(["""{ "b": 5, "a": 1 } }""", """{ "b": 5, "a": 2 } }"""]));
        Assert.That(outcome.Exits(0).Text, Does.StartWith("model (b = 5) along a").And.Contain("may ignore a."));
    }

    [Test]
    public void A_baseline_never_runs_its_program()
    {
        string model = Model("touch ran; cat table");
        Run(Record).Exits(0);
        File.Delete(In("ran"));
        Run("check ~/b.json").IsRefused("never causes a program to run", $"--program {model}");
        Run("check ~/b.json --update --set a=1").IsRefused("never causes a program to run");
        Run("check ~/b.json --against ~/b.json").Exits(0);
        Run("check ~/b.json --closure laminar --tolerance 0.01").Exits(0);
        Run("history ~/b.json ~/b.json --no-report").Exits(0);
        Run($"cite {Program}").Exits(0);
        Assert.That(() => Baseline.Read(In("b.json")).Setup.ToContender(), Throws.TypeOf<InputException>());
        Assert.That(In("ran"), Does.Not.Exist);
    }

    [Test]
    public void A_check_repeats_the_coefficients_and_says_what_changed()
    {
        string model = Model("cat >input; cat table");
        Run($"{Record} --set a=1 --set b=2").Exits(0);
        Assert.That(Run($"check ~/b.json {Program}").Exits(0).Text, Does.Contain("The set-up is the baseline's."));
        Assert.That(File.ReadAllText(In("input")), Does.Contain("\"a\": 1, \"b\": 2"));

        Model("cat table");
        Outcome outcome = Run("check ~/b.json --format json --set b=3 --set c=4 --update --program", $"{model} -v");
        Assert.That(
            outcome.Exits(0).At("setupChanges").EnumerateArray().Select(change => change.GetString()),
            Is.EqualTo([
                "a file of the program model has changed",
                $"program {model} → {model} -v",
                "b 2 → 3",
                "c default → 4",
            ])
        );
        Assert.That(Run("check ~/b.json --program", $"{model} -v").Text, Does.Contain("The set-up is the baseline's."));
    }

    [Test]
    public void The_library_records_what_the_tool_can_check()
    {
        var options = new ProgramOptions { Coefficients = new Dictionary<string, double> { ["a"] = 1 } };
        var program = Contender.FromProgram(Model("cat table"), options);
        Regression.Record(program, CaseSet.Read(In("cases.csv")).Only("mixed")).Write(In("b.json"));
        Assert.That(Run($"check ~/b.json {Program}").Exits(0).Text, Does.Contain("The set-up is the baseline's."));
    }

    [Test]
    public void Provenance_has_the_files_that_the_command_names()
    {
        string model = Model("cat table");
        CaseSet cases = CaseSet.Read(In("cases.csv")).Only("mixed");
        using var log = new InputLog();
        Validation.Judge(Contender.FromProgram($"/bin/sh {model} --input={In("table")} /dev/zero other"), cases);
        static FileDigest Digest(string path) =>
            new(path, Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(path))));
        Assert.That(log.Files, Is.EqualTo([Digest(model), Digest(In("table"))]));
    }

    private static string FailureOf(Outcome outcome)
    {
        Assert.That(outcome.Exits(1).IsNull("summary/score"));
        return outcome.At("cases/0/failure").GetString();
    }

    /// <summary>A process that has ended may wait for its parent to notice, and then has no command line.</summary>
    private static void AssertEnded(string fileOfIds)
    {
        static bool IsRunning(string id)
        {
            try
            {
                return File.ReadAllText($"/proc/{int.Parse(id, CultureInfo.InvariantCulture)}/cmdline").Length > 0;
            }
            catch (IOException)
            {
                return false;
            }
        }

        string[] ids = File.ReadAllText(fileOfIds).Split(' ');
        Assert.That(() => ids.Any(IsRunning), Is.False.After(20_000, 5));
    }

    private string Model(string commands) => WriteProgram("model.sh", $"cd '{Folder}'\n{commands}");

    private Outcome RunModel(string commands, string options)
    {
        Model(commands);
        return Run($"{Validate} {Program} {options}");
    }
}
