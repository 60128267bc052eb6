using CouetteValidation.Harness;
using CouetteValidation.Reports;
using CouetteValidation.Solver;

namespace Examples;

public static class HeatExample
{
    public static void Run(string folder)
    {
        Flow channel = RunInput.AtReTau(395).ToFlow().With(new Heating(Prandtl: 0.71, ThermalCondition.Flux));
        TurbulenceModel model = TurbulenceModel.BuiltIn("sst-2003").WithHeat(HeatModel.BuiltIn("kays-crawford"));
        SingleFlowResult result = SingleFlow.Solve(channel, model);
        Console.WriteLine(result.Heat is { } heat ? $"Nu {heat.Nusselt:F1}" : result.Solve.Failure);
        File.WriteAllText(Path.Join(folder, "heat.csv"), SolveReport.Of(result).ToText(ReportFormat.Csv));
    }
}
