using CouetteValidation.Harness.Profiles;

namespace CouetteValidation.Harness.Runs;

/// <summary>Works out a run's scales, and lists the conditions that it would need to.</summary>
internal sealed class ScaleFinder(string path, RunUnits units, RunInput input, List<string> notes)
{
    private const string WallUnitsHint = "A channel in wall units needs only RunInput.AtReTau.";

    private bool IsInWallUnits => units.U == UUnit.Utau;

    /// <summary>Refuses the run if a scale is missing, and names all that are.</summary>
    /// <param name="gapInFile">Null if it was not found.</param>
    /// <param name="mayNeedWallSpeed">True if the profile does not show the speeds of the walls.</param>
    public double RequireKnown(double? gapInFile, bool mayNeedWallSpeed)
    {
        List<string> missing = [];
        bool lacksLength = units.Length is null && (!IsInWallUnits || input.Nu is not null);
        if (input.Gap is null && (lacksLength || (gapInFile is null && units.Y != YUnit.Wall)))
            missing.Add("the whole gap (RunInput.Gap)");
        if (input.Nu is null && (!IsInWallUnits || (gapInFile is null && units.Y != YUnit.Wall)))
            missing.Add("the kinematic viscosity (RunInput.Nu)");
        if (gapInFile is null && units.Y == YUnit.Wall)
            missing.Add("its Reτ (by RunInput.Gap, RunInput.Nu and RunInput.WallStress)");
        if (input.WallSpeed is null && (units.U == UUnit.Uw || (mayNeedWallSpeed && missing.Count > 0)))
            missing.Add("the speed of wall 2, if it moves (RunInput.WallSpeed)");
        if (input.BulkVelocity is null && units.U == UUnit.Uavg)
            missing.Add("the Uavg that U is scaled by (RunInput.BulkVelocity)");
        if (missing.Count == 0 && gapInFile is { } known)
            return known;
        string hint = input.Nu is null && units.U is UUnit.Utau or UUnit.MS ? " " + WallUnitsHint : "";
        throw new InputException($"{path} does not settle the run's conditions. Give {Phrases.List(missing)}.{hint}");
    }

    public RunScales Find(ProfileOutline outline, ProfilePlacement placement)
    {
        double gapInFile = Abs(placement.Span);
        double gap = input.Gap ?? gapInFile * units.Length ?? RunInput.ChannelGap;
        if (!IsInWallUnits)
            return new RunScales(gap, input.Nu!.Value, Speed());

        double? reTau = units.YPlusPerUnit * gapInFile / 2;
        double? stated = StatedFriction(gap, isChannel: placement.IsHalf || !Slides(outline));
        if (input is { IsByReynoldsNumber: true, Dpdx: not null, Nu: { } nominal })
            return new RunScales(gap, 1 / OwnReTau(reTau, 1 / nominal), Speed: 1);
        if (input.Nu is { } nu)
        {
            double friction = reTau * 2 * nu / gap ?? stated ?? ReTauBySlope(outline, placement) * 2 * nu / gap;
            return new RunScales(gap, nu, friction);
        }

        reTau ??= ReTauBySlope(outline, placement);
        double unit = stated ?? 1;
        notes.Add(Invariant($"The run is in wall units, at the Reτ = {reTau:0.#} that its profile shows."));
        return new RunScales(gap, unit * gap / 2 / reTau.Value, unit);
    }

    private static bool Slides(ProfileOutline outline) => !outline.AreSame(outline.First.Value, outline.Last.Value);

    private double Speed()
    {
        double? speed = units.U switch
        {
            UUnit.Uw => input.WallSpeed,
            UUnit.Uavg => input.BulkVelocity,
            _ => units.Speed,
        };
        return speed is { } known and not 0
            ? known
            : throw new InputException(
                $"{path}: U is scaled by a speed that is zero or not among the conditions. Give U itself or, "
                    + "with RunInput.Nu in that same scale, set ProfileOptions.UUnit to m/s."
            );
    }

    private double? StatedFriction(double gap, bool isChannel)
    {
        if (input is { WallStress: { } stress and not 0 } && (isChannel || input.StressWall == Wall.Lower))
            return Sqrt(Abs(stress));
        return isChannel && input.Dpdx != 0 ? MomentumBalance.ChannelFriction(gap, 0, input.Dpdx) : null;
    }

    private double OwnReTau(double? shown, double nominal)
    {
        // Less than this is the rounding of the columns.
        const double Same = 1e-4;
        if (shown is not { } own || Abs(own / nominal - 1) < Same)
            return nominal;
        if (Abs(own / nominal - 1) > GapInFile.Nominal)
            throw new InputException(
                Invariant($"{path}: its y⁺ shows Reτ = {own:0.#}, not {nominal:0.#}. Leave RunInput.AtReTau out.")
            );
        notes.Add(Invariant($"The profile's own Reτ = {own:0.#} is taken in place of {nominal:0.#}."));
        return own;
    }

    /// <summary>In the sublayer U⁺ = y⁺, so the slope of U⁺ over y/(H/2) is Reτ.</summary>
    private double ReTauBySlope(ProfileOutline outline, ProfilePlacement placement)
    {
        const double Linear = 2;
        const double OffWall = 1e-7;
        CurvePoint nearest = outline
            .Points.Points()
            .Where(point => placement.Across(point.Y) > OffWall)
            .MinBy(point => placement.Across(point.Y));
        double halfGaps = 2 * placement.Across(nearest.Y);
        if (nearest.Value is > 0 and < Linear)
            return nearest.Value / halfGaps;
        throw new InputException(
            $"{path} has U⁺, but neither y⁺ nor a point in the viscous sublayer to show its Reτ. "
                + $"Give RunInput.Gap, RunInput.Nu and RunInput.WallStress. {WallUnitsHint}"
        );
    }
}
