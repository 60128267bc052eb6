using CouetteValidation.Harness.Formats.OpenFoam;

namespace CouetteValidation.Harness;

/// <summary>How a case treats its walls, and the stresses that it shows on them.</summary>
internal sealed class FoamWalls
{
    // Where the linear and the logarithmic law meet. Below it, OpenFOAM's wall functions add no viscosity.
    private const double LawsMeet = 11.53;

    private readonly FoamLine line;
    private readonly FoamModel model;
    private readonly string?[] conditions;

    /// <param name="line">The result.</param>
    /// <param name="model">Its turbulence model.</param>
    /// <param name="nut">The field that has the conditions of νt, if there is one.</param>
    public FoamWalls(FoamLine line, FoamModel model, FoamDictionary? nut)
    {
        this.line = line;
        this.model = model;
        conditions = [.. line.Frame.ConditionsOnWalls(nut).Select(condition => condition?.Word("type"))];
        Slopes = new StressesFromSlopes(SeenFromWall1(), line.Conditions, line.IsHalf);

        Shown = Written();
        Source = "from OpenFOAM's wallShearStress";
        if (Shown is not null)
            return;
        Shown = line.Result.IsAtCells ? FromCells() : FromSamples();
        Source = line.Result.IsAtCells ? "from the cells at the walls" : "from the slope at the walls";
        if (Shown is not null)
            return;
        Shown = FromCore();
        IsRoughlyShown = Shown is not null;
        Source = "from the shear stress in the core, to about 1 %";
    }

    public ShownStresses? Shown { get; }

    public string Source { get; }

    /// <summary>True if <see cref="Shown"/> is less reliable than what G implies.</summary>
    public bool IsRoughlyShown { get; }

    /// <summary>What the profile alone says of the stresses.</summary>
    public StressesFromSlopes Slopes { get; }

    public bool IsRough => conditions.Any(type => type?.Contains("Rough", StringComparison.Ordinal) == true);

    private bool HasWallFunction =>
        conditions.Any(type =>
            type is not (null or "nutLowReWallFunction" or "calculated" or "fixedValue" or "zeroGradient")
        );

    public WallTreatment Treatment(RunStresses stresses)
    {
        if (model.NeedsWallFunctions)
            return WallTreatment.WallFunctions;
        if (model.IsLaminar)
            return WallTreatment.Resolved;
        if (conditions.Contains(null))
            return WallTreatment.Unknown;
        if (!HasWallFunction)
            return WallTreatment.Resolved;
        if (conditions.All(type => type is "nutUSpaldingWallFunction" or "nutUBlendedWallFunction"))
            return WallTreatment.Blended;
        bool isResolved = Enum.GetValues<Wall>().All(wall => IsInSublayer(wall, stresses[wall]));
        return isResolved ? WallTreatment.Resolved : WallTreatment.WallFunctions;
    }

    /// <summary>Of a wall's cell. Without a stress, the slope gives a rough one.</summary>
    private bool IsInSublayer(Wall wall, double? stress) =>
        Sqrt(Abs(stress ?? Slopes[wall].Rough)) * line.FirstDistances[wall] / line.Nu < LawsMeet;

    private double Mirrored(double tau1) => line.WallSpeed == 0 ? -tau1 : tau1;

    /// <summary>OpenFOAM writes the force of a wall on the fluid, which is −τ1 and +τ2.</summary>
    private ShownStresses? Written()
    {
        // Beside a mean velocity, the stress of one instant is not the run's.
        string field = line.Result.IsAveraged() ? "wallShearStressMean" : "wallShearStress";
        double? On(Plate wall) =>
            line.Result.On(wall, field, 3) is { } force ? SpaceVector.Of(force).Dot(line.Frame.Along) : null;

        // It holds zero on a patch that it was not asked for.
        if (-On(line.Frame.Plates.Lower) is not ({ } tau1 and not 0))
            return null;
        double? other = line.Frame.IsHalf ? -tau1 : On(line.Frame.Plates.Upper);
        if (other is not ({ } tau2 and not 0))
            return null;
        return new ShownStresses(tau1, tau2, line.Result.Rounding * (Abs(tau1) + Abs(tau2)));
    }

    /// <summary>
    /// Beside a moving wall, few digits of U can leave none for its slope. The stress is linear, so it is taken at the
    /// nearest faces that show it, and carried to the walls.
    /// </summary>
    private ShownStresses? FromCells()
    {
        double[]? nut = line.EddyViscosity(model);
        FaceStress[] inner = nut is not null && !model.IsNonlinear && !model.IsLes ? line.InnerStresses(nut) : [];
        if (Nearest(Wall.Lower, inner) is not { } first)
            return null;
        FaceStress? other = line.IsHalf
            ? first with
            {
                Y = line.Gap - first.Y,
                Total = Mirrored(first.Total),
            }
            : Nearest(Wall.Upper, inner);
        if (other is not { } second)
            return null;
        double slope = (second.Total - first.Total) / (second.Y - first.Y);
        double error = (first.Error + second.Error) * line.Gap / (second.Y - first.Y);
        return new(first.Total - slope * first.Y, second.Total + slope * (line.Gap - second.Y), error);
    }

    private FaceStress? Nearest(Wall wall, FaceStress[] inner)
    {
        const double Sharp = 1e-4;
        const double FurthestShare = 0.2;
        double Distance(FaceStress face) => wall == Wall.Lower ? face.Y : line.Gap - face.Y;
        List<FaceStress> faces = [.. inner.Where(face => Distance(face) < FurthestShare * line.Gap).OrderBy(Distance)];
        if (ViscosityOn(wall) is { } nut)
            faces.Insert(0, line.WallStress(wall, nut));
        if (faces.Count == 0)
            return null;
        double allowed = Sharp * faces.Max(face => Abs(face.Total) - face.Error);
        return faces.MinBy(face => Max(face.Error, allowed));
    }

    /// <summary>νt on a wall. Null if it is not written, and may not be zero.</summary>
    private double? ViscosityOn(Wall wall)
    {
        if (model.IsLaminar)
            return 0;
        if (line.Result.On(line.Frame.Plates[wall], line.Result.MeanOf("nut"), 1) is [double written])
            return written;
        bool isZero = conditions.All(type => type is "nutLowReWallFunction" or "fixedValue");
        return isZero || Slopes[wall].IsResolved ? 0 : null;
    }

    private ShownStresses? FromSamples()
    {
        // Samples nearer than the first cell's centre are interpolated, and show a wall function as a wrong slope.
        bool isResolved = IsInSublayer(Wall.Lower, stress: null) && !model.NeedsWallFunctions;
        return isResolved && Slopes.Tau1 is { } tau1 && Slopes.Tau2 is { } tau2
            ? new ShownStresses(tau1, tau2, Slopes.Error)
            : null;
    }

    /// <summary>With wall functions, graphs show nothing of the wall, but their stress is a straight line.</summary>
    private ShownStresses? FromCore()
    {
        const double NearWall = 0.2;
        const double Accuracy = 0.01;
        const int FewestPoints = 6;
        if (model.IsLes || model.IsLaminar || line.Result.Across("R", 6) is not { } written)
            return null;
        double[][] tensors = line.Frame.Ordered(written);
        int[] core =
        [
            .. Enumerable.Range(1, line.Y.Length - 2).Where(i => Abs(line.Y[i] / line.Gap - 0.5) < 0.5 - NearWall),
        ];
        if (core.Length < FewestPoints)
            return null;
        double Total(int i) =>
            line.Nu * (line.U[i + 1] - line.U[i - 1]) / (line.Y[i + 1] - line.Y[i - 1])
            - SpaceVector.Contract(line.Frame.Along, tensors[i], line.Frame.Across);
        Func<double, double> stress = MathNet.Numerics.Fit.LineFunc(
            [.. core.Select(i => line.Y[i])],
            [.. core.Select(Total)]
        );
        double tau1 = stress(0);
        double tau2 = line.IsHalf ? Mirrored(tau1) : stress(line.Gap);
        double size = Max(Abs(tau1), Abs(tau2));
        bool isStraight = core.All(i => Abs(Total(i) - stress(line.Y[i])) < Accuracy * size);
        return isStraight ? new ShownStresses(tau1, tau2, 2 * Accuracy * size) : null;
    }

    private WallView SeenFromWall1()
    {
        double[] heights = line.Frame.Ordered(line.Result.Heights);
        double share = line.Result.IsAtCells ? 0 : line.Result.Rounding;
        WallPoint PointAt(int i) => new(line.Y[i], line.U[i], share * Abs(heights[i]), line.RoundingOf(line.U[i]));
        return new WallView(line.Y.Length, PointAt);
    }
}
