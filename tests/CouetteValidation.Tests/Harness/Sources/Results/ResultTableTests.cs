namespace CouetteValidation.Tests.Harness;

internal sealed class ResultTableTests : ToolFixture
{
    private const string Command = "validate --no-report --format json";

    [Test]
    public void Results_of_another_flow_are_refused() =>
        Run($"{Command} --only 3 --results", Repository.Fault("results/other-conditions.csv"))
            .IsRefused("line 2, column 2", "the gap is 0.5 m", "0.066");

    [TestCase("gap_mm", "33", "gap")]
    [TestCase("Uw", "-12.84", "wall speed")]
    [TestCase("nu", "1e-5", "viscosity")]
    [TestCase("nu", "1.512e-5", "viscosity")]
    [TestCase("mu_pa_s,rho", "1.8e-5,1000", "viscosity")]
    [TestCase("G", "1.486", "pressure gradient")]
    [TestCase("dpdx (Pa/m),rho", "-1.486,1.2", "--drive bulk")]
    public void Each_condition_is_held_to_the_case(string heading, string cells, string word) =>
        Validate("3", $"uavg,{heading}", $"8.3,{cells}").IsRefused(word, "case 3 has");

    [Test]
    public void No_condition_goes_unchecked()
    {
        foreach (Condition condition in Condition.OfFlow)
            Validate("3", $"uavg,{condition.ColumnName}", "8.3,777").IsRefused($"the {condition.Words} is 777");
    }

    [TestCase("H,Uw,G,nu", "0.066,12.8,-1.5,1.5e-5")]
    [TestCase("gap_mm,dpdx (Pa/m),mu_pa_s,rho", "66,-1.783,1.784e-5,1.2")]
    public void Rounded_conditions_are_the_same(string heading, string cells) =>
        Validate("3", $"uavg,{heading}", $"8.3,{cells}").Exits(0);

    [Test]
    public void Under_a_bulk_drive_G_is_a_result()
    {
        // 0.2² − 0.37² = −1.468 × 0.066, but not −1.3 × 0.066.
        const string Heading = "id,umax,uavg,utau1,utau2,G\n";
        Assert.That(Bulk("3,12.84,8.06,0.3500,0.1916,-1.3").Notes, Is.Empty);
        Assert.That(Bulk("3,12.84,8.06,0.3700,0.2000,-1.3").Notes.Single(), Does.Contain("momentum balance"));
        Assert.That(Bulk("3,12.84,8.36,0.3500,0.1916,-1.3").Notes.Single(), Does.Contain("another flow"));

        Prediction Bulk(string row)
        {
            IReadOnlyList<ReferenceCase> all = ReferenceCases.Experiments;
            return OutsideResults.Read(
                Write("r.csv", Heading + row),
                all,
                all,
                new(),
                warning => Assert.Fail(warning.ToString()),
                Driving.Bulk
            )["3"];
        }
    }

    [Test]
    public void A_score_on_fewer_quantities_says_so() =>
        Assert.That(
            Run($"{Command} --only 1,3,13 --results", Repository.Fault("results/no-utau.csv")).Exits(0).Error,
            Does.Contain("lack Uτ1 and Uτ2").And.Contain("cannot be compared with a score on all four")
        );

    [Test]
    public void A_wall_stress_stands_for_both_friction_velocities_of_a_channel()
    {
        Outcome outcome = Run($"{Command} --suite dns --results", Repository.Fault("results/wall-stress.csv")).Exits(0);
        Assert.That(Friction(outcome), Is.All.EqualTo(Sqrt(0.00295)).Within(1e-12));
        Assert.That(outcome.Error, Does.Not.Contain("momentum"));
    }

    [TestCase("15", "tau_w (Pa),rho", "0.52272,1.2", 0.66)]
    [TestCase("15", "utau", "0.66", 0.66)]
    [TestCase("15", "uavg,Cf", "15,0.003872", 0.66)]
    [TestCase("channel-550", "Cf", "0.005832", 0.054)]
    [TestCase("couette-500", "cf_uw", "0.00125", 0.05)]
    [TestCase("couette-500", "cf_bulk", "0.005", 0.05)]
    public void Friction_may_be_given_in_other_forms(string id, string heading, string cells, double utau) =>
        Assert.That(Friction(Validate(id, heading, cells).Exits(0)), Is.All.EqualTo(utau).Within(1e-9));

    [TestCase("3", "tau_w", "0.1", "could be either")]
    [TestCase("1", "Cf", "0.001", "cf_uw or cf_bulk")]
    [TestCase("15", "cf_uw", "0.001", "at rest")]
    [TestCase("15", "tau_w (Pa)", "0.5", "density")]
    [TestCase("15", "tau_w,rho", "0.5,1.2", "Put the unit in the header")]
    public void Ambiguous_friction_is_refused(string id, string heading, string cells, string words) =>
        Validate(id, heading, cells).IsRefused(words);

    // G H is −1.221 in case 13 and −0.098 in case 3.
    [TestCase("13", "0.921,-0.3", -0.3 / 0.921)]
    [TestCase("13", "0.921,0.3", -0.3 / 0.921)]
    [TestCase("13", "-0.921,-0.3", -0.3 / 0.921)]
    [TestCase("3", "0.148,0.05", 0.05 / 0.148)]
    [TestCase("3", "-0.148,0.05", 0.05 / 0.148)]
    [TestCase("3", "0.078,-0.02", -0.02 / 0.078)]
    public void Two_stresses_give_the_signed_ratio_in_any_convention(string id, string cells, double ratio)
    {
        Outcome outcome = Validate(id, "tau1,tau2", cells).Exits(0);
        Assert.That(outcome.Number("cases/0/stressRatio"), Is.EqualTo(ratio).Within(1e-12));
        Assert.That(outcome.Error, Does.Not.Contain("momentum"));
    }

    [TestCase("sign-before.csv", false)]
    [TestCase("sign-after.csv", true)]
    public void Stresses_that_break_the_balance_are_scored_with_a_warning(string name, bool breaks)
    {
        Outcome outcome = Run($"{Command} --only 3 --results", Repository.Fault("results/" + name)).Exits(0);
        Assert.That(Friction(outcome), Is.EqualTo(new[] { 0.362, 0.1809 }));
        Assert.That(outcome.Error.Contains("momentum balance", StringComparison.Ordinal), Is.EqualTo(breaks));
    }

    [Test]
    public void A_stress_that_is_not_finite_fails_its_case() =>
        Assert.That(Validate("15", "uavg,tau_w", "14,NaN").Exits(1).IsNull("summary/score"));

    [Test]
    public void Rows_of_another_suite_are_passed_over_with_one_warning()
    {
        Write("r.csv", "id,uavg\n1,6.42\nchannel-180,1\nchannel-550,1\n");
        Outcome outcome = Run($"{Command} --results ~/r.csv").Exits(0);
        Assert.That(outcome.At("cases").GetArrayLength(), Is.EqualTo(1));
        Assert.That(
            outcome.Error.Split('\n').Single(line => line.Contains("--suite", StringComparison.Ordinal)),
            Does.Contain("channel-180 and channel-550")
        );
        Run($"{Command} --results ~/r.csv --cases", Repository.Fault("cases/channel-400.csv")).IsRefused("no case '1'");
    }

    private static double[] Friction(Outcome outcome) =>
        [outcome.Number("cases/0/quantities/utau1/computed"), outcome.Number("cases/0/quantities/utau2/computed")];

    private Outcome Validate(string id, string heading, string cells) =>
        Run($"{Command} --suite all --only {id} --results", Write("r.csv", $"id,{heading}\n{id},{cells}\n"));
}
