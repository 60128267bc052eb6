namespace CouetteValidation.Harness;

/// <summary>The answers to an assessment's three questions, in sentences.</summary>
internal sealed class RunVerdicts(RunAssessment assessment)
{
    // The scatter between simulations of U⁺ and of k⁺: a run this near its closure cannot be told from it by them.
    private const double SameMeanFlow = 0.005;
    private const double SameEnergy = 0.02;

    private IReadOnlyList<RunFigure> Figures => assessment.Figures;

    private RunFigure? Friction => Figures.FirstOrDefault(figure => figure.Landmark is null);

    public string Soundness()
    {
        int failed = assessment.Checks.Count(check => !check.Passed);
        if (failed > 0)
            return Invariant($"No: it fails {failed} of {Phrases.Count(assessment.Checks.Count, "check")}.");
        if (assessment.Checks.Count == 0)
            return "That cannot be told from these files.";
        if (assessment.NotChecked.Count == 0)
            return "Yes: it passes every check.";
        return Invariant(
            $"As far as can be told: it fails no check, but {assessment.NotChecked.Count} could not be made."
        );
    }

    public List<string> Accuracy()
    {
        if (assessment.Reference is not { } reference)
            return [];
        List<string> sentences = [];
        if (Friction is { Error: { } error, Uncertainty: { } limit })
        {
            string sure = Friction.IsWithinUncertainty == true ? "within its uncertainty of" : "whose uncertainty is";
            sentences.Add(
                $"The skin friction is {Size(Friction, error)} {(error > 0 ? "above" : "below")} that of "
                    + $"{reference.InWords}, {sure} {Size(Friction, limit)}."
            );
        }

        foreach (ScoreKind kind in Landmarks.Scores)
        {
            RunFigure[] judged = [.. Of(kind).Where(figure => figure.Error is not null)];
            RunFigure? worst = judged
                .Where(each => each.IsWithinUncertainty == false)
                .MaxBy(each => Abs(each.Error!.Value));
            if (worst is not null)
                sentences.Add($"Worst in the {LandmarkGuide.InWords(kind)}: {Named(worst)} is {Off(worst)}.");
            else if (judged.Length > 0)
                sentences.Add($"The {LandmarkGuide.InWords(kind)} is within the uncertainty of {reference.InWords}.");
        }

        return sentences;
    }

    public List<string> Split()
    {
        if (assessment.Closure is not { } closure)
            return [];
        List<string> sentences = [];
        if (FurthestFromClosure(ScoreKind.MeanFlow) is { } furthest)
            sentences.Add(Likeness(closure, furthest));
        if (FurthestFromClosure(ScoreKind.Energy) is { MeshAndCodeError: { } energy } inK && Abs(energy) > SameEnergy)
            sentences.Add($"In the energy, {Named(inK)} differs from the closure's by {Size(inK, energy)}.");
        if (Friction is { Error: { } total, ModelError: { } model, MeshAndCodeError: { } mesh })
        {
            string larger = Abs(model) >= Abs(mesh) ? "the model" : "the mesh and the code";
            bool isClear = Max(Abs(model), Abs(mesh)) > Friction.Uncertainty;
            string lead = isClear ? $"It is mostly {larger}." : "Both are within the reference's uncertainty.";
            sentences.Add(
                $"{lead} Of the error of {Signed(total)} in skin friction, {Signed(model)} is the "
                    + $"closure's and {Signed(mesh)} is the mesh's and the code's."
            );
        }

        return sentences;
    }

    /// <summary>Wall functions are never advised to refine, which would take them into the sublayer.</summary>
    private static string Likeness(RunClosure closure, RunFigure furthest)
    {
        double difference = furthest.MeshAndCodeError!.Value;
        string size = Size(furthest, difference);
        string cells = closure.Cells is { } count ? $" on {Phrases.Count(count, "cell")}" : "";
        string answer = $"{closure.Model.Id}'s own answer{cells}";
        if (Abs(difference) <= SameMeanFlow)
        {
            string gain = closure.Cells is null
                ? "A finer mesh will gain little."
                : "The cells are part of that model.";
            return $"The run is {answer}, to {size} in the mean flow. {gain}";
        }

        string advice = closure.Cells is null
            ? "Refine the mesh, first at the walls. If that stays, the code has a variant or a fault."
            : "If it has the same cells and wall functions, the code has a variant or a fault.";
        return $"The run is not {answer}: {Named(furthest)} differs by {size}. {advice}";
    }

    private static string Named(RunFigure figure) => LandmarkGuide.InWords(figure.Landmark!);

    private static string Off(RunFigure figure) =>
        $"{Size(figure, figure.Error!.Value)} too {(figure.Error > 0 ? "high" : "low")}";

    private static string Size(RunFigure figure, double error)
    {
        if (figure.HasPlainError)
            return Invariant($"{Abs(error):0.000#}");
        return Abs(error) < 0.01 ? Invariant($"{100 * Abs(error):F2} %") : Invariant($"{100 * Abs(error):F1} %");
    }

    private static string Signed(double error) => Invariant($"{100 * error:+0.00;-0.00;0.00} %");

    private IEnumerable<RunFigure> Of(ScoreKind kind) => Figures.Where(figure => figure.Landmark?.CountsIn == kind);

    private RunFigure? FurthestFromClosure(ScoreKind kind) =>
        Of(kind)
            .Where(figure => figure.MeshAndCodeError is not null)
            .MaxBy(figure => Abs(figure.MeshAndCodeError!.Value));
}
