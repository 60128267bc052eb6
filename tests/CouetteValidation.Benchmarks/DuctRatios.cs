namespace CouetteValidation.Benchmarks;

/// <summary>What a pipe and rotation cost, against cold solves of plane channels at the same Reτ.</summary>
internal static class DuctRatios
{
    private const int Repeats = 5;

    public static IEnumerable<Ratio> Measure()
    {
        string[] inPipe = ["mixing-length", "spalart-allmaras", "sst-2003", "v2f", "ebrsm"];
        yield return new Ratio(
            "The seven pipes over channels, dearest of five closures",
            inPipe.Max(id => Cost(id, ReferenceCases.Pipe)),
            AtMost: 1
        );

        ReferenceCase[] rotating = [.. ReferenceCases.Rotation.Where(c => c.Rotation != 0)];
        foreach (string id in new[] { "ebrsm", "earsm-hellsten", "spalart-allmaras-rc", "sst-2003-rc" })
            yield return new Ratio($"{id} in the five rotating channels: cold solves", Cost(id, rotating), AtMost: 15);
    }

    private static double Cost(string id, IReadOnlyList<ReferenceCase> cases)
    {
        var model = TurbulenceModel.BuiltIn(id);
        Flow[] channels = [.. cases.Select(c => Flow.PressureDriven(c.Gap, c.Nu, wallSpeed: 0, dpdx: -1))];
        return Seconds([.. cases.Select(c => c.ToFlow())]) / Seconds(channels);

        double Seconds(Flow[] flows) =>
            Timer.Seconds(() => Array.ForEach(flows, flow => SteadySolver.Solve(flow, model)), Repeats);
    }
}
