namespace CouetteValidation.Tests.Harness;

internal sealed class TecplotTests : ToolFixture
{
    private const string TwoVariables = "VARIABLES = \"y\" \"u\"\n";
    private const string ThreeVariables = "VARIABLES = \"y\" \"u\" \"p\"\n";

    private static ProfileFile Clean => ProfileFile.Read(Repository.Fault("profiles/clean.xy"), new());

    [TestCase("continued", null, 1)]
    [TestCase("felineseg", null, 1000)]
    [TestCase("long-header", null, 1)]
    [TestCase("repeat", null, 1)]
    [TestCase("title-same-line", null, 1)]
    [TestCase("varshare", "b", 1)]
    public void Each_layout_holds_the_clean_profile(string layout, string zone, double perMetre)
    {
        var file = ProfileFile.Read(Repository.Fault($"profiles/tecplot-{layout}.dat"), new() { Series = zone });
        Assert.That(file.Y.Select(y => y / perMetre), Is.EqualTo(Clean.Y).Within(1e-12));
        Assert.That(file.U, Is.EqualTo(Clean.U));
    }

    [Test]
    public void A_cell_centred_velocity_lies_between_the_nodes()
    {
        var file = ProfileFile.Read(Repository.Fault("profiles/tecplot-cellcentered.dat"), new());
        Assert.That(file.Y, Is.EqualTo(Midpoints(Clean.Y)).Within(1e-12));
        Assert.That(file.U, Is.EqualTo(Midpoints(Clean.U)).Within(1e-12));

        static IEnumerable<double> Midpoints(List<double> nodes) => nodes.Zip(nodes.Skip(1), (a, b) => (a + b) / 2);
    }

    [TestCase(TwoVariables + "ZONE N=3, E=2, F=FEBLOCK, ET=LINESEG\n1 2 3 5 5 7\n1 2\n2 3")]
    [TestCase(TwoVariables + "ZONE N=3, E=1, F=FEPOINT, ET=TRIANGLE\n1 5 2 5 3 7\n1 2 3")]
    [TestCase(TwoVariables + "ZONE J=3 F=BLOCK 1 2 3 2*5 7 # the end")]
    [TestCase(TwoVariables + "ZONE I=3\nAUXDATA I=\"9\"\n1 5 2 5 3 7\nTEXT X=1, Y=2, T=\"ZONE\"")]
    [TestCase(TwoVariables + "GEOMETRY T=LINE\n1\n2\n0 0\n1 1\nVARAUXDATA 2 a=\"b\"\nZONE\n1 5 2 5 3 7")]
    [TestCase(TwoVariables + "1 5 2 5 3 7")]
    [TestCase("variables = 'y', 'u'\nzone t = \"a \\\"b\\\" I=9\", i = 3\n0.1000+001 5 2 5 3 7")]
    [TestCase("VARIABLES =\ny (m),\nu (m/s)\nZONE\n1, 5,\n2, 5,\n3, 7")]
    [TestCase("VARIABLES = x y z u\nZONE I=3, PASSIVEVARLIST=[1,3]\n1 5 2 5 3 7")]
    [TestCase("VARIABLES = y u iblank\nZONE I=4\n1 5 1 2 5 1 2.5 0 0 3 7 1")]
    [TestCase(ThreeVariables + "ZONE I=3, F=BLOCK, VARLOCATION=([3]=CELLCENTERED)\n1 2 3 5 5 7 8 9")]
    [TestCase(
        ThreeVariables + "ZONE I=4, F=BLOCK, VARLOCATION=([1]=NODAL, [2-3]=CELLCENTERED)\n.5 1.5 2.5 3.5 5 5 7 3*0"
    )]
    [TestCase(TwoVariables + "ZONE I=2, J=4, VARLOCATION=(NODAL, CELLCENTERED)\n2*.5 2*1.5 2*2.5 2*3.5 5 5 7")]
    [TestCase(
        TwoVariables
            + "ZONE NODES=4, ELEMENTS=3, ZONETYPE=FELINESEG, VARLOCATION=([2]=CELLCENTERED)\n"
            + "3.5 .5 2.5 1.5\n5 5 7\n2 4\n4 3\n3 1"
    )]
    public void Other_layouts_give_the_same_three_points(string text) => AssertThreePoints(text, null);

    [TestCase("ZONE I=3\n1 0 2 1 3 0\nZONE T=\"b\", I=3, D=(1)\n5 5 7")]
    [TestCase("ZONE I=3\n1 0 2 1 3 0\nZONE T=\"b\", I=3, VARSHARELIST=([1])\n5 5 7")]
    [TestCase("ZONE I=3\n1 0 2 1 3 0\nZONE I=3\n7 5 8 5 9 7\nZONE T=\"b\", I=3, VARSHARELIST=([1]=1, [2]=2)")]
    [TestCase(
        "ZONE N=3, E=2, ZONETYPE=FELINESEG\n1 0 2 1 3 0\n1 2 2 3\n"
            + "ZONE T=\"b\", N=3, E=2, ZONETYPE=FELINESEG, CONNECTIVITYSHAREZONE=1\n1 5 2 5 3 7"
    )]
    public void A_zone_uses_what_earlier_ones_share(string zones) => AssertThreePoints(TwoVariables + zones, "b");

    [TestCase("ZONE N=3, E=2, ZONETYPE=FELINESEG\n1 5 2 5 3 7\n1 2", "does not fit")]
    [TestCase("ZONE N=3, E=2, ZONETYPE=FELINESEG\n1 5 2 5 3 7\n1 2 2 4", "join nodes")]
    [TestCase("ZONE ZONETYPE=FELINESEG\n1 5 2 5 3 7\n1 2 2 3", "number of nodes")]
    [TestCase("ZONE N=3, E=1, ZONETYPE=FEPOLYGON\n1 5 2 5 3 7", "polygons")]
    [TestCase("ZONE I=3, VARSHARELIST=([1]=4)\n5 5 7", "zone 4")]
    [TestCase("ZONE I=2\n1 0 2 1\nZONE I=3, VARSHARELIST=([1]=1)\n5 5 7", "another size")]
    [TestCase("ZONE I=3, PASSIVEVARLIST=[2]\n1 2 3", "no velocity")]
    [TestCase("ZONE I=3\n1 5 2 ****** 3 7", "'******'")]
    [TestCase("ZONE I=3\n2000000000*0", "millions")]
    public void A_damaged_zone_is_refused(string zones, string why) =>
        Run("inspect", Write("p.dat", TwoVariables + zones)).IsRefused(why);

    private void AssertThreePoints(string text, string zone)
    {
        var file = ProfileFile.Read(Write("p.dat", text), new() { Series = zone });
        Assert.That(file.Y.Concat(file.U), Is.EqualTo(new[] { 1, 2, 3, 5, 5, 7 }));
    }
}
