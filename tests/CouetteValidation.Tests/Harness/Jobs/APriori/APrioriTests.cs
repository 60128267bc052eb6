using System.Globalization;

namespace CouetteValidation.Tests.Harness;

internal sealed class APrioriTests
{
    private static CaseSet published;

    [Test]
    [Independent]
    public void The_eddy_viscosities_agree_with_a_separate_implementation()
    {
        string[][] rows =
        [
            .. File.ReadLines(Path.Join(Repository.Root, "reference-data/expected-a-priori.csv"))
                .Select(line => line.Split(',')),
        ];
        foreach (string[] row in rows[1..])
        {
            double Number(int column) => double.Parse(row[column], CultureInfo.InvariantCulture);
            for (int column = 3; column < row.Length; column++)
            {
                APrioriResult result = Test(row[0], rows[0][column]);
                double At(IReadOnlyList<double> values) => new Curve(result.YPlus, values).At(Number(1));
                string place = $"{rows[0][column]} in {row[0]} at {row[1]}";
                Assert.That(At(result.EddyViscosity.Model), Is.EqualTo(Number(column)).Within(1).Percent, place);
                Assert.That(At(result.EddyViscosity.Dns), Is.EqualTo(Number(2)).Within(1).Percent, place);
            }
        }
    }

    /// <summary>Each author has U′ in another column, sign and unit.</summary>
    [Test]
    [Exact]
    public void The_published_shear_and_stress_add_up_to_the_linear_stress()
    {
        foreach (ReferenceCase c in Published())
        {
            var measured = MeasuredShear.Of(c);
            double wallStress = Pow(measured.Scale.UTau, 2);
            IEnumerable<double> errors = measured.Points.Select(point =>
                (c.Nu * point.Shear - point.Uv - wallStress - c.Dpdx.Value * point.Y) / wallStress
            );
            Assert.That(errors, Has.All.EqualTo(0).Within(0.025), c.Id);
        }
    }

    [Test]
    public void Points_at_a_velocity_maximum_are_left_out()
    {
        APrioriResult result = Test("mixed-1800", "mixing-length");
        Assert.That(result.AfterGaps, Has.Count.EqualTo(1));
        Assert.That(result.EddyViscosity.Dns, Has.All.InRange(-10, 25));
        Assert.That(result.Uu.Model, Is.Null);
    }

    [Test]
    [Exact]
    public void The_algebraic_stress_model_gives_all_four_stresses()
    {
        APrioriResult result = Test("channel-1000", "earsm-hellsten");
        double[] Trace(Func<APrioriProfile, IReadOnlyList<double>> pick) =>
            [.. pick(result.Uu).Select((uu, i) => uu + pick(result.Vv)[i] + pick(result.Ww)[i])];
        Assert.That(Trace(each => each.Model), Is.EqualTo(Trace(each => each.Dns)).Within(1e-9));
        Assert.That(result.Uu.Model.Zip(result.Vv.Model, (uu, vv) => uu - vv), Has.All.Positive);
        Assert.That(result.Uv.Model, Has.All.Negative);
    }

    /// <summary>The closure's own solution is a simulation on which it must be exact, with D taken from ε.</summary>
    [Test]
    [Exact]
    public void A_closure_is_exact_on_its_own_solution(
        [Values("chien", "launder-sharma", "sst-2003", "earsm-hellsten", "nikuradse")] string id
    )
    {
        var model = TurbulenceModel.BuiltIn(id);
        ReferenceCase c = Repository.Case("3");
        Solution solution = SteadySolver.Solve(c.ToFlow(), model).Solution;
        var own = c with
        {
            Measured = new Quantities { Utau1 = solution.UTau1 },
            Profile = new MeasuredProfile(Curve.Of(solution), new Curve([], []))
            {
                Statistics = ProfileSet.Of(solution),
            },
        };
        APrioriResult result = APriori.Test(own, model);
        double far = 2 * result.Scale.FrictionReynolds - 10;
        IEnumerable<double> ratios = result
            .YPlus.Index()
            .Where(point => point.Item > 5 && point.Item < far)
            .Select(point => result.EddyViscosity.Model[point.Index] / result.EddyViscosity.Dns[point.Index]);
        Assert.That(ratios, Is.Not.Empty.And.All.EqualTo(1).Within(0.05));
    }

    [Test]
    public void Where_the_reduced_dissipation_is_negative_there_is_no_value()
    {
        APrioriResult result = Test("channel-1000", "chien");
        Assert.That(result.EddyViscosity.Model[0], Is.NaN);
        Assert.That(result.EddyViscosity.Model.Where((_, i) => result.YPlus[i] > 7), Has.All.Positive);
        Assert.That(result.Diagnostics.Single().Code, Is.EqualTo("points-without-value"));
    }

    [Test]
    public void A_statistic_that_was_not_published_is_named()
    {
        // Outside the assertion, which would catch the skip of a machine without the profiles.
        ReferenceCase couette = Published().Single(c => c.Id == "couette-220");
        Assert.That(
            () => APriori.Test(couette, TurbulenceModel.BuiltIn("sst-2003")),
            Throws.TypeOf<InputException>().With.Message.Contains("need ε, which the profiles of case couette-220 lack")
        );
    }

    [TestCase("spalart-allmaras", "transports the eddy viscosity itself")]
    [TestCase("stress-omega", "transports the stresses themselves")]
    [TestCase("ssg-lrr-omega", "transports the stresses themselves")]
    [TestCase("ebrsm", "transports the stresses themselves")]
    public void A_closure_without_a_test_is_told_why(string id, string why) =>
        AssertRefused(TurbulenceModel.BuiltIn(id), why);

    [Test]
    public void A_users_mistakes_are_named()
    {
        AssertRefused(new Mapped((_, _) => { }).ToModel(), "Override FromDns");
        AssertRefused(new Mapped((dns, field) => field[0] = dns.K).ToModel(), "its field omega, which its FromDns");
        AssertRefused(new Mapped((_, field) => field.Fill(-1)).ToModel(), "no value at any point");
        AssertRefused(new Mapped((dns, field) => field[2] = dns.K).ToModel(), "threw IndexOutOfRangeException");
    }

    [Test]
    public void Conditions_name_the_simulation_that_has_them()
    {
        Flow Channel(double reTau) => Flow.PressureDriven(gap: 2, nu: 1 / reTau, wallSpeed: 0, dpdx: -1);
        Assert.That(APriori.SimulationOf(Channel(1000)).Id, Is.EqualTo("channel-1000"));
        Assert.That(() => APriori.SimulationOf(Channel(700)), Throws.TypeOf<InputException>());
    }

    private static CaseSet Published() =>
        published ??= CaseSet.BuiltIn(Suite.Benchmark).WithProfiles(Repository.PublicData("dns-statistics"));

    private static APrioriResult Test(string id, string closure) =>
        APriori.Test(Published().Single(c => c.Id == id), TurbulenceModel.BuiltIn(closure));

    private static void AssertRefused(TurbulenceModel model, string why)
    {
        CaseSet standIn = CaseSet
            .BuiltIn(Suite.Benchmark)
            .Only("channel-180")
            .WithProfiles(Repository.Fixture("statistics"));
        Assert.That(() => APriori.Test(standIn[0], model), Throws.TypeOf<InputException>().With.Message.Contains(why));
    }

    private sealed class Mapped(Action<DnsPoint, Span<double>> map) : Closure
    {
        public override IReadOnlyList<Field> Fields => [new("k", "m²/s²"), new("omega", "1/s")];

        public TurbulenceModel ToModel() => new("mine", _ => this);

        // The comparison hides an ω that is not a number.
        public override Dual EddyViscosity(Point p) => p[1] > 0 ? p[0] / p[1] : 0;

        public override void FromDns(DnsPoint dns, Span<double> field) => map(dns, field);
    }
}
