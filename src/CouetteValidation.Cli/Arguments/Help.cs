using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace CouetteValidation.Cli.Arguments;

/// <summary>The help and the version, which System.CommandLine writes from the command tree.</summary>
internal static class Help
{
    public const string Word = "help";
    public const string LongOption = "--help";
    public const string VersionOption = "--version";

    private const int Width = 80;

    /// <summary>The option counts wherever it stands, so it can be added to a line that was refused.</summary>
    public static bool IsAskedFor(CommandTree tree, string[] args)
    {
        if (args.Length == 0)
            return true;
        if (!Array.Exists(args, arg => arg is LongOption or "-h" or "-?"))
            return false;

        // A word that names no command is refused, even beside the option.
        return tree.Command is not null || args[tree.Path.Count].StartsWith('-');
    }

    public static void Write(CommandTree tree, TextWriter output)
    {
        Invoke(tree, [.. tree.Path, LongOption], output);
        output.Write($"Example:\n  {tree.Example}\n");
    }

    public static void WriteVersion(CommandTree tree, TextWriter output) => Invoke(tree, [VersionOption], output);

    private static void Invoke(CommandTree tree, string[] args, TextWriter output)
    {
        var help = new HelpOption(LongOption, "-h", "-?")
        {
            Description = "Show this help.",
            Action = new HelpAction { MaxWidth = Width },
        };
        tree.Root.Options.Add(help);
        tree.Root.Options.Add(new VersionOption { Description = "Show the version.", Action = new VersionAction() });

        // The tool's lines end alike on every platform, and not in the space at which the library wrapped them.
        using var text = new StringWriter { NewLine = "\n" };
        tree.Parse(args).Invoke(new InvocationConfiguration { Output = text, EnableDefaultExceptionHandler = false });
        output.Write(text.ToString().Replace(" \n", "\n", StringComparison.Ordinal));
    }

    /// <summary>Writes three numbers, as in a report. The library would add the commit.</summary>
    private sealed class VersionAction : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            Version version = typeof(Help).Assembly.GetName().Version!;
            parseResult.InvocationConfiguration.Output.WriteLine(version.ToString(3));
            return ExitStatus.Done;
        }
    }
}
