namespace CouetteValidation.Harness;

/// <summary>One quantity of an a-priori test at each of its points, in wall units.</summary>
/// <param name="Dns">The simulation's values. Null if it did not publish them.</param>
/// <param name="Model">The closure's. Null if it gives none, and NaN at a point where it has no value.</param>
public sealed record APrioriProfile(IReadOnlyList<double>? Dns, IReadOnlyList<double>? Model);

/// <summary>A closure's stresses beside those of the simulation that they were computed from.</summary>
public sealed class APrioriResult
{
    /// <param name="model">The closure.</param>
    /// <param name="c">The simulation.</param>
    /// <param name="flow">Its statistics.</param>
    /// <param name="modelled">The closure's stresses at each point of those.</param>
    /// <param name="kept">The points that are shown.</param>
    internal APrioriResult(
        TurbulenceModel model,
        ReferenceCase c,
        SimulatedFlow flow,
        IReadOnlyList<ModelledStresses?> modelled,
        int[] kept
    )
    {
        APrioriProfile Pair(IReadOnlyList<double>? dns, Func<ModelledStresses, double?> pick, double unit)
        {
            double?[] values = Array.ConvertAll(kept, point => modelled[point] is { } each ? pick(each) : null);
            bool isGiven = Array.Exists(values, value => value is not null);
            return new APrioriProfile(
                dns is null ? null : Array.ConvertAll(kept, point => dns[point] / unit),
                isGiven ? Array.ConvertAll(values, value => value / unit ?? double.NaN) : null
            );
        }

        Model = model;
        Case = c;
        Scale = new WallScale(flow.Gap, flow.Nu, flow.UTau1);
        YPlus = Array.ConvertAll(kept, point => Scale.YPlus(flow.Y[point]));
        AfterGaps = [.. Enumerable.Range(1, kept.Length - 1).Where(place => kept[place] > kept[place - 1] + 1)];

        double stress = flow.UTau1 * flow.UTau1;
        double[] viscosity = [.. flow.Uv.Zip(flow.Shear, (uv, shear) => -uv / shear)];
        EddyViscosity = Pair(viscosity, each => each.EddyViscosity, flow.Nu);
        Uu = Pair(flow.Uu, each => each.Uu, stress);
        Vv = Pair(flow.Vv, each => each.Vv, stress);
        Ww = Pair(flow.Ww, each => each.Ww, stress);
        Uv = Pair(flow.Uv, each => each.Uv, stress);
    }

    /// <summary>The closure and its coefficients.</summary>
    public TurbulenceModel Model { get; }

    /// <summary>The simulation.</summary>
    public ReferenceCase Case { get; }

    /// <summary>
    /// The simulation's points, from wall 1 and in its units. The walls are left out, and so are the points where
    /// |U′| is below Uτ1/H.
    /// </summary>
    public IReadOnlyList<double> YPlus { get; }

    /// <summary>νt/ν. The simulation's is −uv/U′.</summary>
    public APrioriProfile EddyViscosity { get; }

    /// <summary>The variance of the velocity along the flow. An eddy viscosity makes all three 2k/3.</summary>
    public APrioriProfile Uu { get; }

    /// <summary>The variance of the velocity across the gap.</summary>
    public APrioriProfile Vv { get; }

    /// <summary>The variance of the velocity along the span.</summary>
    public APrioriProfile Ww { get; }

    /// <summary>The shear stress, which is negative where U rises.</summary>
    public APrioriProfile Uv { get; }

    /// <summary>The warnings.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; internal init; } = [];

    internal WallScale Scale { get; }

    /// <summary>The places in the lists that follow points which were left out.</summary>
    internal IReadOnlyList<int> AfterGaps { get; }
}
