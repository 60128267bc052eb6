namespace CouetteValidation.Harness;

/// <summary>The most reliable wall stresses of a case: the user's, the run's own, or else those that G implies.</summary>
internal static class ChosenStresses
{
    public static RunStresses Of(FoamLine line, FoamWalls walls, RunInput input)
    {
        FlowConditions flow = line.Conditions;
        ShownStresses? shown = walls.Shown;
        if (input.WallStress is { } magnitude)
        {
            Wall wall = input.StressWall;
            double given = Abs(magnitude) * SignOfSlope(line, wall);
            double? byShown = given + wall.NormalSign() * (shown?.Tau2 - shown?.Tau1);
            return RunStresses.Of(wall, given, MomentumBalance.AcrossFrom(wall, given, flow) ?? byShown, "as given");
        }

        if ((shown is null || walls.IsRoughlyShown) && flow.WallSpeed == 0 && flow.Dpdx * flow.Gap is { } drive)
            return new RunStresses(-drive / 2, drive / 2, "from G");
        if (shown is not null)
            return new RunStresses(shown.Tau1, shown.Tau2, walls.Source);
        if (line.Result.IsAtCells || walls.Slopes.Tau1 is not { } tau1 || flow.Dpdx is null)
            return RunStresses.Unknown;
        double? tau2 = MomentumBalance.AcrossFrom(Wall.Lower, tau1, flow);
        return new RunStresses(tau1, tau2, "from the slope at wall 1, and G");
    }

    /// <summary>Codes differ in the sign that they give a wall stress, so it is taken from dU/dy.</summary>
    private static int SignOfSlope(FoamLine line, Wall wall)
    {
        bool isMirrored = wall == Wall.Upper && line.IsHalf;
        double slope = line.WallStress(isMirrored ? Wall.Lower : wall, nut: 0).Total;
        int sign = slope < 0 ? -1 : 1;
        return isMirrored && line.WallSpeed == 0 ? -sign : sign;
    }
}
