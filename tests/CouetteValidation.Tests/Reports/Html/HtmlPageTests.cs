using System.Globalization;

namespace CouetteValidation.Tests.Reports;

/// <summary>What can be told of the HTML report without a browser. The folder Browser has the rest.</summary>
internal sealed class HtmlPageTests : ToolFixture
{
    private const int MostBytes = 4_000_000;

    [TestCase("validate --only 1", true)]
    [TestCase("validate --only 1 --no-report", false)]
    [TestCase("compare --closures laminar,nikuradse --only 1", true)]
    [TestCase("solve --re-tau 180 --report", false)]
    public void A_page_is_written_beside_the_pdf_of_the_jobs_that_have_one(string line, bool hasPage)
    {
        Run($"{line} --out ~/out --name made").Exits(0);
        Assert.That(File.Exists(In("out/made.html")), Is.EqualTo(hasPage));
    }

    [Test]
    public void The_same_run_gives_the_same_page()
    {
        Run("compare --closures laminar,nikuradse --only 1,15 --out ~/out").Exits(0);
        string path = Directory.GetFiles(In("out"), "*.html").Single();
        byte[] first = File.ReadAllBytes(path);
        Run("compare --closures laminar,nikuradse --only 1,15 --out ~/out").Exits(0);
        Assert.That(File.ReadAllBytes(path).AsSpan().SequenceEqual(first));
    }

    [Test]
    public void A_page_of_many_cases_stays_light_and_says_what_it_leaves_out()
    {
        IEnumerable<string> rows = Enumerable
            .Range(1, 200)
            .Select(i =>
                string.Create(CultureInfo.InvariantCulture, $"{i},0.066,12.84,{-0.1 * i},1.5e-5,{7 + 0.07 * i}")
            );
        Write("cases.csv", string.Join('\n', rows.Prepend("id,H,Uw,G,nu,Uavg")));
        Run("compare --closures mixing-length,nikuradse --cases ~/cases.csv --out ~/out --name many").Exits(0);

        Assert.That(new FileInfo(In("out/many.html")).Length, Is.LessThan(MostBytes));
        Assert.That(File.ReadAllText(In("out/many.html")), Does.Contain("the profiles of 60 of the 200 cases"));
    }

    [Test]
    public void A_users_own_page_is_not_replaced_by_a_report_of_its_name()
    {
        Write("out/index.html", "mine");
        Run("validate --only 1 --out ~/out --name index").IsRefused("index.html", "not part of a report");
        Assert.That(File.ReadAllText(In("out/index.html")), Is.EqualTo("mine"));
    }
}
