using CouetteValidation.Reports.Content;
using CouetteValidation.Reports.Paper;
using CouetteValidation.Reports.Pdf;
using CouetteValidation.Reports.Plotting;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Graphics;

namespace CouetteValidation.Tests.Reports;

/// <summary>These read a figure back from the PDF, as a reader with a ruler would.</summary>
internal sealed class PlottingTests
{
    [Test]
    public void A_curve_stands_where_the_labels_of_its_axes_say()
    {
        var x = new Axis("", IsLog: true, Min: 0.5, Max: 200);
        var y = new Axis("", Min: -25, Max: 45);
        using PdfDocument pdf = Draw(new Figure("", x, y, [Trace.Of(null, [1, 10, 100], [-20, 40, 20])]));
        Page page = pdf.GetPage(1);
        PdfPoint[] corners = CornersOf(Curves(page).Single());

        string[] across = ["1", "10", "100"];
        string[] up = ["−20", "40", "20"];
        Assert.That(corners, Has.Length.EqualTo(3));
        Assert.That(corners.Select(at => at.X), Is.EqualTo(across.Select(label => Under(page, label).X)).Within(0.5));
        Assert.That(corners.Select(at => at.Y), Is.EqualTo(up.Select(label => Beside(page, label).Y)).Within(0.5));
    }

    [Test]
    public void A_curve_breaks_at_a_gap_and_leaves_the_frame_where_it_should()
    {
        Trace trace = Trace.Of(null, [0, 1, 2, 3, 4, 5, 6], [0, 1, double.NaN, 0, 1e12, 0, 1]);
        using PdfDocument pdf = Draw(new Figure("", new Axis(""), new Axis("", Min: 0, Max: 2), [trace]));
        Page page = pdf.GetPage(1);
        PdfPoint[][] pieces = [.. Curves(page).Select(CornersOf)];
        Assert.That(pieces.Select(piece => piece.Length), Is.EqualTo(new[] { 2, 4 }));

        // The line to 10¹² crosses the top of the frame straight above its foot.
        PdfPoint foot = pieces[1][0];
        PdfPoint far = pieces[1][1];
        double share = (Beside(page, "2").Y - foot.Y) / (far.Y - foot.Y);
        Assert.That(double.Lerp(foot.X, far.X, share), Is.EqualTo(Under(page, "3").X).Within(1));
    }

    [Test]
    public void Every_axis_has_at_least_two_numbers([Values] bool isLog, [Values(1e-7, 0.04, 7, 2e6)] double low)
    {
        foreach (double factor in new[] { 1.001, 1.5, 4, 13, 60, 1e3, 1e14 })
        {
            var axis = new Axis("", isLog, Min: low, Max: factor * low);
            var none = new Axis("") { Categories = [] };
            using PdfDocument across = Draw(new Figure("", axis, none, []), perRow: 3);
            using PdfDocument up = Draw(new Figure("", none, axis, []), perRow: 3);
            Assert.That(Labels(across.GetPage(1)).Select(TextOf).Distinct().Count(), Is.AtLeast(2), $"x, {factor}");
            Assert.That(Labels(up.GetPage(1)).Select(TextOf).Distinct().Count(), Is.AtLeast(2), $"y, {factor}");
        }
    }

    [Test]
    public void Nothing_is_a_bitmap_and_a_colour_bar_has_a_scale()
    {
        var map = new HeatMap(
            [0, 1],
            [0, 1],
            [
                [-4e-4, 0],
                [0, 4e-4],
            ],
            Low: -4e-4,
            High: 4e-4,
            IsSigned: true
        );
        var unit = new Axis("", Min: 0, Max: 1);
        using PdfDocument pdf = Draw(new Figure("", unit, unit, []) { HeatMap = map }, perRow: 3);
        Page page = pdf.GetPage(1);
        Assert.That(page.GetImages(), Is.Empty);
        Assert.That(Labels(page).Select(TextOf), Has.Some.StartWith("−0.000").And.Some.StartWith("0.000"));
    }

    [Test]
    public void Models_of_one_colour_differ_in_their_dashes()
    {
        string[] names = ["ebrsm", "k-epsilon-wall-functions", "mine", "sst-2003"];
        Trace[] traces = [.. names.Select(name => Trace.Of(null, [0, 1], [0, 1], ink: Ink.ForModel(name, names)))];
        using PdfDocument pdf = Draw(new Figure("", new Axis(""), new Axis(""), traces));
        IEnumerable<int> dashes = Curves(pdf.GetPage(1)).Select(path => path.LineDashPattern?.Array.Count ?? 0);
        Assert.That(dashes, Is.EqualTo(new[] { 0, 2, 4, 0 }));
    }

    [Test]
    public void A_simplified_curve_keeps_a_spike_and_stays_on_the_true_one()
    {
        static double Height(double x) => 30 * Log(1 + x);
        List<Spot> line = [.. Enumerable.Range(0, 4001).Select(i => new Spot(i / 20.0, Height(i / 20.0)))];
        List<Spot> kept = Simplification.Of(line);
        Assert.That(kept, Has.Count.LessThan(60));
        foreach (var (from, to) in kept.Zip(kept.Skip(1)))
        {
            double slope = (to.Y - from.Y) / (to.X - from.X);
            double miss = Height((from.X + to.X) / 2) - (from.Y + to.Y) / 2;
            Assert.That(miss / double.Hypot(1, slope), Is.LessThanOrEqualTo(0.055));
        }

        line[1234] = line[1234] with { Y = 0 };
        Assert.That(Simplification.Of(line), Does.Contain(line[1234]));
    }

    [TestCase("", 9, 9)]
    [TestCase("", 18, 18)]
    [TestCase("channel-", 17, 17)]
    [TestCase("channel-", 35, 35)]
    [TestCase("run", 400, 20)]
    public void Names_on_an_axis_never_run_together(string prefix, int count, int fewestShown)
    {
        string[] names = [.. Enumerable.Range(1, count).Select(i => Invariant($"{prefix}{i}"))];
        var y = new Axis("") { Categories = [] };
        using PdfDocument pdf = Draw(new Figure("", new Axis("") { Categories = [.. names] }, y, []), perRow: 2);
        List<Letter[]> labels = Labels(pdf.GetPage(1));
        labels = labels[..(labels.Count / 2)];

        Assert.That(labels.Select(TextOf), Is.SubsetOf(names).And.Unique);
        Assert.That(labels, Has.Count.AtLeast(fewestShown));
        foreach (var (i, label) in labels.Index())
        {
            IEnumerable<Letter> others = labels.Skip(i + 1).SelectMany(other => other);
            double nearest = others.Min(other => label.Min(letter => (double?)Gap(letter, other))) ?? double.MaxValue;
            Assert.That(nearest, Is.GreaterThan(0.85 * label[0].PointSize), TextOf(label));
        }
    }

    [Test]
    public void Names_beside_an_axis_stand_level_and_whole()
    {
        string[] names = [.. TurbulenceModel.BuiltInIds];
        var figure = new Figure("", new Axis("") { Categories = [] }, new Axis("") { Categories = [.. names] }, []);
        using PdfDocument pdf = Draw(figure, perRow: 2);
        List<Letter[]> labels = Labels(pdf.GetPage(1));
        Assert.That(labels.Take(names.Length).Select(TextOf), Is.EqualTo(names));
        Assert.That(labels.Select(label => label[0].StartBaseLine.X), Is.All.AtLeast(Cursor.Left));
        Assert.That(labels.Select(label => label[0].TextOrientation), Is.All.EqualTo(TextOrientation.Horizontal));
    }

    private static PdfDocument Draw(Figure figure, int perRow = 1)
    {
        Block[] blocks = [new Heading("Title", 0), FigureGrid.Of(Enumerable.Repeat(figure, perRow), perRow, 250, "")];
        var provenance = new Provenance(Command: null, DateTimeOffset.UnixEpoch);
        return PdfDocument.Open(PdfWriter.Write(blocks, provenance, new JobControl()));
    }

    /// <summary>Axes and grids are thinner than a point.</summary>
    private static IEnumerable<PdfPath> Curves(Page page) =>
        page.Paths.Where(path => path.IsStroked && path.LineWidth > 1);

    private static PdfPoint[] CornersOf(PdfPath path)
    {
        PdfSubpath.Line[] lines = [.. path.Single().Commands.OfType<PdfSubpath.Line>()];
        return [lines[0].From, .. lines.Select(line => line.To)];
    }

    private static List<Letter[]> Labels(Page page) =>
        [
            .. page
                .Letters.Where(letter => letter.PointSize < 7)
                .GroupBy(letter => letter.TextSequence)
                .Select(label => label.ToArray()),
        ];

    private static string TextOf(Letter[] label) => string.Concat(label.Select(letter => letter.Value));

    private static double Gap(Letter one, Letter other) =>
        double.Hypot(one.EndBaseLine.X - other.StartBaseLine.X, one.EndBaseLine.Y - other.StartBaseLine.Y);

    private static PdfPoint Under(Page page, string text) => Middles(page, text).MinBy(middle => middle.Y);

    private static PdfPoint Beside(Page page, string text) => Middles(page, text).MinBy(middle => middle.X);

    /// <summary>A digit of DejaVu Sans is 0.73 ems high.</summary>
    private static IEnumerable<PdfPoint> Middles(Page page, string text) =>
        Labels(page)
            .Where(label => TextOf(label) == text)
            .Select(label => new PdfPoint(
                (label[0].StartBaseLine.X + label[^1].EndBaseLine.X) / 2,
                label[0].StartBaseLine.Y + 0.73 * label[0].PointSize / 2
            ));
}
