using System.IO.Compression;

namespace CouetteValidation.Tests.Harness;

internal sealed class CaseFileTests : ToolFixture
{
    private const string Header = "id,gap_m,wall_speed_m_s,dpdx_m_s2,nu_m2_s,uavg_m_s\n";

    [TestCase("Case,H (mm),Uw [m/s],dp/dx [Pa/m],ρ (kg/m³),ν [m²/s],U_avg\na,66,12.84,-1.8,1.2,1.5e-5,8")]
    [TestCase(
        "ID,gap [cm],belt speed (cm/s),-dp/dx (Pa/m),density,mu (Pa s),Ubulk (mm/s)\na,6.6,1284,1.8,1.2,1.8e-5,8000"
    )]
    [TestCase("name\tH\tUw\tG\tviscosity (cSt)\tUmean\na\t0.066\t12.84\t-1.5\t15\t8")]
    [TestCase(
        "id,H,Uw,G,nu,uavg_m_s\n-,[mm],m/s,m/s²,m²/s,m/s\na,66,12.84,-1.5,1.5e-5,8\nTotal,66,12.84,-1.5,1.5e-5,8"
    )]
    [TestCase("# id  H  Uw  dpdx  nu  Uavg\n a  .66D-01  12.84  -1.5  1.5e-5  8")]
    public void Headers_and_units_as_people_write_them(string text)
    {
        ReferenceCase c = ReferenceCases.Read(Write("c.txt", text)).Single();
        Assert.That(
            new[] { c.Gap, c.WallSpeed, c.Dpdx, c.Nu, c.Measured.Uavg },
            Is.EqualTo(new[] { 0.066, 12.84, -1.5, 1.5e-5, 8 }).Within(1e-10).Percent
        );
    }

    [Test]
    public void Every_condition_has_its_column_and_its_limit()
    {
        Condition[] uncertain = [.. Condition.OfFlow.Where(each => !each.IsExact)];
        string[] headings =
        [
            .. Condition.OfFlow.Select(each => each.ColumnName),
            .. uncertain.Select(each => each.LimitColumnName),
        ];
        string row = string.Join(',', Enumerable.Range(1, headings.Length));
        ReferenceCase c = ReferenceCases
            .Read(Write("c.csv", $"id,{string.Join(',', headings)}\na,{row}"), Assert.Fail)
            .Single();
        double?[] read =
        [
            .. Condition.OfFlow.Select(each => c.Conditions[each]),
            .. uncertain.Select(each => Publications.LimitOf(c, each).Value),
        ];
        Assert.That(read, Is.EqualTo(Enumerable.Range(1, headings.Length)));
    }

    [Test]
    public void A_workbook_reads_like_text()
    {
        File.WriteAllBytes(
            In("c.dat"),
            Workbooks.Of(["My runs"], ["id", "H (mm)", "Uw", "G", "nu", "Uavg"], [7, 66, 12.84, -1.486, 1.5e-5, 8])
        );
        ReferenceCase c = ReferenceCases.Read(In("c.dat")).Single();
        Assert.That(
            (c.Id, c.Gap, c.Dpdx, c.Nu, c.Measured),
            Is.EqualTo(("7", 0.066, (double?)-1.486, 1.5e-5, new Quantities(Uavg: 8)))
        );
    }

    [TestCase("id,H,Uw,dp/dx [Pa/m],nu\na,1,1,-1,1", "line 2, column 4", "density")]
    [TestCase("id,H,Uw,dp/dx,nu\na,1,1,-1,1", "line 1, column 4", "Pa/m or")]
    [TestCase("id,H (furlong),Uw,G,nu\na,1,1,-1,1", "column 2", "unit is not known")]
    [TestCase("id,gap_m,Uw,G,nu\n,mm,,,\na,1,1,-1,1", "column 2", "unit is not known")]
    [TestCase("id,H,gap,Uw,G,nu\na,1,1,1,-1,1", "column 3", "both give gap_m")]
    [TestCase("id,H,Uw,G\na,1,1,-1", "line 1", "viscosity")]
    [TestCase("id,H,Uw,G,nu,uavg_uncertainty\na,1,1,-1,1,2", "line 2, column 6", "per cent or an absolute")]
    [TestCase(Header + "a,1,1,-1,1,1\n\nA,1,1,-1,1,1", "line 4, column 1", "already on line 2")]
    [TestCase(Header + "a,0,1,-1,1,1", "line 2, column 2", "positive")]
    [TestCase(Header + "a,1,NaN,-1,1,1", "line 2, column 3", "finite")]
    [TestCase(Header + "a,1,1,,1,", "line 2, column 4", "nothing drives")]
    [TestCase(Header + "a,1,12.8 m/s,-1,1,1", "line 2, column 3", "not a number")]
    [TestCase(Header + "a,0,066,1,-1,1,1", "line 2", "7 cells")]
    [TestCase(Header + "a,0.5,\"1,234\",-1,1,1", "line 2, column 3", "1.234 or 1234")]
    [TestCase(Header + "\"a,1,1,-1,1,1\nb,1,1,-1,1,1", "line 2", "quote")]
    [TestCase(Header, "c.csv", "no rows")]
    [TestCase("", "c.csv", "--template")]
    public void A_bad_file_is_refused_by_line_and_column(string text, string where, string why) =>
        Run("cases --cases", Write("c.csv", text)).IsRefused("c.csv", where, why);

    [Test]
    public void A_misspelt_column_is_not_dropped_in_silence() =>
        Assert.That(
            Run("cases --cases", Write("c.csv", "id,H,Uw,G,nu,uavq_m_s\na,1,1,-1,1,3")).Exits(0).Error,
            Does.Contain("Did you mean uavg_m_s?")
        );

    [Test]
    public void The_listing_and_the_template_are_case_files()
    {
        Assert.That(
            ReferenceCases.Read(Write("all.csv", Run("cases --format csv").Output)),
            Is.EqualTo(ReferenceCases.Experiments)
        );
        Outcome audit = Run("cases --audit --cases", Write("new.csv", Run("cases --template").Output)).Exits(0);
        Assert.That(audit.Error, Is.Empty);
    }

    [Test]
    public void A_case_file_gives_its_own_limits_and_profile()
    {
        Write("sub/p.txt", "y U\n5 0.3\n25 0.5\n45 0.7\n");
        ReferenceCase c = ReferenceCases
            .Read(
                Write(
                    "sub/c.csv",
                    "id,H,Uw,G,nu,Uavg,Uavg uncertainty (%),Uw unc [m/s],profile,profile_y_unit,profile_u_unit\na,0.05,10,0,1.5e-5,5,4,0.3,p.txt,mm,uw"
                )
            )
            .Single();
        Assert.That(
            (Publications.DataOf(c).LimitOf(Observables.Uavg), Publications.LimitOf(c, Condition.WallSpeed)),
            Is.EqualTo(((Limit?)new Limit(0.2, false), new Limit(0.3, false)))
        );
        Assert.That(
            c.Profile.Points.Y.Concat(c.Profile.Points.Values),
            Is.EqualTo(new[] { 0.005, 0.025, 0.045, 3, 5, 7 }).Within(1e-12)
        );
    }

    [Test]
    public void Oversized_files_are_refused()
    {
        using (FileStream sparse = File.Create(In("big.csv")))
            sparse.SetLength((256L << 20) + 1);
        using (ZipArchive zip = ZipFile.Open(In("bomb.xlsx"), ZipArchiveMode.Create))
        using (Stream entry = zip.CreateEntry("xl/worksheets/sheet1.xml", CompressionLevel.Fastest).Open())
        {
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i < 257; i++)
                entry.Write(megabyte);
        }

        Run("cases --cases ~/big.csv").IsRefused("256 MB");
        Run("inspect ~/bomb.xlsx").IsRefused("256 MB");
        Run(
                "cases --cases",
                Write(
                    "many.csv",
                    Header + string.Concat(Enumerable.Range(0, 100_001).Select(i => Invariant($"{i},1,1,-1,1,1\n")))
                )
            )
            .IsRefused("100,000");
    }

    [Test]
    public void The_built_in_data_has_the_known_remarks_and_no_error()
    {
        List<AuditFinding> findings = Audit.Of(ReferenceCases.Of(Suite.All));
        Assert.That(
            findings.Select(finding => (finding.CaseId, finding.Check, finding.IsError)),
            Is.EqualTo(
                new[]
                {
                    ("1", "friction-law", false),
                    ("15", "friction-law", false),
                    ("18", "peak-above-wall", false),
                    ("mixed-2640", "momentum", false),
                }
            )
        );
    }

    [TestCase("8.59,6.71,", "8.59,0.71,", "6", "bulk-and-gradient")]
    [TestCase("-1.034", "-0.48", "16", "momentum")]
    [TestCase("16,poiseuille", "16,couette", "16", "momentum")]
    [TestCase("16.00,14.55", "13.00,14.55", "15", "bulk-below-peak")]
    [TestCase("3.70,2.55", "3.40,2.55", "18", "peak-above-wall")]
    public void A_slip_is_an_error(string right, string wrong, string id, string check)
    {
        string slipped = Write(
            "c.csv",
            File.ReadAllText(Path.Join(Repository.Root, "reference-data/experiments.csv"))
                .Replace(right, wrong, StringComparison.Ordinal)
        );
        Assert.That(
            Audit
                .Of(ReferenceCases.Read(slipped))
                .Where(finding => finding.IsError)
                .Select(finding => (finding.CaseId, finding.Check)),
            Does.Contain((id, check))
        );
        Run("cases --audit --cases", slipped).Exits(1);
    }

    [Test]
    public void The_published_profiles_pass_the_audit_unless_two_are_swapped()
    {
        string published = Repository.PublicData("profiles");
        Run("cases --audit --profiles", published).Exits(0);
        foreach (PinnedFile file in PublishedProfiles.Files)
            Write(
                file.Name switch
                {
                    "Case_16_exp.dat" => "Case_18_exp.dat",
                    "Case_18_exp.dat" => "Case_16_exp.dat",
                    _ => file.Name,
                },
                File.ReadAllText(Path.Join(published, file.Name))
            );
        List<AuditFinding> findings = Audit.Of(PublishedProfiles.Attach(ReferenceCases.Experiments, [], Folder, new()));
        Assert.That(
            findings.Where(finding => finding.IsError).Select(finding => finding.CaseId).Distinct(),
            Is.EqualTo(new[] { "16", "18" })
        );
    }
}
