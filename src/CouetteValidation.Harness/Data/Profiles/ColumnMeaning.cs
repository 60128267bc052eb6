using CouetteValidation.Harness.Formats.Profiles;

namespace CouetteValidation.Harness;

/// <summary>
/// Acts on the headings of the chosen columns: turns their values into y and U themselves, under headings that name a
/// unit or scale plainly, or else refuses them.
/// </summary>
internal sealed class ColumnMeaning(Series series, string path, ProfileOptions options, List<Phrase> notes)
{
    // Scatter is smaller than these: a dip to this share of the humps beside it, and a hump of this share of the peak.
    private const double Dip = 0.8;
    private const double SmallestHump = 1e-3;

    /// <summary>What the headings leave open of the units and the origin. Only a reader that scales minds.</summary>
    public List<Phrase> OpenScales { get; } = [];

    public void MakePlain(int yColumn, int uColumn)
    {
        ColumnHeading y = HeadingParser.Parse(series.Headings[yColumn]);
        ColumnHeading u = HeadingParser.Parse(series.Headings[uColumn]);
        CheckPosition(yColumn, y);
        CheckVelocity(uColumn, u);
        Rename(yColumn, y, PlainY(yColumn, y));
        Rename(uColumn, u, PlainU(uColumn, u));
        if (u.IsMagnitude || u.Name == "speed")
            CheckOneDirection(yColumn, uColumn);
    }

    private void CheckPosition(int column, ColumnHeading y)
    {
        if (options.Y is null && y.IsTime)
            throw Refusal(
                column,
                "makes this a history, not a profile. Export U along a line across the gap, at one time"
            );
        if (
            options.Y is null
            && y.IsCounter
            && y.Name.Length > 0
            && ColumnShape.CountsRows(series.FiniteValues(column))
        )
            throw Refusal(
                column,
                $"counts the rows, and no column gives y. Export y too, or choose it with {Member("ProfileOptions.Y")}"
            );
        if (y.Objection is not null)
            throw Refusal(column, $"{y.Objection}. Give y itself, under a heading such as y, y (mm), y/H or y+");
        if (y.IsMagnitude && options.Origin is null)
            LeaveOpen(
                column,
                $"has lost the sign of y. Give y itself, or say with {Member("ProfileOptions.Origin")} where it is zero"
            );
        if (y.IsFromOtherEnd && options.Origin is null)
            LeaveOpen(
                column,
                $"could be zero at either wall or at the centre. Say which with {Member("ProfileOptions.Origin")}"
            );
    }

    private void CheckVelocity(int column, ColumnHeading u)
    {
        if (u.IsOtherQuantity && options.U is null)
            throw Refusal(
                column,
                $"is not the mean velocity. Export U too or, if this is U, choose it with {Member("ProfileOptions.U")}"
            );
        if (u.IsOtherQuantity)
            notes.Add($"U is taken from {series.Describe(column)} as asked, though that names another quantity");
        string? objection = u.IsFromOtherEnd ? "is a difference" : u.Objection;
        if (objection is not null)
            throw Refusal(
                column,
                $"{objection}. Give U itself, under a heading such as U, U (mm/s), U/{Symbols.Uw} or U+"
            );
    }

    /// <summary>Null if the heading states no unit or scale.</summary>
    private string? PlainY(int column, ColumnHeading y)
    {
        string? unit = UnitOf(column, y, "m");
        if (y.IsInWallUnits)
            return "y+";
        switch (Names.Squash(y.Divisor ?? ""))
        {
            case "h" or "d" or "2h" or "delta":
                return $"y/{y.Divisor}";
            case "r" when y.Name is "r" or "y":
                return $"{y.Name}/R";
            case "2delta" or "gap":
                return "y/2h";
            case "deltanu" or "lnu":
                return "y+";
        }

        bool isKnown = y.Divisor is null && !y.IsScaledSomehow && unit is null or "m" or "mm" or "cm";
        if (!isKnown && options.YUnit is null)
            LeaveScaleOpen(column, y, "metres", Member("ProfileOptions.YUnit"));
        return isKnown && unit is not null ? $"y ({unit})" : null;
    }

    private string? PlainU(int column, ColumnHeading u)
    {
        string? unit = UnitOf(column, u, "m/s");
        if (u.IsInWallUnits)
            return "U+";
        string divisor = Names.Squash(u.Divisor?.Replace("*", "tau", StringComparison.Ordinal) ?? "");
        if (divisor is ['u' or 'v', _, ..])
        {
            // Which speed Ub or U0 stands for is asked when the profile meets its case.
            return $"U/U{divisor[1..]}";
        }

        bool isKnown = u.Divisor is null && !u.IsScaledSomehow && unit is null or "m/s" or "mm/s" or "cm/s";
        if (!isKnown && options.UUnit is null)
            LeaveScaleOpen(column, u, "m/s", Member("ProfileOptions.UUnit"));
        return isKnown && unit is not null ? $"U ({unit})" : null;
    }

    /// <summary>The stated unit. A thousand times y in metres is y in millimetres.</summary>
    private string? UnitOf(int column, ColumnHeading heading, string siUnit)
    {
        bool isScaled = heading.Divisor is not null || heading.IsInWallUnits || heading.IsScaledSomehow;
        if (heading.IsInWallUnits && heading.Divisor is not null)
            throw Refusal(column, "is scaled twice. Give it in one unit or scale");
        if (heading.Decades == 0)
            return heading.Unit;
        if (isScaled || heading.LogBase is not null || (heading.Unit ?? siUnit) != siUnit)
            throw Refusal(column, "has a factor on top of its unit or scale. Give it without the factor");
        return (heading.Decades == 3 ? "m" : "c") + siUnit;
    }

    private void Rename(int column, ColumnHeading heading, string? plain)
    {
        string written = series.Headings[column];
        if (heading.LogBase is { } logBase)
        {
            series.Columns[column] = series.Columns[column].ConvertAll(power => Pow(logBase, power));
            series.Headings[column] = plain ?? heading.Name;
            string shownBase = logBase == 10 ? "10" : "e";
            notes.Add($"'{written}' is a logarithm: {series.Headings[column]} is {shownBase} to the power of it");
        }
        else if (plain is not null)
        {
            series.Headings[column] = plain;
            bool isEvident = heading.Unit is not null && heading.Decades == 0;
            if (
                !isEvident
                && Names.Squash(plain) != Names.Squash(written.Replace("plus", "+", StringComparison.Ordinal))
            )
                notes.Add($"'{written}' is read as {plain}");
        }
    }

    /// <summary>These profiles have one extremum at most, so a dip in the magnitude is a change of sign.</summary>
    private void CheckOneDirection(int yColumn, int uColumn)
    {
        List<double> y = series.Columns[yColumn];
        List<double> speed = series.Columns[uColumn];
        int[] rows =
        [
            .. Enumerable.Range(0, y.Count).Where(row => double.IsFinite(y[row] + speed[row])).OrderBy(row => y[row]),
        ];
        double[] highestAhead = new double[rows.Length + 1];
        for (int i = rows.Length - 1; i >= 0; i--)
            highestAhead[i] = Max(highestAhead[i + 1], speed[rows[i]]);

        double highestBehind = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            double hump = Min(highestBehind, highestAhead[i + 1]);
            if (speed[rows[i]] < Dip * hump && hump > SmallestHump * highestAhead[0])
            {
                throw Refusal(
                    uColumn,
                    Invariant(
                        $"is a magnitude, and its dip at line {series.Lines[rows[i]]} shows a flow that reverses. "
                    ) + "Export the streamwise component, with its sign"
                );
            }

            highestBehind = Max(highestBehind, speed[rows[i]]);
        }

        notes.Add("U is a magnitude: the flow is taken to run forwards everywhere");
    }

    private void LeaveScaleOpen(int column, ColumnHeading heading, string siUnit, Phrase option)
    {
        if (heading.Divisor is null && !heading.IsScaledSomehow)
            LeaveOpen(column, $"is in {heading.Unit}. Convert it to {siUnit}");
        else
            LeaveOpen(column, $"is scaled, but its heading does not make clear by what. Say so with {option}");
    }

    private void LeaveOpen(int column, Phrase why) => OpenScales.Add($"{series.Describe(column)} {why}");

    private InputException Refusal(int column, Phrase why) => new($"{path}: {series.Describe(column)} {why}.");
}
