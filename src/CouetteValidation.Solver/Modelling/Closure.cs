namespace CouetteValidation.Solver;

/// <summary>A variable that a closure transports.</summary>
/// <param name="Name">Its name in tables and JSON.</param>
/// <param name="Unit">Its SI unit, such as "m²/s³" or "1", for labels and for a budget's wall units.</param>
public sealed record Field(string Name, string Unit)
{
    /// <summary>
    /// True for a variable that may change sign and has no time derivative, like the f of v2-f. All others are kept
    /// positive.
    /// </summary>
    public bool IsElliptic { get; init; }

    /// <summary>
    /// True for a variable like uv, which has the sign of the shear or its opposite, and so changes sign when the flow
    /// is mirrored or reversed. It may pass through zero, and follows the other fields without a lag.
    /// </summary>
    public bool FlipsUnderMirroring { get; init; }

    /// <summary>
    /// True if a source contains (√q)′. Sources then get q′ as 2 √q (√q)′, which stays bounded where q vanishes.
    /// </summary>
    public bool HasRootGradient { get; init; }
}

/// <summary>Rough turbulence scales at a point, from which a closure starts its fields.</summary>
/// <param name="K">The turbulent kinetic energy.</param>
/// <param name="Epsilon">Its dissipation rate, which stays finite at the wall.</param>
/// <param name="Omega">Its specific dissipation rate, which grows as 1/d² at the wall.</param>
/// <param name="EddyViscosity">νt without its near-wall damping.</param>
/// <param name="Damping">A factor that rises as d² from the wall, through one half at d⁺ = 20, to 1.</param>
public readonly record struct Guess(double K, double Epsilon, double Omega, double EddyViscosity, double Damping)
{
    /// <summary>uv, with its sign: the part of the total stress that the damped νt would carry.</summary>
    public double ShearStress { get; init; }
}

/// <summary>
/// A turbulence closure, as pointwise formulas. Each field q obeys 0 = source + (diffusivity · q′)′.
/// An algebraic closure has no fields and overrides <see cref="EddyViscosity"/> alone.
/// One instance serves many threads, so it must not change once it is built.
/// </summary>
public abstract class Closure
{
    /// <summary>The name in reports.</summary>
    public virtual string Title => GetType().Name;

    /// <summary>Where the closure was published. By default, the short references of its cited works.</summary>
    public virtual string Citation => CitedWorks.Count == 0 ? "" : string.Join("; ", CitedWorks) + ".";

    /// <summary>The same as records, for BibTeX. Without any, the text of <see cref="Citation"/> is cited.</summary>
    public virtual IReadOnlyList<CitedWork> CitedWorks => [];

    /// <summary>Its equations, one a line, for the method page of a report.</summary>
    public virtual string Equations => "";

    /// <summary>The transported variables, in the order of every span below.</summary>
    public virtual IReadOnlyList<Field> Fields => [];

    /// <summary>True for a default grid that leaves little of the first-order error of ω's wall value.</summary>
    internal virtual bool IsFineAtWall => false;

    /// <summary>True for a built-in closure that equals another one unless the flow rotates.</summary>
    internal virtual bool IsForRotation => false;

    /// <summary>νt. On a wall it is taken to be zero.</summary>
    public abstract Dual EddyViscosity(Point p);

    /// <summary>
    /// Sets each field's net source: every term of its equation but diffusion. By default it is the sum of the
    /// <see cref="Terms"/>, so override one of the two.
    /// </summary>
    public virtual void Sources(Point p, Span<Dual> source) => Terms(p, new SourceTerms(source));

    /// <summary>Adds each term of the sources under a name, by which a budget shows it.</summary>
    public virtual void Terms(Point p, SourceTerms terms)
    {
        // A budget also asks a closure that overrides Sources alone. A solve gets here only if it overrides neither.
        if (!terms.IsForBudget)
            throw Missing($"{nameof(Sources)} or {nameof(Terms)}");
    }

    /// <summary>Sets each field's diffusivity, the molecular part included.</summary>
    public virtual void Diffusivities(Point p, Span<Dual> diffusivity) => throw Missing(nameof(Diffusivities));

    /// <summary>The part of a field's diffusivity that a budget counts as viscous. By default it is ν.</summary>
    public virtual double MolecularDiffusivity(int field, double nu) => nu;

    /// <summary>Sets each field's value at a wall, given the first point off it. Those left unset are zero.</summary>
    public virtual void WallValues(Point first, Span<Dual> wall) { }

    /// <summary>Sets each field's starting value.</summary>
    public virtual void Start(Guess guess, Span<double> field) => throw Missing(nameof(Start));

    /// <summary>
    /// k and, if the closure knows them, the dissipation and the normal stresses. They take no part in the solve: they
    /// are compared with simulations. By default there are none.
    /// </summary>
    public virtual PointStatistics? Statistics(Point p) => null;

    /// <summary>
    /// For an a-priori test: sets the fields that νt and the stresses depend on from a simulation's statistics. By
    /// default it sets none, and a closure with fields then has no such test.
    /// </summary>
    public virtual void FromDns(DnsPoint dns, Span<double> field) { }

    private static NotSupportedException Missing(string method) => new($"a closure with fields must override {method}");
}
