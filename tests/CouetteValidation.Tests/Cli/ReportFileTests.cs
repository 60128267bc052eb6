namespace CouetteValidation.Tests.Cli;

internal sealed class ReportFileTests : ToolFixture
{
    private const string Compare = "compare --closures laminar,nikuradse --only 1 --out ~/out";
    private const string Cases = "id,H,Uw,G,nu,Uavg\na,1,1,0,1e-4,0.5\n";

    [Test]
    public void Names_keep_their_letters()
    {
        Run("validate --out ~/out --cases", Write("水槽.csv", Cases)).Exits(0);
        Run("validate --out ~/out --cases", Write("風洞.csv", Cases)).Exits(0);
        Assert.That(
            Directory.GetFiles(In("out"), "*.pdf").Select(Path.GetFileName),
            Is.EquivalentTo(new[] { "validation-mixing-length-水槽.pdf", "validation-mixing-length-風洞.pdf" })
        );
    }

    [Test]
    public void A_name_made_of_what_was_run_is_no_path_and_fits_a_file_system()
    {
        Assert.That(
            CouetteValidation.Reports.ReportFiles.After("", "../my_run é\u202E").Name,
            Is.EqualTo("---my-run-é-")
        );
        Write(
            CouetteValidation.Reports.ReportFiles.After("", string.Concat(Enumerable.Repeat("𠮷", 100))).Name + ".json",
            ""
        );
        Assert.That(Directory.GetFiles(Folder).Single(), Does.EndWith("𠮷.json"));
    }

    [Test]
    public void Only_the_replacement_of_another_run_is_mentioned()
    {
        string Said(string options) => Run($"validate --out ~/ {options}").Exits(0).Error;

        Assert.That(Said("--only 1 --set a-plus=30"), Does.Not.Contain("Replaced"));
        Assert.That(Said("--set a-plus=30 --only 1 --format json"), Does.Not.Contain("Replaced"));
        Assert.That(
            Said("--only 1"),
            Does.Contain("`couette validate --set a-plus=30 --only 1`").And.Contain("--name")
        );
        Assert.That(Said("--only 1 --closure mixing-length"), Does.Not.Contain("Replaced"));
    }

    [Test]
    public void A_run_that_is_repeated_on_an_edited_file_is_the_same_run()
    {
        Run("validate --out ~/out --cases", Write("c.csv", Cases)).Exits(0);
        Write("c.csv", Cases.Replace("1e-4", "2e-4", StringComparison.Ordinal));
        Assert.That(Run("validate --out ~/out --cases ~/c.csv").Exits(0).Error, Does.Not.Contain("Replaced"));
    }

    [Test]
    public void A_report_takes_the_name_that_it_is_given()
    {
        Run($"{Compare} --name trial_1.5").Exits(0);
        Assert.That(Run($"{Compare} --name trial_1.5.pdf").Exits(0).Error, Does.Not.Contain("Replaced"));
        Assert.That(
            Directory.GetFiles(In("out")).Select(Path.GetFileName),
            Is.EquivalentTo(new[] { "trial_1.5.pdf", "trial_1.5.html", "trial_1.5.json", "trial_1.5.csv" })
        );
    }

    [Test]
    public void A_name_is_no_path([Values("../x", @"a\b", "..", ".pdf")] string name) =>
        Run($"{Compare} --name", name).IsRefused("--name", "--out");

    [Test]
    public void A_name_replaces_nothing_but_a_report(
        [Values("mine.json", "mine.csv", "mine.pdf", "mine.html")] string file
    )
    {
        Write($"out/{file}", "precious");
        Run($"{Compare} --name mine").IsRefused(file, "not part of a report");
        Assert.That(Directory.GetFiles(In("out")).Select(File.ReadAllText), Is.EqualTo(new[] { "precious" }));
    }

    [Test]
    public void A_file_that_cannot_be_put_in_place_brings_the_earlier_ones_back()
    {
        // Like a file that is locked, "last" fails only when it is renamed: by then it is the next file's folder.
        Write("old.pdf", "earlier");
        var anything = new FileKind("anything", _ => true);
        OutputFile[] files = Array.ConvertAll(["old.pdf", "new.json", "last", "last/x"], name => new OutputFile(
            In(name),
            [1],
            anything
        ));
        Assert.That(() => OutputFile.WriteAll(files), Throws.TypeOf<InputException>());
        Assert.That(Directory.GetFiles(Folder).Select(File.ReadAllText), Is.EqualTo(new[] { "earlier" }));
    }

    [Test]
    [Platform(Exclude = "Win")]
    public void An_input_is_known_through_a_link()
    {
        Write("real/comparison-c.csv", Cases);
        Directory.CreateSymbolicLink(In("out"), "real");
        File.CreateSymbolicLink(In("c.csv"), "real/comparison-c.csv");
        Run("compare --closures laminar --cases ~/c.csv --out ~/out").IsRefused("a file that this run reads");
    }
}
