namespace CouetteValidation.Harness;

/// <summary>How each coefficient moves each result of one case.</summary>
public sealed class CaseSensitivity
{
    private readonly TurbulenceModel model;

    internal CaseSensitivity(ReferenceCase c, TurbulenceModel model)
    {
        this.model = model;
        Case = c;
        Observables = ScaledResults.WantedIn(c);
    }

    /// <summary>The case.</summary>
    public ReferenceCase Case { get; }

    /// <summary>False if its solve failed.</summary>
    public bool Converged { get; internal init; } = true;

    /// <summary>Why it has no sensitivities at all, or null.</summary>
    public string? WhyNone => WhyNonePhrase?.ToString();

    /// <summary>
    /// The four quantities, the stress ratio, the measured landmarks and, with heat, Nu and those of θ⁺.
    /// </summary>
    public IReadOnlyList<Observable> Observables { get; }

    /// <summary>Those that the conditions alone fix, so that every sensitivity is zero.</summary>
    public IReadOnlyList<Observable> Fixed { get; internal init; } = [];

    internal Phrase? WhyNonePhrase { get; init; }

    /// <summary>By coefficient. One that has no derivative here is absent.</summary>
    internal IReadOnlyDictionary<string, Slopes> ByCoefficient { get; init; } = new Dictionary<string, Slopes>();

    /// <summary>The computed τ2/τ1, with each stress over the density at its own wall.</summary>
    internal double? StressRatio { get; init; }

    /// <summary>
    /// d ln φ / d ln c. For Uτ2 it is the change of τ2 over τ1, and for the stress ratio and the shares the absolute
    /// change, since these can be zero. Null if there is no derivative, or the closure lacks the observable.
    /// </summary>
    /// <exception cref="InputException">The closure has no such coefficient.</exception>
    public double? this[string coefficient, Observable observable] =>
        ByCoefficient.GetValueOrDefault(model.Coefficient(coefficient).Name)?.Values[observable];

    /// <summary>The change of Uτ2 itself over Uτ1, which grows without bound as τ2 vanishes.</summary>
    internal double? OfUtau2(string coefficient)
    {
        if (StressRatio is not ({ } ratio and not 0))
            return null;
        return this[coefficient, Harness.Observables.Utau2] * Sign(ratio) / (2 * Sqrt(Abs(ratio)));
    }
}

/// <summary>The sensitivities of a case to one coefficient.</summary>
/// <param name="Values">Each in its observable's <see cref="ComparedForm"/>.</param>
/// <param name="IsOneSided">True if a wide difference could be taken on one side only.</param>
internal sealed record Slopes(Readings Values, bool IsOneSided = false);
