namespace CouetteValidation.Harness;

/// <summary>A closure's own answer at a run's conditions, free of grid error.</summary>
public sealed class RunClosure
{
    internal RunClosure(TurbulenceModel model, GridLimit asGiven, GridLimit upright, IReadOnlyList<string> caveats)
    {
        Model = model;
        Values = Quantities.Of(asGiven.Values);
        Uncertainty = Quantities.Of(asGiven.Uncertainty);
        Landmarks = Readings.From(each => each.IsLandmark ? upright.Values[each] : null);
        Upright = upright.Finest!;
        Caveats = caveats;
    }

    /// <summary>The closure, with the coefficients that were used.</summary>
    public TurbulenceModel Model { get; }

    /// <summary>In the run's units and frame.</summary>
    public Quantities Values { get; }

    /// <summary>What is left of the grid's error in those.</summary>
    public Quantities Uncertainty { get; }

    /// <summary>In the units of its own wall, on the side where the run has the larger stress.</summary>
    public Readings Landmarks { get; }

    /// <summary>How it differs from the model that was run, and why its answer should be read with care.</summary>
    public IReadOnlyList<string> Caveats { get; }

    internal Solution Upright { get; }
}

/// <summary>The closure at a run's conditions, or why there is none.</summary>
internal sealed record ClosureSolve(RunClosure? Solved, string? WhyNone)
{
    public static ClosureSolve Of(ClosureChoice choice, OutsideRun run, FlowTurn turn, CancellationToken cancellation)
    {
        if (choice.Model is not { } model)
            return new ClosureSolve(Solved: null, choice.WhyNone);

        var asGiven = GridLimit.Of(run.Flow, model, cancellation);
        GridLimit upright = turn.IsNone
            ? asGiven
            : GridLimit.Of(turn.Apply(run.Flow, run.WallSpeed), model, cancellation);
        if ((asGiven.Failure ?? upright.Failure) is { } failure)
            return new ClosureSolve(Solved: null, $"{model.Id} has no answer at these conditions: {failure}.");

        List<string> caveats = [.. choice.Differences];
        if (FirstPoints.Of(run) is { ResolvesSublayer: false } && !CodeModels.IsLaminar(model.Id))
            caveats.Add(
                $"The run does not resolve the sublayer, and {model.Id} does here. "
                    + "So its wall treatment counts as mesh and code."
            );
        Solution solution = asGiven.Finest!;
        if (solution.IsCollapsed)
            caveats.Add(SolveAdvice.Collapsed(model.Id));
        if (solution.NeedsFloor)
            caveats.Add(SolveAdvice.Floored(model.Id));
        if (solution.MayHaveOtherSolutions)
            caveats.Add(SolveAdvice.SeveralSolutions(model.Id));
        return new ClosureSolve(new RunClosure(model, asGiven, upright, caveats.AsReadOnly()), WhyNone: null);
    }
}
