using System.Text;

namespace CouetteValidation.Tests.Harness;

/// <summary>Landmarks and turbulence statistics in users' own cases and results.</summary>
internal sealed class OwnStatisticsTests : ToolFixture
{
    private const string Conditions = "id,gap_m,wall_speed_m_s,dpdx_m_s2,nu_m2_s";
    private const string Mixed = "a,2,1,-0.00434,0.000555556";

    private static readonly ReferenceCase Channel = ReferenceCases.Benchmark.Single(c => c.Id == "channel-180");
    private static readonly Lazy<Solution> Solved = new(() =>
        SteadySolver.Solve(Channel.ToFlow(), TurbulenceModel.BuiltIn("chien")).Solution
    );

    [TestCase("k+ peak", "k_peak")]
    [TestCase("U+_30", "u_30")]
    [TestCase("U⁺(100)", "u_100")]
    [TestCase("Uavg+", "u_avg")]
    public void A_landmark_is_known_by_its_natural_spellings(string heading, string key) =>
        Assert.That(Case($",{heading}", ",4.5").Measurements[Observables.Named(key)], Is.EqualTo(4.5));

    [Test]
    public void Uavg_plus_and_the_stress_ratio_follow_beside_other_landmarks()
    {
        Readings values = Case(",uavg,utau1,utau2,u_30", ",1.35,0.082,0.0439,13.9").Measurements;
        Assert.That(values[Observables.Named("u_avg")], Is.EqualTo(1.35 / 0.082));
        Assert.That(values[Observables.Named("stress_ratio")], Is.EqualTo(-0.2866).Within(1e-4));
    }

    [Test]
    public void A_lone_stress_ratio_is_no_landmark()
    {
        List<string> warnings = [];
        string path = Write("c.csv", $"{Conditions},u_avg,utau1,stress_ratio\n{Mixed},1.35,0.082,-0.29");
        ReferenceCase c = CaseSet.Read(path, warnings.Add)[0];
        Assert.That(c.Measurements.Present, Is.EqualTo(new[] { Observables.Uavg, Observables.Utau1 }));
        Assert.That(warnings, Has.One.Contains("stress_ratio"));
    }

    [Test]
    public void The_heading_u_avg_is_never_guessed()
    {
        ReferenceCase joined = Case(",uavg_m_s,u_avg,u_30", ",1.35,16.4,13.9");
        Assert.That(joined.Measured.Uavg, Is.EqualTo(1.35));
        Assert.That(joined.Measurements[Observables.Named("u_avg")], Is.EqualTo(16.4));
        Assert.That(() => Case(",u_avg,u_30", ",16.4,13.9"), Throws.Exception.Message.Contains("u_avg_plus"));
    }

    [Test]
    public void A_validation_reads_back_as_results_with_the_same_scores_and_no_warning()
    {
        const string Cases = "--suite benchmark --only channel-180,mixed-1800 --no-report";
        Write("v.csv", Run($"validate --closure chien {Cases} --format csv").Exits(0).Output);
        Outcome solved = Run($"validate --closure chien {Cases} --format json").Exits(0);
        Outcome read = Run($"validate --results ~/v.csv {Cases} --format json").Exits(0);

        Assert.That(read.Error, Is.Empty);
        foreach (string score in new[] { "score", "scores/meanFlow", "scores/energy", "scores/anisotropy" })
            Assert.That(read.Number($"summary/{score}"), Is.EqualTo(solved.Number($"summary/{score}")).Within(1e-6));
    }

    [Test]
    public void A_copy_of_the_benchmark_means_the_same()
    {
        string copy = Write("c.csv", Run("cases --suite benchmark --format csv").Exits(0).Output);
        Assert.That(
            CaseSet.Read(copy, Assert.Fail).Select(c => c.Measurements),
            Is.EqualTo(ReferenceCases.Benchmark.Select(c => c.Measurements))
        );
    }

    [Test]
    public void Landmarks_left_in_a_copy_of_the_cases_are_not_scored()
    {
        string copy = Run("cases --only channel-180 --format csv").Output;
        Prediction result = Result(copy.Replace("1.1642", "1.17", StringComparison.Ordinal));
        Assert.That(result.Readings.Present, Is.EqualTo(Observables.Scored));
        Assert.That(result.Notes, Has.One.Contains("the case's own"));
    }

    [TestCase("TKE", "k", false, null)]
    [TestCase("Turbulent Kinetic Energy (k) [m2/s2]", "k", false, UUnit.MS)]
    [TestCase("k/u_tau^2", "k", false, UUnit.Utau)]
    [TestCase("R_uu", "uu", false, null)]
    [TestCase("<v'v'>+", "vv", false, UUnit.Utau)]
    [TestCase("UPrime2Mean_zz", "ww", false, null)]
    [TestCase("u_rms (mm/s)", "uu", true, UUnit.MmS)]
    [TestCase("rms(w)", "ww", true, null)]
    [TestCase("u'/Uw", "uu", true, UUnit.Uw)]
    [TestCase("-uv", "uv", false, null)]
    [TestCase("epsilon_m2_s3", "epsilon", false, UUnit.MS)]
    public void A_statistic_is_known_by_its_usual_names(string heading, string key, bool isRms, UUnit? unit)
    {
        StatisticColumn column = Columns(heading).Found.Single();
        Assert.That((column.Quantity.Key, column.IsRms, column.Unit), Is.EqualTo((key, isRms, unit)));
    }

    [TestCase("u'", "ProfileOptions.Stresses")]
    [TestCase("k/U0^2", "ProfileOptions.StatisticsUnit")]
    [TestCase("k*", "ProfileOptions.StatisticsUnit")]
    [TestCase("urms (%)", "ProfileOptions.StatisticsUnit")]
    [TestCase("uu [m/s]", "ProfileOptions.StatisticsUnit")]
    public void What_could_be_read_in_two_ways_is_left_out(string heading, string option)
    {
        StatisticColumns columns = Columns(heading);
        Assert.That(columns.Found, Is.Empty);
        Assert.That(columns.Doubts.Single().Reason.ToString(), Does.Contain(option));
    }

    [Test]
    public void A_closures_own_export_gives_its_scores([Values("chien", "v2f")] string closure)
    {
        string flow = Invariant($"--gap 2 --wall-speed 0 --dpdx {Channel.Dpdx} --nu {Channel.Nu}");
        string export = Write("p.csv", Run($"solve {flow} --closure {closure} --format csv").Exits(0).Output);
        CaseSet cases = CaseSet.BuiltIn(Suite.Benchmark).Only(Channel.Id);
        Assessment solved = Validation.Judge(Contender.Of(TurbulenceModel.BuiltIn(closure)), cases);
        Assessment read = Validation.Judge(Contender.FromFiles(export), cases);
        foreach (ScoreKind kind in RunScope.WithoutHeat.LandmarkScores)
            Assert.That(read.ScoreOf(kind), Is.EqualTo(solved.ScoreOf(kind).Value).Within(0.02), kind.ToString());
        Assert.That(read.Cases[0].Prediction.Notes, Is.Empty);
    }

    [Test]
    public void Half_a_profile_of_rms_values_in_wall_units_gives_the_same_statistics()
    {
        Solution s = Solved.Value;
        double tau = s.UTau1 * s.UTau1;
        string Row(int i)
        {
            double rms = Sqrt(s.Statistics.Uu[i] / tau);
            double yPlus = s.Profile.Y[i] * s.UTau1 / Channel.Nu;
            return Invariant($"{yPlus},{s.Profile.U[i] / s.UTau1},{rms},{rms},{rms},{-s.Statistics.Uv[i] / tau}");
        }

        Prediction result = Result(Table("y+,U+,urms,vrms,wrms,uv", Row, s.Profile.Y.Count / 2 + 1));
        foreach (Observable landmark in Observables.LandmarksIn([Channel.Measurements]))
            Assert.That(result.Readings[landmark], Is.EqualTo(landmark.Of(s)).Within(0.01).Percent, landmark.Key);
        double uv = ProfileQuantity.Uv.Of(s).At(1.7);
        Assert.That(result.GivenStatistics[ProfileQuantity.Uv].At(1.7), Is.EqualTo(uv).Within(0.01).Percent);
        Assert.That(result.Notes, Has.One.Contains("is reversed"));
    }

    [Test]
    public void Wall_units_without_a_mark_are_not_taken_for_SI()
    {
        Solution s = Solved.Value;
        string Row(int i) => Invariant($"{s.Profile.Y[i]},{s.Profile.U[i]},{s.Statistics.K[i] / Pow(s.UTau1, 2)}");
        string text = Table("y,U,k", Row, s.Profile.Y.Count);
        Observable peak = Observables.Named("k_peak");
        Assert.That(Result(text).Readings[peak], Is.Null);
        Assert.That(Result(text).Notes, Has.One.Contains("another unit"));
        Prediction told = Result(text, new ProfileOptions { StatisticsUnit = StatisticsUnit.Wall });
        Assert.That(told.Readings[peak], Is.EqualTo(peak.Of(s)).Within(0.2).Percent);
        Assert.That(
            Result(text, c: Channel with { Measurements = Channel.Measured.Over(Readings.None) }).Notes,
            Is.Empty
        );
    }

    [Test]
    public void A_landmark_in_a_hole_is_withheld()
    {
        Solution s = Solved.Value;
        string Row(int i) =>
            s.Profile.Y[i] * s.UTau1 / Channel.Nu is > 18 and < 60
                ? ""
                : Invariant($"{s.Profile.Y[i]},{s.Profile.U[i]}");
        Prediction result = Result(Table("y,U", Row, s.Profile.Y.Count));
        Assert.That(result.Readings[Observables.Named("u_30")], Is.Null);
        Assert.That(result.Readings[Observables.Named("u_10")], Is.Not.Null);
        Assert.That(result.Notes, Has.One.Contains("U⁺(30)"));
    }

    [Test]
    public void A_laminar_profile_supplies_its_exact_values()
    {
        // U = y (2 − y)/2 solves ν U″ = G with ν = 1 and G = −1.
        Write("p.csv", Table("y,U", i => Invariant($"{i / 100.0},{i / 100.0 * (2 - i / 100.0) / 2}"), 201));
        Write("c.csv", $"{Conditions},profile\na,2,0,-1,1,p.csv");
        Outcome outcome = Run("cases --cases ~/c.csv --from-profile --format json").Exits(0);
        Assert.That(outcome.Number("cases/0/measured/umax"), Is.EqualTo(0.5).Within(1e-9));
        Assert.That(outcome.Number("cases/0/landmarks/u_avg"), Is.EqualTo(1.0 / 3).Within(1e-4));
        Assert.That(Run("cases --cases ~/c.csv --format json").IsNull("cases/0/measured/umax"));
        Run("cases --from-profile").IsRefused("--profiles");
    }

    [TestCase("channel-180", "dns-statistics/LM_Channel_Retau180.txt", 14)]
    [TestCase("channel-5200", "dns-statistics/LM_Channel_Retau5200.txt", 14)]
    [TestCase("channel-395", "dns-statistics/chan395.means", 5)]
    [TestCase("channel-1000", "dns/LM_Channel_1000_mean_prof.dat", 5)]
    [TestCase("couette-500", "dns/LM_Couette_R0500_100PI_prof.csv", 14)]
    public void A_downloaded_file_becomes_its_built_in_case(string id, string file, int landmarks)
    {
        ReferenceCase known = ReferenceCases.Benchmark.Single(c => c.Id == id);
        string row = Invariant($"a,2,{known.WallSpeed},{known.Dpdx},{known.Nu},{Repository.PublicData(file)}");
        string path = Write("c.csv", $"{Conditions},profile,profile_u_unit,profile_supplies\n{row},utau,yes");
        Readings supplied = CaseSet.Read(path, Assert.Fail)[0].Measurements;
        Assert.That(supplied.Present.Count(), Is.EqualTo(4 + landmarks));
        foreach (Observable each in supplied.Present)
        {
            // The built-in landmarks have three decimals.
            double allowed = 1e-3 + 1e-3 * Abs(known.Measurements[each].Value);
            Assert.That(supplied[each], Is.EqualTo(known.Measurements[each]).Within(allowed), each.Key);
        }
    }

    [Test]
    public void A_profile_in_the_wrong_unit_supplies_nothing()
    {
        string file = Repository.PublicData("dns/LM_Channel_0180_mean_prof.dat");
        Write("c.csv", $"{Conditions},profile\na,2,0,-0.00406163,0.00035,{file}");
        Run("cases --cases ~/c.csv --from-profile").IsRefused("Uτ1", "--u-unit");
    }

    private static string Table(string header, Func<int, string> row, int count) =>
        string.Join('\n', Enumerable.Range(0, count).Select(row).Where(line => line.Length > 0).Prepend(header));

    private static StatisticColumns Columns(string heading)
    {
        string text = $"y,U,{heading}\n0,0,0\n0.1,5,0.3\n0.2,7,0.2";
        return ProfileFile.Read(Encoding.UTF8.GetBytes(text), "p", new()).Statistics;
    }

    private ReferenceCase Case(string headings, string cells) =>
        CaseSet.Read(Write("c.csv", $"{Conditions}{headings}\n{Mixed}{cells}"), Assert.Fail)[0];

    private Prediction Result(string text, ProfileOptions options = null, ReferenceCase c = null)
    {
        ReferenceCase[] cases = [c ?? Channel];
        return OutsideResults.Read(Write("r.csv", text), cases, cases, options ?? new(), warning =>
            Assert.Fail(warning.ToString())
        )[Channel.Id];
    }
}
