using System.Globalization;
using System.Text.RegularExpressions;

namespace CouetteValidation.Tests;

/// <summary>Runs the commands that the manual shows, page by page, as a reader would.</summary>
[NonParallelizable]
internal sealed partial class ManualTests : ToolFixture
{
    // Its fits are slow, so one test both runs its commands and holds its figures.
    private static readonly string CalibrationPage = Path.Join("docs", "calibration.md");

    private static IEnumerable<string> Pages() =>
        Directory
            .GetFiles(Path.Join(Repository.Root, "docs"), "*.md")
            .Append(Path.Join(Repository.Root, "README.md"))
            .Append(Path.Join(Repository.Root, "reference-data/README.md"))
            .Select(path => Path.GetRelativePath(Repository.Root, path))
            .Order();

    private static IEnumerable<string> PagesWithCommands() =>
        Pages().Where(page => page != CalibrationPage && Command().IsMatch(Text(page)));

    [TearDown]
    public void LeaveFolder() => Environment.CurrentDirectory = TestContext.CurrentContext.TestDirectory;

    [Test]
    public void The_commands_run([ValueSource(nameof(PagesWithCommands))] string page) => RunCommands(page);

    [Test]
    [Category(Recorded.Category)]
    public void The_worked_calibrations_run_and_hold()
    {
        RunCommands(CalibrationPage);
        string[][] columns =
        [
            QuotedFigures(FitNamed("mixing-length"), "score"),
            QuotedFigures(FitNamed("k-omega-2006"), "score"),
            QuotedFigures(FitNamed("k-omega-2006-benchmark"), "scores/meanFlow"),
        ];
        string[] headings =
        [
            "Fitted values",
            "Score; on the benchmark, of the mean flow",
            "Cross-validated",
            "Score of the suite that was not fitted",
        ];
        IEnumerable<string> rows = headings.Select(
            (heading, row) => $"| {heading} | {string.Join(" | ", columns.Select(column => column[row]))} |\n"
        );
        new Quotation(CalibrationPage, @"\| Fitted values \|.*\n(\|.*\n)+").Match(string.Concat(rows));
    }

    [Test]
    public void Links_lead_somewhere_and_listings_are_the_examples([ValueSource(nameof(Pages))] string page)
    {
        string[] examples =
        [
            .. Directory
                .GetFiles(Path.Join(Repository.Root, "docs/examples"), "*.cs", SearchOption.AllDirectories)
                .Select(path => Unindented(File.ReadAllText(path))),
        ];
        Assert.That(
            Link()
                .Matches(Text(page))
                .Select(link => Path.Join(Repository.Root, Path.GetDirectoryName(page), link.Groups[1].Value))
                .Where(path => !Path.Exists(path)),
            Is.Empty
        );
        Assert.That(
            Listing()
                .Matches(Text(page))
                .Select(listing => listing.Groups[1].Value)
                .Where(code => !examples.Any(example => example.Contains(Unindented(code), StringComparison.Ordinal))),
            Is.Empty
        );
    }

    private static string[] QuotedFigures(Outcome fit, string score)
    {
        string Fitted(string name) =>
            Invariant($"{name} {fit.Number($"coefficients/{name}/value"):G3}")
            + Invariant($" ± {fit.Number($"coefficients/{name}/standardError"):G2}");

        return
        [
            string.Join(", ", fit.At("coefficients").EnumerateObject().Select(coefficient => Fitted(coefficient.Name))),
            Invariant($"{fit.Number($"{score}/before"):0.00} → {fit.Number($"{score}/after"):0.00}"),
            Invariant($"{fit.Number($"{score}/crossValidated"):0.00}"),
            Invariant($"{fit.Number("heldOut/0/before"):0.00} → {fit.Number("heldOut/0/after"):0.00}"),
        ];
    }

    private Outcome FitNamed(string name) =>
        new(Status: 0, File.ReadAllText(In($"reports/calibration-{name}.json")), Error: "");

    /// <summary>In this process, which is many times faster than one for each, and so alone, in its folder.</summary>
    private void RunCommands(string page)
    {
        foreach (
            string file in Directory.GetFiles(
                Path.Join(Repository.Root, "docs/examples"),
                "*",
                SearchOption.AllDirectories
            )
        )
            Write(Path.GetRelativePath(Repository.Root, file), File.ReadAllText(file));
        Environment.CurrentDirectory = Folder;
        // `couette data` needs the network or the published files. ProfileStoreTests runs it against a loopback server.
        foreach (
            Match command in Command()
                .Matches(Text(page))
                .Where(command => !command.Groups["line"].Value.StartsWith("data ", StringComparison.Ordinal))
        )
        {
            string line = command.Groups["line"].Value;
            if (line.Contains("python3", StringComparison.Ordinal))
                Python.Require();
            Outcome outcome = Run("", [.. new ShellWords(line).Words]);
            Assert.That(
                outcome.Status,
                Is.EqualTo(
                    command.Groups["status"].Success
                        ? int.Parse(command.Groups["status"].Value, CultureInfo.InvariantCulture)
                        : 0
                ),
                command.Value + outcome.Error
            );
            if (command.Groups["file"].Success)
                Write(command.Groups["file"].Value, outcome.Output);
        }
    }

    private static string Unindented(string code) =>
        string.Join('\n', code.Split('\n').Select(line => line.TrimStart()));

    private static string Text(string page) => File.ReadAllText(Path.Join(Repository.Root, page));

    [GeneratedRegex(
        @"^couette (?<line>[a-z][^#>\n]*?)( > (?<file>\S+))?( +#[^\n]*?(exit status (?<status>\d))?)?$",
        RegexOptions.Multiline
    )]
    private static partial Regex Command();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)")]
    private static partial Regex Link();

    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Listing();
}
