using System.Text;

namespace CouetteValidation.Tests.Harness;

/// <summary>A sign or symbol in a heading is understood or refused, and never dropped.</summary>
internal sealed class ProfileHeadingTests : ToolFixture
{
    private const string ThreeRows = "0;0\n0.5;1.5\n1;2\n";

    [TestCase("Y(I)/H", "U(I)/VW", "y/H", "U/Uw")]
    [TestCase("y/(2h)", "<u>/u_τ", "y/2h", "U/Utau")]
    [TestCase("2y/H", "U/u*", "y/delta", "U/Utau")]
    [TestCase("y/(H/2)", "Velocity (U/Uw)", "y/delta", "U/Uw")]
    [TestCase("y*1000", "U x 100", "y (mm)", "U (cm/s)")]
    [TestCase("y × 10³", "U [mm s^-1]", "y (mm)", "U (mm/s)")]
    [TestCase("y in mm", "U / (cm/s)", "y (mm)", "U (cm/s)")]
    [TestCase("y （mm）", "U ［cm/s］", "y (mm)", "U (cm/s)")]
    [TestCase("y/mm", "U_mm/s", "y (mm)", "U (mm/s)")]
    [TestCase("$y^{+}$", @"$\overline{U}^+$", "y+", "U+")]
    [TestCase("y u_tau/nu", "U+_DNS", "y+", "U+")]
    [TestCase("y (wall units)", "U+(y+)", "y+", "U+")]
    [TestCase("eta = y/δ", "U_over_Umax", "y/delta", "U/Umax")]
    [TestCase("y-coordinate", "mean-x-velocity", "y-coordinate", "mean-x-velocity")]
    [TestCase("y", "U at x/h = 10", "y", "U at x/h = 10")]
    [TestCase("y [m]", "U (k-omega SST, Re=5e4)", "y (m)", "U (k-omega SST, Re=5e4)")]
    [TestCase("y", "U-DNS", "y", "U-DNS")]
    [TestCase("y", "U(y/h)", "y", "U(y/h)")]
    [TestCase("2024/01/02", "run*", "2024/01/02", "run*")]
    public void A_heading_is_made_plain(string y, string u, string plainY, string plainU)
    {
        ProfileFile file = Read($"{y};{u}\n{ThreeRows}");
        Assert.That(file.Series.Headings, Is.EqualTo(new[] { plainY, plainU }));
        Assert.That(file.Y.Concat(file.U), Is.EqualTo(new[] { 0, 0.5, 1, 0, 1.5, 2 }));
    }

    [Test]
    public void A_changed_velocity_is_refused_even_when_chosen(
        [Values(
            "-U",
            "−U (m/s)",
            "U/2",
            "1/Uw",
            "2U",
            "0.5*U",
            "U^2",
            "U²",
            "U**2",
            "sqrt(U)",
            "U-Uw",
            "U - U_w",
            "Umax-U",
            "U+Uw",
            "U+1",
            "1-U/Uw",
            "(Uc-U)/utau",
            "Uc+-U+",
            "U/Uw-1",
            "U/(2Uw)",
            "100*U/Uw",
            "U (%)",
            "U (x1000)",
            "U [10^-3 m/s]",
            "Velocity (-U)",
            "log(U)",
            "ΔU"
        )]
            string u
    ) => Run("inspect --y 1 --u 2", Write("p.csv", $"y;{u}\n{ThreeRows}")).IsRefused($"column 2 ('{u}')");

    [Test]
    public void A_changed_position_is_refused(
        [Values("-y", "y-h", "y/h-1", "y+h", "y/2", "y*10", "y^2", "log(y+)")] string y
    ) => Run("inspect", Write("p.csv", $"{y};U\n{ThreeRows}")).IsRefused($"column 1 ('{y}')");

    [TestCase("1-y/h", "U", "--origin")]
    [TestCase("H-y", "U", "--origin")]
    [TestCase("|y|", "U", "--origin")]
    [TestCase("y/L", "U", "--y-unit")]
    [TestCase("y*", "U", "--y-unit")]
    [TestCase("YC(J)/L", "U", "--y-unit")]
    [TestCase("y (in)", "U", "Convert it")]
    [TestCase("y", "U (mph)", "Convert it")]
    [TestCase("y", "U/c", "--u-unit")]
    public void An_open_scale_is_shown_by_inspect_and_refused_elsewhere(string y, string u, string remedy)
    {
        string path = Write("p.csv", $"{y};{u}\n{ThreeRows}");
        Assert.That(Run("inspect", path).Exits(0).Text, Does.Contain("3 rows read").And.Contain(remedy));
        Run("validate --no-report --only 3 --results", path).IsRefused(remedy);
        Run("assess --no-report --nu 1", path).IsRefused(remedy);
    }

    [Test]
    public void Another_quantity_is_taken_for_U_only_when_chosen(
        [Values("U_rms", "u'", "u′+", "u'v'", "uu", "U (rms)", "dU/dy", "k", "RMS of Velocity: Magnitude (m/s)")]
            string u
    )
    {
        string path = Write("p.csv", $"y;{u}\n{ThreeRows}");
        Run("inspect", path).IsRefused(u, "not the mean velocity");
        Assert.That(Run("inspect --u 2", path).Exits(0).Text, Does.Contain("names another quantity"));
    }

    [TestCase("# y U - Uw")]
    [TestCase("# y (Uc - U) / utau")]
    [TestCase("# y * 10 U")]
    public void Spaces_in_a_formula_do_not_hide_it(string header) =>
        Run("inspect", Write("p.dat", $"{header}\n0 0\n0.5 1.5\n1 2\n")).IsRefused("itself");

    [TestCase("y;-U;U", 2)]
    [TestCase("y;U^2;U", 2)]
    [TestCase("y;u';u", 2)]
    [TestCase("y;|U|;Ux", 2)]
    [TestCase("y;U;U/2", 1)]
    public void The_plain_velocity_is_preferred(string header, int column) =>
        Assert.That(Read($"{header}\n0;0;0\n0.5;3;1.5\n1;4;2\n").UIndex, Is.EqualTo(column));

    [TestCase("y;-U;V")]
    [TestCase("y;U_SST;V")]
    [TestCase("y;Velocity: Magnitude;Velocity[j]")]
    public void A_cross_flow_does_not_stand_in_for_U(string header) =>
        Run("inspect", Write("p.csv", $"{header}\n0;0;0\n0.5;3;0.01\n1;4;0\n")).IsRefused("column 2");

    [TestCase("log10(y+)", 10)]
    [TestCase("log₁₀ y⁺", 10)]
    [TestCase("log10_yplus", 10)]
    [TestCase("ln(y^+)", Math.E)]
    public void A_logarithm_is_undone(string y, double logBase)
    {
        ProfileFile file = Read($"U+;{y}\n1;0\n2;1\n3;2\n");
        Assert.That(file.Y, Is.EqualTo(new[] { 1, logBase, logBase * logBase }).Within(1e-12));
        Assert.That(file.Series.Headings[file.YIndex], Is.EqualTo("y+"));
        Assert.That(file.Notes.Texts(), Has.One.Contains("logarithm"));
    }

    [Test]
    public void An_option_settles_what_a_heading_leaves_open()
    {
        Assert.That(
            Read($"1-y/h;U\n{ThreeRows}", new() { Origin = ProfileOrigin.Wall2 }).Series.Headings[0],
            Is.EqualTo("y/h")
        );
        Assert.That(Read($"y/L;U\n{ThreeRows}", new() { YUnit = YUnit.Gap }).Y, Is.EqualTo(new[] { 0, 0.5, 1 }));
    }

    [Test]
    public void A_magnitude_will_do_unless_the_flow_reverses([Values("|U|", "mag(U)", "U_Magnitude", "Speed")] string u)
    {
        Assert.That(Read($"y;{u}\n{ThreeRows}").Notes.Texts(), Has.One.Contains("magnitude"));
        Run("inspect", Write("p.csv", $"y;{u}\n0;0\n0.1;0.3\n0.3;0.02\n0.6;1\n1;2\n")).IsRefused("line 4", "reverses");
    }

    private static ProfileFile Read(string text, ProfileOptions options = null) =>
        ProfileFile.Read(Encoding.UTF8.GetBytes(text), "p.csv", options ?? new());
}
