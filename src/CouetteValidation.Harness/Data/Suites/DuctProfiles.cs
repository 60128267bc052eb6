namespace CouetteValidation.Harness;

/// <summary>
/// Reads the files of <see cref="DuctFiles"/> into SI: a pipe from the wall to the axis, and the rotating channel from
/// its unstable wall to its stable one. Columns count from 1.
/// </summary>
internal sealed class DuctProfiles(ReferenceCase flow, DnsTable table, double uTau)
{
    // A row that is missing at an end of a table would lie nearer to it than this, in half gaps.
    private const double OneCell = 0.005;

    /// <inheritdoc cref="DnsProfiles.Read"/>
    public static MeasuredProfile? Read(ReferenceCase c, ReferenceCase original, Func<string, string?> find)
    {
        string name = DuctFiles.All.Single(file => file.Cases.Contains(original.Id)).Name;
        if (DnsProfiles.FrictionVelocity(c, original) is not { } ofWall1 || find(name) is not { } path)
            return null;

        // The files are in the units of the mean Uτ, which is 1 in the built-in cases.
        var reader = new DuctProfiles(c, new DnsText(path).First(), ofWall1 / original.FrictionVelocity!.Value);
        ProfileSet curves = original.Id switch
        {
            "pipe-2000" or "pipe-6000" => reader.ReadPirozzoli(original.FrictionReynolds!.Value),
            "pipe-5200" => reader.ReadYao(),
            _ when original.Conditions.IsPipe => reader.ReadElKhoury(),
            _ => reader.ReadKristoffersen(),
        };
        return new MeasuredProfile(curves[ProfileQuantity.U], new Curve([], []))
        {
            Statistics = curves.With(ProfileQuantity.U, null),
        };
    }

    /// <summary>The rows start on the axis, and hold RMS values.</summary>
    private ProfileSet ReadElKhoury()
    {
        double[] FromWall(int column) => [.. Enumerable.Reverse(table.Column(column))];
        double[] Variance(int column) => Array.ConvertAll(FromWall(column), rms => rms * rms);

        double[] y = FromWall(1);
        return Stresses(y, Variance(7), Variance(5), Variance(6), FromWall(8))
            .With(ProfileQuantity.U, CurveOf(ProfileQuantity.U, y, FromWall(3)));
    }

    /// <summary>The last row has no shear stress.</summary>
    private ProfileSet ReadPirozzoli(double reTau)
    {
        double[] y = Array.ConvertAll(table.Column(1), yPlus => yPlus / reTau);
        return Stresses(y, table.Column(4), table.Column(5), table.Column(6), table.WithoutLastRow().Column(7))
            .With(ProfileQuantity.U, CurveOf(ProfileQuantity.U, y, table.Column(2)));
    }

    private ProfileSet ReadYao() =>
        ProfileSet.None.With(ProfileQuantity.U, CurveOf(ProfileQuantity.U, table.Column(2), table.Column(6)));

    /// <summary>The rows run from the stable wall at −1 to the unstable wall at 1.</summary>
    private ProfileSet ReadKristoffersen()
    {
        double[] y = [.. Enumerable.Reverse(table.Column(1)).Select(fromCentre => 1 - fromCentre)];
        double[] u = [.. Enumerable.Reverse(table.Column(2))];
        return ProfileSet.None.With(ProfileQuantity.U, CurveOf(ProfileQuantity.U, y, u));
    }

    private ProfileSet Stresses(double[] y, double[] uu, double[] vv, double[] ww, double[] minusUv)
    {
        Dictionary<ProfileQuantity, double[]> columns = new()
        {
            [ProfileQuantity.Uu] = uu,
            [ProfileQuantity.Vv] = vv,
            [ProfileQuantity.Ww] = ww,
            [ProfileQuantity.K] = [.. y.Select((_, i) => (uu[i] + vv[i] + ww[i]) / 2)],
            [ProfileQuantity.Uv] = Array.ConvertAll(minusUv, value => -value),
        };
        return ProfileSet.From(quantity =>
            columns.TryGetValue(quantity, out double[]? values) ? CurveOf(quantity, y[..values.Length], values) : null
        );
    }

    /// <summary>
    /// From half gaps and wall units, with the ends that some files lack. Everything vanishes on a wall. On the axis uv
    /// does too, and the rest is level.
    /// </summary>
    private Curve CurveOf(ProfileQuantity quantity, double[] y, double[] values)
    {
        bool isPipe = flow.Conditions.IsPipe;
        double end = isPipe ? DnsTable.HalfGap : 2 * DnsTable.HalfGap;
        if (y[0] > OneCell || Abs(end - y[^1]) > OneCell)
            throw table.Misplaced($"does not run from the wall to {(isPipe ? "the axis" : "the other wall")}");

        double last = isPipe && quantity != ProfileQuantity.Uv ? values[^1] : 0;
        int[] inner = [.. Enumerable.Range(0, y.Length).Where(i => Min(y[i], end - y[i]) > DnsTable.OnWall)];
        double unit = quantity.WallUnit(uTau, flow.Nu);
        return new Curve(
            table.Positions([0, .. inner.Select(i => y[i]), end], end, flow.Gap),
            [0, .. inner.Select(i => unit * values[i]), unit * last]
        );
    }
}
