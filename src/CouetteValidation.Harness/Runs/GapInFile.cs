using CouetteValidation.Harness.Profiles;

namespace CouetteValidation.Harness.Runs;

/// <summary>Finds the gap in the unit of a profile's y, from the conditions or from where the profile ends.</summary>
internal sealed class GapInFile(ProfileOutline outline, RunUnits units, RunInput input, List<string> notes)
{
    /// <summary>Runs that go by one nominal Reτ differ by a few per cent. Beyond this, it is another flow.</summary>
    public const double Nominal = 0.1;

    /// <summary>Null if neither settles it.</summary>
    public double? Find()
    {
        if (units.Y == YUnit.Wall)
            return InWallUnits();
        if (units.Length is not { } length)
            return units.Y == YUnit.Gap ? 1 : 2;
        if (input.Gap is { } gap)
            return gap / length;

        double? found = BetweenWalls();
        // Databases in wall units head y/h with a plain y.
        if (found is null && units.U == UUnit.Utau && EndsNearOne())
            found = RunInput.ChannelGap;
        if (found is not null)
            notes.Add(Invariant($"The gap is taken from the profile: H = {found * length:G6}."));
        return found;
    }

    private bool EndsNearOne()
    {
        const double Near = 0.9;
        return outline.First.Y >= 0 && outline.Last.Y is > Near and <= 1;
    }

    private double? InWallUnits()
    {
        if (BetweenWalls() is { } whole)
            return whole;
        if (ReTauOfConditions() is not { } stated)
            return 2 * NotedCentre(Centre());

        double end = outline.Last.Y;
        double? centre = Centre();
        if (end > stated && end <= (1 + Nominal) * stated)
            return 2 * NotedCentre(centre ?? end);
        // The profile's own centre is trusted where the stated one would lie neither in its last cell nor the next.
        bool isElsewhere = Abs(stated - end) > outline.LastStep;
        bool mayDiffer = input.IsByReynoldsNumber || Abs(end / stated - 1) <= Nominal;
        return 2 * (isElsewhere && mayDiffer && centre is not null ? NotedCentre(centre) : stated);
    }

    private double? ReTauOfConditions()
    {
        if (input is not { Gap: { } gap, Nu: { } nu })
            return null;
        double? friction = MomentumBalance.ChannelFriction(gap, input.WallSpeed ?? 0, input.Dpdx);
        if (input is { WallStress: { } stress, StressWall: Wall.Lower })
            friction = Sqrt(Abs(stress));
        return friction > 0 ? friction * gap / 2 / nu : null;
    }

    private double? NotedCentre(double? reTau)
    {
        if (reTau is not null)
            notes.Add(Invariant($"The centre is taken to be at y⁺ = {reTau:0.#}, from where the profile ends."));
        return reTau;
    }

    /// <summary>Of half a profile from a wall at y = 0: at its last point, or half a cell beyond it.</summary>
    private double? Centre()
    {
        // In last steps, where the slope reaches zero: 0 for a point on the centre and 0.5 for a cell centre.
        const double OnCentre = 0.25;
        const double TooFar = 1.5;
        if (outline.First.Y < 0 || outline.RunsTowardsWall)
            return null;
        double end = outline.Last.Y;
        if (double.IsInteger(end))
            return end;
        // Points this far apart do not show where the slope ends.
        const double Coarse = 0.11;
        if (outline.LastStep > Coarse * end)
            return null;
        IReadOnlyList<double> y = outline.Points.Y;
        double bend = (outline.LastSlope - outline.Slope(y[^3], y[^2])) / ((y[^1] - y[^3]) / 2);
        double beyond = -outline.LastSlope / bend / outline.LastStep - 0.5;
        if (!(Abs(beyond) < TooFar))
            return null;
        return beyond < OnCentre ? end : end + outline.LastStep / 2;
    }

    /// <summary>Null unless the profile shows both walls.</summary>
    private double? BetweenWalls()
    {
        CurvePoint first = outline.First;
        CurvePoint last = outline.Last;
        if (outline.IsZero(first.Value) && outline.IsZero(last.Value))
            return outline.Extent;
        if (!outline.IsSteepAtBothEnds)
            return null;
        bool startsAtRest = outline.IsZero(first.Value) || outline.IsZero(last.Value);
        bool spansWallSpeed =
            input.WallSpeed is { } speed && outline.IsZero(Abs(last.Value - first.Value) - Abs(speed));
        if (spansWallSpeed && input.WallSpeed != 0)
            return outline.Extent;
        if (startsAtRest)
            return input.WallSpeed is null ? outline.Extent : null;
        return AroundCellCentres();
    }

    /// <summary>A mesh that is the same at both walls ends as far from wall 2 as it starts from y = 0.</summary>
    private double? AroundCellCentres()
    {
        const double SameStep = 0.05;
        double start = outline.First.Y;
        double end = outline.Last.Y;
        bool isMirrored = Abs(outline.LastStep / outline.FirstStep - 1) < SameStep;
        bool isWhole = outline.AreSame(outline.First.Value, outline.Last.Value) || input.WallSpeed is not (null or 0);
        if (!isMirrored || !isWhole || start <= 0 || start > outline.FirstStep)
            return null;

        // The roundest number that the printed digits allow.
        double gap = start + end;
        double rounding = outline.Rounding(start) + outline.Rounding(end);
        for (double step = Pow(10, Floor(Log10(gap))); step > rounding && rounding > 0; step /= 10)
        {
            if (Abs(Round(gap / step) * step - gap) <= rounding)
                return Round(gap / step) * step;
        }

        return gap;
    }
}
