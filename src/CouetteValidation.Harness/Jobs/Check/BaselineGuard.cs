namespace CouetteValidation.Harness;

/// <summary>Checks a model from a user's test, and accepts its results if the environment says so.</summary>
internal sealed class BaselineGuard(GuardedFile file, CheckOptions options, Func<string, string?> variable)
{
    private const string AcceptVariable = "COUETTE_ACCEPT";

    private bool IsAskedToAccept => variable(AcceptVariable) == "1";

    private bool IsInCI => !string.IsNullOrEmpty(variable("CI"));

    private bool Accepts => IsAskedToAccept && !IsInCI && !file.IsCopy;

    public static BaselineGuard InThisProcess(string path, string sourceFile, CheckOptions? options)
    {
        var file = GuardedFile.Find(path, sourceFile, AppContext.BaseDirectory);
        return new BaselineGuard(file, options ?? new CheckOptions(), Environment.GetEnvironmentVariable);
    }

    public void Guard(TurbulenceModel model, IReadOnlyList<ReferenceCase>? cases)
    {
        using WriteGuard? writing = Accepts ? new WriteGuard(file.Location) : null;
        var contender = Contender.Of(model);
        if (ReadOrRecord(contender, cases) is not { } baseline)
            return;

        IReadOnlyList<ReferenceCase> guarded = cases ?? baseline.Setup.With(new RunSetup()).ToCases();
        contender = contender.For(guarded);
        RunSetup own = RecordedClosure.KeptIn(RepeatableSetup.Of(contender, cases ?? []), contender, baseline);
        RunSetup setup = baseline.Setup.With(new RunSetup { Closure = own.Closure }) with
        {
            HeatClosure = own.HeatClosure,
            Coefficients = own.Coefficients,
        };
        contender = Contender.Of(model, setup.ToSolverOptions(), setup.Drive ?? Driving.Pressure);

        // The recorded set-up describes the run only if the cases are its own.
        CheckOptions repeating = cases is null ? options with { Setup = setup } : options;
        Settle(Regression.Check(baseline, contender, guarded, repeating));
    }

    public void Guard(Contender contender, IReadOnlyList<ReferenceCase>? cases)
    {
        using WriteGuard? writing = Accepts ? new WriteGuard(file.Location) : null;
        if (ReadOrRecord(contender, cases) is { } baseline)
            Settle(Regression.Check(baseline, contender, cases ?? baseline.Setup.ToCases(), options));
    }

    /// <summary>
    /// Null if a first baseline was recorded. That is never done unasked, or a misspelt path would pass for good.
    /// </summary>
    private Baseline? ReadOrRecord(Contender contender, IReadOnlyList<ReferenceCase>? cases)
    {
        if (Path.Exists(file.Location))
            return Baseline.Read(file.Location);
        if (!Accepts)
            throw new BaselineException($"There is no baseline at {file.Location}.\n{HowTo("record it")}");

        var recording = new BaselineOptions { Tolerances = options.Tolerances ?? Tolerances.Default };
        cases ??= CaseSet.BuiltIn(Suite.Experiments);
        Baseline first = Regression.Record(contender, cases, recording);
        RegressionResult itself = Regression.Compare(first, first, new CheckOptions { Limits = options.Limits });
        if (!itself.MeetsLimits)
            throw Failure(itself, "No baseline is recorded while the results miss a limit.");
        first.Write(file.Location);
        return null;
    }

    private void Settle(RegressionResult result)
    {
        bool hasNews = result.SetupChanges.Count > 0 || result.Moves.Any(RegressionResult.HasMoved);
        if (result.Passed && !(Accepts && hasNews))
            return;
        if (!result.HasEveryAnswer)
            throw Failure(result, "These results cannot be accepted, because not every case has an answer.");
        if (!result.MeetsLimits)
            throw Failure(result, "These results cannot be accepted while they miss a limit.");
        if (!Accepts)
            throw Failure(result, HowTo("accept these results"));

        result.Accept().Write(file.Location);
    }

    private BaselineException Failure(RegressionResult result, string advice) =>
        new(GuardMessage.Of(result, file.Location, advice));

    private string HowTo(string aim)
    {
        if (file.IsCopy)
            return $"This path leads into the build's output, which {AcceptVariable}=1 never writes to. To {aim}, "
                + "give the path from the test's source file, and run the test where its sources are.";
        string advice = $"To {aim}, run `{AcceptVariable}=1 dotnet test` and commit the baseline.";
        return IsInCI ? $"{advice} Do that on your own machine: nothing is accepted where CI is set." : advice;
    }
}
