using MathNet.Numerics;

namespace CouetteValidation.Harness;

/// <summary>
/// The least-squares estimate of numerical uncertainty of Eça and Hoekstra, J. Comput. Phys. 262 (2014) 104.
/// It needs four grids or more, and widens its band when they do not follow one power of the cell size.
/// </summary>
internal static class EcaHoekstra
{
    // An observed order is believed within this range, and earns the small safety factor up to just above it.
    private const double LowestOrder = 0.5;
    private const double HighestOrder = 2;
    private const double HighestTrustedOrder = 2.1;

    private const double TrustedSafetyFactor = 1.25;
    private const double CautiousSafetyFactor = 3;

    // Orders are scanned from −4 to 4. One at an end of the scan is far outside the believed range anyway.
    private const double ScanStep = 0.25;
    private const int ScanSteps = 16;

    private const double RoundOff = 1e-9;

    /// <summary>The 95 % limit on <c>values[grid]</c>.</summary>
    public static double Limit(double[] sizes, double[] values, int grid)
    {
        double spread = values.Max() - values.Min();
        if (spread <= RoundOff * values.Max(Abs))
            return spread;

        // Scaled to about one, which keeps the fits well conditioned. φ is zero on the grid in question.
        double finest = sizes.Min();
        double[] h = Array.ConvertAll(sizes, size => size / finest);
        double[] phi = Array.ConvertAll(values, value => (value - values[grid]) / spread);
        double[] even = Array.ConvertAll(h, _ => 1.0);
        double[] byFineness = Array.ConvertAll(h, size => h.Length / size / h.Sum(each => 1 / each));
        Series[] weightings = [new(h, phi, even), new(h, phi, byFineness)];

        // A negative order is a series that runs away as the grid is refined: it has no order.
        Fit[] free = [.. weightings.Select(FreeOrder).Where(fit => fit.Order > 0).OrderBy(fit => fit.Sigma)];
        Fit? believed = Array.Find(free, fit => fit.Order is >= LowestOrder and <= HighestOrder);
        double? order = (believed ?? free.FirstOrDefault())?.Order;
        Fit best = believed ?? FixedOrder(weightings, mayMixOrders: !(order > HighestOrder));

        double error = Abs(best.Fitted[grid] - best.AtZeroSize);
        double scatter = best.Sigma + Abs(best.Fitted[grid]);
        double meanStep = 1.0 / (h.Length - 1);
        if (best.Sigma >= meanStep)
            return spread * CautiousSafetyFactor * best.Sigma / meanStep * (error + scatter);
        double safety = order is >= LowestOrder and < HighestTrustedOrder ? TrustedSafetyFactor : CautiousSafetyFactor;
        return spread * (safety * error + scatter);
    }

    /// <summary>φ = φ0 + a hᵖ, with p fitted too.</summary>
    private static Fit FreeOrder(Series series)
    {
        const int Unknowns = 3;
        double Sigma(double order) => FitOf(series, [order], Unknowns).Sigma;

        // The half step keeps the scan off p = 0, where hᵖ is the constant again.
        double[] scan = [.. Enumerable.Range(-ScanSteps, 2 * ScanSteps).Select(i => ScanStep * (i + 0.5))];
        double order = scan.MinBy(Sigma);
        if (order > ScanStep && order < scan[^1])
            order = FindMinimum.OfScalarFunctionConstrained(Sigma, order - ScanStep, order + ScanStep, 1e-3);
        return FitOf(series, [order], Unknowns);
    }

    /// <summary>
    /// The best of first order, second order and, if allowed, both together, each with either weighting.
    /// </summary>
    private static Fit FixedOrder(Series[] weightings, bool mayMixOrders)
    {
        List<Fit> fits = [];
        foreach (Series series in weightings)
        {
            fits.Add(FitOf(series, [1], unknowns: 2));
            fits.Add(FitOf(series, [2], unknowns: 2));
            if (mayMixOrders)
                fits.Add(FitOf(series, [1, 2], unknowns: 3));
        }

        return fits.MinBy(fit => fit.Sigma)!;
    }

    /// <summary>φ = φ0 + Σ a hᵖ for the given powers, by weighted least squares on an orthogonalised basis.</summary>
    private static Fit FitOf(Series series, double[] powers, int unknowns)
    {
        // Each vector has one more entry than there are grids: its value at h = 0.
        double[] sizes = [.. series.Sizes, 0];
        double[] fitted = new double[sizes.Length];
        List<double[]> basis = [];
        foreach (double power in powers.Prepend(0))
        {
            double[] next = Array.ConvertAll(sizes, size => Pow(size, power));
            foreach (double[] earlier in basis)
                AddTo(next, -series.Dot(next, earlier) / series.Dot(earlier, earlier), earlier);
            AddTo(fitted, series.Dot(series.Values, next) / series.Dot(next, next), next);
            basis.Add(next);
        }

        double[] residual = [.. series.Values];
        AddTo(residual, -1, fitted);
        double sigma = Sqrt(series.Dot(residual, residual) / (series.Sizes.Length - unknowns));
        return new Fit(powers[0], fitted[^1], fitted, sigma);
    }

    private static void AddTo(double[] target, double factor, double[] x)
    {
        for (int i = 0; i < target.Length; i++)
            target[i] += factor * x[i];
    }

    private sealed record Series(double[] Sizes, double[] Values, double[] Weights)
    {
        public double Dot(double[] x, double[] y)
        {
            double sum = 0;
            for (int i = 0; i < Weights.Length; i++)
                sum += Weights[i] * x[i] * y[i];
            return sum;
        }
    }

    private sealed record Fit(double Order, double AtZeroSize, double[] Fitted, double Sigma);
}
