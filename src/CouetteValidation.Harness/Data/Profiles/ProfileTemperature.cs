using CouetteValidation.Harness.Formats.Profiles;

namespace CouetteValidation.Harness;

/// <summary>A profile's temperature in its file's own unit, and what it shows at each wall.</summary>
internal sealed class ProfileTemperature
{
    // Near a wall νt/ν is about this times y⁺ cubed, and αt is about νt.
    private const double EddyViscosityAtUnitYPlus = 1e-3;

    private readonly PrintedResolution resolution;
    private readonly Curve conducted;

    // Conduction is linear in this power of the temperature, which is Kirchhoff's transformation.
    private readonly double power;

    private ProfileTemperature(ProfileFile file, TemperatureColumn column, Curve points, PlacedVelocity velocity)
    {
        Velocity = velocity;
        Points = points;
        Heating = velocity.Flow.Heating!;
        resolution = new PrintedResolution([.. file.ValuesOf(column.Index)]);
        power = Heating.ConductivityExponent + 1;

        // A file that is turned round may have the θ⁺ of its other wall, which is a temperature like any other.
        const double OnZero = 1e-3;
        bool startsAtZero = points.Y[0] > 0 || Abs(points.Values[0]) <= OnZero * points.Values.Max(Abs);
        IsInWallUnits = column.IsInWallUnits && startsAtZero;

        double furthest = points.Points().MaxBy(point => Abs(point.Value - points.Values[0])).Y;
        ZeroOfFlux = IsSymmetric ? Gap / 2 : furthest;
        conducted = Conduction.Of(Heating.Thermal, velocity.Whole, ZeroOfFlux);
        AtWall1 = SlopeAt(Wall.Lower);
        AtWall2 = velocity.IsHalf ? null : SlopeAt(Wall.Upper);
        Wall1 = Restored(AtWall1.WallValue);
        Wall2 = Restored(AtWall2?.WallValue);
    }

    public PlacedVelocity Velocity { get; }

    public Heating Heating { get; }

    /// <summary>The file's rows. Half a profile lies beside wall 1.</summary>
    public Curve Points { get; }

    /// <summary>Those of them that are on no wall.</summary>
    public IEnumerable<CurvePoint> Inside => Points.Points().Where(point => point.Y > 0 && point.Y < Gap);

    public bool IsInWallUnits { get; }

    /// <summary>True if one half of the gap gives the other. Under a uniform flux, a moving wall skews it.</summary>
    public bool IsSymmetric =>
        WholeGap.IsSymmetric(Velocity.Flow)
        && (Heating.Thermal != ThermalCondition.Flux || Velocity.Flow.WallSpeed == 0);

    /// <summary>With a uniform source: about where no heat flows.</summary>
    public double ZeroOfFlux { get; }

    public TemperatureSlope AtWall1 { get; }

    /// <summary>Null for half a profile. Under the right thermal condition, it has the slope of wall 1.</summary>
    public TemperatureSlope? AtWall2 { get; }

    /// <summary>T1. Null if the points do not show it.</summary>
    public double? Wall1 { get; }

    /// <summary>T2, likewise.</summary>
    public double? Wall2 { get; }

    /// <summary>dT/dy at wall 1.</summary>
    public double? Gradient => AtWall1.Slope.Value / Pow(Wall1 ?? 1, power - 1);

    /// <summary>The most that printing can have changed a temperature.</summary>
    public double Rounding => resolution.ErrorOf(Points.Values.Max(Abs));

    public double Gap => Velocity.Flow.Gap;

    /// <summary>Null without heat transfer, and if the file of a passive scalar has no temperature.</summary>
    /// <param name="file">The file.</param>
    /// <param name="positions">The distance of each of its rows from wall 1.</param>
    /// <param name="velocity">Its velocity.</param>
    /// <exception cref="InputException">The column is faulty, or does not give properties that vary.</exception>
    public static ProfileTemperature? Read(ProfileFile file, IEnumerable<double> positions, PlacedVelocity velocity)
    {
        if (velocity.Flow.Heating is not { } heating)
            return null;

        InputException Lacking(Phrase why) =>
            new($"{file.Path}: with variable properties the wall stress depends on the absolute temperature, {why}");
        if (TemperatureColumn.For(heating, file) is not { } column)
            return heating.HasVariableProperties
                ? throw Lacking($"and no column has it. {TemperatureColumn.Advice}")
                : null;

        var temperature = new ProfileTemperature(file, column, PointsOf(file, column, positions, velocity), velocity);
        if (!heating.HasVariableProperties)
            return temperature;
        if (column.IsInWallUnits || temperature.Points.Values.Min() <= 0)
            throw Lacking($"which {file.Series.Describe(column.Index)} is not. Give it in kelvin, or as T/T1.");
        if (temperature.Wall1 is not > 0)
            throw Lacking("and the points do not give it at wall 1. Add a row on that wall.");
        return temperature;
    }

    /// <summary>What the velocity's slopes give of the wall stresses, with the viscosity that it has there.</summary>
    public StressesFromSlopes Slopes()
    {
        if (!Heating.HasVariableProperties)
            return Velocity.Slopes;

        IEnumerable<CurvePoint> inside = Inside.Select(point => point with { Value = point.Value / Wall1!.Value });
        Curve ratios = Curve.Sorted([new(0, 1), .. inside, new(Gap, Heating.TemperatureRatio ?? 1)]);
        return Velocity.SlopesWith(y => PropertyRatios.At(ratios.At(Velocity.IsHalf ? Min(y, Gap - y) : y), Heating));
    }

    private static Curve PointsOf(
        ProfileFile file,
        TemperatureColumn column,
        IEnumerable<double> positions,
        PlacedVelocity velocity
    )
    {
        double gap = velocity.Flow.Gap;
        CurvePoint[] rows = [.. positions.Zip(file.ValuesOf(column.Index), (y, value) => new CurvePoint(y, value))];

        // A sampler may have no temperature for a wall.
        int faulty = Array.FindIndex(rows, row => !double.IsFinite(row.Value) && row.Y > 0 && row.Y < gap);
        if (faulty >= 0)
            throw new InputException(
                Invariant($"{file.Path}, line {file.Lines[faulty]}: the temperature is empty or not finite. ")
                    + "The run may have diverged: check it, and export it again."
            );

        bool isUpperHalf = velocity.IsHalf && rows.Average(row => row.Y) > gap / 2;
        IEnumerable<CurvePoint> placed = rows.Where(row => double.IsFinite(row.Value))
            .Select(row => isUpperHalf ? row with { Y = gap - row.Y } : row);
        Curve points = MergedCurve.Of(placed, rows.Length);
        if (points.Values.All(value => value == points.Values[0]))
            throw new InputException(
                $"{file.Path}: {file.Series.Describe(column.Index)} does not vary, so it shows no heat transfer. "
                    + $"Choose another with {Member("ProfileOptions.Temperature")}."
            );
        return points;
    }

    private TemperatureSlope SlopeAt(Wall wall)
    {
        // Points before the mesh's first were interpolated.
        StressFromSlope ofVelocity = Velocity.Slopes[wall];
        IEnumerable<WallPoint> ofMesh = Velocity
            .Seen[wall]
            .Where(point => point.Distance >= ofVelocity.Nearest.Distance);
        bool hasRow = wall == Wall.Lower ? Points.Y[0] == 0 : Points.Y[^1] == Gap;
        if (hasRow || (wall == Wall.Lower && IsInWallUnits))
            ofMesh = ofMesh.Prepend(WallPoint.OnWall);

        // A viscosity that varies bends the velocity's sublayer by itself.
        bool isMisplaced = ofVelocity.IsCrooked && !Heating.HasVariableProperties;
        return new TemperatureSlope(ofMesh.Select(point => PointAt(point, wall)), isMisplaced);
    }

    private TemperaturePoint PointAt(WallPoint seen, Wall wall)
    {
        double y = Velocity.PositionOf(seen.Distance, wall);
        double value = y == 0 && IsInWallUnits ? 0 : Points.Within(y);
        double rounding = resolution.ErrorOf(value) * Pow(value, power - 1);
        double fromWall = conducted.At(y) - conducted.At(Velocity.PositionOf(0, wall));

        // The larger stress sets the thinner sublayer, and a viscosity that falls makes it thinner still.
        double yPlus = seen.Distance * Sqrt(Velocity.Slopes.RoughlyLarger) / Velocity.Flow.Nu;
        var local = PropertyRatios.At(value / Points.Values[0], Heating);
        double thinning = Max(1, local.Viscosity / local.Conductivity / Pow(local.ViscousLength, 3));
        double mixing = EddyViscosityAtUnitYPlus * Heating.Prandtl * thinning * Pow(yPlus, 3);
        return new TemperaturePoint(seen, fromWall, Transformed(value), rounding, mixing);
    }

    private double Transformed(double value) => power == 0 ? Log(value) : Pow(value, power) / power;

    private double? Restored(double? transformed)
    {
        if (transformed is not { } value)
            return null;
        return power == 0 ? Exp(value) : Pow(power * value, 1 / power);
    }
}
