using System.Text.RegularExpressions;
using CouetteValidation.Reports;
using CouetteValidation.Reports.Content;

namespace CouetteValidation.Tests.Reports;

internal sealed class BibliographyTests : ToolFixture
{
    [TestCase("", "Patil2018 ElTelbany1980 GilliotOttavy1997")]
    [TestCase("--closure laminar --only 16", "GilliotOttavy1997")]
    [TestCase("--closure v2f-davidson --only couette-93", "Durbin1995 Lien2001 Davidson2003 Lee2018")]
    [TestCase("--closures bsl,sst-1994:a1=0.3 --closure chien --only 1", "Menter1994 Chien1982 ElTelbany1980")]
    [TestCase("--closure laminar --only 3 --profiles ~/published", "ElTelbany1980 Patil2018")]
    [TestCase("--results ~/r.csv", "ElTelbany1980")]
    [TestCase("--closures none --results ~/r.csv", "ElTelbany1980 GilliotOttavy1997")]
    public void Exactly_what_the_run_uses_is_cited(string options, string keys)
    {
        Write("published/Case_03_exp.dat", "0 0\n0.1 0.5\n0.5 0.65\n0.9 0.8\n1 1\n");
        Write("r.csv", "id,uavg,utau1\n3,8.1,0.37\n");
        Assert.That(KeysIn(Run($"cite {options}").Exits(0).Output), Is.EqualTo($"CouetteValidation {keys}"));
    }

    [Test]
    public void An_entry_has_the_fields_of_the_reports_reference()
    {
        Assert.That(
            TurbulenceModel.BuiltIn("sst-1994").Closure.Citation,
            Is.EqualTo("F. R. Menter, AIAA J. 32 (1994) 1598-1605.")
        );
        Assert.That(
            Run("cite --closure sst-1994").Output,
            Does.Contain(
                """
                @article{Menter1994,
                  author = {Menter, F. R.},
                  title = {{Two-equation eddy-viscosity turbulence models for engineering applications}},
                  journal = {AIAA J.},
                  volume = {32},
                  pages = {1598--1605},
                  year = {1994},
                  doi = {10.2514/3.12149}
                }
                """
            )
        );
    }

    [Test]
    public void Every_built_in_closure_but_laminar_flow_has_a_record() =>
        Assert.That(
            TurbulenceModel.BuiltInIds.Where(id => TurbulenceModel.BuiltIn(id).Closure.CitedWorks.Count == 0),
            Is.EqualTo(new[] { "laminar" })
        );

    [Test]
    public void A_users_sources_stay_text_under_keys_of_their_own()
    {
        string rows = "@a,1,1,-1e-3,1e-4,0.6,Rig} 5%\nb,1,1,-2e-3,1e-4,0.6,rig 5\nc,1,1,-3e-3,1e-4,0.6,\n";
        CaseSet cases = CaseSet.Read(Write("c.csv", "id,H,Uw,G,nu,Uavg,source\n" + rows));
        string bibTex = Bibliography.ToBibTex([Contender.Of(new TurbulenceModel("mine", _ => new Mine()))], cases);

        Assert.That(KeysIn(bibTex), Is.EqualTo("CouetteValidation mine Rig5 rig5-2"));
        Assert.That(bibTex.Count('@'), Is.EqualTo(4));
        Assert.That(bibTex, Does.Contain(@"{{Memo 7, R\&D}}").And.Contain(@"{{Rig\textbraceright{} 5\%}}"));
        Assert.That(bibTex, Does.Contain("% No source is given for case c."));
    }

    [Test]
    public void Two_closures_need_the_list_of_a_comparison() =>
        Run("cite --closure chien --closure bsl").IsRefused("--closures");

    [Test]
    public void The_citation_file_has_this_version() =>
        Assert.That(
            File.ReadAllLines(Path.Join(Repository.Root, "CITATION.cff")),
            Does.Contain($"version: {Provenance.Version}")
        );

    private static string KeysIn(string bibTex) =>
        string.Join(' ', Regex.Matches(bibTex, @"^@\w+\{(.*),$", RegexOptions.Multiline).Select(key => key.Groups[1]));

    private sealed class Mine : Closure
    {
        public override string Citation => "Memo 7, R&D";

        public override Dual EddyViscosity(Point p) => 0;
    }
}
