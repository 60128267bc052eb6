using CouetteValidation.Cli.Commands;

namespace CouetteValidation.Cli;

/// <summary>Runs one command line, and turns whatever goes wrong into one message and an exit status.</summary>
internal static class App
{
    /// <summary>For one command line, since the chosen command is then given its options.</summary>
    public static CommandGroup NewTool() =>
        new(
            "couette",
            "Holds turbulence closures against experiments on plane Couette-Poiseuille flow. "
                + "Each command has its own --help. Exit status: 0 done, 1 the answer is no, 2 bad input.",
            "couette validate --closure sst-2003"
        )
        {
            new ValidateCommand(),
            new PlanCommand(),
            new CompareCommand(),
            new ScorecardCommand(),
            new AssessCommand(),
            new BaselineCommand(),
            new CheckCommand(),
            new HistoryCommand(),
            new CommandGroup(
                "export",
                "Write the cases for another code to run: export openfoam.",
                "couette export openfoam runs --model kOmegaSST"
            )
            {
                new ExportCommand(),
            },
            new BudgetCommand(),
            new APrioriCommand(),
            new CalibrateCommand(),
            new SolveCommand(),
            new SweepCommand(),
            new SensitivityCommand(),
            new TransientCommand(),
            new VerifyCommand(),
            new GridStudyCommand(),
            new GciCommand(),
            new CasesCommand(),
            new ClosuresCommand(),
            new CiteCommand(),
            new InspectCommand(),
            new CommandGroup("data", "Get the published profiles: data fetch, import or status.", "couette data fetch")
            {
                new FetchCommand(),
                new ImportCommand(),
                new DataStatusCommand(),
            },
            new CompletionCommand(),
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
