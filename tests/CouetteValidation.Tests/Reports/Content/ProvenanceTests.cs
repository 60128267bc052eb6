using System.Security.Cryptography;
using System.Text.Json;
using CouetteValidation.Reports;
using CouetteValidation.Reports.Content;

namespace CouetteValidation.Tests.Reports.Content;

internal sealed class ProvenanceTests : ToolFixture
{
    // The test vector of FIPS 180 for "abc".
    private const string OfAbc = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
    private const string Cases = "id,H,Uw,G,nu,Uavg\r\na,1,1,-1e-3,1e-4,0.6\r\n";

    [Test]
    public void The_pdf_the_page_and_the_json_file_list_what_was_read_and_standard_output_does_not()
    {
        string path = Write("c.csv", Cases);
        Outcome outcome = Run("validate --cases ~/c.csv --out ~/ --name r --format json").Exits(0);

        Assert.That(outcome.Output, Does.Not.Contain("provenance"));
        Assert.That(InputsOf("r.json"), Is.EqualTo(new[] { DigestOf(path) }));
        Assert.That(
            ProvenanceOf("r.json").GetProperty("command").GetString(),
            Is.EqualTo($"couette validate --cases {path}")
        );
        Assert.That(PdfText(In("r.pdf")), Does.Contain(DigestOf(path).Sha256));
        Assert.That(File.ReadAllText(In("r.html")), Does.Contain(DigestOf(path).Sha256));
    }

    [Test]
    public void Each_log_has_the_files_of_its_own_threads_alone()
    {
        using var bothStarted = new Barrier(2);
        IReadOnlyList<FileDigest> Read(string name)
        {
            string[] paths = [Write($"{name}2", "abc"), Write($"{name}1", "abc")];
            using var log = new InputLog();
            bothStarted.SignalAndWait();

            // Neither step ends until both have begun, so one of them is on a worker.
            using var bothSteps = new Barrier(2);
            new JobControl { Threads = 2 }.Map("Reading", paths, path =>
            {
                bothSteps.SignalAndWait();
                return InputFile.ReadBytes(path);
            });
            bothStarted.SignalAndWait();
            return log.Files;
        }

        var other = Task.Factory.StartNew(() => Read("b"), TaskCreationOptions.LongRunning);
        Assert.That(Read("a"), Is.EqualTo(new FileDigest[] { new(In("a1"), OfAbc), new(In("a2"), OfAbc) }));
        Assert.That(other.Result.Select(file => file.Path), Is.EqualTo(new[] { In("b1"), In("b2") }));
    }

    [Test]
    public void A_file_is_listed_once_unless_it_changes_and_not_after_the_log_ends()
    {
        var log = new InputLog();
        InputFile.ReadText(Write("f", "abc"));
        InputFile.ReadText(In("./f"));
        Assert.That(log.Files, Has.Count.EqualTo(1));
        InputFile.ReadText(Write("f", "abd"));
        log.Dispose();
        InputFile.ReadText(Write("g", "abc"));
        Assert.That(log.Files.Select(file => file.Sha256), Is.EquivalentTo(new[] { OfAbc, DigestOf(In("f")).Sha256 }));
    }

    [TestCase(true, "c")]
    [TestCase(false, "a")]
    public void A_file_that_is_read_in_part_has_the_hash_of_the_whole(bool fromEnd, string part)
    {
        using var log = new InputLog();
        Assert.That(InputFile.Decode(InputFile.ReadPart(Write("log", "abc"), 1, fromEnd)), Is.EqualTo(part));
        Assert.That(log.Files.Single().Sha256, Is.EqualTo(OfAbc));
    }

    [Test]
    public void A_solvers_log_is_listed_with_the_files_of_its_case()
    {
        string fixture = Repository.Fixture("openfoam/case3-sst");
        foreach (string file in Directory.GetFiles(fixture, "*", SearchOption.AllDirectories))
            File.Copy(file, Write(Path.Join("run", Path.GetRelativePath(fixture, file)), ""), overwrite: true);
        string solverLog = Write("run/log.simpleFoam", "abc");

        using var log = new InputLog();
        Run("assess ~/run --no-report");
        Assert.That(log.Files, Does.Contain(new FileDigest(solverLog, OfAbc)));
        Assert.That(log.Files, Does.Contain(DigestOf(In("run/system/controlDict"))));
    }

    [Test]
    public void Earlier_outputs_are_no_inputs()
    {
        const string Fit = "calibrate --fit a-plus --only 3,13 --points 41 --stretching 0.3 --save ~/f.json";
        File.Copy(Repository.Fixture("stored/coefficients-v1.json"), In("f.json"));
        Run($"{Fit} --out ~/ --name r").Exits(0);
        Assert.That(InputsOf("r.json"), Is.Empty);
    }

    [Test]
    public void A_library_report_lists_the_open_log_and_says_so_if_there_is_none()
    {
        var files = ReportFiles.Named(Folder, "r");
        Report report = ReportOfCase(CaseSet.BuiltIn(Suite.Experiments)[2]);
        List<Diagnostic> told = [];
        report.Save(files, control: new JobControl { Diagnose = told.Add });
        Assert.That(ProvenanceOf("r.json").GetProperty("inputs").ValueKind, Is.EqualTo(JsonValueKind.Null));
        Assert.That(PdfProse(In("r.pdf")), Does.Contain("No record was kept").And.Not.Contain("Profile"));
        Assert.That(told.Single().ToString(), Does.Contain("CaseSet.WithStoredProfiles"));

        using var log = new InputLog();
        CaseSet.Read(Write("c.csv", Cases));
        string notice = report.Save(files, new ReportOptions { Command = "another" });
        Assert.That(InputsOf("r.json"), Is.EqualTo(new[] { DigestOf(In("c.csv")) }));
        Assert.That(notice, Is.Null, "The results are the same, whatever their provenance.");
    }

    [Test]
    public void Advice_goes_to_standard_error_and_not_into_the_pdf()
    {
        Outcome outcome = Run("validate --only 3 --points 11 --stretching 0.1 --out ~/ --name r").Exits(0);
        Assert.That(outcome.Error, Does.Contain("couette data fetch").And.Contain("Use more --points"));
        string pdf = PdfProse(In("r.pdf"));
        Assert.That(pdf, Does.Contain("default grid").And.Not.Contain("fetch").And.Not.Contain("Use more"));
    }

    [Test]
    public void A_long_list_is_cut_in_the_table_but_keeps_a_lone_file()
    {
        FileDigest[] files =
        [
            .. Enumerable.Range(0, 1000).Select(i => new FileDigest($"profiles/{i}.csv", OfAbc)),
            new("zeta.cs", OfAbc),
        ];
        Block[] blocks = [.. new Provenance(null, DateTimeOffset.UnixEpoch) { Inputs = files }.Blocks()];
        string hashes = Write("hashes", string.Concat(Enumerable.Repeat(OfAbc + "\n", 1001)));

        Table table = blocks.OfType<Table>().Single();
        Assert.That(table.Rows, Has.Count.EqualTo(300));
        Assert.That(table.Rows[^1][0].Text.ToString(), Is.EqualTo("zeta.cs"));
        Assert.That(blocks.OfType<Display>().Single().Text, Is.EqualTo(DigestOf(hashes).Sha256));
    }

    private static Report ReportOfCase(ReferenceCase c) =>
        SolveReport.Of(SingleFlow.SolveCase(c, TurbulenceModel.BuiltIn("laminar")));

    private static FileDigest DigestOf(string path) =>
        new(path, Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(path))));

    private JsonElement ProvenanceOf(string name) =>
        JsonDocument.Parse(File.ReadAllText(In(name))).RootElement.GetProperty("provenance");

    private FileDigest[] InputsOf(string name) =>
        ProvenanceOf(name).GetProperty("inputs").Deserialize<FileDigest[]>(JsonSerializerOptions.Web);
}
