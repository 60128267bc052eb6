using CouetteValidation.Harness;
using CouetteValidation.Reports;
using CouetteValidation.Solver;

namespace Examples;

public static class SweepExample
{
    public static void Run(string folder)
    {
        Contender contender = Contender.Of(TurbulenceModel.BuiltIn("spalart-allmaras"));
        var range = new SweepRange("kappa", first: 0.38, last: 0.44, count: 4);
        SweepResult sweep = ParameterSweep.Run(contender, RunInput.AtReTau(395), range);
        foreach (SweepPoint point in sweep.Points)
            Console.WriteLine(point.Converged ? $"{point.Value}: Uavg {point.Values.Uavg:F2}" : point.Failure);
        File.WriteAllText(Path.Join(folder, "sweep.csv"), SweepReport.Of(sweep).ToText(ReportFormat.Csv));
    }
}
