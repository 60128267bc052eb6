namespace CouetteValidation.Harness;

/// <summary>An SI unit, in each place where it is written.</summary>
/// <param name="Label">For a reader: "m²/s²".</param>
/// <param name="Ascii">For a program: "m2/s2".</param>
internal sealed record PhysicalUnit(string Label, string Ascii)
{
    public static PhysicalUnit None { get; } = new("", "");

    public static PhysicalUnit Speed { get; } = new("m/s", "m/s");

    public static PhysicalUnit Length { get; } = new("m", "m");

    public static PhysicalUnit Acceleration { get; } = new("m/s²", "m/s2");

    public static PhysicalUnit Viscosity { get; } = new("m²/s", "m2/s");

    public static PhysicalUnit Stress { get; } = new("m²/s²", "m2/s2");

    public static PhysicalUnit Dissipation { get; } = new("m²/s³", "m2/s3");

    /// <summary>A column's name with this unit, as in "uavg_m_s".</summary>
    public string Suffixed(string name) => Ascii.Length == 0 ? name : $"{name}_{Ascii.Replace('/', '_')}";

    /// <summary>
    /// The column of an absolute limit. It always has a unit, so that it is not taken for a percentage.
    /// </summary>
    public string LimitColumn(string name) =>
        Ascii.Length == 0 ? $"{name}_uncertainty_1" : Suffixed($"{name}_uncertainty");
}
