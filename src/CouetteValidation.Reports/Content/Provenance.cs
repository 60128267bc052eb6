namespace CouetteValidation.Reports.Content;

/// <summary>What a report says of its own making.</summary>
/// <param name="Command">The command that reproduces it.</param>
/// <param name="Date">When it was made.</param>
internal sealed record Provenance(string? Command, DateTimeOffset Date)
{
    public static string Version => typeof(Provenance).Assembly.GetName().Version!.ToString(3);

    public IEnumerable<Block> Blocks()
    {
        if (Command is null)
            return [new Paragraph($"Made with the CouetteValidation library {Version}.")];
        return
        [
            new Paragraph($"Made with couette {Version}. This command reproduces it:"),
            new Display(Printable(Command)),
        ];
    }
}
