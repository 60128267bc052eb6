using System.Text;
using System.Text.RegularExpressions;

namespace CouetteValidation.Tests.Harness;

/// <summary>Files as people save them, and files as accidents leave them.</summary>
internal sealed partial class SavedFormTests : ToolFixture
{
    private const string Cases =
        "id,H (mm),Uw [m/s],G [m/s²],nu,Uavg,source\na,66,12.84,-1.486,1.5e-5,8.06,Müller\nb,101,8.59,-0.25,1.5e-5,6.5,Müller\n";
    private const string Results =
        "id,Umax,Uavg,Utau1,stress_ratio\n3,12.84,8.025,0.379,0.32\n13,23.2,21.308,0.96,-0.325\n";
    private const string Profile = "y,U\n0,0\n0.25,-1.5\n0.5,2.125\n1,0.125\n";

    private static readonly Dictionary<string, Func<string, byte[]>> Forms = new()
    {
        ["UTF-8 with a mark"] = text => Utf8("\uFEFF" + text),
        ["UTF-16"] = text => Encoding.Unicode.GetBytes("\uFEFF" + text),
        ["UTF-16, big-endian"] = text => Encoding.BigEndianUnicode.GetBytes("\uFEFF" + text),
        ["UTF-16 without a mark"] = text => Encoding.Unicode.GetBytes(text),
        ["Windows-1252"] = text => Encoding.Latin1.GetBytes(text),
        ["semicolons"] = text => Utf8(text.Replace(',', ';')),
        ["decimal commas"] = text => Utf8(text.Replace(',', ';').Replace('.', ',')),
        ["quoted decimal commas"] = text => Utf8(Cell().Replace(text, "\"$0\"").Replace('.', ',')),
        ["tabs"] = text => Utf8(text.Replace(',', '\t')),
        ["a separator hint"] = text => Utf8("sep=;\n" + text.Replace(',', ';')),
        ["capitals"] = text =>
            Utf8(
                text[..text.IndexOf('\n', StringComparison.Ordinal)].ToUpperInvariant()
                    + text[text.IndexOf('\n', StringComparison.Ordinal)..]
            ),
        ["stray spaces"] = text => Utf8(Cell().Replace(text, " $0\u00A0")),
        ["a title"] = text => Utf8("Runs of 3 March, \"final\n\n" + text),
        ["a footer"] = text => Utf8(text + "\nExported by the rig\n"),
        ["a Markdown fence"] = text => Utf8("```\n" + text + "```\n"),
        ["empty rows"] = text => Utf8(text.Replace("\n", "\n,\n\n", StringComparison.Ordinal)),
        ["trailing separators"] = text => Utf8(text.Replace("\n", ",\n", StringComparison.Ordinal)),
        ["CRLF"] = text => Utf8(text.ReplaceLineEndings("\r\n")),
        ["CR"] = text => Utf8(text.ReplaceLineEndings("\r")),
        ["no last line end"] = text => Utf8(text.TrimEnd()),
        ["a Unicode minus"] = text => Utf8(text.Replace('-', '−')),
    };

    [Test]
    [SetCulture("de-DE")]
    public void Each_form_reads_like_the_clean_file([ValueSource(nameof(FormNames))] string form)
    {
        foreach (
            var (command, text) in new[]
            {
                ("cases --cases", Cases),
                ("validate --no-report --results", Results),
                ("inspect", Profile),
            }
        )
        {
            string clean = Run($"{command} {Write("f.csv", text)} --format csv").Exits(0).Output;
            File.WriteAllBytes(In("f.csv"), Forms[form](text));
            Assert.That(Run($"{command} ~/f.csv --format csv").Exits(0).Output, Is.EqualTo(clean), command);
        }
    }

    [Test]
    public void Mutated_files_are_read_or_refused()
    {
        ReferenceCase c = new("a", 1, 0.125, -1, 0.1, new());
        Func<byte[], object> readProfile = bytes =>
            ProfilePrediction.From(ProfileFile.Read(bytes, "p", new() { Series = "1" }), c);
        Func<byte[], object> FromDisk(Func<string, object> read) =>
            bytes =>
            {
                File.WriteAllBytes(In("f"), bytes);
                return read(In("f"));
            };
        (byte[] Seed, Func<byte[], object> Read)[] readers =
        [
            (Utf8(Cases), bytes => Audit.Of(CaseFile.Read(bytes, "c", _ => { }))),
            (
                Utf8(Results),
                FromDisk(path =>
                    OutsideResults.Read(path, ReferenceCases.Experiments, ReferenceCases.Experiments, new(), _ => { })
                )
            ),
            (File.ReadAllBytes(Repository.Fixture("stored/baseline-v1.json")), FromDisk(Baseline.Read)),
            (File.ReadAllBytes(Repository.Fixture("stored/coefficients-v1.json")), FromDisk(CoefficientFile.Read)),
            (Workbooks.Of(["y", "U"], [0, 0], [0.5, 1], [1, 0.125]), readProfile),
            .. Directory
                .GetFiles(Repository.Fixture("formats"))
                .Order()
                .Select(path => (File.ReadAllBytes(path), readProfile)),
        ];
        var random = new Random(6);
        int read = 0;
        int refused = 0;
        foreach (var (seed, reader) in readers)
        {
            for (int i = 0; i < 400; i++)
            {
                byte[] mutant = Mutated(seed, random);
                try
                {
                    reader(mutant);
                    read++;
                }
                catch (InputException)
                {
                    refused++;
                }
                catch (Exception e)
                {
                    Assert.Fail($"{e}\non\n{Encoding.UTF8.GetString(mutant)}");
                }
            }
        }

        Assert.That(new[] { read, refused }, Is.All.GreaterThan(100));
    }

    private static string[] FormNames() => [.. Forms.Keys];

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    private static byte[] Mutated(byte[] seed, Random random)
    {
        string[] pieces =
        [
            ",",
            ";",
            "\"",
            "\n",
            " ",
            "\t",
            "#",
            "-",
            ".",
            "(",
            ")",
            "\0",
            "NaN",
            "1e999",
            "1e308",
            "ZONE",
            "null",
            "0",
            "\\ud800",
        ];
        List<byte> bytes = [.. seed];
        for (int edits = random.Next(1, 4); edits > 0 && bytes.Count > 0; edits--)
        {
            int at = random.Next(bytes.Count);
            int length = Min(random.Next(1, 12), bytes.Count - at);
            Action[] choices =
            [
                () => bytes[at] = (byte)random.Next(256),
                () => bytes.RemoveRange(at, length),
                () => bytes.RemoveRange(at, bytes.Count - at),
                () => bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, length)),
                () => bytes.InsertRange(at, Utf8(pieces[random.Next(pieces.Length)])),
            ];
            choices[random.Next(choices.Length)]();
        }

        return [.. bytes];
    }

    [GeneratedRegex("[^,\n]+")]
    private static partial Regex Cell();
}
