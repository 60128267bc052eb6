namespace CouetteValidation.Harness;

/// <summary>What was found of one run of your own code. Dimensional values are in the run's own units.</summary>
public sealed record RunAssessment
{
    private readonly Soundness soundness;

    internal RunAssessment(string name, OutsideRun run, Soundness soundness, UprightRun upright)
    {
        Name = name;
        Run = run;
        Upright = upright;
        this.soundness = soundness;
    }

    /// <summary>The name of its file or folder.</summary>
    public string Name { get; }

    /// <summary>What drove it, in the frame in which wall 1 is at rest.</summary>
    public Flow Flow => Run.Flow;

    /// <summary>Uw, imposed or found.</summary>
    public double WallSpeed => Run.WallSpeed;

    /// <summary>G, as the run states it or else as its wall stresses imply it.</summary>
    public double? Dpdx => Run.Dpdx;

    /// <summary>
    /// Its Umax, Uavg, Uτ1 and Uτ2. Unless <see cref="IsSound"/>, they may not be those of the converged flow.
    /// </summary>
    public Quantities Values => Quantities.Of(Scored);

    /// <summary>τ2/τ1.</summary>
    public double? StressRatio => Run.State.StressRatio;

    /// <summary>Reτ = Uτ1 H/(2ν). Under rotation, Uτ is that of the mean stress of the two walls.</summary>
    public double? FrictionReynolds
    {
        get
        {
            double? uTau1 = Run.Stresses.FrictionAt(Wall.Lower);
            double? mean = RotationLandmarks.MeanFriction(uTau1, Run.Stresses.FrictionAt(Wall.Upper));
            return (Flow.Rotation == 0 ? uTau1 : mean) * Flow.Gap / 2 / Flow.Nu;
        }
    }

    /// <summary>The checks that could be made.</summary>
    public IReadOnlyList<RunCheck> Checks => soundness.Made;

    /// <summary>The checks that could not be made from its files.</summary>
    public IReadOnlyList<SkippedCheck> NotChecked => soundness.Skipped;

    /// <summary>True if no check failed.</summary>
    public bool IsSound => Checks.All(check => check.Passed);

    /// <summary>What the run is compared with. Null if <see cref="WhyNoReference"/> says why not.</summary>
    public RunReference? Reference { get; internal init; }

    /// <summary>Why there is no reference. Null if there is one.</summary>
    public string? WhyNoReference => WhyNoReferencePhrase?.ToString();

    internal Phrase? WhyNoReferencePhrase { get; init; }

    /// <summary>The closure at the run's conditions. Null if <see cref="WhyNoClosure"/> says why not.</summary>
    public RunClosure? Closure { get; internal init; }

    /// <summary>Why there is no closure. Null if there is one.</summary>
    public string? WhyNoClosure => WhyNoClosurePhrase?.ToString();

    internal Phrase? WhyNoClosurePhrase { get; init; }

    /// <summary>The skin friction, then the landmarks that the run has. Empty for a run that has not settled.</summary>
    public IReadOnlyList<RunFigure> Figures { get; internal init; } = [];

    /// <summary>What was assumed, converted or withheld in reading the run.</summary>
    public IReadOnlyList<string> Notes => NotePhrases.Texts();

    internal IReadOnlyList<Phrase> NotePhrases => [.. Run.Notes, .. Upright.Notes];

    /// <summary>The failed and the skipped checks, the notes and the caveats, with their codes.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics
    {
        get
        {
            List<Diagnostic> all = [];
            foreach (RunCheck check in Checks.Where(check => !check.Passed))
                all.Add(Codes.CheckFailed.With($"{check.Id}: {check.Phrase}"));
            all.AddRange(NotChecked.Select(check => Codes.CheckSkipped.With($"{check.Id}: {check.Phrase}")));
            all.AddRange(NotePhrases.Select(note => Codes.HowRead.With(note)));
            if (WhyNoReferencePhrase is { } unmatched)
                all.Add(Codes.NoReference.With(unmatched));
            if (WhyNoClosurePhrase is { } unsolved)
                all.Add(Codes.NoClosure.With(unsolved));
            List<Diagnostic> onRotation = Closure?.OnRotation ?? [];
            foreach (Phrase caveat in Closure?.CaveatPhrases ?? [])
                all.Add(onRotation.Find(each => each.Message == caveat) ?? Codes.ClosureDiffers.With(caveat));
            return all;
        }
    }

    internal OutsideRun Run { get; }

    internal bool IsSteadyFlow => soundness.IsSteadyFlow;

    /// <summary>What <see cref="Values"/> is a view of.</summary>
    internal Readings Scored => Readings.Of(Run.State, each => each.IsScored);

    internal UprightRun Upright { get; }
}
