using System.Runtime.CompilerServices;

namespace CouetteValidation.Solver.Closures;

/// <summary>
/// What the Reynolds-stress transport closures share. Each stress R vanishes on the walls, and obeys
/// 0 = P_R + Π_R − ε_R + [(ν + D) R′]′. A closure gives Π, ε, D and the equation of its scale.
/// </summary>
internal abstract class StressTransport : StressClosure
{
    /// <summary>The closure's own fields follow the four stresses.</summary>
    protected const int FirstScale = 4;

    private const int Uu = 0;
    private const int Vv = 1;
    private const int Ww = 2;
    private const int Uv = 3;

    /// <summary>ww/k, nearly everywhere in a channel.</summary>
    private const double SpanwiseShare = 0.6;

    public sealed override IReadOnlyList<Field> Fields =>
        [
            new("uu", "m²/s²"),
            new("vv", "m²/s²"),
            new("ww", "m²/s²"),
            new("uv", "m²/s²") { FlipsUnderMirroring = true },
            .. Scales,
        ];

    protected abstract IEnumerable<Field> Scales { get; }

    public sealed override Dual ShearStress(Point p) => p[Uv];

    public sealed override PointStatistics? Statistics(Point p) =>
        new(Stresses(p).HalfTrace)
        {
            Dissipation = Dissipation(p),
            Uu = p[Uu],
            Vv = p[Vv],
            Ww = p[Ww],
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static PlaneTensor Stresses(Point p) => new(p[Uu], p[Vv], p[Ww], p[Uv]);

    /// <summary>P = −uv U′, the production of k. It is negative between the zeros of the two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static Dual Production(Point p) => -p[Uv] * p.Shear;

    /// <summary>k′.</summary>
    protected static Dual EnergyGradient(Point p) => (p.Gradient(Uu) + p.Gradient(Vv) + p.Gradient(Ww)) / 2;

    protected static void AddProduction(Point p, SourceTerms terms) =>
        Add(terms, "production", new PlaneTensor(Uu: 2 * Production(p), Vv: 0, Ww: 0, Uv: -p[Vv] * p.Shear));

    /// <summary>What turning the stresses' axes round a pipe adds to their diffusion.</summary>
    /// <param name="p">The point, which is in a pipe.</param>
    /// <param name="terms">Receives the term.</param>
    /// <param name="azimuthal">The closure's D, with ww in place of vv.</param>
    protected static void AddCurvature(Point p, SourceTerms terms, in Dual azimuthal)
    {
        Dual b = (p.Nu + azimuthal) * DualMath.Square(p.InverseRadius);
        Dual exchange = 2 * b * (p[Vv] - p[Ww]);
        terms.Add(Vv, "curvature", -exchange);
        terms.Add(Ww, "curvature", exchange);
        terms.Add(Uv, "curvature", -b * p[Uv]);
    }

    /// <summary>The Coriolis production, and what the frame's vorticity adds to the C5 term of Π.</summary>
    protected static void AddRotation(Point p, SourceTerms terms, in Dual c5)
    {
        Dual q = (2 - c5) * p.AngularVelocity;
        terms.Add(Uu, "rotation", 2 * q * p[Uv]);
        terms.Add(Vv, "rotation", -2 * q * p[Uv]);
        terms.Add(Uv, "rotation", q * (p[Vv] - p[Uu]));
    }

    /// <summary>Adds one term to the equations of all four stresses.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static void Add(SourceTerms terms, string name, in PlaneTensor term)
    {
        terms.Add(Uu, name, term.Uu);
        terms.Add(Vv, name, term.Vv);
        terms.Add(Ww, name, term.Ww);
        terms.Add(Uv, name, term.Uv);
    }

    protected static void SetStressDiffusivities(Point p, in Dual turbulent, Span<Dual> diffusivity) =>
        diffusivity[..FirstScale].Fill(p.Nu + turbulent);

    protected static void StartStresses(double k, double vv, double uv, Span<double> field)
    {
        field[Uu] = (2 - SpanwiseShare) * k - vv;
        field[Vv] = vv;
        field[Ww] = SpanwiseShare * k;
        field[Uv] = uv;
    }

    protected abstract Dual Dissipation(Point p);
}

/// <summary>Stress transport with ε = β* k ω, and Menter's wall value of ω.</summary>
internal abstract class OmegaStressTransport : StressTransport
{
    protected const int W = FirstScale;

    internal sealed override bool IsFineAtWall => true;

    protected sealed override IEnumerable<Field> Scales => [new("omega", "1/s")];

    /// <summary>β at the wall.</summary>
    protected abstract double Beta { get; }

    protected abstract double BetaStar { get; }

    public sealed override void WallValues(Point first, Span<Dual> wall) =>
        wall[W] = 60 * first.Nu / (Beta * DualMath.Square(first.Distance));

    public sealed override void Start(Guess guess, Span<double> field)
    {
        // Without wall reflection, vv/k is that of the log layer right down to the wall.
        const double NormalShare = 0.45;
        StartStresses(guess.K, NormalShare * guess.K, guess.ShearStress, field);
        field[W] = guess.Omega;
    }

    protected sealed override Dual Dissipation(Point p) => BetaStar * Stresses(p).HalfTrace * p[W];
}
