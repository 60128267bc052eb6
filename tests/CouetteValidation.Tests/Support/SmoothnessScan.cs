namespace CouetteValidation.Tests.Support;

/// <summary>A family of flows along one parameter.</summary>
internal sealed record ScanLine(string Name, double From, double To, Func<double, Flow> FlowAt)
{
    /// <summary>Each passes from Poiseuille type to Couette type, with the larger stress on wall 1.</summary>
    public static ScanLine[] At(double nu) =>
        [
            new(Invariant($"Uw, ν = {nu}"), 0, 80, speed => Flow.PressureDriven(2, nu, speed, -1)),
            new(Invariant($"G, ν = {nu}"), -4, 0, dpdx => Flow.PressureDriven(2, nu, 40, dpdx)),
            new(Invariant($"Uavg, ν = {nu}"), 20, 60, bulk => Flow.BulkDriven(2, nu, 40, bulk)),
        ];
}

/// <summary>Three answers at close and equal steps, with the middle one off the line between the others.</summary>
/// <param name="At">The middle one's parameter.</param>
/// <param name="Departure">By how much, as in <see cref="SmoothnessScan.Departure"/>.</param>
/// <param name="Before">The first answer. Null if its solve failed.</param>
/// <param name="After">The last, likewise.</param>
internal sealed record RoughPlace(double At, double Departure, Solution Before, Solution After)
{
    public override string ToString() =>
        Invariant($"at {At:G7} by {100 * Departure:G2} %, from {Describe(Before)} to {Describe(After)}");

    private static string Describe(Solution s) =>
        s is null ? "a failure" : Invariant($"τ2/τ1 = {s.StressRatio:F4}{(s.NeedsFloor ? " on a floor" : "")}");
}

/// <summary>
/// Finds the jumps and spikes of a closure's answers. An interval whose middle answer is off the line between its ends
/// is halved. A bend or a kink soon passes that test, and a jump, a spike or a failure never does.
/// </summary>
internal sealed class SmoothnessScan(TurbulenceModel model, SolverOptions options, double tolerance)
{
    /// <summary>Halving ends at this share of the line.</summary>
    private const double ShortestInterval = 1e-4;

    public int Solves { get; private set; }

    /// <summary>
    /// The largest departure from the mean of the neighbours: in Umax and Uavg over Umax, in Uτ1 over itself, and in
    /// half of τ2/τ1. That stands for Uτ2 too, which as √|τ2| has a cusp at zero in any flow.
    /// </summary>
    public static double Departure(Solution before, Solution middle, Solution after)
    {
        if (before is null || middle is null || after is null)
            return double.PositiveInfinity;
        double Of(Func<Solution, double> value) => Abs(value(middle) - (value(before) + value(after)) / 2);
        double[] departures =
        [
            Of(s => s.Umax) / middle.Umax,
            Of(s => s.Uavg) / middle.Umax,
            Of(s => s.UTau1) / middle.UTau1,
            Of(s => s.StressRatio.Value) / 2,
        ];
        return departures.Max();
    }

    /// <summary>
    /// The largest departure among grids of successive odd numbers of points or, with wall functions, of cells.
    /// </summary>
    public static double AlongGrids(TurbulenceModel model, Flow flow, int fewest, int count)
    {
        Solution Solve(int size)
        {
            SolverOptions grid = model.HasWallFunctions ? new() { Cells = size } : new() { Points = size };
            return SteadySolver.Solve(flow, model, grid).Solution;
        }

        Solution[] answers = [.. Enumerable.Range(0, count).Select(i => Solve(fewest + 2 * i))];
        return Enumerable.Range(1, count - 2).Max(i => Departure(answers[i - 1], answers[i], answers[i + 1]));
    }

    public List<RoughPlace> Along(ScanLine line, int intervals)
    {
        List<RoughPlace> found = [];
        double step = (line.To - line.From) / intervals;
        Solution last = Solve(line.From);
        for (int i = 1; i <= intervals; i++)
        {
            Solution next = Solve(line.From + i * step);
            Examine(line.From + (i - 1) * step, step, last, next);
            last = next;
        }

        return found;

        Solution Solve(double at)
        {
            Solves++;
            return SteadySolver.Solve(line.FlowAt(at), model, options).Solution;
        }

        void Examine(double from, double width, Solution before, Solution after)
        {
            Solution middle = Solve(from + width / 2);
            double departure = Departure(before, middle, after);
            if (departure <= tolerance)
                return;
            if (width <= ShortestInterval * (line.To - line.From) || double.IsInfinity(departure))
            {
                found.Add(new RoughPlace(from + width / 2, departure, before, after));
                return;
            }

            Examine(from, width / 2, before, middle);
            Examine(from + width / 2, width / 2, middle, after);
        }
    }
}
