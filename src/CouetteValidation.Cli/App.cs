using CouetteValidation.Cli.Commands;
using CouetteValidation.Reports.Content;

namespace CouetteValidation.Cli;

internal static class ExitStatus
{
    public const int Done = 0;
    public const int No = 1;
    public const int BadInput = 2;
    public const int InternalError = 70;
    public const int Interrupted = 130;

    public static int Of(bool isYes) => isYes ? Done : No;
}

/// <summary>Runs one command line, and turns whatever goes wrong into one message and an exit status.</summary>
internal static class App
{
    // Built on demand, so that a run loads only its own command.
    private static readonly Verb[] Verbs =
    [
        new("validate", "Hold one closure against the cases, and write the PDF report.", () => new ValidateCommand()),
        new("compare", "Rank several closures.", () => new CompareCommand()),
        new("baseline", "Record a run's results, to check against later.", () => new BaselineCommand()),
        new("check", "Repeat a recorded run, and say what moved.", () => new CheckCommand()),
        new("calibrate", "Fit a closure's coefficients, with cross-validation.", () => new CalibrateCommand()),
        new("solve", "Solve one steady flow.", () => new SolveCommand()),
        new("transient", "Solve a laminar problem in time, beside its exact solution.", () => new TransientCommand()),
        new("verify", "Hold the solvers against exact solutions.", () => new VerifyCommand()),
        new("grid-study", "Show how the answers depend on the grid.", () => new GridStudyCommand()),
        new("gci", "Give the grid convergence index of three numbers.", () => new GciCommand()),
        new("cases", "List or audit the cases.", () => new CasesCommand()),
        new("closures", "List the closures and their coefficients.", () => new ClosuresCommand()),
        new("inspect", "Show how a profile file is read.", () => new InspectCommand()),
        new("data fetch", "Download the measured velocity profiles.", () => new FetchCommand()),
        new("data import", "Copy the measured velocity profiles from a folder.", () => new ImportCommand()),
    ];

    public static int Run(string[] args, Host host)
    {
        using var progress = new ProgressBar(host);
        try
        {
            int status = Parser.Parse(Verbs, args, host) is var (command, given)
                ? command.Run(new Session(given, host, progress))
                : ExitStatus.Done;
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
            return Fail(
                "error: There is not enough memory for this run. Use fewer --points or fewer cases.",
                ExitStatus.BadInput
            );
        }
        catch (Exception e) when (host.Variable("COUETTE_DEBUG") is null)
        {
            return Fail(
                $"error: This is a fault in couette: {e.Message} Set COUETTE_DEBUG=1 for the details, and please report it.",
                ExitStatus.InternalError
            );
        }

        int Fail(string message, int status)
        {
            progress.Say(SafeText.Printable(OptionNames.Respell(message)));
            return status;
        }
    }
}
