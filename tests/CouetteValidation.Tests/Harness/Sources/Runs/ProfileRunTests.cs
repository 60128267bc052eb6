namespace CouetteValidation.Tests.Harness;

/// <summary>A run read from a profile file, in whatever frame and units its code wrote it.</summary>
internal sealed class ProfileRunTests : ToolFixture
{
    private const double Nu = 0.5;

    private static readonly RunInput Viscous = new() { Nu = Nu };
    private static readonly RunInput WithGap = Viscous with { Gap = 2 };

    [Test]
    public void Opposed_walls_are_seen_from_wall_1()
    {
        OutsideRun run = ProfileRun.Read(Repository.Fault("runs/opposed-walls.csv"), new() { Gap = 2, Nu = 2.5e-4 });
        double byFirstRows = 2.5e-4 * (1 - 0.998556925) / (1 - 0.999876632);
        Assert.That(run.Flow, Is.EqualTo(Flow.PressureDriven(2, 2.5e-4, wallSpeed: 2, dpdx: 0)));
        Assert.That(new[] { run.Uavg, run.Stresses.Tau1, run.Stresses.Tau2 }, Near(1, byFirstRows, byFirstRows));
    }

    [Test]
    public void Half_a_channel_is_mirrored()
    {
        var input = new RunInput
        {
            Gap = 0.1,
            Nu = 1.5e-5,
            BulkVelocity = 3,
        };
        OutsideRun run = ProfileRun.Read(Repository.Fault("runs/dimensional-550.csv"), input);
        double byFirstRow = 1.5e-5 * 0.06828823 / 3.854819e-05;
        Assert.That(run.Flow, Is.EqualTo(Flow.BulkDriven(0.1, 1.5e-5, wallSpeed: 0, bulkVelocity: 3)));
        Assert.That(new[] { run.Uavg, run.Stresses.Tau1, run.Stresses.Tau2 }, Near(3, byFirstRow, -byFirstRow));
        Assert.That(run.IsHalf && run.Convergence.Holds is null);
    }

    /// <summary>U = y (2 − y), with G = −1.</summary>
    [Test]
    public void A_channel_is_the_same_from_any_origin_and_in_either_direction(
        [Values(0, -1, -2, 7)] double shift,
        [Values("whole", "lower", "upper")] string part,
        [Values(1, -1)] int direction
    )
    {
        string path = Profile(y => direction * y * (2 - y), Part(part), y => y + shift);
        OutsideRun run = ProfileRun.Read(path, WithGap);
        Assert.That(
            new[] { run.Umax, run.Uavg, run.Stresses.Tau1, run.Stresses.Tau2, run.Flow.Dpdx },
            Near(1, 2.0 / 3, 1, -1, -1)
        );
        Assert.That(run.IsHalf, Is.EqualTo(part != "whole"));
        Assert.That(run.Stated.Dpdx, Is.Null);
    }

    [Test]
    public void Couette_flow_is_the_same_in_any_frame(
        [Values(0, -1.5, -3)] double wall1,
        [Values("whole", "lower", "upper", "cells")] string part,
        [Values] bool isTurned
    )
    {
        // From 0 to 3, with a slope of 3.5 at both walls.
        string path = Profile(y => wall1 + 1.5 + (y - 1) / 2 + Pow(y - 1, 3), Part(part), y => isTurned ? 2 - y : y);
        OutsideRun run = ProfileRun.Read(path, WithGap with { Nu = 50, WallSpeed = 3 });
        Assert.That(new[] { run.Umax, run.Uavg, run.Stresses.Tau1, run.Stresses.Tau2 }, Near(3, 1.5, 175, 175));
        Assert.That(run.Flow, Is.EqualTo(Flow.PressureDriven(2, 50, wallSpeed: 3, dpdx: 0)));
    }

    [Test]
    public void The_gap_and_the_wall_speed_come_from_the_ends([Values] bool isTurned)
    {
        string path = Profile(y => y * (2 - y) + y / 2, Part("whole"), y => isTurned ? 2 - y : y);
        OutsideRun run = ProfileRun.Read(path, Viscous with { Dpdx = -1 });
        Assert.That(
            new double?[] { run.Flow.Gap, run.WallSpeed, run.Stresses.Tau1, run.Stresses.Tau2 },
            Near(2, 1, 1.25, -0.75)
        );
        Assert.That(run.Notes.Texts(), Has.One.Contains("H = 2").And.One.Contains("Uw = 1"));
    }

    [Test]
    public void Slopes_that_contradict_the_gradient_are_reported_as_they_are()
    {
        OutsideRun run = ProfileRun.Read(Channel(), WithGap with { Dpdx = -1.5 });
        Assert.That(new[] { run.Stated.Dpdx, run.Shown.Tau1, run.Shown.Tau2, run.Stresses.Tau1 }, Near(-1.5, 1, -1, 1));
    }

    [Test]
    public void A_stress_that_the_slope_contradicts_is_not_used()
    {
        OutsideRun run = ProfileRun.Read(Channel(), WithGap with { WallStress = 1.2 });
        Assert.That(new[] { run.Dpdx, run.Shown.Tau1, run.Stresses.Tau1 }, Near(-1, 1, 1));
        Assert.That(
            run.OfProfile.SublayerFault.ToString(),
            Does.Contain("1.2, is not used").And.Match(@"gives (1|0\.999)")
        );
    }

    [Test]
    public void A_missed_flow_rate_shows_that_a_run_has_not_settled() =>
        Assert.That(ProfileRun.Read(Channel(), WithGap with { BulkVelocity = 0.7 }).Convergence.Holds, Is.False);

    [TestCase(null, null, null)]
    [TestCase(-1.0, null, 1.0)]
    [TestCase(null, -1.1, 1.1)]
    public void Wall_functions_take_their_stress_from_the_user(double? dpdx, double? stress, double? expected)
    {
        var input = new RunInput
        {
            Nu = 1.0 / 400,
            Dpdx = dpdx,
            WallStress = stress,
        };
        OutsideRun run = ProfileRun.Read(Repository.Fault("profiles/wall-function.xy"), input);
        Assert.That(run.Stresses.Tau1, Is.EqualTo(expected));
        Assert.That(run.Shown, Is.Null);
        Assert.That(new[] { run.Flow.Gap, run.Uavg }, Near(2, 17.81));
    }

    [TestCase("wall-units.dat", null, 400)]
    [TestCase("y-plus-187.dat", null, 187)]
    [TestCase("y-plus-187.dat", 180.0, 187)]
    public void Wall_units_bring_their_own_Reynolds_number(string name, double? nominal, double reTau)
    {
        RunInput input = nominal is null ? new() : RunInput.AtReTau(nominal.Value);
        OutsideRun run = ProfileRun.Read(Repository.Fault($"profiles/{name}"), input);
        Assert.That(new[] { run.Flow.Gap, 1 / run.Flow.Nu, run.Stresses.Tau1, run.Flow.Dpdx }, Near(2, reTau, 1, -1));
    }

    [Test]
    public void Wall_units_at_another_Reynolds_number_are_refused() =>
        Assert.That(
            Refusal(Repository.Fault("profiles/y-plus-187.dat"), RunInput.AtReTau(550)),
            Does.Contain("Reτ = 187")
        );

    [Test]
    public void Y_and_the_statistics_may_have_their_own_files()
    {
        double[] y = Part("lower");
        RunInput input = WithGap with
        {
            YFile = Write("y.txt", "y (mm)\n" + Lines(y, at => $"{1000 * at}")),
            KFile = Write("line_epsilon_k.xy", Lines(y, at => $"{1000 * at} {at} {3 * at * at}")),
            StatisticsFile = Write("uv.txt", "uv\n" + Lines(y, at => $"{at * (at - 1)}")),
        };
        OutsideRun run = ProfileRun.Read(Write("u.txt", Lines(y, at => $"{at * (2 - at)}")), input);
        ProfileSet read = run.Profiles;
        Assert.That(
            new[] { run.Stresses.Tau1, read[ProfileQuantity.K].At(1.5), read[ProfileQuantity.Uv].At(1.5) },
            Near(1, 0.75, 0.25)
        );
        Assert.That(Refusal(Write("short.txt", "0\n1\n2\n"), input), Does.Contain("cannot be paired"));
        Assert.That(Refusal(Write("short.txt", "0\n1\n2\n"), WithGap), Does.Contain("RunInput.YFile"));
    }

    [Test]
    public void Statistics_along_another_line_are_refused() =>
        Assert.That(
            Refusal(Channel(), WithGap with { KFile = Write("k.xy", "0 0\n100 1\n200 2.5\n") }),
            Does.Contain("the same y")
        );

    [Test]
    public void Every_missing_condition_is_named_at_once() =>
        Assert.That(
            Refusal(Repository.Fault("runs/dimensional-550.csv"), new()),
            Does.Contain("RunInput.Gap").And.Contain("RunInput.Nu")
        );

    [TestCase("runs/dimensional-550.csv", 0.05, null, "RunInput.Gap must be the whole gap")]
    [TestCase("runs/dimensional-550.csv", 0.2, null, "neither from wall to wall")]
    [TestCase("runs/opposed-walls.csv", 1, null, "neither from wall to wall")]
    [TestCase("runs/opposed-walls.csv", 2, 1.0, "relative to wall 1")]
    [TestCase("runs/opposed-walls.csv", 2.2, 2.0, "before y reaches the wall")]
    [TestCase("profiles/clean.xy", 0.132, null, "neither from wall to wall")]
    [TestCase("profiles/tecplot-cellcentered.dat", 0.066, null, "Give RunInput.WallSpeed")]
    public void Conditions_that_do_not_fit_are_refused(string name, double gap, double? speed, string why)
    {
        var input = new RunInput
        {
            Gap = gap,
            Nu = 1.5e-5,
            WallSpeed = speed,
        };
        Assert.That(Refusal(Repository.Fault(name), input), Does.Contain(why));
    }

    [Test]
    public void A_run_that_blew_up_is_refused() =>
        Assert.That(Refusal(Write("p.xy", "0 0\n0.5 1\n1 nan\n1.5 1\n2 0\n"), WithGap), Does.Contain("line 3"));

    /// <summary>The Reynolds numbers are their authors'.</summary>
    [TestCase("dns/LM_Channel_0180_mean_prof.dat", 182.088, false)]
    [TestCase("dns-statistics/LM_Channel_Retau550.txt", 543.496, false)]
    [TestCase("dns-statistics/chan395.means", 392.24, false)]
    [TestCase("dns-statistics/LM_Couette_R0093_100PI_prof.csv", 92.9, true)]
    [TestCase("dns-statistics/LM_Couette_R0220_100PI_prof.csv", 219.5, true)]
    [TestCase("dns/LM_Couette_R0500_100PI_prof.csv", 501.4, true)]
    public void A_published_simulation_needs_no_conditions(string name, double reTau, bool isCouette)
    {
        OutsideRun run = ProfileRun.Read(Repository.PublicData(name), new());
        Assert.That(new[] { 1 / run.Flow.Nu, run.Stresses.Tau2 }, Near(reTau, isCouette ? 1 : -1));
    }

    [Test]
    public void Single_precision_blurs_the_far_wall_however_many_digits_are_printed()
    {
        string path = Repository.PublicData("user-files/tecplot_sa_u_cfl3d.dat");
        OutsideRun run = ProfileRun.Read(path, new() { Nu = 1.25e-8 });
        double byFirstRow = 1.25e-8 * 2.679210389E-03 / 5e-8;
        Assert.That(new[] { run.Stresses.Tau1, run.Stresses.Tau2 }, Near(byFirstRow, -byFirstRow));
    }

    private static NUnit.Framework.Constraints.EqualConstraint Near(params double[] expected) =>
        Is.EqualTo(expected).Within(0.1).Percent;

    /// <summary>Points in a gap of 2, crowded towards the walls.</summary>
    private static double[] Part(string part)
    {
        const int Cells = 200;
        double[] nodes = [.. Enumerable.Range(0, Cells + 1).Select(i => 1 - double.CosPi((double)i / Cells))];
        return part switch
        {
            "lower" => nodes[..(Cells / 2 + 1)],
            "upper" => nodes[(Cells / 2)..],
            "cells" => [.. nodes.Zip(nodes[1..], (from, to) => (from + to) / 2)],
            _ => nodes,
        };
    }

    private static string Lines(double[] y, Func<double, FormattableString> row) =>
        string.Join('\n', y.Select(at => FormattableString.Invariant(row(at))));

    private static string Refusal(string path, RunInput input) =>
        Assert.Throws<InputException>(() => ProfileRun.Read(path, input)).Message;

    private string Channel() => Profile(y => y * (2 - y), Part("whole"), y => y);

    private string Profile(Func<double, double> u, double[] y, Func<double, double> written) =>
        Write("p.csv", "y,U\n" + Lines(y, at => $"{written(at)},{u(at)}"));
}
