using System.Globalization;
using System.Text.Json;
using CouetteValidation.Reports.Figures;
using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Html;

/// <summary>A figure for the page's script: Figure in Script/types.d.ts.</summary>
internal sealed class FigureJson(Utf8JsonWriter json)
{
    // A longer trace keeps its points at this share of its span from each other, and never more than the most.
    private const int MostUnthinned = 400;
    private const double ThinnedSpacing = 0.006;
    private const int MostPoints = 800;

    /// <summary>The page has its own black and greys, which change with its theme.</summary>
    public static string ColourOf(Ink ink) =>
        ink.Kind switch
        {
            InkKind.Black => "black",
            InkKind.Grey => "grey",
            InkKind.Pale => "pale",
            _ => Palette.Hex(ink),
        };

    /// <summary>As Plotly calls it.</summary>
    public static string NameOf(Dash dash) =>
        dash switch
        {
            Dash.Dashed => "dash",
            Dash.DashDot => "dashdot",
            Dash.Dotted => "dot",
            _ => "solid",
        };

    public void Write(Figure figure)
    {
        json.WriteStartObject();
        WriteLabel("title", figure.Title);
        WriteAxis("x", figure.X);
        WriteAxis("y", figure.Y);
        json.WriteStartArray("traces");
        foreach (Trace trace in figure.Traces.Where(trace => trace.Points.Count > 0))
            WriteTrace(trace, figure.NameOf(trace).ToString(), Thinned(trace.Points, figure.X.IsLog));
        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static IReadOnlyList<PlotPoint> Thinned(IReadOnlyList<PlotPoint> points, bool isLog)
    {
        if (points.Count <= MostUnthinned)
            return points;
        double[] across = Shares([.. points.Select(point => isLog ? Log(point.X) : point.X)]);
        double[] up = Shares([.. points.Select(point => point.Y)]);
        List<PlotPoint> kept = [points[0]];
        int last = 0;
        for (int i = 1; i < points.Count; i++)
        {
            // False at a gap, which is therefore kept.
            bool isNear = double.Hypot(across[i] - across[last], up[i] - up[last]) < ThinnedSpacing;
            if (isNear && i < points.Count - 1)
                continue;
            kept.Add(points[i]);
            last = i;
        }

        int stride = (kept.Count + MostPoints - 1) / MostPoints;
        return [.. kept.Where((point, i) => i % stride == 0 || double.IsNaN(point.Y))];
    }

    /// <summary>Each value over the span of them all.</summary>
    private static double[] Shares(double[] values)
    {
        double[] finite = [.. values.Where(double.IsFinite).DefaultIfEmpty()];
        double span = finite.Max() - finite.Min();
        return Array.ConvertAll(values, value => span > 0 ? value / span : value);
    }

    /// <summary>In pieces, of which every second is a subscript.</summary>
    private void WriteLabel(string name, Phrase text)
    {
        List<string> pieces = [""];
        foreach (TextRun run in Typesetter.SetForScreen(text).Runs)
        {
            if (run.Level == Level.Subscript)
                pieces.AddRange(run.Letters, "");
            else
                pieces[^1] += run.Letters;
        }

        json.WriteTexts(name, pieces);
    }

    private void WriteAxis(string name, Axis axis)
    {
        json.WriteStartObject(name);
        WriteLabel("label", axis.Label);
        json.WriteIfTrue("isLog", axis.IsLog);
        json.WriteIfFinite("min", axis.Min);
        json.WriteIfFinite("max", axis.Max);
        if (axis.Categories is { } names)
            json.WriteTexts("categories", names.Texts());
        json.WriteEndObject();
    }

    private void WriteTrace(Trace trace, string name, IReadOnlyList<PlotPoint> points)
    {
        json.WriteStartObject();
        json.WriteString("name", Printable(name));
        if (trace.Label is { } label)
            json.WriteString("label", Printable(label));
        if (trace.ModelName is { } model)
            json.WriteString("model", Printable(model));
        json.WriteString("colour", ColourOf(trace.Ink));
        if (trace.HasLine)
            json.WriteString("dash", NameOf(Palette.DashOf(trace)));
        if (trace.HasMarkers)
            json.WriteNumber("marker", trace.Ink.Index);
        json.WriteIfTrue("isOpen", trace.Mark == Mark.OpenPoints);
        json.WriteIfTrue("isGuide", trace.IsGuide);
        WriteNumbers("x", points, point => point.X);
        WriteNumbers("y", points, point => point.Y);
        if (trace.HasBars)
        {
            WriteNumbers("low", points, point => point.Bar?.Low ?? double.NaN);
            WriteNumbers("high", points, point => point.Bar?.High ?? double.NaN);
        }

        WriteCases(points);
        json.WriteEndObject();
    }

    /// <summary>One id if all the points share it.</summary>
    private void WriteCases(IReadOnlyList<PlotPoint> points)
    {
        if (points.Any(point => point.CaseId != points[0].CaseId))
            json.WriteTexts("cases", points.Select(point => point.CaseId ?? ""));
        else if (points[0].CaseId is { } id)
            json.WriteTexts("cases", [id]);
    }

    /// <summary>To six digits. An infinity, which stands for an end of an axis, is null like a gap.</summary>
    private void WriteNumbers(string name, IReadOnlyList<PlotPoint> points, Func<PlotPoint, double> valueOf)
    {
        json.WriteStartArray(name);
        foreach (PlotPoint point in points)
        {
            double value = valueOf(point);
            if (double.IsFinite(value))
                json.WriteRawValue(value.ToString("G6", CultureInfo.InvariantCulture), skipInputValidation: true);
            else
                json.WriteNullValue();
        }

        json.WriteEndArray();
    }
}
