using System.Runtime.CompilerServices;
using Wcwidth;

namespace CouetteValidation.Reports.Text;

/// <summary>Measures text in the cells of a terminal: two for a wide letter, and none for a combining mark.</summary>
internal static class TerminalCells
{
    /// <summary>The width of text that is printable.</summary>
    public static int WidthOf(string text)
    {
        foreach (char letter in text)
        {
            if (!TakesOneCell(letter))
                return LookUp(text);
        }

        return text.Length;
    }

    /// <summary>
    /// The letters and signs that reports themselves use, so that a usual run loads no Unicode tables.
    /// </summary>
    private static bool TakesOneCell(char letter)
    {
        bool isLatin = letter is (>= ' ' and <= '~') or (>= '®' and <= 'ɏ');
        bool isGreek = letter is >= 'Α' and <= 'ω';
        bool isPunctuation = letter is >= '‐' and <= '…';
        bool isMathematical = letter is (>= '⁰' and <= '₎') or (>= '←' and <= '⋿');
        return isLatin || isGreek || isPunctuation || isMathematical;
    }

    // Inlined, this would load the library as soon as its caller is compiled.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int LookUp(string text) => UnicodeCalculator.GetWidth(text);
}
