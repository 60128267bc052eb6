using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Solver;

/// <summary>
/// A solution's turbulence at the nodes of its <see cref="Profile"/>. What the closure lacks is null.
/// </summary>
public sealed class TurbulenceStatistics
{
    internal TurbulenceStatistics(Solution solution, TurbulenceModel model)
    {
        Uv = solution.Profile.ShearStress;
        ProfilePoints points = solution.Profile.Points;
        if (StationStatistics.Of(solution, model, points.Stations()) is not { } stations)
            return;
        K = AtNodes(stations.K);
        Uu = AtNodes(stations.Uu);
        Vv = AtNodes(stations.Vv);
        Ww = AtNodes(stations.Ww);
        Dissipation = stations.Dissipation is null ? null : AtNodes(stations.Dissipation);

        double[] AtNodes(double[] values) => points.FromStations(station => values[stations.PlaceOf(station)]);
    }

    /// <summary>The turbulent kinetic energy.</summary>
    public IReadOnlyList<double>? K { get; }

    /// <summary>ε, the physical rate of dissipation.</summary>
    public IReadOnlyList<double>? Dissipation { get; }

    /// <summary>The variance of the velocity along the flow. An eddy-viscosity closure makes all three 2k/3.</summary>
    public IReadOnlyList<double>? Uu { get; }

    /// <summary>The variance of the velocity across the gap.</summary>
    public IReadOnlyList<double>? Vv { get; }

    /// <summary>The variance of the velocity along the span.</summary>
    public IReadOnlyList<double>? Ww { get; }

    /// <summary>The turbulent shear stress, which is negative where U rises. Every closure has it.</summary>
    public IReadOnlyList<double> Uv { get; }
}
