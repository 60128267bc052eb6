namespace CouetteValidation.Harness;

/// <summary>Where one of a run's conditions comes from.</summary>
internal enum ConditionOrigin
{
    /// <summary>By the user, or by the set-up in the run's own files.</summary>
    Given,

    /// <summary>From the run's results or its wall stress.</summary>
    Derived,
    Assumed,
}

/// <summary>Where each condition comes from, so that a report can mark those that nobody gave.</summary>
internal sealed class ConditionOrigins(Func<Condition, ConditionOrigin> originOf)
{
    private readonly Dictionary<Condition, ConditionOrigin> origins = Condition.All.ToDictionary(
        each => each,
        originOf
    );

    public ConditionOrigin this[Condition condition] => origins[condition];
}
