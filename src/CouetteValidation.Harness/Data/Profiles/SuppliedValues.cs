using static CouetteValidation.Harness.Observables;

namespace CouetteValidation.Harness;

/// <summary>Gives a case the measured values that it lacks, from its reference profile.</summary>
internal sealed class SuppliedValues
{
    // A wall slope that gives a Uτ this far from the case's is of another flow, or in other units.
    private const double SameFriction = 0.04;

    private readonly ScaledProfile scaled;
    private readonly ReferenceCase c;
    private readonly Curve curve;
    private readonly StressesFromSlopes walls;

    /// <exception cref="InputException">The profile does not span the gap, or contradicts the case.</exception>
    public SuppliedValues(ScaledProfile scaled, ReferenceCase c)
    {
        this.scaled = scaled;
        this.c = c;
        scaled.Fit.CheckSingleValued();
        PlacedVelocity velocity = scaled.Placed()
            ?? throw scaled.Misfit(
                $"it leaves too much of the gap out to supply measured values. Give all of it (half will do in pure "
                    + $"Couette or Poiseuille flow), or set {Member("ProfileOptions.YUnit")} or "
                    + $"{Member("ProfileOptions.Origin")}."
            );
        curve = velocity.Whole;
        ProfileTemperature? temperature = scaled.Temperature(velocity);
        walls = temperature?.Slopes() ?? velocity.Slopes;
        double? known = CaseWalls.KnownFriction(c, Wall.Lower);
        CheckFriction(known);

        var between = new Interpolant(
            curve,
            walls,
            c.Nu,
            scaled.SpeedRounding,
            scaled.PositionRounding,
            c.Conditions.IsPipe
        );
        Readings given = c.Measurements;
        double? uTau1 = known ?? Friction(walls.Wall1.Stress.Noted(Utau1, Warnings.Add));
        double? peak = given[Umax]
            ?? PeakVelocity.Of(curve, walls, between, scaled.SpeedRounding).Noted(Umax, Warnings.Add);
        Estimate ownBulk = BulkVelocity.Of(curve, walls, between, scaled.SpeedRounding);
        double? bulk = given[Uavg] ?? ownBulk.Noted(Uavg, Warnings.Add);
        double? bySymmetry = WholeGap.IsSymmetric(c.Conditions) ? uTau1 : null;
        double density2 = PropertyRatios.AtWall(Wall.Upper, c.Conditions).Density;
        double? uTau2 = given[Utau2]
            ?? bySymmetry
            ?? Friction(walls.Wall2.Stress.Noted(Utau2, Warnings.Add) / density2);
        Readings all = given.With(Umax, peak).With(Uavg, bulk).With(Utau1, uTau1).With(Utau2, uTau2);
        FlowType? bySlopes = walls.Tau1 * walls.Tau2 is { } product ? StressSign.OfRatio(product) : null;
        Case = c with { Measurements = all, Type = c.Type ?? bySlopes };
        Heat = temperature is null
            ? null
            : new ProfileHeat(temperature, uTau1, ownBulk.Value is not null, Warnings.Add);
        if (Heat?.Fault is { } fault)
            throw scaled.Misfit($"it fails the heat-balance check. {fault}");
        if (Heat is null && c.Heating is not null)
            Warnings.Add($"No θ⁺ or Nu: the profile has no column of temperature. {TemperatureColumn.Advice}");
    }

    /// <summary>With the four quantities and its type, as far as the profile gives them.</summary>
    public ReferenceCase Case { get; }

    /// <summary>Null unless the case is heated, and the profile has a temperature.</summary>
    public ProfileHeat? Heat { get; }

    public List<Phrase> Warnings { get; } = [];

    /// <summary>
    /// The case with the Uτ that a profile of U⁺ over y shows, if it has none: in the sublayer, U⁺ = y Uτ/ν.
    /// </summary>
    public static ReferenceCase WithFrictionOfSublayer(ProfileFile file, ReferenceCase c)
    {
        if (
            CaseWalls.KnownFriction(c, Wall.Lower) is not null
            || c.Conditions.VariableProperties is not null
            || c.Rotation != 0
        )
            return c;
        // Any Uτ will do to learn the units and the positions.
        var units = new ProfileUnits(file, c with { Measurements = c.Measurements.With(Utau1, 1) }, file.Options);
        bool isFromWall1 = file.Options.Origin is null or ProfileOrigin.Wall1 && file.Y.Min() >= 0;
        if (units.U != UUnit.Utau || units.Y == YUnit.Wall || !isFromWall1)
            return c;

        // Nearer to the wall the digits may be few, and further out the profile bends.
        const double NearestUPlus = 0.1;
        const double FurthestUPlus = 1.5;
        int[] rows = [.. Enumerable.Range(0, file.Y.Count).Where(row => file.U[row] > NearestUPlus && file.Y[row] > 0)];
        if (rows.Length == 0)
            return c;
        int first = rows.MinBy(row => file.Y[row]);
        if (file.U[first] > FurthestUPlus)
            return c;
        double friction = c.Nu * file.U[first] / (file.Y[first] * units.Length);
        return c with { Measurements = c.Measurements.With(Utau1, friction) };
    }

    /// <summary>Everything that the case has or the profile gives, landmarks included.</summary>
    public Readings With(ProfileSet statistics)
    {
        if (Case.Measurements[Utau1] is not > 0)
        {
            Warnings.Add($"No landmarks: they are in units of {Symbols.UTau1}, which is not known.");
            return Case.Measurements;
        }

        ProfileSet profiles = WholeGap
            .Of(statistics, scaled.Points, c.Conditions)
            .With(ProfileQuantity.U, curve)
            .With(ProfileQuantity.Theta, Heat?.Theta);
        var flow = new FlowState(c.Conditions, quantity => profiles[quantity])
        {
            Uavg = Case.Measurements[Uavg],
            Nusselt = Heat?.Nusselt,
            UTau1 = Case.Measurements[Utau1],
            UTau2 = Case.Measurements[Utau2],
            StressRatio = WholeGap.IsSymmetric(c.Conditions) ? null : Case.StressRatio,
        };
        bool IsWanted(Observable each) => c.Measurements[each] is null && RotationLandmarks.Suits(each, c.Conditions);
        var landmarks = new ProfileLandmarks(flow, Observables.Landmarks.Where(IsWanted));
        if (landmarks.Remark is { } remark)
            Warnings.Add(remark);
        return Readings.From(each => Case.Measurements[each] ?? landmarks.Values[each]);
    }

    private static double? Friction(double? tau) => tau is { } known ? Sqrt(Abs(known)) : null;

    /// <summary>A case that has no speeds of its own has nothing else to show a profile in the wrong units.</summary>
    private void CheckFriction(double? known)
    {
        Phrase Advice =
            $"Set {Member("ProfileOptions.UUnit")} or {Member("ProfileOptions.YUnit")}, or correct the case's ν or G.";
        // The law of the wall is only a rough guide to a profile that does not reach into the sublayer.
        const double RoughlySameFriction = 0.3;
        double allowed = walls.Tau1 is null ? RoughlySameFriction : SameFriction;
        double found = Sqrt(Abs(walls.Wall1.Rough));
        if (known > 0 && Abs(found / known.Value - 1) > allowed)
            throw scaled.Misfit($"it shows {Symbols.UTau1} = {found:G3} m/s, where the case has {known:G3}. {Advice}");
        if (known is null && c.Dpdx is { } dpdx && BreakBalance(dpdx))
            throw scaled.Misfit(
                $"its wall slopes give {Symbols.Tau2} − {Symbols.Tau1} = {walls.Tau2 - walls.Tau1:G3} m²/s², "
                    + $"where the momentum balance needs G H = {dpdx * c.Gap:G3}. {Advice}"
            );

        // Mirroring hides a half profile of Couette flow that does not arrive at Uw/2.
        const double SameSpeed = 0.02;
        if (c.WallSpeed == 0 || scaled.OnlyHalfAt is null)
            return;
        double atCentre = scaled.Points.At(c.Gap / 2);
        if (Abs(2 * atCentre / c.WallSpeed - 1) > SameSpeed)
            throw scaled.Misfit($"U is {atCentre:G4} m/s at mid-gap, not half the wall's speed. {Advice}");
    }

    private bool BreakBalance(double dpdx) =>
        walls is { Tau1: { } tau1, Tau2: { } tau2 }
        && !MomentumBalance.Holds(tau1, tau2, dpdx * c.Gap, walls.Wall1.Error + walls.Wall2.Error);
}
