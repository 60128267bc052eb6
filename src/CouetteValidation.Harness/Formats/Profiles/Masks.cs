namespace CouetteValidation.Harness.Formats.Profiles;

/// <summary>Columns that say which rows hold data. A sampler fills the other rows with zeros or NaN.</summary>
internal static class Masks
{
    private static readonly string[] ZeroIsInvalid =
    [
        "vtkvalidpointmask",
        "validpointmask",
        "validmask",
        "valid",
        "isvalid",
        "iblank",
    ];

    // NumPy marks the rows to leave out with 1, and image tools mark those to keep.
    private static readonly string[] EitherWay = ["mask", "masked", "blank", "blanked", "blanking"];

    /// <summary>1 or 0 for a mask that is written as true or false.</summary>
    public static double? Truth(string heading, string cell)
    {
        if (!bool.TryParse(cell, out bool isTrue))
            return null;
        string name = Names.Squash(heading);
        if (!ZeroIsInvalid.Contains(name) && !EitherWay.Contains(name))
            return null;
        return isTrue ? 1 : 0;
    }

    public static void DropMaskedRows(Series series, string path, Action<int, string> skip)
    {
        for (int column = 0; column < series.Columns.Length; column++)
        {
            string name = Names.Squash(series.Headings[column]);
            if (ZeroIsInvalid.Contains(name))
            {
                Drop(series, column, path, skip);
            }
            else if (EitherWay.Contains(name) && series.FiniteValues(column).Distinct().Skip(1).Any())
            {
                throw new InputException(
                    $"{path}: {series.Describe(column)} marks some rows, but could mean to keep them or to leave "
                        + "them out. Name it 'valid' if 0 marks the rows to leave out, or delete those rows."
                );
            }
        }
    }

    private static void Drop(Series series, int mask, string path, Action<int, string> skip)
    {
        List<int> kept = [];
        for (int row = 0; row < series.Lines.Count; row++)
        {
            // A cell between a blanked node and a valid one has a fraction.
            if (Abs(series.Columns[mask][row]) < 1)
                skip(series.Lines[row], $"masked by {series.Label(mask)}");
            else
                kept.Add(row);
        }

        if (kept.Count == 0)
        {
            throw new InputException(
                $"{path}: {series.Describe(mask)} marks every row as invalid. Sample a line that lies inside the mesh."
            );
        }

        series.KeepRows(kept);
    }
}
