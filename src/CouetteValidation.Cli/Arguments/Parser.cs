using System.CommandLine;
using CouetteValidation.Reports.Content;
using CouetteValidation.Reports.Text;
using Library = System.CommandLine;

namespace CouetteValidation.Cli.Arguments;

/// <summary>Finds the command on a command line and reads its options, or prints the help.</summary>
internal static class Parser
{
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
        var grammar = new Library.Command("couette");
        // A script may pass these to every command, whether or not it writes a report.
        Option[] accepted = [.. command.Accepts.Union([Options.Out, Options.NoReport])];
        foreach (Option option in accepted)
            grammar.Options.Add(
                option.Value is null
                    ? new Option<bool>(option.Name) { Arity = ArgumentArity.Zero }
                    : new Option<string[]>(option.Name) { Arity = ArgumentArity.ZeroOrMore }
            );
        grammar.TreatUnmatchedTokensAsErrors = false;
        ParseResult parsed = grammar.Parse(
            args,
            new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false }
        );

        int arguments = command.Argument is null ? 0 : 1;
        List<string> loose = [.. parsed.UnmatchedTokens];
        if (loose.Find(token => token.StartsWith('-')) is { } unknown)
            throw Require.Unknown($"{verb} option", unknown.Split('=')[0], accepted.Select(option => option.Name));
        if (loose.Count > arguments)
            throw new InputException($"{verb} does not expect '{loose[arguments]}'. See `couette {verb} --help`.");
        if (loose.Count < arguments || loose is [""])
            throw new InputException($"{verb} needs {command.Argument!.Name}, as in `{command.Example}`.");

        Dictionary<string, string[]> values = [];
        for (int i = 0; i < accepted.Length; i++)
        {
            if (parsed.GetResult(grammar.Options[i]) is not { Implicit: false } result)
                continue;
            var (option, tokens) = (accepted[i], result.Tokens.Select(token => token.Value).ToArray());
            if (
                option.Value is not null
                && (
                    tokens.Length < result.IdentifierTokenCount
                    || Array.Exists(tokens, token =>
                        token.Length == 0 || token.StartsWith("--", StringComparison.Ordinal)
                    )
                )
            )
                throw new InputException($"{option.Name} needs a value: write {option.Name} {option.Value}.");
            values[option.Name] =
                tokens.Length <= 1 || option.Repeats
                    ? tokens
                    : throw new InputException($"{option.Name} is given more than once. Keep one.");
        }

        return new Given(verb, loose is [var argument] ? argument : null, values);
    }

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
