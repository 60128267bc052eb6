namespace CouetteValidation.Harness;

/// <summary>Runs a program once for each case of a batch, on any thread, and says why a run gave no answer.</summary>
internal sealed class ProgramBatch
{
    private const string LeftProcess =
        "The program left a process running. Any later output from that process was not read.";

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
        if (run.HasLeftProcess)
            return prediction with { NotePhrases = [LeftProcess, .. prediction.NotePhrases] };
        return prediction;
    }

    private static Prediction NoAnswer(Phrase sentences) => Prediction.Failed($"failed. {sentences.WithoutFullStop()}");

    private Prediction Read(byte[] output, ReferenceCase c)
    {
        try
        {
            ProfileFile table = ProgramOutput.Read(output, call.Options.Reading);
            lock (idle)
            {
                idle.See(table, c.Heating is not null);
                hasReadTable = true;
            }

            return ProgramOutput.AnswerTo(c, table, driving);
        }
        catch (InputException refusal)
        {
            return NoAnswer(refusal.Phrase);
        }
    }

    /// <summary>What may explain a failure, as sentences that follow it.</summary>
    private Phrase Circumstances(ProgramRun run, ReferenceCase c)
    {
        Phrase more = "";
        if (c.ConstraintsUnder(driving).ImposesBulk)
            more += $". The program was sent {ProgramInput.InPlaceOfGradient}";
        if (ErrorExcerpt.Of(run.Error) is { Length: > 0 } end)
            more += $". Its standard error ends: '{end}'";
        return more;
    }

    private void WarnOfIdleOptions()
    {
        if (idle.Warning($"the output of {call.Command.Name}") is { } warning)
            control.Say(Codes.UnusedOption.With(warning));
    }
}
