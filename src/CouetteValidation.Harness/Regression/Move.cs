using CouetteValidation.Harness.Files;

namespace CouetteValidation.Harness;

internal enum Direction
{
    Unchanged,
    Closer,
    Further,

    /// <summary>Changed, with no measurement to say whether for the better.</summary>
    Moved,
}

/// <summary>A value before and after.</summary>
/// <param name="Before">The recorded value.</param>
/// <param name="After">Today's.</param>
/// <param name="Measured">What it should be, if known.</param>
/// <param name="Scale">What a change is measured against.</param>
internal sealed record Shift(double Before, double After, double? Measured, double Scale)
{
    /// <summary>After less before, over the scale or, if that is zero, over the value.</summary>
    public double Change
    {
        get
        {
            if (After == Before)
                return 0;
            double fallback = After != 0 ? After : Before;
            return (After - Before) / Abs(Scale != 0 ? Scale : fallback);
        }
    }
}

/// <summary>One value that was compared. For a profile it is the station that moved most.</summary>
/// <param name="CaseId">The case.</param>
/// <param name="Key">One of <see cref="Tolerances.Keys"/>.</param>
/// <param name="Label">Its name in tables.</param>
/// <param name="Plain">The values as they are stored.</param>
/// <param name="Judged">The values as they are judged: Uτ2 carries the sign of τ2/τ1.</param>
/// <param name="Direction">The verdict.</param>
internal sealed record Move(string CaseId, string Key, string Label, Shift Plain, Shift Judged, Direction Direction)
{
    public override string ToString() =>
        Invariant($"Case {CaseId}, {Label}: {Judged.Before:G7} → {Judged.After:G7} m/s ({Names.Of(Direction)})");
}
