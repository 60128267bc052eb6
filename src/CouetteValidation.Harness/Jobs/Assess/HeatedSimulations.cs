namespace CouetteValidation.Harness;

/// <summary>
/// Finds the simulation of a heated channel's own conditions. They differ in too many ways to be interpolated.
/// </summary>
internal static class HeatedSimulations
{
    // How far Reτ, Pr and the other numbers may be from a simulation's.
    private const double Tolerance = 0.02;

    /// <summary>Why a run has none, as a sentence.</summary>
    public static Phrase WhyNone =>
        $"No simulation matches the run's heat transfer. That needs a channel with the same thermal "
        + $"condition, and with {Symbols.ReTau}, Pr and any variable properties within 2 % of the run's.";

    /// <summary>Null if there is none.</summary>
    public static RunReference? Near(UprightRun run)
    {
        if (!run.IsChannel)
            return null;

        FlowConditions flow = run.Run.Conditions;
        double MismatchOf(ReferenceCase c) =>
            Condition
                .OfHeat.Where(each => each == Condition.Prandtl || flow.VariableProperties is not null)
                .Select(each => flow[each] == c.Conditions[each] ? 1 : flow[each] / c.Conditions[each] ?? 1)
                .Append(ImposedReynolds(run.Run.Flow, c) / c.FrictionReynolds!.Value)
                .Max(ratio => Abs(ratio - 1));

        IEnumerable<ReferenceCase> all = [.. ReferenceCases.Heat, .. ReferenceCases.VariableProperties];
        ReferenceCase? nearest = all.Where(c => new SameInputs(Tolerance).AreHeatedAlike(flow, c.Conditions))
            .MinBy(MismatchOf);
        return nearest is null || MismatchOf(nearest) > Tolerance ? null : From(nearest, MismatchOf(nearest));
    }

    /// <summary>The Reτ that a flow's drive means in a simulation like this one.</summary>
    private static double ImposedReynolds(Flow flow, ReferenceCase c)
    {
        if (flow.BulkVelocity is not { } bulk)
            return ReferenceSearch.ImposedFrictionReynolds(flow) ?? 0;
        double bulkReynolds = Abs(bulk) * flow.Gap / flow.Nu;
        return bulkReynolds / (2 * c.Measurements[LandmarkColumns.UavgPlus])
            ?? SimulationFamily.Channels.FrictionReynoldsAt(bulkReynolds);
    }

    private static RunReference From(ReferenceCase c, double mismatch)
    {
        MeasuredData data = Publications.DataOf(c);
        var values = Readings.From(each => each.IsLandmark ? c.Measurements[each] : null);

        // No landmark goes as more than the first power of Reτ or Pr.
        double? LimitOf(Observable landmark) =>
            values[landmark] is { } value ? double.Hypot(data.LimitOf(landmark)!.Value.Value, mismatch * value) : null;

        string doubt = c.IsSourceFromMemory ? ", an attribution that is unconfirmed" : "";
        Phrase source =
            $"The heated simulation {c.Id} ({c.Source}{doubt}), whose conditions are within "
            + $"{Max(100 * mismatch, 0.1):F1} % of the run's.";
        return new RunReference(source, values, Readings.From(LimitOf), c) { Heated = c };
    }
}
