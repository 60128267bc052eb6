namespace CouetteValidation.Tests.Cli;

/// <summary>Users' own rotating channels.</summary>
internal sealed class OwnRotationTests : ToolFixture
{
    private const string Assess = "assess ~/p.csv --re-tau 194 --no-report";
    private const string Closure = "spalart-allmaras-rc";

    // The independent answers' own tolerance, with that of reading a profile.
    private const double Agreement = 0.005;

    private static Profile Solved =>
        field ??= SteadySolver
            .Solve(CaseSet.BuiltIn(Suite.Rotation).Only("rotation-0.1")[0].ToFlow(), TurbulenceModel.BuiltIn(Closure))
            .Solution.Profile;

    [Independent]
    [TestCase(false, 1, "0.1")]
    [TestCase(false, -1, "0.1")]
    [TestCase(true, 1, "-0.1")]
    [TestCase(true, -1, "-0.1")]
    public void Turning_y_turns_Ro_and_turning_x_does_not(bool isMirrored, int direction, string rotation)
    {
        WriteProfile(y => isMirrored ? 2 - y : y, direction);
        string flow = Invariant($"--gap 2 --nu {1 / 194.0} --dpdx {-direction} --rotation {rotation}");
        Outcome run = Run($"assess ~/p.csv {flow} --closure {Closure} --no-report --format json").Exits(0);

        Assert.That(run.At("reference/nearest").GetString(), Is.EqualTo("rotation-0.1"));
        Assert.That(run.Number("run/reTau"), Is.EqualTo(194).Within(0.5));
        Assert.That(run.Number("closure/utau1"), Is.EqualTo(run.Number("run/utau1")).Within(Agreement));
        Assert.That(run.Output, Does.Not.Contain("symmetry").And.Not.Contain("Check the sign"));
        foreach (string key in new[] { "shape_25", "shape_75", "stress_ratio" })
        {
            Assert.That(run.Number($"run/landmarks/{key}"), Is.EqualTo(Expected(key)).Within(Agreement), key);
            Assert.That(run.Number($"closure/landmarks/{key}/value"), Is.EqualTo(Expected(key)).Within(Agreement), key);
        }
    }

    [Test]
    public void The_wrong_sign_and_a_blind_closure_are_named()
    {
        WriteProfile(y => y);
        Outcome run = Run($"{Assess} --rotation -0.1 --closure nikuradse --format json");
        Assert.That(run.Output, Does.Contain("makes wall 2 the unstable side, yet"));
        Assert.That(run.Error, Does.Contain("warning: nikuradse is blind to rotation"));
        IEnumerable<string> codes = run.At("diagnostics")
            .EnumerateArray()
            .Select(each => each.GetProperty("code").GetString());
        Assert.That(codes, Has.One.EqualTo("blind-to-rotation"));
    }

    [TestCase("--re-tau 194 --rotation 0.1015", true)]
    [TestCase("--re-tau 194 --rotation 0.103", false)]
    [TestCase("--gap 2 --nu 0.00515464 --rotation 0.1", true)]
    [TestCase("--gap 2 --nu 0.0056 --rotation 0.1", false)]
    public void A_reference_is_within_2_per_cent(string flow, bool hasReference)
    {
        WriteProfile(y => y);
        Outcome run = Run($"assess ~/p.csv {flow} --no-report --format json").Exits(0);
        Assert.That(run.IsNull("reference"), Is.EqualTo(!hasReference));
    }

    [Test]
    public void Half_a_profile_is_refused()
    {
        WriteProfile(y => y, upTo: 1);
        Run($"{Assess} --rotation 0.1").IsRefused("two halves of a rotating channel differ");
    }

    [Test]
    [Independent]
    public void A_profile_answers_a_case_in_the_wall_units_of_the_mean_stress([Values("U", "U+")] string heading)
    {
        WriteProfile(y => y, heading: heading);
        CaseSet cases = CaseSet.BuiltIn(Suite.Rotation).Only("rotation-0.1");
        Readings values = Validation.Judge(Contender.FromFiles(In("p.csv")), cases).Cases[0].Prediction.Readings;
        Assert.That(values[Observables.Utau2], Is.EqualTo(Expected("utau2_m_s")).Within(Agreement));
        Assert.That(values[RotationLandmarks.Bulk], Is.EqualTo(Expected("uavg_m_s")).Within(100 * Agreement).Percent);
    }

    [Test]
    [Independent]
    public void A_measured_profile_supplies_the_landmarks_of_rotation()
    {
        WriteProfile(y => y);
        Write(
            "cases.csv",
            "id,gap_m,wall_speed_m_s,dpdx_m_s2,nu_m2_s,rotation,profile,profile_supplies\na,2,0,-1,0.00515464,0.1,p.csv,yes\n"
        );
        Readings values = CaseSet.Read(In("cases.csv"))[0].Measurements;
        Assert.That(values[RotationLandmarks.Bulk], Is.EqualTo(Expected("uavg_m_s")).Within(100 * Agreement).Percent);
        Assert.That(values[LandmarkColumns.StressRatio], Is.EqualTo(Expected("stress_ratio")).Within(Agreement));
        Assert.That(values[LandmarkColumns.UavgPlus], Is.Null);
    }

    [Test]
    public void A_table_with_the_shapes_gets_the_other_landmarks_from_its_four_quantities()
    {
        Write("r.csv", "id,uavg,utau1,utau2,shape_25,shape_50,shape_75\nrotation-0.1,15,1.4,0.2,1.0,1.1,1.2\n");
        CaseSet cases = CaseSet.BuiltIn(Suite.Rotation).Only("rotation-0.1");
        Readings values = Validation.Judge(Contender.FromFiles(In("r.csv")), cases).Cases[0].Prediction.Readings;
        Assert.That(values[RotationLandmarks.Bulk], Is.EqualTo(15).Within(1e-9));
        Assert.That(values[LandmarkColumns.StressRatio], Is.EqualTo(-1.0 / 49).Within(1e-9));
    }

    private static double Expected(string key) =>
        double.Parse(
            Repository
                .Table("expected-rotation.csv")
                .Single(row => row["closure"] == Closure && row["case"] == "rotation-0.1")[key],
            System.Globalization.CultureInfo.InvariantCulture
        );

    private void WriteProfile(Func<double, double> place, int direction = 1, double upTo = 2, string heading = "U")
    {
        IEnumerable<string> rows = Solved
            .Y.TakeWhile(y => y <= upTo)
            .Zip(Solved.U, (y, u) => Invariant($"{place(y)},{direction * u}\n"));
        Write("p.csv", $"y,{heading}\n{string.Concat(rows)}");
    }
}
