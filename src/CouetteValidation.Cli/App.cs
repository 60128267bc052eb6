using CouetteValidation.Cli.Commands;

namespace CouetteValidation.Cli;

/// <summary>Runs one command line, and turns whatever goes wrong into one message and an exit status.</summary>
internal static class App
{
    private static readonly CommandWord[] DataVerbs =
    [
        new Verb("fetch", "Download the profiles of the experiments and the DNS.", () => new FetchCommand()),
        new Verb("import", "Copy those profiles from a folder.", () => new ImportCommand()),
        new Verb("status", "Show which profiles are stored, missing or damaged.", () => new DataStatusCommand()),
    ];

    private static readonly CommandWord[] Verbs =
    [
        new Verb("validate", "Hold one closure against the cases, and write the PDF report.", () =>
            new ValidateCommand()
        ),
        new Verb("compare", "Rank several closures.", () => new CompareCommand()),
        new Verb("assess", "Judge one run of your own code, such as an OpenFOAM case.", () => new AssessCommand()),
        new Verb("baseline", "Record a run's results, to check against later.", () => new BaselineCommand()),
        new Verb("check", "Repeat a recorded run, and say what moved.", () => new CheckCommand()),
        new VerbGroup(
            "export",
            "Write the cases for another code to run: export openfoam.",
            "couette export openfoam runs --model kOmegaSST",
            [new Verb("openfoam", "Write a ready OpenFOAM case for each flow.", () => new ExportCommand())]
        ),
        new Verb("calibrate", "Fit a closure's coefficients, with cross-validation.", () => new CalibrateCommand()),
        new Verb("solve", "Solve one steady flow.", () => new SolveCommand()),
        new Verb("transient", "Solve a laminar problem in time, beside its exact solution.", () =>
            new TransientCommand()
        ),
        new Verb("verify", "Hold the solvers against exact solutions.", () => new VerifyCommand()),
        new Verb("grid-study", "Show how the answers depend on the grid.", () => new GridStudyCommand()),
        new Verb("gci", "Give the grid convergence index of three numbers.", () => new GciCommand()),
        new Verb("cases", "List or audit the cases.", () => new CasesCommand()),
        new Verb("closures", "List the closures and their coefficients.", () => new ClosuresCommand()),
        new Verb("inspect", "Show how a profile file is read.", () => new InspectCommand()),
        new VerbGroup(
            "data",
            "Get the published profiles: data fetch, import or status.",
            "couette data fetch",
            DataVerbs
        ),
        new Verb("completion", "Print the script that completes commands in a shell.", () => new CompletionCommand()),
    ];

    public static VerbGroup Tool { get; } =
        new(
            "couette",
            "Holds turbulence closures against experiments on plane Couette-Poiseuille flow. "
                + "Each command has its own --help. Exit status: 0 done, 1 the answer is no, 2 bad input.",
            "couette validate --closure sst-2003",
            Verbs
        );

    public static int Run(string[] args, Host host)
    {
        using var progress = new ProgressBar(host);
        Session? session = null;
        try
        {
            int status = ExitStatus.Done;
            if (Parser.Parse(Tool, args, host.Output) is { } request)
            {
                session = new Session(request.Command, request.OptionValues, host, progress);
                status = session.Run();
            }

            host.Output.Flush();
            return status;
        }
        catch (OperationCanceledException)
        {
            return Fail("Interrupted.", ExitStatus.Interrupted);
        }
        catch (Exception e) when (e is InputException or IOException or UnauthorizedAccessException)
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

        int Fail(string message, int status)
        {
            progress.Say(TerminalText.Printable(OptionNames.Respell(message)));
            return status;
        }
    }
}
