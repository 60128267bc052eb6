namespace CouetteValidation.Harness.Outside;

/// <summary>
/// A case folder is read with x the way that wall 2 slides or, in a channel, the way that the fluid is driven. A case
/// may have it the other way.
/// </summary>
internal static class RunDirection
{
    public static OutsideRun Along(Flow wanted, OutsideRun run)
    {
        bool isBackward = wanted.WallSpeed == 0 ? wanted.BulkVelocity < 0 || wanted.Dpdx > 0 : wanted.WallSpeed < 0;
        return isBackward ? Reversed(run) : run;
    }

    private static OutsideRun Reversed(OutsideRun run)
    {
        ProfileSet profiles = run.Profiles;
        foreach (ProfileQuantity odd in new[] { ProfileQuantity.U, ProfileQuantity.Uv })
        {
            if (profiles[odd] is { } curve)
                profiles = profiles.With(odd, curve with { Values = [.. curve.Values.Select(Opposite)] });
        }

        Flow flow = run.Flow;
        double wallSpeed = Opposite(run.WallSpeed);
        return run with
        {
            Flow = flow.BulkVelocity is { } bulk
                ? Flow.BulkDriven(flow.Gap, flow.Nu, wallSpeed, Opposite(bulk))
                : Flow.PressureDriven(flow.Gap, flow.Nu, wallSpeed, Opposite(flow.Dpdx!.Value)),
            WallSpeed = wallSpeed,
            StatedDpdx = -run.StatedDpdx,
            Profiles = profiles,
            Umax = run.Umax is null ? null : profiles[ProfileQuantity.U]!.Peak,
            Uavg = -run.Uavg,
            Tau1 = -run.Tau1,
            Tau2 = -run.Tau2,
            Shown = run.Shown is { } shown ? new ShownStresses(-shown.Tau1, -shown.Tau2, shown.Error) : null,
        };
    }

    /// <summary>Zero stays 0, where a minus sign would make it −0.</summary>
    private static double Opposite(double value) => 0 - value;
}
