namespace CouetteValidation.Tests.Solver;

internal sealed class StepHistoryTests
{
    private static readonly SolverOptions Kept = new() { KeepsHistory = true };

    [TestCase("mixing-length", "nuT conditions")]
    [TestCase("sst-2003", "nuT k omega conditions")]
    [TestCase("k-epsilon-wall-functions", "nuT k epsilon conditions")]
    [TestCase("stress-omega", "momentum uu vv ww uv omega conditions")]
    public void A_history_has_every_step_and_changes_no_answer(string id, string equations)
    {
        Flow flow = Repository.Case("3").ToFlow();
        SolveResult plain = SteadySolver.Solve(flow, TurbulenceModel.BuiltIn(id));
        SolveResult kept = SteadySolver.Solve(flow, TurbulenceModel.BuiltIn(id), Kept);
        Assert.That(plain.History, Is.Null);
        Assert.That(kept.Solution.Uavg, Is.EqualTo(plain.Solution.Uavg));
        Assert.That(
            kept.History.Select(step => step.Step).Distinct(),
            Is.EqualTo(Enumerable.Range(0, plain.TotalIterations + 1))
        );
        Assert.That(kept.History[0].Residuals.Keys, Is.EqualTo(equations.Split(' ')));

        // The largest of the equations' residuals is the one by which the solver stops.
        SolveStep[] last = [.. kept.History.Where(step => step.Run == kept.History[^1].Run)];
        double[] largest = [.. last.Select(step => step.Residuals.Values.Max())];
        Assert.That(largest.SkipLast(1), Is.EqualTo(plain.Residuals.SkipLast(1)).Within(1e-6).Percent);

        // After a step's corrections, the solver scales by the terms as they were before that step.
        Assert.That(largest[^1], Is.LessThan(1e-10));
        Assert.That(last.Select(step => step.Points), Is.All.EqualTo(plain.Points));
    }

    [Test]
    public void The_lagged_iteration_has_a_history_too()
    {
        SolverOptions options = Kept with { Method = SolverMethod.Picard, MaxIterations = 5 };
        SolveResult result = SteadySolver.Solve(
            Repository.Case("3").ToFlow(),
            TurbulenceModel.BuiltIn("chien"),
            options
        );
        Assert.That(result.History.Select(step => step.Route), Has.Exactly(6).EqualTo("picard"));
        Assert.That(
            result.History.Select(step => step.Residuals["nuT"]),
            Is.EqualTo(result.Residuals).Within(1e-9).Percent
        );
    }
}
