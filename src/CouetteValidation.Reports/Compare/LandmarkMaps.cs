using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Compare;

/// <summary>Shaded tables of every model's error in each landmark, over the cases.</summary>
/// <param name="ranking">The comparison.</param>
/// <param name="link">On a page, makes a cell lead to the case in which its error is largest.</param>
internal sealed class LandmarkMaps(Ranking ranking, Func<Cell, RankedModel, Observable, Cell>? link = null)
{
    public const string SectionTitle = "Errors by closure and landmark";

    // In per cent. Closures miss the turbulence by several times what they miss the mean flow by.
    private const double FullColourOfMeanFlow = 10;
    private const double FullColourOfTurbulence = 40;

    // An error that rounds to 10 % or more has no room for a decimal.
    private const double LargestWithDecimal = 9.95;

    public IEnumerable<Block> Blocks()
    {
        if (ranking.Landmarks.Count == 0)
            yield break;

        yield return new Heading(SectionTitle);
        yield return new Paragraph(
            Legend() + (link is null ? "" : " A cell leads to the profile of the case in which that error is largest.")
        );
        yield return new Heading("The mean magnitude of the error", 2);
        yield return Map(model => model.LandmarkErrors);
        yield return new Heading("The bias, or signed mean error: blue is too low and orange too high", 2);
        yield return Map(model => model.LandmarkBiases);
    }

    private Phrase Legend()
    {
        if (ranking.JudgedByLandmarks is [ScoreKind.Heat])
            return $"Errors are in % of the measured value. A number in brackets is y⁺. "
                + $"Colour is full from {Fixed(FullColourOfMeanFlow, 0)} %.";
        if (ranking.Cases.All(c => c.Family == FlowFamily.Rotating))
            return $"Errors are in % of the simulation's value; that of {Symbols.StressRatio} is 100 × the absolute error. "
                + $"A number in brackets is a place in the gap. Colour is full from {Fixed(FullColourOfMeanFlow, 0)} %.";
        string heat = ranking.JudgedScores.Contains(ScoreKind.Heat) ? " and the heat transfer" : "";
        return $"Errors are in % of the simulation's value; those of {Symbols.StressRatio} and of the shares are 100 × "
            + $"the absolute error. A number in brackets is y⁺. "
            + $"Colour is full from {Fixed(FullColourOfMeanFlow, 0)} % for the mean flow{heat}, "
            + $"and from {Fixed(FullColourOfTurbulence, 0)} % for the turbulence.";
    }

    private static NumberCell ErrorCell(double? error, Observable landmark)
    {
        double fullColour = landmark.CountsIn is ScoreKind.MeanFlow or ScoreKind.Heat
            ? FullColourOfMeanFlow
            : FullColourOfTurbulence;
        int decimals = Abs(error ?? 0) < LargestWithDecimal ? 1 : 0;
        return new NumberCell(error, NumberFormat.Decimals(decimals)) { Shade = error / fullColour };
    }

    private Table Map(Func<RankedModel, Readings> errorsOf)
    {
        Cell CellOf(RankedModel model, Observable landmark)
        {
            Cell shown = ErrorCell(errorsOf(model)[landmark], landmark);
            return link?.Invoke(shown, model, landmark) ?? shown;
        }

        var table = new TableBuilder<RankedModel>(ranking.Models);
        table.AddName("Model", model => model.Name);
        foreach (Observable landmark in ranking.Landmarks)
            table.AddCells(LandmarkTables.TitleOf(landmark), model => CellOf(model, landmark));
        return table.Build();
    }
}
