using System.CommandLine.Help;

namespace CouetteValidation.Cli.Arguments;

/// <summary>The help, which System.CommandLine writes from the commands and their options.</summary>
internal static class Help
{
    public const string Word = "help";
    public const string LongOption = "--help";
    public const string VersionOption = "--version";

    private const int Width = 80;

    /// <summary>The option counts wherever it stands, so it can be added to a line that was refused.</summary>
    public static bool IsAskedFor(ToolCommand chosen, string[] args)
    {
        if (args.Length == 0)
            return true;
        if (!Array.Exists(args, arg => arg is LongOption or "-h" or "-?"))
            return false;

        // A word that names no command is refused, even beside the option.
        return chosen is LeafCommand || args[chosen.Words.Length].StartsWith('-');
    }

    public static void Write(CommandGroup tool, ToolCommand chosen, TextWriter output)
    {
        var action = new HelpAction { MaxWidth = Width };
        tool.Add(new HelpOption(LongOption, "-h", "-?") { Description = "Show this help.", Action = action });
        tool.Add(new VersionOption { Description = "Show the version." });

        // The tool's lines end alike on every platform, and not in the space at which the library wrapped them.
        using var text = new StringWriter { NewLine = "\n" };
        var configuration = new InvocationConfiguration { Output = text, EnableDefaultExceptionHandler = false };
        tool.ParseLiterally([.. chosen.Words, LongOption]).Invoke(configuration);
        output.Write(text.ToString().Replace(" \n", "\n", StringComparison.Ordinal));
        output.Write($"Example:\n  {chosen.Example}\n");
    }

    /// <summary>Writes three numbers, as in a report. The library would add the commit.</summary>
    public static void WriteVersion(TextWriter output) =>
        output.Write(typeof(Help).Assembly.GetName().Version!.ToString(3) + "\n");
}
