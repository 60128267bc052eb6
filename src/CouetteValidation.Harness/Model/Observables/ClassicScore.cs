namespace CouetteValidation.Harness;

/// <summary>The score of the four quantities of an experiment. <see cref="Observables"/> defines them.</summary>
internal sealed class ClassicScore() : ScoreDefinition(ScoreKind.Score, "score")
{
    public override string Label => "four quantities";

    // With G imposed, τ2 = τ1 + G H. In a channel and in Couette flow, symmetry ties them too.
    public override bool Follows(Observable observable, CountedMeasurements earlier) =>
        observable == Observables.Utau2
        && earlier.Counted.Contains(Observables.Utau1)
        && earlier.Imposed is { ImposesBulk: false } or { IsChannel: true } or { IsCouette: true };
}
