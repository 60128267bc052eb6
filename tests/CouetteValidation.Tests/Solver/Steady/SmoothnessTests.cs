namespace CouetteValidation.Tests.Solver;

/// <summary>
/// Scans each closure along Uw, G and Uavg, at Reτ from about 400 and from about 20,000. A flow is rough if it lies off
/// the mean of its neighbours. The step beside it is then halved: a bend becomes smooth, and a jump does not.
/// </summary>
internal sealed class SmoothnessTests
{
    /// <summary>A jump of twice this is found.</summary>
    private const double Tolerance = 2e-4;

    /// <summary>Between grids of 101 points and more, whose errors are up to ten times the default one's.</summary>
    private const double GridTolerance = 1e-3;

    private const int FewestPoints = 101;

    /// <summary>The default number of cells steps with the flow, and takes the answer with it.</summary>
    private const int Cells = 20;

    private static IEnumerable<string> Ids => TurbulenceModel.BuiltInIdsFor([]);

    [Test]
    public void A_short_scan_finds_no_spike([ValueSource(nameof(Ids))] string id)
    {
        var model = TurbulenceModel.BuiltIn(id);
        var random = new Random(20 + Ids.ToList().IndexOf(id));
        double nu = id == "laminar" ? 1 / 400.0 : Pow(10, -2.6 - 1.7 * random.NextDouble());
        ScanLine[] lines = ScanLine.At(nu);
        if (model.IsAlgebraic)
        {
            Assert.That(Unexplained(model, lines, intervals: 300), Is.Empty);
            Assert.That(SmoothnessScan.AlongGrids(model, Peaked(nu), FewestPoints, 200), Is.LessThan(GridTolerance));
            return;
        }

        // Transport closures cost a hundred times as much, and get a stretch in which the peak crosses a few cells.
        double from = 20 * random.NextDouble();
        Assert.That(Unexplained(model, [lines[0] with { From = from, To = from + 4 }], intervals: 5), Is.Empty);
    }

    [Test]
    [Explicit("Takes some minutes.")]
    public void The_dense_scan_finds_only_the_known_jumps([ValueSource(nameof(Ids))] string id)
    {
        var model = TurbulenceModel.BuiltIn(id);

        // Laminar flow has one shape at every Reynolds number, and at the higher one its whole change fits into a step.
        double[] viscosities = id == "laminar" ? [1 / 400.0] : [1 / 400.0, 1 / 20_000.0];
        int intervals = model.IsAlgebraic ? 4000 : 128;
        List<string> unexplained = Unexplained(model, [.. viscosities.SelectMany(ScanLine.At)], intervals);

        int grids = model.IsAlgebraic ? 500 : 100;
        double betweenGrids = viscosities.Max(nu => SmoothnessScan.AlongGrids(model, Peaked(nu), FewestPoints, grids));
        TestContext.Out.WriteLine(Invariant($"{id}: between grids, at most {100 * betweenGrids:G2} %"));
        Assert.That(unexplained, Is.Empty);
        Assert.That(betweenGrids, Is.LessThan(GridTolerance));
    }

    [Test]
    public void The_scan_finds_a_jump()
    {
        var scan = new SmoothnessScan(TurbulenceModel.BuiltIn("laminar"), new SolverOptions(), Tolerance);
        var line = new ScanLine("stepped", 1, 2, x => Flow.PressureDriven(2, 1, x < 1.3 ? x : 1.002 * x, -1));
        Assert.That(scan.Along(line, intervals: 8).Single().At, Is.EqualTo(1.3).Within(1e-4));
    }

    /// <summary>This flow lies 0.03 % inside the end of the branch that both its neighbours are on.</summary>
    [Test]
    public void The_largest_root_is_found_close_to_the_end_of_its_branch()
    {
        Flow flow = Flow.BulkDriven(2, 1 / 400.0, 40, 32.513);
        Assert.That(SteadySolver.Solve(flow, TurbulenceModel.BuiltIn("myong-kasagi")).Solution.Tau2, Is.Positive);
    }

    private static Flow Peaked(double nu) => Flow.PressureDriven(2, nu, 15, -1);

    private static List<string> Unexplained(TurbulenceModel model, ScanLine[] lines, int intervals)
    {
        var scan = new SmoothnessScan(model, new SolverOptions { Cells = Cells }, Tolerance);
        List<string> unexplained = [];
        foreach (ScanLine line in lines)
        {
            List<RoughPlace> places = scan.Along(line, intervals);
            places.ForEach(place => TestContext.Out.WriteLine($"{model.Id} along {line.Name}: {place}"));
            unexplained.AddRange(
                places.Where(place => !IsKnown(model, place)).Select(place => $"{line.Name}: {place}")
            );
            if (places.Count(place => EndsBranch(place) && !HasHysteresis(model, place)) > 1)
                unexplained.Add($"{line.Name}: the branch ends more than once");
        }

        TestContext.Out.WriteLine(Invariant($"{model.Id}: {scan.Solves} solves"));
        return unexplained;
    }

    private static bool IsKnown(TurbulenceModel model, RoughPlace place)
    {
        if (double.IsInfinity(place.Departure))
            return false;
        if (model.HasWallFunctions)
            return place.Departure < 1e-3 && FaceBelowPeak(place.Before) != FaceBelowPeak(place.After);
        return EndsBranch(place) || HasHysteresis(model, place);
    }

    /// <summary>The Couette-type solution of a closure that damps on Uτ ends, and τ2 changes sign.</summary>
    private static bool EndsBranch(RoughPlace place) =>
        place.Before?.MayHaveOtherSolutions == true && place.Before.Tau2 * place.After?.Tau2 < 0;

    /// <summary>At high Reynolds numbers, the layer on the low-stress wall has two states.</summary>
    private static bool HasHysteresis(TurbulenceModel model, RoughPlace place)
    {
        if (place.Before is not { Flow.Nu: < 1e-3, StressRatio: { } ratio })
            return false;
        return model.Id switch
        {
            "chien" => ratio is > -0.12 and < 0.32,
            "ebrsm" => ratio is > 0.02 and < 0.07,
            _ => false,
        };
    }

    /// <summary>As the zero of stress passes a face, Umax moves to the parabola about the next cell.</summary>
    private static int FaceBelowPeak(Solution s) => (int)(Cells * s.Tau1 / (s.Tau1 - s.Tau2));
}
