using System.Globalization;

namespace CouetteValidation.Harness;

/// <summary>k, the stresses and ε at a baseline's stations, as far as a prediction has them. In SI.</summary>
internal sealed class RecordedStatistics
{
    // Eight digits are a hundred times finer than the default tolerance, and keep round-off out of a file's diff.
    private const string StoredDigits = "E7";

    private readonly Dictionary<ProfileQuantity, IReadOnlyList<double?>> byQuantity = [];

    /// <summary>Asks for each quantity in turn.</summary>
    public RecordedStatistics(Func<ProfileQuantity, IReadOnlyList<double?>?> valuesOf)
    {
        foreach (ProfileQuantity quantity in Quantities)
        {
            if (valuesOf(quantity) is { } values)
                byQuantity.Add(quantity, values);
        }
    }

    public static IReadOnlyList<ProfileQuantity> Quantities { get; } =
    [.. ProfileQuantity.All.Where(quantity => quantity != ProfileQuantity.U)];

    public static RecordedStatistics None { get; } = new(_ => null);

    public IEnumerable<ProfileQuantity> Present => Quantities.Where(byQuantity.ContainsKey);

    public IReadOnlyList<double?>? this[ProfileQuantity quantity] => byQuantity.GetValueOrDefault(quantity);

    public static RecordedStatistics Of(CaseResult result, IReadOnlyList<double> stations)
    {
        ProfileSet profiles = result.Prediction.Profiles();

        // A closure without statistics still has uv, but the momentum balance makes that a copy of U.
        bool isSolved = result.Prediction.Facts is not null;
        if (isSolved && profiles[ProfileQuantity.K] is null)
            return None;

        return new RecordedStatistics(quantity =>
        {
            if (profiles[quantity] is not { } curve)
                return null;
            double? At(double y) => curve.IsHiddenAt(y) ? null : Rounded(curve.Within(y));
            return [.. stations.Select(station => At(station * result.Case.Gap))];
        });
    }

    private static double Rounded(double value) =>
        double.Parse(value.ToString(StoredDigits, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
