using CouetteValidation.Reports.Content;

namespace CouetteValidation.Tests.Reports;

internal sealed class SheetBuilderTests
{
    [Test]
    public void The_columns_of_a_new_descriptor_come_after_all_the_released_ones()
    {
        const ScoreKind Later = (ScoreKind)99;
        var sheet = new SheetBuilder<int>([1]);
        sheet.For(ScoreKind.Energy).Add("energy", row => row);
        sheet.For(Later).Add("later", row => 2 * row);
        sheet.Add("place", row => 3 * row);
        Assert.That(sheet.Build().Headers, Is.EqualTo(new[] { "energy", "place", "later" }));
        Assert.That(sheet.Build().Rows.Single(), Is.EqualTo(new[] { 1, 3, 2 }));
    }
}
