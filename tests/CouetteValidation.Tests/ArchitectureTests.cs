using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using CouetteValidation.Cli;

namespace CouetteValidation.Tests;

internal sealed partial class ArchitectureTests
{
    private static readonly Assembly[] Layers =
    [
        typeof(Flow).Assembly,
        typeof(Assessment).Assembly,
        typeof(CouetteValidation.Reports.ValidationReport).Assembly,
        typeof(CouetteValidation.Cli.App).Assembly,
    ];

    // Binding a project takes seconds, so each is bound once.
    private static readonly Dictionary<string, Lazy<Dictionary<string, Dictionary<string, string>>>> Dependencies =
        new[] { "Solver", "Harness", "Reports", "Cli" }.ToDictionary(
            project => project,
            project => new Lazy<Dictionary<string, Dictionary<string, string>>>(() =>
                SourceTree.Of(project).FolderDependencies()
            )
        );

    [Test]
    public void References_point_one_way([Range(0, 3)] int layer)
    {
        string[] referenced = [.. Layers[layer].GetReferencedAssemblies().Select(name => name.Name)];
        Assert.That(Layers.Where(other => referenced.Contains(other.GetName().Name)), Is.EqualTo(Layers[..layer]));
    }

    [Test]
    public void The_solver_touches_no_file_and_no_library_touches_the_console()
    {
        Assert.That(
            TypesUsed(Layers[0]),
            Has.None.StartsWith("System.IO.File")
                .And.None.StartsWith("System.IO.Directory")
                .And.None.StartsWith("System.Net")
        );
        Assert.That(
            Layers.Select(layer => TypesUsed(layer).Contains("System.Console")),
            Is.EqualTo(new[] { false, false, false, true })
        );
    }

    [Test]
    public void Only_the_reports_see_another_projects_internals()
    {
        IEnumerable<string> Friends(Assembly layer) =>
            layer
                .GetCustomAttributes<InternalsVisibleToAttribute>()
                .Select(friend => friend.AssemblyName)
                .Intersect(Layers.Select(each => each.GetName().Name));
        Assert.That(
            Layers.Select(layer => string.Concat(Friends(layer))),
            Is.EqualTo(new[] { "", "CouetteValidation.Reports", "", "" })
        );
    }

    /// <summary>Files in a project's root are its front, which its folders both use and serve.</summary>
    [Test]
    public void No_folder_depends_on_one_that_depends_on_it(
        [Values("Solver", "Harness", "Reports", "Cli")] string project
    )
    {
        Dictionary<string, Dictionary<string, string>> uses = Dependencies[project].Value;
        Assert.That(uses.Values.Sum(used => used.Count), Is.Positive);
        Assert.That(SourceTree.Cycle(uses), Is.Null);
    }

    [TestCase("Support", "")]
    [TestCase("Statistics", "")]
    [TestCase("Model", "Support")]
    [TestCase("Formats", "Support")]
    [TestCase("Data", "Support Model Formats")]
    [TestCase("Sources", "Support Model Formats Data")]
    [TestCase("Scoring", "Support Statistics Model Data Sources")]
    public void A_layer_of_the_harness_uses_only_those_below_it(string layer, string below)
    {
        static string LayerOf(string folder) => folder.Split('/')[0];

        string[] allowed = [layer, .. below.Split(' ')];
        var folders = Dependencies["Harness"].Value.Where(folder => LayerOf(folder.Key) == layer).ToList();
        Assert.That(folders, Is.Not.Empty);
        var uses = folders.SelectMany(folder => folder.Value);
        Assert.That(uses.Where(use => !allowed.Contains(LayerOf(use.Key))).Select(use => use.Value), Is.Empty);
    }

    [Test]
    public void Each_folder_of_tests_mirrors_one_of_the_source([Values("Solver", "Harness", "Reports")] string project)
    {
        string tests = Path.Join(Repository.Root, "tests/CouetteValidation.Tests", project);
        string source = Path.Join(Repository.Root, "src", $"CouetteValidation.{project}");
        IEnumerable<string> mirrors = Directory
            .GetDirectories(tests, "*", SearchOption.AllDirectories)
            .Select(folder => Path.Join(source, Path.GetRelativePath(tests, folder)));
        Assert.That(mirrors, Is.Not.Empty.And.All.Matches<string>(Directory.Exists));
    }

    [Test]
    public void A_cycle_is_found() =>
        Assert.That(
            SourceTree.Cycle(
                new()
                {
                    ["a"] = new() { ["b"] = "B" },
                    ["b"] = new() { ["c"] = "C" },
                    ["c"] = new() { ["b"] = "B" },
                }
            ),
            Does.Contain("b uses C").And.Contain("c uses B")
        );

    /// <summary>
    /// The one exception is the job of WriteCurves, which gives every point of every profile. The released
    /// ValidationReport.WritePdf is no report, but a shorthand for running a job and then writing its report.
    /// </summary>
    [Test]
    public void No_chain_of_calls_leads_from_the_reports_to_a_solver()
    {
        var graph = new CallGraph(Layers[..3]);
        MethodBase[] solvers =
        [
            .. new[] { typeof(SteadySolver), typeof(TransientSolver) }.SelectMany(CallGraph.MethodsOf),
        ];
        List<string> chains = graph.Chains(Layers[2], solvers, exempt: typeof(JobCurves));
        int shorthands = chains.RemoveAll(chain =>
            chain.StartsWith("ValidationReport.WritePdf → Assessment.WithUncertainty →", StringComparison.Ordinal)
        );
        Assert.That(shorthands, Is.EqualTo(1));
        Assert.That(chains, Is.Empty, string.Join('\n', chains));

        MethodInfo flows = typeof(JobCurves).GetProperty(nameof(JobCurves.Flows)).GetMethod;
        Assert.That(graph.CallersOf(flows), Is.EqualTo(new[] { "Report.WriteCurves" }));

        // Without the exception, the same search finds the solve behind a prediction's delegate.
        Assert.That(graph.Chains(Layers[2], solvers), Has.Some.Contains("a stored delegate → Predictor"));
    }

    [Test]
    public void The_reports_name_no_solver_and_no_job()
    {
        string[] solvers =
        [
            "SteadySolver",
            "TransientSolver",
            "ExactSolutions",
            "Predictor",
            "Judging",
            "GridFamily",
            "Validation",
            "Comparison",
            "Regression",
            "Calibration",
            "GridStudy",
            "Verification",
            "TransientStudy",
            "ParameterSweep",
            "SensitivityAnalysis",
        ];
        Assert.That(
            solvers.Except(Layers[..2].SelectMany(layer => layer.GetTypes()).Select(type => type.Name)),
            Is.Empty
        );
        List<string> used = TypesUsed(Layers[2]);
        Assert.That(used.Select(name => name.Split('.')[^1]).Intersect(solvers), Is.Empty);
        Assert.That(used, Has.None.StartsWith("MathNet"));
    }

    [Test]
    public void The_libraries_name_members_that_the_tool_can_spell_and_no_option(
        [Values("Solver", "Harness", "Reports")] string project
    )
    {
        var source = SourceTree.Of(project);
        string[] texts = [.. source.Texts()];
        string git = File.ReadAllText(Path.Join(Repository.Root, "src/CouetteValidation.Harness/Jobs/History/Git.cs"));
        bool IsOptionOfGit(string text) =>
            text.StartsWith('-') && git.Contains($"\"{text}\"", StringComparison.Ordinal);
        Assert.That(texts.Where(text => !IsOptionOfGit(text)), Has.None.Match(@"--[a-z]|`couette"));
        Assert.That(source.Members().Except(OptionNames.ByMember.Keys), Is.Empty);

        // A member that is not marked as one would reach the terminal in C#'s spelling.
        IEnumerable<string> named = texts.SelectMany(text => MemberName().Matches(text)).Select(match => match.Value);
        Assert.That(named.Where(IsPublicMember), Is.EquivalentTo(source.Members()));
        Assert.That(source.UnmarkedComposedMembers(), Is.Empty);
    }

    [Test]
    public void No_phrase_loses_its_parts_unnoticed([Values("Solver", "Harness", "Reports", "Cli")] string project) =>
        Assert.That(SourceTree.Of(project).FlattenedPhrases(), Is.Empty);

    [Test]
    public void Every_member_that_the_tool_spells_is_public() =>
        Assert.That(OptionNames.ByMember.Keys.Where(name => !IsPublicMember(name)), Is.Empty);

    [Test]
    public void The_source_has_no_construct_that_hides_a_step(
        [Values("Solver", "Harness", "Reports", "Cli")] string project
    ) => Assert.That(SourceTree.Of(project).DenseConstructs(), Is.Empty);

    [TestCase("HttpClient", "Downloader.cs")]
    [TestCase("using PdfSharp", "EmbeddedFont.cs", "Pages.cs")]
    [TestCase("using SkiaSharp", "FigurePlot.cs", "FigureRenderer.cs", "Pixels.cs", "PngPicture.cs", "SvgReader.cs")]
    public void A_dependency_stays_in_its_place(string word, params string[] files) =>
        Assert.That(
            Directory
                .GetFiles(Path.Join(Repository.Root, "src"), "*.cs", SearchOption.AllDirectories)
                .Where(path => File.ReadAllText(path).Contains(word, StringComparison.Ordinal))
                .Select(Path.GetFileName),
            Is.EquivalentTo(files)
        );

    [GeneratedRegex(@"\b[A-Z][A-Za-z]+\.[A-Z][A-Za-z]*\b")]
    private static partial Regex MemberName();

    private static bool IsPublicMember(string name)
    {
        string[] parts = name.Split('.');
        return Layers
            .SelectMany(layer => layer.GetExportedTypes())
            .Any(type => type.Name == parts[0] && type.GetMember(parts[1]).Length > 0);
    }

    private static List<string> TypesUsed(Assembly assembly)
    {
        using var image = new PEReader(File.OpenRead(assembly.Location));
        MetadataReader reader = image.GetMetadataReader();
        return
        [
            .. reader
                .TypeReferences.Select(reader.GetTypeReference)
                .Select(type => $"{reader.GetString(type.Namespace)}.{reader.GetString(type.Name)}"),
        ];
    }
}
