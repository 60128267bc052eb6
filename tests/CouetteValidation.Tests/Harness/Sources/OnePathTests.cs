using System.Globalization;

namespace CouetteValidation.Tests.Harness;

/// <summary>A file gives the same numbers and checks as a case's result and as a run of its own.</summary>
internal sealed class OnePathTests : ToolFixture
{
    private static readonly ReferenceCase Channel = Repository.Case("retau-395");

    private enum Agreement
    {
        Refused,
        Failed,
        Scored,
    }

    [Test]
    public void Every_fixture_agrees()
    {
        string[] folders = [Repository.Fault("profiles"), Repository.Fault("runs"), Repository.Fixture("formats")];
        // Without measured speeds, a case has nothing to lend a profile or to refuse it by.
        ReferenceCase[] cases =
        [
            Bare(Repository.Case("3")),
            Channel,
            Channel with
            {
                Nu = 1.0 / 400,
            },
            Channel with
            {
                Nu = 1.0 / 550,
            },
            new("couette", 2, 2, 0, 2.5e-4, new Quantities()),
        ];
        List<Agreement> found = [];
        foreach (string path in folders.SelectMany(Directory.GetFiles))
            found.AddRange(cases.Select(c => Compare(path, c)));
        Assert.That(found.Count(each => each == Agreement.Scored), Is.GreaterThan(25));
        Assert.That(found.Count(each => each == Agreement.Failed), Is.GreaterThan(5));
    }

    [TestCase("dns/LM_Channel_0180_mean_prof.dat", "channel-180")]
    [TestCase("dns/LM_Channel_1000_mean_prof.dat", "channel-1000")]
    [TestCase("dns/LM_Channel_5200_mean_prof.dat", "channel-5200")]
    [TestCase("dns-statistics/LM_Channel_Retau550.txt", "channel-550")]
    [TestCase("dns-statistics/LM_Channel_Retau2000.txt", "channel-2000")]
    [TestCase("dns-statistics/chan395.means", "channel-395")]
    [TestCase("dns-statistics/chan590.means", "channel-590")]
    [TestCase("dns-statistics/chan590.means", "channel-550")]
    [TestCase("dns-statistics/CH12__PG.WL6", "channel-110")]
    [TestCase("user-files/excel_bom_Ret395.csv", "channel-395")]
    public void A_published_channel_agrees(string file, string id)
    {
        ReferenceCase c = Bare(ReferenceCases.Benchmark.Single(each => each.Id == id));
        var reading = new ProfileOptions
        {
            UUnit = UUnit.Utau,
            YUnit = file.EndsWith(".txt", StringComparison.Ordinal) ? null : YUnit.HalfGap,
        };
        Assert.That(Compare(Repository.PublicData(file), c, reading), Is.EqualTo(Agreement.Scored));
    }

    [Test]
    public void The_measured_profiles_agree()
    {
        var reading = new ProfileOptions { YUnit = YUnit.Gap, UUnit = UUnit.Uw };
        IEnumerable<Agreement> found = ReferenceCases
            .Experiments.Take(14)
            .Select(c =>
                Compare(Repository.PublicData($"profiles/Case_{c.Id.PadLeft(2, '0')}_exp.dat"), Bare(c), reading)
            );
        Assert.That(found, Has.Some.EqualTo(Agreement.Scored));
    }

    [Test]
    public void Seeded_exports_agree([Values("3", "9", "15", "1")] string id)
    {
        const int Exports = 25;
        string[] formats = ["R", "E3", "E5", "F5", "F7"];
        ReferenceCase c = Bare(Repository.Case(id));
        var exact = Curve.Of(SteadySolver.Solve(c.ToFlow(), TurbulenceModel.BuiltIn("mixing-length")).Solution);
        var random = new Random(int.Parse(id, CultureInfo.InvariantCulture));
        List<Agreement> found = [];
        for (int export = 0; export < Exports; export++)
        {
            int cells = 2 * random.Next(8, 80);
            double clustering = 1 + 3.5 * random.NextDouble();
            double offset = random.Next(2) / 2.0;
            double bulge = 0.03 * (random.NextDouble() - 0.5) * random.Next(2);
            string format = formats[random.Next(formats.Length)];
            IEnumerable<string> rows = Enumerable
                .Range(0, offset == 0 ? cells + 1 : cells)
                .Select(i => c.Gap * (1 + Tanh(clustering * (2 * (i + offset) / cells - 1)) / Tanh(clustering)) / 2)
                .Select(y => $"{Print(y)} {Print(exact.At(y) * (1 + bulge * (1 - y / c.Gap)))}");
            string path = Write("p.dat", string.Join('\n', rows));
            found.Add(Compare(path, c));
            Compare(path, c with { Dpdx = null, Measured = new Quantities(Uavg: exact.Mean) });

            string Print(double value) => value.ToString(format, CultureInfo.InvariantCulture);
        }

        Assert.That(found.Count(each => each == Agreement.Scored), Is.GreaterThan(Exports / 2));
    }

    /// <summary>U = s y (2 − y) with ν = 1/2 has τ2 − τ1 = −2 s, where G H is −2.</summary>
    [Test]
    public void The_balance_has_one_limit(
        [Values(0.97, 0.985, 0.988, 0.992, 1, 1.008, 1.012, 1.015, 1.03)] double scale,
        [Values(100, 200)] int rows
    )
    {
        IEnumerable<double> positions = Enumerable.Range(0, rows + 1).Select(i => 1 - double.CosPi(i / 200.0));
        string path = Write("p.dat", string.Join('\n', positions.Select(y => Invariant($"{y} {scale * y * (2 - y)}"))));
        Agreement expected = Abs(scale - 1) < 0.01 ? Agreement.Scored : Agreement.Failed;
        Assert.That(Compare(path, Channel with { Nu = 0.5 }), Is.EqualTo(expected));
    }

    /// <summary>U = −y (2 − y) + Uw y/2, which G = 1 drives.</summary>
    [Test]
    public void A_case_may_flow_backwards([Values(0, -1, 1)] double wallSpeed)
    {
        IEnumerable<double> positions = Enumerable.Range(0, 201).Select(i => i / 100.0);
        string path = Write(
            "p.dat",
            string.Join('\n', positions.Select(y => Invariant($"{y} {y * (y - 2 + wallSpeed / 2)}")))
        );
        Prediction found = Predict(path, new("c", 2, wallSpeed, 1, 0.5, new Quantities()), new());
        Assert.That(found.Values.Uavg, Is.EqualTo(wallSpeed / 2 - 2.0 / 3).Within(1e-4));
        Assert.That(found.Values.Umax, Is.EqualTo(Max(0, wallSpeed)).Within(1e-9));
        Assert.That(found.StressRatio, Is.EqualTo((wallSpeed + 4) / (wallSpeed - 4)).Within(1e-6));
    }

    [Test]
    public void Landmarks_agree()
    {
        ReferenceCase c = ReferenceCases.Benchmark.Single(each => each.Id == "channel-395");
        Solution s = SteadySolver.Solve(c.ToFlow(), TurbulenceModel.BuiltIn("chien")).Solution;
        IEnumerable<string> rows = s.Profile.Y.Select(
            (y, i) => Invariant($"{y},{s.Profile.U[i]},{s.Statistics.Uu[i]},{s.Statistics.Vv[i]},{s.Statistics.Ww[i]}")
        );
        string path = Write("p.csv", "y,U,uu,vv,ww\n" + string.Join('\n', rows));
        Readings scored = Predict(path, c, new()).Readings;
        Readings assessed = new UprightRun(Assess(path, c, new()).Run).Landmarks;
        Observable[] landmarks = Observables.LandmarksIn([c.Measurements]);
        Assert.That(
            landmarks.Select(each => scored[each]),
            Is.EqualTo(landmarks.Select(each => assessed[each])).And.None.Null
        );
    }

    private static ReferenceCase Bare(ReferenceCase c) => c with { Measurements = Readings.None };

    private static Prediction Predict(string path, ReferenceCase c, ProfileOptions reading) =>
        OutsideResults.Read(path, [c], [c], reading, _ => { })[c.Id];

    private static RunAssessment Assess(string path, ReferenceCase c, ProfileOptions reading)
    {
        var input = new RunInput
        {
            Gap = c.Gap,
            Nu = c.Nu,
            WallSpeed = c.WallSpeed,
            Dpdx = c.Dpdx,
            BulkVelocity = c.Dpdx is null ? c.Measured.Uavg : null,
            Reading = reading,
        };
        return OwnRun.Assess(path, new AssessOptions { Input = input });
    }

    private static T OrNull<T>(Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static Agreement Compare(string path, ReferenceCase c, ProfileOptions reading = null)
    {
        string what = Invariant($"{Path.GetFileName(path)} at H {c.Gap}, Uw {c.WallSpeed}, G {c.Dpdx}, ν {c.Nu}");
        reading ??= new ProfileOptions();
        Prediction prediction = OrNull(() => Predict(path, c, reading));
        RunAssessment assessment = OrNull(() => Assess(path, c, reading));
        if (assessment is null)
        {
            Assert.That(prediction is null || prediction.Failure is not null, what);
            return Agreement.Refused;
        }

        if (prediction is null)
        {
            // Only a case can lack the Uτ of a file's wall units, or know how fast the flow should be.
            var refusal = Assert.Throws<InputException>(() => Predict(path, c, reading));
            Assert.That(refusal.Message, Does.Match("which the case lacks|m/s is expected"), what);
            return Agreement.Refused;
        }

        string[] failed = [.. assessment.Checks.Where(check => !check.Passed).Select(check => check.Id)];
        string[] fatal =
        [
            .. failed.Where(id => id != "first-y-plus").Select(id => id == "converged" ? "not converge" : id),
        ];
        if (fatal.Length > 0)
        {
            Assert.That(prediction.Failure, Does.Match(string.Join('|', fatal)), what);
            return Agreement.Failed;
        }

        Assert.That(prediction.Failure, Is.Null, what);
        Assert.That(prediction.Notes.Any(note => note.Contains("first-y-plus")), Is.EqualTo(failed.Length > 0), what);
        var assessed = Readings.Of(assessment.Run.State, quantity => !quantity.IsLandmark);
        foreach (Observable quantity in Observables.Scored)
        {
            // A Uτ that only G or the case gives is not scored.
            bool isFriction = quantity == Observables.Utau1 || quantity == Observables.Utau2;
            if (isFriction && prediction.Readings[quantity] is null)
                Assert.That(prediction.Notes, Has.Some.Match($"^No [^:]*{quantity.Symbol}"), what);
            else
                Assert.That(prediction.Readings[quantity], Is.EqualTo(assessed[quantity]), $"{what}: {quantity}");
        }

        return Agreement.Scored;
    }
}
