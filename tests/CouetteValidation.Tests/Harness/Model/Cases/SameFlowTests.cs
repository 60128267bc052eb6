namespace CouetteValidation.Tests.Harness;

/// <summary>Cases that are the same flow count as one.</summary>
internal sealed class SameFlowTests : ToolFixture
{
    private static readonly ReferenceCase Case3 = Repository.Case("3");

    [Test]
    public void Five_copies_give_no_lead_no_interval_and_one_warning()
    {
        string cases = Repository.Fault("cases/five-times.csv");
        Outcome outcome = Run("compare --closures spalart-allmaras,chien --no-report --format json --cases", cases);
        Assert.That(outcome.Exits(0).IsNull("ranking/0/toNext"));
        Assert.That(outcome.IsNull("ranking/0/intervals/score"));
        Assert.That(outcome.Number("groups/0/flows"), Is.EqualTo(1));
        Assert.That(outcome.At("groups/0/candidates").GetArrayLength(), Is.EqualTo(2));
        Assert.That(outcome.Error.TrimEnd().Split('\n'), Has.One.Contains("the same flow: cases a, b, c, d and e"));

        Outcome validation = Run("validate --no-report --format json --cases", cases).Exits(0);
        Assert.That(validation.IsNull("summary/intervals/score"));
        Assert.That(validation.Error, Does.Contain("the same flow"));
    }

    [Test]
    public void The_audit_remarks_on_each_repeat()
    {
        Outcome outcome = Run("cases --audit --format csv --cases", Repository.Fault("cases/five-times.csv")).Exits(0);
        IEnumerable<string> repeats = outcome.Output.Split('\n').Where(line => line.Contains(",remark,same-flow,"));
        Assert.That(repeats.Select(line => line[0]), Is.EqualTo("bcde"));
    }

    [Test]
    public void Repeating_a_flow_changes_no_lead_and_no_interval()
    {
        ReferenceCase[] once = [.. ReferenceCases.Experiments.Take(6)];
        ReferenceCase[] repeated = [.. once, .. Enumerable.Range(0, 20).Select(i => Case3 with { Id = $"copy{i}" })];
        Ranking Ranked(ReferenceCase[] cases) =>
            new([
                CandidateTests.Off("a", cases, c => c.Measured.Uavg.Value / 400),
                CandidateTests.Off("b", cases, c => 0.2 / c.Measured.Uavg.Value),
            ]);
        RankedModel expected = Ranked(once).Models[0];
        RankedModel model = Ranked(repeated).Models[0];

        double high = expected.IntervalOf(ScoreKind.Score).High;
        Assert.That(model.LeadOverNext.Low, Is.EqualTo(expected.LeadOverNext.Low).Within(1e-9));
        Assert.That(model.IntervalOf(ScoreKind.Score).High, Is.EqualTo(high).Within(1e-9));
        Assert.That(model.Assessment.IntervalOf(ScoreKind.Score).High, Is.EqualTo(high).Within(1e-9));
    }

    [Test]
    public void A_first_place_that_rests_on_repeats_is_called_that()
    {
        ReferenceCase[] cases =
        [
            .. ReferenceCases.Experiments,
            .. Enumerable.Range(0, 30).Select(i => Case3 with { Id = $"copy{i}" }),
        ];
        var ranking = new Ranking([
            CandidateTests.Off("lucky", cases, c => SameFlow.Is(c, Case3) ? 0 : 0.05),
            CandidateTests.Off("good", cases, _ => 0.02),
        ]);
        Assert.That(ranking.Models[0].LeadOverNext.IsResolved, Is.False);
        Assert.That(
            ranking.Recommendations[0],
            Does.Contain("(48 cases, 18 flows): lucky scores best").And.EndWith("counted once, the best is good.")
        );
    }

    [Test]
    public void A_flow_is_known_at_another_scale_reversed_and_with_its_walls_swapped()
    {
        ReferenceCase Moved(double wallSpeed, double? dpdx, double? uavg) =>
            Case3 with
            {
                WallSpeed = wallSpeed,
                Dpdx = dpdx,
                Measured = new(Uavg: uavg),
            };
        double speed = Case3.WallSpeed;
        double? bulk = Case3.Measured.Uavg;
        ReferenceCase[] cases =
        [
            Case3,
            Moved(speed / 2, Case3.Dpdx / 8, bulk / 2) with
            {
                Gap = 2 * Case3.Gap,
            },
            Moved(-speed, -Case3.Dpdx, -bulk),
            Moved(speed, -Case3.Dpdx, speed - bulk),
            Moved(speed, dpdx: null, speed - bulk),
            Moved(1.01 * speed, Case3.Dpdx, bulk),
            Moved(speed, 1.01 * Case3.Dpdx, bulk),
        ];
        Assert.That(SameFlow.Groups(cases), Is.EqualTo(new int[][] { [0, 1, 2, 3, 4], [5], [6] }));
    }

    [Test]
    public void Flows_within_the_tolerance_are_grouped_at_any_Reynolds_number()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 500; trial++)
        {
            ReferenceCase c = Case3 with { WallSpeed = Exp(20 * random.NextDouble() - 10) };
            Assert.That(SameFlow.Groups([c, c with { WallSpeed = 1.0049 * c.WallSpeed }]), Has.Count.EqualTo(1));
        }
    }

    [Test]
    public void No_built_in_flow_is_repeated()
    {
        ReferenceCase[] all = [.. ReferenceCases.Experiments, .. ReferenceCases.Benchmark];
        Assert.That(SameFlow.Groups(all), Has.Count.EqualTo(all.Length));
    }
}
