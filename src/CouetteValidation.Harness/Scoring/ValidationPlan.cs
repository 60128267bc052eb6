namespace CouetteValidation.Harness;

/// <summary>Someone who signs a validation report.</summary>
/// <param name="Role">Such as "Reviewer".</param>
/// <param name="Name">Empty if it is to be written in by hand.</param>
public sealed record Signatory(string Role, string Name = "");

/// <summary>
/// What a team agrees on before it validates a model: the limits, and what the report says of itself.
/// </summary>
public sealed record ValidationPlan
{
    /// <summary>The report's title.</summary>
    public string? Title { get; init; }

    /// <summary>Who issues the report.</summary>
    public string? Organisation { get; init; }

    /// <summary>The report's document number.</summary>
    public string? Document { get; init; }

    /// <summary>The version of the model or the code that is validated.</summary>
    public string? ModelVersion { get; init; }

    /// <summary>What the model is to be used for.</summary>
    public string? IntendedUse { get; init; }

    /// <summary>Who signs. Without any, the report has lines for an author, a reviewer and an approver.</summary>
    public IReadOnlyList<Signatory> Signatories { get; init; } = [];

    /// <summary>What the model must meet.</summary>
    public AcceptanceLimits Limits { get; init; } = AcceptanceLimits.None;

    internal static IReadOnlyList<Signatory> UsualSignatories { get; } =
    [new("Author"), new("Reviewer"), new("Approver")];

    /// <summary>Reads a plan's JSON file.</summary>
    /// <exception cref="InputException">It cannot be read, or has a key or a limit that is unknown.</exception>
    public static ValidationPlan Read(string path) => new PlanFile(path).Read();

    /// <summary>Writes a plan to fill in.</summary>
    /// <exception cref="InputException">The file exists, or cannot be written.</exception>
    public static void WriteTemplate(string path) => new PlanFile(path).WriteTemplate();
}
