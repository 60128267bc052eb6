namespace CouetteValidation.Tests.Harness;

internal sealed class HeatedCaseFileTests : ToolFixture
{
    private const string Header = "id,gap_m,wall_speed_m_s,dpdx_m_s2,nu_m2_s";
    private const string Flow = "a,2,0,-1,0.0025";

    private readonly List<string> warnings = [];

    [SetUp]
    public void ForgetWarnings() => warnings.Clear();

    [Test]
    public void A_table_in_wall_units_is_read_with_its_meaning()
    {
        string path = Write(
            "gas.csv",
            "id,type,gap_m,wall_speed_m_s,dpdx_m_s2,nu_m2_s,re_tau,thermal,prandtl,density_exponent,viscosity_exponent,"
                + "conductivity_exponent,heat_source,temperature_ratio,u_avg,u_mid,nusselt,theta_mid,source,attribution\n"
                + "gas,poiseuille,2,0,-1,0.00105263,950,source,1,-1,0.7,0,75,,35.11,40.6,40.8,50.97,them,confirmed\n"
        );
        ReferenceCase c = ReferenceCases.Read(path, warnings.Add).Single();
        var expected = new Heating(1, ThermalCondition.Source)
        {
            DensityExponent = -1,
            ViscosityExponent = 0.7,
            HeatSource = 75,
        };
        Assert.That(c.Heating, Is.EqualTo(expected));
        Assert.That(c.Measurements[Observables.Named("u_avg")], Is.EqualTo(35.11));
        Assert.That(c.Measurements[Observables.Uavg], Is.Null);
        Assert.That(Publications.Citation(c), Does.Contain("Phys. Rev. Fluids"));
        Assert.That(warnings, Is.Empty);
    }

    [TestCase("prandtl,thermal", "1e7,flux", "column 6", "from 0.001 to 100,000")]
    [TestCase("prandtl,thermal", ",flux", "column 6", "needs a Prandtl number")]
    [TestCase("prandtl,thermal", "1,hot", "column 7", "flux, source, difference")]
    [TestCase("prandtl,thermal,heat_source", "1,flux,3", "column 8", "only with thermal = source")]
    [TestCase("prandtl,thermal,temperature_ratio", "1,difference,1", "column 8", "not 1")]
    [TestCase("prandtl,thermal,density_exponent", "1,source,-1", "column 7", "Give heat_source")]
    [TestCase("prandtl,thermal,density_exponent", "1,flux,-1", "column 7", "never becomes fully developed")]
    [TestCase("prandtl,thermal,viscosity_exponent,phi", "1,source,99,3", "column 8", "viscosity_exponent is 99")]
    [TestCase("prandtl,thermal,nusselt", ",,30", "column 6", "the row gives nusselt")]
    [TestCase("prandtl,thermal,theta_mid", "1,flux,-20", "column 8", "must be positive")]
    [TestCase("prandtl,thermal,re_tau", "1,flux,800", "column 8", "= 400")]
    [TestCase("prandtl,thermal,attribution", "1,flux,Smith", "column 8", "from memory")]
    public void A_wrong_value_is_refused_at_its_cell(string headings, string cells, string column, string why) =>
        Run("cases --cases", File(headings, cells)).IsRefused($"line 2, {column}", why);

    [TestCase("Pr", "0.71")]
    [TestCase("prandtl", "air")]
    [TestCase("phi (deg)", "45")]
    [TestCase("thermal", "isothermal")]
    [TestCase("Pr,thermal,phi", "0.7,no,3")]
    [TestCase("nusselt,re_tau", "30,1")]
    public void Columns_that_release_1_1_ignored_still_leave_a_case_unheated(string headings, string cells)
    {
        ReferenceCase c = ReferenceCases.Read(File(headings, cells), warnings.Add).Single();
        Assert.That(c.Heating, Is.Null);
        Assert.That(c.Measurements.Present, Is.Empty);
        Assert.That(warnings[0], Does.Contain("ignored"));
    }

    [Test]
    public void Nu_is_never_read_in_silence()
    {
        ReferenceCase heated = ReferenceCases.Read(File("Pr,thermal,Nu", "0.71,flux,36"), warnings.Add).Single();
        Assert.That((heated.Nu, heated.Measurements[Observables.Named("nusselt")]), Is.EqualTo((0.0025, 36.0)));
        Assert.That(warnings.Single(), Does.Contain("read as the Nusselt number"));

        string released = Write("old.csv", $"id,gap_m,wall_speed_m_s,dpdx_m_s2,Nu\n{Flow}\n");
        Assert.That(ReferenceCases.Read(released, warnings.Add).Single().Nu, Is.EqualTo(0.0025));
        Assert.That(warnings[1], Does.Contain("read as the kinematic viscosity"));
    }

    [TestCase("id,gap_m,wall_speed_m_s,dpdx_m_s2,Nu,prandtl,thermal", "1,flux")]
    [TestCase(Header + ",prandtl,nusselt,Nu uncertainty (%)", "1,30,5")]
    [TestCase(Header + ",Nu", "30")]
    public void Nu_is_refused_where_it_could_be_either(string header, string cells) =>
        Run("cases --cases", Write("cases.csv", $"{header}\n{Flow},{cells}\n"))
            .IsRefused("Nusselt number", "viscosity");

    [Test]
    public void Beside_a_passive_scalar_u_avg_stays_ambiguous() =>
        Run("cases --cases", File("prandtl,nusselt,u_avg", "1,30,17")).IsRefused("uavg_m_s or u_avg_plus");

    [Test]
    public void The_landmarks_of_heat_take_limits_and_other_spellings()
    {
        string path = File("Pr,thermal,nusselt,θ⁺(30),nusselt_uncertainty_pct", "5,flux,90,38,10");
        MeasuredData data = Publications.DataOf(ReferenceCases.Read(path, Assert.Fail).Single());
        Assert.That(data.LimitOf(Observables.Named("nusselt")), Is.EqualTo(new Limit(9, IsAssumed: false)));
        Assert.That(data.LimitOf(Observables.Named("theta_30")), Is.EqualTo(new Limit(0.76, IsAssumed: true)));
    }

    [Test]
    public void The_listing_of_mixed_cases_reads_back_as_the_same_cases()
    {
        const string Only = "3,flux-395-pr5,difference-150-pr0.71,gas-like";
        string path = Write("copy.csv", Run($"cases --only {Only} --format csv").Exits(0).Output);
        IReadOnlyList<ReferenceCase> copies = ReferenceCases.Read(path, Assert.Fail);
        CaseSet originals = CaseSet.BuiltIn(Suite.Experiments).Only(Only);
        Assert.That(copies, Has.Count.EqualTo(4));
        Assert.That(copies.Select(c => c.Conditions), Is.EqualTo(originals.Select(c => c.Conditions)));
        Assert.That(copies.Select(c => c.Measurements), Is.EqualTo(originals.Select(c => c.Measurements)));
        Assert.That(
            Run($"cases --only {Only} --format json").At("cases/2/thermal").GetString(),
            Is.EqualTo("difference")
        );
    }

    [Test]
    public void The_template_passes_its_audit()
    {
        string path = Write("mine.csv", Run("cases --template --suite heat").Exits(0).Output);
        Assert.That(
            ReferenceCases.Read(path, Assert.Fail).Select(c => c.Heating.HasVariableProperties),
            Is.EqualTo(new[] { false, true })
        );
        Assert.That(Audit.Run(ReferenceCases.Read(path)).Findings, Is.Empty);
    }

    // Laminar flow at Reτ 400 with Pr 1: Nu is exact, and θ⁺(mid) is 5/8, 1/2 or 1 times Reτ.
    [TestCase("flux", 70.0 / 17, 250)]
    [TestCase("source", 5, 200)]
    [TestCase("difference", 2, 400)]
    [Exact]
    public void The_audit_finds_a_Nusselt_number_on_another_length(string thermal, double nusselt, double centre)
    {
        bool Passes(double factor)
        {
            string path = File(
                "prandtl,thermal,nusselt,theta_mid",
                Invariant($"1,{thermal},{factor * nusselt},{centre}")
            );
            return Audit.Run(ReferenceCases.Read(path)).Passed;
        }

        Assert.That(new[] { Passes(1), Passes(2), Passes(0.5) }, Is.EqualTo(new[] { true, false, false }));
    }

    [Test]
    public void The_audit_does_not_hold_variable_properties_to_the_laws_of_constant_ones()
    {
        const string Headings = "uavg_m_s,utau1_m_s,prandtl,thermal,heat_source,density_exponent,viscosity_exponent";
        bool Passes(string exponents) =>
            Audit.Run(ReferenceCases.Read(File(Headings, $"32.92,1,1,source,95,{exponents}"))).Passed;

        Assert.That(Passes("-1,-0.5"), Is.True);
        Assert.That(Passes("0,0"), Is.False);
    }

    private string File(string headings, string cells) => Write("cases.csv", $"{Header},{headings}\n{Flow},{cells}\n");
}
