using System.Runtime.Versioning;
using CouetteValidation.Reports;

namespace CouetteValidation.Tests.Cli;

/// <summary>Nothing that a user has stored is lost to an output.</summary>
[Platform(Exclude = "Win")]
[UnsupportedOSPlatform("windows")]
internal sealed class StoredFileTests : ToolFixture
{
    private const string Cases = "id,H,Uw,G,nu,Uavg\na,1,1,0,1e-4,0.5\n";
    private const string Fit = "calibrate --fit a-plus --only 13,15 --no-report --save";
    private const string Export = "export openfoam ~/runs --model kOmegaSST --only 1";
    private const string Solve = "solve --re-tau 180 --closure laminar --report --out ~/ --name r";
    private const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    /// <summary>Each command line, and the file that it writes.</summary>
    private static readonly string[][] Writers =
    [
        ["baseline ~/x.json --only 1 --force", "x.json"],
        ["check ~/b.json --junit ~/x.xml", "x.xml"],
        [$"{Fit} ~/x.json", "x.json"],
        [Solve, "r.json"],
        [Solve, "r.csv"],
        [Solve, "r.pdf"],
        ["solve --re-tau 180 --closure laminar --report --out ~/", "flow-laminar.json"],
        ["check ~/b.json --report --out ~/", "check-b.html"],
    ];

    [SetUp]
    public void RecordBaseline() => Run("baseline ~/b.json --only 1").Exits(0);

    [TestCaseSource(nameof(Writers))]
    public void An_output_replaces_its_own_kind_and_keeps_its_mode_but_no_other_file(string line, string file)
    {
        Run(line).Exits(0);
        File.SetUnixFileMode(In(file), Private);
        Run(line).Exits(0);
        Assert.That(File.GetUnixFileMode(In(file)), Is.EqualTo(Private));

        File.SetUnixFileMode(In(file), UnixFileMode.UserRead);
        Run(line).IsRefused(file, "read-only");

        File.Delete(In(file));
        string other = line.StartsWith("baseline", StringComparison.Ordinal) ? "coefficients-v1" : "baseline-v1";
        string precious = File.ReadAllText(Repository.Fixture($"stored/{other}.json"));
        File.CreateSymbolicLink(In(file), Write("elsewhere/precious", precious));
        Run(line).IsRefused("is not");
        Assert.That(File.ReadAllText(In("elsewhere/precious")), Is.EqualTo(precious));
        Assert.That(Directory.GetFileSystemEntries(Folder, ".couette*", SearchOption.AllDirectories), Is.Empty);
    }

    [Test]
    public void The_librarys_writers_replace_no_other_kind()
    {
        var baseline = Baseline.Read(In("b.json"));
        var model = TurbulenceModel.BuiltIn("mixing-length");
        RegressionResult result = Regression.Check(baseline, Contender.Of(model), baseline.Setup.ToCases());
        Report report = CheckReport.Of(result);
        Action<string>[] writers =
        [
            baseline.Write,
            path => CoefficientFile.Write(path, model, "nothing"),
            path => CheckReport.WriteJUnit(result, path),
            path => report.WritePdf(path),
            path => report.WriteHtml(path),
            path => report.Save(ReportFiles.After(Folder, Path.GetFileNameWithoutExtension(path))),
        ];
        foreach (Action<string> write in writers)
        {
            Assert.That(
                () => write(Write("mine.csv", Cases)),
                Throws.TypeOf<InputException>().With.Message.Contains("is not")
            );
            Assert.That(File.ReadAllText(In("mine.csv")), Is.EqualTo(Cases));
        }
    }

    /// <summary>A report's CSV is known by its first columns, so every job must be here.</summary>
    [Test]
    public void Any_report_replaces_any_other()
    {
        string[] jobs =
        [
            "validate --only 1",
            "compare --closures laminar --only 1",
            $"assess {Path.Join(Repository.Root, "docs/examples/channel.csv")} --nu 1e-6 --bulk-velocity 0.4",
            "check ~/b.json --report",
            "calibrate --fit a-plus --only 13,15",
            "solve --re-tau 180 --report",
            "solve --re-tau 180 --max-iterations 1 --report",
            "transient --re 10 --until 1",
            "verify",
            "grid-study --only 1 --points 41 --stretching 0.1 --accuracy 0.1",
        ];
        foreach (string job in jobs.Append(jobs[0]))
            Assert.That(Run($"{job} --out ~/ --name r").Error, Does.Contain("Wrote"), job);
    }

    [TestCase("")]
    [TestCase("{\n  \"schemaVersion\": 2,\n  \"kind\": \"couette-baseline\",\n<<<<<<< HEAD\n")]
    public void An_empty_file_or_a_damaged_baseline_can_be_made_again(string text)
    {
        Run("baseline --only 1 --force", Write("x.json", text)).Exits(0);
        Run("check ~/x.json").Exits(0);
    }

    [Test]
    public void An_input_of_the_outputs_own_kind_is_kept()
    {
        Run("validate --only 1 --out ~/ --name r").Exits(0);
        Run("baseline ~/r-baseline.json --results ~/r.csv").Exits(0);
        File.Copy(Repository.Fixture("stored/coefficients-v1.json"), In("fitted.json"));
        File.CreateSymbolicLink(In("link.json"), "fitted.json");

        Run("compare --closures laminar --only 1 --results mine=~/r.csv --out ~/ --name r").IsRefused("this run reads");
        Run($"{Fit} ~/link.json --coefficients ~/fitted.json").IsRefused("this run reads");
        Run("check ~/r-baseline.json --report --out ~/ --name r").IsRefused("this run reads");
    }

    [Test]
    public void A_link_is_followed_from_where_it_really_lies_and_a_loop_is_refused()
    {
        Directory.CreateDirectory(In("deep/real"));
        Directory.CreateSymbolicLink(In("short"), "deep/real");
        File.CreateSymbolicLink(In("deep/real/j.xml"), "../j.xml");
        Run("check ~/b.json --junit ~/short/j.xml").Exits(0);
        Assert.That(In("deep/j.xml"), Does.Exist);

        File.CreateSymbolicLink(In("loop"), "loop");
        Run("check ~/b.json --junit ~/loop").IsRefused("loop");
    }

    [Test]
    public void An_update_keeps_the_mode_and_refuses_a_read_only_baseline()
    {
        File.SetUnixFileMode(In("b.json"), Private);
        Run("check ~/b.json --set a-plus=27 --update").Exits(0);
        Assert.That(File.GetUnixFileMode(In("b.json")), Is.EqualTo(Private));

        File.SetUnixFileMode(In("b.json"), UnixFileMode.UserRead);
        Run("check ~/b.json --set a-plus=28 --update").IsRefused("read-only");
        Run("check ~/b.json --set a-plus=27").Exits(0);
    }

    /// <summary>The first run waits for its case file, a named pipe, until the second has ended.</summary>
    [TestCase("baseline ~/x.json", "baseline ~/x.json --only 2", "x.json")]
    [TestCase("baseline ~/b.json --force", "baseline ~/b.json --only 2 --force", "b.json")]
    [TestCase("check ~/b.json --update", "check ~/b.json --set a-plus=27 --update", "b.json")]
    [TestCase($"{Fit} ~/x.json", $"{Fit} ~/x.json", "x.json")]
    public void Of_two_runs_at_once_the_later_to_finish_is_refused(string slow, string quick, string file)
    {
        Script.Run(Write("pipe.sh", $"mkfifo '{In("pipe")}'")).Exits(0);
        Task<Outcome> first = Task.Factory.StartNew(
            () => Run($"{slow} --cases ~/pipe"),
            TaskCreationOptions.LongRunning
        );
        string stored;
        using (
            var pipe = new StreamWriter(
                new FileStream(In("pipe"), FileMode.Open, FileAccess.Write, FileShare.ReadWrite)
            )
        )
        {
            Run(quick).Exits(0);
            stored = File.ReadAllText(In(file));
            pipe.Write(Run("cases --format csv").Output);
        }

        Assert.That(first.Result.Exits(2).Error, Does.Contain("changed by another run"));
        Assert.That(File.ReadAllText(In(file)), Is.EqualTo(stored));
    }

    [Test]
    public void Of_writers_that_start_together_just_one_succeeds()
    {
        const int Runs = 6;
        var baseline = Baseline.Read(In("b.json"));
        using var together = new Barrier(Runs);
        bool Succeeds(string path)
        {
            using var guard = new WriteGuard(path);
            together.SignalAndWait();
            try
            {
                baseline.Write(path);
                // A run's own writing is no change.
                baseline.Write(path);
                return true;
            }
            catch (InputException refusal) when (refusal.Message.Contains("another run", StringComparison.Ordinal))
            {
                return false;
            }
        }

        for (int round = 0; round < 5; round++)
        {
            string path = In($"{round}.json");
            Task<bool> Start(int _) => Task.Factory.StartNew(() => Succeeds(path), TaskCreationOptions.LongRunning);
            Task<bool>[] writers = [.. Enumerable.Range(0, Runs).Select(Start)];
            Assert.That(writers.Count(writer => writer.Result), Is.EqualTo(1));
        }
    }

    [Test]
    public void An_export_is_refused_if_another_has_come_first()
    {
        var control = new JobControl { Progress = _ => Run(Export).Exits(0) };
        var options = new OpenFoamOptions { Model = "kOmega" };
        Assert.That(
            () => OpenFoamExport.Write(In("runs"), [Repository.Case("1")], options, control),
            Throws.TypeOf<InputException>().With.Message.Contains("not empty")
        );
        Assert.That(File.ReadAllText(In("runs/case-1/constant/turbulenceProperties")), Does.Contain("kOmegaSST"));
    }

    [Test]
    public void A_forced_export_replaces_nothing_but_an_export(
        [Values("Allrun", "case-1", "case-1/thesis.tex")] string file
    )
    {
        Write($"runs/{file}", "mine");
        Run($"{Export} --force").IsRefused("not part of an export");
        Assert.That(
            Directory.GetFiles(In("runs"), "*", SearchOption.AllDirectories).Select(File.ReadAllText),
            Is.EqualTo(new[] { "mine" })
        );
    }

    [Test]
    public void A_forced_export_keeps_its_inputs_and_the_modes()
    {
        Run(Export).Exits(0);
        File.CreateSymbolicLink(
            In("cases.csv"),
            Write("runs/case-1/cases.csv", Cases.Replace("a,1", "1,1", StringComparison.Ordinal))
        );
        Run($"{Export} --force --cases ~/cases.csv").IsRefused("would replace");
        Run($"{Export} --force --library", Write("runs/case-1/libMine.so", "code")).IsRefused("would replace");

        File.SetUnixFileMode(In("runs/Allrun"), Private);
        Run($"{Export} --force").Exits(0);
        Assert.That(File.GetUnixFileMode(In("runs/Allrun")), Is.EqualTo(Private));
        File.SetUnixFileMode(In("runs/Allrun"), UnixFileMode.UserRead);
        Run($"{Export} --force").IsRefused("read-only");
    }

    [Test]
    public void A_later_run_clears_what_a_killed_one_left()
    {
        Write(".couette.lock", "");
        Write(".couette-b.json-abcdefgh.ijk.tmp", "of this output");
        File.SetLastWriteTimeUtc(Write(".couette-abcdefgh.ijk.tmp", "old"), DateTime.UtcNow.AddHours(-1));
        string young = Write(".couette-other.json-abcdefgh.ijk.tmp", "may be in use");
        Run("check ~/b.json --update").Exits(0);
        Assert.That(Directory.GetFiles(Folder, ".*"), Is.EqualTo(new[] { young }));

        Write("runs/.couette-Allrun-abcdefgh.ijk.tmp/new/Allrun", "half an export");
        Run(Export).Exits(0);
        Assert.That(Directory.GetFileSystemEntries(In("runs"), ".*"), Is.Empty);
    }
}
