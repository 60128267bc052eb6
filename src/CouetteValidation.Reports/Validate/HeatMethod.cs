namespace CouetteValidation.Reports.Validate;

/// <summary>The part of a method page that is about heat transfer.</summary>
internal static class HeatMethod
{
    public const string ScoreRule =
        "The heat score is 100 × the mean, over the cases, of the mean magnitude of the relative errors in their "
        + "landmarks: Nu, and θ⁺ at y⁺ = 10, 30 and 100 and at mid-gap, as far as they were measured. With variable "
        + "properties, the landmarks of U⁺ count in it too, and in no other score. It is never pooled with another.";

    private const string Passive = "(α + αt) θ′ = Uτ1 F(y),   θ(0) = 0,   α = ν/Pr";

    private const string Variable =
        "ρ/ρ1 = tᵃ,   μ/μ1 = tᵇ,   λ/λ1 = tᶜ,   t = T/T1,   t(0) = 1,   t(H) = T2/T1\n"
        + "[(μ + μ_t) U′]′ = ρ1 G,   [(λ + c_p μ_t/Prt) t′]′ = −4 φ λ1/H²";

    private const string Definitions = "θ = (T1 − T)/T_τ,   T_τ = q1/(ρ1 c_p Uτ1),   Nu = q1 H/(λ1 (T1 − T_b))";

    /// <summary>Nothing unless a case is heated.</summary>
    public static IEnumerable<Block> Equations(IEnumerable<ReferenceCase> cases)
    {
        Heating[] heatings = [.. cases.Select(c => c.Heating).OfType<Heating>()];
        if (heatings.Length == 0)
            yield break;

        yield return new Heading("Heat transfer", 2);
        yield return new Paragraph(
            "Buoyancy and viscous heating are neglected. The temperature is given in the units of wall 1, whose heat "
                + "flux is q. The bulk temperature is weighted by the mass flux. Nu is wall 1's, and is based on the gap."
        );
        yield return new Display(Definitions) { IsMathematics = true };
        IEnumerable<ThermalCondition> passive = heatings
            .Where(each => !each.HasVariableProperties)
            .Select(each => each.Thermal);
        if (passive.Any())
        {
            yield return new Paragraph(
                "A passive scalar leaves the flow as it is. F is the total heat flux over wall 1's."
            );
            yield return new Display(Passive) { IsMathematics = true };
            yield return new Bullets([.. passive.Distinct().Order().Select(InWords)]);
        }

        if (Array.Exists(heatings, each => each.HasVariableProperties))
        {
            yield return new Paragraph(
                "With variable properties, the flow and the temperature are solved together, as Favre means, "
                    + "from the two equations below. ν, Pr "
                    + "and the wall units are wall 1's. φ is zero between walls at two temperatures."
            );
            yield return new Display(Variable) { IsMathematics = true };
        }
    }

    /// <summary>The heat closure, and the form of the closure with variable properties.</summary>
    public static IEnumerable<Block> Closure(Assessment assessment)
    {
        if (assessment.Scaling is { } scaling)
            yield return new Paragraph(InWords(scaling));
        if (assessment.Contender.Model?.HeatClosure is not { } closure)
            yield break;
        yield return new Heading($"The heat closure: {closure.Title}", 2);
        if (closure.Equations.Length > 0)
            yield return new Display(closure.Equations) { IsMathematics = closure.IsBuiltIn() };
        yield return new Paragraph(
            $"The turbulent Prandtl number {Symbols.PrT} is {Symbols.NuT} over the eddy diffusivity. The heat "
                + $"closure's coefficients are the last in the list above. {closure.Citation}"
        );
    }

    public static Phrase InWords(PropertyScaling scaling) =>
        scaling == PropertyScaling.SemiLocal
            ? "The closure is in semi-local form: it keeps its formulas, and works in variables that are weighted by "
                + "the local density, such as ρ k, and in wall units that use the local properties. "
                + Publications.OfSemiLocalFormInWords
            : "The closure is in conventional form: it keeps its variables, takes the local viscosity, and has the "
                + "density inside its diffusion terms.";

    private static Phrase InWords(ThermalCondition thermal) =>
        thermal switch
        {
            ThermalCondition.Flux =>
                "flux: both walls supply the same uniform flux. F is 1 minus twice the fraction of the flow rate between "
                    + "wall 1 and y.",
            ThermalCondition.Source =>
                "source: a uniform source heats the fluid between walls at one temperature, so F falls linearly.",
            _ => "difference: the walls are held at two temperatures, so F = 1.",
        };
}
