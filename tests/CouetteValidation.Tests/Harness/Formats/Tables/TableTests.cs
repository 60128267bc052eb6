using System.Text;
using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Tests.Harness;

/// <summary>Nothing in a table that carries meaning is dropped in silence.</summary>
internal sealed class TableTests : ToolFixture
{
    private const string Header = "id,H,Uw,G,nu";
    private const string Values = "a,1,2,-3,0.1";

    private readonly List<string> warnings = [];

    [SetUp]
    public void ForgetWarnings() => warnings.Clear();

    [TestCase("cases/minus-in-brackets.csv")]
    [TestCase("cases/minus-in-brackets-pa.csv")]
    public void A_minus_in_brackets_is_kept(string file) =>
        Assert.That(ReferenceCases.Read(Repository.Fault(file))[0].Dpdx, Is.EqualTo(-1.486).Within(1e-3));

    [TestCase("−G", -3)]
    [TestCase("[-G]", -3)]
    [TestCase("(-) G", -3)]
    [TestCase("'-G", -3)]
    [TestCase("－G", -3)]
    [TestCase("$-G$", -3)]
    [TestCase("- (1/ρ)·dp/dx", -3)]
    [TestCase("(1/ρ)(−dp/dx) [m s⁻²]", -3)]
    [TestCase("1/rho * -dp/dx", -3)]
    [TestCase("(1/rho) dp/dx [m s^-2]", 3)]
    [TestCase("pressure-gradient (m.s-2)", 3)]
    [TestCase("G - m/s2", 3)]
    [TestCase("G/(m/s²)", 3)]
    [TestCase("**G**", 3)]
    public void A_sign_is_told_from_a_hyphen_and_an_exponent(string heading, double expected) =>
        Assert.That(Cases($"id,H,Uw,{heading},nu\na,1,2,3,0.1")[0].Dpdx, Is.EqualTo(expected));

    [TestCase("cases/abs-gradient.csv", "column 4", "'|'")]
    [TestCase("cases/half-h.csv", "column 2", "'½'")]
    public void Bars_and_fractions_are_refused(string file, string where, string symbol) =>
        Run("cases --cases", Repository.Fault(file)).IsRefused(where, symbol);

    [Test]
    public void A_symbol_that_may_change_the_meaning_is_refused(
        [Values(
            "Uτ²",
            "u_tau^2",
            "√Utau1",
            "Umax*",
            "U'max",
            "Uavg ±",
            "∆Umax",
            "Umax⁴",
            "~Umax",
            "Umax <",
            "U/max",
            "Umax-",
            "--Umax",
            "Umax [-m/s]",
            "Umax (-) [m/s]",
            "Umax [-]",
            "Umax [m/ms]",
            "Umax [‰]",
            "?G",
            "¼H",
            "2/H",
            "H [″]",
            "H [m/m]",
            "stress ratio⁻¹",
            "stress_ratio-1",
            "!converged"
        )]
            string heading
    ) =>
        Assert.That(
            () => Results($"id,{heading},nu\n3,1,1"),
            Throws.TypeOf<InputException>().With.Message.Contains("line 1, column 2")
        );

    [TestCase("G", "-m/s2")]
    [TestCase("dpdx_m_s2", "-m/s2")]
    [TestCase("G", "|m/s2|")]
    [TestCase("gap_mm", "m")]
    [TestCase("gap_m", "½ m")]
    [TestCase("H", "½")]
    [TestCase("Umax", "[-]")]
    public void A_row_of_units_is_held_to_the_same_rules(string heading, string unit) =>
        Assert.That(
            () => Results($"id,{heading},nu\n,{unit},m2/s\n3,1,1"),
            Throws.TypeOf<InputException>().With.Message.Contains("column 2")
        );

    [TestCase("id,H,Uw,G,nu\n#,mm,m/s,m/s2,m2/s\na,1000,2,-3,0.1")]
    [TestCase("# id H Uw G nu\n# - mm m/s m/s2 m2/s\na 1000 2 -3 0.1")]
    [TestCase("id H Uw G nu\n#measured in the old rig\na 1 2 -3 0.1")]
    [TestCase("#\tid\tH\tUw\tG\tnu\na\t1\t2\t-3\t0.1")]
    [TestCase("#,id,H,Uw,G,nu\n7,a,1,2,-3,0.1")]
    [TestCase("# H Uw G nu\na 1 2 -3 0.1")]
    [TestCase("Case #,2·h [-],U-wall [-],G [-],$\\nu$ [-]\na,1,2,-3,0.1")]
    [TestCase("| id | H (mm) | Uw | G | nu |\n|:--|--:|---|---|---|\n| a | 1000 | 2 | -3 | 0.1 |")]
    [TestCase("id,H,Uw,G,nu\n\"# A comment, saved again\",,,,\na,1,2,-3,0.1")]
    public void Harmless_marks_are_read_in_silence(string text)
    {
        Assert.That(Cases(text).Single(), Is.EqualTo(Cases($"{Header}\n{Values}").Single()));
        Assert.That(warnings, Is.Empty);
    }

    [Test]
    public void A_dash_for_a_unit_is_read_in_SI_with_a_warning()
    {
        Assert.That(Cases($"{Header}\n,m,-,m/s2,m2/s\n{Values}")[0].WallSpeed, Is.EqualTo(2));
        Assert.That(warnings.Single(), Does.Contain("column 3").And.Contain("read in SI"));
    }

    [Test]
    public void A_limit_has_no_sign() =>
        Assert.That(Cases($"{Header},-G unc [± m/s2]\n{Values},0.5")[0].Limits.Dpdx, Is.EqualTo(0.5));

    [Test]
    public void A_number_sign_can_start_an_id_or_head_the_ids()
    {
        Assert.That(ReferenceCases.Read(Repository.Fault("cases/hash-id.csv"))[0].Id, Is.EqualTo("#1"));
        ReferenceCase c = ReferenceCases.Read(Repository.Fault("cases/hash-heading.tsv"), Assert.Fail).Single();
        Assert.That((c.Id, c.Gap, c.WallSpeed), Is.EqualTo(("1", 0.05, 10.0)));
        Assert.That(Cases($"{Header}\n#{Values}\nb,1,2,-3,0.1").Single().Id, Is.EqualTo("b"));
        Assert.That(warnings.Single(), Does.Contain("line 2: skipped"));
    }

    [TestCase("#\ty\tUmean\n1\t0\t0\n")]
    [TestCase("# H Uw nu\n# 1 2 3\n0 0\n")]
    public void A_profile_is_not_taken_for_a_numbered_table(string text) => Assert.That(Results(text), Is.Null);

    [Test]
    public void A_thousand_unknown_columns_give_one_warning_that_names_the_misspelt_one()
    {
        string unknown = string.Concat(Enumerable.Range(0, 1000).Select(i => Invariant($"probe{i},")));
        Cases($"{unknown}{Header},uavq_m_s\n{new string(',', 1000)}{Values},1");
        Assert.That(warnings.Single(), Does.Contain("1001 columns").And.Contain("Did you mean uavg_m_s?"));
    }

    [TestCase(1251, "Иванов", true)]
    [TestCase(1253, "Πείραμα", true)]
    [TestCase(932, "流れ試験", true)]
    [TestCase(936, "风洞", true)]
    [TestCase(949, "풍동", true)]
    [TestCase(1250, "Łódź", true)]
    [TestCase(850, "Müller", true)]
    [TestCase(10000, "Müller", true)]
    [TestCase(1252, "Müller’s “Größe” – São João (ação) «été» 20 °C ±½ µm m³s Väätäinen Þórður", false)]
    [TestCase(65001, "Иванов 流れ試験", false)]
    [TestCase(1200, "Иванов 流れ試験", false)]
    public void Another_code_page_is_warned_of(int codePage, string name, bool warns)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        ReferenceCase c = CaseFile.Read(encoding.GetBytes($"{Header},source\n{Values},{name}"), "c", warning =>
            warnings.Add(warning.ToString())
        )[0];
        Assert.That(c.Source == name, Is.EqualTo(!warns));
        Assert.That(warnings, Has.Count.EqualTo(warns ? 1 : 0).And.All.Contain("line 2").And.All.Contain("UTF-8"));
    }

    [TestCase("uavg", "0.05", true)]
    [TestCase("nu", "0.015", true)]
    [TestCase("dpdx", "0.1", true)]
    [TestCase("uavg", "0.1", false)]
    [TestCase("utau1", "0.5", false)]
    [TestCase("uavg", "0.05%", false)]
    [TestCase("uavg", "0", false)]
    public void A_fraction_among_per_cent_is_warned_of_once(string of, string limit, bool warns)
    {
        Cases($"{Header},{of}_uncertainty_pct\n{Values},{limit}\nb,1,2,-3,0.1,{limit}");
        Assert.That(warnings, Has.Count.EqualTo(warns ? 1 : 0).And.All.Contain("looks like a fraction"));
    }

    [TestCase("--cases", "cases/fraction.csv", "looks like a fraction")]
    [TestCase("--cases", "cases/short-row.csv", "8 cells and the header has 9")]
    public void The_reader_warns_on_the_command_line(string option, string file, string warning) =>
        Assert.That(Run($"cases {option}", Repository.Fault(file)).Error, Does.Contain(warning));

    [TestCase("id,uavg,uavg_uncertainty_pct\n3,8.1,0.02", "looks like a fraction")]
    [TestCase("id,umax,uavg,utau1\n3,8.1,0.36", "3 cells and the header has 4")]
    public void Results_get_the_same_warnings(string text, string warning) =>
        Assert.That(Run("validate --no-report --only 3 --results", Write("r.csv", text)).Error, Does.Contain(warning));

    [Test]
    public void A_short_row_that_ends_in_its_text_is_in_place()
    {
        Cases($"{Header},source,profile\n{Values},our rig");
        Assert.That(warnings, Is.Empty);
    }

    [Test]
    public void The_kind_of_source_is_stated_in_its_own_column()
    {
        string[] kinds = ["experiment", "DNS", "simulation", ""];
        string rows = string.Concat(kinds.Select(kind => $"\n{kind}{Values},Kuroda DNS,{kind}"));
        Assert.That(
            Cases($"{Header},source,source_kind{rows}").Select(c => c.StatedKind),
            Is.EqualTo(new SourceKind?[] { SourceKind.Experiment, SourceKind.Dns, SourceKind.Dns, null })
        );
        Run("cases --cases", Write("c.csv", $"{Header},source_kind\n{Values},les"))
            .IsRefused("column 6", "experiment, dns");
    }

    [Test]
    public void Stored_json_may_have_comments_and_trailing_commas()
    {
        const string Edited = """
            // Tuned on the rig.
            { "schemaVersion": 1, /* kept */ "kind": "couette-test", "values": [1, 2,], }
            """;
        double sum = StoredJson.Read(Write("s.json", Edited), "test", 1, "", root =>
            root["values"].Items.Sum(item => item.Number)
        );
        Assert.That(sum, Is.EqualTo(3));
    }

    [Test]
    public void A_file_that_is_open_for_writing_is_read()
    {
        string path = Write("c.csv", $"{Header}\n{Values}");
        using FileStream held = File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Read);
        Assert.That(ReferenceCases.Read(path), Has.Count.EqualTo(1));
    }

    private List<ReferenceCase> Cases(string text) =>
        CaseFile.Read(Encoding.UTF8.GetBytes(text), "c", warning => warnings.Add(warning.ToString()));

    private InputTable Results(string text) =>
        InputTable.Read(Encoding.UTF8.GetBytes(text), "r", ResultColumns.All, warning =>
            warnings.Add(warning.ToString())
        );
}
