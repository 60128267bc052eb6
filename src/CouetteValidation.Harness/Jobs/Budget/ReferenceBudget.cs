namespace CouetteValidation.Harness;

/// <summary>A simulation's budget of k, in its own wall 1's units. In a channel it covers half the gap.</summary>
public sealed class ReferenceBudget
{
    private ReferenceBudget(WallScale scale, IReadOnlyList<TermCurve> terms, bool isWhole)
    {
        double unit = ProfileQuantity.Epsilon.WallUnit(scale.UTau, scale.Nu);
        BudgetTerm InWallUnits(TermCurve term) => new(term.Name, [.. term.Curve.Values.Select(value => value / unit)]);

        YPlus = [.. terms[0].Curve.Y.Select(scale.YPlus)];
        Energy = new EquationBudget("k", [.. terms.Select(InWallUnits)]);
        FrictionReynolds = scale.FrictionReynolds;
        IsWhole = isWhole;
    }

    /// <summary>The distance of each point from wall 1.</summary>
    public IReadOnlyList<double> YPlus { get; }

    /// <summary>The terms. The turbulent diffusion includes the pressure diffusion.</summary>
    public EquationBudget Energy { get; }

    /// <summary>False if it has the production and the dissipation alone.</summary>
    public bool IsWhole { get; }

    internal double FrictionReynolds { get; }

    /// <summary>Null unless the case's profiles have a whole budget, or else uv and ε.</summary>
    internal static ReferenceBudget? Of(ReferenceCase c)
    {
        if (c is { Profile.EnergyBudget: { Count: > 0 } published, WallScale: { } scale })
            return new ReferenceBudget(scale, published, isWhole: true);
        if (MeasuredShear.Of(c) is not { } shear || c.Profile?.Statistics[ProfileQuantity.Epsilon] is not { } epsilon)
            return null;

        ShearPoint[] points = [.. shear.Points.Where(point => epsilon.Inside(point.Y) is not null)];
        if (points.Length < 2)
            return null;
        TermCurve Term(string name, Converter<ShearPoint, double> value) =>
            new(name, new Curve(Array.ConvertAll(points, point => point.Y), Array.ConvertAll(points, value)));
        TermCurve[] terms =
        [
            Term(TermNames.Production, point => -point.Uv * point.Shear),
            Term(TermNames.Dissipation, point => -epsilon.At(point.Y)),
        ];
        return new ReferenceBudget(shear.Scale, terms, isWhole: false);
    }
}
