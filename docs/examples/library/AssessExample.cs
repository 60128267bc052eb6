using CouetteValidation.Harness;
using CouetteValidation.Reports;
using CouetteValidation.Solver;

namespace Examples;

public static class AssessExample
{
    public static void Run(string folder)
    {
        // A profile from the built-in solver stands in for one from your own code.
        string path = Path.Join(folder, "run.csv");
        var flow = Flow.BulkDriven(gap: 0.05, nu: 1e-6, wallSpeed: 0, bulkVelocity: 0.4);
        SingleFlowResult solved = SingleFlow.Solve(flow, TurbulenceModel.BuiltIn("sst-2003"));
        File.WriteAllText(path, SolveReport.Of(solved).ToText(ReportFormat.Csv));

        var input = new RunInput { Nu = 1e-6, BulkVelocity = 0.4 };
        RunAssessment run = OwnRun.Assess(path, new AssessOptions { Input = input, Closure = "kOmegaSST" });

        Console.WriteLine(run.IsSound ? run.Reference?.Source : "A check failed.");
        foreach (RunFigure figure in run.Figures)
            Console.WriteLine($"{figure.Symbol}: model {figure.ModelError:F4}, mesh {figure.MeshAndCodeError:F4}");
        RunReport.Of(run).WritePdf(Path.Join(folder, "assessment.pdf"));
    }
}
