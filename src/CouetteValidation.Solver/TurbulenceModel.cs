using CouetteValidation.Solver.Closures;

namespace CouetteValidation.Solver;

/// <summary>A closure with a name and a value for each coefficient. Immutable.</summary>
public sealed class TurbulenceModel
{
    private readonly Func<Coefficients, Closure> create;
    private readonly Dictionary<string, double> overrides;

    /// <summary>Wraps a closure of your own, at its published coefficients.</summary>
    public TurbulenceModel(string id, Func<Coefficients, Closure> create)
        : this(id, create, []) { }

    private TurbulenceModel(string id, Func<Coefficients, Closure> create, Dictionary<string, double> overrides)
    {
        Id = id;
        this.create = create;
        this.overrides = overrides;
        var coefficients = new Coefficients(overrides);
        Closure = create(coefficients);
        Coefficients = [.. coefficients.Close()];
        Fields = [.. Closure.Fields];
        if (Closure is StressClosure && Fields.Length == 0)
            throw new InputException(
                $"The stress closure {id} has no fields. Declare those that its stress follows from, "
                    + "or derive it from Closure and give an eddy viscosity."
            );
    }

    /// <summary>The id of the closure that is used when none is chosen.</summary>
    public static string DefaultId => Catalogue.Default;

    /// <summary>The ids of the built-in closures.</summary>
    public static IReadOnlyList<string> BuiltInIds => Catalogue.Ids;

    /// <summary>The name in options and outputs.</summary>
    public string Id { get; }

    /// <summary>The constants, in the order the closure declares them.</summary>
    public IReadOnlyList<Coefficient> Coefficients { get; }

    /// <summary>The formulas, with these coefficients.</summary>
    public Closure Closure { get; }

    /// <summary>
    /// True if its grid is part of the model: equal cells, the first of which spans the sublayer. It then takes
    /// <see cref="SolverOptions.Cells"/>, and not the other options of a grid.
    /// </summary>
    public bool HasWallFunctions => Closure is WallFunctionClosure;

    internal Field[] Fields { get; }

    internal bool IsAlgebraic => Fields.Length == 0;

    /// <summary>A built-in closure at its published coefficients.</summary>
    public static TurbulenceModel BuiltIn(string id) => Catalogue.Find(id);

    /// <summary>The same closure with one coefficient changed.</summary>
    public TurbulenceModel With(string name, double value) => With([KeyValuePair.Create(name, value)]);

    /// <summary>
    /// Changes several coefficients at once: a closure may refuse a combination that lies on the way.
    /// </summary>
    public TurbulenceModel With(IEnumerable<KeyValuePair<string, double>> values)
    {
        Dictionary<string, double> changed = new(overrides);
        foreach (KeyValuePair<string, double> change in values)
            changed[Coefficient(change.Key).Name] = change.Value;
        return new TurbulenceModel(Id, create, changed);
    }

    /// <summary>A coefficient by its name, in upper or lower case.</summary>
    /// <exception cref="InputException">The closure has none of that name.</exception>
    public Coefficient Coefficient(string name)
    {
        Coefficient? found = Coefficients.FirstOrDefault(c => c.Name == name)
            ?? Coefficients.FirstOrDefault(c => c.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (found is not null)
            return found;

        InputException unknown = Require.Unknown($"{Id} coefficient", name, Coefficients.Select(c => c.Name));
        throw new InputException(unknown.Message + CoefficientAdvice(name));
    }

    /// <summary>Ends a refusal: a user's closure may ask for a coefficient too late for it to be known.</summary>
    private string CoefficientAdvice(string name)
    {
        bool isBuiltIn = Closure.GetType().Assembly == typeof(Closure).Assembly;
        return isBuiltIn
            ? ""
            : " A coefficient that is first asked for inside a method cannot be set. "
                + $"Declare it in a field: private readonly double x = c.Get(\"{name}\", VALUE);";
    }
}
