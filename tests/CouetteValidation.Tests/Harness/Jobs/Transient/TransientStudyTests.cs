namespace CouetteValidation.Tests.Harness;

internal sealed class TransientStudyTests
{
    [Test]
    public void Each_Reynolds_number_is_run_on_each_grid_and_held_against_its_own_solution()
    {
        var options = new TransientStudyOptions
        {
            Problem = TextbookProblem.DecayingMode,
            Reynolds = [10, 20],
            Points = [21, 41],
            Stepping = new TransientOptions { Until = 0.25 },
        };
        TransientStudyResult study = TransientStudy.Run(options);
        Assert.That(study.Runs.Select(run => run.Reynolds), Is.EqualTo(new[] { 10.0, 10, 20, 20 }));
        Assert.That(study.Runs.Select(run => run.Final.Y.Count), Is.EqualTo(new[] { 21, 41, 21, 41 }));
        Assert.That(study.Runs[3].Final.Exact.Max(), Is.EqualTo(2 * Exp(-PI * PI / 20)).Within(1e-12));
        Assert.That(study.CrossCheck, Is.Null);
    }

    [Test]
    public void Gauss_is_cross_checked_and_an_observer_sees_only_the_run_asked_for()
    {
        List<double> times = [];
        var stepping = new TransientOptions
        {
            TimeStep = 1,
            Until = 3,
            LinearSolver = LinearSolver.Gauss,
            Observer = (time, _) => times.Add(time),
        };
        TransientStudyResult study = TransientStudy.Run(new TransientStudyOptions { Stepping = stepping });
        Assert.That(study.CrossCheck.LargestDifference, Is.LessThan(1e-12));
        Assert.That(times, Is.EqualTo(new[] { 0.0, 1, 2, 3 }));
    }

    [Test]
    public void Ringing_is_warned_of_unless_the_start_damps_it([Values] bool rannacher)
    {
        var stepping = new TransientOptions
        {
            TimeStep = 100,
            Until = 500,
            Rannacher = rannacher,
        };
        TransientStudyResult study = TransientStudy.Run(new TransientStudyOptions { Stepping = stepping });
        Assert.That(study.Warnings, Has.Exactly(rannacher ? 0 : 1).Contains("TransientOptions.Rannacher"));
    }

    [Test]
    public void Options_that_cannot_be_run_are_refused()
    {
        var strayStress = new TransientStudyOptions { WallStress = 1 };
        Assert.That(() => TransientStudy.Run(strayStress), Throws.TypeOf<InputException>());
        Assert.That(() => new TransientStudyOptions { Reynolds = [] }, Throws.TypeOf<InputException>());
        Assert.That(() => new TransientStudyOptions { Points = [] }, Throws.TypeOf<InputException>());
    }
}
