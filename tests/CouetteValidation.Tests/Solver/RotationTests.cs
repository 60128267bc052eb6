using System.Globalization;

namespace CouetteValidation.Tests.Solver;

internal sealed class RotationTests
{
    private static readonly string[] Smooth =
    [
        "stress-omega",
        "ssg-lrr-omega",
        "ebrsm",
        "spalart-allmaras-rc",
        "sst-2003-rc",
    ];

    private static readonly string[] Responding = [.. Smooth, "earsm-hellsten"];

    private static IEnumerable<string> Blind => TurbulenceModel.BuiltInIds.Except([.. Responding, "laminar"]);

    private static IEnumerable<TestCaseData> ExpectedRows() =>
        Repository
            .Table("expected-rotation.csv")
            .Select(row => new TestCaseData(row).SetArgDisplayNames(row["closure"], row["case"]));

    [Independent]
    [TestCaseSource(nameof(ExpectedRows))]
    public void The_independent_answers_are_met(Dictionary<string, string> row)
    {
        double Number(string key) => double.Parse(row[key], CultureInfo.InvariantCulture);
        Flow flow = ReferenceCases.Rotation.Single(c => c.Id == row["case"]).ToFlow();

        // The table is for zero cell size. At rest the default grid is the released one, whose error is 0.2 %.
        Readings answers =
            flow.Rotation == 0
                ? GridLimit.Of(flow, TurbulenceModel.BuiltIn(row["closure"])).Values
                : Readings.Of(Solve(flow, row["closure"]));

        using var scope = Assert.EnterMultipleScope();
        double tolerance = Number("tolerance");
        Assert.That(
            answers[Observables.Named("stress_ratio")],
            Is.EqualTo(Number("stress_ratio")).Within(2 * tolerance)
        );
        foreach (Observable each in Observables.Scored.Concat(RotationLandmarks.All.Skip(1)))
            Assert.That(answers[each], Is.EqualTo(Number(each.ColumnName)).Within(100 * tolerance).Percent, each.Key);
    }

    [Test]
    [Exact]
    public void Omega_turns_with_a_mirrored_or_reversed_flow([ValueSource(nameof(Responding))] string id)
    {
        const double Ro = 0.05;
        Solution plain = Solve(Channel(dpdx: -1, Ro), id);
        Solution mirrored = Solve(Channel(dpdx: -1, -Ro), id);
        Solution reversed = Solve(Channel(dpdx: 1, Ro), id);
        Solution both = Solve(Channel(dpdx: 1, -Ro), id);

        Assert.That(plain.UTau1, Is.GreaterThan(1.01 * plain.UTau2), "Wall 1 is the unstable side.");
        Assert.That(plain.AngularVelocity, Is.EqualTo(Ro * plain.Uavg / 2).Within(1e-12));
        Assert.That(
            new[] { mirrored, reversed, both }.Select(s => s.AngularVelocity / plain.AngularVelocity),
            Is.EqualTo(new[] { -1, -1, 1 }).Within(1e-9)
        );
        Assert.That(mirrored.Profile.U, Is.EqualTo(plain.Profile.U.Reverse()).Within(1e-8));
        Assert.That(mirrored.Statistics.Uv, Is.EqualTo(plain.Statistics.Uv.Reverse().Select(uv => -uv)).Within(1e-8));
        Assert.That(reversed.Profile.U, Is.EqualTo(plain.Profile.U.Select(u => -u)).Within(1e-8));
        Assert.That(both.Profile.U, Is.EqualTo(plain.Profile.U.Reverse().Select(u => -u)).Within(1e-8));
        Assert.That(
            new[] { mirrored.Tau1, mirrored.Tau2 },
            Is.EqualTo(new[] { -plain.Tau2, -plain.Tau1 }).Within(1e-9)
        );
    }

    [Test]
    [Exact]
    public void Either_drive_gives_the_same_flow([ValueSource(nameof(Smooth))] string id, [Values(0.3, -0.1)] double ro)
    {
        SolveResult byGradient = SteadySolver.Solve(Channel(dpdx: -1, ro), TurbulenceModel.BuiltIn(id));
        Flow flow = Flow.BulkDriven(2, 1 / 194.0, 0, byGradient.Solution.Uavg).Rotating(ro);
        Solution byBulk = Solve(flow, id, new() { Points = byGradient.Points, Stretching = byGradient.Stretching });
        Assert.That(byBulk.Dpdx, Is.EqualTo(-1).Within(1e-7));
        Assert.That(byBulk.StressRatio, Is.EqualTo(byGradient.Solution.StressRatio).Within(1e-7));
    }

    [Test]
    [Exact]
    public void A_neighbour_at_another_rotation_changes_no_answer(
        [Values(0, 0.2, -0.25)] double from,
        [Values(0, 0.25)] double to
    )
    {
        Solution neighbour = Solve(Channel(dpdx: -1, from), "ebrsm");
        Solution warm = Solve(Channel(dpdx: -1, to), "ebrsm", new() { Start = neighbour });
        Assert.That(warm.Profile.U, Is.EqualTo(Solve(Channel(dpdx: -1, to), "ebrsm").Profile.U).Within(1e-6));
    }

    [Test]
    [Exact]
    public void A_closure_that_never_reads_omega_gives_the_channel_at_rest([ValueSource(nameof(Blind))] string id)
    {
        Solution rotating = Solve(Channel(dpdx: -1, 0.3), id);
        Solution atRest = Solve(Channel(dpdx: -1, 0), id);
        Assert.That(rotating.Profile.U, Is.EqualTo(atRest.Profile.U));
        Assert.That(new[] { rotating.IsBlindToRotation, atRest.IsBlindToRotation }, Is.EqualTo(new[] { true, false }));
    }

    [Test]
    public void Neither_laminar_flow_nor_a_closure_that_reads_omega_is_blind(
        [ValueSource(nameof(Responding))] string id
    )
    {
        Assert.That(Solve(Channel(dpdx: -1, 0.01), id).IsBlindToRotation, Is.False);
        Assert.That(Solve(Channel(dpdx: -1, 0.01), "laminar").IsBlindToRotation, Is.False);
    }

    [Test]
    [Exact]
    public void A_users_algebraic_closure_reads_the_solutions_own_omega()
    {
        // With νt = |Ω| H², the flow is laminar at the viscosity ν + Ro Uavg H, and Uavg = −G H²/(12 (ν + νt)).
        const double Nu = 0.05;
        const double Ro = 0.4;
        var model = new TurbulenceModel("spun", _ => new Spun());
        Solution s = SteadySolver.Solve(Flow.PressureDriven(1, Nu, 0, -12).Rotating(Ro), model).Solution;
        Assert.That(s.Uavg, Is.EqualTo((Sqrt(Nu * Nu + 4 * Ro) - Nu) / (2 * Ro)).Within(1e-8));
        Assert.That(s.IsBlindToRotation, Is.False);
    }

    [Exact]
    [TestCase("spalart-allmaras")]
    [TestCase("sst-2003")]
    public void Without_rotation_a_corrected_closure_is_its_parent(string parent)
    {
        Flow flow = Flow.PressureDriven(2, 1 / 300.0, 9, -1);
        Assert.That(Solve(flow, $"{parent}-rc").Profile.U, Is.EqualTo(Solve(flow, parent).Profile.U));
    }

    [Test]
    public void Each_coefficient_of_the_correction_acts(
        [Values("spalart-allmaras-rc", "sst-2003-rc")] string id,
        [Values("cr1", "cr2", "cr3")] string name
    )
    {
        var model = TurbulenceModel.BuiltIn(id);
        Solution changed = SteadySolver
            .Solve(Channel(-1, 0.02), model.With(name, 1.1 * model.Coefficient(name).Value))
            .Solution;
        Assert.That(changed.StressRatio, Is.Not.EqualTo(Solve(Channel(-1, 0.02), id).StressRatio).Within(1e-4));
    }

    [Test]
    [Exact]
    public void Rotation_and_curvature_add_nothing_to_the_budget_of_k([Values("rotation", "curvature")] string term)
    {
        Flow flow = term == "rotation" ? Channel(dpdx: -1, -0.2) : Channel(dpdx: -2, 0).In(FlowGeometry.Pipe);
        TransportBudgets budgets = TransportBudgets.Of(Solve(flow, "ebrsm"), TurbulenceModel.BuiltIn("ebrsm"));
        Assert.That(
            budgets.Equations.Single(each => each.Field == "vv").Terms.Select(each => each.Name),
            Does.Contain(term)
        );
        Assert.That(budgets.Energy.Terms.Select(each => each.Name), Does.Not.Contain(term));
    }

    /// <summary>COUETTE_RANDOM_FLOWS=2000 gives the figures in the manual, which are of 500 channels.</summary>
    [Test]
    public void Random_flows_converge_under_rotation([ValueSource(nameof(Responding))] string id)
    {
        var random = new Random(26);
        Flow[] flows = [.. Enumerable.Range(0, RandomFlows.Count / 4).Select(_ => RandomDucts.Rotating(random))];
        int converged = flows.Count(flow =>
            SteadySolver.Solve(flow, TurbulenceModel.BuiltIn(id)).Solution is { IsCollapsed: false }
        );

        TestContext.Out.WriteLine($"{id}: {converged} of {flows.Length} converged");
        Assert.That(converged, Is.GreaterThanOrEqualTo((Smooth.Contains(id) ? 0.99 : 0.9) * flows.Length));
        Dictionary<string, int> failuresInManual = new() { ["sst-2003-rc"] = 1, ["earsm-hellsten"] = 1 };
        if (RandomFlows.AreThoseOfManual)
            Assert.That(flows.Length - converged, Is.EqualTo(failuresInManual.GetValueOrDefault(id)));
    }

    [Test]
    public void What_is_not_modelled_under_rotation_is_refused()
    {
        static void Refuses(Func<object> act, string why) =>
            Assert.That(() => act(), Throws.TypeOf<InputException>().With.Message.Contains(why));

        Refuses(() => Flow.PressureDriven(2, 1, 3, -1).Rotating(0.1), "moving wall");
        Refuses(() => Flow.FromStressAndSpeed(2, 1, 1, 0).Rotating(0.1), "wall stress");
        Refuses(() => Channel(-1, 0.1).With(new Heating(0.71)), "heat transfer");
        Refuses(() => Channel(-1, -3.01), "from −3 to 3");
        Refuses(() => Channel(-1, double.NaN), "from −3 to 3");
        Refuses(() => Solve(Channel(-1, 0.1), "laminar", new() { Method = SolverMethod.Picard }), "rotation");
    }

    private static Flow Channel(double dpdx, double rotation) =>
        Flow.PressureDriven(2, 1 / 194.0, 0, dpdx).Rotating(rotation);

    private static Solution Solve(Flow flow, string id, SolverOptions options = null)
    {
        SolveResult result = SteadySolver.Solve(flow, TurbulenceModel.BuiltIn(id), options);
        Assert.That(result.Failure, Is.Null, $"{flow} {result.Diagnosis}");
        return result.Solution;
    }

    private sealed class Spun : Closure
    {
        public override Dual EddyViscosity(Point p) => Abs(p.AngularVelocity) * p.Gap * p.Gap;
    }
}
