using System.Globalization;

namespace CouetteValidation.Harness;

/// <summary>The landmarks of the built-in simulations, from a plain table with a column for each.</summary>
internal sealed class BuiltInLandmarks
{
    private readonly Observable[] columns;
    private readonly Dictionary<string, string[]> cellsById = [];

    public BuiltInLandmarks(string table)
    {
        string[] lines = table.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        columns = Array.ConvertAll(lines[0].Split(',')[1..], Observables.Named);
        foreach (string line in lines[1..])
        {
            string[] cells = line.Split(',');
            cellsById[cells[0]] = cells[1..];
        }
    }

    public ReferenceCase AddTo(ReferenceCase c)
    {
        string[] cells = cellsById[c.Id];
        Readings measured = c.Measurements;
        for (int i = 0; i < columns.Length; i++)
        {
            if (cells[i].Length > 0)
                measured = measured.With(columns[i], double.Parse(cells[i], CultureInfo.InvariantCulture));
        }

        // In a channel and in pure Couette flow, symmetry fixes the stress ratio.
        bool isMixed = c.WallSpeed != 0 && c.Dpdx != 0;
        return c with
        {
            Measurements = measured.With(Observables.Named("stress_ratio"), isMixed ? c.StressRatio : null),
        };
    }
}
