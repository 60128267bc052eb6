using CouetteValidation.Reports.Content;
using CouetteValidation.Reports.Text;

namespace CouetteValidation.Tests.Reports.Text;

internal sealed class LatexTests : ToolFixture
{
    [TestCase("a_1 & 5% #2 $x", @"a\_1 \& 5\% \#2 \$x")]
    [TestCase(@"\input{x}", @"\textbackslash{}input\textbraceleft{}x\textbraceright{}")]
    [TestCase("[a]*--^^", @"{[}a]{*}-{}-\textasciicircum{}\textasciicircum{}")]
    [TestCase("Umax 1e-4", "Umax 1e-4")]
    [TestCase("Müller 中😀", "Müller {[}U+4E2D]{[}U+1F600]")]
    [TestCase("a\n\nb", "a  b")]
    [TestCase("s⁻¹ νt", @"s${}^{\mathrm{-1}}$ ${\nu}$t")]
    public void Words_stay_text(string words, string latex) => Assert.That(LatexText.Of(words), Is.EqualTo(latex));

    [Test]
    public void Symbols_and_numbers_are_mathematics()
    {
        Phrase phrase = $"{Symbols.Umax} is {-1.5e-4:0.0e0} at {Symbols.ReTau} {1e5:0e0}";
        Assert.That(
            LatexText.Of(phrase),
            Is.EqualTo(@"$U_{\mathrm{max}}$ is $-1.5\times10^{-4}$ at $\mathit{Re}_{{\tau}}$ $10^{5}$")
        );
    }

    [Test]
    public void A_table_that_is_too_long_and_too_wide_loses_no_cell()
    {
        var table = new TableBuilder<int>(Enumerable.Range(1, 50));
        table.AddName("id", row => $"row{row}");
        foreach (int column in Enumerable.Range(1, 12))
            table.AddNumber($"c{column}", row => 1000 * column + row, NumberFormat.Decimals(2));
        string latex = string.Join('\n', new LatexTable(table.Build()).Lines());

        Assert.That(latex.Split(@"\toprule"), Has.Length.EqualTo(1 + 4));
        Assert.That(latex.Split("row50 &"), Has.Length.EqualTo(1 + 2));
        Assert.That(latex.Split(".00$"), Has.Length.EqualTo(1 + 50 * 12));
    }

    [TestCase("validate --only 3 --no-report")]
    [TestCase("compare --closures laminar,nikuradse --only channel-180 --no-report")]
    [TestCase("solve --re-tau 180")]
    [TestCase("cases --suite all")]
    [TestCase("gci --sizes 1,1.5,2 --values 6.063,5.972,5.863")]
    public void A_commands_tables_are_whole_and_every_letter_of_ours_can_be_set(string line)
    {
        string latex = Run($"{line} --format latex").Exits(0).Output;
        Assert.That(latex, Does.Contain(@"\toprule").And.Contain(@"\bottomrule").And.Not.Contain("}U+"));
        Assert.That(latex.Count('{'), Is.EqualTo(latex.Count('}')));
        Assert.That(latex.Count('$') % 2, Is.Zero);
    }
}
