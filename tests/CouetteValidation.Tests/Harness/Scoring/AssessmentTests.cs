namespace CouetteValidation.Tests.Harness;

internal sealed class AssessmentTests
{
    private static readonly IReadOnlyList<ReferenceCase> Cases = ReferenceCases.Experiments;

    [Test]
    public void The_reference_answers_score_as_published()
    {
        var answers = Repository
            .Expected()
            .Where(row => row.Closure == "mixing-length")
            .ToDictionary(row => row.Case, row => row.Values);
        Assessment assessment = Validation.Assess("exact", Cases, c =>
            answers[c.Id] is var v ? new(new(v[0], v[1], v[2], v[3])) { StressRatio = v[4] } : null
        );
        Assert.That(assessment.Score, Is.EqualTo(3.99).Within(0.005));
        Assert.That(
            assessment.Cases.Where(c => c.HasWrongSign).Select(c => c.Case.Id),
            Is.EqualTo(new[] { "7", "8", "9", "17" })
        );
    }

    [Test]
    public void The_low_wall_is_scaled_by_the_high_one_and_absent_values_are_left_out()
    {
        Assessment assessment = Validation.Assess("x", [new("a", 1, 1, -1, 1, new(null, 10, 2, 0.01))], _ =>
            new(new(5, 9, 2.1, 0.07))
        );
        QuantityError low = assessment.Cases[0][Quantity.Utau2];
        Assert.That(
            new[] { low.Error, low.RelativeError, low.ScaledError, assessment.Score },
            Is.EqualTo(new[] { 0.06, 6, 0.03, (10 + 5 + 3) / 3.0 }).Within(1e-12)
        );
    }

    [TestCase("1", Driving.Pressure, new[] { Quantity.Umax, Quantity.Uavg })]
    [TestCase("13", Driving.Pressure, new Quantity[0])]
    [TestCase("15", Driving.Pressure, new[] { Quantity.Utau1, Quantity.Utau2 })]
    [TestCase("15", Driving.Bulk, new[] { Quantity.Uavg })]
    public void What_the_conditions_fix_is_marked(string id, Driving driving, Quantity[] free)
    {
        CaseResult result = Validation
            .Run(TurbulenceModel.BuiltIn("mixing-length"), [Repository.Case(id)], driving: driving)
            .Cases[0];
        Assert.That(Enum.GetValues<Quantity>().Where(q => result[q].IsFree), Is.EqualTo(free));
    }

    [Test]
    public void A_model_with_a_failed_case_is_last_however_well_it_does_elsewhere()
    {
        var ranking = new Ranking([
            Validation.Assess("flaky", Cases, c => new(c.Id == "9" ? new(double.NaN) : c.Measured)),
            Off("poor", _ => 0.2),
            Off("fair", _ => 0.05),
        ]);
        Assert.That(
            ranking.Models.Select(entry => (entry.Name, entry.Score is null, entry.Wins)),
            Is.EqualTo(new[] { ("fair", false, 1), ("poor", false, 0), ("flaky", true, 17) })
        );
        Assert.That(
            ranking.Groups.Select(group => (group.Regime, group.CaseCount, group.Best[0])),
            Is.EqualTo(
                new (Regime?, int, string)[]
                {
                    (null, 18, "fair"),
                    (Regime.Couette, 7, "flaky"),
                    (Regime.NearZero, 5, "fair"),
                    (Regime.Poiseuille, 6, "flaky"),
                }
            )
        );
    }

    [Test]
    public void The_paired_test_tells_a_steady_small_lead_from_a_lucky_larger_one()
    {
        Assert.That(
            new Ranking([Off("a", i => 0.01 * i), Off("b", i => 0.01 * i + 0.002)]).Models[0].LeadOverNext.IsResolved
        );
        Assert.That(
            new Ranking([Off("a", _ => 0.05), Off("b", i => i % 2 == 0 ? 0.11 : 0)]).Models[0].LeadOverNext.IsResolved,
            Is.False
        );
    }

    [Test]
    public void Leaving_out_the_hard_quantities_wins_nothing()
    {
        var ranking = new Ranking([
            Validation.Assess("partial", Cases, c => new(new(c.Measured.Umax * 1.02))),
            Validation.Assess("whole", Cases, c => new(new(c.Measured.Umax * 1.01, 1, 1, 1))),
        ]);
        Assert.That(ranking.Models.Select(entry => entry.Score), Is.EqualTo(new[] { 1.0, 2 }).Within(1e-9));
        Assert.That((ranking.Models[0].Name, ranking.ValuesLeftOut), Is.EqualTo(("whole", 54)));
    }

    [Test]
    public void Results_do_not_depend_on_threads_or_order()
    {
        var model = Contender.Of(TurbulenceModel.BuiltIn("sst-2003"));
        IEnumerable<Quantities> Values(IReadOnlyList<ReferenceCase> cases, int threads) =>
            Validation.Judge(model, cases, new JobControl { Threads = threads }).Cases.Select(c => c.Prediction.Values);
        Assert.That(Values([.. Cases.Reverse()], 4).Reverse(), Is.EqualTo(Values(Cases, 1)));
    }

    private static Assessment Off(string name, Func<int, double> error) =>
        Validation.Assess(name, Cases, c =>
            Prediction.Of(
                Readings.From(q => c.Measurements[q] * (1 + error(Cases.Index().First(each => each.Item == c).Index)))
            )
        );
}
