using CouetteValidation.Harness.Formats.OpenFoam;

namespace CouetteValidation.Harness;

/// <summary>Judges one run of your own code, in its own units and at its own Reynolds number.</summary>
public static class OwnRun
{
    /// <summary>
    /// Checks the run's balances, mesh and convergence, compares it with the simulations, and splits its error into
    /// that of its closure and that of its mesh and code. Nothing in the run's folder is ever executed.
    /// </summary>
    /// <param name="path">A profile file, or an OpenFOAM case folder.</param>
    /// <param name="options">The conditions that its files lack, and the closure.</param>
    /// <param name="control">Cancels the solves, and is warned of a contradicted case folder or a blind closure.</param>
    /// <exception cref="InputException">The run cannot be read, or one of its conditions is missing.</exception>
    public static RunAssessment Assess(string path, AssessOptions? options = null, JobControl? control = null)
    {
        options ??= new AssessOptions();
        control ??= new JobControl();
        OutsideRun run = Directory.Exists(path)
            ? ReadCase(new CaseFolder(path), options.Input, control)
            : ProfileRun.Read(path, options.Input);
        RunAssessment assessment = Assess(NameOf(path), run, options, control.Cancellation);
        assessment.Closure?.OnRotation.ForEach(control.Say);
        return assessment;
    }

    internal static RunAssessment Assess(
        string name,
        OutsideRun run,
        AssessOptions options,
        CancellationToken cancellation
    )
    {
        // Chosen first, so that a misspelt closure is refused whatever the state of the run.
        var choice = ClosureChoice.For(run, options);
        if (run.WallTreatment == WallTreatment.Unknown && choice.Model is { HasWallFunctions: true })
            run = run with { WallTreatment = WallTreatment.WallFunctions };
        var soundness = new Soundness(run);
        var upright = new UprightRun(run);
        var assessment = new RunAssessment(name, run, soundness, upright);
        if (!soundness.IsSteadyFlow)
        {
            const string Unsteady =
                "The run is not the steady, fully developed flow of its conditions, "
                + "so its values are not compared with anything.";
            return assessment with { WhyNoReferencePhrase = Unsteady, WhyNoClosurePhrase = Unsteady };
        }

        var search = ReferenceSearch.For(upright);
        RunReference? reference = search.Found?.WithProfilesFrom(options.ProfileFolder);
        var closure = ClosureSolve.Of(choice, run, upright, cancellation);
        return assessment with
        {
            Reference = reference,
            WhyNoReferencePhrase = search.WhyNone,
            Closure = closure.Solved,
            WhyNoClosurePhrase = closure.WhyNone,
            Figures = RunFigure.Of(upright.Landmarks, closure.Solved?.Landmarks, reference),
        };
    }

    private static OutsideRun ReadCase(CaseFolder folder, RunInput input, JobControl control) =>
        GivenConditions.Reconcile(conditions => FoamRun.Read(folder, conditions), input, control.Say);

    private static string NameOf(string path)
    {
        string whole = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        return Directory.Exists(whole) ? Path.GetFileName(whole) : Path.GetFileNameWithoutExtension(whole);
    }
}
