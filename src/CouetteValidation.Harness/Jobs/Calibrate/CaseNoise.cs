namespace CouetteValidation.Harness;

/// <summary>What makes one measurement differ from a closure's answer.</summary>
/// <param name="Observable">Null for a profile.</param>
/// <param name="Kind">Chooses its discrepancy.</param>
/// <param name="Deviation">The standard uncertainty of the data.</param>
/// <param name="ByInput">How far one standard uncertainty of each of the case's conditions moves the answer.</param>
/// <param name="Scale">What the discrepancy is a fraction of.</param>
internal sealed record NoisyValue(
    Observable? Observable,
    MeasurementKind Kind,
    double Deviation,
    double[] ByInput,
    double Scale
)
{
    // The solver's own tolerance, far below any measurement. It keeps a value whose limit is 0 from being exact.
    private const double LeastRelativeDeviation = 1e-7;

    public bool HasUncertainty => Variance(Discrepancies.None) > 0;

    /// <summary>Of the data, the inputs and the model together.</summary>
    public double Variance(Discrepancies discrepancies) => OwnVariance(discrepancies) + SharedWith(this);

    /// <summary>The covariance that the inputs give two measurements of one case.</summary>
    public double SharedWith(NoisyValue other)
    {
        double sum = 0;
        for (int input = 0; input < ByInput.Length; input++)
            sum += ByInput[input] * other.ByInput[input];
        return sum;
    }

    private double OwnVariance(Discrepancies discrepancies)
    {
        double ofModel = Max(discrepancies[Kind], LeastRelativeDeviation) * Scale;
        return Deviation * Deviation + ofModel * ofModel;
    }
}

/// <summary>
/// The covariance C of a case's errors. Those of the data and of the model are independent; an error in an input moves
/// all the case's answers at once. A profile stands apart, and weighs as one measurement.
/// </summary>
internal sealed class CaseNoise(NoisyValue[] values, NoisyValue? profile, int profilePoints)
{
    /// <summary>Those of the observables, in the order of the errors.</summary>
    public IReadOnlyList<NoisyValue> Values => values;

    /// <summary>The kind of each independent measurement.</summary>
    public IEnumerable<MeasurementKind> Measurements => values.Append(profile).OfType<NoisyValue>().Select(v => v.Kind);

    /// <summary>−2 ln of the errors' density, but for a constant: eᵀ C⁻¹ e + ln det C.</summary>
    public double Deviance(double[] errors, Discrepancies discrepancies)
    {
        Span<double> whitened =
            errors.Length <= values.Length ? stackalloc double[errors.Length] : new double[errors.Length];
        errors.CopyTo(whitened);
        double deviance = Whiten(whitened, discrepancies);
        foreach (double residual in whitened)
            deviance += residual * residual;
        return deviance;
    }

    /// <summary>A copy of errors, or of their slopes, as <see cref="Whiten"/> leaves it.</summary>
    public double[] Whitened(double[] errors, Discrepancies discrepancies)
    {
        double[] copy = [.. errors];
        Whiten(copy, discrepancies);
        return copy;
    }

    /// <summary>
    /// Turns errors, or their slopes, into independent ones of unit variance: L⁻¹ e, with C = L Lᵀ. Returns ln det C.
    /// </summary>
    private double Whiten(Span<double> errors, Discrepancies discrepancies)
    {
        // A sampler asks this millions of times of a handful of values, so the factor stays on the stack.
        int count = values.Length;
        Span<double> factor = stackalloc double[count * count];
        double logDeterminant = 0;
        for (int row = 0; row < count; row++)
        {
            double variance = values[row].Variance(discrepancies);
            for (int column = 0; column < row; column++)
            {
                double entry = values[row].SharedWith(values[column]);
                for (int before = 0; before < column; before++)
                    entry -= factor[row * count + before] * factor[column * count + before];
                entry /= factor[column * count + column];
                factor[row * count + column] = entry;
                variance -= entry * entry;
                errors[row] -= entry * errors[column];
            }

            factor[row * count + row] = Sqrt(variance);
            errors[row] /= factor[row * count + row];
            logDeterminant += Log(variance);
        }

        if (profile is null)
            return logDeterminant;
        double ofProfile = profile.Variance(discrepancies);
        double ofPoint = Sqrt(profilePoints * ofProfile);
        foreach (ref double error in errors[count..])
            error /= ofPoint;
        return logDeterminant + Log(ofProfile);
    }
}
