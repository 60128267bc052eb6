namespace CouetteValidation.Harness;

/// <summary>What the chains say of one coefficient or discrepancy.</summary>
/// <param name="Median">Null, like the two limits, unless the whole posterior has converged.</param>
/// <param name="Low">The lower 95 % limit.</param>
/// <param name="High">The upper one.</param>
/// <param name="RHat">Near 1 if the chains agree.</param>
/// <param name="EffectiveSamples">
/// How many independent draws they are worth, in the bulk or, if fewer, in a tail.
/// </param>
public sealed record PosteriorEstimate(double? Median, double? Low, double? High, double RHat, double EffectiveSamples);

/// <summary>How many held-out measurements lie inside their predicted 95 % bands.</summary>
/// <param name="Inside">Those that do.</param>
/// <param name="Measurements">All of them.</param>
public sealed record HeldOutCoverage(int Inside, int Measurements);

/// <summary>The distribution of a closure's coefficients and discrepancies, given the cases.</summary>
public sealed class Posterior
{
    internal Posterior(int seed, int steps)
    {
        Seed = seed;
        Steps = steps;
    }

    /// <summary>The seed of the random draws.</summary>
    public int Seed { get; }

    /// <summary>The steps of each chain that were kept.</summary>
    public int Steps { get; }

    /// <summary>True if every R-hat is below 1.01, with 400 effective samples.</summary>
    public bool Converged => Failure is null;

    /// <summary>Why there are no estimates and what to do about it, or null.</summary>
    public string? Failure => FailurePhrase?.ToString();

    internal Phrase? FailurePhrase { get; init; }

    /// <summary>The estimate of each coefficient, by name.</summary>
    public required IReadOnlyDictionary<string, PosteriorEstimate> Coefficients { get; init; }

    /// <summary>
    /// The closure's discrepancy as a fraction of the value, for each kind of measurement that was counted.
    /// </summary>
    public required IReadOnlyDictionary<MeasurementKind, PosteriorEstimate> Discrepancy { get; init; }

    /// <summary>A few hundred draws, evenly spread over the chains. Empty unless it has converged.</summary>
    public IReadOnlyList<PosteriorDraw> Draws { get; internal init; } = [];

    /// <summary>
    /// How well its bands cover held-out measurements. Null unless it has converged on at least two flows.
    /// </summary>
    public HeldOutCoverage? Coverage { get; internal init; }

    /// <summary>Proposals that were refused because a case did not converge with them.</summary>
    public int FailedTrials { get; internal init; }
}
