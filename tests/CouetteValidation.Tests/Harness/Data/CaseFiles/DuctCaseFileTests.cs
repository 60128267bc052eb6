namespace CouetteValidation.Tests.Harness;

internal sealed class DuctCaseFileTests : ToolFixture
{
    private const string Header = "id,gap_m,dpdx_m_s2,nu_m2_s,wall_speed_m_s";
    private const string Row = "a,2,-1,0.005";

    [TestCase("geometry", "0,Pipe", FlowGeometry.Pipe, 0)]
    [TestCase("rotation", "0,-0.1", FlowGeometry.Plane, -0.1)]
    [TestCase("geometry,rotation_number", "0,,0.2", FlowGeometry.Plane, 0.2)]
    [TestCase("geometry", "0,belt rig", FlowGeometry.Plane, 0)]
    [TestCase("rotation", "0,clockwise", FlowGeometry.Plane, 0)]
    [TestCase("rotation", "0,300", FlowGeometry.Plane, 0)]
    [TestCase("rotation", "10,2", FlowGeometry.Plane, 0)]
    [TestCase("rotation (rpm)", "0,2", FlowGeometry.Plane, 0)]
    [TestCase("geometry,rotation (rpm)", "10,plane,2", FlowGeometry.Plane, 0)]
    [TestCase("geometry,rotation", "10,plane,clockwise", FlowGeometry.Plane, 0)]
    public void A_column_is_a_condition_or_a_remark_by_its_cells(
        string columns,
        string cells,
        FlowGeometry geometry,
        double rotation
    )
    {
        ReferenceCase c = CaseSet.Read(Write("c.csv", $"{Header},{columns}\n{Row},{cells}\n"))[0];
        Assert.That(c.Geometry, Is.EqualTo(geometry));
        Assert.That(c.Rotation, Is.EqualTo(rotation));
    }

    [Test]
    public void A_remark_is_not_passed_over_in_silence()
    {
        Write("c.csv", $"{Header},geometry\n{Row},0,tube\n");
        Assert.That(Run("cases --cases ~/c.csv").Exits(0).Error, Does.Contain("For a pipe, write pipe"));
    }

    [TestCase("geometry", "1,pipe", "column 5", "moving wall")]
    [TestCase("geometry,rotation", "0,pipe,0.1", "column 7", "rotating pipe")]
    [TestCase("geometry,rotation", "1,plane,0.1", "column 5", "moving wall")]
    [TestCase("rotation_number", "0,4", "column 6", "from −3 to 3")]
    [TestCase("geometry,prandtl,thermal", "0,pipe,0.7,flux", "column 7", "heat transfer")]
    [TestCase("geometry,shape_25", "0,pipe,1.1", "column 7", "only a plane channel")]
    [TestCase("rotation,u_bulk,shape_25", "0,0.1,15,1.1", "column 7", "u_bulk_over_utau")]
    [TestCase("geometry", "0,pipe\nb,2,-1,0.005,0,pype", "line 3, column 6", "is not a geometry")]
    public void A_bad_combination_names_its_cell(string columns, string cells, string place, string words)
    {
        Write("c.csv", $"{Header},{columns}\n{Row},{cells}\n");
        Run("cases --cases ~/c.csv").IsRefused(place, words);
    }

    [Test]
    public void In_a_plane_channel_u_bulk_is_still_the_bulk_velocity()
    {
        ReferenceCase c = CaseSet.Read(Write("c.csv", $"{Header},u_bulk,u_30\n{Row},0,15.5,13.5\n"))[0];
        Assert.That(c.Measured.Uavg, Is.EqualTo(15.5));
        Assert.That(c.Family, Is.EqualTo(FlowFamily.Channel));
    }

    [Test]
    public void The_audit_finds_nothing_in_the_simulations([Values(Suite.Pipe, Suite.Rotation)] Suite suite) =>
        Assert.That(Audit.Run(CaseSet.BuiltIn(suite)).Findings, Is.Empty);

    [Test]
    public void The_audit_names_the_slips_of_these_flows()
    {
        static string Warning(ReferenceCase c) => Audit.Run([c]).Warning;
        ReferenceCase rotating = CaseSet.BuiltIn(Suite.Rotation)[3];
        Assert.That(Warning(CaseSet.BuiltIn(Suite.Pipe)[0] with { Gap = 1 }), Does.Contain("the gap is the radius"));
        Assert.That(Warning(rotating with { Rotation = -0.1 }), Does.Contain("the sign of Ro is wrong"));
        Assert.That(Warning(rotating with { Dpdx = -1.2 }), Does.Contain("do not balance G"));
    }
}
