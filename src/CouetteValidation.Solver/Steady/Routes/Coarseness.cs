namespace CouetteValidation.Solver.Steady.Routes;

/// <summary>How coarse a route's starting grid is. The numbers were found by trial.</summary>
/// <param name="Stretching">Its α, which is also its first y⁺ for a transport closure.</param>
internal readonly record struct Coarseness(double Stretching)
{
    /// <summary>An algebraic closure has no wall values to resolve, so its first cell may be this much wider.</summary>
    private const double AlgebraicWidening = 4;

    public static Coarseness VeryCoarse => new(0.22);

    public static Coarseness Coarse => new(0.12);

    /// <summary>About the default grid of a transport closure.</summary>
    public static Coarseness Fine => new(0.04);

    public Resolution For(bool isAlgebraic) =>
        new(FirstYPlus: isAlgebraic ? AlgebraicWidening * Stretching : Stretching, Stretching);
}
