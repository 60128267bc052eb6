using System.Globalization;

namespace CouetteValidation.Tests.Harness;

internal sealed class DuctSuiteTests : ToolFixture
{
    private static ReferenceCase[] Cases => [.. ReferenceCases.Pipe, .. ReferenceCases.Rotation];

    private static IEnumerable<string> Ids => Cases.Select(c => c.Id);

    private static string Published => Path.GetDirectoryName(Repository.PublicData("flows/f2_r_00.dat"));

    [TestCase(Suite.Pipe, "expected-pipe-scores.csv")]
    [TestCase(Suite.Rotation, "expected-rotation-scores.csv")]
    [Independent]
    public void Every_closure_has_the_expected_scores(Suite suite, string file)
    {
        Dictionary<string, ScoreKind> columns = new()
        {
            ["score"] = ScoreKind.Score,
            ["mean_flow"] = ScoreKind.MeanFlow,
            ["energy"] = ScoreKind.Energy,
            ["anisotropy"] = ScoreKind.Anisotropy,
        };
        using IDisposable scope = Assert.EnterMultipleScope();
        foreach (Dictionary<string, string> row in Repository.Table(file))
        {
            Assessment assessment = Validation.Run(TurbulenceModel.BuiltIn(row["closure"]), ReferenceCases.Of(suite));
            foreach (var (column, kind) in columns)
            {
                double? score = assessment.ScoreOf(kind);
                string name = $"{row["closure"]}, {column}";
                double tolerance = kind is ScoreKind.Energy or ScoreKind.Anisotropy ? 0.3 : 0.15;
                if (row.GetValueOrDefault(column) is { Length: > 0 } expected)
                    Assert.That(
                        score,
                        Is.EqualTo(double.Parse(expected, CultureInfo.InvariantCulture)).Within(tolerance),
                        name
                    );
                else
                    Assert.That(score, Is.Null, name);
            }
        }
    }

    [TestCaseSource(nameof(Ids))]
    [Independent]
    public void The_profiles_give_the_landmarks(string id)
    {
        ReferenceCase c = Profiled(Case(id));
        ProfileSet profiles = c.Profile.OverWholeGap(c);
        Curve u = profiles[ProfileQuantity.U];
        var byArea = new Curve(u.Y, [.. u.Points().Select(point => 2 * (1 - point.Y) * point.Value)]);
        var flow = new FlowState(c.Conditions, quantity => DnsProfileTests.Refined(profiles[quantity]))
        {
            Umax = u.Peak,
            Uavg = c.Conditions.IsPipe ? byArea.Mean : u.Mean,
            UTau1 = c.Measured.Utau1,
            UTau2 = c.Measured.Utau2,
        };

        Assert.That(new[] { u.Y[0], u.Y[^1] }, Is.EqualTo(new[] { 0, c.Conditions.Span }));
        using IDisposable scope = Assert.EnterMultipleScope();
        foreach (Observable each in c.Measurements.Present.Where(each => each.Key != "stress_ratio"))
        {
            // The tables have three decimals, and interpolation is good to a part in a thousand.
            double expected = c.Measurements[each].Value;
            Assert.That(each.Of(flow), Is.EqualTo(expected).Within(5e-4 + 1e-3 * Abs(expected)), each.Key);
        }
    }

    [Test]
    public void The_files_pass_the_audit() => Assert.That(Audit.Run([.. Cases.Select(Profiled)]).Findings, Is.Empty);

    /// <summary>ν U′ − uv = τ1 r/R.</summary>
    [TestCase("pipe-180")]
    [TestCase("pipe-6000")]
    [Exact]
    public void A_pipes_file_balances_momentum(string id)
    {
        ReferenceCase c = Profiled(Case(id));
        foreach (ShearPoint point in MeasuredShear.Of(c).Points)
            Assert.That(c.Nu * point.Shear - point.Uv, Is.EqualTo(1 - point.Y).Within(0.02));
    }

    [Test]
    public void A_copy_gets_the_profile_in_its_own_units_unless_it_is_another_flow()
    {
        ReferenceCase original = Case("rotation-0.2");
        ReferenceCase faster = original with
        {
            Nu = 3 * original.Nu,
            Measurements = original.Measurements.With(Observables.Utau1, 3 * original.Measured.Utau1),
        };
        Assert.That(Profiled(faster).Profile.Points.Peak, Is.EqualTo(3 * 18.05).Within(0.1).Percent);
        Assert.That(Profiled(original with { Rotation = 0.3 }).Profile, Is.Null);
        Assert.That(Profiled(original with { Nu = 2 * original.Nu }).Profile, Is.Null);
    }

    [TestCase("pipe-180", "180_Re_1.dat", "the axis")]
    [TestCase("pipe-2000", "Pipe_profiles_Retau2000.dat", "the axis")]
    [TestCase("rotation-0.5", "f2_r_50.dat", "the other wall")]
    public void A_file_that_was_cut_short_is_refused(string id, string file, string end)
    {
        Write($"cut/{file}", string.Join('\n', File.ReadAllLines(Path.Join(Published, file))[..^20]));
        Run($"cases --only {id} --audit --profiles", In("cut")).IsRefused($"does not run from the wall to {end}");
    }

    [Test]
    public void The_addresses_and_hashes_are_those_of_the_list_of_files()
    {
        string[][] rows =
        [
            .. File.ReadLines(Repository.PublicData("flows/files.csv")).Skip(1).Select(line => line.Split(',')),
        ];
        Assert.That(
            DuctFiles.All.Select(file => $"{file.Cases.Single()} {file.Address} {file.Sha256}"),
            Is.EquivalentTo(
                rows.Select(row => $"{row[0]} https://raw.githubusercontent.com/{row[2]}/{row[3]}/{row[4]} {row[6]}")
            )
        );
    }

    [Test]
    public void Imported_files_give_profile_errors_up_to_the_axis_and_across_the_rotating_gap()
    {
        Run("data import", Published).Exits(0);
        Outcome run = Run("validate --only pipe-550,rotation-0.1 --closure spalart-allmaras --no-report --format json");
        Assert.That(run.Number("cases/0/profileErrors/u"), Is.InRange(0.002, 0.03));
        Assert.That(run.Number("cases/0/profileErrors/uv"), Is.InRange(0.002, 0.05));
        Assert.That(run.Number("cases/1/profileErrors/u"), Is.InRange(0.03, 0.15));
    }

    [TestCase("pipe-550", 0.01)]
    [TestCase("rotation-0.1", 0.05)]
    public void A_users_own_simulation_has_the_limits_of_its_family(string id, double fraction)
    {
        ReferenceCase own = Case(id) with { Id = "mine", Source = "mine", Nu = 1e-3 };
        Assert.That(Publications.WorksOf(own), Is.Empty);
        Assert.That(
            Publications.DataOf(own).LimitOf(Observables.Uavg).Value.Value,
            Is.EqualTo(fraction * own.Measured.Uavg).Within(1e-12)
        );
    }

    private static ReferenceCase Case(string id) => Cases.Single(c => c.Id == id);

    private static ReferenceCase Profiled(ReferenceCase c) =>
        PublishedProfiles.Attach([c], [c], Published, new ProfileOptions()).Single();
}
