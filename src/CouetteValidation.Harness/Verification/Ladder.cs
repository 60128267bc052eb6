namespace CouetteValidation.Harness.Verification;

/// <summary>One test of the numerics: errors on a series of grids or steps, and what they must do.</summary>
/// <param name="Id">Its name in JSON.</param>
/// <param name="Title">Its name in tables.</param>
/// <param name="Setting">What was solved.</param>
/// <param name="Refined">What the sizes are.</param>
/// <param name="Sizes">Coarsest first.</param>
/// <param name="Errors">The largest error with each; NaN if the solve failed.</param>
/// <param name="LeastOrder">The order that it must show. Null where the answer should be exact at any size.</param>
/// <param name="LargestError">The bound on the last error or, without an order, on all of them.</param>
internal sealed record Rung(
    string Id,
    string Title,
    string Setting,
    string Refined,
    double[] Sizes,
    double[] Errors,
    double? LeastOrder,
    double LargestError
)
{
    /// <summary>The slope of a line through all the errors, in logarithms.</summary>
    public double? Order =>
        LeastOrder is not null && Array.TrueForAll(Errors, error => error > 0)
            ? MathNet.Numerics.Fit.Line(Array.ConvertAll(Sizes, Log), Array.ConvertAll(Errors, Log)).B
            : null;

    public double Error => LeastOrder is null ? Errors.Aggregate(Max) : Errors[^1];

    public bool Passed => Error <= LargestError && (LeastOrder is null || Order >= LeastOrder);
}

/// <summary>Holds the solvers against exact solutions. The arguments let a test plant a first-order mistake.</summary>
/// <param name="stepper">Stands in for the transient solver.</param>
/// <param name="manufactured">The closure whose solution is known.</param>
internal sealed class Ladder(
    Func<TransientProblem, TransientOptions, TransientResult>? stepper = null,
    TurbulenceModel? manufactured = null
)
{
    private const double Second = 1.9;
    private const double RoundOff = 1e-12;
    private const string Cells = "1 / cells";
    private const string Steps = "Δt";

    private static readonly int[] CellCounts = [20, 40, 80, 160];
    private static readonly int[] StepCounts = [10, 20, 40, 80];

    public Rung[] Climb(JobControl control) =>
        control.Map<Func<Rung>, Rung>(
            "Verifying",
            [
                SteadyLaminar,
                () =>
                    InSpace(
                        "start-up",
                        "Start-up",
                        LaminarProblem.StartUp(5000),
                        250,
                        0,
                        "Re 5000, t = 250, uniform grid"
                    ),
                () => InTime("start-up", "Start-up", LaminarProblem.StartUp(5000), 250, "Re 5000, t = 250"),
                () =>
                    InSpace(
                        "decaying-mode",
                        "Decaying mode",
                        LaminarProblem.DecayingMode(10),
                        0.25,
                        2,
                        "Re 10, t = 0.25, stretched grid"
                    ),
                () =>
                    InTime("decaying-mode", "Decaying mode", LaminarProblem.DecayingMode(10), 0.25, "Re 10, t = 0.25"),
                () =>
                    InSpace(
                        "wall-stress",
                        "Stress wall",
                        LaminarProblem.WallStress(1, 0.5),
                        0.1,
                        0,
                        "τw = 0.5, t = 0.1, uniform grid"
                    ),
                () => InTime("wall-stress", "Stress wall", LaminarProblem.WallStress(1, 0.5), 0.1, "τw = 0.5, t = 0.1"),
                ThomasAgainstGauss,
                () => Quadrature("3", "Couette type", Second),
                // U′ goes as √|τ| through the peak, which costs the midpoint rule half an order.
                () => Quadrature("13", "Poiseuille type", 1.4),
                Manufactured,
            ],
            rung => rung()
        );

    private static Rung OverCells(
        string id,
        string title,
        string setting,
        int[] cells,
        Func<int, double> error,
        double? leastOrder,
        double largest
    ) =>
        new(
            id,
            title,
            setting,
            Cells,
            Array.ConvertAll(cells, n => 1.0 / n),
            [.. cells.Select(error)],
            leastOrder,
            largest
        );

    private static double Largest(
        IReadOnlyList<double> y,
        IReadOnlyList<double> computed,
        Func<double, double> exact
    ) => y.Zip(computed, (at, value) => Abs(value - exact(at))).Aggregate(Max);

    private static Profile? Steady(Flow flow, TurbulenceModel model, int cells, double depth) =>
        SteadySolver
            .Solve(flow, model, new SolverOptions { Points = cells + 1, Stretching = 2 * depth / cells })
            .Solution?.Profile;

    private static Rung SteadyLaminar() =>
        OverCells(
            "steady-laminar",
            "Steady laminar flow",
            "Uw = 1, G = −4, ν = 1, stretched grid, against the parabola",
            CellCounts,
            cells =>
                Steady(Flow.PressureDriven(1, 1, 1, -4), TurbulenceModel.BuiltIn("laminar"), cells, 2) is { } p
                    ? Largest(p.Y, p.U, y => y - 2 * y * (y - 1))
                    : double.NaN,
            null,
            RoundOff
        );

    private static Rung Quadrature(string id, string type, double leastOrder)
    {
        ReferenceCase c = ReferenceCases.Experiments.First(each => each.Id == id);
        var model = TurbulenceModel.BuiltIn("mixing-length");
        ExactFlow exact = ExactSolutions.Find(c.ToFlow(), model)!;
        double Error(int cells) =>
            SteadySolver
                .Solve(c.ToFlow(), model, new SolverOptions { Points = cells + 1, Stretching = 10.0 / cells })
                .Solution
                is { } s
                ? Max(Abs(s.UTau1 / exact.UTau1 - 1), Max(Abs(s.Uavg / exact.Uavg - 1), Abs(s.Umax / exact.Umax - 1)))
                : double.NaN;
        return OverCells(
            $"mixing-length-case-{id}",
            $"Mixing length, {type}",
            $"Case {id}: Umax, Uavg and Uτ1 against the quadrature",
            [100, 200, 400, 800, 1600],
            Error,
            leastOrder,
            2e-5
        );
    }

    private Rung Manufactured() =>
        OverCells(
            "manufactured",
            "Transport equations",
            "Two coupled nonlinear fields with a manufactured solution, stretched grid",
            [40, 80, 160, 320],
            cells =>
                Steady(ManufacturedClosure.Flow, manufactured ?? ManufacturedClosure.Model, cells, 1)
                    is { Fields: [var a, var b] } p
                    ? Max(Largest(p.Y, a.Values, ManufacturedClosure.A), Largest(p.Y, b.Values, ManufacturedClosure.B))
                    : double.NaN,
            Second,
            1e-3
        );

    private Rung ThomasAgainstGauss()
    {
        double Error(int cells)
        {
            IReadOnlyList<double> By(LinearSolver solver) =>
                Run(
                    LaminarProblem.StartUp(5000),
                    new TransientOptions
                    {
                        Points = cells + 1,
                        Until = 250,
                        TimeStep = 5,
                        LinearSolver = solver,
                    }
                )
                    .Snapshots[^1]
                    .U;
            return By(LinearSolver.Thomas).Zip(By(LinearSolver.Gauss), (a, b) => Abs(a - b)).Aggregate(Max);
        }

        return OverCells(
            "thomas-gauss",
            "Thomas against Gauss",
            "Start-up, 50 steps; a step costs about 8 N operations against 2 N², after 2 N³/3 to factorise",
            CellCounts,
            Error,
            null,
            RoundOff
        );
    }

    private Rung InSpace(string id, string title, LaminarProblem problem, double until, double depth, string setting) =>
        OverCells(
            $"{id}-space",
            $"{title}, in space",
            $"{setting}, 4,000 steps",
            CellCounts,
            cells =>
                Error(
                    problem,
                    new TransientOptions
                    {
                        Points = cells + 1,
                        Stretching = 2 * depth / cells,
                        Until = until,
                        TimeStep = until / 4000,
                        Rannacher = true,
                    }
                ),
            Second,
            1e-3
        );

    private Rung InTime(string id, string title, LaminarProblem problem, double until, string setting) =>
        new(
            $"{id}-time",
            $"{title}, in time",
            $"{setting}, 4,001 points, Rannacher start",
            Steps,
            Array.ConvertAll(StepCounts, steps => until / steps),
            Array.ConvertAll(StepCounts, steps => Error(
                    problem,
                    new TransientOptions
                    {
                        Points = 4001,
                        Until = until,
                        TimeStep = until / steps,
                        Rannacher = true,
                    }
                )),
            Second,
            1e-3
        );

    private double Error(LaminarProblem problem, TransientOptions options)
    {
        TransientResult result = Run(problem, options);
        TransientProfile last = result.Snapshots[^1];
        return Largest(result.Y, last.U, y => problem.U(y, last.Time));
    }

    private TransientResult Run(LaminarProblem problem, TransientOptions options) =>
        stepper?.Invoke(problem.Setup, options) ?? TransientSolver.Solve(problem.Setup, options);
}
