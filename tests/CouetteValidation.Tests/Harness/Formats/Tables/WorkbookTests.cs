using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Tests.Harness;

internal sealed class WorkbookTests : ToolFixture
{
    private static readonly object[] Header = ["id", "H", "Uw", "G", "nu", "Uavg", "uavg_uncertainty_pct"];

    [TestCase("--only 3,13 --results", "results/error-cell.xlsx", "line 2, column 4", "#NUM!")]
    [TestCase("--only 3,13 --results", "results/uncached-formula.xlsx", "line 2, column 4", "formula")]
    [TestCase("--cases", "cases/error-cell.xlsx", "line 2, column 5", "#DIV/0!")]
    public void A_formula_that_failed_is_refused(string options, string file, string where, string why) =>
        Run($"validate --no-report {options}", Repository.Fault(file)).IsRefused(where, why);

    [Test]
    public void Every_error_is_refused_in_every_column(
        [Values("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#SPILL!")] string error,
        [Values(0, 3, 6)] int column
    )
    {
        byte[] book = With(column, new StoredCell("t='e'", $"<f>A9</f><v>{error}</v>"));
        Assert.That(Workbook.Sheets(book, "c")[0].Rows[1].Cells[column], Is.EqualTo(error));
        Assert.That(() => Read(book), Throws.TypeOf<InputException>().With.Message.Contains(error));
    }

    [Test]
    public void A_formula_without_a_value_is_refused(
        [Values("<f>1+1</f>", "<f>1+1</f><v/>", "<f t='shared' si='0'/>")] string content,
        [Values(0, 3, 6)] int column
    ) =>
        Assert.That(
            () => Read(With(column, new StoredCell("", content))),
            Throws.TypeOf<InputException>().With.Message.Contains("without a value")
        );

    [Test]
    public void A_formula_of_zero_is_a_value_unless_the_workbook_was_never_calculated()
    {
        Worksheet[] sheets = [new(Header, ["a", 1, 2, new StoredCell("", "<f>B2-1</f><v>0</v>"), 0.1, 1])];
        Assert.That(Read(Workbooks.OfSheets(sheets))[0].Dpdx, Is.Zero);
        Assert.That(
            () => Read(Workbooks.OfSheets(sheets, calculatesOnOpening: true)),
            Throws.TypeOf<InputException>().With.Message.Contains("without a value")
        );
    }

    [Test]
    public void A_formula_that_gives_empty_text_is_a_blank() =>
        Assert.That(Read(With(3, new StoredCell("t='str'", "<f>\"\"</f><v></v>")))[0].Dpdx, Is.Null);

    [Test]
    public void Not_available_is_a_blank_with_a_warning()
    {
        List<string> warnings = [];
        ReferenceCase c = CaseFile.Read(With(3, new StoredCell("t='e'", "<v>#N/A</v>")), "c", warning =>
            warnings.Add(warning.ToString())
        )[0];
        Assert.That(c.Dpdx, Is.Null);
        Assert.That(warnings.Single(), Does.Contain("line 2, column 4").And.Contain("#N/A"));
    }

    [TestCase("cases/literal-percent.xlsx")]
    [TestCase("cases/two-section-percent.xlsx")]
    public void A_limit_that_shows_two_per_cent_is_two_per_cent(string file) =>
        Assert.That(
            ReferenceCases.Read(Repository.Fault(file), Assert.Fail)[0].Limits.Measured[Observables.Uavg],
            Is.EqualTo(0.02 * 8.06).Within(1e-12)
        );

    [TestCase(0.02, "0%")]
    [TestCase(0.02, "0.0%_)")]
    [TestCase(0.02, "%0.0")]
    [TestCase(0.02, "\"±\"0.0%\" of Uavg\"")]
    [TestCase(0.02, "[Blue]0.0 %;-0.0 %;\"-\";@")]
    [TestCase(0.02, "[>=1]0.0\\%;0.0%")]
    [TestCase(2, "[<1]0.0%;0.0\\%")]
    [TestCase(2, "0.0\" %\"")]
    [TestCase(2, "0.0_%")]
    [TestCase(2, "0.0;0.0%")]
    public void A_limit_is_read_as_its_format_shows_it(double value, string format) =>
        Assert.That(
            Read(With(6, new FormattedCell(value, format)))[0].Limits.Measured[Observables.Uavg],
            Is.EqualTo(0.16).Within(1e-12)
        );

    [Test]
    public void Hidden_sheets_are_passed_over([Values("hidden", "veryHidden")] string state)
    {
        var old = new Worksheet(Header, ["old", 1, 2, 0, 0.1]) { State = state };
        var shown = new Worksheet(Header, ["#1", 1, 2, 0, 0.1]);
        Assert.That(Read(Workbooks.OfSheets([old, shown, old])).Single().Id, Is.EqualTo("#1"));
        Run("validate --no-report --only 3 --results", Repository.Fault("results/hidden-sheet.xlsx")).Exits(0);
    }

    [Test]
    public void A_number_merged_over_rows_holds_for_them_all()
    {
        var sheet = new Worksheet(Header, ["a", 1, 2, -3, 0.1, 4], ["b", 1, 2, "", 0.1, 4], ["c", 1, 2, "", 0.1, 4])
        {
            Merged = "D2:D3",
        };
        Assert.That(Read(Workbooks.OfSheets([sheet])).Select(c => c.Dpdx), Is.EqualTo(new double?[] { -3, -3, null }));
    }

    private static List<ReferenceCase> Read(byte[] book) =>
        CaseFile.Read(book, "c.xlsx", warning => Assert.Fail(warning.ToString()));

    private static byte[] With(int column, object cell)
    {
        object[] row = ["a", 0.066, 12.84, -1.5, 1.5e-5, 8, 2];
        row[column] = cell;
        return Workbooks.Of(Header, row);
    }
}
