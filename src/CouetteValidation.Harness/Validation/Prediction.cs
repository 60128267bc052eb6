using CouetteValidation.Harness.Profiles;

namespace CouetteValidation.Harness;

/// <summary>What some model says about a case, be it the built-in solver or your own code.</summary>
public sealed record Prediction
{
    internal const string NotFinite = "a result is not a finite number";

    /// <summary>An answer. A value that is not finite makes it a failure.</summary>
    public Prediction(Quantities values)
    {
        bool isFinite = Array.TrueForAll(Quantities.All, q => values[q] is not { } value || double.IsFinite(value));
        Values = isFinite ? values : new Quantities();
        Failure = isFinite ? null : NotFinite;
    }

    /// <summary>The computed quantities. All are null after a failure.</summary>
    public Quantities Values { get; }

    /// <summary>Why there is no answer, or null.</summary>
    public string? Failure { get; private init; }

    /// <summary>The computed τ2/τ1, if known.</summary>
    public double? StressRatio { get; init; }

    /// <summary>The grid and the iteration, for an answer from the built-in solver.</summary>
    internal SolveFacts? Facts { get; init; }

    /// <summary>The whole solve. In a large run it is made again when asked for, so that memory stays small.</summary>
    internal Func<SolveResult>? Solve { get; init; }

    /// <summary>The profile of an outside result.</summary>
    internal Curve? GivenCurve { get; init; }

    /// <summary>95 % limits on the numerical error of an outside result.</summary>
    internal Quantities? GivenLimits { get; init; }

    /// <summary>Why a quantity of an outside result is absent or rough.</summary>
    internal IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>No answer, and why.</summary>
    public static Prediction Failed(string reason) => new(new Quantities()) { Failure = reason };

    internal Curve? Curve() =>
        GivenCurve
        ?? (Failure is null && Solve?.Invoke().Solution is { } solution ? Profiles.Curve.Of(solution) : null);
}

internal sealed record SolveFacts(int Points, double Stretching, int Iterations, double? FirstYPlus, bool IsCollapsed)
{
    /// <summary>True if the solve converged only with a floor under the fields.</summary>
    public bool NeedsFloor { get; init; }
}
