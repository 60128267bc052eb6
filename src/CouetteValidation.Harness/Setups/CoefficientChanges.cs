using System.Collections.ObjectModel;

namespace CouetteValidation.Harness;

/// <summary>Changes to a closure's published coefficients. This is the one place that knows which takes precedence.</summary>
public sealed record CoefficientChanges
{
    /// <summary>Values from a calibration.</summary>
    public CoefficientFile? File { get; init; }

    /// <summary>Values by name. They take precedence over the file's.</summary>
    public IReadOnlyDictionary<string, double> Values { get; init; } = ReadOnlyDictionary<string, double>.Empty;

    /// <summary>Those of a recorded run, which give way to both.</summary>
    internal IReadOnlyList<KeyValuePair<string, double>> Recorded { get; init; } = [];

    /// <summary>The model with every change made.</summary>
    /// <exception cref="InputException">The closure has no such coefficient, or refuses a value.</exception>
    public TurbulenceModel ApplyTo(TurbulenceModel model)
    {
        File?.CheckIsFor(model);
        return model.With(InOrder());
    }

    /// <summary>Every value, the later ones taking precedence.</summary>
    internal KeyValuePair<string, double>[] InOrder() =>
        [.. Recorded, .. File?.Values ?? ReadOnlyDictionary<string, double>.Empty, .. Values];

    /// <summary>True if a value is given by this name, now or in the recorded run.</summary>
    internal bool Names(string coefficient) =>
        Values.ContainsKey(coefficient) || Recorded.Any(each => each.Key == coefficient);
}
