namespace CouetteValidation.Harness;

/// <summary>
/// The reference for a run, or why it has none. It is chosen by what was imposed on the run, and never by a result,
/// which would make the model's error depend on the mesh.
/// </summary>
internal sealed record ReferenceSearch(RunReference? Found, Phrase? WhyNone)
{
    public static ReferenceSearch For(UprightRun run)
    {
        if (run.IsLaminar)
            return None("The run is laminar, and the simulations are turbulent.");
        if (run.Scale is not { } scale)
            return None(
                $"Its wall stress is not known, so it has no wall units. Give {Member("RunInput.WallStress")}."
            );
        if (run.Run.Flow.Heating is not { } heating)
            return OfFlow(run, scale);

        RunReference? heated = HeatedSimulations.Near(run);
        if (heating.HasVariableProperties)
            return new ReferenceSearch(heated, heated is null ? HeatedSimulations.WhyNone : null);

        // A passive scalar leaves the flow as it is.
        ReferenceSearch ofFlow = OfFlow(run, scale);
        return ofFlow with { Found = ofFlow.Found?.WithHeatOf(heated) };
    }

    /// <summary>By the mean wall stress that G fixes in a channel or a pipe.</summary>
    public static double? ImposedFrictionReynolds(Flow flow) =>
        (FlowConditions.Of(flow) with { WallSpeed = 0 }).MeanFriction * flow.Gap / (2 * flow.Nu);

    private static ReferenceSearch OfFlow(UprightRun run, WallScale scale)
    {
        Flow flow = run.Run.Flow;
        if (flow.Rotation != 0)
            return AmongRotatingChannels(flow);
        if (run.IsCouette)
            return AtBulkVelocity(SimulationFamily.CouetteFlows, flow, run.Run.WallSpeed / 2);
        if (!run.IsChannel)
            return AmongMixedFlows(run.Run);
        SimulationFamily family = run.Run.Stated.IsPipe ? SimulationFamily.Pipes : SimulationFamily.Channels;
        if (flow.BulkVelocity is { } bulk)
            return AtBulkVelocity(family, flow, bulk);
        return AtFrictionReynolds(family, ImposedFrictionReynolds(flow) ?? scale.FrictionReynolds);
    }

    private static ReferenceSearch None(Phrase why) => new(Found: null, why);

    private static ReferenceSearch AtFrictionReynolds(SimulationFamily family, double reynolds) =>
        family.At(reynolds) is { } reference
            ? new ReferenceSearch(reference, WhyNone: null)
            : None($"Its {Symbols.ReTau} is {reynolds:F0}. {RangeOf(family)}");

    private static ReferenceSearch AtBulkVelocity(SimulationFamily family, Flow flow, double uavg)
    {
        double bulkReynolds = Abs(uavg) * flow.Gap / flow.Nu;
        double reynolds = family.FrictionReynoldsAt(bulkReynolds);
        if (family.At(reynolds) is not { } reference)
            return None(
                $"Its {Symbols.Uavg} H/ν is {bulkReynolds:F0}, which means a {Symbols.ReTau} of about {reynolds:F0}. "
                    + $"{RangeOf(family)}"
            );
        Phrase source =
            $"{reference.SourcePhrase} At that Reynolds number it has the run's {Symbols.Uavg} H/ν, "
            + $"{bulkReynolds:F0}.";
        return new ReferenceSearch(reference with { SourcePhrase = source }, WhyNone: null);
    }

    private static Phrase RangeOf(SimulationFamily family) =>
        $"The simulations of {family.Name} go from {family.Lowest:F0} to {family.Highest:F0}, "
        + $"and are not extrapolated.";

    /// <summary>One series at one Reynolds number is too little to interpolate in.</summary>
    private static ReferenceSearch AmongRotatingChannels(Flow flow)
    {
        double ReynoldsAs(ReferenceCase c) =>
            ImposedFrictionReynolds(flow)
            ?? Abs(flow.BulkVelocity!.Value) * flow.Gap / (2 * flow.Nu * c.Measurements[RotationLandmarks.Bulk]!.Value);
        double MismatchOf(ReferenceCase c) =>
            Max(
                Abs(ReynoldsAs(c) / ImposedFrictionReynolds(c.ToFlow())!.Value - 1),
                Abs(flow.Rotation / c.Rotation - 1)
            );

        ReferenceCase[] simulations = [.. ReferenceCases.Rotation.Where(c => c.Rotation != 0)];
        ReferenceCase nearest = simulations.MinBy(MismatchOf)!;
        if (MismatchOf(nearest) > NearFlow.Tolerance)
        {
            string[] known = Array.ConvertAll(simulations, c => Invariant($"{c.Rotation}"));
            return None(
                $"No simulation is within 2 % of its {Symbols.ReTau} {ReynoldsAs(nearest):F0} and Ro {flow.Rotation:G4}. "
                    + $"They have {Symbols.ReTau} {ImposedFrictionReynolds(nearest.ToFlow()):F0} and Ro {Phrases.List(known)}."
            );
        }

        RunReference reference = FromCase(nearest, MismatchOf(nearest));
        Phrase source =
            $"{reference.SourcePhrase} No second simulation confirms it, "
            + $"so its uncertainty is estimated from its own known defects.";
        return new ReferenceSearch(reference with { SourcePhrase = source }, WhyNone: null);
    }

    private static ReferenceSearch AmongMixedFlows(OutsideRun run)
    {
        double? bulk = run.Flow.BulkVelocity;
        var numbers = NearFlow.Of(run.Conditions, bulk);
        NearFlow NumbersOf(ReferenceCase c) =>
            NearFlow.Of(c.Conditions, bulk is null ? null : c.Measurements[Observables.Uavg]);
        double MismatchOf(ReferenceCase c) => numbers.MismatchTo(NumbersOf(c));

        // The simulations come first, since they are the surer.
        IEnumerable<ReferenceCase> known = [.. ReferenceCases.Benchmark, .. ReferenceCases.Experiments];
        ReferenceCase[] alike = [.. known.Where(c => c.WallSpeed != 0 && numbers.Accepts(NumbersOf(c)))];
        if (alike is [])
            return None(
                $"It has both a moving wall and a gradient, and no built-in case is within 2 % of its "
                    + $"{numbers.InWords()}."
            );

        ReferenceCase same = alike.OrderBy(c => Publications.KindOf(c) != SourceKind.Dns).ThenBy(MismatchOf).First();
        return new ReferenceSearch(FromCase(same, MismatchOf(same)), WhyNone: null);
    }

    private static RunReference FromCase(ReferenceCase c, double mismatch)
    {
        MeasuredData data = Publications.DataOf(c);
        bool isSimulation = Publications.KindOf(c) == SourceKind.Dns;
        Readings values = isSimulation ? OfSimulation(c) : OfExperiment(c);

        double? LimitOf(Observable landmark)
        {
            if (values[landmark] is not { } value)
                return null;
            double own = isSimulation ? data.LimitOf(landmark)!.Value.Value : LimitInExperiment(landmark, value, data);
            // τ2/τ1 = 1 + G H/τ1, and a wall unit goes at most as the root of what drives the flow.
            double shift = landmark == LandmarkColumns.StressRatio ? Abs(1 - value) : Abs(value) / 2;
            return double.Hypot(own, mismatch * shift);
        }

        Phrase source =
            $"{(isSimulation ? "The simulation" : "No simulation, but the experiment")} {c.Id} ({c.Source}), "
            + $"whose conditions are within {Max(100 * mismatch, 0.1):F1} % of the run's.";
        return new RunReference(source, values, Readings.From(LimitOf), c);
    }

    private static Readings OfSimulation(ReferenceCase c) =>
        Readings.From(each => each.IsLandmark ? c.Measurements[each] : null);

    private static Readings OfExperiment(ReferenceCase c) =>
        Readings
            .None.With(LandmarkColumns.UavgPlus, c.Measurements[Observables.Uavg] / c.Measurements[Observables.Utau1])
            .With(LandmarkColumns.StressRatio, c.StressRatio);

    private static double LimitInExperiment(Observable landmark, double value, MeasuredData data)
    {
        double friction = data.Accuracy.Friction.Value;
        // Each stress is known to twice the limit of Uτ1, as a share of τ1.
        if (landmark == LandmarkColumns.StressRatio)
            return 2 * friction * double.Hypot(1, value);
        return Abs(value) * double.Hypot(friction, data.Accuracy.Velocity.Value);
    }
}
