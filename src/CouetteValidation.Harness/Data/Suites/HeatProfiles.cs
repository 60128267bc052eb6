using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness;

/// <summary>
/// Reads the files of <see cref="HeatFiles"/> as θ⁺ over wall 1's half of the gap, with U where the same file has it.
/// Columns count from 1.
/// </summary>
internal sealed class HeatProfiles(ReferenceCase original, string path)
{
    // The header of constProperty.txt says 17.55. Its own column of T⁺ and its energy balance both give this.
    private const double SourceWithConstantProperties = 17.79;

    // Up to this y⁺ the temperature is a straight line. The first few rows alone are too rounded to give its slope.
    private const double LinearLayer = 2.5;

    /// <summary>As the authors give it. The table's ν has only six digits.</summary>
    private double ReTau => Round(original.FrictionReynolds!.Value, 2);

    private double Prandtl => original.Heating!.Prandtl;

    /// <summary>Null if the case's file is absent, or if the case is no longer the simulated flow.</summary>
    /// <inheritdoc cref="DnsProfiles.Read"/>
    public static MeasuredProfile? Read(ReferenceCase c, ReferenceCase original, Func<string, string?> find)
    {
        string name = HeatFiles.All.Single(file => file.Cases.Contains(original.Id)).Name;
        if (DnsProfiles.FrictionVelocity(c, original) is not { } uTau || find(name) is not { } path)
            return null;

        HalfGap half = new HeatProfiles(original, path).Read(name);
        double[] y = half.Table.Positions(half.FromWall(half.Positions), DnsTable.HalfGap, c.Gap);
        Curve? velocity = half.UPlus is { } uPlus ? new Curve(y, Scaled(half.FromWall(uPlus), uTau)) : null;
        return new MeasuredProfile(velocity, new Curve([], []))
        {
            Statistics = ProfileSet.None.With(ProfileQuantity.Theta, new Curve(y, half.FromWall(half.Theta))),
        };
    }

    private static double[] Scaled(double[] values, double factor) => Array.ConvertAll(values, value => value * factor);

    private HalfGap Read(string name) =>
        name switch
        {
            "Kasagi.dat" => InWallUnits(new DnsText(path).First(), yPlus: 1, uPlus: 2, theta: 3),
            "diric_moy1.csv" => InWallUnits(DnsText.WithDecimalCommas(path).First(), yPlus: 1, uPlus: 2, theta: 3),
            "1020.xlsx" => ReadAbe(),
            "data395_0.csv" or "data1000_0.csv" => ReadNeutralRun(),
            _ when original.Heating!.Thermal == ThermalCondition.Source => ReadPatel(),
            _ => InWallUnits(new DnsText(path).First(), yPlus: 2, uPlus: null, theta: 3),
        };

    private HalfGap InWallUnits(DnsTable table, int yPlus, int? uPlus, int theta) =>
        new(table, Scaled(table.Column(yPlus), 1 / ReTau), table.Column(theta))
        {
            UPlus = uPlus is { } column ? table.Column(column) : null,
        };

    /// <summary>The data base's text, pasted into two sheets that have the same points.</summary>
    private HalfGap ReadAbe()
    {
        List<NamedRows> sheets = Workbook.Sheets(InputFile.ReadBytes(path), path);
        DnsTable Table(string sheet, int firstLine, int lastLine)
        {
            IEnumerable<Row> all = sheets.Find(each => each.Name == sheet)?.Rows ?? [];
            List<string[]> rows =
            [
                .. all.Where(row => row.Line >= firstLine && row.Line <= lastLine).Select(row => row.Cells),
            ];
            if (rows.Count != lastLine - firstLine + 1)
                throw DnsText.Fault(
                    path,
                    Invariant($"its sheet {sheet} has no table in rows {firstLine} to {lastLine}")
                );
            return new DnsTable(path, firstLine, rows);
        }

        HalfGap scalar = InWallUnits(Table("scalar", 166, 389), yPlus: 2, uPlus: null, theta: 3);
        return scalar with { UPlus = Table("dynamic", 155, 378).Column(3) };
    }

    /// <summary>Favre means, with T over the wall's. The wall's heat flux is φ/(Reτ Pr) in those units.</summary>
    private HalfGap ReadPatel()
    {
        DnsTable table = new DnsText(path).First();
        double frictionTemperature = (original.Heating!.HeatSource ?? SourceWithConstantProperties) / (ReTau * Prandtl);
        double[] theta = Array.ConvertAll(table.Column(15), temperature => (temperature - 1) / frictionTemperature);
        return new HalfGap(table, table.Column(1), theta) { UPlus = table.Column(10) };
    }

    /// <summary>
    /// The whole gap in outer units, with the nominal Uτ. The halves are averaged, at the positions of wall 1's half,
    /// since rounding makes those of the other repeat.
    /// </summary>
    private HalfGap ReadNeutralRun()
    {
        const double HalfOfDifference = 0.005;
        DnsTable table = DnsText.CommaSeparated(path, header: "zc,zf,zp_c,rc,ruc,ruwc,sc,umc,");
        double[] positions = table.Column(1);
        double[] y = positions[..((positions.Length + 1) / 2)];
        double[] temperature = table.Column(7);
        double[] velocity = table.Column(8);
        double[] conductivity = table.Column(15);
        double[] stress = table.Column(21);
        double[] rise = [.. y.Select((_, i) => HalfOfDifference + (temperature[i] - temperature[^(i + 1)]) / 2)];
        double[] u = [.. y.Select((_, i) => (velocity[i] + velocity[^(i + 1)]) / 2)];

        // A line through the wall, by least squares.
        int[] near = [.. Enumerable.Range(0, y.Length).Where(i => y[i] * ReTau < LinearLayer)];
        double slope = near.Sum(i => y[i] * rise[i]) / near.Sum(i => y[i] * y[i]);
        double flux = slope * (conductivity[0] + conductivity[^1]) / 2 / (ReTau * Prandtl);
        double uTau = Sqrt((Abs(stress[0]) + Abs(stress[^1])) / 2 / ReTau);
        if (flux / uTau is not (> 0 and < double.PositiveInfinity))
            throw table.Misplaced("gives no heat flux at the walls");
        return new HalfGap(table, y, Scaled(rise, uTau / flux)) { UPlus = Scaled(u, 1 / uTau) };
    }

    /// <summary>What a table holds, at positions in half gaps.</summary>
    private sealed record HalfGap(DnsTable Table, double[] Positions, double[] Theta)
    {
        // The first cell centre of every file lies nearer to the wall than this, in half gaps.
        private const double FirstCentre = 0.002;

        public double[]? UPlus { get; init; }

        /// <summary>Most files start at a cell centre. Those that start on the wall have round-off there.</summary>
        public double[] FromWall(double[] values)
        {
            if (Positions[0] > FirstCentre)
                throw Table.Misplaced("does not start at the wall");
            return [0, .. values.Skip(Positions[0] > DnsTable.OnWall ? 0 : 1)];
        }
    }
}
