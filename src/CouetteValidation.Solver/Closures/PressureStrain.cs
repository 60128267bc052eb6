using System.Runtime.CompilerServices;
using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Solver.Closures;

/// <summary>A symmetric tensor in plane shear, such as the Reynolds stress or a term of its equation.</summary>
internal readonly record struct PlaneTensor(Dual Uu, Dual Vv, Dual Ww, Dual Uv)
{
    public Dual HalfTrace
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => 0.5 * (Uu + Vv + Ww);
    }

    /// <summary>(2/3) x δ, whose half trace is x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PlaneTensor Isotropic(in Dual halfTrace)
    {
        Dual normal = 2.0 / 3 * halfTrace;
        return new(normal, normal, normal, Uv: 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PlaneTensor operator +(in PlaneTensor a, in PlaneTensor b) =>
        new(a.Uu + b.Uu, a.Vv + b.Vv, a.Ww + b.Ww, a.Uv + b.Uv);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PlaneTensor operator *(in Dual factor, in PlaneTensor a) =>
        new(factor * a.Uu, factor * a.Vv, factor * a.Ww, factor * a.Uv);
}

/// <summary>
/// The quasi-linear model of the pressure-strain term, with its constants multiplying a = R/k − 2/3. Those of Launder,
/// Reece and Rodi and of Speziale, Sarkar and Gatski are two sets of them.
/// </summary>
internal sealed record PressureStrain(
    double C1,
    double C1Star,
    double C2,
    double C3,
    double C3Star,
    double C4,
    double C5
)
{
    /// <summary>Launder, Reece and Rodi's, which has one constant for the slow part and one for the rapid.</summary>
    public static PressureStrain Lrr(double slow, double rapid) =>
        new(slow, C1Star: 0, C2: 0, C3: 0.8, C3Star: 0, C4: (6 + 9 * rapid) / 11, C5: (10 - 7 * rapid) / 11);

    /// <summary>Speziale, Sarkar and Gatski's. The elliptic-blending model leaves out its quadratic term, C2.</summary>
    public static PressureStrain Ssg(Coefficients c, bool isQuadratic) =>
        new(
            c.Positive("c1", 1.7),
            c.Get("c1-star", 0.9),
            isQuadratic ? c.Get("c2", 1.05) : 0,
            c.Get("c3", 0.8),
            c.Get("c3-star", 0.65),
            c.Get("c4", 0.625),
            c.Get("c5", 0.2)
        );

    /// <summary>Π, which moves energy between the stresses. Its trace is zero.</summary>
    public PlaneTensor Of(in PlaneTensor stress, in Dual eps, in Dual shear)
    {
        Dual k = stress.HalfTrace;
        Dual a1 = stress.Uu / k - 2.0 / 3;
        Dual a2 = stress.Vv / k - 2.0 / 3;
        Dual a3 = -a1 - a2;
        Dual a = stress.Uv / k;
        Dual invariant = Square(a1) + Square(a2) + Square(a3) + 2 * Square(a);
        Dual production = -stress.Uv * shear;
        Dual slow = C1 * eps + C1Star * production;
        Dual quadratic = C2 * eps;
        Dual third = invariant / 3;
        Dual rapid = C3 - C3Star * Sqrt(invariant) + C4 * (a1 + a2) + C5 * (a2 - a1);
        return new PlaneTensor(
            Uu: -slow * a1 + quadratic * (Square(a1) + Square(a) - third) - (C4 / 3 + C5) * production,
            Vv: -slow * a2 + quadratic * (Square(a2) + Square(a) - third) - (C4 / 3 - C5) * production,
            Ww: -slow * a3 + quadratic * (Square(a3) - third) + 2 * C4 / 3 * production,
            Uv: -slow * a + quadratic * a * (a1 + a2) + k * shear / 2 * rapid
        );
    }
}
