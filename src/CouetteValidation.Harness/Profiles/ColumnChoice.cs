using System.Globalization;
using System.Text.RegularExpressions;
using CouetteValidation.Harness.Files;

namespace CouetteValidation.Harness.Profiles;

/// <summary>Decides which columns are y and U: as told, or by their names and contents if only one reading is plausible.</summary>
internal sealed partial class ColumnChoice(Series series, string path)
{
    // A velocity component this many times larger than the others is the streamwise one.
    private const double Dominance = 5;

    private readonly int[] varying =
    [
        .. Enumerable
            .Range(0, series.Columns.Length)
            .Where(i =>
                Varies(series.Columns[i]) || (series.Faults[i] is not null && series.Columns[i].Exists(double.IsFinite))
            ),
    ];

    public (int Y, int U) Choose(string? y, string? u)
    {
        int? yGiven = y is null ? null : Named(y, "--y");
        int? uGiven = u is null ? null : Named(u, "--u");
        int yColumn = yGiven ?? Position(uGiven);
        int uColumn = uGiven ?? Velocity(yColumn);
        return yColumn != uColumn
            ? (yColumn, uColumn)
            : throw new InputException(
                $"{path}: --y and --u are both column {series.Label(yColumn)}. Choose two columns."
            );
    }

    /// <summary>A heading without a probe's name before it or a unit after it, squashed.</summary>
    public static string Bare(string heading) =>
        Names.Squash(
            heading[(heading.LastIndexOf(": ", StringComparison.Ordinal) + 1)..].Split('(', '@')[0].Split(" [")[0]
        );

    private static bool Varies(List<double> column) => column.Where(double.IsFinite).Distinct().Skip(1).Any();

    [GeneratedRegex(
        "^(y|y(m|mm|cm|h|2h|d|delta|coordinate|coord|position)|position|distance|walldistance|arclength|height|centroidy|positiony|coordinatey)$"
    )]
    private static partial Regex FirstChoiceY();

    [GeneratedRegex("^(y\\+|yplus|points[012]|[xzr](m|mm|coordinate)?|centroid[xz]|position[xz])$")]
    private static partial Regex SecondChoiceY();

    [GeneratedRegex(
        "^((u|umean|uavg|vel|velocity|meanvelocity|spfu)([xyzijk012]|magnitude|mag)?|[vw]|(x|y|z|axial|streamwise)velocity|velocity[uvw]|u(\\+|plus|ms|mms|cms|u[a-z]{1,4})|speed)$"
    )]
    private static partial Regex VelocityName();

    private int Named(string name, string option)
    {
        foreach (
            Func<string, bool> matches in (Func<string, bool>[])
                [
                    h => h == name,
                    h => h.Equals(name, StringComparison.OrdinalIgnoreCase),
                    h => h.Length > 0 && Bare(h) == Names.Squash(name),
                ]
        )
        {
            int[] found = [.. Enumerable.Range(0, series.Headings.Length).Where(i => matches(series.Headings[i]))];
            if (found.Length > 0)
                return found.Length == 1 ? found[0] : throw Ambiguous(option, found);
        }

        int number =
            int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int given) ? given
            : name.Length is 1 or 2 && name.All(char.IsAsciiLetter)
                ? name.ToUpperInvariant().Aggregate(0, (sum, letter) => 26 * sum + letter - 'A' + 1)
            : 0;
        number -= series.FirstColumn;
        return number >= 1 && number <= series.Columns.Length
            ? number - 1
            : throw new InputException(
                $"{path}: {Require.Unknown($"{option} column", name, Enumerable.Range(0, series.Columns.Length).Select(series.Label)).Message}"
            );
    }

    private int Position(int? taken)
    {
        int[] free = [.. varying.Where(i => i != taken)];
        if (free.Length == 0)
            throw new InputException($"{path}: no column varies, so there is no profile. Check the export.");
        // A digitiser calls its axes X and Y, whichever of them is the velocity.
        if (
            taken is null
            && series.Headings.Length == 2
            && Bare(series.Headings[0]) == "x"
            && Bare(series.Headings[1]) == "y"
        )
            throw Ambiguous("--y", [0, 1]);
        foreach (Regex name in (Regex[])[FirstChoiceY(), SecondChoiceY()])
        {
            int[] named = [.. free.Where(i => name.IsMatch(Bare(series.Headings[i])))];
            if (named.Length > 0)
                return named.Length == 1 ? named[0] : throw Ambiguous("--y", named);
        }

        int[] unnamed = [.. free.Where(i => !VelocityName().IsMatch(Bare(series.Headings[i])))];
        // Without a name, the first column is y, unless only the second can be.
        return unnamed is [var first, ..] && (free.Length <= 2 || IsMonotonic(first))
            ? (
                unnamed.Length == 2 && free.Length == 2 && Turns(first) == 1 && IsMonotonic(unnamed[1])
                    ? throw Ambiguous("--y", unnamed)
                    : first
            )
            : throw Ambiguous("--y", free);
    }

    private int Velocity(int y)
    {
        int[] free = [.. varying.Where(i => i != y)];
        int[] named = [.. free.Where(i => VelocityName().IsMatch(Bare(series.Headings[i])))];
        if (named.Length == 0)
        {
            bool isFirstAndLargest =
                free.Length > 1 && series.Headings[free[0]].Length == 0 && Dominant(free) == free[0];
            return free.Length == 1 || isFirstAndLargest ? free[0]
                : free.Length == 0
                    ? throw new InputException(
                        $"{path}: only one column varies, so there is no velocity. Check the export."
                    )
                : throw Ambiguous("--u", free);
        }

        // Size tells components of one vector apart, and says nothing of a copy in other units.
        int[] components = [.. named.Where(i => !Bare(series.Headings[i]).Contains("mag", StringComparison.Ordinal))];
        bool areAlike = components.Select(i => Bare(series.Headings[i]).Length).Distinct().Count() == 1;
        return named.Length == 1 ? named[0] : (areAlike ? Dominant(components) : null) ?? throw Ambiguous("--u", named);
    }

    private int? Dominant(int[] columns)
    {
        var sizes = columns
            .Select(i => (Column: i, Size: series.Columns[i].Where(double.IsFinite).Max(Abs)))
            .OrderByDescending(each => each.Size)
            .ToList();
        return sizes.Count == 1 || sizes[0].Size > Dominance * sizes[1].Size ? sizes[0].Column : null;
    }

    private bool IsMonotonic(int column) => Turns(column) == 0;

    private int Turns(int column)
    {
        double[] values = [.. series.Columns[column].Where(double.IsFinite)];
        int[] directions = [.. values.Zip(values.Skip(1), (a, b) => b.CompareTo(a)).Where(direction => direction != 0)];
        return directions.Zip(directions.Skip(1)).Count(pair => pair.First != pair.Second);
    }

    private InputException Ambiguous(string option, int[] columns) =>
        new(
            $"{path}: {(option == "--y" ? "y" : "U")} could be "
                + string.Join(
                    " or ",
                    columns
                        .Take(8)
                        .Select(i =>
                            Invariant($"column {series.FirstColumn + i + 1}")
                            + (series.Headings[i].Length > 0 ? $" ({InputFile.Quote(series.Headings[i])})" : "")
                        )
                )
                + $". Choose with {option}."
        );
}
