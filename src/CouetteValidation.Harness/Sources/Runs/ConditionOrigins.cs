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

/// <summary>Where H, ν, Uw and G come from, so that a report can mark those that nobody gave.</summary>
internal sealed record ConditionOrigins
{
    public ConditionOrigin Gap { get; init; }

    public ConditionOrigin Nu { get; init; }

    public ConditionOrigin WallSpeed { get; init; }

    public ConditionOrigin Dpdx { get; init; }

    public static ConditionOrigin Of(double? given) => given is null ? ConditionOrigin.Derived : ConditionOrigin.Given;
}
