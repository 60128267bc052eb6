namespace CouetteValidation.Tests;

/// <summary>The means by which snapshots and quoted figures are compared and accepted.</summary>
internal sealed class RecordedTests : ToolFixture
{
    [TestCase("1", null, true)]
    [TestCase("1", "true", false)]
    [TestCase("0", null, false)]
    [TestCase(null, null, false)]
    public void Results_are_accepted_only_on_request_and_never_in_CI(string accept, string ci, bool accepts) =>
        Assert.That(Recorded.Accepts(name => name == "CI" ? ci : accept), Is.EqualTo(accepts));

    [Test]
    public async Task A_snapshot_shows_what_differs_and_stays_until_it_is_accepted()
    {
        Assert.That(await Snapshot.Difference("a\nb\nc", "s", Folder, accepts: false), Does.Contain("+ a"));
        Assert.That(await Snapshot.Difference("a\nb\nc", "s", Folder, accepts: true), Is.Null);
        Assert.That(await Snapshot.Difference("a\nB\nc", "s", Folder, accepts: false), Is.EqualTo("- b\n+ B"));
        Assert.That(await Snapshot.Difference("c\nb\na", "s", Folder, accepts: false), Does.Contain("another order"));
        Assert.That(await Snapshot.Difference("a\nb\nc", "s", Folder, accepts: false), Is.Null);
    }

    [Test]
    public void A_diff_starts_with_the_values_that_changed() =>
        Assert.That(LineDiff.Of("a  b\nc  d\n1 10", "a b\nc d\n1 9"), Does.StartWith("- 1 10\n- a  b\n+ 1 9\n"));

    [Test]
    public void Accepting_a_quotation_replaces_that_passage_alone()
    {
        string page = Write("page.md", "Of 18 cases, 5 fail.\n");
        var quotation = new Quotation("page.md", @"\d+ fail");
        Assert.That(quotation.Difference("12 fail", Folder, accepts: false), Is.EqualTo("- 5 fail\n+ 12 fail"));
        Assert.That(quotation.Difference("12 fail", Folder, accepts: true), Is.Null);
        Assert.That(File.ReadAllText(page), Is.EqualTo("Of 18 cases, 12 fail.\n"));
    }

    [Test]
    public void A_snapshot_loses_paths_and_round_off_and_keeps_printed_figures() =>
        Assert.That(
            SnapshotText.Scrubbed("/x/y/a.csv 0.30000000000000004 -2.2e-16 1.3×10⁻¹⁵ 0.0550934 1e-12 0.000", "/x/y"),
            Is.EqualTo("{folder}/a.csv 0.3        0 0 0.0550934 1e-12 0.000\n")
        );
}
