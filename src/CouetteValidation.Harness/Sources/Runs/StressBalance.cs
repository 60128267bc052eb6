namespace CouetteValidation.Harness;

/// <summary>A run's own wall stresses against its momentum balance, τ2 − τ1 = G H.</summary>
/// <param name="Shown">The stresses.</param>
/// <param name="Drive">G H.</param>
internal sealed record StressBalance(ShownStresses Shown, double Drive)
{
    // An imbalance of 1 % moves Uτ by 0.5 %, which is the scatter between simulations.
    private const double MostImbalance = 0.01;

    public double Difference => Shown.Tau2 - Shown.Tau1;

    /// <summary>The miss, as a fraction of the forces.</summary>
    public double Imbalance => Scale > 0 ? Miss / Scale : 0;

    public bool Holds => Miss <= MostImbalance * Scale + Shown.Error;

    private double Miss => Abs(Difference - Drive);

    private double Scale => Max(Abs(Shown.Tau1) + Abs(Shown.Tau2), Abs(Drive));
}
