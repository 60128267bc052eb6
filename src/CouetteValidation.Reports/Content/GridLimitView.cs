namespace CouetteValidation.Reports.Content;

/// <summary>What every output says of answers at zero cell size.</summary>
internal static class GridLimitView
{
    public const string Method =
        "The default grid's cells were halved at least four times, and each value was extrapolated to zero cell size "
        + "from the finest three grids, removing errors of first and second order. The same fit to coarser grids gives "
        + "its uncertainty. Profiles are those of the finest grid.";

    /// <summary>The limit of each value, in its own unit. Null if the answers are those of one grid.</summary>
    public static Json? ToJson(Readings? uncertainty) =>
        uncertainty is null ? null : JsonParts.ByObservable(uncertainty.Present, each => uncertainty[each]);

    /// <summary>Under the headings by which a table of results gives its own numerical uncertainty.</summary>
    public static void AddColumns(SheetBuilder<CaseResult> sheet)
    {
        foreach (Observable observable in Observables.Scored)
            sheet.Add(observable.LimitColumnName, c => c.Prediction.GridUncertainty?[observable]);
    }

    /// <summary>Rounded up, since it is a bound.</summary>
    public static Phrase InWords(double relativeUncertainty)
    {
        const int Decimals = 4;
        double step = Pow(10, -Decimals);
        double percent = step * Max(1, Ceiling(100 * relativeUncertainty / step));
        return $"The grid error left in the velocities and the larger {Symbols.UTau} is within "
            + $"{Fixed(percent, Decimals)} %.";
    }

    /// <summary>On the largest limit of any case. Nothing if no answer was extrapolated.</summary>
    public static IEnumerable<Phrase> Largest(IEnumerable<Assessment> assessments)
    {
        IEnumerable<CaseResult> cases = assessments.SelectMany(assessment => assessment.Cases);
        string but = assessments.Any(each => each.Contender.HasWallFunctions)
            ? ", except those with wall functions"
            : "";
        if (cases.Max(c => c.Prediction.RelativeGridUncertainty) is { } largest)
            yield return $"The solver's answers are at zero cell size{but}. {InWords(largest)}";
    }
}
