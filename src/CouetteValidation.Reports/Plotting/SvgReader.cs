using System.Globalization;
using System.Numerics;
using System.Xml;
using CouetteValidation.Reports.Paper;
using SkiaSharp;

namespace CouetteValidation.Reports.Plotting;

/// <summary>Reads the small part of SVG that Skia writes for our plots. Anything else is a fault.</summary>
/// <param name="scale">Points to a unit of the SVG.</param>
/// <param name="text">The figure's labels.</param>
internal sealed class SvgReader(double scale, FigureText text)
{
    private const string Verbs = "MLQCZ";

    private readonly List<Layer> layers = [];
    private Area? definedClip;
    private Area? clip;
    private bool isDefiningClip;

    public List<Layer> Read(byte[] svg)
    {
        using var xml = XmlReader.Create(new MemoryStream(svg));
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
                Open(xml);
            else if (xml is { NodeType: XmlNodeType.EndElement, Name: "g" })
                clip = null;
        }

        return layers;
    }

    private static double Number(ReadOnlySpan<char> digits) => double.Parse(digits, CultureInfo.InvariantCulture);

    /// <summary>The first of a list, or 0 if the attribute is left out.</summary>
    private static double Attribute(XmlReader xml, string name)
    {
        ReadOnlySpan<char> value = xml.GetAttribute(name) ?? "0";
        int comma = value.IndexOf(',');
        return Number(comma < 0 ? value : value[..comma]);
    }

    private static Matrix3x2 TransformOf(XmlReader xml)
    {
        if (xml.GetAttribute("transform") is not { } transform)
            return Matrix3x2.Identity;
        string[] parts = transform.Split(['(', ' ', ')'], StringSplitOptions.RemoveEmptyEntries);
        float[] v = Array.ConvertAll(parts[1..], part => (float)Number(part));
        return parts[0] switch
        {
            "translate" => Matrix3x2.CreateTranslation(v[0], v[1]),
            "matrix" => new Matrix3x2(v[0], v[1], v[2], v[3], v[4], v[5]),
            _ => throw Unexpected(transform),
        };
    }

    /// <summary>Skia writes the shortest form of a colour, which for a few is a name.</summary>
    private static int ColourOf(string? written)
    {
        if (written is null)
            return 0;
        int argb =
            written[0] == '#' ? (int)(uint)SKColor.Parse(written) : System.Drawing.Color.FromName(written).ToArgb();
        return argb & 0xFFFFFF;
    }

    private static bool IsFilled(XmlReader xml) => xml.GetAttribute("fill") != "none";

    private static NotSupportedException Unexpected(string what) => new($"A figure has no place for SVG's {what}.");

    private void Open(XmlReader xml)
    {
        switch (xml.Name)
        {
            case "svg":
                break;
            case "clipPath":
                isDefiningClip = true;
                break;
            case "rect" when isDefiningClip:
                definedClip = AreaOf(xml);
                isDefiningClip = false;
                break;
            case "g":
                clip = xml.IsEmptyElement ? null : definedClip;
                break;
            default:
                bool isClear = xml.GetAttribute("fill-opacity") == "0" || xml.GetAttribute("stroke-opacity") == "0";
                if (!isClear)
                    Add(ShapesOf(xml));
                break;
        }
    }

    private void Add(IEnumerable<Shape> shapes)
    {
        if (layers.Count == 0 || layers[^1].Clip != clip)
            layers.Add(new Layer(clip, []));
        layers[^1].Shapes.AddRange(shapes);
    }

    private IEnumerable<Shape> ShapesOf(XmlReader xml) =>
        xml.Name switch
        {
            "path" => ContoursOf(xml).Select(contour => new PathShape(contour, PenOf(xml), IsFilled(xml))),
            "rect" => [new PathShape(Outline(AreaOf(xml)), PenOf(xml), IsFilled(xml))],
            "ellipse" =>
            [
                new CircleShape(SpotOf(xml, "cx", "cy"), scale * Attribute(xml, "rx"), PenOf(xml), IsFilled(xml)),
            ],
            "text" => [TextOf(xml)],
            _ => throw Unexpected(xml.Name),
        };

    private static Contour Outline(Area box)
    {
        double right = box.Left + box.Width;
        double bottom = box.Top + box.Height;
        return new Contour(
            [new(box.Left, box.Top), new(right, box.Top), new(right, bottom), new(box.Left, bottom)],
            IsClosed: true
        );
    }

    private Pen PenOf(XmlReader xml) =>
        new(ColourOf(xml.GetAttribute(IsFilled(xml) ? "fill" : "stroke")), scale * Attribute(xml, "stroke-width"))
        {
            Dashes = DashPatterns.Of(Attribute(xml, "stroke-miterlimit")),
        };

    private Spot Placed(double x, double y, Matrix3x2 transform)
    {
        Vector2 placed = Vector2.Transform(new Vector2((float)x, (float)y), transform);
        return new Spot(scale * placed.X, scale * placed.Y);
    }

    private Spot SpotOf(XmlReader xml, string x, string y) =>
        Placed(Attribute(xml, x), Attribute(xml, y), TransformOf(xml));

    private Area AreaOf(XmlReader xml)
    {
        Spot corner = SpotOf(xml, "x", "y");
        return new Area(corner.X, corner.Y, scale * Attribute(xml, "width"), scale * Attribute(xml, "height"));
    }

    /// <summary>Skia writes absolute steps, as in "M1 2L3 4Z".</summary>
    private List<Contour> ContoursOf(XmlReader xml)
    {
        Matrix3x2 transform = TransformOf(xml);
        List<Contour> contours = [];
        ReadOnlySpan<char> rest = xml.GetAttribute("d");
        while (rest is [char verb, .. ReadOnlySpan<char> after])
        {
            int length = after.ContainsAny(Verbs) ? after.IndexOfAny(Verbs) : after.Length;
            if (verb == 'M')
                contours.Add(new Contour([CornerOf(after[..length], transform)], IsClosed: false));
            else if (verb == 'L')
                contours[^1].Corners.Add(CornerOf(after[..length], transform));
            else if (verb == 'Z')
                contours[^1] = contours[^1] with { IsClosed = true };
            else
                throw Unexpected($"curve {verb}");
            rest = after[length..];
        }

        contours.RemoveAll(contour => contour.Corners.Count < 2);
        return contours;
    }

    private Spot CornerOf(ReadOnlySpan<char> pair, Matrix3x2 transform)
    {
        int space = pair.IndexOf(' ');
        return Placed(Number(pair[..space]), Number(pair[space..]), transform);
    }

    private TextShape TextOf(XmlReader xml)
    {
        Matrix3x2 transform = TransformOf(xml);
        Spot start = SpotOf(xml, "x", "y");
        double degrees = Round(-double.RadiansToDegrees(Atan2(transform.M12, transform.M11)));
        bool isBold = xml.GetAttribute("font-weight") is not (null or "normal" or "400");
        double size = Round(scale * Attribute(xml, "font-size"), digits: 2);
        var style = new TextStyle(size, isBold, ColourOf(xml.GetAttribute("fill")));
        xml.Read();
        return new TextShape(text.Find(xml.Value.Trim()), start, degrees, style);
    }
}
