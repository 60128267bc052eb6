namespace CouetteValidation.Harness;

/// <summary>Guards a model from a test of your own, with the files that <c>couette baseline</c> writes.</summary>
public static class Baselines
{
    /// <summary>
    /// One line for each value that moved beyond its tolerance or could not be compared. Empty if the check passes.
    /// </summary>
    /// <exception cref="InputException">The file is not a baseline that this release can read.</exception>
    public static IReadOnlyList<string> Differences(string path, Assessment assessment)
    {
        var baseline = Baseline.Read(path);
        var result = new RegressionResult(baseline, assessment, baseline.Setup, closureHash: null, new CheckOptions());
        IEnumerable<string> obstacles = result.Obstacles.Select(obstacle => obstacle.Message);
        return [.. obstacles, .. result.FailingMoves.Select(move => move.ToString())];
    }
}
