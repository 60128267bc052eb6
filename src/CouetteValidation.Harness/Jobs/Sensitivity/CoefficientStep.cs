namespace CouetteValidation.Harness;

/// <summary>A closure with one coefficient moved each way by a step in its logarithm.</summary>
/// <param name="Name">The coefficient.</param>
/// <param name="Size">The step.</param>
/// <param name="Up">With the coefficient further from zero. Null if the closure refuses that.</param>
/// <param name="Down">With it nearer to zero, likewise.</param>
internal sealed record CoefficientStep(string Name, double Size, TurbulenceModel? Up, TurbulenceModel? Down)
{
    public bool CanMove => Up is not null || Down is not null;

    /// <summary>No factor moves a coefficient that is zero.</summary>
    public static CoefficientStep Of(TurbulenceModel model, Coefficient coefficient, double size)
    {
        TurbulenceModel? Moved(double step)
        {
            try
            {
                return coefficient.Value == 0 ? null : model.With(coefficient.Name, coefficient.Value * Exp(step));
            }
            catch (InputException)
            {
                return null;
            }
        }

        return new CoefficientStep(coefficient.Name, size, Moved(size), Moved(-size));
    }
}
