namespace CouetteValidation.Harness;

/// <summary>Makes a curve of rows in any order. It copies them once, since a file may have a million.</summary>
internal static class MergedCurve
{
    /// <summary>Rows at one position are averaged.</summary>
    /// <param name="rows">The rows.</param>
    /// <param name="most">There are no more of them than this.</param>
    public static Curve Of(IEnumerable<CurvePoint> rows, int most)
    {
        double[] y = new double[most];
        double[] values = new double[most];
        int count = 0;
        foreach (CurvePoint row in rows)
        {
            y[count] = row.Y;
            values[count++] = row.Value;
        }

        Array.Sort(y, values, 0, count);
        int kept = 0;
        int next = 0;
        while (next < count)
        {
            int start = next;
            double sum = 0;
            while (next < count && y[next].Equals(y[start]))
                sum += values[next++];
            y[kept] = y[start];
            values[kept++] = sum / (next - start);
        }

        return new Curve(new ArraySegment<double>(y, 0, kept), new ArraySegment<double>(values, 0, kept));
    }

    public static Curve Of(IReadOnlyList<double> y, IEnumerable<double> values) =>
        Of(y.Zip(values, (at, value) => new CurvePoint(at, value)), y.Count);
}
