using CouetteValidation.Solver.Closures;
using MathNet.Numerics.Integration;
using MathNet.Numerics.RootFinding;

namespace CouetteValidation.Solver.Exact;

/// <summary>
/// The exact solution of a damped mixing-length closure. The stress is linear, so U′ = 2τ/(ν + √(ν² + 4 l² |τ|)) and U is a quadrature.
/// It shares nothing with the grid solver but the formula for l0.
/// </summary>
internal sealed class MixingLengthQuadrature(TurbulenceModel model, double gap, double nu)
{
    private static readonly GaussLegendreRule Rule = new(0, 1, 10);

    private readonly DampedLength closure = (DampedLength)model.Closure;

    /// <summary>The root with the largest wall stress.</summary>
    public ExactFlow Solve(double wallSpeed, double dpdx)
    {
        double drop = dpdx * gap;
        double tau1 = Roots(wallSpeed, dpdx).MaxBy(root => Max(Abs(root), Abs(root + drop)));
        double tau2 = tau1 + drop;
        double peak = tau1 > 0 && tau2 < 0 ? Integral(tau1, tau2, tau1 / (tau1 - tau2), _ => 1) : 0;
        return new ExactFlow(Max(peak, Max(0, wallSpeed)), Bulk(tau1, tau2), tau1, tau2);
    }

    public double WallSpeed(double tau1, double tau2) => Integral(tau1, tau2, 1, _ => 1);

    public double Bulk(double tau1, double tau2) => Integral(tau1, tau2, 1, across => 1 - across);

    /// <summary>Every τ1 that gives this wall speed, by a scan that crowds towards zero stress at either wall.</summary>
    public List<double> Roots(double wallSpeed, double dpdx)
    {
        double drop = dpdx * gap;
        double reach = Abs(drop) + Abs(wallSpeed) * (Abs(wallSpeed) + 2 * nu / gap);
        double Miss(double tau1) => WallSpeed(tau1, tau1 + drop) - wallSpeed;
        double[] scan =
        [
            .. (
                from origin in (double[])[0, -drop]
                from sign in (int[])[-1, 1]
                from i in Enumerable.Range(0, 150)
                select origin + sign * reach * Pow(0.85, i)
            )
                .Append(0)
                .Append(-drop)
                .Distinct()
                .Order(),
        ];
        double[] miss = Array.ConvertAll(scan, Miss);
        return
        [
            .. Enumerable
                .Range(1, scan.Length - 1)
                .Where(i => miss[i - 1] < 0 != miss[i] < 0)
                .Select(i => Root(Miss, scan[i - 1], scan[i])),
        ];
    }

    // The library's tolerance is absolute, so the bracket is mapped to a unit one.
    private static double Root(Func<double, double> miss, double from, double to)
    {
        double size = Abs(miss(to) - miss(from));
        Brent.TryFindRoot(t => miss(from + t * (to - from)) / size, 0, 1, 1e-11, 100, out double found);
        return from + found * (to - from);
    }

    /// <summary>∫ weight · U′ dy from wall 1 to y/H = end, on panels that shrink towards the walls and the zero of stress.</summary>
    private double Integral(double tau1, double tau2, double end, Func<double, double> weight)
    {
        double zero = tau1 / (tau1 - tau2);
        double sum = 0;
        List<double> edges = [0, 0.5, end];
        for (double step = 0.25; step > 1e-10; step /= 3)
            edges.AddRange([step, 1 - step, zero - step, zero + step]);
        double[] panels = [.. edges.Where(edge => edge >= 0 && edge <= end).Order()];
        for (int i = 1; i < panels.Length; i++)
        {
            for (int k = 0; k < Rule.Order; k++)
            {
                double width = panels[i] - panels[i - 1];
                double across = panels[i - 1] + width * Rule.GetAbscissa(k);
                sum += width * Rule.GetWeight(k) * weight(across) * Slope(tau1, tau2, across);
            }
        }

        return sum * gap;
    }

    private double Slope(double tau1, double tau2, double across)
    {
        double d = Min(across, 1 - across);
        double tau = tau1 + (tau2 - tau1) * across;
        double uTau = Sqrt(Abs(across < 0.5 ? tau1 : tau2));
        double l = gap / 2 * closure.Length(1 - 2 * d) * (1 - Exp(-d * gap * uTau / (closure.APlus * nu)));
        return 2 * tau / (nu + Sqrt(nu * nu + 4 * l * l * Abs(tau)));
    }
}
