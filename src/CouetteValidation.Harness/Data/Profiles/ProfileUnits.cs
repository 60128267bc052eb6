namespace CouetteValidation.Harness;

/// <summary>The units of a profile file, as told or as its headings state them, and their sizes in a case.</summary>
internal sealed class ProfileUnits
{
    private readonly ProfileFile file;
    private readonly ReferenceCase c;

    public ProfileUnits(ProfileFile file, ReferenceCase c, ProfileOptions options)
    {
        this.file = file;
        this.c = c;
        Wall = options.Origin == ProfileOrigin.Wall2 ? Wall.Upper : Wall.Lower;
        Y = options.YUnit ?? StatedUnits.OfY(file, c.Conditions.IsPipe, Misfit) ?? YUnit.M;
        U = options.UUnit ?? StatedUnits.OfU(file, Misfit) ?? UUnit.MS;
        Length = Y switch
        {
            YUnit.Gap => c.Gap,
            YUnit.HalfGap => c.Gap / 2,
            _ => MetricSize(Y) ?? c.Nu / Friction(),
        };
        Speed = U switch
        {
            UUnit.Uw => Scale("the wall speed", c.WallSpeed),
            UUnit.Uavg or UUnit.Umax => Scale(ObservableOf(U).Notation, c.Measurements[ObservableOf(U)]),
            _ => MetricSize(U) ?? Friction(),
        };
        if (U == UUnit.Utau && CaseWalls.Speed(c, Wall) != 0)
            throw Misfit(
                "U⁺ that is measured from a moving wall does not show whether U is above or below that wall's "
                    + "speed. Give U in m/s."
            );
    }

    /// <summary>The wall whose units are the file's wall units.</summary>
    public Wall Wall { get; }

    public YUnit Y { get; }

    public UUnit U { get; }

    /// <summary>The unit of y, in m.</summary>
    public double Length { get; }

    /// <summary>The unit of U, in m/s.</summary>
    public double Speed { get; }

    /// <summary>In m. Null for a scale of the flow.</summary>
    public static double? MetricSize(YUnit unit) =>
        unit switch
        {
            YUnit.M => 1,
            YUnit.Mm => 1e-3,
            YUnit.Cm => 1e-2,
            _ => null,
        };

    /// <summary>In m/s. Null for a scale of the flow.</summary>
    public static double? MetricSize(UUnit unit) =>
        unit switch
        {
            UUnit.MS => 1,
            UUnit.MmS => 1e-3,
            UUnit.CmS => 1e-2,
            _ => null,
        };

    /// <summary>The measurement that <see cref="UUnit.Uavg"/> or <see cref="UUnit.Umax"/> stands for.</summary>
    public static Observable ObservableOf(UUnit unit) => unit == UUnit.Uavg ? Observables.Uavg : Observables.Umax;

    /// <summary>The Uτ of its wall units, in m/s.</summary>
    public double Friction()
    {
        if (c.Rotation != 0)
            return Scale($"the mean {Symbols.UTau} of both walls", CaseWalls.MeanFriction(c));
        double? bySymmetry = WholeGap.IsSymmetric(c.Conditions) ? CaseWalls.KnownFriction(c, Wall.Opposite()) : null;
        return Scale(Observables.FrictionAt(Wall).Notation, CaseWalls.MeasuredFriction(c, Wall) ?? bySymmetry);
    }

    private double Scale(Phrase name, double? value) =>
        value switch
        {
            null => throw Misfit(
                $"it is scaled by {name}, which the case lacks. Add {name} to the case, "
                    + $"or give the profile in other units."
            ),
            0 => throw Misfit($"it is scaled by {name}, which is zero in this case. Give the profile in other units."),
            _ => value.Value,
        };

    private InputException Misfit(Phrase why) => file.Misfit(c, why);
}
