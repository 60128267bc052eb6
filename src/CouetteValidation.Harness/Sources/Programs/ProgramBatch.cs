namespace CouetteValidation.Harness;

/// <summary>Runs a program once for each case of a batch, on any thread, and takes what it prints as a profile.</summary>
internal sealed class ProgramBatch
{
    // What messages call the table, in place of a file's path.
    private const string OutputName = "The output";

    private readonly ProgramCall call;
    private readonly Driving driving;
    private readonly IReadOnlyList<ReferenceCase> cases;
    private readonly JobControl control;
    private readonly string path;
    private readonly byte[][] inputs;
    private readonly IdleOptions idle;
    private int unanswered;
    private bool hasReadTable;

    /// <exception cref="InputException">There is no such program, or a case cannot be driven as asked.</exception>
    public ProgramBatch(ProgramCall call, Driving driving, IReadOnlyList<ReferenceCase> cases, JobControl control)
    {
        this.call = call;
        this.driving = driving;
        this.cases = cases;
        this.control = control;
        path = call.Command.Locate();
        inputs = [.. cases.Select(c => ProgramInput.Of(c, driving, call.Options.Coefficients))];
        idle = new IdleOptions(call.Options.Reading);
        unanswered = cases.Count;
    }

    /// <exception cref="InputException">The program cannot be started, or its script is missing.</exception>
    public Prediction Answer(int place)
    {
        ProgramCommand command = call.Command;
        var run = ProgramRun.Of(path, command.Arguments, inputs[place], call.Options.Timeout, control.Cancellation);
        if (run.HasFailingStatus)
            command.RequireScript();

        ReferenceCase c = cases[place];
        Prediction prediction = run.Fault is { } fault ? NoAnswer(fault) : Read(run.Output, c);
        if (Interlocked.Decrement(ref unanswered) == 0 && hasReadTable)
            WarnOfIdleOptions();
        if (prediction.FailurePhrase is { } failure)
            return Prediction.Failed(failure + Circumstances(run, c));

        const string LeftProcess = "The program left a process running. What that would still have printed is lost.";
        return run.HasLeftProcess
            ? prediction with
            {
                NotePhrases = [LeftProcess, .. prediction.NotePhrases],
            }
            : prediction;
    }

    private static Prediction NoAnswer(Phrase sentences) =>
        Prediction.Failed($"has no answer. {sentences.WithoutFullStop()}");

    private Prediction Read(byte[] output, ReferenceCase c)
    {
        try
        {
            var table = ProfileFile.Read(output, OutputName, call.Options.Reading);
            lock (idle)
            {
                idle.See(table);
                hasReadTable = true;
            }

            return Judge(table, c);
        }
        catch (InputException refusal)
        {
            return NoAnswer(refusal.Phrase);
        }
    }

    /// <summary>A program was asked for one flow in SI, so it is not given the benefit of the doubt that a file has.</summary>
    private Prediction Judge(ProfileFile table, ReferenceCase c)
    {
        // Only a sampler has a reason to write NaN at the ends of a profile.
        if (table.Contents.Skipped.FirstOrDefault(rows => rows.Reason == ProfileFile.NoNumber) is { } skipped)
            return NoAnswer($"{OutputName}, line {skipped.FirstLine}: {skipped.Reason}. The run may have diverged.");

        Prediction prediction = OutsideResults.OfProfile(table, c, driving, isDriveKnown: true);
        if (prediction.Failure is null && !prediction.Readings.Present.Any())
            return NoAnswer($"{OutputName} gives no value to score. {Joined(" ", prediction.NotePhrases)}");
        return prediction;
    }

    /// <summary>What may explain a failure, as sentences that follow it.</summary>
    private Phrase Circumstances(ProgramRun run, ReferenceCase c)
    {
        Phrase more = "";
        if (c.ConstraintsUnder(driving).ImposesBulk)
            more += $". The program was sent {ProgramInput.InPlaceOfGradient}";
        if (run.EndOfError() is { Length: > 0 } end)
            more += $". Its standard error ends: '{end}'";
        return more;
    }

    private void WarnOfIdleOptions()
    {
        if (idle.Warning($"the output of {call.Command.Name}") is { } warning)
            control.Say(Codes.UnusedOption.With(warning));
    }
}
