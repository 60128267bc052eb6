namespace CouetteValidation.Harness;

/// <summary>Works out a run's scales, and names any conditions that are missing for that.</summary>
internal sealed class ScaleFinder(string path, RunUnits units, RunInput input, RunNotes notes)
{
    private static readonly Phrase WallUnitsHint = $"A channel in wall units needs only {Member("RunInput.AtReTau")}.";

    // A little less than the momentum balance allows, so that another Reτ is never taken for an unsettled run.
    private const double SameReTau = 0.008;

    private bool IsInWallUnits => units.U == UUnit.Utau;

    /// <summary>Refuses the run if a scale is missing, and names all that are.</summary>
    /// <param name="gapInFile">Null if it was not found.</param>
    /// <param name="mayNeedWallSpeed">True if the profile does not show the speeds of the walls.</param>
    public double RequireKnown(double? gapInFile, bool mayNeedWallSpeed)
    {
        List<Phrase> missing = [];
        bool lacksLength = units.Length is null && (!IsInWallUnits || input.Nu is not null);
        if (input.Gap is null && (lacksLength || (gapInFile is null && units.Y != YUnit.Wall)))
            missing.Add($"the whole gap ({Member("RunInput.Gap")})");
        if (input.Nu is null && (!IsInWallUnits || (gapInFile is null && units.Y != YUnit.Wall)))
            missing.Add($"the kinematic viscosity ({Member("RunInput.Nu")})");
        if (gapInFile is null && units.Y == YUnit.Wall)
            missing.Add(
                $"its {Symbols.ReTau} (by {Member("RunInput.Gap")}, {Member("RunInput.Nu")} and "
                    + $"{Member("RunInput.WallStress")})"
            );
        if (input.WallSpeed is null && (units.U == UUnit.Uw || (mayNeedWallSpeed && missing.Count > 0)))
            missing.Add($"the speed of wall 2, if it moves ({Member("RunInput.WallSpeed")})");
        if (units.Speed is null && units.U == UUnit.Uavg)
            missing.Add($"the {Symbols.Uavg} that U is scaled by ({Member("RunInput.BulkVelocity")})");
        if (missing.Count == 0 && gapInFile is { } known)
            return known;
        Phrase hint = input.Nu is null && units.U is UUnit.Utau or UUnit.MS ? " " + WallUnitsHint : "";
        throw new InputException($"{path} does not show all the run's conditions. Give {Phrases.List(missing)}.{hint}");
    }

    public RunScales Find(ProfileOutline outline, ProfilePlacement placement)
    {
        double gapInFile = Abs(placement.Span);
        double gap = input.Gap ?? gapInFile * units.Length ?? RunInput.ChannelGap;
        double? byYPlus = units.YPlusPerUnit * gapInFile / 2;
        double? friction = units.Friction(gap);
        if (!IsInWallUnits)
        {
            var own = new RunScales(gap, input.Nu!.Value, Speed());
            if (units.Y == YUnit.Wall && friction * gap / 2 / own.Nu is { } nominal)
                CompareReTau(gapInFile / 2, nominal, "y⁺");
            return own;
        }

        if (input.Nu is { } statedNu && friction is { } statedFriction)
            return AtReTauOfYPlus(new RunScales(gap, statedNu, statedFriction), byYPlus);

        if (byYPlus is null && input.Rotates)
            throw new InputException(
                $"{path}: under rotation, the slope of U⁺ at one wall does not give {Symbols.ReTau}. "
                    + $"Give y⁺, or {Member("RunInput.AtReTau")}."
            );
        double reTau = byYPlus ?? ReTauBySlope(outline, placement);
        if (input.Nu is { } nu)
            return new RunScales(gap, nu, reTau * 2 * nu / gap) { IsScaledBySlope = byYPlus is null };
        double unit = friction ?? 1;
        notes.Add($"The run is in wall units, at the {Symbols.ReTau} = {reTau:0.#} that its profile shows.");
        return new RunScales(gap, unit * gap / 2 / reTau, unit) { IsScaledBySlope = byYPlus is null };
    }

    /// <summary>For U⁺ without y⁺: the scales at the Reτ of its sublayer, if the conditions give another.</summary>
    public RunScales AtReTauOfSublayer(RunScales scales, FramedProfile profile, bool isChannel)
    {
        if (!IsInWallUnits || units.YPlusPerUnit is not null || scales.IsScaledBySlope)
            return scales;

        // U⁺ = y⁺ holds only at a constant viscosity, and in the units of that wall.
        if (input.Heating is { HasVariableProperties: true } || input.Rotates)
            return scales;
        double stress = scales.Speed * scales.Speed;
        double dpdx = isChannel ? -2 * stress / scales.Gap : input.Dpdx ?? 0;
        var wall = new StressFromSlope(profile.NearWall1, scales.Nu, dpdx);
        if (wall.Stress.Value is not { } shown || Abs(Abs(shown) - stress) <= SameReTau * stress + wall.Error)
            return scales;

        // The part of the stress that G adds does not scale with ν, which a second reading allows for.
        double nu = scales.Nu * stress / Abs(shown);
        nu *= stress / Abs(new StressFromSlope(profile.NearWall1, nu, dpdx).Stress.Value ?? stress);
        RunScales own = scales with { Nu = nu, IsScaledBySlope = true };
        CompareReTau(ReTauOf(own), ReTauOf(scales), "sublayer");
        return own;
    }

    private static double ReTauOf(RunScales inWallUnits) => inWallUnits.Speed * inWallUnits.Gap / 2 / inWallUnits.Nu;

    private double Speed() =>
        units.Speed is { } known and not 0
            ? known
            : throw new InputException(
                $"{path}: U is scaled by a speed that is zero or not among the conditions. Give U itself or, "
                    + $"with {Member("RunInput.Nu")} in that same scale, set {Member("ProfileOptions.UUnit")} to m/s."
            );

    /// <summary>Uτ stays as the conditions give it, so ν takes up the difference.</summary>
    private RunScales AtReTauOfYPlus(RunScales stated, double? shown)
    {
        // Less than this is the rounding of the columns.
        const double Rounding = 1e-4;
        double nominal = ReTauOf(stated);
        double same = input.IsByReynoldsNumber || units.Y == YUnit.Wall ? Rounding : SameReTau;
        if (shown is not { } own || Abs(own / nominal - 1) < same)
            return stated;
        CompareReTau(own, nominal, "y⁺");
        return stated with { Nu = stated.Nu * nominal / own };
    }

    /// <summary>Warns that the profile's own Reτ is used, or refuses it as another flow's.</summary>
    private void CompareReTau(double own, double nominal, string evidence)
    {
        Phrase ownText = $"{Symbols.ReTau} = {own:0.#}";
        Phrase nominalText = $"{Symbols.ReTau} = {nominal:0.#}";
        if (ownText == nominalText)
            return;
        Phrase found = $"{evidence} shows {ownText}, where the conditions give {nominalText}";
        bool isFar = Abs(own / nominal - 1) > FrictionReynolds.Nominal;
        if (isFar && input.IsByReynoldsNumber)
            throw new InputException($"{path}: its {found}. Leave {Member("RunInput.AtReTau")} out.");
        if (isFar && units.Y == YUnit.Wall)
            throw new InputException($"{path}: its {found}. Give the conditions at which it was run.");
        notes.Warn($"The profile's {found}. It is read at its own Reynolds number.");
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
            $"{path} has U⁺, but neither y⁺ nor a point in the viscous sublayer to show its {Symbols.ReTau}. "
                + $"Give {Member("RunInput.Gap")}, {Member("RunInput.Nu")} and {Member("RunInput.WallStress")}. "
                + $"{WallUnitsHint}"
        );
    }
}
