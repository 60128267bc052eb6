using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Tests.Support;

/// <summary>Sound closures, each with one mistake that a modeller might make.</summary>
internal static class BrokenClosures
{
    public delegate void Terms(Point p, Span<Dual> values);

    public delegate void Starts(Guess guess, Span<double> field);

    private static Closure KOmega => TurbulenceModel.BuiltIn("k-omega-1988").Closure;

    private static Closure KEpsilon => TurbulenceModel.BuiltIn("abe-kondoh-nagano").Closure;

    private static Closure Zeta => new TurbulenceModel("zeta-f", c => new ZetaF(c)).Closure;

    public static TurbulenceModel Named(string mistake) => new(mistake, _ => With(mistake));

    private static Changed With(string mistake) =>
        mistake switch
        {
            "root of a negative number" => new(KOmega) { Source = (p, s) => s[1] += Sqrt(100 - p.DistancePlus) },
            "infinite wall value" => new(KOmega) { Wall = (p, w) => w[1] = 1 / p.Gradient(1) },
            "negative diffusivity" => new(KOmega) { Diffusivity = (p, d) => d[0] = p.Nu - p.EddyViscosity },
            "missing diffusivity" => new(KOmega) { Diffusivity = (_, d) => d[1] = 0 },
            "negative eddy viscosity" => new(KOmega) { Viscosity = (p, nuT) => nuT - p.Nu },
            "field that does not exist" => new(KOmega) { Source = (p, s) => s[0] += p[2] },
            "field not started" => new(KOmega) { Starting = (_, field) => field[1] = 0 },
            "sink of k added" => new(KOmega) { Source = (p, s) => s[0] = p.Production + 0.09 * p[0] * p[1] },
            "sink of omega added" => new(KOmega) { Source = (p, s) => s[1] += 2 * 0.075 * Square(p[1]) },
            "sink of epsilon added" => new(KEpsilon)
            {
                Source = (p, s) => s[1] = p[1] / p[0] * (1.5 * p.Production + 1.9 * p[1]),
            },
            "no production of k" => new(KOmega) { Source = (p, s) => s[0] = -0.09 * p[0] * p[1] },
            "production of k subtracted" => new(KEpsilon) { Source = (p, s) => s[0] = -p.Production - p[1] },
            "source not set" => new(KOmega) { Source = (_, s) => s[1] = 0 },
            "sink of k too strong" => new(KOmega) { Source = (p, s) => s[0] = p.Production - 0.9 * p[0] * p[1] },
            "no wall value of omega" => new(KOmega) { Wall = (_, w) => w[1] = 0 },
            "no wall value of epsilon" => new(KEpsilon) { Wall = (_, w) => w[1] = 0 },
            "negative wall value" => new(KEpsilon) { Wall = (_, w) => w[1] = -w[1] },
            "wall value with d for d2" => new(KEpsilon) { Wall = (p, w) => w[1] *= p.Distance },
            "Value in a source" => new(KOmega) { Source = (_, s) => s[1] = s[1].Value },
            "Value in a wall value" => new(KEpsilon) { Wall = (_, w) => w[1] = w[1].Value },
            "Value in the eddy viscosity" => new(KEpsilon) { Viscosity = (_, nuT) => nuT.Value },
            "infinite derivative" => new(KOmega) { Source = (p, s) => s[0] += 1 / (1 + Exp(10 * p.DistancePlus)) },
            "switch in a source" => new(KOmega) { Source = (p, s) => s[0] -= p[0] > 2 ? 0.9 * p[0] * p[1] : 0 },
            "f not elliptic" => new(Zeta) { IsAllPositive = true, Starting = (_, field) => field[3] = 1 },
            "uniform start of zeta" => new(Zeta) { Starting = (_, field) => field[2] = 0.3 },
            "faint start of k" => new(KEpsilon) { Starting = (_, field) => field[0] *= 1e-4 },
            _ => throw new ArgumentException(mistake),
        };

    /// <summary>Each change is made after the sound closure has set its own values.</summary>
    private sealed class Changed(Closure sound) : Closure
    {
        public Func<Point, Dual, Dual> Viscosity { get; init; } = (_, nuT) => nuT;

        public Terms Source { get; init; }

        public Terms Diffusivity { get; init; }

        public Terms Wall { get; init; }

        public Starts Starting { get; init; }

        public bool IsAllPositive { get; init; }

        public override IReadOnlyList<Field> Fields =>
            [.. sound.Fields.Select(each => IsAllPositive ? each with { IsElliptic = false } : each)];

        public override Dual EddyViscosity(Point p) => Viscosity(p, sound.EddyViscosity(p));

        public override void Sources(Point p, Span<Dual> source)
        {
            sound.Sources(p, source);
            Source?.Invoke(p, source);
        }

        public override void Diffusivities(Point p, Span<Dual> diffusivity)
        {
            sound.Diffusivities(p, diffusivity);
            Diffusivity?.Invoke(p, diffusivity);
        }

        public override void WallValues(Point first, Span<Dual> wall)
        {
            sound.WallValues(first, wall);
            Wall?.Invoke(first, wall);
        }

        public override void Start(Guess guess, Span<double> field)
        {
            sound.Start(guess, field);
            Starting?.Invoke(guess, field);
        }
    }
}
