namespace CouetteValidation.Tests.Harness;

internal sealed class OutsideResultTests : ToolFixture
{
    // Laminar flows, in which every answer is known: u = 7y − 4y², u = 4y (1 − y) and u = 2y.
    private const string Cases =
        "id,H,Uw,G,nu,Umax,Uavg,Utau1\nmixed,1,3,-4,0.5,3,2,2\nchannel,1,0,-4,0.5,1,0.7,1.4\nshear,1,2,0,0.5,2,1,1\n";

    [Test]
    public void A_profile_without_wall_points_gives_all_four_quantities()
    {
        Outcome outcome = Validate("mixed", Points(0.004, 0.996, y => (1000 * y, 7 * y - 4 * y * y)), "--y-unit mm")
            .Exits(0);
        Assert.That(
            Computed(outcome),
            Is.EqualTo(new[] { 49.0 / 16, 3.5 - 4.0 / 3, Sqrt(3.5), Sqrt(0.5) }).Within(1e-4)
        );
        Assert.That(outcome.Number("cases/0/stressRatio"), Is.EqualTo(-1.0 / 7).Within(1e-9));
    }

    [Test]
    public void Half_of_a_symmetric_flow_is_mirrored()
    {
        Assert.That(
            Computed(Validate("channel", Points(0, 0.5, y => (0.5 - y, 4 * y * (1 - y))), "--origin centre")),
            Is.EqualTo(new[] { 1, 2.0 / 3, Sqrt(2), Sqrt(2) }).Within(1e-4)
        );
        Assert.That(
            Computed(Validate("shear", Points(0, 0.5, y => (2 * y, y)), "--y-unit half-gap --u-unit uw")),
            Is.EqualTo(new[] { 2.0, 1, 1, 1 }).Within(1e-9)
        );
    }

    [Test]
    public void A_profile_from_the_moving_wall_is_turned_round() =>
        Assert.That(
            Computed(Validate("mixed", Points(0, 1, y => (1 - y, 7 * y - 4 * y * y)), "--origin wall2"))[1],
            Is.EqualTo(3.5 - 4.0 / 3).Within(1e-4)
        );

    [Test]
    public void No_friction_velocity_comes_from_a_first_point_outside_the_sublayer()
    {
        Outcome outcome = Run(
                "validate --only 15 --no-report --format json --results",
                Write("p.txt", Points(0.02, 0.98, y => (0.066 * y, 16 * Pow(4 * y * (1 - y), 1.0 / 7))))
            )
            .Exits(0);
        Assert.That(outcome.IsNull("cases/0/quantities/utau1/computed"));
        Assert.That(outcome.Error, Does.Contain("outside the viscous sublayer"));
    }

    [Test]
    public void A_value_scaled_by_its_own_measurement_is_withheld() =>
        Assert.That(
            Validate("channel", Points(0, 1, y => (y, 6 * y * (1 - y))), "--u-unit uavg")
                .IsNull("cases/0/quantities/uavg/computed")
        );

    [Test]
    public void A_profile_that_does_not_fit_is_caught()
    {
        Validate("shear", Points(0, 1, y => (66 * y, 2 * y))).IsRefused("0 to 66", "--y-unit");
        Validate("shear", Points(0, 1, y => (y, y))).IsRefused("are to differ by 2", "--u-unit");
        Validate("mixed", Points(0, 0.5, y => (y, 7 * y - 4 * y * y))).IsRefused("covers half the gap");
        Validate("mixed", "y,U\n0,0\n0.25,1.5\n0.5,2.5\n0.75,3\n1,3\n").IsRefused("5 points leave too much out");
        Validate("channel", Points(0, 1, y => (y, 4000 * y * (1 - y)))).IsRefused("--u-unit");
    }

    [Test]
    public void What_the_shape_of_a_profile_settles_needs_no_option()
    {
        Outcome turned = Validate("mixed", Points(0.001, 0.999, y => (1 - y, 7 * y - 4 * y * y)));
        Assert.That(Computed(turned)[1], Is.EqualTo(3.5 - 4.0 / 3).Within(1e-4));
        Assert.That(turned.Error, Does.Contain("turned round"));

        string[] channels =
        [
            Points(0, 0.5, y => (y, 1 - 4 * y * y)),
            "y/h U\n" + Points(0, 1, y => (y, 4 * y * (1 - y))),
            "y/h U\n" + Points(0, 0.5, y => (2 * y, 4 * y * (1 - y))),
        ];
        foreach (string profile in channels)
            Assert.That(
                Computed(Validate("channel", profile))[..3],
                Is.EqualTo(new[] { 1, 2.0 / 3, Sqrt(2) }).Within(1e-4)
            );
    }

    [Test]
    public void A_run_that_blew_up_is_no_answer() =>
        Assert.That(
            Validate("channel", "0 0\n0.1 0.4\n0.5 nan\n0.7 0.8\n0.9 0.4\n1 0\n").Exits(1).IsNull("summary/score")
        );

    [Test]
    public void A_real_export_gives_its_described_values()
    {
        Write("c.csv", "id,H,Uw,nu,Uavg\nles,2,0,2e-5,0.1335\n");
        double[] values = Computed(
            Run(
                "validate --cases ~/c.csv --no-report --format json --results",
                Repository.PublicData("user-files/openfoam_postChannel_Uf.xy")
            )
        );
        Assert.That(values[1..3], Is.EqualTo(new[] { 0.13349, 0.00757 }).Within(0.05).Percent);
    }

    [Test]
    public void A_folder_of_our_own_profiles_scores_as_the_solver_does()
    {
        foreach (ReferenceCase c in ReferenceCases.Experiments)
            Write(
                $"mine/Case_{c.Id.PadLeft(2, '0')}_U.csv",
                Run(
                    Invariant(
                        $"solve --gap {c.Gap} --nu {c.Nu} --wall-speed {c.WallSpeed} --dpdx {c.Dpdx} --format csv"
                    )
                ).Output
            );
        Outcome outcome = Run(
                "compare --closures nikuradse,k-omega-2006 --results cfd=~/mine --u u --no-report --format json"
            )
            .Exits(0);
        Assert.That(outcome.At("ranking/1/id").GetString(), Is.EqualTo("cfd"));
        Assert.That(outcome.Number("ranking/1/score"), Is.EqualTo(MixingLengths.DefaultScore).Within(0.01));
    }

    [Test]
    public void A_table_that_covers_some_cases_is_scored_on_those_and_never_ranked()
    {
        Write("r.csv", "case,Uavg\n3,10.478\n");
        Outcome alone = Run("validate --results ~/r.csv --format json --out ~/").Exits(0);
        Assert.That(alone.Number("summary/score"), Is.EqualTo(30).Within(1e-9));
        Assert.That(alone.Error, Does.Contain("covers 1 of the 18"));
        Assert.That(alone.IsNull("cases/0/quantities/uavg/uncertainty/numerical"));
        Assert.That(
            PdfProse(In("validation-r.pdf")),
            Does.Contain("numerical uncertainty of outside results is unknown")
        );
        Assert.That(
            Run("compare --closures laminar --results ~/r.csv --no-report --format json")
                .Exits(0)
                .IsNull("ranking/1/score")
        );
        Run("validate --results", Write("r.csv", "id,Uavg\n19,7\n")).IsRefused("line 2, column 1", "no case '19'");
    }

    private static string Points(double from, double to, Func<double, (double Y, double U)> at) =>
        string.Concat(
            Enumerable
                .Range(0, 201)
                .Select(i => at(from + (to - from) * i / 200))
                .Select(point => Invariant($"{point.Y} {point.U}\n"))
        );

    private static double[] Computed(Outcome outcome) =>
        [.. Observables.Scored.Select(q => outcome.Exits(0).Number($"cases/0/quantities/{q.Key}/computed"))];

    private Outcome Validate(string id, string profile, string options = "") =>
        Run(
            $"validate --cases {Write("c.csv", Cases)} --only {id} --results {Write("p.txt", profile)} --no-report --format json {options}"
        );
}
