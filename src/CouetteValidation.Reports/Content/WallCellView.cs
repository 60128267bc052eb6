namespace CouetteValidation.Reports.Content;

/// <summary>What every output says of the cells of a closure with wall functions.</summary>
internal static class WallCellView
{
    public const string Method =
        "The cells are part of the model, and are never refined. No landmark or profile is taken from inside a wall's "
        + "cell. Between the other centres, values are interpolated in the logarithm of the distance from the walls.";

    /// <summary>Null without wall functions.</summary>
    public static Json? ToJson(WallCells? walls) =>
        walls is null ? null : new Json { ["wall1"] = walls.YStar1, ["wall2"] = walls.YStar2 };

    public static void AddColumns(SheetBuilder<CaseResult> sheet)
    {
        sheet.Add("cells", c => c.Prediction.Facts?.Cells);
        sheet.Add("y_star1", c => c.Prediction.Facts?.WallCells?.YStar1);
        sheet.Add("y_star2", c => c.Prediction.Facts?.WallCells?.YStar2);
    }

    /// <summary>As in "20 equal cells, y* 41 at wall 1 and 24 at wall 2".</summary>
    public static Phrase InWords(WallCells walls)
    {
        if (walls.IsPipe)
            return $"{Count(walls.GivenCount, "ring")} of equal width, y* {Number(walls.YStar1, 3)} at the wall";
        return $"{Count(walls.Count, "equal cell")}, "
            + $"y* {Number(walls.YStar1, 3)} at wall 1 and {Number(walls.YStar2, 3)} at wall 2";
    }

    /// <summary>For a comparison. Nothing if no model has wall functions.</summary>
    public static IEnumerable<string> Grids(IEnumerable<Assessment> assessments)
    {
        IEnumerable<Assessment> withCells = assessments.Where(each => each.Contender.HasWallFunctions);
        foreach (IGrouping<int?, Assessment> alike in withCells.GroupBy(each => each.Contender.GivenCells))
        {
            string cells = alike.Key is { } count ? Count(count, "equal cell") : "equal cells, the first near y⁺ 40";
            string names = Phrases.List([.. alike.Select(each => each.Name)]);
            yield return $"These are solved with wall functions, on {cells}: {names}.";
        }
    }
}
