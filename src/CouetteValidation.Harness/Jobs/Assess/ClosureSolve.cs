namespace CouetteValidation.Harness;

/// <summary>The closure at a run's conditions, or why there is none.</summary>
internal sealed record ClosureSolve(RunClosure? Solved, Phrase? WhyNone)
{
    /// <summary>A laminar run is compared with laminar flow, unless its own closure is laminar there too.</summary>
    public static ClosureSolve Of(ClosureChoice choice, OutsideRun run, UprightRun seen, CancellationToken cancellation)
    {
        ClosureSolve own = OfChoice(choice, run, seen, cancellation);
        if (!seen.IsLaminar || (own.Solved is { } same && IsLaminar(same)))
            return own;

        List<Phrase> caveats = [];
        if (own.Solved is { Model.Id: { } id, AsGiven.Values: { } values })
            caveats.Add(
                $"{id} is turbulent at these conditions, with {Symbols.Umax} {values[Observables.Umax]:G4}. "
                    + $"So the run's turbulence has died out or never started. Check that the model is switched on, "
                    + $"and start from a turbulent state, with an eddy viscosity well above ν."
            );
        return OfChoice(new ClosureChoice(TurbulenceModel.BuiltIn("laminar"), caveats), run, seen, cancellation);
    }

    private static bool IsLaminar(RunClosure closure) =>
        CodeModels.IsLaminar(closure.Model.Id) || LaminarShape.Fits(Curve.Of(closure.Upright));

    private static ClosureSolve OfChoice(
        ClosureChoice choice,
        OutsideRun run,
        UprightRun seen,
        CancellationToken cancellation
    )
    {
        if (choice.Model is not { } model)
            return new ClosureSolve(Solved: null, choice.WhyNone);

        CellChoice? cells = model.HasWallFunctions ? CellChoice.For(seen.Run, choice.Solver.Cells) : null;
        var asGiven = ClosureAnswer.Of(run.Flow, model, cells?.Count, cancellation);
        ClosureAnswer upright = seen.Turn.IsNone
            ? asGiven
            : ClosureAnswer.Of(seen.Run.Flow, model, asGiven.Solution?.Cells, cancellation);
        if (Array.Find([asGiven, upright], answer => answer.Failure is not null) is { } failed)
        {
            Phrase why = $"{model.Id} has no answer at these conditions: {failed.Failure}.";
            if (failed.Diagnosis is { RepeatsFailure: false } found)
                why = $"{why} {found.MessagePhrase}";
            return new ClosureSolve(Solved: null, why);
        }

        List<Phrase> caveats = [.. choice.Differences];
        if (cells?.Caveat is { } ofCells)
            caveats.Add(ofCells);
        if (cells is null && FirstPoints.Of(run) is { ResolvesSublayer: false } && !CodeModels.IsLaminar(model.Id))
            caveats.Add(
                $"The run does not resolve the sublayer, and {model.Id} does here. "
                    + "The effect of its wall treatment is therefore counted in the error of the mesh and code."
            );
        Solution solution = asGiven.Solution!;
        foreach (Diagnostic warning in WallCells.Of(solution)?.Warnings() ?? [])
            caveats.Add($"For the closure, {warning.Message}");
        caveats.AddRange(SolveAdvice.OnTurbulence(model.Id, solution).Select(warning => warning.Message));
        if (solution.MayHaveOtherSolutions)
            caveats.Add(SolveAdvice.SeveralSolutions(model.Id));
        var solved = new RunClosure(model, asGiven, upright, caveats.AsReadOnly())
        {
            Lacks = [.. run.OtherPhysics, .. choice.Lacks],
        };
        return new ClosureSolve(solved, WhyNone: null);
    }
}
