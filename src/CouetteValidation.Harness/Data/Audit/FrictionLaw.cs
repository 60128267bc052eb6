namespace CouetteValidation.Harness;

/// <summary>
/// In pure Couette, channel or pipe flow, Uavg/Uτ against a line in ln Reτ through the nearest two simulations.
/// </summary>
internal static class FrictionLaw
{
    private const double RemarkAbove = 0.03;
    private const double LeastReTau = 80;

    private static Friction[] Channels => field ??= Simulated(ReferenceCases.Dns.Where(c => c.WallSpeed == 0));

    private static Friction[] CouetteFlows => field ??= Simulated(ReferenceCases.Dns.Where(c => c.Dpdx == 0));

    private static Friction[] Pipes => field ??= Simulated(ReferenceCases.Pipe);

    public static AuditFinding? Remark(ReferenceCase c)
    {
        if (!WholeGap.IsSymmetric(c.Conditions) || Publications.KindOf(c) == SourceKind.Dns)
            return null;
        if (c.Conditions.VariableProperties is not null || Friction.Of(c) is not { ReTau: >= LeastReTau } measured)
            return null;
        Friction[] dns = c.Family switch
        {
            FlowFamily.Pipe => Pipes,
            _ when c.WallSpeed == 0 => Channels,
            _ => CouetteFlows,
        };
        int upper = Clamp(dns.Count(point => point.ReTau < measured.ReTau), 1, dns.Length - 1);
        Friction below = dns[upper - 1];
        Friction above = dns[upper];
        double share = Log(measured.ReTau / below.ReTau) / Log(above.ReTau / below.ReTau);
        double expected = below.BulkOverFriction + share * (above.BulkOverFriction - below.BulkOverFriction);
        double departure = measured.BulkOverFriction / expected - 1;
        if (Abs(departure) <= RemarkAbove)
            return null;
        string side = departure > 0 ? "above" : "below";
        string reach = share is < 0 or > 1 ? " (extrapolated)" : "";
        Phrase message =
            $"{Symbols.Uavg}/{Symbols.UTau} is {100 * Abs(departure):0.0} % {side} DNS{reach} at {Symbols.ReTau} = "
            + $"{measured.ReTau:0}.";
        return new AuditFinding(c.Id, "friction-law", isError: false, message);
    }

    private static Friction[] Simulated(IEnumerable<ReferenceCase> cases) =>
        [.. cases.Select(Friction.Of).OfType<Friction>().OrderBy(point => point.ReTau)];

    private sealed record Friction(double ReTau, double BulkOverFriction)
    {
        public static Friction? Of(ReferenceCase c) =>
            c.Measurements[Observables.Uavg] is { } bulk
            && CaseWalls.MeasuredFriction(c, Wall.Lower) is > 0 and double uTau
                ? new Friction(c.FrictionReynolds!.Value, Abs(bulk) / uTau)
                : null;
    }
}
