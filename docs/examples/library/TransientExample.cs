using CouetteValidation.Harness;
using CouetteValidation.Reports;
using CouetteValidation.Solver;

namespace Examples;

public static class TransientExample
{
    public static void Run(string folder)
    {
        var options = new TransientStudyOptions
        {
            Problem = TextbookProblem.StartUp,
            Points = [21, 41, 81],
            Stepping = new TransientOptions { Until = 250, Rannacher = true },
        };
        TransientStudyResult study = TransientStudy.Run(options);
        foreach (TransientRun run in study.Runs)
            Console.WriteLine($"{run.Options.Points} points: largest error {run.Final.MaxError:G2}");
        TransientStudyReport.Of(study).WritePdf(Path.Join(folder, "start-up.pdf"));
    }
}
