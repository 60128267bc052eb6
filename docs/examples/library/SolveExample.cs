using CouetteValidation.Harness;
using CouetteValidation.Reports;
using CouetteValidation.Solver;

namespace Examples;

public static class SolveExample
{
    public static void Run(string folder)
    {
        Flow flow = Flow.PressureDriven(gap: 0.066, nu: 1.4865e-5, wallSpeed: 12.84, dpdx: -1.486);
        SingleFlowResult result = SingleFlow.Solve(flow, TurbulenceModel.BuiltIn("mixing-length"));
        Console.WriteLine(result.Solve.Converged ? $"Uavg {result.Solve.Solution.Uavg:F2}" : result.Solve.Failure);
        foreach (string warning in result.Warnings)
            Console.WriteLine(warning);
        File.WriteAllText(Path.Combine(folder, "profile.csv"), SolveReport.Of(result).ToText(ReportFormat.Csv));

        ReferenceCase channel = CaseSet.BuiltIn(Suite.Benchmark).Only("channel-395")[0];
        SingleFlowResult ofCase = SingleFlow.SolveCase(channel, TurbulenceModel.BuiltIn("spalart-allmaras"));
        SolveReport.Of(ofCase).WriteCurves(Path.Combine(folder, "curves.csv"));
    }
}
