using System.Text.Json;

namespace CouetteValidation.Tests.Promises;

/// <summary>
/// What users stored with a release opens, whole, in every later one. Never update these: see README.md.
/// </summary>
internal sealed class StoredPromiseTests : ToolFixture
{
    private static IEnumerable<FrozenFile> Baselines() =>
        FrozenRelease.All.SelectMany(release => release.Files("baselines"));

    private static IEnumerable<FrozenFile> CoefficientFiles() =>
        FrozenRelease.WithValues.SelectMany(release => release.Files("coefficients"));

    [Test]
    [Promise]
    public void A_released_baseline_still_passes([ValueSource(nameof(Baselines))] FrozenFile baseline)
    {
        Outcome outcome = Run("check --format json", [baseline.Location, .. TrustedCodeOf(baseline)]);
        Assert.That(outcome.Status, Is.Zero, () => CheckSummary.Of(outcome));
        Assert.That(outcome.At("setupChanges").EnumerateArray(), Is.Empty);
        Assert.That(outcome.Number("counts/unchanged"), Is.GreaterThanOrEqualTo(5));
    }

    [Test]
    [Promise]
    public void A_released_coefficient_file_still_sets_its_values(
        [ValueSource(nameof(CoefficientFiles))] FrozenFile file
    )
    {
        Outcome outcome = Run("validate --only 3 --no-report --format json --coefficients", file.Location).Exits(0);
        JsonProperty[] stored = [.. Read(file).GetProperty("coefficients").EnumerateObject()];
        Assert.That(stored, Is.Not.Empty);
        foreach (JsonProperty each in stored)
            Assert.That(outcome.Number($"closure/coefficients/{each.Name}"), Is.EqualTo(each.Value.GetDouble()));
    }

    /// <summary>A baseline never causes code to run, so a user names the recorded file again.</summary>
    private static string[] TrustedCodeOf(FrozenFile baseline)
    {
        string closure = Read(baseline).GetProperty("setup").GetProperty("closure").GetString();
        if (Path.GetExtension(closure) != ".cs")
            return [];
        return ["--closure", Path.GetFullPath(closure, Path.GetDirectoryName(baseline.Location))];
    }

    private static JsonElement Read(FrozenFile file) => JsonDocument.Parse(File.ReadAllText(file.Location)).RootElement;
}
