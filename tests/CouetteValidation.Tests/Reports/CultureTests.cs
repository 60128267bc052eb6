using System.Globalization;

namespace CouetteValidation.Tests.Reports;

internal sealed class CultureTests : ToolFixture
{
    [TestCase("validate --no-report --uncertainty")]
    [TestCase("validate --only 3 --set kappa=0.41 --no-report --format markdown")]
    [TestCase("compare --closures mixing-length,spalart-allmaras,sst-2003 --no-report")]
    [TestCase("check ~/b.json --set a-plus=26.5")]
    [TestCase("cases --only 1,16-18 --format csv")]
    [TestCase("gci --sizes 1,1.5,2 --values 6.063,5.972,5.863")]
    [TestCase("validate --points 1001 --stretching 0.1")]
    public void The_output_is_the_same_in_any_culture(string line)
    {
        Outcome InCulture(string culture, string half)
        {
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            CultureInfo.CurrentUICulture = CultureInfo.CurrentCulture;
            Assert.That(0.5.ToString(CultureInfo.CurrentCulture), Is.EqualTo(half));
            Run("baseline ~/b.json --only 1,13 --force").Exits(0);
            return Run(line);
        }

        Outcome english = InCulture("en-US", "0.5");
        Assert.That(InCulture("de-DE", "0,5"), Is.EqualTo(english));
        Assert.That(InCulture("fr-FR", "0,5"), Is.EqualTo(english));
    }
}
