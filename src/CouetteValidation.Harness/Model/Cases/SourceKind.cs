namespace CouetteValidation.Harness;

/// <summary>Where a case's values come from. The two kinds disagree, so no verdict pools them.</summary>
public enum SourceKind
{
    /// <summary>Measured in a laboratory.</summary>
    Experiment,

    /// <summary>A direct numerical simulation.</summary>
    Dns,
}
