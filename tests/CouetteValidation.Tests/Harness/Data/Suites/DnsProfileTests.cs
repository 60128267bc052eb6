using MathNet.Numerics.Interpolation;

namespace CouetteValidation.Tests.Harness;

internal sealed class DnsProfileTests : ToolFixture
{
    // Each made-up file has U = 3, uu = 4, vv = 1, ww = 9, uv = −0.5 and ε = 0.25 at y/h = 0.5, in its own units.
    // U′ is 6, and a budget has the production 0.5 and the diffusions 1 (viscous), 2 (turbulent) and 4 (pressure).
    private const string LeeMoserChannel = """
        y+, tke, epsilon
        0 0 1 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0
        91.04414 7 0.25 0 6 0 0 0 0 0 0 0 4 -0.5 0 -0.5 1 0 0 0 9 3 0 0
        181 1 1 0 0 0 0 0 0 0 0 0 1 0 0 0 1 0 0 0 1 3 0 0
        """;

    private const string LeeMoserCouette = """
        y/delta,y^+,U,dU/dy,W,P,u'u',v'v',w'w',u'v'
        0,0,0,1,0,0,0,0,0,0
        0.5,46,3,6,0,0,4,1,9,-0.5
        0.99,92,5,0,0,0,1,1,1,-1
        """;

    private const string Kuroda = """
        Initial conditions: u_mean as before.
         j y/delta u_mean u_rms v_rms w_rms
         1 .0E+00 0 0 0 0
         2 .5E+00 3 2 1 3
         3 .2E+01 5 0 0 0

         j y/delta -uv
         1 0 0
         2 .5 .5
         3 2 0

         j y/delta omega_z_mean
         1 0 -1
         2 .5 -6
         3 2 0

         Budget for k
         j y/delta Diss Prod Pres_diff Turb_diff Visc_diff
         1 0 -1 0 0 0 1
         2 .5 -.25 .5 4 2 1
         3 2 -1 0 0 0 1
        """;

    private const string Iwamoto = """
        # j y/delta y+ u_mean v_mean w_mean omega_x_mean omega_y_mean omega_z_mean
        1 0 0 0 0 0 0 0 -1
        2 0.5 55 3 0 0 0 0 -6
        3 1 109 5 0 0 0 0 0
        # j y/delta y+ -uv
        1 0 0 0
        2 0.5 55 0.5
        3 1 109 0
        # j y/delta y+ u_rms v_rms w_rms
        1 0 0 0 0 0
        2 0.5 55 2 1 3
        3 1 109 1 1 1
        # Budget for k
        1 0 0 0 0 0 0 0 -1
        2 0.5 55 0.5 0 4 1 2 -0.25
        3 1 109 0 0 0 0 0 -1
        """;

    private const string Coleman = """
        ZONE T="Case C3000a (another run)"
         1 1 0 0 0 0 0
         -1 -1 0 0 0 0 0
        ZONE T="Case C6000a (this run)"
         I=3, J=1
         1 1 0 0 0 0 0
         -0.5 2 2 1 3 -0.5 6
         -1 -1 0 0 0 0 0
        """;

    private static CaseSet published;

    private static IEnumerable<string> Ids => ReferenceCases.Benchmark.Select(c => c.Id);

    private static CaseSet Published =>
        published ??= CaseSet.BuiltIn(Suite.Benchmark).WithProfiles(Repository.PublicData("dns-statistics"));

    [TestCase("channel-110", true)]
    [TestCase("channel-180", true)]
    [TestCase("channel-395", true)]
    [TestCase("mixed-1800", true)]
    [TestCase("couette-93", false)]
    [TestCase("zero-6000", false)]
    public void Each_layout_is_read_into_the_units_of_its_case(string id, bool hasDissipation)
    {
        Write("dns/CH12__PG.WL6", Iwamoto);
        Write("dns/LM_Channel_Retau180.txt", LeeMoserChannel);
        Write("dns/chan395.means", "# y y+ Umean\n#\n0 0 0 1\n0.5 196 3 6\n1 392 5 0\n");
        Write("dns/chan395.reystress", "# y y+ R_uu\n0 0 0 0 0 0\n0.5 196 4 1 9 -0.5\n1 392 1 1 1 0\n");
        Write("dns/chan395.kbal", "# y y+ dissip\n0 0 -1 0 0 0 0 1\n0.5 196 -0.25 0.5 0 4 2 1\n1 392 -1 0 0 0 0 0\n");
        Write("dns/pc12_pg_wl1.dat", Kuroda);
        Write("dns/LM_Couette_R0093_100PI_prof.csv", LeeMoserCouette);
        Write("dns/CP0.dat", Coleman);

        ReferenceCase c = CaseSet.BuiltIn(Suite.Benchmark).Only(id).WithProfiles(Folder)[0];
        ProfileSet profiles = c.Profile.OverWholeGap(c);
        double speed = id == "zero-6000" ? 1 : c.Measured.Utau1.Value;
        double stress = speed * speed;
        List<double> expected = [3 * speed, 7 * stress, 4 * stress, stress, 9 * stress, -0.5 * stress];
        if (hasDissipation)
            expected.Add(0.25 * stress * stress / c.Nu);
        Assert.That(profiles.Present.Select(each => profiles[each].At(0.5)), Is.EqualTo(expected).Within(1e-3).Percent);

        double shearUnit = id is "zero-6000" or "channel-395" ? speed : stress / c.Nu;
        Assert.That(c.Profile.Shear.At(0.5), Is.EqualTo(6 * shearUnit).Within(1e-3).Percent);
        double[] terms = id is "channel-110" or "channel-395" or "mixed-1800" ? [0.5, -0.25, 1, 6] : [];
        IEnumerable<double> read = c.Profile.EnergyBudget.Select(term => term.Curve.At(0.5) * c.Nu / stress / stress);
        Assert.That(read, Is.EqualTo(terms).Within(1e-9));
    }

    [TestCase("0.99,92,5,0,0,0,1,1,1,-1", "", "does not run from the wall to mid-gap")]
    [TestCase("1,1,1,-1", "1,1", "line 4 has 8 columns")]
    [TestCase("46,3", "46,NaN", "line 3 has no number in column 3")]
    [TestCase("0.5,46", "0.995,46", "out of order")]
    public void A_broken_file_is_refused(string part, string replacement, string why)
    {
        Write("LM_Couette_R0093_100PI_prof.csv", LeeMoserCouette.Replace(part, replacement, StringComparison.Ordinal));
        Run("cases --audit --only couette-93 --profiles", Folder).IsRefused("LM_Couette_R0093", why);
    }

    [TestCase("couette-93", "dns/LM_Couette_R0093_100PI_prof.csv", LeeMoserCouette)]
    [TestCase("1", "Case_01_exp.dat", "0.1 0.3\n0.5 0.5\n0.9 0.7\n")]
    public void A_changed_file_in_the_store_is_refused_for_its_own_case_alone(string id, string name, string text)
    {
        Write(name, text);
        CaseSet all = CaseSet.BuiltIn(Suite.All);
        Assert.That(
            () => all.Only(id).WithStoredProfiles(Folder),
            Throws.TypeOf<InputException>().With.Message.Contains("is damaged")
        );
        Assert.That(all.Only("2,couette-220").WithStoredProfiles(Folder).Select(c => c.Profile), Is.All.Null);
    }

    [Test]
    public void A_case_of_the_same_name_at_another_Reynolds_number_gets_no_profile()
    {
        Write("LM_Channel_Retau180.txt", LeeMoserChannel);
        ReferenceCase original = CaseSet.BuiltIn(Suite.Benchmark).Only("channel-180")[0];
        ReferenceCase[] cases = [original, original with { Nu = 2 * original.Nu }];
        Assert.That(
            PublishedProfiles.Attach(cases, [], Folder, new ProfileOptions()).Select(c => c.Profile is not null),
            Is.EqualTo(new[] { true, false })
        );
    }

    [Test]
    public void The_files_reproduce_the_landmarks([ValueSource(nameof(Ids))] string id)
    {
        ReferenceCase c = Published.Single(each => each.Id == id);
        ProfileSet profiles = c.Profile.OverWholeGap(c);
        var flow = new FlowState(c.Conditions, quantity => Refined(profiles[quantity]))
        {
            UTau1 = c.Measured.Utau1,
            Uavg = profiles[ProfileQuantity.U].Mean,
            StressRatio = c.StressRatio,
        };
        Observable[] landmarks = [.. Observables.Landmarks.Where(each => c.Measurements[each] is not null)];
        Assert.That(landmarks, Has.Length.AtLeast(12));
        foreach (Observable landmark in landmarks)
        {
            // The table has three decimals, and interpolation is good to a part in a thousand.
            double expected = c.Measurements[landmark].Value;
            Assert.That(landmark.Of(flow), Is.EqualTo(expected).Within(5e-4 + 1e-3 * Abs(expected)), landmark.Key);
        }
    }

    [Test]
    public void The_files_pass_the_audit() => Assert.That(Audit.Run(Published).Warning, Is.Null);

    /// <summary>ν dU/dy − uv = τ1 + G y everywhere, and ε = ν d²k/dy² = 2νk/y² at a wall.</summary>
    [Test]
    public void The_files_balance_momentum_and_energy([ValueSource(nameof(Ids))] string id)
    {
        ReferenceCase c = Published.Single(each => each.Id == id);
        ProfileSet profiles = c.Profile.OverWholeGap(c);
        Curve u = profiles[ProfileQuantity.U];
        double wallStress = Pow(c.Measured.Utau1.Value, 2);
        for (int i = 1; i < u.Y.Count; i++)
        {
            double y = (u.Y[i] + u.Y[i - 1]) / 2;
            double viscous = c.Nu * (u.Values[i] - u.Values[i - 1]) / (u.Y[i] - u.Y[i - 1]);
            double total = viscous - profiles[ProfileQuantity.Uv].At(y);
            Assert.That(total, Is.EqualTo(wallStress + c.Dpdx * y).Within(0.02 * wallStress), Invariant($"y = {y}"));
        }

        Curve k = profiles[ProfileQuantity.K];
        if (profiles[ProfileQuantity.Epsilon] is { } epsilon)
            Assert.That(epsilon.Values[0], Is.EqualTo(2 * c.Nu * k.Values[1] / Pow(k.Y[1], 2)).Within(3).Percent);
    }

    [Test]
    [Independent]
    public void The_profile_errors_are_those_of_a_separate_implementation(
        [Values("mixing-length", "k-omega-1988", "chien", "ebrsm")] string id
    )
    {
        Assessment assessment = Validation.Run(TurbulenceModel.BuiltIn(id), Published);
        double?[] expected = BenchmarkTests.Expected()[id];
        Assert.That(assessment.Cases.Select(c => c.ProfileError(ProfileQuantity.U)), Has.None.Null);
        Assert.That(100 * assessment.MeanProfileError(ProfileQuantity.U), Is.EqualTo(expected[3]).Within(0.15));
        Assert.That(
            100 * assessment.MeanProfileError(ProfileQuantity.K),
            expected[4] is null ? Is.Null : Is.EqualTo(expected[4]).Within(0.3)
        );
    }

    /// <summary>A chord between two of a coarse grid's points lies 0.2 % below U at y⁺ = 10.</summary>
    public static Curve Refined(Curve curve)
    {
        const int Parts = 8;
        CubicSpline spline = CubicSpline.InterpolateNatural(curve.Y, curve.Values);
        double[] y = [.. curve.Y.Zip(curve.Y.Skip(1), Between).SelectMany(points => points), curve.Y[^1]];
        return new Curve(y, Array.ConvertAll(y, spline.Interpolate));

        static IEnumerable<double> Between(double low, double high) =>
            Enumerable.Range(0, Parts).Select(i => low + (high - low) * i / Parts);
    }
}
