namespace CouetteValidation.Tests.Reports.Paper;

/// <summary>
/// Each report is made twice. A process for each would be slow, so only the last test leaves this one.
/// </summary>
internal sealed class RepeatablePdfTests : ToolFixture
{
    private const string Grid = "--points 41 --stretching 0.3";

    [TestCase($"validate --only 3 {Grid}")]
    [TestCase($"compare --closures laminar,nikuradse --only 3 {Grid}")]
    [TestCase("assess ~/channel.csv --nu 1e-6 --bulk-velocity 0.4")]
    [TestCase("check ~/b.json --report")]
    [TestCase($"calibrate --fit a-plus --only 3,13 {Grid}")]
    [TestCase("solve --case 3 --report")]
    [TestCase("transient --re 10 --until 1")]
    [TestCase("verify")]
    [TestCase($"grid-study --only 3 {Grid} --method newton")]
    public void A_report_that_replaces_itself_has_the_same_bytes(string line)
    {
        File.Copy(Path.Join(Repository.Root, "docs/examples/channel.csv"), In("channel.csv"));
        Run("baseline ~/b.json --only 3").Exits(0);

        Run($"{line} --out ~/ --name r").Exits(0);
        byte[] first = File.ReadAllBytes(In("r.pdf"));
        Run($"{line} --out ~/ --name r").Exits(0);
        Assert.That(File.ReadAllBytes(In("r.pdf")).AsSpan().SequenceEqual(first));
    }

    [Test]
    public void Another_process_with_one_core_in_another_time_zone_gives_the_same_bytes()
    {
        Run("baseline ~/b.json --only 3,13").Exits(0);
        Run("check ~/b.json --report --out ~/ --name here").Exits(0);
        Variables["DOTNET_PROCESSOR_COUNT"] = "1";
        Variables["TZ"] = "Asia/Tokyo";
        Spawn("check ~/b.json --report --out ~/ --name there").Exits(0);
        Assert.That(File.ReadAllBytes(In("there.pdf")).AsSpan().SequenceEqual(File.ReadAllBytes(In("here.pdf"))));
    }
}
