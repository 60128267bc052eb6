namespace CouetteValidation.Harness;

/// <summary>What became of a recorded value.</summary>
public enum MoveDirection
{
    /// <summary>It stayed within its tolerance.</summary>
    Unchanged,

    /// <summary>It moved towards its measurement.</summary>
    Closer,

    /// <summary>It moved, and is no closer to its measurement.</summary>
    Further,

    /// <summary>It moved, with no measurement to say whether for the better.</summary>
    Moved,
}

/// <summary>A value before and after.</summary>
public sealed class ValueShift
{
    private readonly double scale;

    internal ValueShift(double before, double after, double? measured, double scale)
    {
        Before = before;
        After = after;
        Measured = measured;
        this.scale = scale;
    }

    /// <summary>The recorded value.</summary>
    public double Before { get; }

    /// <summary>The new one.</summary>
    public double After { get; }

    /// <summary>What it should be, if known.</summary>
    public double? Measured { get; }

    /// <summary>
    /// The new value minus the recorded one, as a fraction of the value's scale or, if that is zero, of the value.
    /// </summary>
    public double Change
    {
        get
        {
            if (After == Before)
                return 0;
            double fallback = After != 0 ? After : Before;
            return (After - Before) / Abs(scale != 0 ? scale : fallback);
        }
    }

    /// <summary>For sorting. It is rounded above the solver's tolerance, so that round-off decides no order.</summary>
    internal double Size => Round(Abs(Change), digits: 9);

    internal bool IsWithin(Tolerance tolerance) => Abs(After - Before) <= tolerance.Around(Before);
}

/// <summary>One value that a check compared. For a profile it is the station that moved most.</summary>
public sealed class ValueMove
{
    internal ValueMove(
        string caseId,
        Observable? observable,
        Phrase label,
        ValueShift plain,
        ValueShift judged,
        MoveDirection direction
    )
    {
        CaseId = caseId;
        Observable = observable;
        Notation = label;
        Plain = plain;
        Judged = judged;
        Direction = direction;
    }

    /// <summary>Its case.</summary>
    public string CaseId { get; }

    /// <summary>Null for a profile.</summary>
    public Observable? Observable { get; }

    /// <summary>The quantity whose profile it is of. Null for an observable.</summary>
    public ProfileQuantity? Profile { get; internal init; }

    /// <summary>The key of its tolerance.</summary>
    public string Key => Observable?.Key ?? Tolerances.KeyOf(Profile!);

    /// <summary>Its name in tables.</summary>
    public string Label => Notation.ToString();

    internal Phrase Notation { get; }

    /// <summary>Its SI unit. Empty for a landmark.</summary>
    public string Unit => Observable?.Unit ?? Profile!.PhysicalUnit.Label;

    /// <summary>The values as they are stored.</summary>
    public ValueShift Plain { get; }

    /// <summary>The values as they are judged, in which Uτ2 carries the sign of τ2/τ1.</summary>
    public ValueShift Judged { get; }

    /// <summary>The verdict.</summary>
    public MoveDirection Direction { get; }

    /// <summary>True for the profile of k, a stress or ε.</summary>
    internal bool IsOfStatistic => ProfileQuantity.Statistics.Contains(Profile);

    /// <summary>True for Nu, and for θ⁺ as a landmark or a profile.</summary>
    internal bool IsOfHeat => Profile == ProfileQuantity.Theta || Observable?.CountsIn == ScoreKind.Heat;

    /// <summary>The move in one line.</summary>
    public override string ToString() => InWords().ToString();

    internal Phrase InWords()
    {
        Phrase values = Phrases.WithUnit($"{Judged.Before:G7} → {Judged.After:G7}", Unit);
        return $"Case {CaseId}, {Notation}: {values} ({Names.Of(Direction)})";
    }
}
