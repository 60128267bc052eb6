namespace CouetteValidation.Harness;

/// <summary>
/// Means over the cases that can stand side by side in a ranking: a model that lacks one of the cases has none, since
/// the rest would flatter it.
/// </summary>
internal static class CompleteMeans
{
    /// <summary>For each landmark, the mean of some measure of its scaled error, in per cent.</summary>
    public static Readings OfLandmarks(Assessment model, Func<double, double> measure)
    {
        double? Mean(Observable landmark)
        {
            IEnumerable<QuantityError> values = model.Cases.Select(result => result[landmark]);
            List<double?> errors =
            [
                .. values.Where(each => each.Measured is not null).Select(each => each.ScaledError),
            ];
            return errors.Contains(null) ? null : 100 * errors.Average(error => measure(error!.Value));
        }

        return Readings.From(each => model.Landmarks.Contains(each) ? Mean(each) : null);
    }

    /// <summary>
    /// Over the simulations, and other cases with landmarks, in which any of the models has that error.
    /// </summary>
    public static double? OfProfile(Assessment model, ProfileQuantity quantity, IReadOnlyList<Assessment> models)
    {
        List<double?> errors = [];
        for (int i = 0; i < model.Cases.Count; i++)
        {
            CaseResult result = model.Cases[i];
            if (models.Any(any => any.Cases[i].ProfileError(quantity) is not null) && IsDetailed(result.Case))
                errors.Add(result.ProfileError(quantity));
        }

        return errors.Contains(null) ? null : errors.Average();
    }

    private static bool IsDetailed(ReferenceCase c) =>
        Publications.KindOf(c) == SourceKind.Dns || c.Measurements.Present.Any(each => each.IsLandmark);
}
