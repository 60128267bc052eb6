using CouetteValidation.Harness;
using CouetteValidation.Reports;

namespace Examples;

public static class GciExample
{
    public static void Run(string folder)
    {
        var series = new GridSeries(sizes: [1, 1.5, 2], values: [6.063, 5.972, 5.863]);
        GridConvergenceIndex gci = series.ConvergenceIndex();
        Console.WriteLine($"{gci.Verdict}, of order {gci.Order:F2}: {gci.Finest} ± {gci.Band:F2}");
        string json = GridConvergenceReport.Of(gci).ToText(ReportFormat.Json);
        File.WriteAllText(Path.Join(folder, "gci.json"), json);
    }
}
