using CouetteValidation.Cli;
using CouetteValidation.Cli.Arguments;

namespace CouetteValidation.Tests.Cli;

internal sealed class PlatformTests : ToolFixture
{
    [TestCase("1,7-10", "1,7-10", "1,7-10")]
    [TestCase("Ann's runs.csv", @"'Ann'\''s runs.csv'", "\"Ann's runs.csv\"")]
    [TestCase(@"C:\runs\a.csv", @"'C:\runs\a.csv'", @"C:\runs\a.csv")]
    [TestCase(@"my runs\", @"'my runs\'", "\"my runs\\\\\"")]
    [TestCase("a\"b", "'a\"b'", "\"a\"\"b\"")]
    public void An_argument_is_quoted_for_its_shell(string text, string posix, string windows)
    {
        Assert.That(Shell.ForPosix(text), Is.EqualTo(posix));
        Assert.That(Shell.ForWindows(text), Is.EqualTo(windows));
    }

    [Test]
    public void Only_an_absolute_XDG_path_counts()
    {
        static Host With(string xdg) =>
            new(
                TextWriter.Null,
                TextWriter.Null,
                name => name.StartsWith("XDG_", StringComparison.Ordinal) ? xdg : null,
                false,
                false,
                default
            );

        Assert.That(With(Folder).CacheFolder, Is.EqualTo(Path.Join(Folder, "couette")));
        Assert.That(With(Folder).ProfileFolder, Is.EqualTo(Path.Join(Folder, "couette", "profiles")));
        Assert.That(With("here").CacheFolder, Is.EqualTo(With(null).CacheFolder));
        Assert.That(With("here").ProfileFolder, Is.EqualTo(With(null).ProfileFolder));
    }

    [Test]
    public void Only_figures_need_the_native_library()
    {
        // The native libraries are in a folder below, which is left behind.
        Directory.CreateDirectory(In("tool"));
        foreach (string file in Directory.GetFiles(AppContext.BaseDirectory))
            File.Copy(file, Path.Join(In("tool"), Path.GetFileName(file)));
        string tool = In("tool/couette.dll");

        Assert.That(Spawn("validate --only 1", tool).Exits(0).Error, Does.Contain("no figures").And.Contain("libSkia"));
        Assert.That(PdfText(In("reports/validation-mixing-length.pdf")), Does.Contain("Case 1"));
        Spawn("validate --only 1 --figures svg", tool).IsRefused("libSkiaSharp");

        // A command that draws nothing does not even look for the managed libraries.
        File.Delete(In("tool/SkiaSharp.dll"));
        File.Delete(In("tool/ScottPlot.dll"));
        File.Delete(In("tool/couette.deps.json"));
        Assert.That(Spawn("validate --only 1 --no-report", tool).Exits(0).Error, Is.Empty);
        Spawn("compare --only 1 --closures laminar,chien --no-report --format json", tool).Exits(0);
    }
}
