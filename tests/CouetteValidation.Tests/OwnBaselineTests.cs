namespace CouetteValidation.Tests;

/// <summary>The project guards its own closures as a user would, with the files in reference-data/baselines.</summary>
[Category(Recorded.Category)]
internal sealed class OwnBaselineTests : ToolFixture
{
    private const string Place = "reference-data/baselines";

    /// <summary>Every closure's, whether or not it exists, and any other that is there.</summary>
    private static IEnumerable<string> Names() =>
        TurbulenceModel.BuiltInIds.Union(
            Directory.GetFiles(Path.Join(Repository.Root, Place), "*.json").Select(Path.GetFileNameWithoutExtension)
        );

    [Test]
    public void The_baseline_holds([ValueSource(nameof(Names))] string name)
    {
        string path = Path.Join(Repository.Root, Place, $"{name}.json");
        if (!File.Exists(path))
        {
            if (!Recorded.IsAccepting)
                Failure.Briefly($"{name} has no baseline in {Place}. To record it, run: bash .ci/accept");
            Run($"baseline --closure {name}", path).Exits(0);
        }

        Outcome check = Run("check --format json", path);
        if (check.Status == 0)
            return;
        check.Exits(1);
        if (Recorded.IsAccepting)
            Run("check --update", path).Exits(0);
        else
            Recorded.Fail($"{Place}/{name}.json", CheckSummary.Of(check));
    }
}
