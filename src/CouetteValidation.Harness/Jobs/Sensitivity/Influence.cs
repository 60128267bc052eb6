namespace CouetteValidation.Harness;

/// <summary>How one coefficient moves one result, over the cases whose conditions leave that result free.</summary>
/// <param name="Coefficient">The coefficient's name.</param>
/// <param name="Observable">The result.</param>
/// <param name="Mean">The mean of the sensitivities.</param>
/// <param name="MeanMagnitude">The mean of their magnitudes, in which opposite signs do not cancel.</param>
/// <param name="Lowest">The lowest of them.</param>
/// <param name="Highest">The highest.</param>
public sealed record Influence(
    string Coefficient,
    Observable Observable,
    double Mean,
    double MeanMagnitude,
    double Lowest,
    double Highest
)
{
    /// <summary>Null if no case has such a sensitivity.</summary>
    internal static Influence? Of(string coefficient, Observable observable, IEnumerable<CaseSensitivity> cases)
    {
        IEnumerable<CaseSensitivity> free = cases.Where(c => !c.Fixed.Contains(observable));
        double[] values = [.. free.Select(c => c[coefficient, observable]).OfType<double>()];
        if (values.Length == 0)
            return null;
        return new Influence(
            coefficient,
            observable,
            values.Average(),
            values.Average(Abs),
            values.Min(),
            values.Max()
        );
    }
}
