using System.Text.RegularExpressions;

namespace CouetteValidation.Tests;

/// <summary>Runs the commands that the manual shows, page by page, as a reader would.</summary>
[NonParallelizable]
internal sealed partial class ManualTests : ToolFixture
{
    // Its fits are slow, so one test both runs its commands and holds its figures.
    private static readonly string CalibrationPage = Path.Join("docs", "guides", "calibrate.md");

    private static readonly string Tutorial = Path.Join("docs", "tutorial.md");

    private static IEnumerable<string> Pages() =>
        Directory
            .GetFiles(Path.Join(Repository.Root, "docs"), "*.md", SearchOption.AllDirectories)
            .Append(Path.Join(Repository.Root, "README.md"))
            .Append(Path.Join(Repository.Root, "reference-data/README.md"))
            .Select(path => Path.GetRelativePath(Repository.Root, path))
            .Order();

    private static IEnumerable<string> PagesWithCommands() =>
        Pages()
            .Where(page =>
                page != CalibrationPage
                && page != Tutorial
                && Text(page).Contains("\ncouette ", StringComparison.Ordinal)
            );

    [TearDown]
    public void LeaveFolder() => Environment.CurrentDirectory = TestContext.CurrentContext.TestDirectory;

    [Test]
    [Category(Recorded.Category)]
    public void The_tutorial_runs_and_prints_what_it_quotes() => RunCommands(Tutorial);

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
            "Verdict",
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
                .Select(File.ReadAllText),
        ];
        Assert.That(
            Link()
                .Matches(Text(page))
                .Where(link => !Leads(page, link.Groups["file"].Value, link.Groups["heading"].Value))
                .Select(link => link.Value),
            Is.Empty
        );
        Assert.That(
            Listing().Matches(Text(page)).Select(listing => listing.Groups[1].Value).Except(examples),
            Is.Empty
        );
    }

    [Test]
    public void The_README_and_the_manual_stay_short()
    {
        // Words outside code blocks. The manual of release 1.1 had 21,000, and may grow by a fifth.
        static int Words(string page) => Word().Count(Block().Replace(Text(page), ""));

        Assert.That(Words("README.md"), Is.LessThanOrEqualTo(900));
        Assert.That(
            Pages().Where(page => page.StartsWith("docs", StringComparison.Ordinal)).Sum(Words),
            Is.LessThanOrEqualTo(25_200)
        );
    }

    private static bool Leads(string page, string file, string heading)
    {
        string path =
            file == ""
                ? Path.Join(Repository.Root, page)
                : Path.Join(Repository.Root, Path.GetDirectoryName(page), file);
        if (heading == "" || !File.Exists(path))
            return Path.Exists(path);

        // As GitHub makes an anchor of a heading.
        static string Anchor(string line) =>
            string.Concat(line.TrimStart('#', ' ').Where(c => char.IsLetterOrDigit(c) || c is ' ' or '-'))
                .Replace(' ', '-')
                .ToLowerInvariant();
        return File.ReadLines(path).Where(line => line.StartsWith('#')).Select(Anchor).Contains(heading);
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
            $"`{fit.At("verdict/outcome")}`",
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
        var reader = new ManualReader(line => Run("", [.. new ShellWords(line).Words]), page);
        foreach (Match block in Block().Matches(Text(page)))
            reader.Follow(block.Groups["language"].Value, block.Groups["body"].Value);
    }

    private static string Text(string page) => File.ReadAllText(Path.Join(Repository.Root, page));

    [GeneratedRegex("^```(?<language>\\w*)\n(?<body>.*?)^```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Block();

    [GeneratedRegex(@"\]\((?!https?:)(?<file>[^)#]*)(#(?<heading>[^)]+))?")]
    private static partial Regex Link();

    [GeneratedRegex(@"\S*\w\S*")]
    private static partial Regex Word();

    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Listing();
}
