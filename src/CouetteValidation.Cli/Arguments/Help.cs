using System.CommandLine.Help;

namespace CouetteValidation.Cli.Arguments;

/// <summary>The help, which System.CommandLine writes from the commands and their options, one group at a time.</summary>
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
        HelpOption help = NewHelpOption().Under(HelpGroup.About);
        tool.Add(help);
        tool.Add(new VersionOption { Description = "Show the version." }.Under(HelpGroup.About));
        string whole = LibraryHelp(tool, chosen.Words);
        output.Write(whole[..whole.IndexOf("Options:\n", StringComparison.Ordinal)]);

        Symbol[] listed = [.. chosen.Subcommands, .. chosen.Options.Union([help]).Where(option => !option.Hidden)];
        WriteGroup(FirstGroup(chosen), Array.FindAll(listed, symbol => symbol.Group() is null), output);
        foreach (HelpGroup group in HelpGroup.All)
            WriteGroup(group, Array.FindAll(listed, symbol => symbol.Group() == group), output);
        output.Write($"Example:\n  {chosen.Example}\n");
    }

    /// <summary>Writes three numbers, as in a report. The library would add the commit.</summary>
    public static void WriteVersion(TextWriter output) =>
        output.Write(typeof(Help).Assembly.GetName().Version!.ToString(3) + "\n");

    private static HelpGroup FirstGroup(ToolCommand chosen)
    {
        if (chosen is LeafCommand)
            return new HelpGroup("Options");
        return new HelpGroup(chosen.Subcommands.Any(each => each.Group() is not null) ? "Main commands" : "Commands");
    }

    /// <summary>The library knows no groups, so it is asked for the help of a command that has only these members.</summary>
    private static void WriteGroup(HelpGroup group, Symbol[] members, TextWriter output)
    {
        if (members.Length == 0)
            return;
        var holder = new Command("group", group.Note);
        foreach (Command command in members.OfType<Command>())
            holder.Add(command);
        foreach (Option option in members.OfType<Option>())
            holder.Add(option);
        if (!holder.Options.OfType<HelpOption>().Any())
            holder.Add(NewHelpOption(isHidden: true));

        // The description is the first section, and the table of members is the last.
        string[] sections = LibraryHelp(holder, []).Split("\n\n", StringSplitOptions.RemoveEmptyEntries);
        output.Write($"{group.Heading}:\n");
        if (group.Note is not null)
            output.Write(WithoutHeading(sections[0]));
        output.Write(WithoutHeading(sections[^1]));
    }

    private static string WithoutHeading(string section) => section.Split('\n', 2)[1] + "\n\n";

    private static HelpOption NewHelpOption(bool isHidden = false) =>
        new(LongOption, "-h", "-?")
        {
            Description = "Show this help.",
            Action = new HelpAction { MaxWidth = Width },
            Hidden = isHidden,
        };

    private static string LibraryHelp(Command root, string[] words)
    {
        // The tool's lines end alike on every platform, and not in the space at which the library wrapped them.
        using var text = new StringWriter { NewLine = "\n" };
        var configuration = new InvocationConfiguration { Output = text, EnableDefaultExceptionHandler = false };
        root.Parse([.. words, LongOption]).Invoke(configuration);
        return text.ToString().Replace(" \n", "\n", StringComparison.Ordinal);
    }
}
