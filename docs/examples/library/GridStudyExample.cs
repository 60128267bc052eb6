using CouetteValidation.Harness;
using CouetteValidation.Reports;
using CouetteValidation.Solver;

namespace Examples;

public static class GridStudyExample
{
    public static void Run(string folder)
    {
        var model = TurbulenceModel.BuiltIn("spalart-allmaras");
        CaseSet cases = CaseSet.BuiltIn(Suite.Experiments).Only("3,15");
        var options = new GridStudyOptions
        {
            Points = [101, 201],
            Stretchings = [0.03],
            Accuracy = 0.002,
        };
        GridStudyResult study = GridStudy.Run(model, cases, options);
        foreach (GridStudyCase c in study.Cases)
            Console.WriteLine($"Case {c.Case.Id} needs {c.SmallestGrid?.Points} points");
        GridStudyReport.Of(study).WritePdf(Path.Join(folder, "grid-study.pdf"));
    }
}
