using System.Text.RegularExpressions;
using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Tests.Reports;

/// <summary>Here a subscript is written in braces, and a superscript in angle brackets.</summary>
internal sealed partial class TypesetterTests : ToolFixture
{
    [TestCase("Umax, Uavg⁺ and Uτ1.", "U{max}, U{avg}⁺ and U{τ1}.")]
    [TestCase("τ2/τ1 at Reτ 590, νt/ν", "τ{2}/τ{1} at Re{τ} 590, ν{t}/ν")]
    [TestCase("u_val² = u_num² + u_input²", "u{val}² = u{num}² + u{input}²")]
    [TestCase("-5.0e-4", "−5.0×10⁻⁴")]
    [TestCase("from -0.5* to 1e-5, or (-2.5e12).", "from −0.5* to 10⁻⁵, or (−2.5×10¹²).")]
    [TestCase("a1 = 1.5E-05", "a1 = 1.5×10⁻⁵")]
    [TestCase("+8.2e-4ᵃ -0.13ᵃ", "+8.2×10⁻⁴\u2009ᵃ −0.13ᵃ")]
    [TestCase("wall 1's Uτ is -3 % of the case's", "wall 1's U{τ} is −3 % of the case's")]
    public void Our_notation_becomes_mathematics(string text, string expected) =>
        Assert.That(Marked(new Typesetter([]).Set(text)), Is.EqualTo(expected));

    [TestCase("sst-2003 in cases 1-15 on 2026-01-02")]
    [TestCase("run `couette solve --nu 1e-4 --dpdx -1` or add --tolerance 1e-3")]
    [TestCase("the column 'Umax, m/s' of runs/Uavg/1e-3.csv")]
    [TestCase("set c2=-1e-3")]
    [TestCase("Umaximum, my_u_val, 3f1e5, v1.2e3 and run…1e-3")]
    [TestCase("doi:10.1016/0021-9991(74)90051-5")]
    public void What_only_looks_like_it_stays(string text) =>
        Assert.That(Marked(new Typesetter([]).Set(text)), Is.EqualTo(text));

    [TestCase("Case Re 1e5 -2 has Umax -2.5", "Case Re 1e5 -2 has U{max} −2.5")]
    [TestCase("Another has Re = 1e5 and -2", "Another has Re = 10⁵ and −2")]
    [TestCase("Re 1e5 …", "Re 1e5 …")]
    public void A_users_text_stays_where_it_occurs(string text, string expected) =>
        Assert.That(Marked(new Typesetter(["Re 1e5 -2"]).Set(text)), Is.EqualTo(expected));

    [TestCase("νt = Cμ fμ k²/ε,   Rt = k²/(ν ε)", "ν{t} = C{μ} f{μ} k²/ε,   R{t} = k²/(ν ε)")]
    [TestCase("L = CL max(k^(3/2)/ε, Cη)", "L = C{L} max(k<3/2>/ε, C{η})")]
    [TestCase("2 (1 − F1) σω2 k′ω′/ω + Π_R", "2 (1 − F{1}) σ{ω2} k′ω′/ω + Π{R}")]
    [TestCase("cb1 ft2 v2 + vv/a-mu", "c{b1} f{t2} v² + vv/a-mu")]
    public void An_equation_has_more_symbols(string text, string expected) =>
        Assert.That(Marked(Typesetter.Equation(text)), Is.EqualTo(expected));

    [Test]
    public void No_built_in_equation_keeps_the_notation_of_a_terminal()
    {
        foreach (string id in TurbulenceModel.BuiltInIds)
        {
            SetText set = Typesetter.Equation(TurbulenceModel.BuiltIn(id).Closure.Equations);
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
        List<SetText> lines = new Typesetter([]).Set("max of Umax and Uavg avg").Split(["max of Umax", "and Uavg avg"]);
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
