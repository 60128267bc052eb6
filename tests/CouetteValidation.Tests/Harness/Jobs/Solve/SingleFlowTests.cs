namespace CouetteValidation.Tests.Harness;

internal sealed class SingleFlowTests
{
    private static readonly TurbulenceModel Model = TurbulenceModel.BuiltIn("mixing-length");
    private static readonly Flow Channel = Flow.PressureDriven(gap: 2, nu: 1.0 / 395, wallSpeed: 0, dpdx: -1);

    [Test]
    public void An_ordinary_flow_has_its_exact_friction_and_no_warning()
    {
        SingleFlowResult result = SingleFlow.Solve(Channel, Model);
        Assert.That(result.Solve.Solution.UTau1, Is.EqualTo(1).Within(1e-8));
        Assert.That(result.BranchEnd, Is.Null);
        Assert.That(result.Warnings, Is.Empty);
    }

    [Test]
    public void A_coarse_grid_is_warned_of_in_the_words_of_the_library()
    {
        SingleFlowResult result = SingleFlow.Solve(Channel, Model, new SolverOptions { Points = 21, Stretching = 0 });
        Assert.That(result.Warnings, Has.One.Contains("Use more SolverOptions.Points"));
    }

    [Test]
    public void A_cancelled_solve_gives_no_result()
    {
        var control = new JobControl { Cancellation = new CancellationToken(canceled: true) };
        Assert.That(
            () => SingleFlow.Solve(Channel, Model, control: control),
            Throws.InstanceOf<OperationCanceledException>()
        );
    }
}
