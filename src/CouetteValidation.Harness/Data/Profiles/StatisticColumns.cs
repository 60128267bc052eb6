using CouetteValidation.Harness.Formats.Profiles;

namespace CouetteValidation.Harness;

/// <summary>A column of k, a stress or ε.</summary>
/// <param name="Quantity">What it holds.</param>
/// <param name="Index">Its place in the series.</param>
/// <param name="IsRms">True if its values are the roots of the quantity's.</param>
/// <param name="IsNegated">True if its heading has a minus.</param>
/// <param name="Unit">The speed of which its unit is a power. Null if that is the velocity's unit.</param>
internal sealed record StatisticColumn(ProfileQuantity Quantity, int Index, bool IsRms, bool IsNegated, UUnit? Unit);

/// <summary>A statistic that a file seems to have, and the sentence that says why it is not read.</summary>
internal sealed record StatisticDoubt(ProfileQuantity Quantity, Phrase Reason);

/// <summary>
/// Finds the turbulence statistics of a series. What could be read in two ways is left out with the reason, since
/// the velocity is of use without it.
/// </summary>
internal sealed class StatisticColumns
{
    // A variance this far below zero, as a share of its peak, is no rounding.
    private const double NegativeSlack = 0.01;

    private readonly Series series;
    private readonly ProfileOptions options;
    private readonly StatisticHeading[] headings;
    private readonly bool hasUsualAxes;

    /// <exception cref="InputException">A column that the options name is not there, or is taken.</exception>
    public StatisticColumns(Series series, ChosenColumns velocity, ColumnChoice choice, ProfileOptions options)
    {
        this.series = series;
        this.options = options;
        headings = [.. series.WrittenHeadings.Select(StatisticHeading.Parse)];
        hasUsualAxes = HasUsualAxes(velocity);

        Dictionary<ProfileQuantity, int> told = [];
        List<int> taken = [velocity.Y, velocity.U];
        ProfileQuantity[] wanted = [.. StatisticNames.All.Where(options.Reads)];
        foreach (ProfileQuantity quantity in wanted)
        {
            if (options.ColumnOf(quantity) is not { } name)
                continue;
            told[quantity] = choice.Free(name, OptionFor(quantity), taken);
            taken.Add(told[quantity]);
        }

        int[] free = [.. Enumerable.Range(0, headings.Length).Except(taken)];
        foreach (ProfileQuantity quantity in wanted)
        {
            if (told.TryGetValue(quantity, out int column))
                Take(quantity, column);
            else
                Search(quantity, free);
        }
    }

    public List<StatisticColumn> Found { get; } = [];

    public List<StatisticDoubt> Doubts { get; } = [];

    /// <summary>True if some statistic is read, or left out for a doubt.</summary>
    public bool HasAny => Found.Count > 0 || Doubts.Count > 0;

    public bool MentionsNormalStress => NormalStresses.All.Any(Mentions);

    /// <summary>True if the file has this statistic, whether or not it is read.</summary>
    public bool Mentions(ProfileQuantity quantity) =>
        headings.Any(heading => heading.Name?.Quantity == quantity)
        || Found.Exists(column => column.Quantity == quantity)
        || Doubts.Exists(doubt => doubt.Quantity == quantity);

    private static Phrase OptionFor(ProfileQuantity quantity) => ProfileOptions.MemberOf(quantity.Key);

    /// <summary>The names of the stresses take x and u along the flow, and y and v across the gap.</summary>
    private bool HasUsualAxes(ChosenColumns velocity)
    {
        ColumnHeading y = HeadingParser.Parse(series.WrittenHeadings[velocity.Y]);
        ColumnHeading u = HeadingParser.Parse(series.WrittenHeadings[velocity.U]);
        bool isOtherAxis = y.IsCoordinate && !y.Name.Contains('y', StringComparison.Ordinal) && y.Name != "points1";
        return !isOtherAxis && !u.IsCrossFlow;
    }

    private void Search(ProfileQuantity quantity, int[] free)
    {
        int[] named = [.. free.Where(i => headings[i].Name?.Quantity == quantity && HoldsProfile(i))];
        // Beside the dissipation itself, "epsilon" is a closure's variable, which may lack the part at the wall.
        if (Array.FindAll(named, IsCalledDissipation) is [int physical])
            named = [physical];
        if (named.Length == 0)
            return;

        string choices = string.Join(" or ", named.Take(Phrases.MostNamed).Select(series.Describe));
        if (StatisticNames.IsStress(quantity) && !hasUsualAxes)
            LeaveOut(
                quantity,
                $"the flow is not along x with y across the gap, so {choices} may be another component. "
                    + $"Choose with {OptionFor(quantity)}"
            );
        else if (named.Skip(1).All(other => AreCopies(named[0], other)))
            Take(quantity, named.MinBy(i => headings[i].HasUnknownUnit));
        else
            LeaveOut(quantity, $"it could be {choices}. Choose with {OptionFor(quantity)}");
    }

    /// <summary>A constant or an index may be called k too.</summary>
    private bool HoldsProfile(int column)
    {
        double[] values = series.FiniteValues(column);
        return ColumnShape.Span(values) > 0 && !ColumnShape.IsEvenIntegers(values);
    }

    private bool IsCalledDissipation(int column) => ColumnChoice.Bare(series.WrittenHeadings[column]) == "dissipation";

    /// <summary>True if the two differ only in their units, or as an RMS value does from its variance.</summary>
    private bool AreCopies(int one, int other)
    {
        const double SameShape = 2e-3;
        double[] Shape(int column)
        {
            int power = headings[column].Name?.Form == StressForm.Rms ? 2 : 1;
            double peak = series.FiniteValues(column).Max(Abs);
            return [.. series.Columns[column].Select(value => Pow(Abs(value) / peak, power))];
        }

        return !Shape(one).Zip(Shape(other), (a, b) => Abs(a - b)).Any(difference => difference > SameShape);
    }

    private void Take(ProfileQuantity quantity, int column)
    {
        StressForm? form = FormOf(quantity, headings[column]);
        if (Objection(quantity, column, form) is { } objection)
        {
            LeaveOut(quantity, $"{series.Describe(column)} {objection}");
            return;
        }

        StatisticHeading heading = headings[column];
        UUnit? unit = options.StatisticsUnit switch
        {
            StatisticsUnit.Si => UUnit.MS,
            StatisticsUnit.Wall => UUnit.Utau,
            StatisticsUnit.Velocity => null,
            _ => heading.Unit,
        };
        bool isNegated = heading.HasMinus || heading.Name is { IsNegated: true };
        Found.Add(new StatisticColumn(quantity, column, form == StressForm.Rms, isNegated, unit));
    }

    private StressForm? FormOf(ProfileQuantity quantity, StatisticHeading heading)
    {
        if (!NormalStresses.All.Contains(quantity))
            return StressForm.Variance;
        StressForm? byUnit = heading.Power switch
        {
            1 => StressForm.Rms,
            2 => StressForm.Variance,
            _ => null,
        };
        return options.Stresses ?? heading.Name?.Form ?? byUnit;
    }

    /// <summary>Completes "The column ...". Null if it can be read.</summary>
    private Phrase? Objection(ProfileQuantity quantity, int column, StressForm? form)
    {
        StatisticHeading heading = headings[column];
        double[] values = series.FiniteValues(column);
        if (series.Faults[column] is { } fault)
            return $"has a fault in line {fault.Line}: {fault.Complaint.WithoutFullStop()}";
        if (values.Length < 2)
            return "has fewer than two numbers";
        if (form is null)
            return $"could be a variance or an RMS value. Say which with {Member("ProfileOptions.Stresses")}";

        int power = form == StressForm.Rms ? 1 : 2;
        if (quantity == ProfileQuantity.Epsilon)
            power = 3;
        bool isUnitClear = !heading.HasUnknownUnit && (heading.Power ?? power) == power;
        if (!isUnitClear && options.StatisticsUnit is null)
            return $"has a unit or scale that is not clear. Say what it is with "
                + $"{Member("ProfileOptions.StatisticsUnit")}";

        bool hasEitherSign = quantity == ProfileQuantity.Uv || quantity == ProfileQuantity.Epsilon;
        double sign = heading.HasMinus ? -1 : 1;
        if (!hasEitherSign && values.Min(value => sign * value) < -NegativeSlack * values.Max(Abs))
            return $"has negative values, which {quantity} cannot have. Choose another with {OptionFor(quantity)}";
        return null;
    }

    private void LeaveOut(ProfileQuantity quantity, Phrase why) => Doubts.Add(new StatisticDoubt(quantity, why + "."));
}
