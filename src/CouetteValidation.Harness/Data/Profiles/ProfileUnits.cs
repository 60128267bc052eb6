namespace CouetteValidation.Harness;

/// <summary>The units of a profile file, as told or as its headings state them, and their sizes in a case.</summary>
internal sealed class ProfileUnits
{
    private readonly ProfileFile file;
    private readonly ReferenceCase c;
    private readonly bool isFromWall2;

    public ProfileUnits(ProfileFile file, ReferenceCase c, ProfileOptions options)
    {
        this.file = file;
        this.c = c;
        isFromWall2 = options.Origin == ProfileOrigin.Wall2;
        Y = options.YUnit ?? StatedUnits.OfY(file, Misfit) ?? YUnit.M;
        U = options.UUnit ?? StatedUnits.OfU(file, Misfit) ?? UUnit.MS;
        Length = Y switch
        {
            YUnit.M => 1,
            YUnit.Mm => 1e-3,
            YUnit.Cm => 1e-2,
            YUnit.Gap => c.Gap,
            YUnit.HalfGap => c.Gap / 2,
            _ => c.Nu / Friction(),
        };
        Speed = U switch
        {
            UUnit.MS => 1,
            UUnit.MmS => 1e-3,
            UUnit.CmS => 1e-2,
            UUnit.Uw => Scale("the wall speed", c.WallSpeed),
            UUnit.Uavg => Scale("Uavg", c.Measured.Uavg),
            UUnit.Umax => Scale("Umax", c.Measured.Umax),
            _ => Friction(),
        };
        if (isFromWall2 && U == UUnit.Utau && c.WallSpeed != 0)
            throw Misfit("u⁺ from a moving wall could lie above or below that wall's speed. Give U in m/s.");
    }

    public YUnit Y { get; }

    public UUnit U { get; }

    /// <summary>The unit of y, in m.</summary>
    public double Length { get; }

    /// <summary>The unit of U, in m/s.</summary>
    public double Speed { get; }

    /// <summary>The Uτ of its wall units, in m/s.</summary>
    public double Friction()
    {
        double? own = isFromWall2 ? c.Measured.Utau2 : c.Measured.Utau1;
        double? other = isFromWall2 ? c.Measured.Utau1 : c.Measured.Utau2;
        double? bySymmetry = WholeGap.IsSymmetric(c) ? other : null;
        double? byBalance = MomentumBalance.ChannelFriction(c.Gap, c.WallSpeed, c.Dpdx);
        return Scale(isFromWall2 ? "Uτ2" : "Uτ1", own ?? bySymmetry ?? byBalance);
    }

    private double Scale(string name, double? value) =>
        value switch
        {
            null => throw Misfit(
                $"it is scaled by {name}, which the case lacks. Add {name} to the case, "
                    + "or give the profile in other units."
            ),
            0 => throw Misfit($"it is scaled by {name}, which is zero there. Give the profile in other units."),
            _ => value.Value,
        };

    private InputException Misfit(string why) => ProfileFit.Misfit(file, c, why);
}
