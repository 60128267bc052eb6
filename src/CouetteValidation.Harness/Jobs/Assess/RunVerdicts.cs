namespace CouetteValidation.Harness;

/// <summary>The answers to an assessment's three questions, in sentences.</summary>
internal sealed class RunVerdicts(RunAssessment assessment)
{
    // The scatter between simulations of U⁺ and of k⁺. A smaller difference from the closure is not significant.
    private const double SameMeanFlow = 0.005;
    private const double SameEnergy = 0.02;

    private IReadOnlyList<RunFigure> Figures => assessment.Figures;

    private RunFigure? Friction => Figures.FirstOrDefault(figure => figure.Landmark is null);

    private RunFigure? Nusselt => Figures.FirstOrDefault(figure => figure.Landmark == HeatScore.Nusselt);

    public string Soundness()
    {
        int failed = assessment.Checks.Count(check => !check.Passed);
        if (failed > 0)
            return Invariant($"No: it fails {failed} of {Phrases.Count(assessment.Checks.Count, "check")}.");
        bool isUnexpectedlyLaminar = assessment.Upright.IsLaminar && !CodeModels.IsLaminar(assessment.Run.ModelName);
        string laminar = isUnexpectedlyLaminar ? " But the flow is laminar: its profile shows no turbulence." : "";
        if (assessment.Checks.Count == 0)
            return $"No check could be made from these files.{laminar}";
        if (assessment.NotChecked.Count == 0)
            return $"Yes: it passes every check.{laminar}";
        return "As far as its files show: it fails no check, "
            + Invariant($"but {assessment.NotChecked.Count} could not be made.{laminar}");
    }

    public List<Phrase> Accuracy()
    {
        if (assessment.Reference is not { } reference)
            return [];
        List<Phrase> sentences = [];
        if (Against(reference, "The skin friction", Friction) is { } ofFriction)
            sentences.Add(ofFriction);
        if (Against(reference, "The Nusselt number", Nusselt) is { } ofHeat)
            sentences.Add(ofHeat);
        sentences.AddRange(Scores.OfLandmarks.Select(kind => AccuracyIn(kind, reference)).OfType<Phrase>());
        return sentences;
    }

    public List<Phrase> Split()
    {
        if (assessment.Closure is not { } closure)
            return [];
        List<Phrase> sentences = [];
        if (FurthestFromClosure(ScoreKind.MeanFlow) is { } furthest)
            sentences.Add(Likeness(closure, furthest));
        else
            sentences.Add($"The run has no landmark of the mean flow that can be compared with {closure.Model.Id}'s.");
        if (FurthestFromClosure(ScoreKind.Energy) is { MeshAndCodeError: { } energy } inK && Abs(energy) > SameEnergy)
            sentences.Add($"In the energy, {Named(inK)} differs from the closure's by {Size(inK, energy)}.");
        if (SplitOfFriction(closure) is { } split)
            sentences.Add(split);
        if (FurthestFromClosure(ScoreKind.Heat) is { } inHeat)
            sentences.Add(LikenessInHeat(closure, inHeat));
        if (Nusselt is { Error: { } total, ModelError: { } model, MeshAndCodeError: { } rest })
            sentences.Add(
                $"Of the error of {Signed(total)} in the Nusselt number, "
                    + $"{Signed(model)} comes from the closure and {Signed(rest)} from the mesh and the code."
            );
        return sentences;
    }

    /// <summary>Null if the figure could not be judged.</summary>
    private static Phrase? Against(RunReference reference, string name, RunFigure? figure)
    {
        if (figure is not { Error: { } error, Uncertainty: { } limit })
            return null;
        string sure = figure.IsWithinUncertainty == true ? "within its uncertainty of" : "whose uncertainty is";
        return $"{name} is {Size(figure, error)} {(error > 0 ? "above" : "below")} that of "
            + $"{reference.InWords}, {sure} {Size(figure, limit)}.";
    }

    private Phrase LikenessInHeat(RunClosure closure, RunFigure furthest)
    {
        double difference = furthest.MeshAndCodeError!.Value;
        string pair = CodeModels.IsLaminar(closure.Model.Id)
            ? "laminar flow"
            : $"{closure.Model.Id} with {closure.Model.Heat!.Id}";
        if (Abs(difference) <= SameMeanFlow)
            return $"Its heat transfer matches that of {pair} to within {Size(furthest, difference)}.";
        return $"Its heat transfer does not match that of {pair}: "
            + $"{Named(furthest)} differs by {Size(furthest, difference)}.";
    }

    /// <summary>Null if no landmark of this kind could be judged.</summary>
    private Phrase? AccuracyIn(ScoreKind kind, RunReference reference)
    {
        RunFigure[] judged = [.. Of(kind).Where(figure => figure.Error is not null)];
        if (judged.Length == 0)
            return null;
        string name = kind == ScoreKind.Heat ? "heat transfer" : kind.Label();
        Phrase[] unjudged =
        [
            .. reference
                .Landmarks.Present.Where(each => each.CountsIn == kind && assessment.Upright.IsWanted(each))
                .Except(judged.Select(figure => figure.Landmark!))
                .Select(each => each.Notation),
        ];
        Phrase limit = unjudged.Length > 0 ? Phrased($" The run does not give {Phrases.List(unjudged)}.") : "";
        RunFigure? worst = judged
            .Where(each => each.IsWithinUncertainty == false)
            .MaxBy(each => Abs(each.Error!.Value));
        if (worst is not null)
            return $"The largest error in the {name} is in {Named(worst)}, which is {Off(worst)}.{limit}";
        if (unjudged.Length == 0)
            return $"The {name} is within the uncertainty of {reference.InWords}.";
        Phrase only = Phrases.List([.. judged.Select(figure => figure.Notation)]);
        return $"There is no verdict on the {name}: only {only} could be judged, with no significant error.{limit}";
    }

    private Phrase? SplitOfFriction(RunClosure closure)
    {
        if (Friction is not { Error: { } total, ModelError: { } model, MeshAndCodeError: { } rest })
            return null;
        bool isAlike = closure.Lacks.Count == 0;
        string ofRun = isAlike ? "mostly from the mesh and the code" : "mostly from outside the closure";
        string lead = $"The error comes {(Abs(model) >= Abs(rest) ? "mostly from the closure" : ofRun)}.";
        if (!(Max(Abs(model), Abs(rest)) > Friction.Uncertainty))
            lead = "Both parts of the error are within the reference's uncertainty.";
        string owner = isAlike
            ? "from the mesh and the code"
            : $"from {Phrases.List([.. closure.Lacks, "the mesh", "the code"])}";
        string proviso = Unproven() is { } unproven ? $", if {unproven}" : "";
        return $"{lead} Of the error of {Signed(total)} in skin friction, {Signed(model)} comes from the closure and "
            + $"{Signed(rest)} {owner}{proviso}.";
    }

    private Phrase Likeness(RunClosure closure, RunFigure furthest)
    {
        double difference = furthest.MeshAndCodeError!.Value;
        Phrase size = Size(furthest, difference);
        string cells = closure.Cells is { } count ? $" on {Phrases.Count(count, "cell")}" : "";
        Phrase answer = CodeModels.IsLaminar(closure.Model.Id)
            ? Phrased($"the laminar solution, whose {Symbols.Umax} is {closure.AsGiven.Values[Observables.Umax]:G4}")
            : $"{closure.Model.Id}'s own answer{cells}";
        if (Abs(difference) > SameMeanFlow)
            return $"The run does not match {answer}: {Named(furthest)} differs by {size}. {Advice(closure)}";
        string gain = closure.Cells is null ? "A finer mesh will gain little." : "The cells are part of that model.";
        return $"The run matches {answer}, to within {size} in the mean flow. {gain}";
    }

    /// <summary>
    /// The mesh is named only after every other cause. Wall functions are never advised to refine, which would take
    /// them into the sublayer.
    /// </summary>
    private string Advice(RunClosure closure)
    {
        if (closure.Lacks.Count > 0)
            return $"It has {Phrases.List(closure.Lacks)}, so the two differ on any mesh.";
        if (!assessment.IsSound)
            return "Its first point does not suit its wall treatment. Correct that first.";
        string first = Unproven() is { } unproven ? $"First make sure that {unproven}. " : "";
        if (closure.Cells is not null)
            return $"{first}If it has the same cells and wall functions, the code has another variant of the model, "
                + $"or a fault.";
        string refine = first.Length > 0 ? "Then refine" : "Refine";
        return $"{first}{refine} the mesh, starting at the walls. "
            + "If the difference stays, the code has another variant of the model, or a fault.";
    }

    /// <summary>What the run's files leave open, as in "the run has converged". Null if nothing is.</summary>
    private string? Unproven()
    {
        List<string> open = [];
        if (assessment.Run.Convergence.Holds is null)
            open.Add("the run has converged");
        if (assessment.Run.Development is { Holds: null })
            open.Add("the flow is fully developed");
        return open.Count > 0 ? Phrases.List(open) : null;
    }

    private Phrase Named(RunFigure figure)
    {
        Observable landmark = figure.Landmark!;
        return assessment.Run.Stated.IsPipe ? landmark.WordsInPipe ?? landmark.Words : landmark.Words;
    }

    private static Phrase Off(RunFigure figure) =>
        $"{Size(figure, figure.Error!.Value)} too {(figure.Error > 0 ? "high" : "low")}";

    private static Phrase Size(RunFigure figure, double error)
    {
        if (figure.HasAbsoluteError)
            return $"{Abs(error):0.000#}";
        return Abs(error) < 0.01 ? Phrased($"{100 * Abs(error):F2} %") : $"{100 * Abs(error):F1} %";
    }

    private static Phrase Signed(double error) => $"{100 * error:+0.00;-0.00;0.00} %";

    private IEnumerable<RunFigure> Of(ScoreKind kind) => Figures.Where(figure => figure.Landmark?.CountsIn == kind);

    private RunFigure? FurthestFromClosure(ScoreKind kind) =>
        Of(kind)
            .Where(figure => figure.MeshAndCodeError is not null)
            .MaxBy(figure => Abs(figure.MeshAndCodeError!.Value));
}
