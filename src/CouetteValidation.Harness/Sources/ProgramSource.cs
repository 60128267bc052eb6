namespace CouetteValidation.Harness;

/// <summary>Another program, which reads a case on its standard input and prints the profile.</summary>
internal sealed record ProgramSource(ProgramCommand Command, ProgramOptions Options, Driving Driving)
    : IPredictionSource
{
    public ProgramCall Call => new(Command, Options);

    public IPredictionSource WithCoefficient(string name, double value)
    {
        var coefficients = new OrderedDictionary<string, double>(Options.Coefficients) { [name] = value };
        return this with { Options = Options with { Coefficients = coefficients } };
    }

    public Func<int, Prediction?> Open(CaseBatch batch, JobControl control)
    {
        var runs = new ProgramBatch(Call, Driving, batch.Cases, control);
        if (InputLog.Current is not null)
        {
            foreach (string file in Command.Files())
                InputFile.NoteAndHash(file);
        }

        if (Command.WarningOnShell is { } warning)
            control.Say(Codes.NoShell.With(warning));
        if (!batch.IsDrivenAsAsked)
            WarnOfUnknownGradients(batch.Cases, control);
        return runs.Answer;
    }

    /// <summary>The user asked for G to be imposed, and the program may know no other way.</summary>
    private void WarnOfUnknownGradients(IReadOnlyList<ReferenceCase> cases, JobControl control)
    {
        string[] ids = [.. cases.Where(c => c.Dpdx is null).Select(c => c.Id)];
        if (Driving != Driving.Pressure || ids.Length == 0)
            return;
        Phrase message =
            $"G is not known in {Phrases.Cases(ids)}, so the program is sent {ProgramInput.InPlaceOfGradient}.";
        control.Say(Codes.GradientNotSent.With(message).About(ids));
    }
}
