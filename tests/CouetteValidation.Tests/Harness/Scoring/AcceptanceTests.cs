namespace CouetteValidation.Tests.Harness;

/// <summary>Limits on a made-up model, whose errors are chosen here.</summary>
internal sealed class AcceptanceTests
{
    // Uavg is 10 and Uτ1 is 0.5 in each. Their limits are 1 % and 2 %, and the conditions are exact.
    private static readonly ReferenceCase[] Cases = [CaseOf("a", -4), CaseOf("b", -5), CaseOf("c", -6)];

    [Test]
    public void A_quantity_is_judged_by_its_largest_absolute_error_and_a_failure_names_the_cases()
    {
        LimitResult limit = Judge("uavg", 5, Uavg(a: 10.2, b: 9.2, c: 10.6));
        Assert.That(limit.Value, Is.EqualTo(8).Within(1e-9));
        Assert.That(limit.Passed, Is.False);
        Assert.That(limit.Cases, Is.EqualTo(new[] { "b", "c" }));
    }

    [Test]
    public void A_score_is_judged_by_its_value_and_names_the_cases_above_it()
    {
        // Each case has three measured values, of which only Uavg is wrong.
        Func<ReferenceCase, Prediction> model = Uavg(a: 10.3, b: 9.1, c: 10.6);
        Assert.That(Judge("score", 2.001, model), Has.Property("Passed").True.And.Property("Cases").Empty);
        LimitResult missed = Judge("score", 1.5, model);
        Assert.That(missed.Value, Is.EqualTo(2).Within(1e-9));
        Assert.That(missed.Cases, Is.EqualTo(new[] { "b", "c" }));
    }

    [Test]
    public void A_value_on_the_limit_meets_it() => Assert.That(Judge("uavg", 0, Uavg(10, 10, 10)).Passed);

    [Test]
    public void The_friction_at_wall_2_is_scaled_by_that_at_wall_1()
    {
        LimitResult limit = Judge("utau2", 50, _ => new Prediction(new Quantities(null, 10, 0.5, 0.2)));
        Assert.That(limit.Value, Is.EqualTo(20).Within(1e-9));
    }

    [TestCase("energy")]
    [TestCase("umax")]
    [TestCase("k_peak")]
    public void A_limit_on_what_no_case_measured_fails(string name) =>
        Assert.That(Judge(name, 1e6, Uavg(10, 10, 10)), Has.Property("Passed").False.And.Property("Value").Null);

    [TestCase("score")]
    [TestCase("uavg")]
    public void A_case_without_an_answer_fails_every_limit(string name)
    {
        LimitResult limit = Judge(name, 1e6, c => c.Id == "b" ? Prediction.Failed("crashed") : Uavg(10, 10, 10)(c));
        Assert.That(limit, Has.Property("Passed").False.And.Property("Value").Null);
        Assert.That(limit.Cases, Is.EqualTo(new[] { "b" }));
    }

    [Test]
    public void A_model_cannot_pass_by_leaving_its_worst_value_out()
    {
        Prediction Model(ReferenceCase c) => new(c.Measured with { Uavg = c.Id == "c" ? null : 10 });
        Assert.That(Judge("uavg", 5, Model).Cases, Is.EqualTo(new[] { "c" }));
        Assessment scored = Validation.Assess("mine", Cases, Model).WithLimits(AcceptanceLimits.None.With("score", 5));
        Assert.That(scored.Diagnostics.Single(each => each.Code == "limit-on-part").Cases, Is.EqualTo(new[] { "c" }));
    }

    // The error is 4 %, and its 95 % limit is that of the data, 1 %.
    [TestCase(2.9, false)]
    [TestCase(3.1, true)]
    [TestCase(4.9, true)]
    [TestCase(5.1, false)]
    public void An_error_is_near_a_limit_within_its_uncertainty_on_either_side(double percent, bool isNear) =>
        Assert.That(Judge("uavg", percent, Uavg(10.4, 10.4, 9.6)).IsWithinUncertainty, Is.EqualTo(isNear));

    [TestCase(5.004, 5, 3)]
    [TestCase(4.996, 5, 2)]
    [TestCase(5.00001, 5, 5)]
    [TestCase(3.1251, 3.126, 3)]
    public void A_value_is_never_rounded_to_the_other_side_of_its_limit(double value, double limit, int decimals) =>
        Assert.That(LimitJudge.DecimalsFor(value, limit), Is.EqualTo(decimals));

    [Test]
    public void Each_spelling_names_one_limit_and_the_bulk_velocity_is_not_its_landmark()
    {
        AcceptanceLimits limits = AcceptanceLimits.None.With("meanFlow", 1).With("Uavg", 2).With("u_avg", 3);
        Assert.That(limits.With("mean-flow", 4).Percent.Keys, Is.EqualTo(new[] { "mean-flow", "uavg", "u_avg" }));
    }

    private static ReferenceCase CaseOf(string id, double dpdx) =>
        new(id, Gap: 0.06, WallSpeed: 11, dpdx, Nu: 1.5e-5, new Quantities(Uavg: 10, Utau1: 0.5, Utau2: 0.1))
        {
            Limits = new CaseLimits
            {
                Measured = Readings.None.With(Observables.Uavg, 0.1).With(Observables.Utau1, 0.01),
                WallSpeed = 0,
                Dpdx = 0,
                Nu = 0,
            },
        };

    private static Func<ReferenceCase, Prediction> Uavg(double a, double b, double c) =>
        each => new Prediction(each.Measured with { Uavg = new[] { a, b, c }[each.Id[0] - 'a'] });

    private static LimitResult Judge(string name, double percent, Func<ReferenceCase, Prediction> model) =>
        Validation.Assess("mine", Cases, model).WithLimits(AcceptanceLimits.None.With(name, percent)).Acceptance.Limits[
            0
        ];
}
