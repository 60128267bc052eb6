namespace CouetteValidation.Harness;

/// <summary>One model in a <see cref="Ranking"/>.</summary>
public sealed class RankedModel
{
    internal RankedModel(Assessment assessment) => Assessment = assessment;

    /// <summary>Its contender's name.</summary>
    public string Name => Assessment.Name;

    /// <summary>Its results.</summary>
    public Assessment Assessment { get; }

    /// <summary>From 1. Null without a score.</summary>
    public int? Place { get; internal init; }

    /// <summary>Over the values that every model gives; lower is better. Null if a case has no answer.</summary>
    public double? Score { get; internal init; }

    /// <summary>The mean size of each observable's scaled error over those values, in per cent.</summary>
    public Readings MeanErrors { get; internal init; } = Readings.None;

    /// <summary>The cases in which no model does better.</summary>
    public int Wins { get; internal init; }

    /// <summary>Null for the last with a score, on too few cases, and if the cases mix experiments and DNS.</summary>
    public ScoreLead? LeadOverNext { get; internal init; }

    /// <summary>The cases in which it has no answer.</summary>
    public IReadOnlyList<CaseResult> Unconverged => field ??= [.. Assessment.Cases.Where(c => !c.Converged)];

    /// <summary>The cases with the wrong sign of τ2, which the score cannot see.</summary>
    public int WrongSigns => Assessment.Cases.Count(c => c.HasWrongSign);

    /// <summary>The errors that exceed their uncertainty. Null if the ranking has no uncertainties.</summary>
    public int? ResolvedErrors { get; internal init; }
}
