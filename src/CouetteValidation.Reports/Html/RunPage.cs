using CouetteValidation.Reports.Assess;

namespace CouetteValidation.Reports.Html;

/// <summary>The report of a run as a page, whose explorer compares it with the nearest case and its closure.</summary>
internal static class RunPage
{
    private static readonly Phrase OwnUnits =
        $"The flows differ in their units and perhaps in their Reynolds numbers, so each is drawn over its own "
        + $"{Symbols.UTau}.";

    public static List<Block> Of(RunAssessment assessment, IEnumerable<Block> document)
    {
        List<Block> blocks = [.. document];
        // A run that has not settled is no answer, and is not compared with anything.
        if (assessment.Upright.Scale is null || assessment.Figures.Count == 0)
            return blocks;

        List<ExploredModel> models = [new("run", RunInks.OfRunBeside(assessment.Closure), IsChosen: true)];
        List<ExploredFlow> flows = [ExploredFlow.Of(ResultCurves.Of(assessment.Upright))];
        if (assessment.Closure is { } closure)
        {
            models.Add(new ExploredModel(closure.Model.Id, RunInks.Of(closure), IsChosen: true));
            flows.Add(ExploredFlow.Of(ResultCurves.Of(closure)));
        }

        ExploredReference? reference = null;
        if (assessment.Reference?.Nearest is { } nearest)
            reference = ExploredReference.Of(nearest) with { Label = $"case {nearest.Id}" };
        var content = new CaseContent(flows, reference, [new Paragraph(NoteOn(assessment), IsNote: true)]);
        var only = new ExploredCase(assessment.Name, assessment.Name, Place: 0, () => content);
        var explorer = new Explorer(models, [only], CaseCount: 1) { IsOverFriction = true };

        int profiles = blocks.FindLastIndex(block => block is Heading);
        blocks[profiles] = (Heading)blocks[profiles] with { Level = 1 };
        Sections.AddExplorer(blocks, explorer);
        return blocks;
    }

    /// <summary>A heated run is never turned round.</summary>
    private static Phrase NoteOn(RunAssessment assessment) =>
        assessment.Flow.Heating is null ? Phrased($"{OwnUnits} Wall 1 is the one with the larger stress.") : OwnUnits;
}
