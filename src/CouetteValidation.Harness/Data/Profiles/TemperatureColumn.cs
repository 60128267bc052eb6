using System.Text.RegularExpressions;
using CouetteValidation.Harness.Formats.Profiles;

namespace CouetteValidation.Harness;

/// <summary>
/// A file's column of the mean temperature. It is looked for only on request, so that no heading can change how a run
/// without heat is read.
/// </summary>
/// <param name="Index">Its place in the series.</param>
/// <param name="IsInWallUnits">True for θ⁺. Any other column may have any unit and offset.</param>
internal sealed partial record TemperatureColumn(int Index, bool IsInWallUnits)
{
    // Anything longer is prose.
    private const int LongestHeading = 100;

    private static Phrase Option => Member("ProfileOptions.Temperature");

    /// <summary>What to do about a file that has none.</summary>
    public static Phrase Advice => $"Name its column T or theta+, or choose the column with {Option}.";

    /// <summary>The one that is read for a heating. Null if the file has none.</summary>
    /// <exception cref="InputException">It could be either of two, or has a cell that is no number.</exception>
    public static TemperatureColumn? For(Heating heating, ProfileFile file)
    {
        // θ⁺ needs no slope to scale it, but only the temperature itself gives the properties.
        TemperatureColumn[] candidates = CandidatesIn(file);
        TemperatureColumn[] best = Array.FindAll(candidates, each =>
            each.IsInWallUnits != heating.HasVariableProperties
        );
        if (best.Length == 0)
            best = candidates;
        if (best.Length > 1)
        {
            string choices = string.Join(" or ", best.Select(each => file.Series.Describe(each.Index)));
            throw new InputException($"{file.Path}: the temperature could be {choices}. Choose with {Option}.");
        }

        if (best is not [var only])
            return null;
        file.CheckCells(only.Index);
        return only;
    }

    /// <summary>The one that the options name, or else those whose headings name a temperature.</summary>
    /// <exception cref="InputException">The column that the options name is not there, or is taken.</exception>
    public static TemperatureColumn[] CandidatesIn(ProfileFile file)
    {
        Series series = file.Series;
        string? name = file.Options.Temperature;
        if ("none".Equals(name, StringComparison.OrdinalIgnoreCase))
            return [];

        TemperatureColumn At(int column) => new(column, WallUnits().IsMatch(Simplified(column)));
        string Simplified(int column) => HeadingSpelling.Simplified(series.WrittenHeadings[column]);
        bool IsTemperature(int column) =>
            series.WrittenHeadings[column].Length <= LongestHeading
            && NamesTemperature(Simplified(column))
            && ColumnShape.Span(series.FiniteValues(column)) > 0;

        int[] taken = [file.YIndex, file.UIndex, .. file.Statistics.Found.Select(column => column.Index)];
        if (name is not null)
            return [At(new ColumnChoice(series, file.Path, []).Free(name, Option, taken))];
        return [.. Enumerable.Range(0, series.Columns.Length).Except(taken).Where(IsTemperature).Select(At)];
    }

    /// <summary>A small t alone is the time, and so is a T in seconds.</summary>
    private static bool NamesTemperature(string heading)
    {
        string withoutUnit = Unit().Replace(heading, "");
        if (withoutUnit == "t" || Seconds().IsMatch(heading))
            return false;
        string numerator = WallUnits().Replace(withoutUnit, "").Split('/')[0];
        string name = string.Concat(numerator.Where(letter => char.IsLetterOrDigit(letter) || letter == '\''));
        return Name().IsMatch(name.ToLowerInvariant());
    }

    [GeneratedRegex("^(mean|avg|favre)?(t|temp|(static)?temperature|theta|θ|ϑ)(mean|avg|bar|favre)?(k|c|degc|ratio)?$")]
    private static partial Regex Name();

    [GeneratedRegex(@"\+|plus|/\s*(t|theta|θ)_?(tau|\*)", RegexOptions.IgnoreCase)]
    private static partial Regex WallUnits();

    [GeneratedRegex(@"(?<=[^/\s])\s*[(\[][^()\[\]]*[)\]]$")]
    private static partial Regex Unit();

    [GeneratedRegex(@"[(\[/]\s*(m?s|sec)\s*[)\]]?$")]
    private static partial Regex Seconds();
}
