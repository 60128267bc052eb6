using MathNet.Numerics;

namespace CouetteValidation.Harness.Convergence;

/// <summary>
/// The least-squares estimate of numerical uncertainty of Eça and Hoekstra, J. Comput. Phys. 262 (2014) 104.
/// It needs four grids or more, and widens its band when they do not follow one power of the cell size.
/// </summary>
internal static class EcaHoekstra
{
    /// <summary>The 95 % limit on <c>values[grid]</c>.</summary>
    public static double Limit(double[] sizes, double[] values, int grid)
    {
        double spread = values.Max() - values.Min();
        double finest = sizes.Min();
        if (spread <= 1e-9 * values.Max(Abs))
            return spread;
        // Scaled to about one, which keeps the normal equations well conditioned.
        double[] h = Array.ConvertAll(sizes, size => size / finest);
        double[] phi = Array.ConvertAll(values, value => (value - values[grid]) / spread);
        double[][] weightings =
        [
            Array.ConvertAll(h, _ => 1.0),
            Array.ConvertAll(h, size => h.Length / size / h.Sum(each => 1 / each)),
        ];

        Fit[] free = Array.ConvertAll(weightings, w => FreeOrder(h, phi, w));
        Fit best = free.Where(fit => fit.Order is >= 0.5 and <= 2).MinBy(fit => fit.Sigma)
            ?? free.MinBy(fit => fit.Sigma)!;
        double order = best.Order;
        if (order is < 0.5 or > 2)
        {
            double[][] expansions =
                order > 2
                    ?
                    [
                        [1],
                        [2],
                    ]
                    :
                    [
                        [1],
                        [2],
                        [1, 2],
                    ];
            best = expansions
                .SelectMany(powers => weightings.Select(w => FitOf(h, phi, w, powers, powers.Length + 1)))
                .MinBy(fit => fit.Sigma)!;
        }

        double range = 1.0 / (h.Length - 1);
        double error = Abs(best.Fitted[grid] - best.Limit);
        double scatter = best.Sigma + Abs(best.Fitted[grid]);
        return spread
            * (
                best.Sigma < range
                    ? (order is >= 0.5 and < 2.1 ? 1.25 : 3) * error + scatter
                    : 3 * best.Sigma / range * (error + scatter)
            );
    }

    private static Fit FreeOrder(double[] h, double[] phi, double[] w)
    {
        double Sigma(double p) => FitOf(h, phi, w, [p], 3).Sigma;
        double near = Enumerable.Range(1, 16).Select(i => 0.25 * i).MinBy(Sigma);
        // Orders at the ends of the scan are outside the accepted range anyway.
        bool isInside = near is > 0.25 and < 4;
        return FitOf(
            h,
            phi,
            w,
            [isInside ? FindMinimum.OfScalarFunctionConstrained(Sigma, near - 0.25, near + 0.25, 1e-3) : near],
            3
        );
    }

    /// <summary>φ = φ0 + Σ a hᵖ, for one or two given powers, by weighted least squares on centred values.</summary>
    private static Fit FitOf(double[] h, double[] phi, double[] w, double[] powers, int unknowns)
    {
        int n = h.Length;
        double Dot(double[] x, double[] y)
        {
            double sum = 0;
            for (int i = 0; i < n; i++)
                sum += w[i] * x[i] * y[i];
            return sum;
        }

        // Each basis vector has an extra entry, its value at h = 0.
        double[] fitted = new double[n + 1];
        List<double[]> basis = [];
        foreach (double power in (double[])[0, .. powers])
        {
            double[] next = new double[n + 1];
            for (int i = 0; i <= n; i++)
                next[i] = Pow(i < n ? h[i] : 0, power);
            foreach (double[] earlier in basis)
                AddTo(next, -Dot(next, earlier) / Dot(earlier, earlier), earlier);
            AddTo(fitted, Dot(phi, next) / Dot(next, next), next);
            basis.Add(next);
        }

        double[] residual = [.. phi];
        AddTo(residual, -1, fitted);
        return new Fit(powers[0], fitted[n], fitted, Sqrt(Dot(residual, residual) / (n - unknowns)));

        static void AddTo(double[] target, double factor, double[] x)
        {
            for (int i = 0; i < target.Length; i++)
                target[i] += factor * x[i];
        }
    }

    private sealed record Fit(double Order, double Limit, double[] Fitted, double Sigma);
}
