using System.Runtime.CompilerServices;

namespace CouetteValidation.Tests.Harness;

/// <summary>The thinned curves that a large run keeps.</summary>
internal sealed class FlowCurvesTests
{
    private const int MostPoints = 40;

    private static readonly Flow Channel = Flow.PressureDriven(2, 1e-4, 0, -1);

    [Test]
    public void They_do_not_keep_the_solve_alive()
    {
        FlowCurves curves = Thinned(out WeakReference state);
        GC.Collect();
        Assert.That(state.IsAlive, Is.False);
        Assert.That(curves.Profiles[ProfileQuantity.K].Y, Has.Count.AtMost(MostPoints));
    }

    // The cubic through equal cells finds its centres by their numbers, so it would take the wrong ones.
    [Test]
    public void With_wall_functions_they_run_from_centre_to_centre_and_are_not_taken_for_equal_cells()
    {
        var model = TurbulenceModel.BuiltIn("k-epsilon-wall-functions");
        Solution solution = SteadySolver.Solve(Channel, model, new() { Cells = 201 }).Solution;
        var whole = Curve.Of(solution);
        Curve thinned = FlowCurves.Thinned(solution, MostPoints).Velocity;

        Assert.That(whole.Cells, Is.Not.Null);
        Assert.That(thinned.Cells, Is.Null);
        Assert.That(thinned.Y[0], Is.EqualTo(whole.Y[0]));
        Assert.That(thinned.Y[^1], Is.EqualTo(whole.Y[^1]));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static FlowCurves Thinned(out WeakReference state)
    {
        Solution solution = SteadySolver.Solve(Channel, TurbulenceModel.BuiltIn("sst-2003")).Solution;
        state = new WeakReference(solution.State);
        return FlowCurves.Thinned(solution, MostPoints);
    }
}
