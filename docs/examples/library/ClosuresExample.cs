using CouetteValidation.Reports;
using CouetteValidation.Solver;

namespace Examples;

public static class ClosuresExample
{
    public static void Run(string folder)
    {
        TurbulenceModel[] models = [.. TurbulenceModel.BuiltInIds.Select(TurbulenceModel.BuiltIn)];
        foreach (TurbulenceModel model in models)
            Console.WriteLine($"{model.Id}: {model.Closure.Title}");
        string listing = ClosuresReport.Of(models).ToText(ReportFormat.Markdown);
        File.WriteAllText(Path.Combine(folder, "closures.md"), listing);
    }
}
