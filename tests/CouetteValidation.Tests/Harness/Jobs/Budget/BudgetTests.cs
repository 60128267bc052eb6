using System.Collections.Concurrent;
using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Tests.Harness;

internal sealed class BudgetTests
{
    private const double ReTau = 395;
    private const string WallFunctions = "k-epsilon-wall-functions";

    // A channel in units that are not wall units: Uτ = 0.5 and h = 0.02.
    private static readonly Flow Channel = Flow.PressureDriven(gap: 0.04, nu: 0.01 / ReTau, wallSpeed: 0, dpdx: -12.5);
    private static readonly ConcurrentDictionary<string, BudgetResult> InChannel = [];

    private static IEnumerable<string> WithFields() =>
        TurbulenceModel.BuiltInIdsFor([]).Where(id => TurbulenceModel.BuiltIn(id).Closure.Fields.Count > 0);

    private static IEnumerable<string> WithEnergy() => WithFields().Except(["spalart-allmaras"]);

    private static IEnumerable<string> WithEnergyAtWall() => WithEnergy().Except([WallFunctions]);

    [Test]
    [Exact]
    public void The_named_terms_add_up_to_zero_in_every_cell([ValueSource(nameof(WithFields))] string id)
    {
        TransportBudgets budgets = ChannelOf(id).Budgets;
        Assert.That(budgets.Equations.SelectMany(NamesIn), Has.None.EqualTo("source"));
        AssertBalance(budgets);
    }

    [Test]
    [Exact]
    public void All_the_energy_that_is_produced_is_dissipated([ValueSource(nameof(WithEnergy))] string id)
    {
        TransportBudgets budgets = ChannelOf(id).Budgets;
        string[] names = ["production", "dissipation", "viscousDiffusion", "turbulentDiffusion"];
        Assert.That(NamesIn(budgets.Energy), Is.EqualTo(names));
        double produced = Integral(budgets, budgets.Energy["production"]);
        Assert.That(-Integral(budgets, budgets.Energy["dissipation"]), Is.EqualTo(produced).Within(0.1).Percent);
    }

    [Test]
    [Exact]
    public void The_production_follows_from_the_balance_of_momentum([ValueSource(nameof(WithEnergyAtWall))] string id)
    {
        BudgetResult result = ChannelOf(id);
        IReadOnlyList<double> production = result.Budgets.Energy["production"];
        double[] stress = [.. result.Budgets.YPlus.Select(yPlus => 1 - yPlus / ReTau)];
        Assert.That(production.Zip(stress, (p, tau) => p - tau * tau / 4), Has.All.LessThan(1e-9));

        // The peak is where the viscous stress is half of the whole.
        Profile profile = result.Solve.Solution.Profile;
        double[] shear =
        [
            .. stress.Select((_, i) => (profile.U[i + 1] - profile.U[i]) / (profile.Y[i + 1] - profile.Y[i])),
        ];
        double[] viscous = Array.ConvertAll(shear, value => value * Channel.Nu / 0.25);
        int peak = Enumerable.Range(0, stress.Length / 2).MaxBy(cell => production[cell]);
        Assert.That(viscous[peak] / stress[peak], Is.EqualTo(0.5).Within(0.06));

        double work = Integral(result.Budgets, [.. production.Zip(viscous, (p, s) => p + s * s)]);
        Assert.That(work, Is.EqualTo(result.Solve.Solution.Uavg / 0.5).Within(0.1).Percent);
    }

    [Test]
    [Exact]
    public void Viscous_diffusion_alone_balances_the_dissipation_at_a_wall(
        [Values("chien", "launder-sharma", "v2f")] string id
    )
    {
        EquationBudget k = ChannelOf(id).Budgets.Energy;
        Assert.That(k["dissipation"][0], Is.LessThan(-0.01));
        Assert.That(k["viscousDiffusion"][0], Is.EqualTo(-k["dissipation"][0]).Within(0.01).Percent);
    }

    /// <summary>Its variable is κ y⁺ near a wall, so the turbulent diffusion there is κ²/σ.</summary>
    [Test]
    [Exact]
    public void The_terms_of_Spalart_and_Allmaras_have_their_wall_values()
    {
        EquationBudget equation = ChannelOf("spalart-allmaras").Budgets.Equations[0];
        const double KappaSquaredOverSigma = 0.41 * 0.41 * 1.5;
        Assert.That(equation["turbulentDiffusion"][3], Is.EqualTo(KappaSquaredOverSigma).Within(2).Percent);
        Assert.That(
            equation["nonconservativeDiffusion"][3],
            Is.EqualTo(0.622 * KappaSquaredOverSigma).Within(2).Percent
        );
        Assert.That(TurbulenceModel.BuiltIn("spalart-allmaras").Closure.MolecularDiffusivity(0, nu: 2), Is.EqualTo(3));
    }

    [Test]
    [Exact]
    public void A_stress_closure_has_half_the_trace_for_k([Values("stress-omega", "ssg-lrr-omega", "ebrsm")] string id)
    {
        IReadOnlyList<EquationBudget> equations = ChannelOf(id).Budgets.Equations;
        Assert.That(equations.Take(5).Select(each => each.Field), Is.EqualTo(new[] { "k", "uu", "vv", "ww", "uv" }));
        double[] HalfTrace(string term) =>
            [.. equations[1][term].Select((uu, i) => (uu + equations[2][term][i] + equations[3][term][i]) / 2)];
        Assert.That(HalfTrace("dissipation"), Is.EqualTo(equations[0]["dissipation"]).Within(1e-12));
        Assert.That(HalfTrace("redistribution"), Has.All.EqualTo(0).Within(1e-12));
        Assert.That(equations[2]["redistribution"].Max(), Is.GreaterThan(0.01));
    }

    [TestCase("v2f")]
    [TestCase("ebrsm")]
    [Exact]
    public void Turning_the_flow_turns_its_budgets(string id)
    {
        TransportBudgets Of(double wallSpeed, double dpdx) =>
            Budget.Of(Flow.PressureDriven(2, nu: 1e-4, wallSpeed, dpdx), TurbulenceModel.BuiltIn(id)).Budgets;
        TransportBudgets upright = Of(1, -2e-4);
        TransportBudgets reversed = Of(-1, 2e-4);
        TransportBudgets mirrored = Of(1, 2e-4);

        // The mirrored flow is in the units of the other wall.
        double scale = Pow(mirrored.UTau / upright.UTau, 4);
        Assert.That(scale, Is.LessThan(0.9));
        Assert.That(
            mirrored.Energy["production"].Reverse().Select(value => value * scale),
            Is.EqualTo(upright.Energy["production"]).Within(1e-6)
        );
        foreach (var (place, equation) in upright.Equations.Index())
        {
            int sign = equation.Field == "uv" ? -1 : 1;
            IEnumerable<double> turned = reversed.Equations[place].Terms[0].Values.Select(value => sign * value);
            Assert.That(turned, Is.EqualTo(equation.Terms[0].Values).Within(1e-6), equation.Field);
        }

        // U rises in both, so the production of uv, −vv U′, is negative.
        if (id == "ebrsm")
            Assert.That(mirrored.Equations[4]["production"], Has.All.Negative);
    }

    [Test]
    public void A_wall_without_stress_does_not_give_the_units()
    {
        var flow = Flow.FromStressAndGradient(gap: 2, nu: 0.002, wallStress: 0, dpdx: 0.5);
        TransportBudgets budgets = Budget.Of(flow, TurbulenceModel.BuiltIn("k-omega-1988")).Budgets;
        Assert.That(budgets.UnitsOf, Is.EqualTo(Wall.Upper));
        Assert.That(budgets.Energy["production"].Max(), Is.InRange(0.22, 0.25));
    }

    [Test]
    public void A_field_that_a_wall_function_sets_has_no_terms_in_its_cell()
    {
        EquationBudget epsilon = ChannelOf(WallFunctions).Budgets.Equations[1];
        Assert.That(NamesIn(epsilon), Has.None.EqualTo("wallLaw"));
        Assert.That(epsilon.Terms.SelectMany(term => new[] { term.Values[0], term.Values[^1] }), Has.All.NaN);
    }

    [Test]
    public void A_floor_is_a_term_of_its_own()
    {
        BudgetResult result = Budget.OfCase(Repository.Case("16"), TurbulenceModel.BuiltIn("abe-kondoh-nagano"));
        Assert.That(result.Solve.Solution.NeedsFloor);
        Assert.That(result.Budgets.Energy["floor"].Max(Abs), Is.LessThan(1e-4));
        AssertBalance(result.Budgets);
    }

    [Test]
    public void A_failed_solve_and_dead_turbulence_have_no_budget()
    {
        var model = TurbulenceModel.BuiltIn("launder-sharma");
        BudgetResult failed = Budget.Of(Channel, model, new SolverOptions { MaxIterations = 1 });
        BudgetResult dead = Budget.Of(Flow.PressureDriven(gap: 2, nu: 0.1, wallSpeed: 0, dpdx: -1), model);
        Assert.That(new[] { failed.Budgets, dead.Budgets }, Has.All.Null);
        Assert.That(failed.Diagnostics.Select(each => each.Code), Does.Contain("not-converged"));
        Assert.That(dead.Diagnostics.Select(each => each.Code), Does.Contain("no-budget"));
    }

    [Test]
    public void A_closure_without_names_has_one_source()
    {
        BudgetResult result = Budget.Of(Channel, new Unnamed().ToModel());
        Assert.That(result.Diagnostics, Is.Empty);
        AssertIsNetSourceOfWilcox(result.Budgets.Energy);
    }

    [TestCase(1.001)]
    [TestCase(double.NaN)]
    [TestCase(double.PositiveInfinity)]
    public void Terms_that_are_not_the_source_are_not_shown(double factor)
    {
        BudgetResult result = Budget.Of(Channel, new NamedTwice(factor).ToModel());
        Assert.That(result.Diagnostics.Select(each => each.Code), Is.EqualTo(new[] { "inconsistent-terms" }));
        AssertIsNetSourceOfWilcox(result.Budgets.Energy);
    }

    [Test]
    public void Terms_that_repeat_the_source_are_shown()
    {
        BudgetResult result = Budget.Of(Channel, new NamedTwice(1).ToModel());
        Assert.That(result.Diagnostics, Is.Empty);
        Assert.That(NamesIn(result.Budgets.Energy), Does.Contain("production"));
    }

    [TestCase("m^2/s^2", "s^-1")]
    [TestCase("m2 s-2", "s⁻¹")]
    [TestCase("m**2/s**2", "1 / s")]
    public void A_unit_may_be_spelt_in_several_ways(string ofK, string ofOmega) =>
        AssertIsNetSourceOfWilcox(Budget.Of(Channel, new Unnamed(ofK, ofOmega).ToModel()).Budgets.Energy);

    [TestCase("m/s", "1/s", "does not balance in wall units")]
    [TestCase("m²/s²", "1", "does not balance in wall units")]
    [TestCase("J/kg", "1/s", "cannot be put into wall units")]
    public void A_wrong_unit_is_refused(string ofK, string ofOmega, string why) =>
        Assert.That(
            () => Budget.Of(Channel, new Unnamed(ofK, ofOmega).ToModel()),
            Throws.TypeOf<InputException>().With.Message.Contains(why)
        );

    [Test]
    [Independent]
    public void The_simulation_at_392_has_its_published_values()
    {
        ReferenceBudget dns = ReferenceOf("channel-395");
        IReadOnlyList<double> production = dns.Energy["production"];
        int peak = Enumerable.Range(0, production.Count).MaxBy(point => production[point]);
        Assert.That(production[peak], Is.EqualTo(0.2359).Within(5e-5));
        Assert.That(dns.YPlus[peak], Is.EqualTo(11.8).Within(0.05));
        Assert.That(dns.Energy["dissipation"][0], Is.EqualTo(-0.2176).Within(5e-5));
    }

    /// <summary>Each author has the columns in another order, and a mistaken one would break one of these.</summary>
    [Test]
    [Independent]
    public void A_whole_published_budget_balances(
        [Values("channel-110", "channel-395", "channel-590", "mixed-1800", "mixed-2640", "mixed-3000")] string id
    )
    {
        ReferenceBudget dns = ReferenceOf(id);
        Assert.That(dns.IsWhole);
        Assert.That(
            dns.YPlus.Select((_, i) => dns.Energy.Terms.Sum(term => term.Values[i])),
            Has.All.EqualTo(0).Within(0.004)
        );
        Assert.That(dns.Energy["production"].Max(), Is.InRange(0.19, 0.25));
        Assert.That(dns.Energy["viscousDiffusion"][0], Is.EqualTo(-dns.Energy["dissipation"][0]).Within(0.2).Percent);
    }

    [Test]
    [Independent]
    public void Lee_and_Moser_give_the_production_and_the_dissipation()
    {
        ReferenceBudget dns = ReferenceOf("channel-1000");
        Assert.That(NamesIn(dns.Energy), Is.EqualTo(new[] { "production", "dissipation" }));
        double Mean(string term) => new Curve(dns.YPlus, dns.Energy[term]).Mean;
        Assert.That(Mean("production"), Is.EqualTo(-Mean("dissipation")).Within(1).Percent);
        Assert.That(ReferenceOf("couette-220"), Is.Null);
    }

    private static ReferenceBudget ReferenceOf(string id) =>
        ReferenceBudget.Of(
            CaseSet.BuiltIn(Suite.Benchmark).Only(id).WithProfiles(Repository.PublicData("dns-statistics"))[0]
        );

    private static BudgetResult ChannelOf(string id) =>
        InChannel.GetOrAdd(id, _ => Budget.Of(Channel, TurbulenceModel.BuiltIn(id)));

    private static IEnumerable<string> NamesIn(EquationBudget equation) => equation.Terms.Select(term => term.Name);

    /// <summary>From the wall to the centre. Each face lies as far beyond a centre as the last lay before it.</summary>
    private static double Integral(TransportBudgets budgets, IReadOnlyList<double> values)
    {
        double face = 0;
        double sum = 0;
        foreach (var (cell, centre) in budgets.YPlus.Index())
        {
            double width = 2 * (centre - face);
            sum += values[cell] * width;
            face += width;
        }

        Assert.That(face, Is.EqualTo(2 * ReTau).Within(1e-6));
        return sum / 2;
    }

    private static void AssertBalance(TransportBudgets budgets)
    {
        foreach (EquationBudget equation in budgets.Equations)
        {
            double Imbalance(int cell) =>
                Abs(equation.Terms.Sum(term => term.Values[cell])) / equation.Terms.Max(term => Abs(term.Values[cell]));
            double worst = Enumerable.Range(1, budgets.YPlus.Count - 2).Max(Imbalance);
            Assert.That(worst, Is.LessThan(1e-6), equation.Field);
        }
    }

    private static void AssertIsNetSourceOfWilcox(EquationBudget k)
    {
        EquationBudget named = ChannelOf("k-omega-1988").Budgets.Energy;
        Assert.That(NamesIn(k), Is.EqualTo(new[] { "source", "viscousDiffusion", "turbulentDiffusion" }));
        Assert.That(
            k["source"],
            Is.EqualTo(named["production"].Zip(named["dissipation"], (p, e) => p + e)).Within(1e-7)
        );
    }

    /// <summary>Wilcox's closure of 1988, written as release 1.0 asked.</summary>
    private class Unnamed(string unitOfK = "m²/s²", string unitOfOmega = "1/s") : Closure
    {
        private readonly Closure wilcox = TurbulenceModel.BuiltIn("k-omega-1988").Closure;

        public override IReadOnlyList<Field> Fields => [new("k", unitOfK), new("omega", unitOfOmega)];

        public TurbulenceModel ToModel() => new("mine", _ => this);

        public override Dual EddyViscosity(Point p) => wilcox.EddyViscosity(p);

        public override void Sources(Point p, Span<Dual> source)
        {
            source[0] = p.Production - 0.09 * p[0] * p[1];
            source[1] = 5.0 / 9 * Square(p.Strain) - 0.075 * Square(p[1]);
        }

        public override void Diffusivities(Point p, Span<Dual> diffusivity) => wilcox.Diffusivities(p, diffusivity);

        public override void WallValues(Point first, Span<Dual> wall) => wilcox.WallValues(first, wall);

        public override void Start(Guess guess, Span<double> field) => wilcox.Start(guess, field);
    }

    private sealed class NamedTwice(double factor) : Unnamed
    {
        public override void Terms(Point p, SourceTerms terms)
        {
            terms.Add(0, "production", factor * p.Production);
            terms.Add(0, "dissipation", -0.09 * p[0] * p[1]);
        }
    }
}
