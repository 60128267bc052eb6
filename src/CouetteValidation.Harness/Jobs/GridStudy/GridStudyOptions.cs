namespace CouetteValidation.Harness;

/// <summary>Which grids to sweep, and how accurate a grid is wanted.</summary>
public sealed record GridStudyOptions
{
    // Above this many points, Picard takes minutes.
    private const int MostPicardPoints = 1001;

    /// <summary>The numbers of points. Each is run with each stretching that gives a valid grid.</summary>
    public IReadOnlyList<int> Points
    {
        get;
        init => field = OptionLists.NotEmpty(value.Distinct(), Member("GridStudyOptions.Points"));
    } = [101, 1001, 10001];

    /// <summary>The values of α: from either wall to the centre, each cell is e^α times its neighbour.</summary>
    public IReadOnlyList<double> Stretchings
    {
        get;
        init => field = OptionLists.NotEmpty(value.Distinct(), Member("GridStudyOptions.Stretchings"));
    } = [0, 1e-6, 1e-4, 1e-1];

    /// <summary>The study finds the smallest grid whose error is within this fraction.</summary>
    public double Accuracy
    {
        get;
        init
        {
            if (value is not (> 0 and < 1))
                throw new InputException(
                    $"{Member("GridStudyOptions.Accuracy")} is {value}: "
                        + $"give a fraction between 0 and 1, such as 0.001 for 0.1 %."
                );
            field = value;
        }
    } = 1e-3;

    /// <summary>
    /// Picard runs that method beside Newton's on every grid, Newton on none, and null up to 1,001 points.
    /// </summary>
    public SolverMethod? Method { get; init; }

    /// <summary>What is imposed on each case.</summary>
    public Driving Driving { get; init; } = Driving.Pressure;

    /// <summary>A cap on the nonlinear steps of each solve of the sweep.</summary>
    public int? MaxIterations { get; init; }

    internal bool RunsPicardOn(int points) =>
        Method == SolverMethod.Picard || (Method is null && points <= MostPicardPoints);
}
