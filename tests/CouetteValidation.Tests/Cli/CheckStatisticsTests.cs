using System.Text.Json.Nodes;

namespace CouetteValidation.Tests.Cli;

/// <summary>What format version 2 guards: the landmarks, and the profiles of k, the stresses and ε.</summary>
internal sealed class CheckStatisticsTests : ToolFixture
{
    private static readonly TurbulenceModel KOmega = TurbulenceModel.BuiltIn("k-omega-1988");
    private static readonly CaseSet Channel = CaseSet.BuiltIn(Suite.Benchmark).Only("channel-180");
    private static readonly CaseSet Experiment = CaseSet.BuiltIn(Suite.Experiments).Only("1");
    private static readonly CheckOptions OnWorse = new() { FailOn = FailOn.Worse };
    private static readonly Observable Peak = Observables.Named("k_peak");

    [Test]
    public void Spoiling_k_alone_is_worse_on_the_benchmark()
    {
        // The k-ω closures are known to put the peak of k too low, so less k is worse.
        Baseline baseline = Stored(Scaled(1), Channel);
        RegressionResult result = Regression.Check(baseline, Scaled(0.5), Channel, OnWorse);

        Assert.That(result.Verdict, Is.EqualTo("FAIL: 3 values moved away from the measurements"));
        Assert.That(result.FailingMoves.Select(move => move.Key), Is.EquivalentTo(["k_peak", "k_100", "k_mid"]));
        Assert.That(result.Moves.Take(7).Select(move => move.Judged.Change), Is.All.EqualTo(-0.5).Within(1e-6));
        Assert.That(KeysThat(MoveDirection.Moved, result), Is.EquivalentTo(["k", "uu", "vv", "ww"]));
        Assert.That(result.ScoreAfter, Is.EqualTo(result.ScoreBefore));
        Assert.That(result.Assessment.ScoreOf(ScoreKind.MeanFlow), Is.EqualTo(baseline.ScoreOf(ScoreKind.MeanFlow)));
        Assert.That(result.Assessment.ScoreOf(ScoreKind.Energy), Is.GreaterThan(baseline.ScoreOf(ScoreKind.Energy)));

        RegressionResult mended = Regression.Check(result.Accept(), Scaled(0.6), Channel, OnWorse);
        Assert.That(mended.Verdict, Is.EqualTo("PASS: nothing moved away from its measurement"));
    }

    [Test]
    public void Where_no_k_was_measured_it_has_only_moved()
    {
        Baseline baseline = Stored(Scaled(1), Experiment);
        RegressionResult result = Regression.Check(baseline, Scaled(1.001), Experiment);

        Assert.That(result.Verdict, Is.EqualTo("FAIL: 4 values moved"));
        Assert.That(KeysThat(MoveDirection.Moved, result), Is.EquivalentTo(["k", "uu", "vv", "ww"]));
        Assert.That(Regression.Check(baseline, Scaled(1.001), Experiment, OnWorse).Passed);
    }

    [Test]
    public void The_profile_of_a_simulation_changes_no_verdict()
    {
        ReferenceCase bare = Channel[0];
        Contender spoilt = Scaled(0.5);
        ProfileSet truth = Validation.Judge(spoilt, [bare]).Cases[0].Prediction.Profiles();
        var profile = new MeasuredProfile(truth[ProfileQuantity.U], new Curve([], [])) { Statistics = truth };
        Baseline baseline = Stored(Scaled(1), Channel);
        IEnumerable<string> Moves(ReferenceCase c) =>
            Regression.Check(baseline, spoilt, [c]).Moves.Select(move => move.ToString());

        Assert.That(Moves(bare with { Profile = profile }), Is.EqualTo(Moves(bare)));
    }

    [TestCase(1.0, null, "in the baseline, but not now.")]
    [TestCase(null, 1.0, "now, but not in the baseline.")]
    public void Losing_or_gaining_statistics_is_an_obstacle(double? before, double? after, string side)
    {
        RegressionResult result = Regression.Check(Stored(Scaled(before), Channel), Scaled(after), Channel, OnWorse);

        Assert.That(result.Verdict, Is.EqualTo("FAIL: some values could not be compared"));
        Assert.That(
            result.Obstacles.Single().Message,
            Is.EqualTo($"Case channel-180 has 9 landmarks and profiles of k, uu, vv, ww, uv and ε {side}")
        );
    }

    [TestCase(5.0)]
    [TestCase(null)]
    public void A_changed_landmark_is_changed_reference_data(double? peak)
    {
        ReferenceCase edited = Channel[0] with { Measurements = Channel[0].Measurements.With(Peak, peak) };
        RegressionResult result = Regression.Check(Stored(Scaled(1), Channel), Scaled(1), [edited]);
        Assert.That(result.Verdict, Is.EqualTo("FAIL: the reference data changed"));
    }

    [Test]
    public void A_floor_in_metres_per_second_swallows_neither_k_nor_a_landmark()
    {
        Baseline baseline = Stored(Scaled(1), Channel);
        int Failures(Tolerances tolerances) =>
            Regression.Check(baseline, Scaled(1.01), Channel, new() { Tolerances = tolerances }).FailingMoves.Count;

        Assert.That(Failures(Tolerances.Default.With("all", 1e-5, 100)), Is.EqualTo(7));
        Assert.That(Failures(Tolerances.Default.With("all", 0.02)), Is.Zero);
        Assert.That(Failures(Tolerances.Default.With("landmarks", 0.02)), Is.EqualTo(4));
        Assert.That(Failures(Tolerances.Default.With("statistics", 0.02).With("k_peak", 0, 1)), Is.EqualTo(2));
    }

    [TestCase(0.1, false)]
    [TestCase(0.01, true)]
    public void The_floor_of_a_statistic_is_in_wall_units(double floor, bool fails)
    {
        // k⁺ is about 3 here, so it moves by 0.03. In m²/s² that is below both floors.
        var options = new CheckOptions { Tolerances = Tolerances.Default.With("k", 0, floor) };
        RegressionResult result = Regression.Check(Stored(Scaled(1), Experiment), Scaled(1.01), Experiment, options);
        Assert.That(result.FailingMoves.Any(move => move.Profile == ProfileQuantity.K), Is.EqualTo(fails));
    }

    [Test]
    public void Version_1_passes_says_what_it_lacks_and_is_migrated()
    {
        Baseline.Read(Repository.Fixture("stored/baseline-v1-dns.json")).Write(In("b.json"));
        const string Advice = "--update would guard more: 14 landmarks and profiles of k, uu, vv, ww, uv and ε.";
        Assert.That(Run("check ~/b.json").Exits(0).Text.Split(Advice), Has.Length.EqualTo(2));
        JsonNode old = JsonNode.Parse(File.ReadAllText(In("b.json")));

        Run("check ~/b.json --update").Exits(0);
        JsonNode migrated = JsonNode.Parse(File.ReadAllText(In("b.json")));
        Assert.That((int)migrated["schemaVersion"], Is.EqualTo(2));
        Assert.That(migrated["setup"].ToJsonString(), Is.EqualTo(old["setup"].ToJsonString()));
        Assert.That(Baseline.Read(In("b.json")).Tolerances[Observables.Uavg], Is.EqualTo(new Tolerance(1e-4, 1e-6)));
        Assert.That(Run("check ~/b.json").Exits(0).Text, Does.Contain("25 are unchanged").And.Not.Contain("--update"));
    }

    [Test]
    public void The_frozen_sample_of_version_2_passes_even_on_another_CPU()
    {
        Variables["DOTNET_EnableHWIntrinsic"] = "0";
        File.Copy(Repository.Fixture("stored/baseline-v2.json"), In("b.json"));

        // Each case has 4 values, 14 landmarks and 7 profiles, and the second a stress ratio too.
        Assert.That(Spawn("check b.json").Exits(0).Text, Does.Contain("Of 51 values, 51 are unchanged"));
    }

    [Test]
    public void Every_output_shows_that_k_moved()
    {
        Regression.Record(Scaled(2), Channel).Write(In("b.json"));
        const string Check = "check ~/b.json --closure k-omega-1988";
        Outcome json = Run($"{Check} --format json").Exits(1);
        Assert.That(json.Number("scores/energy/after"), Is.Not.EqualTo(json.Number("scores/energy/before")));
        Assert.That(json.Number("scores/meanFlow/after"), Is.EqualTo(json.Number("scores/meanFlow/before")));

        Assert.That(
            Run($"{Check} --report --out ~/").Exits(1).Text,
            Does.Contain("k, uu, vv and ww moved, in 1 case, by up to 50 %").And.Contain("landmarks: mean flow")
        );
        Assert.That(PdfProse(In("check-b.pdf")), Does.Contain("Case channel-180, k: after minus before"));
    }

    [Test]
    public void A_profile_that_lacks_a_station_is_refused()
    {
        JsonNode json = JsonNode.Parse(File.ReadAllText(Repository.Fixture("stored/baseline-v2.json")));
        json["cases"][0]["statistics"]["k"].AsArray().RemoveAt(0);
        Run("check", Write("b.json", json.ToJsonString())).IsRefused("cases[0].statistics.k", "each station");
    }

    private static IEnumerable<string> KeysThat(MoveDirection direction, RegressionResult result) =>
        result.Moves.Where(move => move.Direction == direction).Select(move => move.Key);

    private static Contender Scaled(double? factor) =>
        Contender.Of(new TurbulenceModel("scaled", _ => new ScaledEnergy(KOmega.Closure, factor)));

    private Baseline Stored(Contender contender, CaseSet cases)
    {
        Regression.Record(contender, cases).Write(In("stored.json"));
        return Baseline.Read(In("stored.json"));
    }

    /// <summary>
    /// Solves as another closure does, but reports a multiple of its k or, without a factor, nothing.
    /// </summary>
    private sealed class ScaledEnergy(Closure inner, double? factor) : Closure
    {
        public override IReadOnlyList<Field> Fields => inner.Fields;

        public override Dual EddyViscosity(Point p) => inner.EddyViscosity(p);

        public override void Sources(Point p, Span<Dual> source) => inner.Sources(p, source);

        public override void Diffusivities(Point p, Span<Dual> diffusivity) => inner.Diffusivities(p, diffusivity);

        public override void WallValues(Point first, Span<Dual> wall) => inner.WallValues(first, wall);

        public override void Start(Guess guess, Span<double> field) => inner.Start(guess, field);

        public override PointStatistics? Statistics(Point p)
        {
            if (factor is not { } multiple)
                return null;
            PointStatistics plain = inner.Statistics(p).Value;
            return plain with { K = multiple * plain.K };
        }
    }
}
