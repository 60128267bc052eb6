namespace CouetteValidation.Harness;

/// <summary>What turns a file's statistics into SI.</summary>
/// <param name="VelocityUnit">That of the file's U.</param>
/// <param name="Speed">The size in m/s of Uτ, Uw, Uavg or Umax as a unit. Null if it is not known.</param>
/// <param name="Nu">ν.</param>
/// <param name="RoughFriction">About the larger Uτ, to tell whether a statistic's size is possible.</param>
/// <param name="IsFromWall2">
/// True if the file's y runs towards wall 1, so that its v and uv have the other sign.
/// </param>
internal sealed record StatisticScales(
    UUnit VelocityUnit,
    Func<UUnit, double?> Speed,
    double Nu,
    double RoughFriction,
    bool IsFromWall2
)
{
    /// <summary>False with variable properties, where wall 1's units put no bound on a statistic's size.</summary>
    public bool HasUsualSizes { get; init; } = true;
}

/// <summary>A file's k, stresses and ε in SI, at the points where it has them. It needs no case.</summary>
internal sealed class ScaledStatistics
{
    // Peaks in wall units, well outside those of any flow or closure: k⁺ and uu⁺ reach 10, uv⁺ 1 and ε⁺ 0.3.
    private const double HighestStress = 20;
    private const double HighestShearStress = 2;
    private const double HighestDissipation = 5;
    private const double LowestStress = 0.1;
    private const double LowestDissipation = 1e-3;

    // How far half the sum of the normal stresses may be from k, as a share of its peak.
    private const double SameEnergy = 0.05;

    private readonly ProfileFile file;
    private readonly IReadOnlyList<double> positions;
    private readonly StatisticScales scales;
    private readonly bool isUnitTold;
    private readonly List<StatisticDoubt> doubts;
    private readonly List<Phrase> remarks = [];

    // By the file's rows, with NaN where one has no value.
    private readonly Dictionary<ProfileQuantity, double[]> values = [];

    /// <param name="file">The file.</param>
    /// <param name="positions">The distance of each of its rows from wall 1, in m.</param>
    /// <param name="scales">The sizes of its units.</param>
    public ScaledStatistics(ProfileFile file, IReadOnlyList<double> positions, StatisticScales scales)
    {
        this.file = file;
        this.positions = positions;
        this.scales = scales;
        isUnitTold = file.Options.StatisticsUnit is not null;
        doubts = [.. file.Statistics.Doubts];
        foreach (StatisticColumn column in file.Statistics.Found)
            Read(column);
        SumNormalStresses();
        Curves = ProfileSet.From(CurveOf);
    }

    public ProfileSet Curves { get; }

    /// <summary>What was left out or changed, and why.</summary>
    public IEnumerable<Phrase> Warnings =>
        doubts
            .GroupBy(doubt => doubt.Reason, doubt => doubt.Quantity.Symbol)
            .Select(same => Phrased($"Left out {Phrases.List([.. same])}: {same.Key}"))
            .Concat(remarks);

    private void Read(StatisticColumn column)
    {
        ProfileQuantity quantity = column.Quantity;
        if (UnitOf(column) is not { } unit)
        {
            LeaveOut(column, "is scaled by a speed or a length that is not known. Give it in SI");
            return;
        }

        double sign = column.IsNegated ? -1 : 1;
        double InSi(double value) => unit * (column.IsRms ? value * value : sign * value);
        double[] read = [.. file.ValuesOf(column.Index).Select(InSi)];
        double[] finite = Array.FindAll(read, double.IsFinite);
        if (finite.Length < 2)
            return;

        double peak = finite.Max(Abs) / quantity.WallUnit(scales.RoughFriction, scales.Nu);
        if (!isUnitTold && scales.HasUsualSizes && !IsPossible(column, peak))
        {
            LeaveOut(
                column,
                $"would peak at about {peak:G2} in wall units, so it seems to be in another unit. "
                    + $"Say which with {Member("ProfileOptions.StatisticsUnit")}"
            );
            return;
        }

        if (quantity == ProfileQuantity.Uv)
            read = WithSignOfBalance(column, read);
        // A budget lists the dissipation as a loss.
        if (quantity == ProfileQuantity.Epsilon && finite.Sum() < 0)
            read = Array.ConvertAll(read, value => -value);
        values[quantity] = read;
    }

    private double? UnitOf(StatisticColumn column)
    {
        UUnit unit = column.Unit ?? scales.VelocityUnit;
        if (ProfileUnits.MetricSize(unit) is { } metric)
            return metric * metric;
        if (scales.Speed(unit) is not { } speed || speed == 0)
            return null;
        // In outer units, ε needs a length too, and authors differ on it.
        if (column.Quantity == ProfileQuantity.Epsilon && unit != UUnit.Utau)
            return null;
        return column.Quantity.WallUnit(speed, scales.Nu);
    }

    /// <summary>Turbulence can die out, so a low peak is doubted only where the unit was a guess.</summary>
    private bool IsPossible(StatisticColumn column, double peak)
    {
        bool isGuess = column.Unit is null && scales.VelocityUnit != UUnit.MS;
        if (column.Quantity == ProfileQuantity.Epsilon)
            return peak <= HighestDissipation && (!isGuess || peak >= LowestDissipation);
        double highest = column.Quantity == ProfileQuantity.Uv ? HighestShearStress : HighestStress;
        return peak <= highest && (!isGuess || peak >= LowestStress);
    }

    /// <summary>
    /// In the momentum balance τ = ν U′ − uv, turbulence carries momentum down the gradient: uv opposes U′.
    /// </summary>
    private double[] WithSignOfBalance(StatisticColumn column, double[] uv)
    {
        int[] rows = [.. RowsWith(uv).OrderBy(row => positions[row])];
        double work = rows.Zip(rows.Skip(1), (a, b) => (uv[a] + uv[b]) * (file.U[b] - file.U[a])).Sum();
        bool isReversed = work * (scales.Speed(scales.VelocityUnit) ?? 1) > 0;
        if (isReversed != scales.IsFromWall2)
            remarks.Add(
                $"The sign of {file.Series.Describe(column.Index)} is reversed, as the momentum balance demands: "
                    + "uv is negative where U rises."
            );
        return isReversed ? Array.ConvertAll(uv, value => -value) : uv;
    }

    /// <summary>k is half their sum. If the file has it too, the two must agree.</summary>
    private void SumNormalStresses()
    {
        IReadOnlyList<ProfileQuantity> normal = NormalStresses.All;
        if (!normal.All(values.ContainsKey) || !file.Options.Reads(ProfileQuantity.K))
            return;
        double[] halfSum = [.. positions.Select((_, row) => normal.Sum(stress => values[stress][row]) / 2)];
        if (values.TryAdd(ProfileQuantity.K, halfSum))
            return;

        double[] k = values[ProfileQuantity.K];
        double allowed = SameEnergy * k.Where(double.IsFinite).Max();
        if (!k.Where((value, row) => Abs(value - halfSum[row]) > allowed).Any())
            return;
        Phrase Why =
            $"the normal stresses do not add up to 2k. Say what they are with {Member("ProfileOptions.Stresses")}, "
            + $"or set {Member("ProfileOptions.K")} to none.";
        foreach (ProfileQuantity quantity in normal.Prepend(ProfileQuantity.K))
        {
            values.Remove(quantity);
            doubts.Add(new StatisticDoubt(quantity, Why));
        }
    }

    private static IEnumerable<int> RowsWith(double[] column) =>
        Enumerable.Range(0, column.Length).Where(row => double.IsFinite(column[row]));

    private Curve? CurveOf(ProfileQuantity quantity)
    {
        if (!values.TryGetValue(quantity, out double[]? column))
            return null;
        IEnumerable<CurvePoint> points = RowsWith(column).Select(row => new CurvePoint(positions[row], column[row]));
        Curve curve = MergedCurve.Of(points, column.Length);
        return curve.Y.Count > 1 ? curve : null;
    }

    private void LeaveOut(StatisticColumn column, Phrase why) =>
        doubts.Add(new StatisticDoubt(column.Quantity, $"{file.Series.Describe(column.Index)} {why}."));
}
