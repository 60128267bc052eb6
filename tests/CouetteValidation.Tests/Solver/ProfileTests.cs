namespace CouetteValidation.Tests.Solver;

/// <summary>The ends and the middle of a profile have values of their own, and not a neighbour's.</summary>
internal sealed class ProfileTests : ToolFixture
{
    private static readonly Flow Channel = Flow.PressureDriven(2, 1.0 / 395, 0, -1);

    [Test]
    public void Y_plus_is_the_distance_from_the_nearer_wall(
        [Values("mixing-length", "sst-2003", "ebrsm", "k-epsilon-wall-functions")] string id,
        [Values(-20, 0, 20)] double wallSpeed
    )
    {
        Flow flow = Flow.PressureDriven(2, Channel.Nu, wallSpeed, -1);
        Solution s = SteadySolver.Solve(flow, TurbulenceModel.BuiltIn(id), new() { Points = 101, Cells = 11 }).Solution;
        IEnumerable<double> expected = s.Profile.Y.Select(y => 395 * (y < 1 + 1e-9 ? y * s.UTau1 : (2 - y) * s.UTau2));
        Assert.That(s.Profile.YPlus, Is.EqualTo(expected).Within(1e-9));
    }

    [Test]
    public void Solve_gives_a_channel_its_Reynolds_number_and_no_mixing_length_viscosity_at_mid_gap()
    {
        Outcome solve = Run("solve --re-tau 395 --format json").Exits(0);
        int middle = (int)solve.Number("points") / 2;
        Assert.That(solve.Numbers("profile/yPlus")[middle], Is.EqualTo(395).Within(1e-9));
        Assert.That(solve.Numbers("profile/nuT")[middle], Is.Zero.Within(1e-12));
    }

    // νt = l² |U′| and (ν + νt) U′ = τ give νt (ν + νt) = l² |τ|.
    [Test]
    public void The_node_nearest_to_zero_stress_has_the_closures_own_viscosity([Values(-9, 0.3, 5)] double wallSpeed)
    {
        const double Length = 0.1;
        TurbulenceModel model = new AlgebraicClosure(p => Pow(Min(Length, 0.4 * p.Distance), 2) * p.Strain).ToModel();
        Profile p = SteadySolver.Solve(Flow.PressureDriven(2, 0.01, wallSpeed, -1), model).Solution.Profile;
        int node = Enumerable.Range(0, p.Y.Count).MinBy(i => Abs(p.Stress[i]));
        double nuT = p.EddyViscosity[node];
        Assert.That(nuT * (0.01 + nuT), Is.EqualTo(Length * Length * Abs(p.Stress[node])).Within(1e-7).Percent);
    }

    [Test]
    public void A_viscosity_that_does_not_vanish_with_the_shear_is_kept_at_mid_gap()
    {
        Profile p = SteadySolver.Solve(Channel, new AlgebraicClosure(_ => 0.07).ToModel()).Solution.Profile;
        Assert.That(p.EddyViscosity[p.Y.Count / 2], Is.EqualTo(0.07).Within(1e-12));
    }

    // On a wall, the equation of k leaves ε = 2νk/d², which is this closure's boundary condition.
    [Test]
    public void The_dissipation_on_a_wall_is_the_boundary_value()
    {
        Solution s = SteadySolver.Solve(Channel, TurbulenceModel.BuiltIn("v2f")).Solution;
        IReadOnlyList<double> field = s.Profile.Fields.Single(each => each.Field.Name == "epsilon").Values;
        Assert.That(s.Statistics.Dissipation[0], Is.EqualTo(field[0]).Within(0.02).Percent);
        Assert.That(s.Statistics.Dissipation[^1], Is.EqualTo(field[^1]).Within(0.02).Percent);
    }

    // k goes as d^3.23 and ω as 1/d².
    [Test]
    public void The_dissipation_of_a_k_omega_closure_vanishes_on_a_wall()
    {
        Solution s = SteadySolver.Solve(Channel, TurbulenceModel.BuiltIn("k-omega-1988")).Solution;
        Assert.That(new[] { s.Statistics.Dissipation[0], s.Statistics.Dissipation[^1] }, Is.All.Zero);
    }
}
