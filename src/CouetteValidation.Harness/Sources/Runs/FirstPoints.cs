namespace CouetteValidation.Harness;

/// <summary>The y⁺ of a run's first point off each wall, in that wall's own units.</summary>
/// <param name="AtWall1">At wall 1.</param>
/// <param name="AtWall2">At wall 2.</param>
/// <param name="ShareOfHalfGap">The larger of the two distances, over H/2.</param>
internal sealed record FirstPoints(double AtWall1, double AtWall2, double ShareOfHalfGap)
{
    // The usual advice is 1. Twice that lets a mesh pass that was sized from a guess of the friction.
    private const double ResolvedUpTo = 2;

    // A mesh that was sized for y⁺ 30 may come out a little under it.
    private const double LogLawFrom = 0.98 * LogLayer.FirstYPlus;

    public bool ResolvesSublayer => Largest <= ResolvedUpTo;

    /// <summary>True if the wall with the larger stress has its first point where wall functions want it.</summary>
    public bool ReachesLogLayer => Largest >= LogLawFrom;

    private double Largest => Max(AtWall1, AtWall2);

    private double Smallest => Min(AtWall1, AtWall2);

    private bool IsBeyondLogLayer => LogLayer.EndsBefore(Largest, ShareOfHalfGap);

    /// <summary>Null if the run has no known stress at a wall.</summary>
    public static FirstPoints? Of(OutsideRun run)
    {
        double NuAt(Wall wall) => run.Flow.Nu * PropertyRatios.AtWall(wall, run.Stated).ViscousLength;
        double? YPlus(Wall wall) => run.FirstDistances[wall] * run.Stresses.FrictionAt(wall) / NuAt(wall);

        double further = Max(run.FirstDistances.Lower, run.FirstDistances.Upper);
        return YPlus(Wall.Lower) is { } first && YPlus(Wall.Upper) is { } second
            ? new FirstPoints(first, second, 2 * further / run.Flow.Gap)
            : null;
    }

    /// <summary>Whether they suit a wall treatment.</summary>
    public RunEvidence Under(WallTreatment treatment)
    {
        Phrase first = SignificantDigits.Of(AtWall1, 3);
        Phrase second = SignificantDigits.Of(AtWall2, 3);
        Phrase found =
            first == second
                ? Phrased($"The first point is at y⁺ {first}")
                : $"The first points are at y⁺ {first} (wall 1) and {second} (wall 2)";
        return FaultUnder(treatment) is { } fault
            ? RunEvidence.Against(found + fault)
            : RunEvidence.For(found + FitTo(treatment));
    }

    /// <summary>Why they do not suit a wall treatment, and what to do. Null if they do.</summary>
    private string? FaultUnder(WallTreatment treatment)
    {
        if (treatment == WallTreatment.Resolved)
            return ResolvesSublayer ? null : ", but the model is integrated to the wall. Refine to y⁺ 1 or less.";
        if (IsBeyondLogLayer)
            return ", beyond the log layer. Refine to between y⁺ 30 and 300.";
        if (treatment == WallTreatment.WallFunctions && Smallest < LogLawFrom)
            return ", but wall functions need 30 or more. Make the wall's cell larger, or resolve the wall.";
        if (treatment == WallTreatment.Unknown && !ResolvesSublayer && Largest < LogLawFrom)
            return ", too far out to resolve the wall and too near for wall functions. Use y⁺ 1 or less, or 30 or "
                + "more. If the file is only a sample of a finer mesh, export the mesh's own points.";
        return null;
    }

    /// <summary>Why they suit it.</summary>
    private string FitTo(WallTreatment treatment)
    {
        if (ResolvesSublayer)
            return ", which resolves the sublayer.";
        if (treatment == WallTreatment.Blended && Smallest < LogLawFrom)
            return ", which a blended wall law allows, though it is least accurate between 5 and 30.";
        return treatment == WallTreatment.Unknown
            ? ", which is right if the code uses wall functions."
            : ", which suits wall functions.";
    }
}
