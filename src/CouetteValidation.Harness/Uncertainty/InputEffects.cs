using CouetteValidation.Harness.Cases;

namespace CouetteValidation.Harness.Uncertainty;

/// <summary>How far one standard uncertainty of each input (Uw, G or Uavg, and ν) moves each quantity, in its compared form.</summary>
internal sealed record InputEffects(IReadOnlyList<double[]> ByInput, bool IsAssumed)
{
    // Small enough to stay on one branch of the solution, as a fraction of the input's 95 % limit.
    private const double Step = 0.02;

    public double Standard(Quantity quantity) => Sqrt(Covariance(quantity, quantity));

    public double Covariance(Quantity a, Quantity b) => ByInput.Sum(effect => effect[(int)a] * effect[(int)b]);

    /// <summary>Null if a neighbouring flow does not converge on either side.</summary>
    public static InputEffects? Of(
        Predictor predictor,
        ReferenceCase c,
        SolveResult basis,
        CancellationToken cancellation
    )
    {
        if (basis.Solution is not { } solution)
            return null;
        var (speed, gradient, nu) = Sources.OfInputs(c);
        bool isBulk = solution.Flow.BulkVelocity is not null;
        (Limit Limit, Func<double, ReferenceCase> Shift)[] inputs =
        [
            (speed, by => c with { WallSpeed = c.WallSpeed + by }),
            isBulk
                ? (Sources.OfMeasured(c, Quantity.Uavg)!.Value, by =>
                    c with
                    {
                        Measured = c.Measured with { Uavg = c.Measured.Uavg + by },
                    }
                )
                : (gradient, by => c with { Dpdx = c.Dpdx + by }),
            (nu, by => c with { Nu = c.Nu * Exp(by / c.Nu) }),
        ];
        Predictor held = predictor.On(basis.Points, basis.Stretching);
        double[] here = Values(solution, c);
        List<double[]> effects = [];
        foreach (var (limit, shift) in inputs.Where(input => input.Limit.Value > 0))
        {
            double[]? At(double by) =>
                held.Solve(shift(by * limit.Value), solution, cancellation).Solution is { } near
                    ? Values(near, c)
                    : null;
            if (Slope(At(-Step), here, At(Step), Step) is not { } slope)
                return null;
            effects.Add(Array.ConvertAll(slope, perLimit => perLimit / 2));
        }

        return new InputEffects(effects, inputs.Any(input => input.Limit is { Value: > 0, IsAssumed: true }));
    }

    /// <summary>A central difference, or a one-sided one where the other side fails or lies across a jump.</summary>
    public static double[]? Slope(double[]? below, double[] here, double[]? above, double step)
    {
        double[]? back = below?.Zip(here, (a, b) => (b - a) / step).ToArray();
        double[]? ahead = above?.Zip(here, (a, b) => (a - b) / step).ToArray();
        if (back is null || ahead is null)
            return back ?? ahead;
        double sizeBack = back.Sum(Abs);
        double sizeAhead = ahead.Sum(Abs);
        return sizeBack > 3 * sizeAhead ? ahead
            : sizeAhead > 3 * sizeBack ? back
            : [.. back.Zip(ahead, (a, b) => (a + b) / 2)];
    }

    private static double[] Values(Solution solution, ReferenceCase c) =>
        Array.ConvertAll(Quantities.All, q => Compared.Of(solution, c, q));
}
