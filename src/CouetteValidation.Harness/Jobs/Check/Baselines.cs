using System.Runtime.CompilerServices;

namespace CouetteValidation.Harness;

/// <summary>Guards a model from a test of your own, with the files that <c>couette baseline</c> writes.</summary>
public static class Baselines
{
    /// <summary>
    /// Solves the baseline's cases with the model, on the recorded grid, and throws if the check fails. With the
    /// environment variable COUETTE_ACCEPT=1 it accepts the results instead, or records the first baseline, except
    /// where CI is set.
    /// </summary>
    /// <param name="path">The baseline. A relative path starts at the folder of the calling source file.</param>
    /// <param name="model">The closure, with its coefficients as they are to be guarded.</param>
    /// <param name="cases">By default the baseline's or, for a first baseline, the experiments.</param>
    /// <param name="options">What fails the check, and the tolerances.</param>
    /// <param name="sourceFile">The compiler supplies it.</param>
    /// <exception cref="BaselineException">The check fails, or there is no baseline yet.</exception>
    /// <exception cref="InputException">The baseline cannot be read or written, or the run cannot be made.</exception>
    public static void Guard(
        string path,
        TurbulenceModel model,
        IReadOnlyList<ReferenceCase>? cases = null,
        CheckOptions? options = null,
        [CallerFilePath] string sourceFile = ""
    ) => BaselineGuard.InThisProcess(path, sourceFile, options).Guard(model, cases);

    /// <summary>
    /// Like <see cref="Guard"/>, for your own code, or for a closure with solver options of your own.
    /// </summary>
    /// <exception cref="BaselineException">The check fails, or there is no baseline yet.</exception>
    /// <exception cref="InputException">The baseline cannot be read or written, or the run cannot be made.</exception>
    public static void GuardContender(
        string path,
        Contender contender,
        IReadOnlyList<ReferenceCase>? cases = null,
        CheckOptions? options = null,
        [CallerFilePath] string sourceFile = ""
    ) => BaselineGuard.InThisProcess(path, sourceFile, options).Guard(contender, cases);

    /// <summary>
    /// One line for each value that moved beyond its tolerance or could not be compared. Empty if the check passes.
    /// </summary>
    /// <exception cref="InputException">The file is not a baseline that this release can read.</exception>
    public static IReadOnlyList<string> Differences(string path, Assessment assessment)
    {
        var baseline = Baseline.Read(path);
        var run = new CheckedRun(assessment, baseline.Setup, CodeHashes.None);
        var result = new RegressionResult(baseline, run, new CheckOptions());
        IEnumerable<string> obstacles = result.Obstacles.Select(obstacle => obstacle.Message);
        return [.. obstacles, .. result.FailingMoves.Select(move => move.ToString())];
    }
}
