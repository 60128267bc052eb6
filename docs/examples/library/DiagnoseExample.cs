using CouetteValidation.Harness;
using CouetteValidation.Reports;
using CouetteValidation.Solver;

namespace Examples;

public static class DiagnoseExample
{
    public static void Run(string folder)
    {
        Flow channel = Flow.PressureDriven(gap: 2, nu: 1.0 / 180, wallSpeed: 0, dpdx: -1);
        var options = new SolverOptions { MaxIterations = 4, KeepsHistory = true };
        SingleFlowResult result = SingleFlow.Solve(channel, TurbulenceModel.BuiltIn("chien"), options);
        if (result.Solve.Diagnosis is { } found)
            Console.WriteLine($"{found.Cause} in {found.Equation} at y+ {found.YPlus:G3}. {found.Advice}");
        foreach (SolveStep step in result.Solve.History!)
            Console.WriteLine($"{step.Route} {step.Step} {step.Residuals["k"]:E1}");
        File.WriteAllText(Path.Combine(folder, "history.csv"), SolveReport.Of(result).ToText(ReportFormat.Csv));
    }
}
