namespace CouetteValidation.Benchmarks;

/// <summary>What heat transfer costs a transport closure, against a cold solve of the same flow without it.</summary>
internal static class HeatRatios
{
    private const int Repeats = 5;

    public static IEnumerable<Ratio> Measure()
    {
        string[] passive = ["spalart-allmaras", "sst-2003", "myong-kasagi", "ebrsm"];
        yield return new Ratio(
            "A passive scalar on the 18, dearest of four closures, over their cold solves",
            passive.Max(id =>
                Cost(id, [.. ReferenceCases.Experiments.Select(c => c.ToFlow().With(new Heating(0.71)))])
            ),
            AtMost: 1.15
        );

        string[] variable = ["spalart-allmaras", "k-omega-2006", "sst-2003", "bsl"];
        Flow[] channels = [.. ReferenceCases.VariableProperties.Select(c => c.ToFlow())];
        yield return new Ratio(
            "Variable properties in the three simulations, dearest of four closures: cold solves",
            variable.Max(id => channels.Max(flow => Cost(id, [flow]))),
            AtMost: 10
        );
    }

    private static double Cost(string id, Flow[] heated)
    {
        TurbulenceModel model = TurbulenceModel.BuiltIn(id).WithHeat();
        Flow[] unheated = Array.ConvertAll(heated, flow => flow.With(heating: null));
        return Seconds(heated) / Seconds(unheated);

        double Seconds(Flow[] flows) =>
            Timer.Seconds(() => Array.ForEach(flows, flow => SteadySolver.Solve(flow, model)), Repeats);
    }
}
