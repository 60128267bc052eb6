using CouetteValidation.Harness.Files;

namespace CouetteValidation.Reports.Content;

/// <summary>A table at full precision, for programs. Cells are text, numbers, flags or null.</summary>
internal sealed record Sheet(IReadOnlyList<string> Headers, IEnumerable<object?[]> Rows);

/// <summary>One result in each format that standard output can carry. A view computes no physics.</summary>
internal interface IView
{
    /// <summary>For the terminal and for Markdown.</summary>
    IEnumerable<Block> Summary();

    Json ToJson();

    Sheet ToSheet();
}

/// <summary>What a report says of its own making.</summary>
/// <param name="Command">The command that reproduces it.</param>
/// <param name="Date">When it was made.</param>
internal sealed record Provenance(string? Command, DateTimeOffset Date)
{
    public static string Version => typeof(Provenance).Assembly.GetName().Version!.ToString(3);

    public IEnumerable<Block> Blocks() =>
        Command is null
            ? [new Paragraph($"Made with the CouetteValidation library {Version}.")]
            :
            [
                new Paragraph($"Made with couette {Version}. This command reproduces it:"),
                new Display(Printable(Command)),
            ];
}
