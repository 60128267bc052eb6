using CouetteValidation.Solver.Numerics;

namespace CouetteValidation.Benchmarks;

/// <summary>The solver against a sweep: one plain Thomas solve of the same number of points.</summary>
internal static class SolverRatios
{
    private const double WarmShare = 0.25;

    private static readonly TurbulenceModel MixingLength = TurbulenceModel.BuiltIn("mixing-length");
    private static readonly Flow[] Flows = [.. ReferenceCases.Experiments.Select(c => c.ToFlow())];

    public static IEnumerable<Ratio> Measure()
    {
        double All(SolverMethod method, int iterations) =>
            Timer.Seconds(
                () =>
                    Array.ForEach(Flows, flow =>
                        SteadySolver.Solve(flow, MixingLength, new() { Points = 1001, Method = method })
                    ),
                iterations
            );
        double newton = All(SolverMethod.Newton, 15);
        yield return new(
            "18 mixing-length cases on 1,001 points: Picard over Newton",
            All(SolverMethod.Picard, 2) / newton,
            AtLeast: 200
        );
        yield return new(
            "The same by Newton: tridiagonal solves a case",
            newton / Flows.Length / Sweep(1001),
            AtMost: 12
        );
        foreach (Ratio ratio in V2FChannel())
            yield return ratio;
        yield return WarmSolves("k-omega-2006", "beta");
        yield return WarmSolves("ebrsm", "c-epsilon2");
        foreach (Ratio ratio in HeatRatios.Measure().Concat(DuctRatios.Measure()))
            yield return ratio;
        foreach (string id in new[] { "k-omega-2006", "sst-2003", "v2f", "ebrsm" })
            yield return Sensitivities(id);

        foreach (string id in new[] { "sst-2003", "spalart-allmaras" })
            yield return ColdSolve(id, mostSweeps: 2500);
        string[] others =
        [
            "bsl",
            "earsm-hellsten",
            "stress-omega",
            "ssg-lrr-omega",
            "ebrsm",
            "k-epsilon-wall-functions",
        ];
        foreach (string id in others)
            yield return ColdSolve(id, mostSweeps: 10_000);

        Profile Large(int points) =>
            SteadySolver.Solve(Flows[12], MixingLength, new() { Points = points }).Solution!.Profile;
        double[] times =
        [
            .. new[] { 10_001, 100_001, 1_000_001 }.Select(points => Timer.Seconds(() => Large(points)) / points),
        ];
        yield return new(
            "10,001 to 1,000,001 points: slowest over fastest time per point",
            times.Max() / times.Min(),
            AtMost: 2
        );
        long before = GC.GetAllocatedBytesForCurrentThread();
        Large(1_000_001);
        yield return new(
            "1,000,001 points: bytes allocated a point",
            (GC.GetAllocatedBytesForCurrentThread() - before) / 1e6,
            AtMost: 400
        );

        Contender[] all =
        [
            .. TurbulenceModel.BuiltInIdsFor([]).Select(id => Contender.Of(TurbulenceModel.BuiltIn(id))),
        ];
        double Compare(int threads) =>
            Timer.Seconds(() =>
                _ = Comparison.Rank(all, ReferenceCases.Experiments, control: new JobControl { Threads = threads })
            );
        yield return new("Solving and ranking all closures: one core over two", Compare(1) / Compare(2), AtLeast: 1.6);
    }

    private static IEnumerable<Ratio> V2FChannel()
    {
        var channel = Flow.PressureDriven(gap: 2, nu: 1.0 / 395, wallSpeed: 0, dpdx: -1);
        var model = TurbulenceModel.BuiltIn("v2f");
        var fromCold = new SolverOptions { Points = 513 };
        double cold = Timer.Seconds(() => SteadySolver.Solve(channel, model, fromCold), 15);
        yield return new("v2f from cold, Reτ 395, 513 points: tridiagonal solves", cold / Sweep(513), AtMost: 350);

        TurbulenceModel changed = Changed(model, "c-mu");
        SolverOptions fromNeighbour = fromCold with { Start = SteadySolver.Solve(channel, model, fromCold).Solution };
        double warm = Timer.Seconds(() => SteadySolver.Solve(channel, changed, fromNeighbour), 15);
        yield return new("The same after a 1 % change of c-mu, over the cold solve", warm / cold, AtMost: WarmShare);
    }

    private static Ratio WarmSolves(string id, string coefficient)
    {
        var model = TurbulenceModel.BuiltIn(id);
        TurbulenceModel changed = Changed(model, coefficient);
        Solution?[] neighbours = Array.ConvertAll(Flows, flow => SteadySolver.Solve(flow, model).Solution);
        void SolveAll(bool isWarm)
        {
            foreach (var (flow, neighbour) in Flows.Zip(neighbours))
                SteadySolver.Solve(flow, changed, new SolverOptions { Start = isWarm ? neighbour : null });
        }

        return new Ratio(
            $"{id} on the 18 after a 1 % change of {coefficient}, over cold solves",
            Timer.Seconds(() => SolveAll(isWarm: true)) / Timer.Seconds(() => SolveAll(isWarm: false)),
            AtMost: WarmShare
        );
    }

    private static Ratio Sensitivities(string id)
    {
        var model = TurbulenceModel.BuiltIn(id);
        var oneCore = new JobControl { Threads = 1 };
        double cold = Timer.Seconds(() => Validation.Judge(Contender.Of(model), ReferenceCases.Experiments, oneCore));
        double whole = Timer.Seconds(() =>
            SensitivityAnalysis.Run(model, ReferenceCases.Experiments, control: oneCore)
        );
        return new Ratio(
            $"The sensitivities to {model.Coefficients.Count} coefficients of {id} on the 18: further cold solves",
            whole / cold - 1,
            AtMost: 1
        );
    }

    private static TurbulenceModel Changed(TurbulenceModel model, string coefficient) =>
        model.With(coefficient, 1.01 * model.Coefficient(coefficient).Value);

    private static Ratio ColdSolve(string id, double mostSweeps)
    {
        var model = TurbulenceModel.BuiltIn(id);
        double perPoint = Sweep(301) / 301;
        double Sweeps(Flow flow)
        {
            double seconds = Timer.Seconds(() => SteadySolver.Solve(flow, model), 3);
            return seconds / (perPoint * SteadySolver.Solve(flow, model).Points);
        }

        double[] sweeps = [.. Flows.Select(Sweeps).Order()];
        return new Ratio(
            $"{id} from cold, median of the 18: tridiagonal solves",
            (sweeps[8] + sweeps[9]) / 2,
            AtMost: mostSweeps
        );
    }

    private static double Sweep(int points)
    {
        var matrix = new Tridiagonal(points);
        for (int i = 0; i < points; i++)
            matrix.SetRow(i, i > 0 ? -1 : 0, 2.1, i < points - 1 ? -1 : 0);
        double[] x = new double[points];
        return Timer.Seconds(() =>
        {
            Array.Fill(x, 1);
            matrix.Solve(x);
        });
    }
}
