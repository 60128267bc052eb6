using System.Text;
using CouetteValidation.Harness.Formats.Profiles;

namespace CouetteValidation.Tests.Harness;

/// <summary>What exports hold beside y and U, and the files that are no profile at all.</summary>
internal sealed class ProfileExportTests : ToolFixture
{
    private static ProfileFile Clean => Fault("clean.xy");

    [TestCase("starccm-magnitude.csv", "")]
    [TestCase("tecplot-felineseg.dat", "")]
    [TestCase("wpd-numeric-names.csv", "--series 3 --y X")]
    public void An_export_gives_the_clean_quantities(string name, string options)
    {
        const string Validate = "validate --no-report --only 3 --format json";
        Outcome clean = Run($"{Validate} --results", Repository.Fault("profiles/clean.xy")).Exits(0);
        Outcome export = Run($"{Validate} {options} --results", Repository.Fault($"profiles/{name}")).Exits(0);
        Assert.That(export.Number("summary/score"), Is.EqualTo(clean.Number("summary/score")).Within(1e-6));
    }

    [Test]
    public void A_coordinate_beats_the_arc_length() =>
        Assert.That(Fault("paraview-arclength.csv").Y.Skip(1), Is.EqualTo(Clean.Y.Skip(1).SkipLast(1)));

    [TestCase("0.1,1e-17,0.1", "0.1,-1e-17,0.9", "Points:2")]
    [TestCase("0.1,20.1,0", "0.1,20.9,0", "arc_length")]
    public void The_coordinate_must_run_across_the_gap(string first, string last, string chosen)
    {
        ProfileFile file = Read($"U:0,arc_length,Points:0,Points:1,Points:2\n1,0,{first}\n2,0.8,{last}\n");
        Assert.That(file.Series.Label(file.YIndex), Is.EqualTo(chosen));
    }

    [Test]
    public void Masked_rows_leave_the_series()
    {
        ProfileFile file = Fault("paraview-mask.csv");
        Assert.That(file.U, Is.EqualTo(Clean.U.Where((_, row) => row != 8)));
        Assert.That(file.Series.Lines, Is.EqualTo(file.Lines));
        Assert.That(file.Contents.Skipped, Does.Contain(new Skipped("masked by vtkValidPointMask", 1, 10)));
    }

    [TestCase("vtkValidPointMask", "\u0001", "\0")]
    [TestCase("valid", "True", "False")]
    public void A_mask_has_other_spellings(string heading, string valid, string invalid)
    {
        ProfileFile file = Read($"y,{heading},U\n0,{valid},1\n1,{invalid},nan\n2,{invalid},0\n3,{valid},2\n");
        Assert.That(file.Series.Lines, Is.EqualTo(new[] { 2, 5 }));
    }

    [Test]
    public void A_row_counter_is_not_y()
    {
        ProfileFile file = Fault("indexed.dat");
        Assert.That(new[] { file.YIndex, file.UIndex }, Is.EqualTo(new[] { 1, 2 }));
        Assert.That(Read("j a b\n2 0.1 1\n4 0.2 3\n6 0.4 2\n").YIndex, Is.EqualTo(1));
    }

    [Test]
    public void Whole_millimetres_are_y_where_nothing_else_can_be() =>
        Assert.That(Read("0 0 0\n1 6 0.2\n2 8 0.1\n3 6 0.2\n4 0 0\n").YIndex, Is.Zero);

    [Test]
    public void The_logarithm_of_y_plus_gives_y_plus() =>
        Assert.That(Fault("log-y.dat").Y, Is.EqualTo(Fault("indexed.dat").Y).Within(1e-3).Percent);

    [Test]
    public void Fortran_array_names_keep_their_scales()
    {
        string path = Repository.Fault("profiles/headed.dat");
        // It is Couette flow, whose Uavg is half of the wall's speed.
        Write("c.csv", "id,H,Uw,G,nu,Uavg\nc,0.066,12.84,0,1.4865e-5,6.4\n");
        Outcome outcome = Run("validate --no-report --cases ~/c.csv --format json --results", path).Exits(0);
        Assert.That(outcome.Number("cases/0/quantities/uavg/computed"), Is.EqualTo(6.42).Within(1e-6));
        Assert.That(Run("inspect", path).Text, Does.Contain("'U(I)/VW' is read as U/Uw"));
    }

    [Test]
    public void Fortran_numbers_may_lack_the_E_or_the_space()
    {
        Assert.That(Fault("long-exponent.dat").U, Is.EqualTo(new[] { 0.1234567e-104, 1, 0.1234567e-104 }));
        Assert.That(Read(" 0.1E+00-0.2E+01\n 0.2E+00-0.3E+01\n").U, Is.EqualTo(new[] { -2, -3 }));
    }

    [Test]
    public void Datasets_may_be_named_by_numbers()
    {
        Assert.That(Fault("wpd-numeric-names.csv", new() { Y = "X", Series = "13" }).U[^1], Is.EqualTo(25.68));
        Assert.That(Read("3,\nX,Y\n0,1\n1,2\n", new() { Y = "X" }).U, Is.EqualTo(new[] { 1, 2 }));
    }

    [TestCase("y,U,mask\n0,0,0\n1,9,1\n2,1,0\n", "'mask'", "'valid'")]
    [TestCase("y,U,valid\n0,0,0\n1,9,0\n", "every row", "inside the mesh")]
    [TestCase("5 .1 1\n10 .2 30\n15 .4 40\n20 .8 30\n25 .9 1\n", "column 1 or column 2", "--y")]
    [TestCase("0 0 0\n0.5 200 18\n1 400 20\n", "column 2 or column 3", "--u")]
    [TestCase("index,U\n1,0\n2,1\n3,0\n", "counts the rows", "--y")]
    [TestCase("y,U,foo\n0,0,1\n1,0,2\n", "('U') does not vary", "--u")]
    [TestCase("y,U\n0,0\n0.5,1\n#NUM!,#NUM!\n", "line 4", "#NUM!")]
    [TestCase("y,U\n0,0\n\"#NULL!\",1\n1,0\n", "line 3", "#NULL!")]
    [TestCase("y,U\n0,0\n#UNCALCULATED!,1\n1,0\n", "line 3", "column 1")]
    [TestCase("y,U\n0,0\n0.5,1.5-20\n1,0\n", "line 3", "not a number")]
    public void A_doubtful_export_is_refused(string text, string where, string why) =>
        Run("inspect", Write("p.csv", text)).IsRefused(where, why);

    [TestCase("field_U", "OpenFOAM field", "Sample U")]
    [TestCase("binary.mat", "MATLAB", "writematrix")]
    [TestCase("one-column.dat", "one column", "a column of y")]
    [TestCase("wallShearStress.dat", "wall shear stress", "Sample U")]
    public void A_file_that_is_no_profile_is_named(string name, string what, string instead)
    {
        string path = Repository.Fault($"profiles/{name}");
        Run("inspect", path).IsRefused(what, instead);
        Run("validate --no-report --only 3 --results", path).IsRefused(what, instead);
    }

    [TestCase("\u0089HDF\r\n", "HDF5")]
    [TestCase("\u0093NUMPY", "NumPy")]
    [TestCase("#!TDV112", "binary Tecplot")]
    [TestCase("\u001F\u008B\b", "compressed")]
    [TestCase("%PDF-1.4\n1 0 obj\n2 0 obj\n", "Digitise")]
    [TestCase("\u0002\u0003\u0004\u0005x", "binary file")]
    [TestCase("# vtk DataFile Version 2.0\nPOINTS 2 float\n0 0 0\n0 1 0\n", "Plot Over Line")]
    [TestCase("# Probe 0 (0 0 0)\n# Time\n1 0.5\n2 0.6\n", "probes")]
    [TestCase("# Residuals\n# Time Ux\n1 0.5\n2 0.1\n", "history")]
    [TestCase("<!DOCTYPE html>\n<html>", "web page")]
    [TestCase("{\"y\": [0, 1], \"u\": [0, 1]}", "JSON")]
    [TestCase("0 1 2 3 4 5 6 7 8 9 10 11\n0 5 7 8 9 9 9 9 8 7 5 0\n", "Transpose")]
    [TestCase("\n", "empty")]
    public void So_are_its_kin(string content, string what)
    {
        File.WriteAllBytes(In("p"), Encoding.Latin1.GetBytes(content));
        Run("inspect ~/p").IsRefused(what);
    }

    private static ProfileFile Fault(string name, ProfileOptions options = null) =>
        ProfileFile.Read(Repository.Fault($"profiles/{name}"), options ?? new());

    private static ProfileFile Read(string text, ProfileOptions options = null) =>
        ProfileFile.Read(Encoding.UTF8.GetBytes(text), "p.csv", options ?? new());
}
