using System.CommandLine;
using System.Globalization;
using CouetteValidation.Cli;
using CouetteValidation.Cli.Arguments;
using CouetteValidation.Reports;

namespace CouetteValidation.Tests.Reports;

/// <summary>
/// These pin the wording and the layout. That the numbers are right is shown elsewhere, against independent answers.
/// They work in their folder, and so alone, because the length of a full path would move the ends of lines.
/// </summary>
[NonParallelizable]
[Category(Recorded.Category)]
internal sealed class SnapshotTests : ToolFixture
{
    private const string Results = "results";
    private const string Validate = "validate --closure spalart-allmaras --only 3";
    private const string Compare = "compare --closures laminar,spalart-allmaras,sst-2003 --only 1,3,13";
    private const string Assess = "assess channel.csv --nu 1e-6 --bulk-velocity 0.4 --closure kOmegaSST";
    private const string Check =
        "baseline b.json --closure spalart-allmaras --only 3,13 && check b.json --set kappa=0.4";
    private const string Limits = "--limit score=5 --limit uavg=1 --limit energy=10";
    private const string TwoBaselines =
        "baseline a.json --closure spalart-allmaras --only 3"
        + " && baseline b.json --closure spalart-allmaras --only 3 --set kappa=0.4";
    private const string Calibrate = "calibrate --closure spalart-allmaras --fit kappa --only 1,3,13,15";
    private const string Solve = "solve --case 3 --closure spalart-allmaras";
    private const string Budget = "budget --case 3 --closure spalart-allmaras";
    private const string APriori = "a-priori --case channel-180 --profiles . --closure earsm-hellsten";
    private const string Transient = "transient --problem start-up --re 10 --points 11 --until 1";
    private const string GridStudy =
        "grid-study --closure sst-2003 --only 3 --points 101 --stretching 0.1 --method newton";

    // Symmetric flows are avoided where round-off would decide the order of equal values.
    private static readonly Sample[] Samples =
    [
        new("help", "--help"),
        new("help-validate", "validate --help"),
        new("validate", "validate --only 1,7,13 --uncertainty --no-report"),
        new("validate-benchmark", "validate --closure v2f --only channel-395 --no-report"),
        new("validate-refused", "validate --points 1001 --stretching 0.1"),
        new("validate-markdown", $"{Validate} --set kappa=0.4 --no-report --format markdown"),
        new("validate-json", $"{Validate} --no-report --format json"),
        new("validate-csv", $"{Validate} --no-report --format csv"),
        new("validate-pdf", "validate --closure spalart-allmaras --only 7,13", "*.pdf"),
        new("validate-html", Validate, "*.html"),
        new("validate-latex", $"{Validate} --no-report --format latex"),
        new("validate-limits", $"{Validate} {Limits} --no-report"),
        new("validate-junit", $"{Validate} {Limits} --no-report --junit validate.xml", "validate.xml"),
        new("validate-plan-pdf", $"{Validate} --plan plan.json", "*.pdf"),
        new("plan", "plan new.json"),
        new("plan-file", "plan new.json", "new.json"),
        new("cite", "cite --closure spalart-allmaras --only 3"),
        new("validate-heat", "validate --suite heat --closure bsl --heat-closure kays --limit nusselt=9 --no-report"),
        new("validate-heat-pdf", "validate --suite variable-properties --only liquid-like", "*.pdf"),
        new("validate-prandtl", $"{Validate} --prandtl 5 --no-report"),
        new("validate-pipe", "validate --suite pipe --closure chien --no-report"),
        new("validate-rotation-pdf", "validate --only rotation-0,rotation-0.1 --closure nikuradse", "*.pdf"),
        new("compare-rotation", "compare --suite rotation --closures nikuradse,spalart-allmaras-rc --no-report"),
        new("compare-heat", "compare --suite heat --closures nikuradse,bsl,chien,stress-omega --no-report"),
        new("compare-heat-pdf", "compare --suite heat --only flux-150-pr0.71 --closures nikuradse", "*.pdf"),
        new("compare", $"{Compare} --no-report"),
        new("compare-pdf", Compare, "*.pdf"),
        new("compare-html", Compare, "*.html"),
        new("scorecard", "scorecard --closures nikuradse,k-epsilon-wall-functions --no-report"),
        new("scorecard-pdf", "scorecard --closures mixing-length,nikuradse --heat-closure kays", "*.pdf"),
        new("assess", $"{Assess} --no-report"),
        new("assess-pipe", "assess pipe.csv --geometry pipe --re-tau 550 --closure nikuradse --no-report"),
        new("assess-pdf", Assess, "*.pdf"),
        new("assess-html", Assess, "*.html"),
        new("baseline", "baseline b.json --closure sst-2003 --only 3"),
        new("check", Check),
        new("check-heat", "baseline b.json --only flux-180-pr0.71 && check b.json --set prandtl-t=0.9"),
        new("check-markdown", $"{Check} --format markdown"),
        new("check-junit", $"{Check} --junit check.xml", "check.xml"),
        new("check-pdf", $"{Check} --report", "*.pdf"),
        new("check-html", $"{Check} --report", "*.html"),
        new("check-against", $"{TwoBaselines} && check a.json --against b.json --fail-on score"),
        new("history", $"{TwoBaselines} && history a.json b.json --no-report"),
        new("history-pdf", $"{TwoBaselines} && history a.json b.json", "*.pdf"),
        new("export-openfoam", "export openfoam runs --model kOmegaSST --only 3"),
        new("budget", $"{Budget} --no-report"),
        new("budget-pdf", Budget, "*.pdf"),
        new("budget-html", Budget, "*.html"),
        new("a-priori", $"{APriori} --no-report"),
        new("a-priori-pdf", APriori, "*.pdf"),
        new("a-priori-html", APriori, "*.html"),
        new("calibrate", $"{Calibrate} --no-report"),
        new("calibrate-heat-pdf", "calibrate --only flux-180-pr0.71,flux-395-pr5 --fit prandtl-t", "*.pdf"),
        new("calibrate-pdf", Calibrate, "*.pdf"),
        new("solve", Solve),
        new("solve-history", "solve --case 3 --closure chien --max-iterations 4 --history"),
        new("solve-history-pdf", "solve --case 3 --closure chien --max-iterations 4 --history --report", "*.pdf"),
        new("solve-pdf", $"{Solve} --report", "*.pdf"),
        new("solve-heat-pdf", "solve --case flux-180-pr0.71 --closure spalart-allmaras --report", "*.pdf"),
        new("solve-pipe", "solve --geometry pipe --re-tau 400 --closure k-epsilon-wall-functions"),
        new("solve-rotation-pdf", "solve --case rotation-0.1 --closure spalart-allmaras-rc --report", "*.pdf"),
        new("sweep-pipe", "sweep --geometry pipe --vary re-bulk=5000:50000:2 --no-report"),
        new("sweep-rotation-pdf", "sweep --re-tau 194 --vary rotation=0:0.6:3", "*.pdf"),
        new("sweep-heat", "sweep --case 3 --closure spalart-allmaras --vary prandtl=0.1:10:3:log --no-report"),
        new("sweep", "sweep --case 3 --vary wall-speed=6:16:6 --set a-plus=26 --no-report"),
        new("sweep-pdf", "sweep --closure spalart-allmaras --vary re-tau=180:2000:3:log", "*.pdf"),
        new("sensitivity", "sensitivity --closure spalart-allmaras --only 3,13 --no-report"),
        new("sensitivity-pdf", "sensitivity --closure k-omega-1988 --only 13", "*.pdf"),
        new("transient", $"{Transient} --no-report"),
        new("transient-pdf", Transient, "*.pdf"),
        new("verify", "verify --no-report"),
        new("verify-pdf", "verify", "*.pdf"),
        new("grid-study", $"{GridStudy} --no-report"),
        new("grid-study-pdf", GridStudy, "*.pdf"),
        new("gci", "gci --sizes 1,1.5,2 --values 6.063,5.972,5.863"),
        new("cases", "cases --only 1,16-18"),
        new("cases-csv", "cases --only 1,16-18 --format csv"),
        new("check-rotation", "baseline b.json --only rotation-0.1 && check b.json --set a-plus=27"),
        new("cases-audit", "cases --only 1,16-18 --audit"),
        new("closures-heat", "closures --heat"),
        new("closures", "closures --closure spalart-allmaras"),
        new("inspect", "inspect 3.xy"),
        new("completion", "completion bash"),
        new("cases-ducts", "cases --only pipe-5200,rotation-0.1"),
        new("cases-heat", "cases --only flux-395-pr5,difference-150-pr0.71,gas-like"),
        new("data-status", "data status"),
        // To succeed, these two need the published files. ProfileStoreTests reads what they print then.
        new("data-fetch", "data fetch --help"),
        new("data-import", "data import ."),
    ];

    private static readonly string[] Inputs =
    [
        "docs/examples/channel.csv",
        "docs/examples/profiles/3.xy",
        "docs/examples/plan.json",
        "tests/CouetteValidation.Tests/Fixtures/formats/pipe.csv",
        "tests/CouetteValidation.Tests/Fixtures/statistics/channel-180.csv",
    ];

    [TearDown]
    public void LeaveFolder() => Environment.CurrentDirectory = TestContext.CurrentContext.TestDirectory;

    [Test]
    public Task The_output([ValueSource(nameof(Samples))] Sample sample)
    {
        foreach (string input in Inputs)
            File.Copy(Path.Join(Repository.Root, input), In(Path.GetFileName(input)));
        Environment.CurrentDirectory = Folder;
        Variables["COUETTE_DATA"] = "data";
        foreach (string line in sample.Lines[..^1])
            Run(line).Exits(0);

        Outcome outcome = Run(sample.Lines[^1]);
        string shown = outcome.Output + outcome.Error;
        if (sample.File is not null)
        {
            string[] files = Directory.GetFiles(Folder, sample.File, SearchOption.AllDirectories);
            Assert.That(files, Has.Length.EqualTo(1), outcome.Error);
            shown = SnapshotText.OfFile(files[0]);
        }

        string text = Invariant($"$ couette {sample.Lines[^1]}  # exit status {outcome.Status}\n{shown}");
        return Snapshot.Match(SnapshotText.Scrubbed(text, Folder), sample.Name);
    }

    [Test]
    public Task The_18_results() => Snapshot.Match(ResultsOf(TurbulenceModel.BuiltIn("mixing-length")), Results);

    [Test]
    public async Task A_small_change_of_the_damping_would_fail_that_snapshot()
    {
        var model = TurbulenceModel.BuiltIn("mixing-length");
        await Snapshot.Difference(ResultsOf(model.With("a-plus", 26)), Results, Folder, accepts: true);
        string changed = ResultsOf(model.With("a-plus", 26.5));
        Assert.That(await Snapshot.Difference(changed, Results, Folder, accepts: false), Does.Contain("18 removed"));
    }

    [Test]
    public void Every_command_report_and_format_has_a_snapshot()
    {
        List<string> missing = [];
        CommandGroup tool = App.NewTool();
        foreach (string name in tool.CommandNames())
        {
            IList<Option> options = tool.Choose(name.Split(' ')).Options;
            bool Takes(string option) => options.Any(each => each.Name == option);
            bool Shows(string ending) => Samples.Any(sample => sample.Runs(name) && sample.Ending == ending);

            if (!Shows(""))
                missing.Add(name);
            if (Takes("--figures") && !Shows(".pdf"))
                missing.Add($"the PDF of {name}");
            if (Takes("--junit") && !Shows(".xml"))
                missing.Add($"the JUnit file of {name}");
        }

        IEnumerable<string> formats = Enum.GetValues<ReportFormat>()
            .Where(format => format != ReportFormat.Table)
            .Select(format => $"--format {format}".ToLowerInvariant());
        missing.AddRange(formats.Where(format => !Samples.Any(sample => sample.Lines[^1].Contains(format))));
        Assert.That(missing, Is.Empty, "Add a line to SnapshotTests.Samples for each, and run: bash .ci/accept");
    }

    [Test]
    public void Every_snapshot_has_a_test()
    {
        IEnumerable<string> names = Samples.Select(sample => sample.Name).Append(Results);
        Assert.That(names, Is.Unique);
        IEnumerable<string> stored = Directory
            .GetFiles(Snapshot.Folder, "*" + Snapshot.Ending)
            .Select(Path.GetFileName);
        Assert.That(stored.Except(names.Select(name => name + Snapshot.Ending)), Is.Empty, "Delete these snapshots.");
    }

    private static string ResultsOf(TurbulenceModel model) =>
        string.Join('\n', Validation.Run(model, ReferenceCases.Experiments).Cases.Select(LineOf));

    private static string LineOf(CaseResult c)
    {
        Quantities v = c.Prediction.Values;
        string Column(double? value, string format) => value?.ToString(format, CultureInfo.InvariantCulture).PadLeft(8);
        return $"{c.Case.Id.PadLeft(2)}  Umax {Column(v.Umax, "F4")}  Uavg {Column(v.Uavg, "F4")}  "
            + Invariant($"Utau1 {v.Utau1:F5}  Utau2 {v.Utau2:F5}  ratio {Column(c.Prediction.StressRatio, "F5")}");
    }

    /// <param name="Name">Of its file in Snapshots.</param>
    /// <param name="Commands">Joined by two ampersands. All but the last only prepare for it.</param>
    /// <param name="File">The pattern of a file that the last writes, to record in place of what it prints.</param>
    internal sealed record Sample(string Name, string Commands, string File = null)
    {
        public string[] Lines => Commands.Split(" && ");

        public string Ending => Path.GetExtension(File ?? "");

        public bool Runs(string command) => $"{Lines[^1]} ".StartsWith($"{command} ", StringComparison.Ordinal);

        public override string ToString() => Name;
    }
}
