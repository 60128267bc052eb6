using System.ComponentModel;
using System.Globalization;

namespace CouetteValidation.Reports;

/// <summary>The forms of a report that are text.</summary>
public enum ReportFormat
{
    /// <summary>Tables and sentences for a terminal.</summary>
    Table,

    /// <summary>Every value, at full precision.</summary>
    Json,

    /// <summary>The main table, at full precision.</summary>
    Csv,

    /// <summary>The same as <see cref="Table"/>, in GitHub's Markdown.</summary>
    Markdown,

    /// <summary>The same for LaTeX, to be input into a document that uses the package booktabs.</summary>
    Latex,
}

/// <summary>How a report is written.</summary>
public sealed record ReportOptions
{
    /// <summary>The command that makes the report again, which its PDF and its page then show.</summary>
    public string? Command { get; init; }

    /// <summary>
    /// The files that the run read, which its PDF, its page and its JSON file list. By default, those of the
    /// <see cref="InputLog"/> that is open. With neither, the report says that no record was kept.
    /// </summary>
    public IReadOnlyList<FileDigest>? Inputs { get; init; }

    /// <summary>The date of a PDF or a page. By default that of SOURCE_DATE_EPOCH, or else today.</summary>
    public DateTimeOffset? Date { get; init; }

    /// <summary>True if a terminal may be sent escape sequences for bold headings.</summary>
    public bool IsStyled { get; init; }

    /// <summary>
    /// Spells each C# member that the report names, such as SolverOptions.Points, as a program's own users know it.
    /// </summary>
    public Func<string, string> SpellMember { get; init; } = member => member;

    /// <summary>What the job's control was told, for the JSON to list before the result's own diagnostics.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; init; } = [];

    /// <summary>
    /// Applied to each finished sentence, and to all text in JSON and CSV. Unlike <see cref="SpellMember"/>, it cannot
    /// tell a member from a user's own words.
    /// </summary>
    public Func<string, string> Respell { get; init; } = text => text;

    /// <summary>
    /// The date in a value of SOURCE_DATE_EPOCH, which makes reports repeatable. Now, if there is none.
    /// </summary>
    /// <exception cref="InputException">It is not a number of seconds.</exception>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static DateTimeOffset DateOf(string? sourceDateEpoch)
    {
        if (string.IsNullOrEmpty(sourceDateEpoch))
            return DateTimeOffset.UtcNow;
        bool isWhole = long.TryParse(
            sourceDateEpoch,
            NumberStyles.None,
            CultureInfo.InvariantCulture,
            out long seconds
        );
        if (!isWhole || seconds > DateTimeOffset.MaxValue.ToUnixTimeSeconds())
            throw new InputException(
                $"SOURCE_DATE_EPOCH is '{sourceDateEpoch}': set it to a whole number of seconds since 1970, "
                    + "or unset it."
            );
        return DateTimeOffset.FromUnixTimeSeconds(seconds);
    }
}
