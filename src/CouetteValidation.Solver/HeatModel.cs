using CouetteValidation.Solver.HeatClosures;

namespace CouetteValidation.Solver;

/// <summary>
/// A heat closure with a name. <see cref="TurbulenceModel.WithHeat"/> pairs it with a closure, and its coefficients
/// then stand among that model's.
/// </summary>
/// <param name="id">The name in options and outputs.</param>
/// <param name="create">Makes the heat closure from its coefficients.</param>
public sealed class HeatModel(string id, Func<Coefficients, HeatClosure> create)
{
    private static readonly HeatModel ForEddyViscosity = new("constant-prandtl", c => new ConstantPrandtl(c));
    private static readonly HeatModel ForStresses = new("ggdh", c => new Ggdh(c));

    // A new heat closure is a file in HeatClosures and a line here.
    private static readonly HeatModel[] Catalogue =
    [
        ForEddyViscosity,
        new("kays-crawford", c => new KaysCrawford(c)),
        new("kays", c => new Kays(c)),
        ForStresses,
    ];

    /// <summary>The ids of the built-in heat closures.</summary>
    public static IReadOnlyList<string> BuiltInIds => Array.ConvertAll(Catalogue, model => model.Id);

    /// <summary>The name in options and outputs.</summary>
    public string Id => id;

    /// <summary>Its constants, at their published values.</summary>
    public IReadOnlyList<Coefficient> Coefficients
    {
        get
        {
            var declared = new Coefficients(new Dictionary<string, double>());
            create(declared);
            return declared.Close();
        }
    }

    /// <summary>Its formulas, with those published values.</summary>
    public HeatClosure Closure => create(new Coefficients(new Dictionary<string, double>()));

    /// <summary>A built-in heat closure.</summary>
    /// <exception cref="InputException">There is none of that id.</exception>
    public static HeatModel BuiltIn(string id) =>
        Array.Find(Catalogue, model => model.Id.Equals(id, StringComparison.OrdinalIgnoreCase))
        ?? throw Require.Unknown("heat closure", id, BuiltInIds);

    /// <summary>The first built-in one that has a coefficient of this name, if any has.</summary>
    internal static HeatModel? FirstWith(string coefficient) =>
        Array.Find(Catalogue, model =>
            model.Coefficients.Any(c => c.Name.Equals(coefficient, StringComparison.OrdinalIgnoreCase))
        );

    internal static HeatModel DefaultFor(Closure closure) => closure is StressClosure ? ForStresses : ForEddyViscosity;

    internal HeatClosure Create(Coefficients coefficients) => create(coefficients);
}
