namespace CouetteValidation.Harness;

/// <summary>
/// The tests of the steady solver. A grid's depth is the logarithm of its largest cell over its smallest.
/// </summary>
internal static class SteadyVerification
{
    private static readonly PassMark QuadratureMark = PassMark.SecondOrder with { LargestError = 2e-5 };

    public static VerificationTest Laminar()
    {
        static double Parabola(double y) => y - 2 * y * (y - 1);

        static double Error(int cells)
        {
            var flow = Flow.PressureDriven(1, 1, 1, -4);
            if (Solve(flow, TurbulenceModel.BuiltIn("laminar"), cells, depth: 2)?.Profile is not { } profile)
                return double.NaN;
            return Differences.Largest(profile.U, profile.Y.Select(Parabola));
        }

        return new VerificationTest(
            "steady-laminar",
            "Steady laminar flow",
            $"{Symbols.Uw} = 1, G = −4, ν = 1, stretched grid, against the parabola",
            ErrorSeries.OverCells(ErrorSeries.UsualCells, Error),
            PassMark.RoundOff
        );
    }

    public static VerificationTest CouetteTypeQuadrature() => Quadrature("3", "Couette type", QuadratureMark);

    // U′ goes as √|τ| through the peak, which costs the midpoint rule half an order.
    public static VerificationTest PoiseuilleTypeQuadrature() =>
        Quadrature("13", "Poiseuille type", QuadratureMark with { LeastOrder = 1.4 });

    public static VerificationTest Manufactured(TurbulenceModel model)
    {
        double Error(int cells)
        {
            if (Solve(ManufacturedClosure.Flow, model, cells, depth: 1)?.Profile is not { } profile)
                return double.NaN;
            double ofA = Differences.Largest(profile.Fields[0].Values, profile.Y.Select(ManufacturedClosure.A));
            double ofB = Differences.Largest(profile.Fields[1].Values, profile.Y.Select(ManufacturedClosure.B));
            return Max(ofA, ofB);
        }

        return new VerificationTest(
            "manufactured",
            "Transport equations",
            "Two coupled nonlinear fields with a manufactured solution, stretched grid",
            ErrorSeries.OverCells([40, 80, 160, 320], Error),
            PassMark.SecondOrder
        );
    }

    private static VerificationTest Quadrature(string caseId, string flowType, PassMark mark)
    {
        Flow flow = ReferenceCases.Experiments.First(c => c.Id == caseId).ToFlow();
        var model = TurbulenceModel.BuiltIn("mixing-length");
        ExactFlow exact = ExactSolutions.Find(flow, model)!;

        double Error(int cells)
        {
            if (Solve(flow, model, cells, depth: 5) is not { } solution)
                return double.NaN;
            double[] ratios = [solution.Umax / exact.Umax, solution.Uavg / exact.Uavg, solution.UTau1 / exact.UTau1];
            return ratios.Select(ratio => Abs(ratio - 1)).Aggregate(Max);
        }

        return new VerificationTest(
            $"mixing-length-case-{caseId}",
            $"Mixing length, {flowType}",
            $"Case {caseId}: {Symbols.Umax}, {Symbols.Uavg} and {Symbols.UTau1} against the quadrature",
            ErrorSeries.OverCells([100, 200, 400, 800, 1600], Error),
            mark
        );
    }

    private static Solution? Solve(Flow flow, TurbulenceModel model, int cells, double depth)
    {
        var grid = new SolverOptions { Points = cells + 1, Stretching = 2 * depth / cells };
        return SteadySolver.Solve(flow, model, grid).Solution;
    }
}
