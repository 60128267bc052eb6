namespace CouetteValidation.Harness;

/// <summary>Where a case's values come from. The two kinds disagree, so no verdict pools them.</summary>
internal enum SourceKind
{
    Experiment,
    Dns,
}
