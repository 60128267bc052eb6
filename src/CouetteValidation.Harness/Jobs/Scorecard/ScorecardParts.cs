namespace CouetteValidation.Harness;

/// <summary>One score on one suite, in a <see cref="Scorecard"/>.</summary>
public sealed class ScorecardColumn
{
    internal ScorecardColumn(Suite suite, ScoreKind score, IReadOnlyList<ScorecardCell> cells)
    {
        Suite = suite;
        Score = score;
        Cells = cells;
    }

    /// <summary>The cases.</summary>
    public Suite Suite { get; }

    /// <summary>What is scored on them.</summary>
    public ScoreKind Score { get; }

    /// <summary>How many cases the score rests on.</summary>
    public int CaseCount { get; internal init; }

    /// <inheritdoc cref="RankingGroup.IsTested"/>
    public bool IsTested { get; internal init; }

    /// <inheritdoc cref="RankingGroup.Candidates"/>
    public IReadOnlyList<string> Candidates =>
        [.. Cells.Where(cell => cell.CouldBeBest).OrderBy(cell => cell.Value).Select(cell => cell.Model)];

    /// <summary>In the order of the rows.</summary>
    internal IReadOnlyList<ScorecardCell> Cells { get; }

    /// <summary>Null if no model has a score.</summary>
    internal double? Lowest => Cells.Min(cell => cell.Value);
}

/// <summary>One model in a <see cref="Scorecard"/>.</summary>
public sealed class ScorecardRow
{
    internal ScorecardRow(Contender contender, IReadOnlyList<ScorecardCell> cells)
    {
        Contender = contender;
        Cells = cells;
    }

    /// <summary>Its contender's name, with any coefficients that were changed.</summary>
    public string Name => Contender.Name;

    /// <summary>One for each column.</summary>
    public IReadOnlyList<ScorecardCell> Cells { get; }

    /// <summary>True if it answers a rotating channel as if that were at rest.</summary>
    public bool IsBlindToRotation => Cells.Any(cell => cell.IsBlindToRotation);

    /// <summary>The id of the heat closure that it was solved with. Null if it had none.</summary>
    public string? HeatClosure => Cells.Select(cell => cell.HeatClosure).FirstOrDefault(id => id is not null);

    /// <summary>The form in which it was solved with variable properties. Null if it was not.</summary>
    public PropertyScaling? Scaling => Cells.Select(cell => cell.Scaling).FirstOrDefault(form => form is not null);

    internal Contender Contender { get; }
}

/// <summary>One model's score in one column of a <see cref="Scorecard"/>.</summary>
public sealed class ScorecardCell
{
    internal ScorecardCell(string model) => Model = model;

    /// <summary>In per cent; lower is better. Null unless the model has the score in full.</summary>
    public double? Value { get; internal init; }

    /// <summary>True if the model is among the column's <see cref="ScorecardColumn.Candidates"/>.</summary>
    public bool CouldBeBest { get; internal init; }

    /// <summary>A sentence that says why there is no <see cref="Value"/>. Null if there is one.</summary>
    public string? WhyEmpty => WhyEmptyPhrase?.ToString();

    internal Phrase? WhyEmptyPhrase { get; init; }

    internal string Model { get; }

    /// <summary>The place by the column's score, from 1. Equals share a place.</summary>
    internal int? Place { get; init; }

    internal bool IsBlindToRotation { get; init; }

    /// <summary>True if its value comes with a warning of another kind.</summary>
    internal bool IsDoubtful { get; init; }

    internal string? HeatClosure { get; init; }

    internal PropertyScaling? Scaling { get; init; }
}
