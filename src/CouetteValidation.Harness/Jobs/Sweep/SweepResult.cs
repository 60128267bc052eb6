namespace CouetteValidation.Harness;

/// <summary>The answers along a coefficient or a condition.</summary>
public sealed class SweepResult
{
    internal SweepResult(
        SweepLine line,
        IReadOnlyList<SweepPoint> points,
        IReadOnlyList<SweepJump> jumps,
        IReadOnlyList<Diagnostic> diagnostics
    )
    {
        Line = line;
        Points = points;
        Jumps = jumps;
        Diagnostics = diagnostics;
    }

    /// <summary>The name of what was varied.</summary>
    public string Varied => Line.Variable.Name;

    /// <summary>One for each value, in their order.</summary>
    public IReadOnlyList<SweepPoint> Points { get; }

    /// <summary>At most one for each step from a point to the next.</summary>
    public IReadOnlyList<SweepJump> Jumps { get; }

    /// <summary>True if every point has an answer.</summary>
    public bool Converged => Points.All(point => point.Converged);

    /// <summary>The failures, the jumps, and why an answer should be read with care.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    internal SweepLine Line { get; }

    /// <summary>Null unless the flow was taken from a case.</summary>
    internal ReferenceCase? Case { get; init; }

    /// <summary>Null unless the points are channels, pipes or Couette flows at different Reynolds numbers.</summary>
    internal FrictionFamily? FrictionLaw { get; init; }

    /// <summary>The simulations of heat transfer that differ from the points only in what varies.</summary>
    internal IReadOnlyList<SimulatedNusselt> Simulations { get; init; } = [];

    /// <summary>Likewise, those of a rotating channel.</summary>
    internal IReadOnlyList<SimulatedRotation> RotatingSimulations { get; init; } = [];
}
