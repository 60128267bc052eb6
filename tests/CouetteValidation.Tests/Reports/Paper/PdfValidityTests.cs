using System.Buffers.Binary;
using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace CouetteValidation.Tests.Reports;

/// <summary>Readers forgive much, so these tests read the bytes.</summary>
internal sealed partial class PdfValidityTests : ToolFixture
{
    [TestCase("validate --only 1,9,16")]
    [TestCase("compare --closures laminar,nikuradse --only 1")]
    [TestCase("check ~/b.json --report")]
    [TestCase("calibrate --fit a-plus --only 12-15")]
    [TestCase("grid-study --only 6 --points 101")]
    [TestCase("transient --until 1")]
    [TestCase("verify")]
    public void Every_report_is_valid_and_has_all_its_letters(string command)
    {
        Run("baseline ~/b.json --only 1").Exits(0);
        Outcome outcome = Run($"{command} --out ~/out").Exits(0);
        AssertValid(Directory.GetFiles(In("out"), "*.pdf").Single());
        Assert.That(outcome.Error, Does.Not.Contain("font"));
    }

    [Test]
    public void The_librarys_report_is_valid()
    {
        Assessment assessment = Validation.Run(TurbulenceModel.BuiltIn("laminar"), [Repository.Case("3")]);
        CouetteValidation.Reports.ValidationReport.WritePdf(assessment, In("r.pdf"));
        AssertValid(In("r.pdf"));
    }

    private static void AssertValid(string path)
    {
        byte[] bytes = File.ReadAllBytes(path);
        string file = Encoding.Latin1.GetString(bytes);
        int table = Integer(TableOffset().Match(file).Groups[1]);
        Assert.That(file[table..], Does.StartWith("xref"));

        int inflated = 0;
        foreach (var (index, entry) in TableEntry().Matches(file, table).Index())
        {
            int offset = Integer(entry.Groups[1]);
            Assert.That(file.Substring(offset, 20), Does.StartWith(Invariant($"{index + 1} 0 obj")));
            Match opening = CompressedStream().Match(file, offset);
            if (!opening.Success)
                continue;

            int start = offset + opening.Length;
            int end = start + Integer(Length().Match(opening.Value).Groups[1]);
            Assert.That(file.Substring(end, 12).TrimStart(), Does.StartWith("endstream"));
            uint checksum = BinaryPrimitives.ReadUInt32BigEndian(bytes.AsSpan(end - sizeof(uint)));
            Assert.That(checksum, Is.EqualTo(Adler32(Inflate(bytes[start..end]))), opening.Value);
            inflated++;
        }

        Assert.That(inflated, Is.Positive.And.EqualTo(file.AsSpan().Count("/FlateDecode")));
    }

    private static byte[] Inflate(byte[] stream)
    {
        using var zlib = new ZLibStream(new MemoryStream(stream), CompressionMode.Decompress);
        var content = new MemoryStream();
        zlib.CopyTo(content);
        return content.ToArray();
    }

    /// <summary>From RFC 1950, because .NET does not miss a checksum that is absent.</summary>
    private static uint Adler32(byte[] content)
    {
        const uint Modulus = 65521;
        uint sum = 1;
        uint sumOfSums = 0;
        foreach (byte value in content)
        {
            sum = (sum + value) % Modulus;
            sumOfSums = (sumOfSums + sum) % Modulus;
        }

        return (sumOfSums << 16) | sum;
    }

    private static int Integer(Group digits) => int.Parse(digits.Value, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"startxref\s+(\d+)\s+%%EOF\s*$")]
    private static partial Regex TableOffset();

    [GeneratedRegex(@"(\d{10}) 00000 n")]
    private static partial Regex TableEntry();

    [GeneratedRegex(@"\G\d+ 0 obj\s+<<[^\n]*/FlateDecode[^\n]*>>\s*stream\r?\n")]
    private static partial Regex CompressedStream();

    [GeneratedRegex(@"/Length (\d+)")]
    private static partial Regex Length();
}
