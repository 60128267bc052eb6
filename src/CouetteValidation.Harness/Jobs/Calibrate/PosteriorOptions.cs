namespace CouetteValidation.Harness;

/// <summary>How a calibration's posterior is sampled.</summary>
public sealed record PosteriorOptions
{
    /// <summary>The same seed gives the same draws, on any number of cores.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The steps of each chain after which sampling gives up.</summary>
    public int MostSteps
    {
        get;
        init =>
            field =
                value >= ChainRun.StepsPerRound
                    ? value
                    : throw new InputException($"{Member("PosteriorOptions.MostSteps")} is {value}: give 100 or more.");
    } = 10_000;
}
