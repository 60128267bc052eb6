using System.Globalization;
using System.Text;
using System.Xml.Linq;
using CouetteValidation.Reports.Paper;
using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.FigureFiles;

/// <summary>Writes a picture as SVG, in points, with its text as text.</summary>
internal static class SvgPicture
{
    // Verdana has nearly the widths for which the labels were placed.
    private const string Fonts = "DejaVu Sans, Verdana, sans-serif";

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static byte[] Write(Picture picture, string title, string stamp)
    {
        XElement root = Element(
            "svg",
            new XAttribute("width", $"{Text(picture.Width)}pt"),
            new XAttribute("height", $"{Text(picture.Height)}pt"),
            new XAttribute("viewBox", $"0 0 {Text(picture.Width)} {Text(picture.Height)}"),
            new XAttribute("font-family", Fonts),
            new XAttribute("stroke-linejoin", "round"),
            Element("title", Lettering.Drawable(title)),
            Element("desc", stamp),
            Element("rect", Number("width", picture.Width), Number("height", picture.Height), Colour("fill", 0xFFFFFF))
        );
        foreach (var (i, layer) in picture.Layers.Index())
        {
            XElement group = Element("g", layer.Shapes.Select(ElementOf));
            if (layer.Clip is { } clip)
            {
                string id = Invariant($"clip{i}");
                root.Add(Element("clipPath", new XAttribute("id", id), Rectangle(clip)));
                group.Add(new XAttribute("clip-path", $"url(#{id})"));
            }

            root.Add(group);
        }

        // Indenting would put spaces between a symbol and its subscript.
        return Encoding.UTF8.GetBytes(root.ToString(SaveOptions.DisableFormatting) + "\n");
    }

    private static XElement Element(string name, params object[] content) => new(Svg + name, content);

    private static string Text(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);

    private static XAttribute Number(string name, double value) => new(name, Text(value));

    private static XAttribute Colour(string name, int rgb) => new(name, Invariant($"#{rgb:X6}"));

    private static XElement Rectangle(Area area) =>
        Element(
            "rect",
            Number("x", area.Left),
            Number("y", area.Top),
            Number("width", area.Width),
            Number("height", area.Height)
        );

    private static XElement ElementOf(Shape shape) =>
        shape switch
        {
            PathShape path => Element(
                path.Contour.IsClosed ? "polygon" : "polyline",
                new XAttribute("points", string.Join(' ', path.Contour.Corners.Select(Pair))),
                Paint(path.Pen, path.IsFilled)
            ),
            CircleShape circle => Element(
                "circle",
                Number("cx", circle.Centre.X),
                Number("cy", circle.Centre.Y),
                Number("r", circle.Radius),
                Paint(circle.Pen, circle.IsFilled)
            ),
            _ => Label((TextShape)shape),
        };

    private static string Pair(Spot spot) => $"{Text(spot.X)},{Text(spot.Y)}";

    private static List<XAttribute> Paint(Pen pen, bool isFilled)
    {
        if (isFilled)
            return [Colour("fill", pen.Colour)];
        List<XAttribute> stroke =
        [
            new("fill", "none"),
            Colour("stroke", pen.Colour),
            Number("stroke-width", pen.Width),
        ];
        if (pen.Dashes.Length > 0)
            stroke.Add(new XAttribute("stroke-dasharray", string.Join(' ', pen.Dashes.Select(Text))));
        return stroke;
    }

    private static XElement Label(TextShape label)
    {
        TextStyle style = label.Style;
        XElement text = Element(
            "text",
            Number("x", label.Start.X),
            Number("y", label.Start.Y),
            Number("font-size", style.Size),
            Colour("fill", style.Colour)
        );
        if (style.IsBold)
            text.Add(new XAttribute("font-weight", "bold"));
        if (label.Degrees != 0)
            text.Add(new XAttribute("transform", $"rotate({Text(-label.Degrees)},{Pair(label.Start)})"));

        double drop = 0;
        foreach (TextRun run in label.Text.Runs)
        {
            XAttribute shift = Number("dy", (run.Drop - drop) * style.Size);
            bool isPlain = run.Level == Level.Baseline && drop == 0;
            text.Add(
                isPlain ? run.Letters : Element("tspan", shift, Number("font-size", run.Size * style.Size), run.Letters)
            );
            drop = run.Drop;
        }

        return text;
    }
}
