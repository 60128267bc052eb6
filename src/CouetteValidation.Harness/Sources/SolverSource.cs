namespace CouetteValidation.Harness;

/// <summary>A closure in the built-in solver.</summary>
internal sealed record SolverSource(Predictor Solver) : IPredictionSource
{
    public Func<int, Prediction?> Open(CaseBatch batch, JobControl control) =>
        place => Solver.Predict(batch.Cases[place], batch.Cases.Count, control.Cancellation);
}
