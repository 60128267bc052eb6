namespace CouetteValidation.Harness;

/// <summary>Estimates what each answer would be without its grid error, so that no lead rests on that error.</summary>
internal static class GridErrors
{
    // A quarter of the smallest default grid. A coarser one says little about the error of a finer.
    private const int FewestPoints = 49;

    // Multiples of the cells, cheapest first. The next serves if a grid is too coarse or gives no answer.
    private static readonly double[] Refinements = [0.25, 0.5, 2];

    /// <summary>The models with <see cref="Assessment.WithoutGridError"/>, at one more solve a case.</summary>
    public static Assessment[] AddTo(Assessment[] models, JobControl control)
    {
        List<Step> steps = [.. models.SelectMany(model => model.Cases.Select(result => new Step(model, result)))];
        CaseResult?[] estimates = control
            .ForGrid(models.Max(model => model.Predictor?.GivenSize))
            .Map("Grid errors", steps, step => Estimate(step, control.Cancellation));

        static Assessment With(Assessment model, CaseResult?[] own) =>
            new(model.Contender, model.Cases, model.Cautions) { WithoutGridError = own };
        return [.. models.Zip(estimates.Chunk(models[0].Cases.Count), With)];
    }

    private static CaseResult? Estimate(Step step, CancellationToken cancellation)
    {
        CaseResult result = step.Result;
        if (!result.Converged)
            return null;

        // With wall functions the cells are part of the model, and no limit is stated.
        Readings? shifts = step.Model.Predictor is { Extrapolates: false, Model.HasWallFunctions: false } predictor
            ? ByAnotherGrid(predictor, result, cancellation)
            : ByStatedLimits(result);
        if (shifts is null)
            return null;
        var values = Readings.From(each => result[each].Computed + (shifts[each] ?? 0));
        return new CaseResult(result.Case, Prediction.Of(values), result.Driving);
    }

    /// <summary>
    /// Richardson's extrapolation of first order, which is that of the wall value of ω. It overstates an error of
    /// second order. Null if no other grid gives an answer.
    /// </summary>
    private static Readings? ByAnotherGrid(Predictor predictor, CaseResult result, CancellationToken cancellation)
    {
        SolveResult basis = predictor.BasisOf(result.Case, result.Prediction, cancellation);
        var grids = new GridFamily(predictor, result.Case, basis, cancellation);
        foreach (double refinement in Refinements)
        {
            int points = grids.Points(refinement);
            bool isTooCoarse = refinement < 1 && points < FewestPoints;
            if (isTooCoarse || grids.Solve(refinement) is not { } solution)
                continue;
            double sizeRatio = (basis.Points - 1.0) / (points - 1);
            var other = Readings.Of(FlowState.Of(solution), each => result[each].ScaledError is not null);
            return Readings.From(each => (result[each].Computed - other[each]) / (sizeRatio - 1));
        }

        return null;
    }

    /// <summary>A limit has no sign, so each value is moved away from its measurement, where none cancels.</summary>
    private static Readings ByStatedLimits(CaseResult result)
    {
        Readings limits = result.Prediction.GridUncertainty ?? result.Prediction.GivenLimits;
        return Readings.From(each => result[each].Error < 0 ? -limits[each] : limits[each]);
    }

    private sealed record Step(Assessment Model, CaseResult Result);
}
