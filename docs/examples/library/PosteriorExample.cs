using CouetteValidation.Harness;
using CouetteValidation.Solver;

namespace Examples;

public static class PosteriorExample
{
    public static void Run(string folder)
    {
        TurbulenceModel model = TurbulenceModel.BuiltIn("mixing-length");
        var options = new CalibrationOptions { Posterior = new PosteriorOptions { Seed = 7 } };
        CaseSet cases = CaseSet.BuiltIn(Suite.Experiments).Only("13-15");
        CalibrationResult result = Calibration.Fit(model, [new FitParameter("a-plus")], cases, options);
        if (!result.Converged || result.Posterior is not { Converged: true } posterior)
            throw new InvalidOperationException(result.Failure ?? result.Posterior?.Failure);
        PredictionBands bands = PredictionBands.Of(cases[0].ToFlow(), result.Fit.Model, posterior.Draws);
        Console.WriteLine($"Uavg lies from {bands[Observables.Uavg]?.Low} to {bands[Observables.Uavg]?.High}");
        CoefficientFile.Write(Path.Combine(folder, "draws.json"), result.Fit.Model, "cases 13-15", posterior.Draws);
    }
}
