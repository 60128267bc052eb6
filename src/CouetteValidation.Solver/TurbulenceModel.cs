using CouetteValidation.Solver.Closures;
using CouetteValidation.Solver.Heat;

namespace CouetteValidation.Solver;

/// <summary>The form that a closure takes where the density and the viscosity vary.</summary>
public enum PropertyScaling
{
    /// <summary>The closure works in semi-local variables, such as ρ k.</summary>
    SemiLocal,

    /// <summary>The closure keeps its variables, as in most compressible codes.</summary>
    Conventional,
}

/// <summary>A closure with a name and a value for each coefficient. Immutable.</summary>
public sealed class TurbulenceModel
{
    private readonly Func<Coefficients, Closure> create;
    private readonly Dictionary<string, double> overrides;

    /// <summary>Wraps a closure of your own, at its published coefficients.</summary>
    public TurbulenceModel(string id, Func<Coefficients, Closure> create)
        : this(id, create, [], heat: null, PropertyScaling.SemiLocal) { }

    private TurbulenceModel(
        string id,
        Func<Coefficients, Closure> create,
        Dictionary<string, double> overrides,
        HeatModel? heat,
        PropertyScaling scaling
    )
    {
        Id = id;
        this.create = create;
        this.overrides = overrides;
        var coefficients = new Coefficients(overrides);
        Closure = create(coefficients);
        Heat = heat;
        HeatClosure = heat?.Create(coefficients);
        Scaling = scaling;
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

    /// <summary>The constants, in the order the closure declares them, and then those of any heat closure.</summary>
    public IReadOnlyList<Coefficient> Coefficients { get; }

    /// <summary>The formulas, with these coefficients.</summary>
    public Closure Closure { get; }

    /// <summary>The heat closure that it is paired with. If null, a flow with heat transfer takes the default one.</summary>
    public HeatModel? Heat { get; }

    /// <summary>The formulas of that heat closure, with these coefficients.</summary>
    public HeatClosure? HeatClosure { get; }

    /// <summary>Its form in a flow with variable properties. In any other it has no effect.</summary>
    public PropertyScaling Scaling { get; }

    /// <summary>
    /// True if its grid is part of the model: equal cells, the first of which spans the sublayer. It then takes
    /// <see cref="SolverOptions.Cells"/>, and not the other options of a grid.
    /// </summary>
    public bool HasWallFunctions => Closure is WallFunctionClosure;

    internal Field[] Fields { get; }

    internal bool IsAlgebraic => Fields.Length == 0;

    /// <summary>A built-in closure at its published coefficients.</summary>
    public static TurbulenceModel BuiltIn(string id) => Catalogue.Find(id);

    /// <summary>
    /// The ids of the built-in closures that are worth comparing in some flows. Those with a correction for rotation
    /// are among them only if a flow rotates, since they equal their parents in any other.
    /// </summary>
    public static IReadOnlyList<string> BuiltInIdsFor(IEnumerable<Flow> flows) =>
        flows.Any(flow => flow.Rotation != 0)
            ? BuiltInIds
            : [.. BuiltInIds.Where(id => !BuiltIn(id).Closure.IsForRotation)];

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
        return new TurbulenceModel(Id, create, changed, Heat, Scaling);
    }

    /// <summary>
    /// The same closure, paired with a heat closure. Without one it keeps its own, or else takes the default: ggdh for
    /// a <see cref="StressClosure"/>, and constant-prandtl for any other.
    /// </summary>
    /// <exception cref="InputException">The closure does not give what the heat closure needs.</exception>
    public TurbulenceModel WithHeat(HeatModel? heat = null)
    {
        heat ??= Heat ?? HeatModel.DefaultFor(Closure);
        if (heat == Heat)
            return this;
        RefuseSharedCoefficient(heat);
        var paired = new TurbulenceModel(Id, create, overrides, heat, Scaling);
        Phrase? obstacle = HeatPairs.Obstacle(this, heat.Id, paired.HeatClosure!.Inputs);
        return obstacle is null ? paired : throw new InputException(obstacle);
    }

    /// <summary>The same closure, in another form for variable properties.</summary>
    public TurbulenceModel WithScaling(PropertyScaling scaling) => new(Id, create, overrides, Heat, scaling);

    /// <summary>The model that solves a flow: this one or, if the flow has heat transfer, one with a heat closure.</summary>
    /// <exception cref="InputException">The closure cannot take the flow's heat transfer.</exception>
    public TurbulenceModel For(Heating? heating)
    {
        if (heating is { HasVariableProperties: true })
            VariableClosures.Require(this);
        return heating is null ? this : WithHeat();
    }

    /// <summary>A coefficient by its name, in upper or lower case.</summary>
    /// <exception cref="InputException">The closure has none of that name.</exception>
    public Coefficient Coefficient(string name)
    {
        Coefficient? found = Coefficients.FirstOrDefault(c => c.Name == name)
            ?? Coefficients.FirstOrDefault(c => c.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (found is not null)
            return found;

        if (HeatModel.FirstWith(name) is { } owner)
            throw new InputException(
                Heat is null
                    ? $"{name} is a coefficient of a heat closure, and this run has no heat transfer. "
                        + "Choose a heated flow, or leave the coefficient out."
                    : $"{name} is a coefficient of the heat closure {owner.Id}, and this run has {Heat.Id}. "
                        + "Choose that one, or leave the coefficient out."
            );

        InputException unknown = Require.Unknown($"{Id} coefficient", name, Coefficients.Select(c => c.Name));
        throw new InputException(unknown.Message + CoefficientAdvice(name));
    }

    /// <summary>One name would set both, while each kept a published value of its own.</summary>
    private void RefuseSharedCoefficient(HeatModel heat)
    {
        IEnumerable<string> own = Coefficients.Select(c => c.Name).Except(Heat?.Coefficients.Select(c => c.Name) ?? []);
        IEnumerable<string> ofHeat = heat.Coefficients.Select(c => c.Name);
        if (own.Intersect(ofHeat, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } shared)
            throw new InputException(
                $"The closure {Id} and the heat closure {heat.Id} both have a coefficient {shared}. "
                    + "Give one of the two another name."
            );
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
