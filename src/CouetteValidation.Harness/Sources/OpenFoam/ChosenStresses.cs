namespace CouetteValidation.Harness;

/// <summary>The soundest wall stresses of a case: the user's, the run's own, or else those that G implies.</summary>
internal sealed class ChosenStresses
{
    public ChosenStresses(FoamLine line, FoamWalls walls, RunInput input, double? dpdx)
    {
        ShownStresses? shown = walls.Shown;
        bool isChannel = line.WallSpeed == 0;
        Tau1 = shown?.Tau1;
        Tau2 = shown?.Tau2;
        Source = walls.Source;
        if (input.WallStress is { } magnitude)
        {
            double given = Abs(magnitude) * SignOfSlope(line, input.StressWall);
            double? rise = dpdx * line.Gap ?? shown?.Tau2 - shown?.Tau1;
            bool isFirst = input.StressWall == Wall.Lower;
            Tau1 = isFirst ? given : Other(given, -rise);
            Tau2 = isFirst ? Other(given, rise) : given;
            Source = "as given";
        }
        else if ((shown is null || walls.IsRoughlyShown) && isChannel && dpdx is { } gradient)
        {
            Tau2 = gradient * line.Gap / 2;
            Tau1 = -Tau2;
            Source = "from G";
        }
        else if (shown is null && !line.Result.IsAtCells && walls.Slopes.Tau1 is { } tau1 && dpdx is not null)
        {
            Tau1 = tau1;
            Tau2 = tau1 + dpdx * line.Gap;
            Source = "from the slope at wall 1, and G";
        }
        else if (shown is null)
        {
            Source = "not known";
            Notes.Add(
                "No wall stress: the results do not show it. Write wallShearStress, or give RunInput.WallStress."
            );
        }

        double? Other(double stress, double? change) => isChannel ? -stress : stress + change;
    }

    public double? Tau1 { get; }

    public double? Tau2 { get; }

    public string Source { get; }

    public List<string> Notes { get; } = [];

    /// <summary>Codes differ in the sign that they give a wall stress, so it is taken from dU/dy.</summary>
    private static int SignOfSlope(FoamLine line, Wall wall)
    {
        bool isMirrored = wall == Wall.Upper && line.IsHalf;
        double slope = line.WallStress(isMirrored ? Wall.Lower : wall, nut: 0).Total;
        int sign = slope < 0 ? -1 : 1;
        return isMirrored && line.WallSpeed == 0 ? -sign : sign;
    }
}
