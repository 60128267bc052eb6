using System.Globalization;
using CouetteValidation.Harness.OpenFoam;

namespace CouetteValidation.Tests.Harness;

/// <summary>Runs of OpenFOAM v1912, against the answers that OpenFOAM itself gave.</summary>
internal sealed class FoamRunTests : ToolFixture
{
    private static readonly string[] Runs =
    [
        "case3-sst",
        "case8-sa",
        "water-395-sst",
        "half-750-sa",
        "channel-2000-kepsilon",
        "water-395-unconverged",
    ];

    [Test]
    public void A_finished_run_gives_its_own_answers([ValueSource(nameof(Runs))] string name)
    {
        OutsideRun run = Read(Repository.Fixture($"openfoam/{name}"));
        AssertAnswers(run, name);
        Dictionary<string, string> answers = Answers(name);
        Assert.That(run.ModelName, Is.EqualTo(answers["model"]));
        Assert.That(run.Convergence.HasConverged, Is.EqualTo(bool.Parse(answers["converged"])));
        Assert.That(run.Flow.BulkVelocity is not null, Is.EqualTo(answers["drive"] == "meanVelocityForce"));
        Assert.That(run.Notes, Is.Empty);
    }

    private static OutsideRun Read(string folder, RunInput input = null) => FoamRun.Read(folder, input ?? new());

    private static Dictionary<string, string> Answers(string name)
    {
        string[][] rows = [.. File.ReadLines(Repository.Fixture("openfoam/answers.csv")).Select(row => row.Split(','))];
        return rows[0].Zip(rows.Single(row => row[0] == name)).ToDictionary();
    }

    private static void AssertAnswers(OutsideRun run, string name, double percent = 0.001)
    {
        Dictionary<string, string> answers = Answers(name);
        double Answer(string key) => double.Parse(answers[key], CultureInfo.InvariantCulture);
        void Agrees(double? value, string key) =>
            Assert.That(value, Is.EqualTo(Answer(key)).Within(percent).Percent, key);

        Agrees(run.Flow.Gap, "H");
        Agrees(run.Flow.Nu, "nu");
        Agrees(run.WallSpeed, "Uw");
        Agrees(run.Uavg, "Uavg");
        Agrees(run.Tau1, "tau1");
        Agrees(run.Shown.Tau2, "tau2");
        Agrees(run.FirstDistance1 * Answer("Utau1") / Answer("nu"), "yplus1");
        // The answers have the fastest cell, and the peak lies between cells.
        Assert.That(run.Umax, Is.EqualTo(Answer("Umax")).Within(0.1).Percent);
        if (run.Flow.BulkVelocity is null || run.StatedDpdx is not null)
            Agrees(run.StatedDpdx, "G");
    }
}
