using System.ComponentModel;
using CouetteValidation.Solver.Analysis;
using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Solver;

/// <summary>
/// What a closure's stress formula gives at one point of a simulation, in the units of its flow. Nothing is solved.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ModelledStresses
{
    internal ModelledStresses(double eddyViscosity, double uv, PointStatistics? statistics)
    {
        EddyViscosity = eddyViscosity;
        Uv = uv;
        double? isotropic = 2.0 / 3 * statistics?.K.Value;
        Uu = statistics?.Uu?.Value ?? isotropic;
        Vv = statistics?.Vv?.Value ?? isotropic;
        Ww = statistics?.Ww?.Value ?? isotropic;
    }

    /// <summary>νt or, for a <see cref="StressClosure"/>, −uv/U′.</summary>
    public double EddyViscosity { get; }

    /// <summary>The shear stress.</summary>
    public double Uv { get; }

    /// <summary>Like the other two normal stresses, it is null for a closure without statistics.</summary>
    public double? Uu { get; }

    /// <summary>vv.</summary>
    public double? Vv { get; }

    /// <summary>ww.</summary>
    public double? Ww { get; }

    /// <summary>
    /// One for each point of the flow. It is null where a positive field comes out as zero or less, and where the
    /// closure gives a number that a solve would refuse.
    /// </summary>
    /// <exception cref="InputException">The closure has no such test, throws, or needs what the flow lacks.</exception>
    public static IReadOnlyList<ModelledStresses?> Of(TurbulenceModel model, SimulatedFlow flow)
    {
        try
        {
            var formula = new StressFormula(model, flow);
            return [.. Enumerable.Range(0, flow.Y.Count).Select(formula.At)];
        }
        catch (Exception cause) when (cause is not InputException)
        {
            var fault = ClosureFault.Threw(cause, wallDistance: 0, isInLowerHalf: true);
            throw new InputException($"In the a-priori test, {model.Id} {fault.Message}. Correct it.", cause);
        }
    }
}
