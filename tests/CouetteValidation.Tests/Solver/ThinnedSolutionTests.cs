namespace CouetteValidation.Tests.Solver;

/// <summary>A thinned solution has the whole one's values, to the last bit, at fewer nodes.</summary>
internal sealed class ThinnedSolutionTests
{
    private const double Nu = 1.0 / 2000;
    private const int MostPoints = 30;

    private static readonly SolverOptions Coarse = new() { Points = 201, Cells = 41 };

    // A wall speed and a G for each of the solver's four frames, and for a channel, whose stress is zero on a node.
    private static readonly Flow[] Flows =
    [
        Flow.PressureDriven(2, Nu, 12, -1),
        Flow.PressureDriven(2, Nu, -12, 1),
        Flow.PressureDriven(2, Nu, 12, 1),
        Flow.PressureDriven(2, Nu, -12, -1),
        Flow.PressureDriven(2, Nu, 0, -1),
    ];

    [TestCaseSource(typeof(TurbulenceModel), nameof(TurbulenceModel.BuiltInIds))]
    public void Every_kept_node_has_the_values_of_the_whole_profile(string id)
    {
        Solution[] solutions = Array.ConvertAll(Flows, flow => Solve(flow, id, Coarse));
        Assert.That(solutions.Select(solution => solution.Frame).Distinct().Count(), Is.EqualTo(4));
        foreach (Solution whole in solutions)
        {
            // The largest number keeps the node of zero stress, where an algebraic closure has a νt of its own.
            foreach (int most in (int[])[4, MostPoints, whole.Profile.Y.Count - 1])
                AssertIsPartOf(whole, most);
        }
    }

    [Test]
    public void So_has_a_flow_at_rest_and_one_whose_turbulence_has_died([Values(0, 0.01)] double wallSpeed)
    {
        Solution whole = Solve(Flow.PressureDriven(2, Nu, wallSpeed, 0), "launder-sharma", Coarse);
        Assert.That(whole.Profile.Fields, Is.Empty);
        AssertIsPartOf(whole, MostPoints);
    }

    [Test]
    public void With_room_for_every_node_it_keeps_them_all()
    {
        Solution whole = Solve(Flows[0], "mixing-length", Coarse);
        Assert.That(whole.Thinned(whole.Profile.Y.Count).Profile.Y, Is.EqualTo(whole.Profile.Y));
    }

    [Test]
    public void It_refuses_fewer_nodes_than_the_walls_and_their_neighbours() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Solve(Flows[0], "laminar", Coarse).Thinned(3));

    [Test]
    public void It_allocates_less_than_one_array_of_the_whole_grid([Values("mixing-length", "sst-2003")] string id)
    {
        const int Points = 20_001;
        Solution whole = Solve(Flows[0], id, new SolverOptions { Points = Points });
        long before = GC.GetAllocatedBytesForCurrentThread();
        _ = whole.Thinned(MostPoints).Statistics;
        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(Points * sizeof(float)));
    }

    private static Solution Solve(Flow flow, string id, SolverOptions options) =>
        SteadySolver.Solve(flow, TurbulenceModel.BuiltIn(id), options).Solution;

    private static void AssertIsPartOf(Solution whole, int most)
    {
        List<IReadOnlyList<double>> all = Columns(whole);
        List<IReadOnlyList<double>> kept = Columns(whole.Thinned(most));
        List<double> y = [.. all[0]];
        int[] nodes = [.. kept[0].Select(each => y.IndexOf(each))];

        Assert.That(nodes, Is.Ordered.And.Unique.And.Length.AtMost(most));
        Assert.That(nodes, Is.SupersetOf(new[] { 0, 1, y.Count - 2, y.Count - 1 }));
        Assert.That(kept, Is.EqualTo(all.Select(column => column is null ? null : nodes.Select(node => column[node]))));
        Assert.That(whole.Profile.Y, Is.SameAs(all[0]));
    }

    private static List<IReadOnlyList<double>> Columns(Solution solution)
    {
        Profile p = solution.Profile;
        TurbulenceStatistics s = solution.Statistics;
        IReadOnlyList<double>[] ofProfile = [p.Y, p.U, p.EddyViscosity, p.Stress, p.YPlus, p.UPlus];
        return [.. ofProfile, .. p.Fields.Select(each => each.Values), s.K, s.Uu, s.Vv, s.Ww, s.Uv, s.Dissipation];
    }
}
