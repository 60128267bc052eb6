using System.Text.RegularExpressions;
using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness;

/// <summary>
/// The header of a case file, as far as heat goes. Tables had columns such as Pr, phi and thermal as mere remarks
/// before there was heat transfer, so these count only in a table that is plainly about it.
/// </summary>
internal sealed partial class HeatColumns(string path, Action<Diagnostic> warn)
{
    private static readonly Column Prandtl = Columns.ValueOf(Condition.Prandtl);
    private static readonly Column Thermal = Columns.ValueOf(Condition.Thermal);
    private static readonly Column Viscosity = Columns.ValueOf(Condition.Nu);
    private static readonly Column Nusselt = Columns.ValueOf(Observables.Named("nusselt"));

    private static readonly Column[] Landmarks = [.. Observables.CountedBy(ScoreKind.Heat).Select(Columns.ValueOf)];

    private static readonly Column[] Exponents =
    [
        Columns.ValueOf(Condition.DensityExponent),
        Columns.ValueOf(Condition.ViscosityExponent),
        Columns.ValueOf(Condition.ConductivityExponent),
    ];

    private string[] headings = [];
    private bool isHeated;

    /// <summary>It only repeats what the conditions say, and is checked against them.</summary>
    public static Column ReTau { get; } = new("re_tau", "retau", new Unit("1", 1));

    public static Column Attribution { get; } = new("attribution", "attribution");

    private static Column[] OfHeat =>
        [
            .. Condition.OfHeat.Select(Columns.ValueOf),
            .. Landmarks,
            .. Observables.CountedBy(ScoreKind.Heat).Select(Columns.LimitOf),
        ];

    /// <summary>Null if the file has no header.</summary>
    public static InputTable? ReadTable(byte[] bytes, string path, Action<Diagnostic> warn)
    {
        var heat = new HeatColumns(path, warn);
        Column[] Counted(RawTable raw) =>
            [.. heat.Choose(raw.Header.Cells).Except(DuctColumns.RemarksIn(raw, path, warn))];
        InputTable? table = LandmarkColumns.ReadTable(bytes, path, Columns.OfCases, warn, heat.Respelled, Counted);
        if (table is not null)
            heat.Check(table.Header);
        return table;
    }

    private static bool Heads(string heading, Column column) => column.Match(Names.Squash(heading)) is not null;

    /// <summary>"Nu" as the Nusselt number is written: with a capital, and with no unit of a viscosity.</summary>
    private static bool LooksLikeNusselt(string heading, Column column) =>
        CapitalNu().IsMatch(heading)
        && column.Match(Names.Squash(heading))?.Kind is UnitKind.Unstated or UnitKind.Relative;

    [GeneratedRegex(@"^\W*N[uU](?![A-Za-z])")]
    private static partial Regex CapitalNu();

    private bool Has(Column column) => Array.Exists(headings, heading => Heads(heading, column));

    /// <summary>True for "Nu" beside a column that gives the viscosity.</summary>
    private bool IsNusselt(string heading) =>
        LooksLikeNusselt(heading, Viscosity)
        && Array.Exists(headings, other => other != heading && (Heads(other, Viscosity) || Heads(other, Columns.Mu)));

    private Column[] Choose(string[] cells)
    {
        headings = cells;
        bool isSpelledOut = headings.Any(heading => Names.Squash(heading) == Prandtl.Name) && Has(Thermal);
        bool hasTemperatures = Has(Columns.OfProfileOptions["temperature"]);
        isHeated =
            Has(Prandtl)
            && (isSpelledOut || hasTemperatures || Landmarks.Any(Has) || Exponents.Any(Has) || headings.Any(IsNusselt));
        return isHeated ? [.. Columns.OfCases, ReTau, Attribution] : [.. Columns.OfCases.Except(OfHeat)];
    }

    private string[] Respelled(string[] cells) =>
        isHeated ? Array.ConvertAll(cells, Respelled) : CheckedWithoutHeat(cells);

    private string Respelled(string heading)
    {
        if (IsNusselt(heading))
        {
            Warn($"the column {InputFile.Quote(heading)} is read as the Nusselt number. Call it nusselt to say so.");
            return Nusselt.Name;
        }

        // The tables of variable properties have all their velocities in wall units.
        bool isInWallUnits = Exponents.Any(Has) && Has(Columns.ValueOf(Observables.Named("u_mid")));
        Column bulk = Columns.ValueOf(LandmarkColumns.UavgPlus);
        return LandmarkColumns.IsShared(heading) && isInWallUnits && !Has(bulk) ? bulk.Name : heading;
    }

    private string[] CheckedWithoutHeat(string[] cells)
    {
        string? nusselt = Array.Find(cells, IsNusselt);
        if (nusselt is not null && cells.Count(heading => Heads(heading, Viscosity)) > 1)
            throw new InputException(
                $"{path}: the column {InputFile.Quote(nusselt)} could be a viscosity, "
                    + $"and another column gives one too. If it is the Nusselt "
                    + "number, call it nusselt and add the columns prandtl and thermal. Otherwise keep one of the two."
            );
        return cells;
    }

    private void Check(TableHeader header)
    {
        bool IsDoubtful(Column column) => header.Has(column) && LooksLikeNusselt(header.Heading(column), column);

        Column limit = Columns.LimitOf(Condition.Nu)!;
        if (isHeated && IsDoubtful(Viscosity))
            throw header.Wrong(
                Viscosity,
                "this could be the viscosity or the Nusselt number. Call it nu_m2_s or nusselt."
            );
        if (isHeated && IsDoubtful(limit))
            throw header.Wrong(
                limit,
                "this could belong to the viscosity or to the Nusselt number. "
                    + $"Call it {limit.Name} or nusselt_uncertainty_pct."
            );
        if (IsDoubtful(Viscosity))
            Warn(
                $"the column {InputFile.Quote(header.Heading(Viscosity))} is read as the kinematic viscosity, and not "
                    + "as a Nusselt number. Call it nu_m2_s to say so."
            );
        if (isHeated && !header.Has(Thermal))
            Warn(
                "there is no column thermal, so the walls are taken to supply a uniform heat flux. "
                    + "Add that column, with flux, source or difference."
            );
        if (!isHeated && (Has(Prandtl) || Landmarks.Any(Has) || Exponents.Any(Has)))
            warn(
                Codes.ColumnIgnored.With(
                    $"{path}: the cases are read without heat transfer. To include it, "
                        + $"give the file two columns named prandtl and thermal."
                )
            );
    }

    private void Warn(string what) => warn(Codes.DoubtfulTable.With($"{path}: {what}"));
}
