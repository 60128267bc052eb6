using System.Globalization;
using UglyToad.PdfPig.Content;

namespace CouetteValidation.Tests.Reports;

/// <summary>
/// These pin the wording and the layout. That the numbers are right is shown elsewhere, against independent answers.
/// </summary>
internal sealed class SnapshotTests : ToolFixture
{
    [Test]
    public Task The_18_results() => Snapshot.Match(Results(TurbulenceModel.BuiltIn("mixing-length")), "results");

    [Test]
    public async Task A_small_change_of_the_damping_fails_that_snapshot()
    {
        File.Copy(Path.Join(Snapshot.Folder, "results.verified.txt"), In("results.verified.txt"));
        await Assert.ThatAsync(
            () =>
                Snapshot.Match(
                    Results(TurbulenceModel.BuiltIn("mixing-length").With("a-plus", 26.5)),
                    "results",
                    Folder
                ),
            Throws.Exception.With.Message.Contains("NotEqual")
        );
    }

    [Test]
    public Task The_output_in_any_culture([Values("en-US", "de-DE", "fr-FR")] string culture)
    {
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = new CultureInfo(culture);
        Assert.That(0.5.ToString(CultureInfo.CurrentCulture), Is.EqualTo(culture == "en-US" ? "0.5" : "0,5"));
        Run("baseline ~/b.json --only 1,13");
        string[] lines =
        [
            "validate --no-report --uncertainty",
            "validate --only 3 --set kappa=0.41 --no-report --format markdown",
            "compare --closures mixing-length,spalart-allmaras,sst-2003 --no-report",
            "check ~/b.json --set a-plus=26.5",
            "cases --only 1,16-18 --format csv",
            "gci --sizes 1,1.5,2 --values 6.063,5.972,5.863",
            "validate --points 1001 --stretching 0.1",
        ];
        return Snapshot.Match(
            string.Concat(
                lines.Select(line =>
                    Run(line) is var outcome ? $"$ couette {line}\n{outcome.Output}{outcome.Error}\n" : ""
                )
            ),
            "output"
        );
    }

    [Test]
    public Task The_text_of_the_report()
    {
        Run("validate --only 7,13 --out ~/").Exits(0);
        using var pdf = UglyToad.PdfPig.PdfDocument.Open(In("validation-mixing-length.pdf"));
        IEnumerable<string> lines = pdf.GetPages().SelectMany(LinesOutsideFigures);
        return Snapshot.Match(string.Join('\n', lines), "report");
    }

    /// <summary>The ticks of figures would move with the last digit of a residual. A subscript is in braces.</summary>
    private static IEnumerable<string> LinesOutsideFigures(Page page)
    {
        const double LargestInFigures = 7.1;
        Dictionary<double, string> lines = [];
        Letter onLine = null;
        Letter before = null;
        foreach (Letter letter in page.Letters)
        {
            bool follows = before is not null && Abs(letter.StartBaseLine.X - before.EndBaseLine.X) < 1;
            double drop = follows ? onLine.StartBaseLine.Y - letter.StartBaseLine.Y : 0;
            bool isSubscript = drop is > 1 and < 4 && letter.PointSize < onLine.PointSize;
            onLine = isSubscript ? onLine : letter;
            before = letter;
            if (onLine.PointSize <= LargestInFigures)
                continue;

            double height = Round(onLine.StartBaseLine.Y);
            string gap = lines.TryAdd(height, "") || follows ? "" : "  ";
            lines[height] += gap + (isSubscript ? $"{{{letter.Value}}}" : letter.Value);
        }

        return lines.OrderByDescending(line => line.Key).Select(line => line.Value.Replace("}{", ""));
    }

    private static string Results(TurbulenceModel model) =>
        string.Join('\n', Validation.Run(model, ReferenceCases.Experiments).Cases.Select(LineOf));

    private static string LineOf(CaseResult c)
    {
        Quantities v = c.Prediction.Values;
        string Column(double? value, string format) => value?.ToString(format, CultureInfo.InvariantCulture).PadLeft(8);
        return $"{c.Case.Id.PadLeft(2)}  Umax {Column(v.Umax, "F4")}  Uavg {Column(v.Uavg, "F4")}  "
            + Invariant($"Utau1 {v.Utau1:F5}  Utau2 {v.Utau2:F5}  ratio {Column(c.Prediction.StressRatio, "F5")}");
    }
}
