using System.Buffers.Binary;
using System.Globalization;
using System.Xml.Linq;
using CouetteValidation.Reports.Content;
using CouetteValidation.Reports.Plotting;
using SkiaSharp;
using UglyToad.PdfPig;

namespace CouetteValidation.Tests.Reports;

internal sealed class FigureFileTests : ToolFixture
{
    // Laminar Couette-Poiseuille flow: U = y + G y (y − 1)/(2ν) = y − 2y (1 − y).
    private const string Solve = "solve --closure laminar --gap 1 --nu 0.25 --wall-speed 1 --dpdx 1 --out ~/ --name a";
    private const double ColumnInPoints = 88 / 25.4 * 72;

    [Test]
    public void Each_figure_has_every_format_and_the_numbers_that_it_shows()
    {
        Run($"{Solve} --figures svg,png,pdf").Exits(0);
        ILookup<string, string> byFigure = Directory
            .GetFiles(In("a-figures"))
            .ToLookup(Path.GetFileNameWithoutExtension);
        Assert.That(byFigure.Count, Is.GreaterThan(2));
        foreach (IGrouping<string, string> files in byFigure)
            Assert.That(files.Select(Path.GetExtension), Is.EquivalentTo([".svg", ".png", ".pdf", ".csv"]));
        Assert.That(In("a.pdf"), Does.Not.Exist);

        List<Dictionary<string, string>> rows = Rows(Velocity("csv"));
        double[] y = [.. rows.Select(row => double.Parse(row["x"], CultureInfo.InvariantCulture))];
        IEnumerable<double> u = rows.Select(row => double.Parse(row["y"], CultureInfo.InvariantCulture));
        Assert.That(y, Has.Length.GreaterThan(20));
        Assert.That(u, Is.EqualTo(y.Select(at => at - 2 * at * (1 - at))).Within(1e-9));
        Assert.That(rows[0]["x_axis"], Is.EqualTo("y/H"));
    }

    [Test]
    public void The_files_fit_a_column_and_keep_their_text()
    {
        Run($"{Solve} --figures svg,png,pdf").Exits(0);
        using var pdf = PdfDocument.Open(Velocity("pdf"));
        Assert.That(pdf.GetPage(1).Width, Is.EqualTo(ColumnInPoints).Within(0.5));
        Assert.That(pdf.GetPage(1).Text, Does.Contain("y/H"));
        Assert.That(pdf.GetPage(1).GetImages(), Is.Empty);
        Assert.That(pdf.GetPage(1).Letters.Min(letter => letter.PointSize), Is.AtLeast(7));

        // Skia's decoder checks the chunks' checksums.
        byte[] png = File.ReadAllBytes(Velocity("png"));
        using var bitmap = SKBitmap.Decode(png);
        Assert.That(bitmap.Width, Is.EqualTo(88 / 25.4 * 300).Within(1));
        int resolution = png.AsSpan().IndexOf("pHYs"u8) + 4;
        Assert.That(BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(resolution)) * 0.0254, Is.EqualTo(300).Within(0.1));
        Assert.That(bitmap.Pixels.Count(pixel => pixel == new SKColor(0x00, 0x72, 0xB2)), Is.GreaterThan(1000));

        string stress = Directory.GetFiles(In("a-figures"), "*stress*.svg")[0];
        Assert.That(Elements(stress, "text").Select(text => text.Value), Has.Some.StartWith("−"));
        string viscosity = Directory.GetFiles(In("a-figures"), "*viscosity*.svg")[0];
        Assert.That(Elements(viscosity, "tspan").Select(part => part.Value), Does.Contain("t"));
    }

    [Test]
    public void No_two_series_differ_in_their_colour_alone()
    {
        string[] names = [.. TurbulenceModel.BuiltInIds.Take(8)];
        foreach (Mark mark in new[] { Mark.Line, Mark.Points, Mark.LineAndPoints })
        {
            TraceLook[] looks =
            [
                .. names.Select(name => TraceLook.Of(Trace.Of(name, [], mark, Ink.ForModel(name, names)))),
            ];
            Assert.That(TraceLook.ForGreyscale(looks).Select(look => (look.Pattern, look.Shape)), Is.Unique);
        }

        Run("compare --closures ebrsm,sst-2003,spalart-allmaras --only 15 --no-report --figures svg --out ~/").Exits(0);
        string velocity = Directory.GetFiles(Folder, "*case-15-velocity.svg", System.IO.SearchOption.AllDirectories)[0];
        IEnumerable<string> dashes = Elements(velocity, "polyline")
            .Where(line => (double)line.Attribute("stroke-width") > 1)
            .DistinctBy(line => (string)line.Attribute("stroke"))
            .Select(line => (string)line.Attribute("stroke-dasharray") ?? "");
        Assert.That(dashes.Distinct(), Has.Exactly(3).Items);
    }

    [Test]
    public void A_users_name_stays_text_and_picks_no_path()
    {
        const string Id = "=../<b>&Umax";
        Write("cases.csv", $"id,H,Uw,G,nu,Uavg\n{Id},1,1,0,1e-4,0.5\n");
        Run("validate --cases ~/cases.csv --no-report --figures svg --out ~/out --name a").Exits(0);
        string[] files = Directory.GetFileSystemEntries(In("out/a-figures"));
        Assert.That(files.Select(Path.GetFileName), Is.All.Match(@"^fig\d\d-\d+[a-z0-9-]*\.(svg|csv)$"));
        IEnumerable<XElement> texts = files
            .Where(file => Path.GetExtension(file) == ".svg")
            .SelectMany(file => Elements(file, "text"));
        Assert.That(texts.Where(text => !text.HasElements).Select(text => text.Value), Does.Contain(Id));
        IEnumerable<string> cells = files
            .Where(file => Path.GetExtension(file) == ".csv")
            .SelectMany(Rows)
            .SelectMany(row => row.Values);
        Assert.That(cells, Has.None.StartWith("=").And.Some.EqualTo($"'{Id}"));
    }

    [Test]
    public void A_second_run_replaces_its_own_files_and_no_others()
    {
        Run($"{Solve} --figures svg,png").Exits(0);
        byte[] first = File.ReadAllBytes(Velocity("png"));
        Assert.That(Run($"{Solve} --figures png").Exits(0).Error, Does.Contain("that this run did not write"));
        Assert.That(File.ReadAllBytes(Velocity("png")), Is.EqualTo(first));

        File.WriteAllText(Velocity("svg"), "<svg>mine</svg>");
        Run($"{Solve} --figures svg").IsRefused("velocity.svg", "not replaced");
        Assert.That(File.ReadAllText(Velocity("svg")), Is.EqualTo("<svg>mine</svg>"));
    }

    [Test]
    public void An_unknown_format_is_refused_before_anything_is_written()
    {
        Run($"{Solve} --report --figures svg,jpeg").IsRefused("jpeg", "png");
        Assert.That(Directory.GetFiles(Folder), Is.Empty);
    }

    private static IEnumerable<XElement> Elements(string path, string name) =>
        XDocument.Load(path).Descendants().Where(element => element.Name.LocalName == name);

    private static List<Dictionary<string, string>> Rows(string path)
    {
        List<string[]> rows = CsvText.Rows(File.ReadAllText(path));
        return [.. rows.Skip(1).Select(row => rows[0].Zip(row).ToDictionary())];
    }

    private string Velocity(string extension) =>
        Directory.GetFiles(In("a-figures"), $"*-velocity.{extension}").Single();
}
