using System.ComponentModel;

namespace CouetteValidation.Solver;

/// <summary>What a <see cref="SolveDiagnosis"/> found.</summary>
public enum SolveCause
{
    /// <summary>No check found a mistake. The equation and the place are those of the largest residual.</summary>
    Unknown,

    /// <summary>The closure threw an exception.</summary>
    Exception,

    /// <summary>A term, or its derivative, is NaN or infinite.</summary>
    NotFinite,

    /// <summary>The eddy viscosity is negative.</summary>
    NegativeViscosity,

    /// <summary>A diffusivity is negative, or zero everywhere.</summary>
    Diffusivity,

    /// <summary>A starting value is out of range, or too far from the solution.</summary>
    Start,

    /// <summary>A wall value is missing, or has the wrong sign.</summary>
    WallValue,

    /// <summary>A field's source is zero everywhere.</summary>
    NoSource,

    /// <summary>A field's source has nothing to make it grow.</summary>
    NoProduction,

    /// <summary>A field's source has nothing to make it decay.</summary>
    NoSink,

    /// <summary>A term depends on an input in a way that its derivative does not show.</summary>
    LostDerivative,

    /// <summary>The turbulence died out at a turbulent Reynolds number, and no check found out why.</summary>
    Collapse,

    /// <summary>The solve was stopped by <see cref="SolverOptions.MaxIterations"/>.</summary>
    IterationLimit,

    /// <summary>With variable properties, the flow and its temperature did not converge together.</summary>
    Temperature,

    /// <summary>The channel converged at rest, but not at its rotation number.</summary>
    Rotation,

    /// <summary>In a pipe, a closure that transports uv lacks the terms of the curved geometry.</summary>
    Curvature,
}

/// <summary>What went wrong in a solve, in which equation and where, and what to try.</summary>
public sealed class SolveDiagnosis
{
    internal SolveDiagnosis(SolveCause cause, string? equation, Phrase message, Phrase advice)
    {
        Cause = cause;
        Equation = equation;
        MessagePhrase = message;
        AdvicePhrase = advice;
    }

    /// <summary>The kind of finding.</summary>
    public SolveCause Cause { get; }

    /// <summary>Named as in <see cref="SolveStep.Residuals"/>. Null if no single equation is concerned.</summary>
    public string? Equation { get; }

    /// <summary>The distance from wall 1. Null if the finding has no place.</summary>
    public double? Y { get; internal init; }

    /// <summary>The distance from the nearer wall in that wall's units, with its Uτ from a friction law.</summary>
    public double? YPlus { get; internal init; }

    /// <summary>What was found, in whole sentences.</summary>
    public string Message => MessagePhrase.ToString();

    /// <summary>What to try.</summary>
    public string Advice => AdvicePhrase.ToString();

    /// <summary>The message, in its parts.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Phrase MessagePhrase { get; }

    /// <summary>The advice, in its parts.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Phrase AdvicePhrase { get; }

    /// <summary>True if a brief report can leave it out, since the solve's failure says much the same.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool RepeatsFailure { get; internal init; }

    /// <summary>The message and the advice.</summary>
    public override string ToString() => $"{Message} {Advice}";
}
