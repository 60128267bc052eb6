using CouetteValidation.Harness.Formats.Profiles;

namespace CouetteValidation.Harness;

/// <summary>Reads the file of a run's U, and joins to it the files of y and of the statistics.</summary>
internal static class ProfileFiles
{
    private const string None = "none";

    // Two exports of one line may differ in their last digits. This is a share of its length.
    private const double SameLine = 1e-3;

    public static ProfileFile OfVelocity(string path, RunInput input)
    {
        ProfileOptions options = input.Reading;
        if (input.StatisticsFile is not null)
            options = WithoutStresses(options) with { K = IfNone(options.K) };
        if (input.KFile is not null)
            options = options with { K = None };
        if (input.YFile is { } yPath)
            return Joined(path, yPath, options);

        byte[] bytes = InputFile.ReadBytes(path);
        if (SingleColumn.Read(bytes, path) is not null)
            throw new InputException(
                $"{path} has one column of numbers. If that is U, name the file of y with {Member("RunInput.YFile")}."
            );
        return ProfileFile.Read(bytes, path, options);
    }

    /// <summary>Each as a profile file whose y is in the unit of the velocity's, and whose U is that file's.</summary>
    public static IEnumerable<ProfileFile> OfStatistics(ProfileFile velocity, RunInput input)
    {
        ProfileOptions options = input.Reading;
        if (input.StatisticsFile is { } path)
            yield return Beside(velocity, Table(path), path, input.KFile is null ? options : options with { K = None });
        if (input.KFile is not { } kPath)
            yield break;
        Series table = Table(kPath);
        ProfileOptions onlyK = WithoutStresses(options) with { K = options.K ?? ColumnOfK(table, kPath) };
        yield return Beside(velocity, table, kPath, onlyK);
    }

    /// <summary>The columns that the options name are in another file.</summary>
    private static ProfileOptions WithoutStresses(ProfileOptions options) =>
        options with
        {
            Uu = IfNone(options.Uu),
            Vv = IfNone(options.Vv),
            Ww = IfNone(options.Ww),
            Uv = IfNone(options.Uv),
            Epsilon = IfNone(options.Epsilon),
        };

    private static string? IfNone(string? column) =>
        None.Equals(column, StringComparison.OrdinalIgnoreCase) ? None : null;

    private static Series Table(string path, string? wanted = null)
    {
        byte[] bytes = InputFile.ReadBytes(path);
        if (SingleColumn.Read(bytes, path) is { } column)
            return column;
        ProfileContents contents = ProfileFile.ContentsOf(bytes, path);
        if (wanted is null && contents.Series.Count > 1)
            throw new InputException($"{path} holds more than one curve. Save the one that you mean on its own.");
        return contents.Series[ProfileFile.ChooseSeries(path, contents, wanted)];
    }

    private static ProfileFile Joined(string path, string yPath, ProfileOptions options)
    {
        Series speeds = Table(path, options.Series);
        Series positions = Table(yPath);
        RequireSameRows(yPath, positions.Lines.Count, path, speeds.Lines.Count);
        int column = 0;
        if (options.Y is { } name)
            column = new ColumnChoice(positions, yPath, []).Free(name, Member("ProfileOptions.Y"), []);
        else if (positions.Columns.Length > 1)
            throw new InputException(
                $"{yPath} has more than one column. Choose that of y with {Member("ProfileOptions.Y")}."
            );

        Series joined = speeds.With(positions.WrittenHeadings[column], positions.Columns[column]);
        return ProfileFile.Of(joined, path, options with { Y = Last(joined) });
    }

    private static ProfileFile Beside(ProfileFile velocity, Series table, string path, ProfileOptions options)
    {
        string yHeading = velocity.Series.WrittenHeadings[velocity.YIndex];
        int yColumn = yHeading.Length == 0 ? 0 : Max(0, Array.IndexOf(table.Headings, yHeading));
        if (table.Columns.Length == 1)
        {
            RequireSameRows(path, table.Lines.Count, velocity.Path, velocity.Series.Lines.Count);
            table = table.With("y", velocity.Series.Columns[velocity.YIndex]);
            yColumn = 1;
        }

        // The sign of uv is told from the slope of U.
        Curve speeds = MergedCurve.Of(velocity.Y, velocity.U);
        Series joined = table.With("U", table.Columns[yColumn].Select(speeds.Within));
        string y = Invariant($"{table.Number(yColumn)}");
        ProfileFile file = ProfileFile.Of(joined, path, options with { Y = y, U = Last(joined) });
        RequireSameLine(file, velocity);
        if (!file.Statistics.HasAny)
            throw new InputException(
                $"{path}: no heading names k, a stress or ε. "
                    + $"Choose the columns with {Member("ProfileOptions.K")}, "
                    + $"{Member("ProfileOptions.Uv")} and so on."
            );
        return file;
    }

    /// <summary>Null leaves it to the headings.</summary>
    private static string? ColumnOfK(Series table, string path)
    {
        if (table.Columns.Length <= 2)
            return Last(table);
        if (table.Headings.Any(heading => heading.Length > 0))
            return null;
        // OpenFOAM lists the fields in the file's name: line_k_nut_omega.xy.
        string[] words = Path.GetFileNameWithoutExtension(path).Split('_');
        string[] fields = [.. words.TakeLast(table.Columns.Length - 1)];
        int field = Array.IndexOf(fields, "k");
        return field >= 0 && words.Length > fields.Length ? Invariant($"{table.Number(field + 1)}") : null;
    }

    private static string Last(Series series) => Invariant($"{series.Number(series.Columns.Length - 1)}");

    private static void RequireSameRows(string path, int rows, string velocityPath, int velocityRows)
    {
        if (rows != velocityRows)
            throw new InputException(
                Invariant($"{path} has {rows} rows and {velocityPath} has {velocityRows}, so they cannot be paired. ")
                    + "Write both at the same points."
            );
    }

    /// <summary>A staggered mesh has the two at different points, but never further apart than a cell.</summary>
    private static void RequireSameLine(ProfileFile file, ProfileFile velocity)
    {
        double[] y = [.. velocity.Y.Order()];
        double widestCell = y.Zip(y.Skip(1), (from, to) => to - from).Max();
        double slack = widestCell + SameLine * (y[^1] - y[0]);
        if (Abs(file.Y.Min() - y[0]) > slack || Abs(file.Y.Max() - y[^1]) > slack)
            throw new InputException(
                Invariant($"{file.Path}: {file.Series.Describe(file.YIndex)} runs from {file.Y.Min():G4} ")
                    + Invariant($"to {file.Y.Max():G4}, and y in {velocity.Path} from {y[0]:G4} to {y[^1]:G4}. ")
                    + "Give both the same y, in its first column or under the same heading."
            );
    }
}
