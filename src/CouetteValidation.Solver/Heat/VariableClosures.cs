using CouetteValidation.Solver.Closures;
using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Solver.Heat;

/// <summary>The closures whose every term has a known form where the density and the viscosity vary.</summary>
internal static class VariableClosures
{
    /// <exception cref="InputException">The closure is not among them.</exception>
    public static void Require(TurbulenceModel model)
    {
        if (Includes(model))
            return;
        IEnumerable<string> ids = TurbulenceModel.BuiltInIds.Where(id => Includes(TurbulenceModel.BuiltIn(id)));
        throw new InputException(
            $"{model.Id} cannot take variable properties, since the form of its terms for them is not known. "
                + $"Choose one of {string.Join(", ", ids)}."
        );
    }

    // Spalart and Allmaras wrote their equation for n itself, and not for ρ n.
    public static FluidLaw LawOf(Flow flow, TurbulenceModel model) =>
        new(
            flow.Nu,
            flow.Heating!,
            model.Scaling,
            WeighsDiffusion: model.Scaling == PropertyScaling.Conventional && model.Closure is not SpalartAllmaras
        );

    private static bool Includes(TurbulenceModel model) =>
        !model.Closure.IsForRotation
        && model.Closure
            is Laminar
                or DampedLength
                or SpalartAllmaras
                or Wilcox
                or Sst
                or Bsl
                or MyongKasagi
                or AbeKondohNagano;
}
