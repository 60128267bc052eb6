using CouetteValidation.Harness.Profiles;

namespace CouetteValidation.Harness.Outside;

/// <summary>Derives the four quantities from a computed profile, and withholds those that it cannot support.</summary>
internal sealed class ProfilePrediction
{
    // This much in Reτ is about 0.5 % in Uavg/Uτ.
    private const double SameReTau = 0.035;

    private readonly ProfileFile file;
    private readonly ReferenceCase c;
    private readonly ScaledProfile scaled;
    private readonly MeasuredScaling scaling;
    private readonly Curve curve;
    private readonly double? imposedDpdx;
    private readonly List<string> notes = [];

    private ProfilePrediction(ProfileFile file, ReferenceCase c, ProfileOptions options, Driving driving)
    {
        this.file = file;
        this.c = c;
        imposedDpdx = driving == Driving.Bulk ? null : c.Dpdx;
        scaled = new ScaledProfile(file, MeasuredScaling.WithImposedFriction(c, imposedDpdx), options);
        scaled.Fit.CheckSingleValued();
        scaling = new MeasuredScaling(scaled, c, imposedDpdx);
        curve = WholeGap.Of(scaled.Points, c) ?? throw scaled.Misfit(Incomplete());
    }

    public static Prediction From(
        ProfileFile file,
        ReferenceCase c,
        ProfileOptions options,
        Driving driving = Driving.Pressure
    ) =>
        file.LineOfBlowUp() is not null
            ? Prediction.Failed("has a velocity that is not a finite number inside its profile")
            : new ProfilePrediction(file, c, options, driving).Derive();

    private static double? Friction(double? tau) => tau is { } known ? Sqrt(Abs(known)) : null;

    private Prediction Derive()
    {
        WallStresses walls = Stresses(imposedDpdx);
        if (IsBelowLaminar(walls))
            return new Prediction(new Quantities())
            {
                GivenCurve = curve,
                Notes =
                [
                    "Nothing is scored: the profile is less steep at both walls than laminar flow, which no flow is. "
                        + "The columns of y and U may be swapped: "
                        + "choose them with ProfileOptions.Y and ProfileOptions.U.",
                ],
            };

        var between = new Interpolant(curve, walls, c.Nu, scaled.SpeedRounding, scaled.PositionRounding);
        Estimate peak = PeakVelocity.Of(curve, walls, between, scaled.SpeedRounding);
        Estimate bulk = BulkVelocity.Of(curve, walls, between, scaled.SpeedRounding);
        NoteReynoldsNumber(walls);

        WallStresses? balanced = Balanced(walls, bulk.Value);
        var derived = new Quantities(
            Noted(Observables.Umax, peak),
            Noted(Observables.Uavg, bulk),
            balanced is null ? null : Friction(Noted(Observables.Utau1, balanced.Wall1.Stress)),
            balanced is null ? null : Friction(Noted(Observables.Utau2, balanced.Wall2.Stress))
        ).Over(Readings.None);
        if (scaling.Note(derived) is { } note)
            notes.Add(note);
        var own = Readings.From(q => scaling.Withholds(q) ? null : derived[q]);
        double? stressRatio = balanced?.Tau1 == 0 ? null : balanced?.Tau2 / balanced?.Tau1;

        // With a borrowed scale, the statistics would be the measurement's in part, like the speeds.
        ProfileSet curves = ProfileSet.None;
        Readings landmarks = Readings.None;
        if (!scaling.IsBorrowed)
        {
            var statistics = new ResultStatistics(file, scaled, c, Quantities.Of(own), walls);
            curves = statistics.Curves;
            var flow = new FlowState(c.Gap, scaled.OwnNu, _ => curve)
            {
                Uavg = bulk.Value,
                UTau1 = own[Observables.Utau1] ?? ImposedFriction(walls),
                StressRatio = stressRatio,
            };
            landmarks = statistics.Landmarks(flow);
            notes.AddRange(statistics.Notes);
        }

        return Prediction.Of(Readings.From(q => own[q] ?? landmarks[q])) with
        {
            StressRatio = stressRatio,
            GivenCurve = curve,
            GivenStatistics = curves,
            Notes = notes,
        };
    }

    /// <summary>
    /// A profile of U⁺ is in its own wall units already. Null for any other, and if its y⁺ is not known.
    /// </summary>
    private double? ImposedFriction(WallStresses walls)
    {
        if (scaled.Units.U != UUnit.Utau || c.WallSpeed != 0)
            return null;
        double friction = scaled.Units.Speed;
        bool hasCasesReTau = walls.Tau1 is { } tau && Abs(tau / (friction * friction) - 1) <= SameReTau;
        return scaled.Units.Y == YUnit.Wall || hasCasesReTau ? friction : null;
    }

    private WallStresses Stresses(double? dpdx) =>
        new(scaled.SeenFrom(Wall.Lower), scaled.SeenFrom(Wall.Upper), c.Gap, c.Nu, dpdx);

    /// <summary>Turbulence only adds to the viscosity, so the larger wall stress is at least ν Uw/H.</summary>
    private bool IsBelowLaminar(WallStresses walls)
    {
        const double Margin = 0.7;
        double larger = Max(Abs(walls.Wall1.Rough), Abs(walls.Wall2.Rough));
        return larger < Margin * c.Nu * Abs(c.WallSpeed) / c.Gap;
    }

    /// <summary>The stresses, or null if they break the momentum balance.</summary>
    private WallStresses? Balanced(WallStresses walls, double? uavg)
    {
        const double SameFlowRate = 2e-3;
        bool hasOwnScale = !scaling.IsBorrowed && !scaling.IsInWallUnits;
        if (!hasOwnScale || imposedDpdx is not { } dpdx || !walls.BreakBalance(dpdx))
            return walls;
        if (dpdx != 0 && uavg / c.Measured.Uavg - 1 is > -SameFlowRate and < SameFlowRate)
        {
            notes.Add(
                "The profile has the measured Uavg, and wall slopes that break τ2 − τ1 = G H, so it is taken "
                    + "for a run at that flow rate. If it is one, say so with Driving.Bulk."
            );
            return Stresses(null);
        }

        notes.Add(
            Invariant($"No Uτ1 or Uτ2: the wall slopes give τ2 − τ1 = {walls.Tau2 - walls.Tau1:G3} m²/s², ")
                + Invariant($"where the momentum balance needs G H = {dpdx * c.Gap:G3}. The run may be unconverged, ")
                + "use wall functions, have another G or ν, or be driven by its flow rate (Driving.Bulk)."
        );
        return null;
    }

    private void NoteReynoldsNumber(WallStresses walls)
    {
        if (scaled.OwnReTau is { } own)
        {
            string part = WholeGap.IsHalf(scaled.Points, c) ? "half of the gap" : "the whole gap";
            if (Round(own) != Round(scaled.CaseReTau))
                notes.Add(
                    Invariant($"The profile is read as {part} at Reτ = {own:0}, where its y⁺ ends. ")
                        + Invariant($"The case has Reτ = {scaled.CaseReTau:0}.")
                );
            return;
        }

        if (scaled.Units.U != UUnit.Utau || scaled.Units.Y == YUnit.Wall)
            return;
        double friction = scaled.Units.Speed;
        double expected = friction * c.Gap / 2 / c.Nu;
        // In the sublayer u⁺ = y⁺, so the slope of u⁺ over y/(H/2) is the run's Reτ.
        double? bySlope = expected * walls.Tau1 / (friction * friction);
        double? found = FrictionReynolds.FromColumn(file, scaled) ?? bySlope;
        if (found is { } reTau && Abs(Abs(reTau) / expected - 1) > SameReTau)
            notes.Add(
                Invariant($"The profile is at another Reynolds number: Reτ = {Abs(reTau):0}, ")
                    + Invariant($"where the case has {expected:0}. Its errors include that difference.")
            );
    }

    private double? Noted(Observable quantity, Estimate estimate)
    {
        string symbol = quantity.Symbol;
        if (estimate.Remark is { } remark && !scaling.Withholds(quantity))
            notes.Add(estimate.Value is null ? $"No {symbol}: {remark}" : $"{symbol} {remark}");
        return estimate.Value;
    }

    private string Incomplete()
    {
        double from = scaled.Points.Y[0] / c.Gap;
        double to = scaled.Points.Y[^1] / c.Gap;
        bool reachesBothWalls = from <= WholeGap.Reach && to >= 1 - WholeGap.Reach;
        if (reachesBothWalls)
            return Invariant($"its {file.Y.Count} points leave too much out: besides the walls' own, ")
                + Invariant($"it needs one within {100 * WholeGap.Reach:0} % of the gap from each wall, ")
                + "and one between them. Export more points.";

        string span = Invariant($"its {file.Y.Count} points span only {from:0.###} to {to:0.###} of the gap. ");
        if (scaled.Units.Y == YUnit.Wall)
            span += Invariant($"Its y⁺ ends at {file.Y.Max():0}, and the case has Reτ = {scaled.CaseReTau:0}. ");
        return span
            + "Export all of it (half will do in pure Couette or Poiseuille flow), "
            + "or set ProfileOptions.YUnit or ProfileOptions.Origin.";
    }
}
