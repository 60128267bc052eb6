using CouetteValidation.Reports.Content;
using CouetteValidation.Reports.Text;

namespace CouetteValidation.Tests.Reports;

internal sealed class TerminalTableTests : ToolFixture
{
    [Test]
    public void A_comparison_keeps_each_name_on_one_line()
    {
        Outcome outcome = Run("compare --closures abe-kondoh-nagano,mixing-length --only 1-3,13 --no-report");
        string[] lines = outcome.Exits(0).Output.Split('\n');

        Assert.That(lines, Has.Some.Match(@"^ *\d +abe-kondoh-nagano +\d"));
        Assert.That(lines.Where(line => line.Contains("abe-")), Is.All.Contains("abe-kondoh-nagano"));
    }

    [Test]
    public void Huge_errors_widen_a_table_no_more_than_its_ids_need()
    {
        Outcome outcome = Run("validate --suite all --closure laminar --no-report");
        string[] lines = outcome.Exits(0).Output.Split('\n');

        Assert.That(lines, Has.Some.StartsWith("channel-5200 "));
        Assert.That(lines, Has.Some.Match("^-{12}( +-+)+$"), "The longest id has 12 letters.");
        Assert.That(lines, Has.Some.Match("^-{4}( -+)+$"), "The experiments' table has tight gutters.");
    }

    [Test]
    public void A_table_grows_rather_than_break_a_name_with_spaces()
    {
        string name = string.Join(' ', Enumerable.Repeat("wind tunnel run", 6));
        var table = new TableBuilder<string>([name]);
        table.AddName("Case", row => row);
        table.AddNumber("Umax", _ => 12.5, NumberFormat.Decimals(2));

        Assert.That(LinesOf(table.Build()).Skip(2), Is.EqualTo(new[] { $"{name} 12.50" }));
    }

    [Test]
    public void Prose_wraps_between_words_to_make_room_for_a_name()
    {
        string name = new('n', 60);
        const string Finding = "lies 12 % above abe-kondoh-nagano in this flow";
        var table = new TableBuilder<string>([name]);
        table.AddName("Case", row => row);
        table.AddProse("Finding", _ => Finding);

        string[] rows = LinesOf(table.Build())[2..];
        Assert.That(rows[0], Does.StartWith(name));
        Assert.That(
            rows.Select(row => row[name.Length..].Trim()),
            Is.EqualTo(new[] { "lies 12 % above", "abe-kondoh-nagano", "in this flow" })
        );
    }

    [TestCase("流れ試験", 8)]
    [TestCase("ｒｕｎ", 6)]
    [TestCase("run 🚀", 6)]
    [TestCase("e\u0301te\u0301", 3)]
    [TestCase("𝛕 Uτ²", 5)]
    [TestCase("\e[2J", 9)]
    public void Numbers_line_up_after_a_name_of_any_width(string name, int cells)
    {
        const string Plain = "0123456789";
        var table = new TableBuilder<string>([Plain, name]);
        table.AddName("Case", row => row);
        table.AddNumber("n", _ => 7, NumberFormat.Count);

        string padded = SafeText.Printable(name) + new string(' ', Plain.Length - cells);
        Assert.That(LinesOf(table.Build())[2..], Is.EqualTo(new[] { $"{Plain}  7", $"{padded}  7" }));
    }

    [Test]
    public void The_short_cut_for_narrow_letters_agrees_with_the_Unicode_tables()
    {
        IEnumerable<string> letters = Enumerable
            .Range(0, char.MaxValue)
            .Select(code => (char)code)
            .Where(letter => !char.IsSurrogate(letter))
            .Select(letter => letter.ToString());

        Assert.That(
            letters.Where(letter => TerminalCells.WidthOf(letter) != Wcwidth.UnicodeCalculator.GetWidth(letter)),
            Is.Empty
        );
    }

    [Test]
    public void A_paragraph_of_wide_letters_stays_within_the_terminal()
    {
        string[] lines = LinesOf(new Paragraph(new string('水', 50)));
        Assert.That(lines, Is.EqualTo(new[] { new string('水', 40), new string('水', 10) }));
    }

    private static string[] LinesOf(Block block)
    {
        using var output = new StringWriter();
        TerminalWriter.Write([block], output);
        return output.ToString().TrimEnd('\n').Split('\n');
    }
}
