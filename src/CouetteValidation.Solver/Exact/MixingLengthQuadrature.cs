using CouetteValidation.Solver.Closures;
using MathNet.Numerics.Integration;
using MathNet.Numerics.RootFinding;

namespace CouetteValidation.Solver.Exact;

/// <summary>
/// The exact solution of a damped mixing-length closure. The stress is linear, so U is a quadrature of
/// <code>U′ = 2τ/(ν + √(ν² + 4 l² |τ|))</code>
/// It shares nothing with the grid solver but the formula for l0.
/// </summary>
internal sealed class MixingLengthQuadrature(TurbulenceModel model, double gap, double nu)
{
    // The scan for roots closes in on a zero of stress by this factor, to 3e-11 of its reach.
    private const double ScanFactor = 0.85;
    private const int ScanSteps = 150;

    // For a root within one interval of the scan.
    private const double RootTolerance = 1e-11;
    private const int MostRootSteps = 100;

    // Panels, as shares of the gap, shrink towards each place where U′ is not smooth.
    private const double WidestPanel = 0.25;
    private const double NarrowestPanel = 1e-10;
    private const double PanelDivisor = 3;

    private static readonly GaussLegendreRule Rule = new(0, 1, order: 10);

    private readonly DampedLength closure = (DampedLength)model.Closure;

    /// <summary>The root with the largest wall stress.</summary>
    public ExactFlow Solve(double wallSpeed, double dpdx)
    {
        double stressRise = dpdx * gap;
        double tau1 = Roots(wallSpeed, dpdx).MaxBy(root => Max(Abs(root), Abs(root + stressRise)));
        double tau2 = tau1 + stressRise;
        bool peaksBetweenWalls = tau1 > 0 && tau2 < 0;
        double peak = peaksBetweenWalls ? Integral(tau1, tau2, end: tau1 / (tau1 - tau2), _ => 1) : 0;
        return new ExactFlow(Max(peak, Max(0, wallSpeed)), Bulk(tau1, tau2), tau1, tau2);
    }

    /// <summary>U(H) = ∫ U′ dy.</summary>
    public double WallSpeed(double tau1, double tau2) => Integral(tau1, tau2, end: 1, _ => 1);

    /// <summary>Uavg = ∫ (1 − y/H) U′ dy.</summary>
    public double Bulk(double tau1, double tau2) => Integral(tau1, tau2, end: 1, across => 1 - across);

    /// <summary>Every τ1 that gives this wall speed.</summary>
    public List<double> Roots(double wallSpeed, double dpdx)
    {
        double stressRise = dpdx * gap;
        // No root is this far off: friction is below Uw² in turbulent flow, and is ν Uw/H in laminar.
        double reach = Abs(stressRise) + Abs(wallSpeed) * (Abs(wallSpeed) + 2 * nu / gap);
        double[] scan = Scan(stressRise, reach);
        double[] misses = Array.ConvertAll(scan, Miss);

        List<double> roots = [];
        for (int i = 1; i < scan.Length; i++)
        {
            bool changesSign = (misses[i - 1] < 0) != (misses[i] < 0);
            if (changesSign)
                roots.Add(Root(Miss, scan[i - 1], scan[i]));
        }

        return roots;

        double Miss(double tau1) => WallSpeed(tau1, tau1 + stressRise) - wallSpeed;
    }

    /// <summary>Rising values of τ1, which crowd towards zero stress at either wall.</summary>
    private static double[] Scan(double stressRise, double reach)
    {
        double[] zeroStresses = [0, -stressRise];
        List<double> scan = [];
        foreach (double zeroStress in zeroStresses)
        {
            scan.Add(zeroStress);
            for (int step = 0; step < ScanSteps; step++)
            {
                double offset = reach * Pow(ScanFactor, step);
                scan.Add(zeroStress - offset);
                scan.Add(zeroStress + offset);
            }
        }

        return [.. scan.Distinct().Order()];
    }

    // The library's tolerance is absolute, so the bracket is mapped to a unit one.
    private static double Root(Func<double, double> miss, double from, double to)
    {
        double size = Abs(miss(to) - miss(from));
        Brent.TryFindRoot(ScaledMiss, 0, 1, RootTolerance, MostRootSteps, out double found);
        return from + found * (to - from);

        double ScaledMiss(double share) => miss(from + share * (to - from)) / size;
    }

    /// <summary>The edges of panels up to y/H = end, which shrink towards the walls and the zero of stress.</summary>
    private static double[] PanelEdges(double zeroOfStress, double end)
    {
        // The damping jumps at mid-gap.
        List<double> edges = [0, 0.5, end];
        for (double width = WidestPanel; width > NarrowestPanel; width /= PanelDivisor)
            edges.AddRange([width, 1 - width, zeroOfStress - width, zeroOfStress + width]);
        return [.. edges.Where(edge => edge >= 0 && edge <= end).Order()];
    }

    /// <summary>∫ weight · U′ dy from wall 1 to y/H = end.</summary>
    private double Integral(double tau1, double tau2, double end, Func<double, double> weight)
    {
        double[] edges = PanelEdges(zeroOfStress: tau1 / (tau1 - tau2), end);
        double sum = 0;
        for (int panel = 1; panel < edges.Length; panel++)
        {
            double width = edges[panel] - edges[panel - 1];
            for (int point = 0; point < Rule.Order; point++)
            {
                double across = edges[panel - 1] + width * Rule.GetAbscissa(point);
                sum += width * Rule.GetWeight(point) * weight(across) * Shear(tau1, tau2, across);
            }
        }

        return sum * gap;
    }

    /// <summary>U′ at y/H = across.</summary>
    private double Shear(double tau1, double tau2, double across)
    {
        double fromWall = Min(across, 1 - across);
        double tau = tau1 + (tau2 - tau1) * across;
        double uTau = Sqrt(Abs(across < 0.5 ? tau1 : tau2));
        double damping = 1 - Exp(-fromWall * gap * uTau / (closure.APlus * nu));
        double length = gap / 2 * closure.Length(1 - 2 * fromWall) * damping;
        return 2 * tau / (nu + Sqrt(nu * nu + 4 * length * length * Abs(tau)));
    }
}
