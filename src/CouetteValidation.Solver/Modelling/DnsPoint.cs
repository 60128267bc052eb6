namespace CouetteValidation.Solver;

/// <summary>
/// The statistics of a simulation at one point, in the units of its flow. Reading one that the simulation did not
/// publish ends the a-priori test with a message that names it.
/// </summary>
public sealed class DnsPoint
{
    private readonly SimulatedFlow flow;
    private readonly int index;

    internal DnsPoint(SimulatedFlow flow, int index)
    {
        this.flow = flow;
        this.index = index;
    }

    /// <summary>ν.</summary>
    public double Nu => flow.Nu;

    /// <summary>d, the distance to the nearer wall. Never zero.</summary>
    public double Distance => Min(flow.Y[index], flow.Gap - flow.Y[index]);

    /// <summary>U′, with its sign.</summary>
    public double Shear => flow.Shear[index];

    /// <summary>The turbulent kinetic energy.</summary>
    public double K => Published(flow.K, "k")[index];

    /// <summary>k′, as 2 √k (√k)′, which stays accurate where k vanishes at a wall.</summary>
    public double KGradient => 2 * Sqrt(K) * flow.Slope(index, point => Sqrt(flow.K![point]));

    /// <summary>ε, the physical rate of dissipation.</summary>
    public double Epsilon => Published(flow.Epsilon, "ε")[index];

    /// <summary>The variance of the velocity along the flow.</summary>
    public double Uu => Published(flow.Uu, "uu")[index];

    /// <summary>The variance of the velocity across the gap.</summary>
    public double Vv => Published(flow.Vv, "vv")[index];

    /// <summary>The variance of the velocity along the span.</summary>
    public double Ww => Published(flow.Ww, "ww")[index];

    /// <summary>The turbulent shear stress, which is negative where U rises.</summary>
    public double Uv => flow.Uv[index];

    /// <summary>For a formula that reads only ν, d and a first field that is k.</summary>
    internal Point AsPointOfK()
    {
        var point = new Point(fieldCount: 1)
        {
            Nu = Nu,
            Gap = flow.Gap,
            Distance = Distance,
        };
        point.Inputs[ClosureInput.FieldValue(0)] = K;
        point.Inputs[ClosureInput.FieldGradient(0, fieldCount: 1)] = KGradient;
        return point;
    }

    private IReadOnlyList<double> Published(IReadOnlyList<double>? values, string symbol) =>
        values
        ?? throw new InputException(
            $"The closure's fields need {symbol}, which the profiles of case {flow.Name} lack. "
                + "Choose a case that has it, such as channel-395."
        );
}
