namespace CouetteValidation.Harness;

/// <summary>The reference for a run, or why it has none.</summary>
internal sealed record ReferenceSearch(RunReference? Found, string? WhyNone)
{
    // How far each of Uw H/ν and G H/Uw² may be from a built-in case's.
    private const double SameFlow = 0.02;

    public static ReferenceSearch For(UprightRun run)
    {
        if (CodeModels.IsLaminar(run.Run.ModelName))
            return None("The run is laminar, and the simulations are turbulent.");
        if (run.Scale is not { } scale)
            return None("Its wall stress is not known, so it has no wall units. Give RunInput.WallStress.");
        if (run.IsChannel)
            return InFamily(SimulationFamily.Channels, scale.FrictionReynolds);
        if (run.IsCouette)
            return InFamily(SimulationFamily.CouetteFlows, scale.FrictionReynolds);
        return AmongMixedFlows(run.Run);
    }

    private static ReferenceSearch None(string why) => new(Found: null, why);

    private static ReferenceSearch InFamily(SimulationFamily family, double reynolds)
    {
        if (family.At(reynolds) is { } reference)
            return new ReferenceSearch(reference, WhyNone: null);
        return None(
            Invariant($"Its Reτ is {reynolds:F0}. The simulations of {family.Name} go from ")
                + Invariant($"{family.Lowest:F0} to {family.Highest:F0}, and are not extrapolated.")
        );
    }

    private static ReferenceSearch AmongMixedFlows(OutsideRun run)
    {
        var numbers = MixedNumbers.Of(run.Flow.Gap, run.Flow.Nu, run.WallSpeed, run.Dpdx ?? 0);
        double MismatchOf(ReferenceCase c) =>
            numbers.MismatchTo(MixedNumbers.Of(c.Gap, c.Nu, c.WallSpeed, c.Dpdx ?? 0));

        // The simulations come first, since they are the surer.
        IEnumerable<ReferenceCase> known = [.. ReferenceCases.Benchmark, .. ReferenceCases.Experiments];
        ReferenceCase[] alike = [.. known.Where(c => c.WallSpeed != 0 && MismatchOf(c) <= SameFlow)];
        if (alike is [])
            return None(
                $"It has both a moving wall and a gradient, and no built-in case is within 2 % of its {numbers}."
            );

        ReferenceCase same = alike.OrderBy(c => Sources.KindOf(c) != SourceKind.Dns).ThenBy(MismatchOf).First();
        return new ReferenceSearch(FromCase(same, MismatchOf(same)), WhyNone: null);
    }

    private static RunReference FromCase(ReferenceCase c, double mismatch)
    {
        MeasuredData data = Sources.DataOf(c);
        bool isSimulation = Sources.KindOf(c) == SourceKind.Dns;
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

        string source =
            $"{(isSimulation ? "The simulation" : "No simulation, but the experiment")} {c.Id} ({c.Source}), "
            + Invariant($"whose conditions are within {Max(100 * mismatch, 0.1):F1} % of the run's.");
        return new RunReference(source, values, Readings.From(LimitOf), c);
    }

    private static Readings OfSimulation(ReferenceCase c) =>
        Readings.From(each => each.IsLandmark ? c.Measurements[each] : null);

    private static Readings OfExperiment(ReferenceCase c) =>
        Readings
            .None.With(LandmarkColumns.UavgPlus, c.Measured.Uavg / c.Measured.Utau1)
            .With(LandmarkColumns.StressRatio, c.StressRatio);

    private static double LimitInExperiment(Observable landmark, double value, MeasuredData data)
    {
        double friction = data.Accuracy.Friction.Value;
        // Each stress is known to twice the limit of Uτ1, as a share of τ1.
        if (landmark == LandmarkColumns.StressRatio)
            return 2 * friction * double.Hypot(1, value);
        return Abs(value) * double.Hypot(friction, data.Accuracy.Velocity.Value);
    }

    /// <summary>Uw H/ν and G H/Uw², with the sign of Uw, which fix a flow with both drives.</summary>
    private readonly record struct MixedNumbers(double Reynolds, double Gradient)
    {
        public static MixedNumbers Of(double gap, double nu, double wallSpeed, double dpdx) =>
            new(wallSpeed * gap / nu, dpdx * gap / (wallSpeed * wallSpeed));

        public double MismatchTo(MixedNumbers other) =>
            Max(Abs(Reynolds / other.Reynolds - 1), Abs(Gradient / other.Gradient - 1));

        public override string ToString() =>
            $"Uw H/ν = {SignificantDigits.Of(Reynolds, 4)} and G H/Uw² = {SignificantDigits.Of(Gradient, 4)}";
    }
}
