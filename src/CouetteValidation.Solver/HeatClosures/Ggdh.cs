namespace CouetteValidation.Solver.HeatClosures;

/// <summary>Daly and Harlow's generalised gradient diffusion, with the constant of Code_Saturne.</summary>
internal sealed class Ggdh(Coefficients c) : HeatClosure
{
    private readonly double cTheta = c.Positive("c-theta", 0.236);

    public override string Title => "Generalised gradient diffusion";

    public override IReadOnlyList<CitedWork> CitedWorks => [Literature.DalyHarlow1970];

    public override string Equations => "αt = Cθ vv k/ε";

    public override HeatClosureInputs Inputs => HeatClosureInputs.Stresses;

    public override double EddyDiffusivity(HeatPoint p) => cTheta * p.Vv * p.K / p.Epsilon;
}
