namespace CouetteValidation.Solver;

/// <summary>A named constant of a closure.</summary>
/// <param name="Name">The name by which it is set.</param>
/// <param name="Value">The value in use.</param>
/// <param name="Published">The closure's own default.</param>
public sealed record Coefficient(string Name, double Value, double Published);

/// <summary>Hands a closure its constants, and so learns their names and published values.</summary>
public sealed class Coefficients
{
    private readonly IReadOnlyDictionary<string, double> overrides;
    private readonly List<Coefficient> declared = [];
    private bool isClosed;

    internal Coefficients(IReadOnlyDictionary<string, double> overrides) => this.overrides = overrides;

    /// <summary>Ends the declarations: a closure that asks later does so from many threads at once.</summary>
    internal Coefficient[] Close()
    {
        isClosed = true;
        return [.. declared];
    }

    /// <summary>Declares a constant that may take any finite value, and returns the one to use.</summary>
    public double Get(string name, double published)
    {
        double value = overrides.GetValueOrDefault(name, published);
        Require.Finite(value, $"The coefficient {name}");
        if (!isClosed && !declared.Exists(each => each.Name == name))
            declared.Add(new Coefficient(name, value, published));
        return value;
    }

    /// <summary>Declares a constant that only makes sense above zero, and returns the value to use.</summary>
    public double Positive(string name, double published) =>
        Require.Positive(Get(name, published), $"The coefficient {name}");
}
