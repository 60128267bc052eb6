using System.Text.RegularExpressions;
using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Tests.Reports;

/// <summary>Here a subscript is written in braces, and a superscript in angle brackets.</summary>
internal sealed partial class TypesetterTests : ToolFixture
{
    [Test]
    public void Symbols_get_their_subscripts()
    {
        Phrase text = $"{Symbols.Umax}, {Symbols.Uavg}⁺, {Symbols.StressRatio} at {Symbols.ReTau} and {Symbols.UVal}²";
        Assert.That(text.ToString(), Is.EqualTo("Umax, Uavg⁺, τ2/τ1 at Reτ and u_val²"));
        Assert.That(Marked(Typesetter.Set(text)), Is.EqualTo("U{max}, U{avg}⁺, τ{2}/τ{1} at Re{τ} and u{val}²"));
    }

    [Test]
    public void Numbers_get_a_minus_sign_and_a_power_of_ten()
    {
        Phrase text = $"from {-0.5}* to {1e-5:0e0}, or ({-2.5e12:0.0e0}), {1.5e-5:G3} and +{8.2e-4:0.0e0}{"ᵃ"}";
        Assert.That(
            Marked(Typesetter.Set(text)),
            Is.EqualTo("from −0.5* to 10⁻⁵, or (−2.5×10¹²), 1.5×10⁻⁵ and +8.2×10⁻⁴\u2009ᵃ")
        );
    }

    [Test]
    public void A_number_that_is_not_finite_is_set_as_it_is_written() =>
        Assert.That(
            Marked(Typesetter.Set($"{double.NaN} and {double.NegativeInfinity}")),
            Is.EqualTo("NaN and −Infinity")
        );

    [Test]
    public void The_value_of_an_option_can_be_copied()
    {
        Phrase text = $"give {RunInput.MemberFor(Condition.Dpdx)} {-1e-3:0e0}";
        Assert.That(Marked(Typesetter.Set(text.Spelled(_ => "--dpdx"))), Is.EqualTo("give --dpdx -1e-3"));
    }

    [TestCase("Umax")]
    [TestCase("Re 1e5 -2")]
    [TestCase("u_val τ2/τ1")]
    public void A_users_text_stays_as_it_is_beside_the_same_letters_of_ours(string id)
    {
        Phrase text = $"Case {id} has {Symbols.Umax} {-2.0}";
        Assert.That(Marked(Typesetter.Set(text)), Is.EqualTo($"Case {id} has U{{max}} −2"));
    }

    [TestCase("νt = Cμ fμ k²/ε,   Rt = k²/(ν ε)", "ν{t} = C{μ} f{μ} k²/ε,   R{t} = k²/(ν ε)")]
    [TestCase("L = CL max(k^(3/2)/ε, Cη)", "L = C{L} max(k<3/2>/ε, C{η})")]
    [TestCase("2 (1 − F1) σω2 k′ω′/ω + Π_R", "2 (1 − F{1}) σ{ω2} k′ω′/ω + Π{R}")]
    [TestCase("cb1 ft2 v2 + vv/a-mu", "c{b1} f{t2} v² + vv/a-mu")]
    public void An_equation_has_more_symbols(string text, string expected) =>
        Assert.That(Marked(Formula.Set(text)), Is.EqualTo(expected));

    [Test]
    public void No_built_in_equation_keeps_the_notation_of_a_terminal()
    {
        foreach (string id in TurbulenceModel.BuiltInIds)
        {
            SetText set = Formula.Set(TurbulenceModel.BuiltIn(id).Closure.Equations);
            string onBaseline = string.Join(
                ' ',
                set.Runs.Where(run => run.Level == Level.Baseline).Select(run => run.Letters)
            );
            Assert.That(UnsetSymbol().Matches(onBaseline).Select(match => match.Value), Is.Empty, id);
        }
    }

    [Test]
    public void Subscripts_keep_their_letters_when_a_line_is_broken()
    {
        List<SetText> lines = Typesetter
            .Set($"max of {Symbols.Umax} and {Symbols.Uavg} avg")
            .Split(["max of Umax", "and Uavg avg"]);
        Assert.That(lines.Select(Marked), Is.EqualTo(new[] { "max of U{max}", "and U{avg} avg" }));
    }

    [TestCase("validate")]
    [TestCase("compare --closures laminar,nikuradse")]
    [TestCase("check ~/b.json --set kappa=0.41 --report")]
    [TestCase("calibrate --fit a-plus")]
    [TestCase("grid-study --points 51 --method newton")]
    public void Every_report_shows_a_case_as_it_was_typed(string command)
    {
        Write("c.csv", "id,H,Uw,G,nu,Uavg,Utau1\nu_val -2 1e-3,1,1,-1e-3,1e-4,0.6,0.04\n");
        Run("baseline ~/b.json --cases ~/c.csv").Exits(0);
        Run($"{command} --cases ~/c.csv --out ~/out");
        string text = PdfProse(Directory.GetFiles(In("out"), "*.pdf").Single());
        Assert.That(text, Does.Contain("u_val -2 1e-3").And.Not.Contain("−2 10⁻³"));
    }

    private static string Marked(SetText text) => string.Concat(text.Runs.Select(Marked));

    private static string Marked(TextRun run) =>
        run.Level switch
        {
            Level.Subscript => $"{{{run.Letters}}}",
            Level.Superscript => $"<{run.Letters}>",
            _ => run.Letters,
        };

    /// <summary>A caret, an underscore, a letter before a digit, or a Greek letter joined to another letter.</summary>
    [GeneratedRegex(@"[_^]|\p{L}\d|\p{L}\p{IsGreek}|\p{IsGreek}\p{L}")]
    private static partial Regex UnsetSymbol();
}
