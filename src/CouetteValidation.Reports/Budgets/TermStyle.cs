namespace CouetteValidation.Reports.Budgets;

/// <summary>How the terms of a budget are shown. A term looks the same in every equation and every closure.</summary>
internal static class TermStyle
{
    /// <summary>The inks before this one belong to the usual terms.</summary>
    private const int FirstFreeInk = 4;

    /// <summary>A name of the user's own stays as it was typed.</summary>
    public static string InWords(string term) =>
        term switch
        {
            TermNames.ViscousDiffusion => "viscous diffusion",
            TermNames.TurbulentDiffusion => "turbulent diffusion",
            "crossDiffusion" => "cross-diffusion",
            "nonconservativeDiffusion" => "nonconservative diffusion",
            "wallTerm" => "wall term",
            _ => Printable(term),
        };

    public static Ink InkOf(string term, EquationBudget equation)
    {
        IEnumerable<string> others = equation.Terms.Select(each => each.Name).Where(name => UsualInk(name) is null);
        return Ink.Series(UsualInk(term) ?? FirstFreeInk + others.TakeWhile(name => name != term).Count());
    }

    private static int? UsualInk(string term) =>
        term switch
        {
            TermNames.Production => 0,
            TermNames.Dissipation or "destruction" => 1,
            TermNames.ViscousDiffusion => 2,
            TermNames.TurbulentDiffusion => 3,
            _ => null,
        };
}
