using CouetteValidation.Harness;
using CouetteValidation.Reports;
using CouetteValidation.Solver;

namespace Examples;

public static class CalibrateExample
{
    public static void Run(string folder)
    {
        TurbulenceModel model = TurbulenceModel.BuiltIn("mixing-length");
        FitParameter[] parameters = [new("a-plus"), new("kappa") { Prior = FitPrior.Normal(0.41, 0.02) }];
        CalibrationResult result = Calibration.Fit(model, parameters, CaseSet.BuiltIn(Suite.Experiments).Only("12-16"));
        if (!result.Converged)
            throw new InvalidOperationException(result.Failure);
        foreach (FittedCoefficient c in result.Fit.Coefficients)
            Console.WriteLine($"{c.Name} = {c.Value:G3} ± {c.StandardError:G2}");
        Console.WriteLine($"Score {result.Before.Score:F2}, cross-validated {result.Fit.CrossValidatedScore:F2}");
        CoefficientFile.Write(Path.Combine(folder, "fitted.json"), result.Fit.Model, fittedTo: "cases 12-16");
        CalibrationReport.Of(result).WritePdf(Path.Combine(folder, "calibration.pdf"));
    }
}
