namespace CouetteValidation.Harness;

/// <summary>
/// A closure's own answer at a run's conditions: free of grid error or, with wall functions, on its cells.
/// </summary>
public sealed class RunClosure
{
    internal RunClosure(
        TurbulenceModel model,
        ClosureAnswer asGiven,
        ClosureAnswer upright,
        IReadOnlyList<Phrase> caveats
    )
    {
        Model = model;
        AsGiven = asGiven;
        Landmarks = Readings.From(each => each.IsLandmark ? upright.Values[each] : null);
        Upright = upright.Solution!;
        CaveatPhrases = caveats;
    }

    /// <summary>The closure, with the coefficients that were used.</summary>
    public TurbulenceModel Model { get; }

    /// <summary>The equal cells of a closure with wall functions. Null for any other.</summary>
    public int? Cells => Upright.Cells;

    /// <summary>Its four quantities, in the run's units and frame.</summary>
    public Quantities Values => Quantities.Of(AsGiven.Values);

    /// <summary>What is left of the grid's error in those. Zero with wall functions.</summary>
    public Quantities Uncertainty => Quantities.Of(AsGiven.Uncertainty);

    /// <summary>Its landmarks, in the units of its own wall, on the side where the run has the larger stress.</summary>
    public Readings Landmarks { get; }

    /// <summary>How it differs from the model that was run, and why its answer should be read with care.</summary>
    public IReadOnlyList<string> Caveats => CaveatPhrases.Texts();

    internal IReadOnlyList<Phrase> CaveatPhrases { get; }

    /// <summary>Those of the caveats that every command gives as warnings, under their own codes.</summary>
    internal List<Diagnostic> OnRotation =>
        [
            .. SolveAdvice
                .OnTurbulence(Model.Id, Upright)
                .Where(each => each.Code == Codes.BlindToRotation.Code || each.Code == Codes.StrongRotation.Code),
        ];

    /// <summary>In the run's frame.</summary>
    internal ClosureAnswer AsGiven { get; }

    internal Solution Upright { get; }

    /// <summary>
    /// What the run has and this lacks, so that they differ on any mesh. Each is as in "rough walls".
    /// </summary>
    internal IReadOnlyList<string> Lacks { get; init; } = [];
}
