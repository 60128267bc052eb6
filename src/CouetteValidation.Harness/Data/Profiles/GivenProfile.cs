using CouetteValidation.Harness.Formats.Profiles;

namespace CouetteValidation.Harness;

/// <summary>
/// A profile that a program holds, in SI, with y from wall 1 and wall 1 at rest. It is read and checked exactly as a
/// profile file is.
/// </summary>
public sealed class GivenProfile
{
    private readonly Series series;

    /// <summary>The mean velocity at some heights. The values are copied.</summary>
    /// <exception cref="InputException">The two lists differ in length.</exception>
    public GivenProfile(IReadOnlyList<double> y, IReadOnlyList<double> u)
    {
        var heights = new Series("profile", ["y"]);
        heights.Columns[0].AddRange(y);
        heights.Lines.AddRange(Enumerable.Range(1, y.Count));
        series = Joined(heights, ProfileQuantity.U, u);
    }

    private GivenProfile(Series series) => this.series = series;

    /// <summary>The same with k, a Reynolds stress or ε at the same heights.</summary>
    /// <exception cref="InputException">It has that quantity already, or the list has another length.</exception>
    public GivenProfile With(ProfileQuantity quantity, IReadOnlyList<double> values) =>
        new(Joined(series, quantity, values));

    /// <summary>The case with this as its measured profile.</summary>
    /// <exception cref="InputException">It does not fit the case's gap.</exception>
    public ReferenceCase AttachTo(ReferenceCase c) =>
        MeasuredProfileFile.Of(AsFile($"The profile of {c.Id}"), c).AddTo(c);

    /// <param name="name">What messages call it.</param>
    internal ProfileFile AsFile(string name)
    {
        const int ColumnsOfVelocity = 2;
        var options = new ProfileOptions
        {
            Y = "1",
            U = "2",
            YUnit = YUnit.M,
            UUnit = UUnit.MS,
            Origin = ProfileOrigin.Wall1,
            StatisticsUnit = series.Columns.Length > ColumnsOfVelocity ? StatisticsUnit.Si : null,
        };
        return ProfileFile.Of(series.Copy(), name, options);
    }

    private static Series Joined(Series series, ProfileQuantity quantity, IReadOnlyList<double> values)
    {
        if (series.WrittenHeadings.Contains(quantity.Key))
            throw new InputException($"The profile has {quantity} already. Give each quantity once.");
        if (values.Count != series.Lines.Count)
            throw new InputException(
                Invariant($"The profile has {series.Lines.Count} values of y, and {values.Count} of {quantity}. ")
                    + "Give one for each height."
            );
        return series.With(quantity.Key, values);
    }
}
