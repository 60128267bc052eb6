using System.Xml.Linq;
using CouetteValidation.Reports;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Outline;

namespace CouetteValidation.Tests.Reports;

internal sealed class ReportTests : ToolFixture
{
    private const string Pdf = "validation-mixing-length.pdf";

    [Test]
    public void The_report_is_vector_with_bookmarks_page_numbers_and_all_text_on_the_page()
    {
        Run("validate --out ~/").Exits(0);
        Assert.That(new FileInfo(In(Pdf)), Has.Length.LessThan(1_000_000));
        using var pdf = PdfDocument.Open(In(Pdf));
        Assert.That(pdf.TryGetBookmarks(out Bookmarks bookmarks));
        Assert.That(
            bookmarks.GetNodes().Select(node => node.Title),
            Does.Contain("Method").And.Contain("Case 18: Couette type")
        );
        foreach (var page in pdf.GetPages())
        {
            Assert.That(page.NumberOfImages, Is.Zero);
            Assert.That(page.Text, Does.Contain(Invariant($"Page {page.Number} of {pdf.NumberOfPages}")));
            Assert.That(page.Letters.Select(letter => letter.EndBaseLine.X), Is.All.InRange(45, 550));
        }
    }

    [Test]
    public void The_bytes_are_the_same_in_another_process_time_zone_and_core_count()
    {
        Run("validate --only 1,9,16 --out ~/here").Exits(0);
        (Variables["TZ"], Variables["DOTNET_PROCESSOR_COUNT"]) = ("Asia/Tokyo", "1");
        Spawn("validate --only 1,9,16 --out there").Exits(0);
        Assert.That(File.ReadAllBytes(In($"there/{Pdf}")).AsSpan().SequenceEqual(File.ReadAllBytes(In($"here/{Pdf}"))));
        using var pdf = PdfDocument.Open(In($"there/{Pdf}"));
        Assert.That(
            pdf.GetPages().SelectMany(page => page.Letters).Select(letter => letter.FontName).Distinct(),
            Is.All.Contains("DejaVu")
        );
    }

    [Test]
    public void Ids_stay_text_in_every_output()
    {
        string[] ids = ["=1+1", "../x", "[red]", "a|b", "<b>&", "\e[2J"];
        Write("c.csv", "id,H,Uw,G,nu,Uavg\n" + string.Concat(ids.Select(id => $"{id},1,1,0,1e-4,0.5\n")));
        Outcome table = Run("validate --cases ~/c.csv --out ~/out").Exits(0);
        Run("baseline ~/b.json --cases ~/c.csv").Exits(0);
        Run("check ~/b.json --set kappa=0.41 --junit ~/j.xml").Exits(1);

        Assert.That(table.Output, Does.Contain("[red]").And.Contain(@"\u001B[2J").And.Not.Contain('\e'));
        Assert.That(File.ReadLines(In("out/validation-mixing-length-c.csv")).ElementAt(1), Does.StartWith("'=1+1,"));
        Assert.That(
            Run("cases --cases ~/c.csv --format markdown").Output,
            Does.Contain(@"| a\|b |").And.Contain(@"\[red\]").And.Contain(@"&lt;b&gt;\&")
        );
        Assert.That(
            XDocument.Load(In("j.xml")).Descendants("testcase").Select(test => (string)test.Attribute("name")),
            Does.Contain("case <b>&")
        );
        Assert.That(
            PdfProse(In("out/validation-mixing-length-c.pdf")),
            Does.Contain("Case ../x").And.Contain("Case =1+1")
        );
        Assert.That(
            Directory.GetFiles(In("out")).Select(Path.GetExtension),
            Is.EquivalentTo([".pdf", ".html", ".json", ".csv"])
        );
        Assert.That(
            ReferenceCases
                .Read(Write("again.csv", Run("cases --cases ~/c.csv --format csv").Output))
                .Select(c => c.Id)
                .SkipLast(1),
            Is.EqualTo(ids[..^1])
        );
    }

    [Test]
    public void A_large_set_details_its_worst_cases_and_says_so()
    {
        Write(
            "c.csv",
            "id,H,Uw,G,nu,Uavg\n"
                + string.Concat(
                    Enumerable.Range(1, 60).Select(i => Invariant($"run{i},1,1,0,1e-3,{0.5 + i / 1e4:F4}\n"))
                )
        );
        Run("validate --cases ~/c.csv --out ~/").Exits(0);
        Assert.That(
            PdfProse(In("validation-mixing-length-c.pdf")),
            Does.Contain("only the 30 worst cases").And.Contain("Case run31.").And.Not.Contain("Case run30.")
        );
    }

    [TestCase("id,H,Uw,G,nu\nrest,1,0,0,1\n")]
    [TestCase("id,H,Uw,G,nu,Umax,Uavg,Utau1,Utau2\nback,1e-6,-30,4e5,1e-9,0,-20,1,0\nslow,1,1e-9,0,1,,,,1e-5\n")]
    public void Odd_cases_still_get_every_report(string cases)
    {
        Write("c.csv", cases);
        Run("baseline ~/b.json --cases ~/c.csv").Exits(0);
        foreach (
            string command in new[]
            {
                "validate --closure sst-2003",
                "validate",
                "compare --closures laminar,v2f",
                "grid-study --points 51 --method newton",
                "check ~/b.json --report",
            }
        )
            Assert.That(Run($"{command} --cases ~/c.csv --out ~/out").Exits(0).Output, Does.Not.Contain("NaN"));
        Assert.That(
            Directory.GetFiles(In("out"), "*.pdf").Select(PdfText).ToList(),
            Has.Count.EqualTo(5).And.None.Contains("NaN")
        );
    }

    [Test]
    public void A_rehearsal_at_the_same_time_leaves_a_report_as_it_was()
    {
        Report Of(string id) =>
            ValidationReport.Of(Validation.Run(TurbulenceModel.BuiltIn("nikuradse"), [Repository.Case(id)]));
        var options = new ReportOptions { Date = DateTimeOffset.UnixEpoch };
        Of("3").WritePdf(In("alone.pdf"), options);
        Parallel.Invoke(Of("15").Rehearse, () => Of("3").WritePdf(In("beside.pdf"), options));
        Assert.That(File.ReadAllBytes(In("beside.pdf")), Is.EqualTo(File.ReadAllBytes(In("alone.pdf"))));
    }

    [Test]
    public void The_library_writes_what_the_tool_does()
    {
        Assessment assessment = Validation.Run(TurbulenceModel.BuiltIn("nikuradse"), [Repository.Case("3")]);
        CouetteValidation.Reports.ValidationReport.WritePdf(assessment, In("r.pdf"));
        Assert.That(PdfText(In("r.pdf")), Does.Contain("Validation of nikuradse"));
        Assert.That(
            CouetteValidation.Reports.ValidationReport.ToJson(assessment),
            Is.EqualTo(Run("validate --closure nikuradse --only 3 --no-report --format json").Output)
        );
    }
}
