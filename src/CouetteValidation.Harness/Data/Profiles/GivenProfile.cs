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
        series = Joined(heights, ProfileQuantity.U.Key, ProfileQuantity.U.Symbol, u);
    }

    private GivenProfile(Series series) => this.series = series;

    /// <summary>The same with k, a Reynolds stress, ε or θ⁺ at the same heights.</summary>
    /// <exception cref="InputException">It has that quantity already, or the list has another length.</exception>
    public GivenProfile With(ProfileQuantity quantity, IReadOnlyList<double> values)
    {
        string heading = quantity == ProfileQuantity.Theta ? "theta+" : quantity.Key;
        return new(Joined(series, heading, quantity.Symbol, values));
    }

    /// <summary>
    /// The same with the temperature, in any unit and with any offset. Its slope at wall 1 gives the heat flux. With
    /// variable properties it must be absolute, or a ratio.
    /// </summary>
    /// <exception cref="InputException">It has one already, or the list has another length.</exception>
    public GivenProfile WithTemperature(IReadOnlyList<double> values) => new(Joined(series, "T", "T", values));

    /// <summary>The case with this as its measured profile.</summary>
    /// <exception cref="InputException">It does not fit the case's gap.</exception>
    public ReferenceCase AttachTo(ReferenceCase c) =>
        MeasuredProfileFile.Of(AsFile($"The profile of {c.Id}"), c).AddTo(c);

    /// <param name="name">What messages call it.</param>
    internal ProfileFile AsFile(string name)
    {
        bool hasStatistics = StatisticNames.All.Any(each => series.WrittenHeadings.Contains(each.Key));
        var options = new ProfileOptions
        {
            Y = "1",
            U = "2",
            YUnit = YUnit.M,
            UUnit = UUnit.MS,
            Origin = ProfileOrigin.Wall1,
            StatisticsUnit = hasStatistics ? StatisticsUnit.Si : null,
        };
        return ProfileFile.Of(series.Copy(), name, options);
    }

    private static Series Joined(Series series, string heading, string quantity, IReadOnlyList<double> values)
    {
        if (series.WrittenHeadings.Contains(heading))
            throw new InputException($"The profile has {quantity} already. Give each quantity once.");
        if (values.Count != series.Lines.Count)
            throw new InputException(
                Invariant($"The profile has {series.Lines.Count} values of y, and {values.Count} of {quantity}. ")
                    + "Give one for each height."
            );
        return series.With(heading, values);
    }
}
