namespace CouetteValidation.Harness;

/// <summary>The header of the CSV that a validation writes, which can be read back as results.</summary>
internal static class ReportHeadings
{
    private static readonly string[] Opening = ["id", "converged", "iterations", "points", "stress_ratio"];

    private static readonly string[] AboutTheRun = ["iterations", "points", "model", "uncertainty_assumed"];

    private static readonly string[] Derived =
    [
        "_measured",
        "_error",
        "_difference",
        "_within_scatter",
        "_u_val",
        "_verdict",
        "_score",
        "profile_rms",
    ];

    /// <summary>Blanks the headings of what a validation derived, so that they are not warned of as unknown.</summary>
    public static string[] WithoutDerived(string[] headings)
    {
        if (!headings.Take(Opening.Length).SequenceEqual(Opening))
            return headings;
        return Array.ConvertAll(headings, heading => IsDerived(heading) ? "" : heading);
    }

    private static bool IsDerived(string heading) =>
        AboutTheRun.Contains(heading) || Derived.Any(word => heading.Contains(word, StringComparison.Ordinal));
}
