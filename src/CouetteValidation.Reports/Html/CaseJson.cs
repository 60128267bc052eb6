using System.Text.Json;
using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Html;

/// <summary>The curves of one case for the explorer's script: CaseData in Script/types.d.ts.</summary>
internal sealed class CaseJson(Utf8JsonWriter json, Respelling respelling)
{
    // A place is stored as ln(y/(H − y)), which keeps its distance from either wall to five digits.
    private const double PlaceStep = 1e-5;
    private const double PlaceOfWall = 30;

    // Digits of a curve's largest value. U has one more, for its small difference from a moving wall's speed.
    private const int VelocityDigits = 6;
    private const int OtherDigits = 5;

    // A curve whose values are all smaller than this is drawn as zero.
    private const double SmallestPeak = 1e-100;

    // A longer curve is thinned to this spacing of its places. A line between two then misses U⁺ by under 0.001.
    private const int MostUnthinned = 500;
    private const double ThinnedSpacing = 0.04;

    // Curves share their grid, and an isotropic closure's three normal stresses are equal: each text is stored once.
    private readonly List<string> series = [];
    private readonly Dictionary<string, int> seriesIndices = [];
    private Grid? lastGrid;

    public void Write(CaseContent content)
    {
        json.WriteStartObject();
        WallDirections directions = content.Directions;
        json.WriteStartArray("directions");
        json.WriteNumberValue(directions.Lower);
        json.WriteNumberValue(directions.Upper);
        json.WriteEndArray();
        json.WriteIfTrue("isPipe", content.IsPipe);
        json.WriteStartArray("models");
        foreach (ExploredFlow flow in content.Models)
            WriteFlow(flow);
        json.WriteEndArray();
        if (content.Reference is { } reference)
            WriteReference(reference);
        json.WriteStartArray("series");
        series.ForEach(json.WriteStringValue);
        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static double PlaceOf(double y, double gap)
    {
        double inside = Clamp(y, 0, gap);
        return Clamp(Log(inside / (gap - inside)), -PlaceOfWall, PlaceOfWall);
    }

    /// <summary>The power of ten to which values are rounded.</summary>
    private static int ExponentOf(double[] values, int digits)
    {
        double peak = SmallestPeak;
        foreach (double value in values)
        {
            if (double.IsFinite(value))
                peak = Max(peak, Abs(value));
        }

        return (int)Floor(Log10(peak)) + 1 - digits;
    }

    private void WriteReference(ExploredReference reference)
    {
        json.WriteStartObject("reference");
        json.WriteString("label", Printable(reference.Label));
        json.WriteIfTrue("isLandmarks", reference.IsLandmarks);
        if (reference.Hint is { } hint)
            json.WriteString("hint", Printable(respelling.TextOf(hint)));
        WriteCurve("doubtful", reference.Doubtful, reference.Flow.Curves.Conditions.Gap, VelocityDigits);
        json.WritePropertyName("flow");
        WriteFlow(reference.Flow);
        json.WriteEndObject();
    }

    private void WriteFlow(ExploredFlow flow)
    {
        json.WriteStartObject();
        FlowCurves curves = flow.Curves;
        double gap = curves.Conditions.Gap;
        json.WriteNumber("gap", gap);
        json.WriteNumber("nu", curves.Conditions.Nu);
        json.WriteNumber("wallSpeed", curves.Conditions.WallSpeed);
        json.WriteIfFinite("uTau1", curves.Values[Observables.FrictionAt(Wall.Lower)]);
        json.WriteIfFinite("uTau2", curves.Values[Observables.FrictionAt(Wall.Upper)]);
        json.WriteIfFinite("umax", curves.Values[Observables.Umax]);
        json.WriteIfFinite("peakOfEnergy", curves.Values[LandmarkGuide.PeakOfEnergy]);
        json.WriteIfFinite("cells", curves.Velocity?.Cells?.Count);
        json.WriteIfTrue("isSparse", flow.IsSparse);
        if (flow.Score is not null)
            json.WriteString("score", Fixed(flow.Score).ToString());
        if (flow.Failure is { } failure)
            json.WriteString("failure", Printable(respelling.TextOf(failure)));

        json.WriteStartObject("curves");
        foreach (ProfileQuantity quantity in ProfileQuantity.All)
        {
            int digits = quantity == ProfileQuantity.U ? VelocityDigits : OtherDigits;
            WriteCurve(quantity.Key, curves.Profiles[quantity], gap, digits);
        }

        WriteCurve("nut", flow.Viscosity, gap, OtherDigits);
        WriteCurve("prt", flow.TurbulentPrandtl, gap, OtherDigits);
        json.WriteEndObject();
        json.WriteEndObject();
    }

    private void WriteCurve(string key, Curve? curve, double gap, int digits)
    {
        if (curve is not { Y.Count: > 0 })
            return;
        Grid grid = GridOf(curve, gap);
        double[] values = new double[grid.Kept.Count];
        int next = 0;
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = curve.Values[grid.Kept[i]];
            // A gap in the curve stays one, even if its point is thinned away.
            for (; next <= grid.Kept[i]; next++)
            {
                if (double.IsNaN(curve.Values[next]))
                    values[i] = double.NaN;
            }
        }

        int exponent = ExponentOf(values, digits);
        json.WriteStartArray(key);
        json.WriteNumberValue(grid.SeriesIndex);
        json.WriteNumberValue(Stored(PackedSeries.Of(values, Pow(10, exponent))));
        json.WriteNumberValue(exponent);
        json.WriteEndArray();
    }

    private Grid GridOf(Curve curve, double gap)
    {
        IReadOnlyList<double> y = curve.Y;
        if (lastGrid is not null && ReferenceEquals(lastGrid.Y, y))
            return lastGrid;

        // The cells of wall functions are part of the model, so all of them stay.
        bool keepsAll = y.Count <= MostUnthinned || curve.Cells is not null;
        List<int> kept = [];
        List<double> places = [];
        for (int i = 0; i < y.Count; i++)
        {
            double place = PlaceOf(y[i], gap);
            bool isEnd = i == 0 || i == y.Count - 1;
            if (keepsAll || isEnd || place - places[^1] >= ThinnedSpacing)
            {
                kept.Add(i);
                places.Add(place);
            }
        }

        lastGrid = new Grid(y, kept, Stored(PackedSeries.Of([.. places], PlaceStep)));
        return lastGrid;
    }

    private int Stored(string text)
    {
        if (seriesIndices.TryAdd(text, series.Count))
            series.Add(text);
        return seriesIndices[text];
    }

    /// <summary>The indices of the points of Y that are kept, and where their places are stored.</summary>
    private sealed record Grid(IReadOnlyList<double> Y, List<int> Kept, int SeriesIndex);
}
