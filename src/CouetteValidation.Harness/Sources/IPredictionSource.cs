namespace CouetteValidation.Harness;

/// <summary>The cases that a source is asked to answer.</summary>
/// <param name="Cases">In the order of the results.</param>
/// <param name="IsRequired">
/// True for a case that fails if the source has no answer for it. Any other is then left out. Null if the user did not
/// ask for particular cases.
/// </param>
internal sealed record CaseBatch(IReadOnlyList<ReferenceCase> Cases, Func<ReferenceCase, bool>? IsRequired)
{
    /// <summary>True if a case lacks G only because the user chose to impose its flow rate.</summary>
    public bool IsDrivenAsAsked { get; init; }
}

/// <summary>
/// Whatever answers cases: the solver, a user's files, a function or another program. A job may ask what a source can
/// do, but not which one it is.
/// </summary>
internal interface IPredictionSource
{
    /// <summary>What can solve a case again, on another grid or at other conditions. Null if nothing can.</summary>
    Predictor? Solver => null;

    /// <summary>Where a later run can read its answers again. Null if they are not stored.</summary>
    StoredResults? Stored => null;

    /// <summary>The command that gives its answers again. Null if there is none.</summary>
    ProgramCall? Call => null;

    /// <summary>The same source with one coefficient set. Null if it takes none.</summary>
    IPredictionSource? WithCoefficient(string name, double value) => null;

    /// <summary>
    /// Does whatever must be done in turn, and refuses bad input. Every source of a job is opened before any is asked.
    /// </summary>
    /// <returns>The answer to a case, by its place in the batch, on any thread. Null leaves the case out.</returns>
    Func<int, Prediction?> Open(CaseBatch batch, JobControl control);
}

/// <summary>Where outside results are, and how their profiles are read.</summary>
internal sealed record StoredResults(string Path, ProfileOptions Reading);
