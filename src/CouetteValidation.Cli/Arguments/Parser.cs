using System.CommandLine;
using System.CommandLine.Parsing;
using CouetteValidation.Reports.Content;
using CouetteValidation.Reports.Text;
using Library = System.CommandLine;

namespace CouetteValidation.Cli.Arguments;

/// <summary>Finds the command on a command line and reads its options, or prints the help.</summary>
internal static class Parser
{
    // System.CommandLine drops a first argument that is the program's name or path, or that stands in [brackets].
    // So the grammar has a name that no command line can hold, and an option of that kind always comes first.
    private const string GrammarName = "\0";
    private const string LeadingOption = "--\0";

    /// <summary>Null if the help or the version was asked for, and has been printed.</summary>
    public static (Command Command, Given Given)? Parse(Verb[] verbs, string[] args, Host host)
    {
        if (args is ["help", .. var topic])
            args = [.. topic, "--help"];
        bool wantsHelp = args.Length == 0 || Array.Exists(args, arg => arg is "--help" or "-h" or "-?");
        int words = args is ["data", ..] ? Min(2, args.Length) : Min(1, args.Length);
        string name = string.Join(' ', args[..words]);
        if (Array.Find(verbs, each => each.Name == name) is not { } verb)
        {
            if (args is ["--version"])
                host.Output.Write(Provenance.Version + "\n");
            else if (wantsHelp && (args.Length == 0 || args[words - 1].StartsWith('-')))
                Help(Overview(verbs, args is ["data", ..]), host);
            else
                throw Require.Unknown("command", name, verbs.Select(each => each.Name));
            return null;
        }

        Command command = verb.Create();
        if (!wantsHelp)
            return (command, Read(verb.Name, command, args[words..]));
        Help(Usage(verb, command), host);
        return null;
    }

    private static Given Read(string verb, Command command, string[] args)
    {
        // A script may pass these to every command, whether or not it writes a report.
        Option[] accepted = [.. command.Accepts.Union([Options.Out, Options.NoReport])];
        ParseResult parsed = Split(args, accepted);

        int arguments = command.Argument is null ? 0 : 1;
        List<string> loose = [.. parsed.UnmatchedTokens];
        if (loose.Find(token => token.StartsWith('-')) is { } unknown)
            throw UnknownOption(verb, command, unknown.Split('=')[0], accepted);
        if (loose.Count > arguments)
            throw new InputException($"{verb} does not expect '{loose[arguments]}'. See `couette {verb} --help`.");
        if (loose.Count < arguments || loose is [""])
            throw new InputException($"{verb} needs {command.Argument!.Name}, as in `{command.Example}`.");

        Dictionary<string, string[]> values = [];
        foreach (Option option in accepted)
        {
            if (parsed.GetResult(option.Name) is OptionResult { Implicit: false } result)
                values[option.Name] = ValuesOf(option, result);
        }

        return new Given(verb, loose.FirstOrDefault(), values);
    }

    private static ParseResult Split(string[] args, Option[] accepted)
    {
        var grammar = new Library.Command(GrammarName) { TreatUnmatchedTokensAsErrors = false };
        grammar.Options.Add(Flag(LeadingOption));
        foreach (Option option in accepted)
        {
            if (option.Value is null)
                grammar.Options.Add(Flag(option.Name));
            else
                grammar.Options.Add(new Option<string[]>(option.Name) { Arity = ArgumentArity.ZeroOrMore });
        }

        var literally = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
        return grammar.Parse([LeadingOption, .. args], literally);
    }

    private static Option<bool> Flag(string name) => new(name) { Arity = ArgumentArity.Zero };

    private static string[] ValuesOf(Option option, OptionResult result)
    {
        string[] values = [.. result.Tokens.Select(token => token.Value)];
        bool isMissing =
            values.Length < result.IdentifierTokenCount
            || values.Any(value => value.Length == 0 || value.StartsWith("--", StringComparison.Ordinal));
        if (option.Value is not null && isMissing)
            throw new InputException($"{option.Name} needs a value: write {option.Name} {option.Value}.");
        if (values.Length > 1 && !option.Repeats)
            throw new InputException($"{option.Name} is given more than once. Keep one.");
        return values;
    }

    private static InputException UnknownOption(string verb, Command command, string name, Option[] accepted) =>
        command.InPlaceOf(name) is { } advice
            ? new InputException($"{verb} has no {name}. {advice}")
            : Require.Unknown($"{verb} option", name, accepted.Select(option => option.Name));

    private static void Help(Block[] blocks, Host host) => TerminalWriter.Write(blocks, host.Output, host.IsStyled);

    private static Block[] Overview(Verb[] verbs, bool isData) =>
        [
            new Paragraph("couette holds turbulence closures against experiments on plane Couette-Poiseuille flow."),
            new TextTable(
                ["<Command", "<What it does"],
                [
                    .. verbs
                        .Where(verb => !isData || verb.Name.StartsWith("data", StringComparison.Ordinal))
                        .Select(verb => new[] { verb.Name, verb.Summary }),
                ]
            ),
            new Paragraph("Each command has its own --help. Exit status: 0 done, 1 the answer is no, 2 bad input."),
            new Paragraph($"Example: couette {(isData ? "data fetch" : "validate --closure sst-2003")}"),
        ];

    private static Block[] Usage(Verb verb, Command command) =>
        [
            new Heading(
                $"couette {verb.Name}{(command.Argument is { } argument ? " " + argument.Name : "")} [options]"
            ),
            new Paragraph($"{verb.Summary} {command.Argument?.Help}".TrimEnd()),
            .. command.Accepts.Length == 0
                ? []
                : (Block[])
                    [
                        new TextTable(
                            ["<Option", "<Meaning"],
                            [
                                .. command.Accepts.Select(option =>
                                    new[] { $"{option.Name} {option.Value}", option.Help }
                                ),
                            ]
                        ),
                    ],
            new Heading("Example"),
            new Display(command.Example),
        ];
}
