namespace CouetteValidation.Solver.Closures;

/// <summary>
/// Menter's baseline closure: his SST of 1994 without the limiter on νt, and with Wilcox's σk at the wall.
/// </summary>
internal sealed class Bsl(Coefficients c) : Menter(c, productionLimit: 20, sigmaK1: 0.5, Floor1994)
{
    private readonly double kappa = c.Positive("kappa", 0.41);

    public override string Title => "Menter BSL";

    public override IReadOnlyList<CitedWork> CitedWorks => [Literature.Menter1994];

    public override string Equations =>
        """
            0 = min(P, limit β* k ω) − β* k ω + [(ν + σk νt) k′]′,   νt = k/ω
            0 = γ P/νt − β ω² + 2 (1 − F1) σω2 k′ω′/ω + [(ν + σω νt) ω′]′,   γ = β/β* − σω κ²/√β*
            each constant = F1 (set 1) + (1 − F1) (set 2)
            """;

    internal override bool IsFineAtWall => true;

    protected override double Gamma1 => LogLaw(kappa, Beta, SigmaW1);

    protected override double Gamma2 => LogLaw(kappa, Beta2, SigmaW2);

    protected override bool LimitsOmegaProduction => false;

    public override Dual EddyViscosity(Point p) => p[K] / p[W];
}
