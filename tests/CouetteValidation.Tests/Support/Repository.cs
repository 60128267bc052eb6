using System.Globalization;
using System.Runtime.CompilerServices;

namespace CouetteValidation.Tests.Support;

/// <summary>Files of the checkout, and the public data that is not part of it.</summary>
internal static class Repository
{
    public static string Root { get; } = Path.GetFullPath(Path.Join(Here(), "../../../.."));

    public static string Fixture(string name) => Path.Join(Root, "tests/CouetteValidation.Tests/Fixtures", name);

    /// <summary>A small input that a reader or a verdict once got wrong.</summary>
    public static string Fault(string name) => Fixture(Path.Join("faults", name));

    /// <summary>From COUETTE_PUBLIC_DATA, or else from the user's store. Skips the test if neither has it.</summary>
    public static string PublicData(string name)
    {
        string folder = Environment.GetEnvironmentVariable("COUETTE_PUBLIC_DATA");
        if (!string.IsNullOrEmpty(folder))
        {
            Assert.That(Path.Join(folder, name), Does.Exist);
            return Path.Join(folder, name);
        }

        string fetched = Path.Join(FetchedFiles.Folder, name);
        if (!Path.Exists(fetched))
            Assert.Ignore(
                $"{name} is not among the files of `couette data fetch`, and COUETTE_PUBLIC_DATA is not set."
            );
        return fetched;
    }

    /// <summary>The independent answers: Umax, Uavg, Uτ1, Uτ2 and the stress ratio.</summary>
    public static IEnumerable<(string Closure, string Case, double[] Values)> Expected(string file = "expected.csv") =>
        File.ReadLines(Path.Join(Root, "reference-data", file))
            .Skip(1)
            .Select(line => line.Split(','))
            .Select(cells =>
                (
                    cells[0],
                    cells[1],
                    Array.ConvertAll(cells[2..], cell => double.Parse(cell, CultureInfo.InvariantCulture))
                )
            );

    /// <summary>The rows of a table in reference-data that has no quoted cells, by their headings.</summary>
    public static IEnumerable<Dictionary<string, string>> Table(string file)
    {
        string[][] lines = [.. File.ReadLines(Path.Join(Root, "reference-data", file)).Select(line => line.Split(','))];
        return lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary());
    }

    public static ReferenceCase Case(string id) =>
        id == "retau-395"
            ? new(id, 2, 0, -1, 1.0 / 395, new Quantities())
            : ReferenceCases.Experiments.Concat(ReferenceCases.Dns).Single(c => c.Id == id);

    private static string Here([CallerFilePath] string path = "") => path;
}
