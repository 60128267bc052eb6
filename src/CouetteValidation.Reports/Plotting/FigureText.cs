using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Plotting;

/// <summary>
/// ScottPlot places plain letters and has no subscripts. This gives it the letters of each label, and later finds the
/// typeset label that they stand for.
/// </summary>
internal sealed class FigureText
{
    private readonly Dictionary<string, SetText> byLetters = [];

    public string Letters(Phrase text)
    {
        SetText set = Typesetter.Set(text);
        byLetters[WithoutSpaces(set.Letters)] = set;
        return set.Letters;
    }

    public SetText Find(string drawn) => byLetters.GetValueOrDefault(WithoutSpaces(drawn)) ?? SetText.Plain(drawn);

    /// <summary>Skia's SVG does not keep every space.</summary>
    private static string WithoutSpaces(string letters) => letters.Replace(" ", "", StringComparison.Ordinal);
}
