using System.Text;
using System.Text.RegularExpressions;
using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness.Formats.Profiles;

/// <summary>Knows the files that are mistaken for profiles, and says what each is and what to give instead.</summary>
internal static class OtherFiles
{
    // Every signature lies within this many bytes or characters of the start.
    private const int Opening = 4096;

    // Two or three rows this long are a table on its side.
    private const int LongRow = 12;

    private const string GiveColumns = "Give a text file or workbook with a column of y and one of U.";
    private const string SampleFoam =
        "Sample U along a line across the gap (postProcess -func graphCell), and give the .xy or .csv file.";
    private const string PlotOverLine = "Open it in ParaView, use Plot Over Line across the gap, and save that as CSV.";
    private const string Digitise = "Digitise the curve, with WebPlotDigitizer for one, and give the CSV file.";
    private const string Unpack = "Unpack it, and give the profile inside.";
    private const string SaveText = "Save y and U as two columns of text, with numpy.savetxt for one.";

    private static readonly Kind[] Binaries =
    [
        new(@"\AMATLAB \d\.\d MAT-file", "a MATLAB file", "Save y and U as text: writematrix([y(:) U(:)], 'u.csv')."),
        new(@"\A\x89HDF|\ACDF[\x01\x02\x05]|\A.{4}ADF Database", "an HDF5, CGNS or NetCDF file", PlotOverLine),
        new(@"\A\x93NUMPY|\APK\x03\x04[\s\S]{26}[\w.-]+\.npy", "a NumPy file", SaveText),
        new(@"\A\x80[\x02-\x05]|\APAR1", "a pickle or Parquet file", SaveText),
        new(@"\A#!(TDV|SZPLT)", "a binary Tecplot file", "Extract a line across the gap, and write it as ASCII."),
        new(@"\A(\x1F\x8B|BZh\d1AY|\xFD7zXZ|7z\xBC\xAF|Rar!\x1A|\x28\xB5\x2F\xFD)", "a compressed file", Unpack),
        new(@"\A%PDF-|\A%!PS", "a PDF or PostScript document", Digitise),
        new(@"\A(\x89PNG|\xFF\xD8\xFF|GIF8[79]a|II\*\x00|MM\x00\*)", "an image", Digitise),
        new(
            @"\APK\x03\x04[\s\S]{26}mimetypeapplication/vnd\.oasis",
            "an OpenDocument file",
            "Save it as .xlsx or CSV."
        ),
    ];

    private static readonly Kind[] Texts =
    [
        new(@"^\s*FoamFile\s*\{[^}]*class\s+\w+Field\s*;", "an OpenFOAM field, which has no coordinates", SampleFoam),
        new(@"^\s*FoamFile\s*\{", "a file of an OpenFOAM case's setup or mesh", SampleFoam),
        new(
            @"\A# (Wall shear stress|y\+ \(.*\))\s*\n# Time\b",
            "OpenFOAM's history of the wall shear stress or y⁺ on each patch",
            SampleFoam
        ),
        new(@"\A# Probe \d+ \(", "OpenFOAM's history of probes at fixed points", SampleFoam),
        new(@"^#\s*Time\s*\t\s*\S", "an OpenFOAM history, with one row for each time", SampleFoam, IsSure: false),
        new(@"^Build\s+: .*\n(.*\n)?Exec\s+: ", "the log of an OpenFOAM run", SampleFoam),
        new(@"\A# vtk DataFile|<VTKFile\b", "a VTK mesh", PlotOverLine),
        new(@"\A\$MeshFormat|\Asolid .*\n\s*facet normal", "a mesh, which holds no velocities", GiveColumns),
        new(@"\Aversion https://git-lfs", "a Git LFS pointer", "Fetch the file itself with `git lfs pull`."),
        new(@"(?i)\A\s*(<!DOCTYPE html|<html)", "a web page", "Download the raw file, not the page that shows it."),
        new(@"\A\s*<(\?xml|svg)\b", "an XML document", GiveColumns),
        new(@"\A\s*(\[\s*)?\{\s*""[^""\n]*""\s*:", "a JSON document", GiveColumns),
    ];

    public static void RefuseKnownBinary(byte[] bytes, string path) =>
        RefuseAnyOf(Binaries, Encoding.Latin1.GetString(bytes, 0, Min(bytes.Length, Opening)), path);

    public static void RefuseKnownText(string text, string path) =>
        RefuseAnyOf(Texts.Where(kind => kind.IsSure), text, path);

    /// <summary>Refuses what was read from these lines, unless it has rows of numbers in columns.</summary>
    public static ProfileContents Checked(ProfileContents contents, IEnumerable<Line> lines)
    {
        if (contents.Series.Count == 0)
            throw WithoutRows(lines, contents.Path);
        if (
            contents.Series is [{ Lines.Count: <= 3, Columns.Length: >= LongRow } only]
            && only.Headings.All(heading => heading.Length == 0)
        )
            throw new InputException(
                Invariant($"{contents.Path} has its numbers in rows of {only.Columns.Length}, not in columns. ")
                    + "Transpose it, to a column of y and one of U."
            );
        return contents;
    }

    private static void RefuseAnyOf(IEnumerable<Kind> kinds, string text, string path)
    {
        string opening = text[..Min(text.Length, Opening)];
        if (kinds.FirstOrDefault(kind => kind.Pattern.IsMatch(opening)) is { } found)
            throw new InputException($"{path} is not a profile: it is {found.What}. {found.Instead}");
    }

    /// <summary>Says what a file is in which no rows of numbers were found.</summary>
    private static InputException WithoutRows(IEnumerable<Line> lines, string path)
    {
        string[] filled = [.. lines.Select(line => line.Text.Trim()).Where(text => text.Length > 0).Take(Opening)];
        if (filled.Length == 0)
            return new InputException($"{path} is empty: it has no rows. {GiveColumns}");
        string text = string.Join('\n', filled);
        RefuseAnyOf(Texts, text, path);
        if (text.Take(Opening).Any(letter => char.IsControl(letter) && !char.IsWhiteSpace(letter)))
            return new InputException($"{path} is a binary file, not a profile. {GiveColumns}");

        string[] data = [.. filled.Where(line => !RowLayout.IsComment(line))];
        if (IsMost(data, line => ProfileNumbers.IsNumber(line.Trim(',', ';', '"'))))
            return new InputException($"{path} has one column of numbers, so it lacks either y or U. {GiveColumns}");
        if (IsMost(data, line => line is ['(', .., ')']))
            return new InputException($"{path} is a list of vectors in brackets, not a profile. {SampleFoam}");
        return new InputException($"{path} has no rows of two or more numbers. {GiveColumns}");
    }

    private static bool IsMost(string[] lines, Func<string, bool> isSo) => 2 * lines.Count(isSo) > lines.Length;

    /// <param name="Signature">A pattern for the file's opening, in which ^ is the start of any line.</param>
    /// <param name="What">Completes "This is ...".</param>
    /// <param name="Instead">What to give instead.</param>
    /// <param name="IsSure">False if a profile could open like this too.</param>
    private sealed record Kind(string Signature, string What, string Instead, bool IsSure = true)
    {
        public Regex Pattern { get; } = new(Signature, RegexOptions.Multiline);
    }
}
