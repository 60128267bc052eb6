using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace CouetteValidation.Solver;

/// <summary>How a solve went. It holds a solution only if it converged.</summary>
public sealed class SolveResult
{
    internal SolveResult(
        int points,
        double stretching,
        Solution? solution,
        Phrase? failure,
        IReadOnlyList<double> residuals,
        int totalIterations
    )
    {
        Points = points;
        Stretching = stretching;
        Solution = solution;
        FailurePhrase = failure;
        Residuals = residuals;
        Iterations = Max(0, residuals.Count - 1);
        TotalIterations = totalIterations;
    }

    /// <summary>True if there is a <see cref="Solution"/>; otherwise <see cref="Failure"/> says why not.</summary>
    [MemberNotNullWhen(true, nameof(Solution))]
    [MemberNotNullWhen(false, nameof(Failure))]
    public bool Converged => Solution is not null;

    /// <summary>The answer, or null.</summary>
    public Solution? Solution { get; }

    /// <summary>Why there is no answer, or null.</summary>
    public string? Failure => FailurePhrase?.ToString();

    /// <summary>The same, in its parts.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Phrase? FailurePhrase { get; }

    /// <summary>The points of the final grid.</summary>
    public int Points { get; }

    /// <summary>The stretching of the final grid.</summary>
    public double Stretching { get; }

    /// <summary>The steps on the final grid.</summary>
    public int Iterations { get; }

    /// <summary>All steps, on every grid.</summary>
    public int TotalIterations { get; }

    /// <summary>The residual on the final grid, before the first step and after each one.</summary>
    public IReadOnlyList<double> Residuals { get; }

    /// <summary>
    /// Why the solve failed, or why its answer casts doubt on the closure, as laminar flow does at a turbulent Reynolds
    /// number. Null if there is no such doubt, and if the fault lies with the options and <see cref="Failure"/> says so.
    /// </summary>
    public SolveDiagnosis? Diagnosis { get; internal init; }

    /// <summary>Every step on every grid. Null unless <see cref="SolverOptions.KeepsHistory"/> asked for it.</summary>
    public IReadOnlyList<SolveStep>? History { get; internal init; }

    /// <summary>The same solve without its solution, for a caller who has found that it is no answer.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public SolveResult Rejected(string reason) =>
        new(Points, Stretching, solution: null, reason, Residuals, TotalIterations)
        {
            Diagnosis = Diagnosis,
            History = History,
        };
}
