using CouetteValidation.Cli.Commands;

namespace CouetteValidation.Cli;

/// <summary>Runs one command line, and turns whatever goes wrong into one message and an exit status.</summary>
internal static class App
{
    /// <summary>For one command line, since the chosen command is then given its options.</summary>
    public static CommandGroup NewTool() =>
        new(
            "couette",
            "Compares turbulence closures with experiments and DNS of Couette-Poiseuille, channel and pipe "
                + "flow. Each command has its own --help. The exit status is 0 on success, 1 if a check fails or a "
                + "solve does not converge, and 2 for bad input.",
            "couette validate --closure sst-2003"
        )
        {
            new ValidateCommand(),
            new BaselineCommand(),
            new CheckCommand(),
            new PlanCommand().Under(HelpGroup.Records),
            new CompareCommand(),
            new ScorecardCommand(),
            new AssessCommand().Under(HelpGroup.OwnCode),
            new HistoryCommand().Under(HelpGroup.Records),
            new CommandGroup(
                "export",
                "Write the cases as input for OpenFOAM.",
                "couette export openfoam runs --model kOmegaSST"
            )
            {
                new ExportCommand(),
            }.Under(HelpGroup.OwnCode),
            new BudgetCommand().Under(HelpGroup.Studies),
            new APrioriCommand().Under(HelpGroup.Studies),
            new CalibrateCommand().Under(HelpGroup.Studies),
            new SolveCommand().Under(HelpGroup.Studies),
            new SweepCommand().Under(HelpGroup.Studies),
            new SensitivityCommand().Under(HelpGroup.Studies),
            new TransientCommand().Under(HelpGroup.Numerics),
            new VerifyCommand().Under(HelpGroup.Numerics),
            new GridStudyCommand().Under(HelpGroup.Numerics),
            new GciCommand().Under(HelpGroup.Numerics),
            new CasesCommand().Under(HelpGroup.Catalogue),
            new ClosuresCommand().Under(HelpGroup.Catalogue),
            new CiteCommand().Under(HelpGroup.Records),
            new InspectCommand().Under(HelpGroup.OwnCode),
            new CommandGroup("data", "Download, import or list the published profiles.", "couette data fetch")
            {
                new FetchCommand(),
                new ImportCommand(),
                new DataStatusCommand(),
            }.Under(HelpGroup.Catalogue),
            new CompletionCommand().Under(HelpGroup.Catalogue),
        };

    public static int Run(string[] args, Host host)
    {
        using var progress = new ProgressBar(host);
        Session? session = null;
        try
        {
            session = Start(args, host, progress);
            int status = session?.Run() ?? ExitStatus.Done;
            host.Output.Flush();
            return status;
        }
        catch (OperationCanceledException)
        {
            return Fail("Interrupted.", ExitStatus.Interrupted);
        }
        catch (InputException e)
        {
            return Fail($"error: {e.Phrase}", ExitStatus.BadInput);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return Fail($"error: {e.Message}", ExitStatus.BadInput);
        }
        catch (OutOfMemoryException)
        {
            string advice = session is null ? MemoryAdvice.Shortage : MemoryAdvice.For(session);
            return Fail($"error: {advice}", ExitStatus.BadInput);
        }
        catch (Exception e) when (host.Variable("COUETTE_DEBUG") is null)
        {
            return Fail(
                $"error: This is a fault in couette: {e.Message} "
                    + "Set COUETTE_DEBUG=1 for the details, and please report it.",
                ExitStatus.InternalError
            );
        }

        int Fail(Phrase message, int status)
        {
            progress.Say(OptionNames.TextOf(message));
            return status;
        }
    }

    /// <summary>Null if the help, the version or completions were asked for, and have been printed.</summary>
    private static Session? Start(string[] args, Host host, ProgressBar progress)
    {
        if (args is [Help.VersionOption])
        {
            Help.WriteVersion(host.Output);
            return null;
        }

        CommandGroup tool = NewTool();
        if (Completer.IsAskedFor(args))
        {
            Completer.Write(tool, args, host.Output);
            return null;
        }

        if (args is [Help.Word, ..])
            args = [.. args[1..], Help.LongOption];
        ToolCommand chosen = tool.Choose(args);
        if (Help.IsAskedFor(chosen, args))
        {
            Help.Write(tool, chosen, host.Output);
            return null;
        }

        if (chosen is not LeafCommand command)
        {
            string name = string.Join(' ', args.Take(chosen.Words.Length + 1));
            throw InputException.Unknown("command", name, tool.CommandNames());
        }

        // ParseResult.Invoke would answer a bad line with the library's messages, the whole help and status 1.
        ParseResult given = tool.ParseLiterally(args);
        Refusals.Check(command, given);
        return new Session(command, given, host, progress);
    }
}
