namespace CouetteValidation.Harness;

/// <summary>A closure in the built-in solver.</summary>
internal sealed record SolverSource(Predictor Solver) : IPredictionSource
{
    public IPredictionSource WithCoefficient(string name, double value) =>
        new SolverSource(new Predictor(Solver.Model.With(name, value), Solver.Options, Solver.Driving));

    public Func<int, Prediction?> Open(CaseBatch batch, JobControl control) =>
        place => Solver.Predict(batch.Cases[place], batch.Cases.Count, control.Cancellation);
}
