namespace CouetteValidation.Tests.Harness;

/// <summary>Profiles that could give a plausible wrong number.</summary>
internal sealed class OutsideProfileTests : ToolFixture
{
    private static readonly string Channel = $"--cases {Repository.Fault("cases/channel-400.csv")}";

    [TestCase("tests/CouetteValidation.Tests/Fixtures/faults/profiles/clean.xy", 8.333)]
    [TestCase("docs/examples/profiles/3.xy", 8.364)]
    public void A_good_profile_raises_no_warning(string path, double uavg)
    {
        Outcome outcome = Validate("--only 3", Path.Join(Repository.Root, path));
        Assert.That(outcome.Error, Is.Empty);
        Assert.That(
            Observables.Scored.Select(q => Value(outcome, q)),
            Is.EqualTo(new[] { 12.84, uavg, 0.3831, 0.2206 }).Within(0.03).Percent
        );
    }

    [Test]
    public void A_profile_interpolated_from_a_coarse_mesh_gives_no_friction()
    {
        Outcome outcome = Validate(Channel, Fault("oversampled.csv"));
        Assert.That(Value(outcome, Observables.Utau1), Is.Null);
        Assert.That(Value(outcome, Observables.Utau2), Is.Null);
        Assert.That(outcome.Error, Does.Contain("interpolated").And.Contain("wall stress"));
    }

    [Test]
    public void Slopes_that_break_the_momentum_balance_fail_the_case_unless_the_flow_rate_drives()
    {
        // u = 4y (1 − y) needs G = −4.
        string profile = Write("p.xy", Laminar(y => 4 * y * (1 - y)));
        string cases = "--cases " + Write("c.csv", "id,H,Uw,G,nu,Uavg\nc,1,0,-5,0.5,0.8\n");
        Outcome outcome = Run($"validate --no-report --format json {cases} --results", profile).Exits(1);
        Assert.That(Observables.Scored.Select(q => Value(outcome, q)), Is.All.Null);
        Assert.That(
            outcome.At("cases/0/failure").GetString(),
            Does.Contain("momentum-balance").And.Contain("G H is -5")
        );

        Write("c.csv", "id,H,Uw,G,nu,Uavg\nc,1,0,-5,0.5,0.6667\n");
        outcome = Validate(cases, profile);
        Assert.That(Value(outcome, Observables.Utau1), Is.EqualTo(Sqrt(2)).Within(1).Percent);
        Assert.That(outcome.Error, Does.Contain("a run at that flow rate"));
    }

    [TestCase("rounded.dat")]
    [TestCase("six-digits.xy")]
    public void Rounded_points_at_the_wall_are_passed_over(string name)
    {
        Outcome outcome = Validate(Channel, Fault(name));
        Assert.That(Value(outcome, Observables.Utau1), Is.EqualTo(1).Within(1).Percent);
        Assert.That(Value(outcome, Observables.Utau2), Is.EqualTo(1).Within(1).Percent);
    }

    [Test]
    public void Five_digits_give_the_stress_on_a_moving_wall() =>
        Assert.That(
            Value(Validate("--only 3", Fault("paraview-5-digits.csv")), Observables.Utau2),
            Is.EqualTo(0.2206).Within(1).Percent
        );

    [Test]
    public void Cells_of_a_run_with_wall_functions_are_averaged()
    {
        Outcome outcome = Validate(Channel, Fault("wall-function.xy"));
        Assert.That(Value(outcome, Observables.Uavg), Is.EqualTo(17.81).Within(0.005));
        Assert.That(outcome.Error, Does.Contain("mean of the cells"));
    }

    [Test]
    public void No_bulk_velocity_comes_from_an_empty_core()
    {
        Outcome outcome = Validate("--only 3", Fault("hole.csv"));
        Assert.That(Value(outcome, Observables.Uavg), Is.Null);
        Assert.That(Value(outcome, Observables.Utau1), Is.EqualTo(0.3831).Within(1e-4));
        Assert.That(outcome.Error, Does.Contain("no point from 0.007 to 0.993"));
    }

    [Test]
    public void Swapped_columns_are_named_and_not_scored() =>
        Run("validate --only 3 --y-unit gap --u-unit uw --results", Fault("swapped.dat")).IsRefused("may be swapped");

    [Test]
    public void A_profile_over_its_own_peak_is_judged_by_its_ratio_alone()
    {
        Outcome outcome = Validate("--only 15 --y-unit gap --u-unit umax", Fault("own-umax.dat"));
        Assert.That(Observables.Scored.Select(q => Value(outcome, q)), Is.All.Null);
        // 14.55/16 was measured.
        Assert.That(outcome.Error, Does.Match(@"Uavg/Umax is 0\.\d+ against a measured 0\.9094"));
    }

    [TestCase("-4", "uavg", 6, null)]
    [TestCase("", "uavg", 6, 1.05)]
    [TestCase("-4", "utau", 2.82842712, 1.0)]
    [TestCase("", "utau", 2.82842712, null)]
    public void A_scale_is_borrowed_unless_the_conditions_fix_it(string dpdx, string unit, double size, double? umax)
    {
        string cases = Write("c.csv", $"id,H,Uw,G,nu,Umax,Uavg,Utau1\nc,1,0,{dpdx},0.5,1.1,0.7,1.3\n");
        Outcome outcome = Validate($"--cases {cases} --u-unit {unit}", Write("p.xy", Laminar(y => size * y * (1 - y))));
        Assert.That(Value(outcome, Observables.Umax), umax is null ? Is.Null : Is.EqualTo(umax).Within(1e-6));
        Assert.That(
            outcome.Error.Contains("taken from the measured", StringComparison.Ordinal),
            Is.EqualTo(umax is null)
        );
    }

    [Test]
    public void Wall_units_at_another_Reynolds_number_are_named()
    {
        const string Options = "--u-unit utau --y-unit half-gap";
        Assert.That(
            Validate($"--suite dns --only channel-550 {Options}", Fault("wall-units.dat")).Error,
            Does.Contain("Reτ = 400, where the conditions give Reτ = 543")
        );
        Assert.That(Validate($"{Channel} {Options}", Fault("wall-units.dat")).Error, Does.Not.Contain("Reynolds"));

        // Without the column of y⁺, the slope shows it.
        IEnumerable<string[]> rows = File.ReadLines(Fault("wall-units.dat")).Skip(2).Select(line => line.Split(' '));
        string bare = Write("p.xy", string.Join('\n', rows.Select(cells => $"{cells[0]} {cells[2]}")));
        Assert.That(
            Validate($"--suite dns --only channel-550 {Options}", bare).Error,
            Does.Match(@"Reτ = (399\.[5-9]|400(\.\d)?),")
        );
    }

    [Test]
    public void Half_a_channel_in_wall_units_may_be_at_a_nearby_Reynolds_number()
    {
        Outcome outcome = Validate("--suite dns --only channel-180", Fault("y-plus-187.dat"));
        Assert.That(Value(outcome, Observables.Umax), Is.EqualTo(18.41578 * 0.0637309).Within(1e-5));
        Assert.That(outcome.Error, Does.Contain("y⁺ shows Reτ = 187"));
        Run("validate --suite dns --only channel-180 --y y+ --results", Fault("wall-units.dat"))
            .IsRefused("Reτ = 400", "Reτ = 182");
    }

    [Test]
    public void G_gives_the_scale_of_a_measured_profile_in_a_channel_alone()
    {
        ReferenceCase channel = ReferenceCases.Read(Repository.Fault("cases/no-utau.csv"), _ => { })[0];
        Assert.That(channel.Profile.Points.Values[^1], Is.EqualTo(20.25353).Within(1e-9));
        string cases =
            $"id,H,Uw,G,nu,profile,profile_y_unit,profile_u_unit\nc,2,9,-1,0.0025,{Fault("wall-units.dat")},half-gap,utau\n";
        Run("cases --cases", Write("c.csv", cases)).IsRefused("scaled by Uτ1, which the case lacks");
    }

    private static string Fault(string name) => Repository.Fault("profiles/" + name);

    private static string Laminar(Func<double, double> speed) =>
        string.Concat(Enumerable.Range(0, 201).Select(i => Invariant($"{i / 200.0} {speed(i / 200.0)}\n")));

    private static double? Value(Outcome outcome, Observable quantity)
    {
        string path = $"cases/0/quantities/{quantity.Key}/computed";
        return outcome.IsNull(path) ? null : outcome.Number(path);
    }

    private Outcome Validate(string options, string profile) =>
        Run($"validate --no-report --format json {options} --results", profile).Exits(0);
}
