using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using CouetteValidation.Cli;

namespace CouetteValidation.Tests.Cli;

/// <summary>
/// Every option of every command must change an output, be refused, or be warned of by name. The commands and their
/// options are the parser's own, so a new one fails here until it has a context and a sample.
/// </summary>
internal sealed class IdleOptionTests : ToolFixture
{
    private const string Flow = "solve --gap 1 --nu 1e-4 --wall-speed 1 --dpdx -0.001";
    private const string Walls = "--closure k-epsilon-wall-functions";
    private const string Table = "--results ~/results.csv";
    private const string Profile = "--results ~/profiles --only 3";
    private const string Program = "--program ~/model.sh --only 3";
    private const string OfProgram =
        "--closure --set --coefficients --results --timeout --points --cells --drive --k --y";
    private const string Pair = "compare --closures mixing-length,nikuradse";
    private const string Fit = "calibrate --fit a-plus --only 3,13 --points 41 --stretching 0.3";
    private const string Budget = "budget --closure spalart-allmaras";
    private const string APriori = "a-priori --case channel-180 --profiles ~/statistics";
    private const string Study = "grid-study --only 3 --points 41 --stretching 0.3 --accuracy 0.05 --method newton";
    private const string Assess = "assess ~/channel.csv --nu 1e-6 --bulk-velocity 0.4";

    // A report is slow to write, and adds a use to these options alone.
    private const string OfReport = "--out --name --no-report --report --profiles";

    /// <summary>A value that is not the default, and not that of any context.</summary>
    private static readonly string[] Samples =
    [
        "--closure laminar",
        "--closures laminar,nikuradse",
        "--set kappa=0.38",
        "--coefficients ~/fitted.json",
        "--all",
        "--prandtl 0.7",
        "--thermal source",
        "--density-exponent -1",
        "--viscosity-exponent 0.7",
        "--conductivity-exponent 0.7",
        "--heat-source 3",
        "--temperature-ratio 2",
        "--heat-closure kays",
        "--scaling conventional",
        "--heat",
        "--suite dns",
        "--cases ~/cases.csv",
        "--only 1",
        "--case 1",
        "--results ~/other.csv",
        "--program ~/other.sh",
        "--profiles ~/measured",
        "--points 61",
        "--stretching 0.2",
        "--cells 12",
        "--extrapolate",
        "--drive bulk",
        "--method picard",
        "--max-iterations 1",
        "--history",
        "--uncertainty",
        "--limit score=1",
        "--plan ~/plan.json",
        "--rank-by energy",
        "--format markdown",
        "--out ~/out/other",
        "--name other",
        "--figures svg --out ~/out/figures",
        "--curves ~/out/curves.csv",
        "--no-report",
        "--report --out ~/out/asked",
        "--y 2",
        "--u 1",
        "--series 2",
        "--y-unit mm",
        "--u-unit cm/s",
        "--origin centre",
        "--from-profile",
        "--k 2",
        "--temperature 2",
        "--uu 2",
        "--vv 2",
        "--ww 2",
        "--uv 2",
        "--epsilon 2",
        "--stresses rms",
        "--statistics-unit wall",
        "--gap 0.7",
        "--nu 1.3e-6",
        "--wall-speed 0.3",
        "--dpdx -0.002",
        "--bulk-velocity 0.35",
        "--wall-stress 0.0003",
        "--stress-wall 2",
        "--re-tau 300",
        "--re-bulk 9000",
        "--geometry pipe",
        "--rotation 0.1",
        "--y-file ~/profiles/3.xy",
        "--k-file ~/profiles/3.xy",
        "--statistics-file ~/profiles/3.xy",
        "--force",
        "--tolerance k=0.1",
        "--fail-on worse",
        "--margin 5",
        "--against ~/newer.json",
        "--update",
        "--junit ~/out/junit.xml",
        "--fit kappa",
        "--range a-plus=20,21",
        "--prior a-plus=20,0.1",
        "--use friction",
        "--posterior --max-steps 100",
        "--seed 2",
        "--max-steps 200",
        "--save ~/out/saved.json",
        "--model kOmega",
        "--like kOmega",
        "--library libMine.so",
        "--vary kappa=0.35:0.45:2",
        "--problem decaying-mode",
        "--re 20",
        "--dt 0.05",
        "--until 3",
        "--times 1",
        "--rannacher",
        "--linear-solver gauss",
        "--accuracy 0.02",
        "--sizes 1,2,4",
        "--values 6,5.9,5.7",
        "--audit",
        "--template",
        "--url {mirror}other/",
        "--timeout 0.02",
    ];

    private static readonly Context[] Contexts =
    [
        new("validate --only 3 --no-report --format json"),
        new("validate --only 3 --no-report --format json --prandtl 1", "--thermal --heat-closure --scaling"),
        new($"validate --only 3 --no-report {Walls}"),
        new("validate --no-report --format json --cases ~/profiled.csv"),
        new("validate --only 3 --no-report --format json --profiles ~/profiles"),
        new($"validate --no-report {Table}"),
        new($"validate --no-report {Profile}"),
        new("validate --no-report --results ~/run --only 3"),
        new($"validate --no-report {Program}", OfProgram) { Alike = "--timeout" },
        new($"compare --closures none {Program} --no-report", OfProgram) { Alike = "--timeout" },
        new("validate --only 3 --out ~/out", OfReport),
        new($"{Pair} --only 3 --no-report") { Alike = "--method" },
        new($"{Pair} --suite heat --only flux-150-pr0.71 --no-report", "--heat-closure --scaling"),
        new($"compare --closures none {Walls} --only 3 --no-report"),
        new($"compare --closures none {Table} --no-report"),
        new($"compare --closures none {Profile} --no-report"),
        new($"{Pair} --only 3 --no-report --format csv", "--uncertainty"),
        new($"{Pair} --only 3 --no-report --curves ~/out/pair.csv", "--profiles"),
        new($"{Pair} --only 3 --out ~/out", OfReport),
        new("scorecard --closures k-epsilon-wall-functions --no-report --format json"),
        new("scorecard --closures k-epsilon-wall-functions --out ~/out", "--no-report"),
        new($"{Assess} --no-report", "--closure --cells --set --coefficients"),
        new($"{Assess} --no-report --closure mixing-length"),
        new("assess ~/coarse-run --no-report"),
        new($"{Assess} --out ~/out", "--out --name --no-report"),
        new("baseline ~/out/new.json --only 3") { Alike = "--force" },
        new($"baseline ~/out/new.json {Table}") { Alike = "--force" },
        new("baseline ~/out/solved.json --only 13", "--force", Status: 2),
        new("check ~/out/solved.json --format json"),
        new("check ~/out/solved.json --format csv", "--uncertainty"),
        new("check ~/out/table.json --format json"),
        new("check ~/out/solved.json --report --out ~/out --set a-plus=27", OfReport, Status: 1),
        new("check ~/out/solved.json --against ~/start/solved.json --format json"),
        new("history ~/out/solved.json ~/out/table.json --no-report"),
        new("history ~/out/solved.json ~/out/table.json --out ~/out", "--name --no-report"),
        new("export openfoam ~/out/runs --model kOmegaSST --only 3") { Alike = "--force" },
        new("export openfoam ~/out --model kOmegaSST --only 3", "--force", Status: 2),
        new($"{Budget} --re-tau 180 --no-report"),
        new($"{Budget} --case 3 --no-report", "--profiles --drive"),
        new($"{Budget} --re-tau 180 --out ~/out", "--name --no-report"),
        new($"{APriori} --no-report"),
        new($"{APriori} --out ~/out", "--name --no-report"),
        new($"{Fit} --no-report"),
        new($"{Fit} --no-report --use velocity", "--profiles"),
        new($"{Fit} --out ~/out", "--name --no-report"),
        new(Flow),
        new($"{Flow} {Walls}"),
        new($"{Flow} --closure laminar") { Alike = "--closure" },
        new("solve --re-tau 180"),
        new("solve --case 3"),
        new("solve --re-tau 180 --geometry pipe", "--gap --wall-speed --rotation --prandtl --points --method --cells"),
        new("sweep --vary re-bulk=5000:9000:2 --no-report --format csv", "--geometry --rotation"),
        new("solve --re-tau 180 --prandtl 1 --thermal source", "--heat-source --heat-closure --scaling"),
        new("sweep --vary prandtl=1:2:2 --re-tau 180 --no-report", "--prandtl --thermal --heat-closure --scaling"),
        new("solve --case 3 --curves ~/out/flow.csv", "--profiles"),
        new($"{Flow} --report --out ~/out", OfReport),
        new("sweep --vary a-plus=24:28:2 --gap 1 --nu 1e-4 --wall-speed 1 --dpdx -1e-4 --no-report --format json"),
        new("sweep --vary re-tau=180:400:2 --out ~/out", "--no-report"),
        new("sweep --vary re-tau=180:400:2 --no-report", "--gap --wall-speed --bulk-velocity --stress-wall --case"),
        new("sensitivity --only 15 --no-report --format json"),
        new("sensitivity --only 15 --out ~/out", "--no-report"),
        new("transient --re 10 --until 2 --no-report"),
        new("transient --problem wall-stress --until 2 --no-report"),
        new("transient --re 10 --until 2 --out ~/out", OfReport),
        new("verify --no-report", "--out --name --figures"),
        new("verify --out ~/out", "--no-report --format"),
        new($"{Study} --no-report"),
        new($"{Study} --no-report --format csv", "--accuracy"),
        new($"{Study} --no-report --curves ~/out/grids.csv", "--profiles"),
        new($"{Study} --out ~/out", "--out --name --no-report"),
        new("gci --sizes 1,1.5,2 --values 6.063,5.972,5.863"),
        new("cases --only 3"),
        new("cases --only 3 --audit") { Alike = "--cases" },
        new("cases --template"),
        new("cite --only 3 --closure chien") { Alike = "--profiles" },
        new("closures"),
        new("closures --closure mixing-length"),
        new("inspect ~/channel.csv"),
        new("inspect ~/profiles/3.xy"),
        new("data fetch --url {mirror} --timeout 0.01", Status: 2),
        new("data import ~/profiles", Status: 2),
        new("data status"),
        new("plan ~/out/plan.json"),
        new("completion bash"),
    ];

    private TcpListener silentMirror;

    [SetUp]
    public void WriteInputs()
    {
        silentMirror = new TcpListener(IPAddress.Loopback, 0);
        silentMirror.Start();
        string examples = Path.Join(Repository.Root, "docs/examples");
        foreach (string name in new[] { "results.csv", "channel.csv", "profiles/3.xy", "plan.json" })
            Write(name, File.ReadAllText(Path.Join(examples, name)));
        Write("measured/3.xy", "0 0\n0.004 6\n0.016 7.5\n0.033 8.4\n0.05 9.3\n0.062 10.4\n0.066 12.84\n");
        WriteProgram("model.sh", $"cat '{In("profiles/3.xy")}'");
        WriteProgram("other.sh", "exit 1");
        Write("other.csv", "id,uavg,utau1\n3,8.1,0.37\n");
        Write("cases.csv", "id,H,Uw,G,nu,Uavg\n3,1,1,-1e-3,1e-4,0.6\n13,1,1,-2e-3,1e-4,0.7\n");
        Write("profiled.csv", "id,H,Uw,G,nu,Uavg,profile\n3,0.066,12.84,-1.486,1.4865e-5,8.06,profiles/3.xy\n");
        Write("unmeasured.csv", "id,H,Uw,G,nu\n3,0.066,12.84,-1.486,1.4865e-5\n");
        File.Copy(Repository.Fixture("stored/coefficients-v1.json"), In("fitted.json"));
        File.Copy(Repository.Fixture("stored/release-1.1/baselines/laminar.json"), In("newer.json"));
        Directory.CreateSymbolicLink(In("statistics"), Repository.Fixture("statistics"));
        Directory.CreateSymbolicLink(In("run"), Repository.Fixture("openfoam/case3-sst"));
        Directory.CreateSymbolicLink(In("coarse-run"), Repository.Fixture("openfoam/channel-2000-kepsilon"));
        Run("baseline ~/start/solved.json --only 3").Exits(0);
        Run($"baseline ~/start/table.json {Table}").Exits(0);
    }

    [TearDown]
    public void StopMirror() => silentMirror.Dispose();

    [Test]
    public void Every_option_of_every_command_has_a_sample_and_a_context()
    {
        List<string> uncovered = [];
        foreach (string command in App.NewTool().CommandNames())
        {
            IEnumerable<string> tried = Contexts.Where(each => each.Command == command).SelectMany(each => each.Tried);
            IEnumerable<string> covered = tried.Intersect(Samples.Select(NameIn));
            uncovered.AddRange(OptionsOf(command).Except(covered).Select(option => $"{command} {option}"));
        }

        Assert.That(uncovered, Is.Empty);
    }

    [Test]
    public void No_option_is_ignored_in_silence([ValueSource(nameof(Contexts))] Context context)
    {
        Effects without = EffectsOf(context.Line);
        without.Outcome.Exits(context.Status);
        List<string> faults = [];
        foreach (string option in context.Tried)
        {
            Effects with = EffectsOf(context.With(option));
            bool isSame = with.Results == without.Results;
            bool isSilent = isSame && with.Outcome.Error == without.Outcome.Error;
            bool isCalledIdle = Regex.IsMatch(with.Outcome.Error, $"warning: .*{option}[ ,].*no effect, because");
            bool isRefusedAnyway = with.Outcome.Status == 2 && (option is "--out" or "--no-report");
            if (isSilent && !isCalledIdle && !isRefusedAnyway && option != context.Alike)
                faults.Add($"{option} is ignored in silence");
            bool hasEffect = option == context.Alike || (!isSame && !context.QuotesOptions);
            if (isCalledIdle && hasEffect)
                faults.Add($"{option} has an effect, and is said to have none");
        }

        Assert.That(faults, Is.Empty, string.Join('\n', faults));
    }

    [TestCase(
        Flow + " --name x --out ~/x",
        "--out and --name have no effect, because a report is written only with --report."
    )]
    [TestCase(
        "validate --only 3 --no-report --y 1 --k 3 --u-unit cm/s",
        "--y, --u-unit and --k have no effect, because this run reads no profile file of yours."
    )]
    [TestCase(
        "validate --only 3 --no-report --prandtl 1 --scaling conventional",
        "--scaling has no effect, because no flow of this run has variable properties."
    )]
    [TestCase("cases --template --format json", "--format has no effect, because the template is always CSV.")]
    [TestCase(
        "check ~/start/solved.json --tolerance k=0.1 --tolerance uavg=0.1",
        "--tolerance k=0.1 has no effect, because the baseline holds no such value."
    )]
    public void One_warning_names_the_options_and_the_status_stays(string line, string warning) =>
        Assert.That(Run(line).Exits(0).Error, Is.EqualTo($"warning: {warning}\n"));

    [TestCase(
        "validate --only 3 --no-report --suite experiments --closure mixing-length --method newton --format table"
    )]
    [TestCase("validate --only 3 --no-report --suite all --drive pressure --max-iterations 500 --set a-plus=26")]
    [TestCase("validate --only 3 --no-report --profiles ~/measured --y 1 --y-unit m --origin wall1")]
    [TestCase("cases --cases ~/unmeasured.csv --profiles ~/profiles --from-profile --y-unit m")]
    [TestCase("cases --template --format csv")]
    [TestCase("check ~/start/solved.json --fail-on change --tolerance 1e-5")]
    [TestCase("check ~/start/solved.json --tolerance k=0.1 --update")]
    public void An_option_that_was_applied_is_not_called_idle(string line) =>
        Assert.That(Run(line).Exits(0).Error, Does.Not.Contain("no effect"));

    [Test]
    public void Published_profiles_are_not_the_users_own()
    {
        Write("published/Case_03_exp.dat", "0 0\n0.1 0.5\n0.5 0.65\n0.9 0.8\n1 1\n");
        Outcome outcome = Run("validate --only 3 --no-report --profiles ~/published --y-unit mm").Exits(0);
        Assert.That(outcome.Error, Does.Contain("--y-unit has no effect"));
    }

    private static string NameIn(string sample) => sample.Split(' ')[0];

    private static IEnumerable<string> OptionsOf(string command) =>
        App.NewTool().Choose(command.Split(' ')).Options.Select(option => option.Name);

    /// <summary>A PDF and a page quote the command line, which is no effect of an option.</summary>
    private static string ContentOf(string path) =>
        Path.GetExtension(path) switch
        {
            ".pdf" => PdfText(path).Split("Made with couette")[0],
            ".html" => "",
            _ => File.ReadAllText(path),
        };

    /// <summary>Each run finds the same two baselines in ~/out, and writes nowhere else.</summary>
    private Effects EffectsOf(string line)
    {
        Directory.CreateDirectory(In("out"));
        foreach (string baseline in Directory.GetFiles(In("start")))
            File.Copy(baseline, Path.Join(In("out"), Path.GetFileName(baseline)));

        Outcome outcome = Run(line.Replace("{mirror}", $"http://{silentMirror.LocalEndpoint}/"));
        IEnumerable<string> files = Directory
            .GetFiles(In("out"), "*", SearchOption.AllDirectories)
            .Order()
            .Select(path => $"{path}\n{Outcome.WithoutDiagnostics(ContentOf(path))}");
        string results = string.Join('\n', [$"{outcome.Status}", outcome.Results, .. files]);
        Directory.Delete(In("out"), recursive: true);
        return new Effects(outcome, results);
    }

    /// <summary>A command line to which each option is added in turn, or just those that are listed.</summary>
    internal sealed record Context(string Line, string Listed = null, int Status = 0)
    {
        public string Command =>
            App.NewTool().CommandNames().Single(name => $"{Line} ".StartsWith($"{name} ", StringComparison.Ordinal));

        /// <summary>An option that is applied here, and gives the same output. It must not be called idle.</summary>
        public string Alike { get; init; }

        /// <summary>True if its output records or lists an option, whether or not that had an effect.</summary>
        public bool QuotesOptions => Command is "baseline" or "check" or "export openfoam";

        /// <summary>A flag that the line has cannot be given another value.</summary>
        public IEnumerable<string> Tried =>
            OptionsOf(Command)
                .Where(option => Listed?.Split(' ').Contains(option) ?? true)
                .Where(option => !Regex.IsMatch(Line, $" {option}( --|$)"));

        public string With(string option) =>
            $"{Regex.Replace(Line, $@" {option} \S+", "")} {Samples.Single(sample => NameIn(sample) == option)}";

        public override string ToString() => Line;
    }

    /// <summary>The results are the exit status, standard output and every file.</summary>
    private sealed record Effects(Outcome Outcome, string Results);
}
