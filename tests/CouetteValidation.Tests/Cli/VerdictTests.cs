using System.Text.Json;

namespace CouetteValidation.Tests.Cli;

/// <summary>Verdicts and labels come from facts.</summary>
internal sealed class VerdictTests : ToolFixture
{
    [Test]
    public void A_change_of_sign_alone_fails_the_check([Values("change", "worse")] string failOn)
    {
        Run("baseline ~/b.json --results", Repository.Fault("results/sign-before.csv")).Exits(0);
        Outcome outcome = Run(
            $"check ~/b.json --fail-on {failOn} --results",
            Repository.Fault("results/sign-after.csv")
        );
        Assert.That(outcome.Exits(1).Text, Does.Contain("±Uτ2 0.180900 -0.180900").And.Contain("further"));
    }

    [Test]
    public void A_stated_sign_is_stored_even_against_the_balance()
    {
        Run("baseline ~/b.json --results", Repository.Fault("results/sign-after.csv")).Exits(0);
        Run("check ~/b.json").Exits(0);
    }

    [Test]
    public void Wall_2_is_judged_by_its_signed_stress_though_release_1_0_stored_no_sign()
    {
        string baseline = Repository.Fixture("stored/release-1.0/baselines/nikuradse.json");
        Outcome outcome = Run("check --only 17 --set a-plus=30 --format json", baseline).Exits(1);
        JsonElement wall = outcome
            .At("values")
            .EnumerateArray()
            .Single(value => value.GetProperty("quantity").GetString() == "utau2");
        Assert.That(wall.GetProperty("status").GetString(), Is.EqualTo("further"));
        Assert.That(
            wall.GetProperty("signedAfter").GetDouble(),
            Is.LessThan(wall.GetProperty("signedBefore").GetDouble())
        );
        Assert.That(wall.GetProperty("signedBefore").GetDouble(), Is.EqualTo(-wall.GetProperty("before").GetDouble()));
    }

    [Test]
    public void The_sign_that_values_imply_is_the_solvers(
        [Values] Driving driving,
        [Values("mixing-length", "sst-2003")] string id
    )
    {
        foreach (
            CaseResult c in Validation
                .Run(TurbulenceModel.BuiltIn(id), ReferenceCases.Experiments, driving: driving)
                .Cases
        )
        {
            var unsigned = new RecordedCase(c.Case, c.Prediction.Readings, StressRatio: null, Profile: null);
            FlowType solved = c.Prediction.StressRatio < 0 ? FlowType.Poiseuille : FlowType.Couette;
            Assert.That(unsigned.ComputedType(driving), Is.EqualTo(solved), c.Case.Id);
        }
    }

    [TestCase("before.csv", "one-more-case.csv", "Case 4 is new")]
    [TestCase("one-more-case.csv", "before.csv", "Case 4 is not among the results")]
    public void A_case_that_one_side_lacks_fails_the_check(string recorded, string now, string message)
    {
        Run("baseline ~/b.json --results", Repository.Fault($"results/{recorded}")).Exits(0);
        Run("check ~/b.json").Exits(0);
        Assert.That(
            Run("check ~/b.json --results", Repository.Fault($"results/{now}")).Exits(1).Text,
            Does.Contain(message)
        );
    }

    [TestCase("check ~/b.json --tolerance 0,001")]
    [TestCase("check ~/b.json --tolerance uavg=0,5")]
    [TestCase("baseline ~/c.json --tolerance 0,01e-2")]
    [TestCase("calibrate --fit kappa --prior kappa=0,02")]
    [TestCase("transient --times 1,05 --until 10")]
    public void A_decimal_comma_is_not_read_as_two_numbers(string line)
    {
        Run("baseline ~/b.json --only 3").Exits(0);
        Run(line).IsRefused("decimal comma");
    }

    [Test]
    public void A_floor_alone_is_still_a_tolerance([Values("0,1e-6", "0,0.001", "0,0")] string tolerance)
    {
        Run("baseline ~/b.json --only 3").Exits(0);
        Run($"check ~/b.json --tolerance {tolerance}").Exits(0);
    }

    [Test]
    public void A_changed_model_is_labelled_in_a_comparison([Values("table", "markdown", "csv", "json")] string format)
    {
        string output = Run(
            $"compare --set a1=0.3 --closures sst-2003,laminar --only 3 --no-report --format {format}"
        ).Output;
        Assert.That(output, Does.Contain("sst-2003:a1=0.3").And.Not.Contain("laminar:"));
    }

    [Test]
    public void A_coefficient_file_labels_its_model()
    {
        string file = Repository.Fixture("stored/coefficients-v1.json");
        Outcome outcome = Run(
            "compare --closures mixing-length --only 3 --no-report --format json --coefficients",
            file
        );
        Assert.That(outcome.At("ranking/0/id").GetString(), Is.EqualTo("mixing-length:coefficients-v1.json"));
    }

    [TestCase("validate --only 3 --no-report")]
    [TestCase("validate --only 3 --no-report --format csv")]
    [TestCase("solve --gap 2 --nu 0.002 --dpdx -1")]
    [TestCase("grid-study --only 3 --points 101 --method newton --no-report")]
    [TestCase("calibrate --fit kappa --only 1,3 --no-report")]
    public void A_changed_model_is_labelled_by_every_command(string line) =>
        Assert.That(Run(line + " --set a-plus=28.25").Text, Does.Contain("mixing-length (a-plus = 28.25)"));

    [TestCase("13", 12.84, false)]
    [TestCase("8", 13.5, true)]
    public void Whether_Umax_is_fixed_follows_from_the_case(string id, double umax, bool isFree)
    {
        Assessment assessment = Validation.Assess("x", [Repository.Case(id)], _ => new(new(umax)));
        Assert.That(assessment.Cases[0][Observables.Umax].IsFree, Is.EqualTo(isFree));
    }

    [Test]
    public void The_text_of_a_source_decides_nothing()
    {
        string cases = Repository.Fault("cases/source-name.csv");
        Outcome outcome = Run("validate --no-report --uncertainty --format json --cases", cases);
        const string Budget = "quantities/uavg/uncertainty";
        Assert.That(outcome.At($"cases/0/{Budget}").ToString(), Is.EqualTo(outcome.At($"cases/1/{Budget}").ToString()));
        Assert.That(Run("cases --cases", cases).Text, Does.Contain("Kuroda lab PIV 2024").And.Not.Contain("Kasagi"));
    }

    [Test]
    public void A_written_copy_of_the_cases_keeps_its_meaning_under_other_ids()
    {
        const string Chosen = "--suite all --only 3,17,channel-550,mixed-1800";
        string[] lines = Run($"cases {Chosen} --format csv").Output.TrimEnd().Split('\n');
        Write("copy.csv", string.Join("\nrun-", lines));
        string[] Budgets(string options) =>
            [
                .. Run($"validate --no-report --uncertainty --format json {options}")
                    .At("cases")
                    .EnumerateArray()
                    .Select(c => c.GetProperty("quantities").ToString()),
            ];
        Assert.That(Budgets("--cases ~/copy.csv"), Is.EqualTo(Budgets(Chosen)));
    }

    [Test]
    public void A_users_own_kind_and_limits_survive_a_written_copy()
    {
        Write("mine.csv", "id,H,Uw,G,nu,Uavg,Umax,source_kind,umax_uncertainty_pct\na,2,0,-1,0.0025,17.5,20,dns,3\n");
        Write("copy.csv", Run("cases --cases ~/mine.csv --format csv").Output);
        Outcome outcome = Run("validate --no-report --uncertainty --format json --cases ~/copy.csv");
        Assert.That(
            outcome.Number("cases/0/quantities/uavg/uncertainty/data"),
            Is.EqualTo(0.005 * 17.5 / 2).Within(1e-12)
        );
        Assert.That(
            outcome.Number("cases/0/quantities/umax/uncertainty/data"),
            Is.EqualTo(0.03 * 20 / 2).Within(1e-12)
        );
    }

    [TestCase("validate --closure abe-kondoh-nagano --only 16 --no-report", true)]
    [TestCase("solve --closure abe-kondoh-nagano --gap 0.0296 --nu 1.56e-5 --wall-speed 1.8 --dpdx -1.034", true)]
    [TestCase("validate --closure abe-kondoh-nagano --only 3 --no-report", false)]
    public void An_answer_that_needs_a_floor_says_so(string line, bool warns) =>
        Assert.That(Run(line).Exits(0).Error, warns ? Does.Contain("only with a lower bound") : Is.Empty);

    [Test]
    public void The_CSV_says_that_wall_2s_uncertainty_is_a_stress()
    {
        string[] lines = Run("validate --only 3 --uncertainty --no-report --format csv").Output.Split('\n');
        Assert.That(lines[1].Split(',')[Array.IndexOf(lines[0].Split(','), "utau2_u_val_unit")], Is.EqualTo("m2/s2"));
    }

    [Test]
    public void The_numerical_uncertainty_follows_the_kind_of_convergence()
    {
        Outcome study = Run(
            "grid-study --only 1-18 --points 101 --stretching 0 --method newton --no-report --format json"
        );
        Outcome budgets = Run("validate --uncertainty --no-report --format json");
        HashSet<bool> kinds = [];
        for (int i = 0; i < 18; i++)
        {
            foreach (string path in new[] { "uavg", "utau1" }.Select(key => Invariant($"cases/{i}/quantities/{key}")))
            {
                bool isMonotonic = study.At($"{path}/verdict").GetString() == "monotonic";
                double expected = study.Number($"{path}/cautiousBand") / (isMonotonic ? 1.15 : 2);
                Assert.That(budgets.Number($"{path}/uncertainty/numerical"), Is.EqualTo(expected).Within(1e-6).Percent);
                kinds.Add(isMonotonic);
            }
        }

        Assert.That(kinds, Has.Count.EqualTo(2));
    }

    [TestCase("validate --no-report")]
    [TestCase("compare --closures mixing-length,nikuradse --no-report")]
    [TestCase("baseline ~/b.json")]
    [TestCase("calibrate --fit a-plus --no-report")]
    [TestCase("grid-study --points 101 --method newton --no-report")]
    [TestCase("cases")]
    public void Every_command_warns_once_of_a_case_that_fails_the_audit(string line)
    {
        string error = Run(line + " --cases", Repository.Fault("cases/half-gap.csv")).Error;
        Assert.That(
            error.Split('\n').Count(each => each.Contains("The audit finds", StringComparison.Ordinal)),
            Is.EqualTo(1)
        );
    }

    [Test]
    public void An_error_is_not_called_the_models_when_its_case_fails_the_audit()
    {
        Outcome outcome = Run(
            "validate --no-report --uncertainty --format json --cases",
            Repository.Fault("cases/sign.csv")
        );
        Assert.That(outcome.Number("summary/resolvedErrors"), Is.Zero);
        Assert.That(outcome.Output, Does.Contain("undetermined"));
    }

    [Test]
    public void The_built_in_suites_raise_no_warning() =>
        Assert.That(Run("validate --suite all --uncertainty --no-report").Exits(0).Error, Is.Empty);

    [TestCase("--only channel-550")]
    [TestCase("--suite dns --only 3")]
    public void A_built_in_id_is_found_in_any_suite(string options) =>
        Assert.That(
            Run($"validate {options} --no-report --format json").Exits(0).Number("summary/cases"),
            Is.EqualTo(1)
        );

    [Test]
    public void A_closure_that_hides_a_method_is_warned_of() =>
        Assert.That(
            Run("validate --only 3 --no-report --closure", Repository.Fault("closures/MissingOverride.cs")).Error,
            Does.Contain("CS0114")
        );

    [Test]
    public void An_id_that_looks_like_a_comment_survives_a_written_copy()
    {
        string written = Run("cases --format csv --cases", Repository.Fault("cases/hash-id.csv")).Output;
        Write("copy.csv", written);
        Assert.That(Run("cases --format csv --cases ~/copy.csv").Output, Is.EqualTo(written).And.Contain("#1"));
    }

    [Test]
    public void A_profile_whose_values_are_all_withheld_makes_no_baseline()
    {
        Run(
                "baseline ~/b.json --only 15 --y-unit gap --u-unit umax --results",
                Repository.Fault("profiles/own-umax.dat")
            )
            .IsRefused("no value to record");
        Assert.That(In("b.json"), Does.Not.Exist);
    }

    [Test]
    public void Results_outlive_the_token_of_their_run()
    {
        // So many points that the profiles are solved again rather than kept.
        Run("baseline ~/b.json --points 12001").Exits(0);
        using var source = new CancellationTokenSource();
        var model = TurbulenceModel.BuiltIn("mixing-length");
        Assessment assessment = Validation.Run(
            model,
            ReferenceCases.Experiments,
            new() { Points = 12001 },
            cancellation: source.Token
        );
        source.Cancel();
        Assert.That(Baselines.Differences(In("b.json"), assessment), Is.Empty);
    }
}
