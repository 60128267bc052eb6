using System.Globalization;

namespace CouetteValidation.Harness.Formats.Tables;

/// <summary>
/// Reads numbers as people and programs write them, whatever the machine's locale. A number such as 1,234 could have
/// a decimal or a thousands mark: the file's other numbers decide, and if they cannot it is not read.
/// </summary>
internal sealed class NumberReader
{
    private readonly bool hasPoints;
    private readonly bool hasCommas;

    /// <param name="cells">Cells of the file, as evidence of its decimal mark.</param>
    /// <param name="expectsCommas">True if the separator is one that goes with decimal commas.</param>
    public NumberReader(IEnumerable<string> cells, bool expectsCommas)
    {
        foreach (string cell in cells)
        {
            int mark = cell.AsSpan().LastIndexOfAny('.', ',');
            if (mark < 0 || CouldBeGrouped(cell, mark) || Parse(cell) is null)
                continue;
            hasPoints |= cell[mark] == '.';
            hasCommas |= cell[mark] == ',';
        }

        hasCommas |=
            expectsCommas
            && !hasPoints
            && cells.Any(cell => cell.Contains(',', StringComparison.Ordinal) && Parse(cell) is not null);
    }

    /// <summary>True for the ways in which people write "no value".</summary>
    public static bool IsBlank(string cell) =>
        cell.Length == 0
        || (
            cell.Length <= 4
            && cell.ToUpperInvariant() is "-" or "--" or "–" or "—" or "NA" or "N/A" or "#N/A" or "NULL" or "NONE"
        );

    /// <summary>A number in any spelling, taking a lone mark as decimal. NaN and infinities are numbers here.</summary>
    public static double? Parse(string cell)
    {
        if (cell.Length is 0 or > 400)
            return null;
        if (double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double plain))
            return plain;
        if (
            cell.TrimStart('-', '+').ToUpperInvariant()
            is "INF"
                or "NAN"
                or "NAN(IND)"
                or "1.#QNAN"
                or "1.#IND"
                or "1.#INF"
        )
            return double.NaN;

        int mark = cell.AsSpan().LastIndexOfAny('.', ',');
        Span<char> clean = stackalloc char[cell.Length];
        int length = 0;
        for (int i = 0; i < cell.Length; i++)
        {
            char c = cell[i];
            bool isGroupMark =
                (c is ' ' or '\u00A0' or '\u202F' or '\u2009' or '\'' or '’' && (mark < 0 || i < mark))
                || (c is '.' or ',' && i < mark && c != cell[mark]);
            if (isGroupMark && i > 0 && char.IsAsciiDigit(cell[i - 1]) && IsThreeDigits(cell, i + 1))
                continue;
            if (c == ',' && (i + 1 == cell.Length || !char.IsAsciiDigit(cell[i + 1])))
                return null;
            clean[length++] = c switch
            {
                ',' => '.',
                'D' or 'd' => 'E',
                '−' or '–' or '‐' or '‑' => '-',
                >= '＋' and <= '９' => (char)(c - '０' + '0'),
                _ => c,
            };
        }

        return double.TryParse(clean[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? value
            : null;
    }

    public double? Read(string cell) => IsAmbiguous(cell) ? null : Parse(cell);

    /// <summary>Why <see cref="Read"/> gave nothing, and what to do.</summary>
    public Phrase Complaint(string cell)
    {
        if (IsAmbiguous(cell) && Parse(cell) is { } value)
            return $"{InputFile.Quote(cell)} could be {value} or {value * 1000:0}. "
                + $"Use one decimal mark in the whole file, and no thousands marks.";
        return ErrorCell.Complaint(cell)
            ?? $"{InputFile.Quote(cell)} is not a number. Write the number alone, with any unit in the header.";
    }

    private static bool IsThreeDigits(string cell, int start) =>
        start + 3 <= cell.Length
        && !cell.AsSpan(start, 3).ContainsAnyExceptInRange('0', '9')
        && (start + 3 == cell.Length || !char.IsAsciiDigit(cell[start + 3]));

    private static bool CouldBeGrouped(string cell, int mark) =>
        mark + 4 == cell.Length
        && IsThreeDigits(cell, mark + 1)
        && cell.AsSpan(0, mark).TrimStart("+-−") is { Length: >= 1 and <= 3 } lead
        && lead[0] != '0'
        && !lead.ContainsAnyExceptInRange('0', '9');

    public bool IsAmbiguous(string cell) =>
        cell.Length > 4
        && cell[^4] is '.' or ','
        && CouldBeGrouped(cell, cell.Length - 4)
        && (cell[^4] == ',' ? !hasCommas : hasCommas && !hasPoints);
}
