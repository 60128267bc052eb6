using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Solver.Closures;

/// <summary>
/// The explicit algebraic stress model of Wallin and Johansson, on Hellsten's k-ω equations. In plane shear its stress
/// is that of an eddy viscosity whose Cμ falls with the strain, and only its normal stresses are anisotropic.
/// </summary>
internal sealed class EarsmHellsten(Coefficients c) : KOmega
{
    /// <summary>
    /// Stands for the free-stream k in the blending function, in wall units. A channel has no free stream.
    /// </summary>
    private const double Floor = 1e-20;

    /// <summary>From its first guess, Newton's method has the cubic's root to round-off in so many steps.</summary>
    private const int MostRootSteps = 10;

    /// <summary>After a relative step this small, the root and its derivatives are exact.</summary>
    private const double SettledStep = 1e-13;

    private readonly double gamma1 = c.Positive("gamma1", 0.518);
    private readonly double gamma2 = c.Positive("gamma2", 0.44);
    private readonly double beta2 = c.Positive("beta2", 0.0828);
    private readonly double sigmaK = c.Positive("sigma-k", 1.1);
    private readonly double sigmaW1 = c.Positive("sigma-omega1", 0.53);
    private readonly double sigmaW2 = c.Positive("sigma-omega2", 1);
    private readonly double sigmaD1 = c.Get("sigma-d1", 1);
    private readonly double sigmaD2 = c.Get("sigma-d2", 0.4);

    public override string Title => "Wallin-Johansson-Hellsten EARSM";

    public override IReadOnlyList<CitedWork> CitedWorks => [Literature.Wallin2000, Literature.Hellsten2005];

    public override string Equations =>
        """
            νt = Cμ k/(β* ω),   s = S/(β* ω),   Cμ = 0.6 N/(N² + s²),   uu, vv = k (2/3 ± 0.6 s²/(N² + s²))
            N³ − A N² − 0.35 s² N − A s² = 0,   A = 1.8 + 4.95 max(1 − 2.43 s²/(4.05² + s²), 0)
            0 = P − β* k ω + [(ν + σk νt) k′]′
            0 = γ (ω/k) P − β ω² + (σd/ω) max(k′ω′, 0) + [(ν + σω νt) ω′]′,   each = F (set 1) + (1 − F) (set 2)
            """;

    internal override bool IsFineAtWall => true;

    protected override double Beta { get; } = c.Positive("beta1", 0.0747);

    protected override double BetaStar { get; } = c.Positive("beta-star", 0.09);

    /// <summary>Cμ at s = U′ k/ε and t = (U′ − 2Ω) k/ε.</summary>
    public static Dual CMu(in Dual s, in Dual t)
    {
        Dual n = Root(Square(s), Square(t));
        return 0.6 * n / (Square(n) + Square(t));
    }

    /// <summary>uu/k − 2/3, likewise.</summary>
    public static Dual Anisotropy(in Dual s, in Dual t) =>
        0.6 * s * t / (Square(Root(Square(s), Square(t))) + Square(t));

    public override Dual EddyViscosity(Point p)
    {
        Dual time = 1 / (BetaStar * p[W]);
        return CMu(time * p.Shear, time * RotationCorrection.AbsoluteShear(p)) * p[K] * time;
    }

    public override void Terms(Point p, SourceTerms terms)
    {
        Dual k = p[K];
        Dual w = p[W];
        Dual production = p.Production;
        Dual cross = Max(p.Gradient(K) * p.Gradient(W), 0) / w;
        Dual f = Blending(p);
        terms.Add(K, "production", production);
        terms.Add(K, "dissipation", -BetaStar * k * w);
        terms.Add(W, "production", Menter.Blend(f, gamma1, gamma2) * w / k * production);
        terms.Add(W, "destruction", -Menter.Blend(f, Beta, beta2) * Square(w));
        terms.Add(W, "crossDiffusion", Menter.Blend(f, sigmaD1, sigmaD2) * cross);
    }

    public override void Diffusivities(Point p, Span<Dual> diffusivity)
    {
        diffusivity[K] = p.Nu + sigmaK * p.EddyViscosity;
        diffusivity[W] = p.Nu + Menter.Blend(Blending(p), sigmaW1, sigmaW2) * p.EddyViscosity;
    }

    public override PointStatistics? Statistics(Point p)
    {
        Dual k = p[K];
        Dual time = 1 / (BetaStar * p[W]);
        Dual a1 = Anisotropy(time * p.Shear, time * RotationCorrection.AbsoluteShear(p));
        return new PointStatistics(k)
        {
            Dissipation = BetaStar * k * p[W],
            Uu = k * (2.0 / 3 + a1),
            Vv = k * (2.0 / 3 - a1),
        };
    }

    /// <summary>The only positive root N of the cubic, from s² and t².</summary>
    private static Dual Root(in Dual s2, in Dual t2)
    {
        Dual a = 1.8 + 4.95 * Max(1 - 2.43 * s2 / (Square(4.05) + t2), 0);
        Dual linear = 1.35 * s2 - t2;
        Dual n = a + Sqrt(1.35 * s2);
        for (int count = 0; count < MostRootSteps; count++)
        {
            Dual step = (Square(n) * (n - a) - linear * n - a * t2) / (n * (3 * n - 2 * a) - linear);
            n -= step;
            if (Math.Abs(step.Value) < SettledStep * n.Value)
                break;
        }

        return n;
    }

    private Dual Blending(Point p)
    {
        Dual k = p[K];
        Dual w = p[W];
        double d = p.Distance;
        Dual nearWall = Max(Sqrt(k) / (BetaStar * d), 500 * p.Nu / (d * d)) / w;
        Dual cross = Max(d * d * p.Gradient(K) * p.Gradient(W) / w, Floor * Square(p.PeakUTau));
        return Tanh(1.5 * Square(Square(Min(nearWall, 20 * k / cross))));
    }
}
