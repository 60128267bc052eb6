namespace CouetteValidation.Harness;

/// <summary>A user's function. It need not be safe for threads, so it is called for each case in turn.</summary>
internal sealed record FunctionSource(Func<ReferenceCase, Prediction> Predict) : IPredictionSource
{
    public Func<int, Prediction?> Open(CaseBatch batch, JobControl control)
    {
        Prediction[] answers = [.. batch.Cases.Select(Predict)];
        return place => answers[place];
    }
}
