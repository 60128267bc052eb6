using CouetteValidation.Harness;
using CouetteValidation.Reports;
using CouetteValidation.Solver;

namespace Examples;

public static class SensitivityExample
{
    public static void Run(string folder)
    {
        CaseSet cases = CaseSet.BuiltIn(Suite.Benchmark).Only("channel-395");
        SensitivityResult result = SensitivityAnalysis.Run(TurbulenceModel.BuiltIn("sst-2003"), cases);
        Console.WriteLine(result.Cases[0]["beta-star", Observables.Uavg]);
        foreach (Influence influence in result.Influences.Take(3))
            Console.WriteLine($"{influence.Coefficient} moves {influence.Observable}: {influence.Mean:F2}");
        File.WriteAllText(Path.Join(folder, "map.tex"), SensitivityReport.Of(result).ToText(ReportFormat.Latex));
    }
}
