using CouetteValidation.Harness.Formats.Profiles;

namespace CouetteValidation.Harness;

/// <summary>
/// Decides which columns are y and U: as told, or by their names and contents if only one reading is plausible.
/// </summary>
internal sealed class ColumnChoice(Series series, string path, List<Phrase> notes)
{
    // A velocity component this many times larger than the others is the streamwise one.
    private const double Dominance = 5;

    // A coordinate that spans less than this share of another's span varies by rounding alone.
    private const double CoordinateNoise = 1e-5;

    // A coordinate whose zero is more spans than this away is measured from neither a wall nor the centre.
    private const double FarOrigin = 2;

    // In fewer rows, whole numbers in a sequence may well be chance.
    private const int FewestCountedRows = 5;

    private const int MostListed = 8;

    private readonly ColumnHeading[] headings = Array.ConvertAll(series.Headings, HeadingParser.Parse);
    private readonly double[][] values = [.. Enumerable.Range(0, series.Columns.Length).Select(series.FiniteValues)];

    private IEnumerable<int> All => Enumerable.Range(0, series.Columns.Length);

    /// <summary>A heading without a probe's name before it or a unit after it, squashed.</summary>
    public static string Bare(string heading) =>
        Names.Squash(HeadingSpelling.WithoutProbe(heading).Split('(', '@')[0].Split(" [")[0]);

    public ChosenColumns Choose(string? y, string? u)
    {
        int? yGiven = y is null ? null : Named(y, Member("ProfileOptions.Y"));
        int? uGiven = u is null ? null : Named(u, Member("ProfileOptions.U"));
        int[] candidates = [.. All.Where(Varies)];
        if (yGiven is null || uGiven is null)
            candidates = WithoutCounters(candidates, yGiven, uGiven);
        int yColumn = yGiven ?? Position([.. candidates.Where(i => i != uGiven)], isUGiven: uGiven is not null);
        int uColumn = uGiven ?? Velocity([.. candidates.Where(i => i != yColumn)], yColumn);
        if (yColumn == uColumn)
            throw new InputException(
                $"{path}: {Member("ProfileOptions.Y")} and {Member("ProfileOptions.U")} are both column "
                    + $"{series.Label(yColumn)}. Choose two columns."
            );
        return new ChosenColumns(yColumn, uColumn);
    }

    /// <summary>The column that an option names, which must not be one of those that are taken.</summary>
    public int Free(string name, Phrase option, IReadOnlyList<int> taken)
    {
        int column = Named(name, option);
        if (taken.Contains(column))
            throw new InputException(
                $"{path}: {option} names {series.Describe(column)}, which is read as something else. Choose another."
            );
        return column;
    }

    /// <summary>A column with a fault counts too, so that it is chosen and its fault reported.</summary>
    private bool Varies(int column) =>
        ColumnShape.Span(values[column]) > 0 || (series.Faults[column] is not null && values[column].Length > 0);

    private int Named(string name, Phrase option)
    {
        Func<string, bool>[] fromStrictToLoose =
        [
            heading => heading == name,
            heading => heading.Equals(name, StringComparison.OrdinalIgnoreCase),
            heading => heading.Length > 0 && Bare(heading) == Names.Squash(name),
        ];
        foreach (Func<string, bool> matches in fromStrictToLoose)
        {
            int[] found = [.. All.Where(i => matches(series.Headings[i]))];
            if (found.Length > 0)
                return Only(found, option);
        }

        int number = ColumnNumber(name) - series.FirstColumn;
        if (number >= 1 && number <= series.Columns.Length)
            return number - 1;
        throw new InputException(
            $"{path}: {Require.Unknown($"{option} column", name, All.Select(series.Label)).Phrase}"
        );
    }

    /// <summary>From 1, for a number or a spreadsheet's letters; otherwise 0.</summary>
    private static int ColumnNumber(string name)
    {
        bool isLetters = name.Length <= 2 && name.All(char.IsAsciiLetter);
        return isLetters ? Names.ColumnNumber(name) : Names.WholeNumber(name) ?? 0;
    }

    private int[] WithoutCounters(int[] columns, int? yGiven, int? uGiven)
    {
        int[] counters = [.. columns.Where(i => i != yGiven && i != uGiven && IsCounter(i, columns, yGiven))];
        if (columns.Length - counters.Length < 2)
            return columns;
        notes.AddRange(counters.Select(i => Phrased($"Ignored {series.Describe(i)}, which counts the rows")));
        return [.. columns.Except(counters)];
    }

    private bool IsCounter(int column, int[] columns, int? yGiven)
    {
        if (series.Headings[column].Length > 0 && headings[column].IsCounter)
            return values[column].All(double.IsInteger);
        if (!CouldBeUnnamedCounter(column, columns))
            return false;
        return yGiven is not null || ColumnShape.CountsRows(values[column]);
    }

    /// <summary>Evenly spaced whole numbers are y in millimetres, unless another column could be y.</summary>
    private bool CouldBeUnnamedCounter(int column, int[] columns) =>
        column == columns[0]
        && series.Headings[column].Length == 0
        && values[column].Length >= FewestCountedRows
        && ColumnShape.IsEvenIntegers(values[column])
        && columns.Skip(1).Any(IsMonotonic);

    private int Position(int[] free, bool isUGiven)
    {
        if (free.Length == 0)
            throw new InputException($"{path}: no column varies, so there is no profile. Check the export.");
        // A digitiser calls its axes X and Y, whichever of them is the velocity.
        if (!isUGiven && series.Headings is [var first, var second] && Bare(first) == "x" && Bare(second) == "y")
            throw Ambiguous(Member("ProfileOptions.Y"), [0, 1]);

        int[] arcs = [.. free.Where(i => headings[i].IsArcLength)];
        // On a line through a mesh, yPlus is a field that only the cells at a wall have.
        int[] named = NamedPositions([.. free.Where(i => arcs.Length == 0 || !headings[i].IsInWallUnits)]);
        if (named.Length == 0)
            return arcs.Length > 0 ? Only(arcs, Member("ProfileOptions.Y")) : UnnamedPosition(free, isUGiven);
        if (arcs is [var arc] && named.All(HasFarOrigin))
        {
            notes.Add($"y is the distance along the line, since {series.Label(named[0])} is nowhere near zero");
            return arc;
        }

        return Only(named, Member("ProfileOptions.Y"));
    }

    /// <summary>The columns whose names give them the best claim to be y.</summary>
    private int[] NamedPositions(int[] free)
    {
        int[] coordinates = [.. free.Where(IsPlainCoordinate)];
        double longest = coordinates.Select(i => ColumnShape.Span(values[i])).DefaultIfEmpty().Max();
        IEnumerable<int> still = coordinates.Where(i =>
            series.Faults[i] is null && ColumnShape.Span(values[i]) < CoordinateNoise * longest
        );
        int[] moving = [.. free.Except(still)];
        Func<ColumnHeading, bool>[] fromBestToWorst =
        [
            heading => heading.IsWallNormal && heading.IsDirect,
            heading => heading.IsWallNormal,
            heading => heading.IsOtherPosition && heading.IsDirect,
            heading => heading.IsOtherPosition,
        ];
        return fromBestToWorst
            .Select(claims => moving.Where(i => claims(headings[i])).ToArray())
            .FirstOrDefault(found => found.Length > 0)
            ?? [];
    }

    private bool IsPlainCoordinate(int column) =>
        headings[column] is { IsCoordinate: true, IsDirect: true, IsInWallUnits: false, Divisor: null };

    private bool HasFarOrigin(int column)
    {
        double[] positions = values[column];
        return positions.Min(Abs) > FarOrigin * ColumnShape.Span(positions);
    }

    /// <summary>Without a name, the first column is y, unless another is as likely.</summary>
    private int UnnamedPosition(int[] free, bool isUGiven)
    {
        int[] unnamed = [.. free.Where(i => !headings[i].IsVelocity)];
        if (unnamed.Length == 0 || (free.Length > 2 && !IsMonotonic(unnamed[0])))
            throw Ambiguous(Member("ProfileOptions.Y"), free);
        int first = unnamed[0];
        bool looksLikeVelocity = free.Length == 2 && unnamed.Length == 2 && ColumnShape.Turns(values[first]) == 1;
        if (looksLikeVelocity && IsMonotonic(unnamed[1]))
            throw Ambiguous(Member("ProfileOptions.Y"), unnamed);
        // Every fifth row's number looks just like every fifth millimetre.
        if (free.Length > 2 && !isUGiven && CouldBeUnnamedCounter(first, free))
            throw Ambiguous(Member("ProfileOptions.Y"), [.. free.Where(IsMonotonic)]);
        return first;
    }

    private int Velocity(int[] free, int y)
    {
        int[] named = [.. free.Where(i => headings[i].IsVelocity)];
        if (named.Length == 0)
            return UnnamedVelocity(free, y);
        if (named.Any(i => headings[i].IsDirect && !headings[i].IsCrossFlow))
            named = [.. named.Where(i => headings[i].IsDirect)];

        if (!headings[y].IsInWallUnits)
            named = WithoutCopyInWallUnits(named);

        int chosen = StreamwiseAmong(named) ?? throw Ambiguous(Member("ProfileOptions.U"), named);
        // V is not the answer merely because the heading of U was not understood.
        int[] rivals = [.. free.Except(named).Where(CouldBeStreamwise)];
        if (headings[chosen].IsCrossFlow && rivals.Length > 0)
            throw Ambiguous(Member("ProfileOptions.U"), [.. rivals.Append(chosen).Order()]);
        return chosen;
    }

    /// <summary>U⁺ beside U says nothing new, and has lost the run's own Uτ.</summary>
    private int[] WithoutCopyInWallUnits(int[] named)
    {
        int[] plain = [.. named.Where(i => headings[i] is { IsInWallUnits: false, Divisor: null })];
        bool IsCopy(int column) =>
            headings[column].IsInWallUnits && plain.Any(i => ColumnShape.AreProportional(values[i], values[column]));
        return [.. named.Where(i => !IsCopy(i))];
    }

    private bool CouldBeStreamwise(int column)
    {
        ColumnHeading heading = headings[column];
        return heading.Objection is not null || (heading.Name.StartsWith('u') && !heading.IsOtherQuantity);
    }

    private int? StreamwiseAmong(int[] named)
    {
        if (named.Length == 1)
            return named[0];
        int[] magnitudes = [.. named.Where(i => headings[i].IsMagnitude)];
        int[] components = [.. named.Except(magnitudes)];
        // Size tells components of one vector apart, and says nothing of a copy in other units.
        bool areAlike = components.DistinctBy(i => Bare(series.Headings[i]).Length).Count() == 1;
        if (!areAlike || Dominant(components) is not { } largest)
            return null;
        bool isStreamwiseMissing = magnitudes.Length == 1 && Dominant([largest, magnitudes[0]]) == magnitudes[0];
        return isStreamwiseMissing ? null : largest;
    }

    private int UnnamedVelocity(int[] free, int y)
    {
        if (free.Length == 0)
            throw new InputException($"{path}: only one column varies, so there is no velocity. Check the export.");
        int[] constant = [.. All.Where(i => i != y && headings[i].IsVelocity && !headings[i].IsCrossFlow)];
        if (constant.Length > 0)
        {
            throw new InputException(
                $"{path}: {series.Describe(constant[0])} does not vary, so there is no profile. "
                    + $"Check the export, or choose another column with {Member("ProfileOptions.U")}."
            );
        }

        int first = free[0];
        if (free.Length == 1)
            return first;
        // The DNS databases put y⁺, which outgrows the velocity, between y and U.
        bool isLikelyVelocity =
            series.Headings[first].Length == 0
            && Dominant(free) == first
            && !ColumnShape.AreProportional(values[y], values[first]);
        return isLikelyVelocity ? first : throw Ambiguous(Member("ProfileOptions.U"), free);
    }

    private int? Dominant(int[] columns)
    {
        int[] bySize = [.. columns.OrderByDescending(Size)];
        return bySize.Length == 1 || Size(bySize[0]) > Dominance * Size(bySize[1]) ? bySize[0] : null;
    }

    private double Size(int column) => ColumnShape.Size(values[column]);

    private bool IsMonotonic(int column) => ColumnShape.IsMonotonic(values[column]);

    private int Only(int[] columns, Phrase option) =>
        columns.Length == 1 ? columns[0] : throw Ambiguous(option, columns);

    private InputException Ambiguous(Phrase option, int[] columns)
    {
        string quantity = option == Member("ProfileOptions.Y") ? "y" : "U";
        string choices = string.Join(" or ", columns.Take(MostListed).Select(series.Describe));
        return new InputException($"{path}: {quantity} could be {choices}. Choose with {option}.");
    }
}

/// <summary>The indices of y and U in a series.</summary>
internal sealed record ChosenColumns(int Y, int U);
