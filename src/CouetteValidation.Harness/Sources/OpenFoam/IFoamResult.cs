using CouetteValidation.Harness.Formats.OpenFoam;

namespace CouetteValidation.Harness;

/// <summary>What a run wrote at one time, reduced to a line across the gap, in the mesh's own axes.</summary>
internal interface IFoamResult
{
    TimeFolder Time { get; }

    /// <summary>Rising, along the mesh's normal, and none on a wall.</summary>
    double[] Heights { get; }

    /// <summary>True if the heights are the centres of the layers, so that the values are the solver's.</summary>
    bool IsAtCells { get; }

    /// <summary>The most that printing can have changed a component of the velocity, as a share of it.</summary>
    double Rounding { get; }

    bool Has(string field);

    /// <summary>A field's components at each height. Null if it was not written.</summary>
    double[][]? Across(string field, int width);

    /// <summary>A field's mean on a wall. Null if it was not written.</summary>
    double[]? On(Plate wall, string field, int width);
}

internal static class FoamResults
{
    /// <summary>The field of the velocity: its mean over time, if that was written.</summary>
    public static string VelocityField(this IFoamResult result) => result.Has("UMean") ? "UMean" : "U";

    public static bool IsAveraged(this IFoamResult result) => result.Has("UMean");

    /// <summary>The name of a field's mean over time, if that and UMean were written. Otherwise its own.</summary>
    public static string MeanOf(this IFoamResult result, string field) =>
        result.IsAveraged() && result.Has(field + "Mean") ? field + "Mean" : field;

    public static double[]? Scalars(this IFoamResult result, string field) =>
        result.Across(result.MeanOf(field), 1)?.Select(row => row[0]).ToArray();

    public static SpaceVector[] Velocities(this IFoamResult result) =>
        [.. result.Across(result.VelocityField(), 3)!.Select(SpaceVector.Of)];

    /// <summary>Half a unit in the longest number's last digit, as a share of its leading power of ten.</summary>
    public static double RoundingOf(IEnumerable<double> values)
    {
        // An exact answer may need fewer digits than were allowed, and OpenFOAM allows six unless told otherwise.
        const int FewestDigits = 6;
        const int Sampled = 1000;
        int digits = values.Take(Sampled).Select(Digits).Append(FewestDigits).Max();
        return 5 * Pow(10, -digits);

        static int Digits(double value) =>
            string.Concat(Invariant($"{value:R}").TakeWhile(c => c != 'E').Where(char.IsAsciiDigit)).Trim('0').Length;
    }

    public static InputException Diverged(string place) =>
        new($"{place} has values that are not finite: the run diverged. Relax it more, and run it again.");
}
