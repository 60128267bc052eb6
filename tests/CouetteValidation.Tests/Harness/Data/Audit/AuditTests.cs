namespace CouetteValidation.Tests.Harness;

internal sealed class AuditTests
{
    [TestCase("pa-per-m", "momentum", "Pa/m")]
    [TestCase("half-gap", "momentum", "half gap")]
    [TestCase("sign", "momentum", "sign of G")]
    [TestCase("walls-swapped", "momentum", "walls are swapped")]
    [TestCase("dynamic-nu", "laminar-stress", "dynamic viscosity")]
    [TestCase("re-as-nu", "laminar-stress", "Reynolds number")]
    [TestCase("short-row", "momentum", "cell is left out")]
    public void A_slip_is_named_first(string file, string check, string slip)
    {
        AuditFinding error = Errors(ReferenceCases.Read(Repository.Fault($"cases/{file}.csv")))[0];
        Assert.That(error.Check, Is.EqualTo(check));
        Assert.That(error.Message, Does.Match($"Most likely [^,]*{slip}"));
    }

    [TestCaseSource(nameof(SlipsInPartlyMeasuredCases))]
    public void A_slip_is_found_from_what_is_measured(object slipped, string slip) =>
        Assert.That(
            Errors([(ReferenceCase)slipped]).Select(error => error.Message),
            Is.Not.Empty.And.All.Contain(slip)
        );

    [TestCase(16.0, null, "20 times Umax")]
    [TestCase(null, 14.55, "cannot exceed")]
    public void A_part_of_a_profile_that_peaks_too_high_is_an_error(double? umax, double? uavg, string message)
    {
        var points = new Curve([0.001, 0.002, 0.003], [100, 200, 320]);
        ReferenceCase c = Repository.Case("15") with
        {
            Measured = new Quantities(umax, uavg),
            Profile = new MeasuredProfile(points, new Curve([], [])),
        };
        Assert.That(Errors([c]).Single().Message, Does.Contain(message));
    }

    [Test]
    public void No_part_of_a_built_in_case_is_an_error() =>
        Assert.That(Errors(ReferenceCases.Of(Suite.All).SelectMany(Parts)), Is.Empty);

    [TestCase("laminar", 0.1, 3000, 120)]
    [TestCase("mixing-length", 5, 100_000, 120)]
    [TestCase("spalart-allmaras", 20, 100_000, 40)]
    [TestCase("sst-2003", 100, 20_000, 12)]
    public void No_part_of_a_solved_flow_is_an_error(string closure, double leastReTau, double mostReTau, int count)
    {
        var random = new Random(11);
        for (int i = 0; i < count; i++)
        {
            // Either wall may have the larger stress, of either sign.
            double reTau = leastReTau * Pow(mostReTau / leastReTau, random.NextDouble());
            double ratio = 2 * random.NextDouble() - 1;
            double stress = random.Next(2) == 0 ? 1 : -1;
            Wall wall = random.Next(2) == 0 ? Wall.Lower : Wall.Upper;
            double g = (wall == Wall.Lower ? 1 : -1) * stress * (ratio - 1) / 2;
            var flow = Flow.FromStressAndGradient(2, 1 / reTau, stress, g, wall);
            Solution solution = SteadySolver.Solve(flow, TurbulenceModel.BuiltIn(closure)).Solution;
            var c = new ReferenceCase("a", 2, solution.WallSpeed, g, 1 / reTau, Quantities.Of(Readings.Of(solution)))
            {
                Type = ratio > 0 ? FlowType.Couette : FlowType.Poiseuille,
                Profile = new MeasuredProfile(Curve.Of(solution), new Curve([], [])),
            };
            Assert.That(Errors(Parts(c)), Is.Empty, c.ToString());
        }
    }

    private static IEnumerable<object[]> SlipsInPartlyMeasuredCases()
    {
        ReferenceCase couette = Repository.Case("1");
        ReferenceCase mixed = Repository.Case("13") with { Type = null };
        ReferenceCase channel = Repository.Case("15");
        ReferenceCase oneWall = channel with { Measured = new Quantities(Utau1: 0.659) };
        ReferenceCase bulkOnly = channel with { Measured = new Quantities(Uavg: 14.55) };
        ReferenceCase swapped = mixed with { Measured = mixed.Measured with { Utau1 = 0.518, Utau2 = 0.978 } };
        // Water in a channel at Reτ 550.
        var water = new ReferenceCase("w", 0.02, 0, -0.295, 1e-6, new Quantities(Uavg: 1));
        yield return [oneWall with { Dpdx = -13.14 * 1.2 }, "Pa/m"];
        yield return [oneWall with { Gap = 0.033 }, "half gap"];
        yield return [bulkOnly with { Dpdx = 13.14 }, "sign of G"];
        yield return [bulkOnly with { Gap = 66 }, "in mm"];
        yield return [bulkOnly with { Nu = 64_600 }, "Reynolds number"];
        yield return [bulkOnly with { Nu = 14.865 }, "cSt"];
        yield return [mixed with { Dpdx = 18.5, Measured = new Quantities(Umax: 24.01) }, "sign of G"];
        yield return [mixed with { Measured = new Quantities(Umax: 24.01, Utau1: 0.518) }, "walls are swapped"];
        yield return [swapped, "walls are swapped"];
        yield return [swapped with { Dpdx = null }, "walls are swapped"];
        yield return [water with { Dpdx = -295 }, "Pa/m"];
        yield return [water with { Nu = 1e-3 }, "dynamic viscosity"];
        yield return [couette with { Measured = new Quantities(Utau2: 0.282 * 0.282) }, "wall stress"];
        yield return [channel with { Measured = new Quantities(Umax: 14.55, Uavg: 16) }, "Umax and Uavg are swapped"];
    }

    private static List<AuditFinding> Errors(IEnumerable<ReferenceCase> cases) =>
        Audit.Of(cases).FindAll(finding => finding.IsError);

    /// <summary>The case with every choice of its quantities, with and without its type and G.</summary>
    private static IEnumerable<ReferenceCase> Parts(ReferenceCase c)
    {
        for (int choice = 0; choice < 16; choice++)
        {
            var measured = Readings.From(q => (choice & (1 << q.Place)) == 0 ? null : c.Measurements[q]);
            ReferenceCase part = c with { Measurements = measured };
            yield return part;
            yield return part with
            {
                Type = null,
            };
            if (part.Measured.Uavg is not null)
                yield return part with
                {
                    Dpdx = null,
                };
        }
    }
}
