using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Solver.Analysis;

/// <summary>
/// A converged state with ν = 1 and Uτ = 1. A closure that is evaluated on it gives every term in wall units, whatever
/// the dimensions of its equation: the diffusivity of an elliptic field may be 1, or a length squared.
/// </summary>
internal sealed record WallUnitState(Flow Flow, State State)
{
    /// <exception cref="InputException">A field's unit cannot be read.</exception>
    public static WallUnitState Of(Solution solution, TurbulenceModel model, double uTau)
    {
        State solved = solution.State;
        double stress = uTau * uTau;
        double gap = solved.Gap * uTau / solved.Nu;
        var stresses = new WallStresses(solved.Tau1 / stress, solved.Tau2 / stress);
        double dpdx = solution.Dpdx * solved.Nu / (stress * uTau);
        Flow flow = Flow.PressureDriven(gap, nu: 1, solution.WallSpeed / uTau, dpdx).In(solution.Flow.Geometry);

        double[] units =
        [
            solved.SuppliesStress ? stress / solved.Nu : solved.Nu,
            .. model.Fields.Select(field => DimensionOf(field, model).WallUnit(uTau, solved.Nu)),
        ];
        double[] Scaled(double[] values) => [.. values.Select((value, i) => value / units[i % units.Length])];

        var state = new State(flow, solved.Grid, model.Fields, solved.Momentum)
        {
            Stresses = stresses,
            AngularVelocity = solved.AngularVelocity * solved.Nu / stress,
            Floor = solved.Floor is null ? null : Scaled(solved.Floor),
        };
        Scaled(solved.Values).CopyTo(state.Values, 0);
        return new WallUnitState(flow, state);
    }

    /// <exception cref="InputException">The field's unit cannot be read.</exception>
    public static FieldDimension DimensionOf(Field field, TurbulenceModel model) =>
        FieldDimension.Parse(field.Unit)
        ?? throw new InputException(
            $"The field {field.Name} of {model.Id} has the unit '{field.Unit}', which cannot be put into wall units. "
                + "Give it in metres and seconds, as in m²/s³, m^2/s^3 or 1/s, or as 1 for a pure number."
        );
}
