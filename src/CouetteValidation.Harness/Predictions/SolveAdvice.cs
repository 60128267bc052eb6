namespace CouetteValidation.Harness;

/// <summary>The words for an answer that converged, but should be read with care.</summary>
internal static class SolveAdvice
{
    public static string Collapsed(string closure) =>
        $"the turbulence of {closure} died out, and the answer is laminar flow.";

    public static string Floored(string closure) =>
        $"{closure} converges only with a floor under its fields: its turbulence dies out next to the low-stress wall. "
        + "Another code may find another answer there, or none.";
}
