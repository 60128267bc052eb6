namespace CouetteValidation.Harness;

/// <summary>All that sets one score apart from the others. Each has a file of its own, and a line in Scores.</summary>
/// <param name="kind">Its public name.</param>
/// <param name="words">Its name in a sentence, as in "mean flow".</param>
internal abstract class ScoreDefinition(ScoreKind kind, string words)
{
    public ScoreKind Kind => kind;

    public string Words => words;

    /// <summary>Its name where it stands beside the other scores.</summary>
    public virtual string Label => words;

    /// <summary>Its name where it stands without the word "score", as in "ranked by heat transfer".</summary>
    public virtual string Topic => words;

    /// <summary>What it judges, as in "the turbulence's energy".</summary>
    public virtual string Subject => $"the {Label}";

    /// <summary>What a model lacks if it gives none of its values, as in "no k". Null if none lacks it.</summary>
    public virtual string? Lack => null;

    /// <summary>The score whose <see cref="Lack"/> is the cause, where a model gives the values of neither.</summary>
    public virtual ScoreKind BuildsOn => kind;

    /// <summary>In the order of tables. Only <see cref="Observables"/> asks, and keeps them.</summary>
    public virtual IEnumerable<Observable> DefineLandmarks() => [];

    /// <summary>True if one of its values adds nothing to those that a calibration has counted before it.</summary>
    public virtual bool Follows(Observable observable, CountedMeasurements earlier) => false;
}
