namespace CouetteValidation.Solver;

/// <summary>The profile at one time, on the nodes.</summary>
/// <param name="Time">t.</param>
/// <param name="U">The velocity.</param>
/// <param name="Stress">τ = ν ∂u/∂y.</param>
public sealed record TransientProfile(double Time, IReadOnlyList<double> U, IReadOnlyList<double> Stress);

/// <summary>An unsteady solve.</summary>
public sealed class TransientResult
{
    internal TransientResult(
        IReadOnlyList<double> y,
        IReadOnlyList<TransientProfile> snapshots,
        double timeStep,
        long steps,
        double? steadyTime,
        bool rings
    )
    {
        Y = y;
        Snapshots = snapshots;
        TimeStep = timeStep;
        Steps = steps;
        SteadyTime = steadyTime;
        Rings = rings;
    }

    /// <summary>The nodes.</summary>
    public IReadOnlyList<double> Y { get; }

    /// <summary>The profiles at the times asked for, and last at the final time.</summary>
    public IReadOnlyList<TransientProfile> Snapshots { get; }

    /// <summary>The Δt that was used.</summary>
    public double TimeStep { get; }

    /// <summary>The number of steps taken.</summary>
    public long Steps { get; }

    /// <summary>
    /// When the departure from the steady state fell to a millionth of its first size. Null if a final time was given.
    /// </summary>
    public double? SteadyTime { get; }

    /// <summary>True if the start is impulsive and the step so long that plain Crank-Nicolson oscillates.</summary>
    public bool Rings { get; }
}
