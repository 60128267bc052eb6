namespace CouetteValidation.Harness;

/// <summary>How a calibration solves its cases.</summary>
public sealed record CalibrationOptions
{
    /// <summary>
    /// For the solves that are scored. The search keeps each case on the grid of its first solve, and with
    /// <see cref="SolverOptions.Extrapolate"/> takes that solve's grid error off every trial.
    /// </summary>
    public SolverOptions Solver { get; init; } = new();

    /// <summary>The kinds of measurement that count. By default, all that the cases and the closure have.</summary>
    public IReadOnlyCollection<MeasurementKind>? Kinds { get; init; }

    /// <summary>If set, the posterior is sampled after the fit.</summary>
    public PosteriorOptions? Posterior { get; init; }

    /// <summary>What is imposed on each case. By default, the pressure gradient.</summary>
    public Driving Driving { get; init; } = Driving.Pressure;
}
