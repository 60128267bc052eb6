using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness;

/// <summary>The landmarks in a case file or a table of results.</summary>
internal static class LandmarkColumns
{
    // The key of Uavg⁺, with which people have long headed Uavg itself.
    private const string SharedHeading = "u_avg";

    public static Observable UavgPlus { get; } = Observables.Named("u_avg");

    public static Observable StressRatio { get; } = Observables.Named("stress_ratio");

    /// <summary>Tables had a stress ratio before they had landmarks, so it alone is no sign of them.</summary>
    private static IEnumerable<Observable> Proper => Observables.Landmarks.Where(each => each != StressRatio);

    /// <summary>Reads a table in which u_avg has one meaning. Null if the file has no header.</summary>
    /// <inheritdoc cref="InputTable.Read"/>
    public static InputTable? ReadTable(
        byte[] bytes,
        string path,
        Column[] columns,
        Action<Diagnostic> warn,
        Func<string[], string[]>? respell = null,
        Func<RawTable, Column[]>? choose = null
    )
    {
        string[] Respell(string[] headings) =>
            Respelled(ReportHeadings.WithoutDerived(respell?.Invoke(headings) ?? headings));

        if (InputTable.Read(bytes, path, columns, warn, Respell, choose) is not { } table)
            return null;
        TableHeader header = table.Header;
        Column bulk = Columns.ValueOf(Observables.Uavg);
        bool isShared = header.Has(bulk) && IsShared(header.Heading(bulk)) && !header.Has(Columns.ValueOf(UavgPlus));
        if (isShared && AreIn(header))
            throw header.Wrong(
                bulk,
                $"among landmarks, this could be {Symbols.Uavg} or {Symbols.Uavg}⁺. Call it uavg_m_s or u_avg_plus."
            );
        if (header.Has(bulk) && IsKey(header.Heading(bulk), RotationLandmarks.Bulk) && HasShapes(header))
            throw header.Wrong(
                bulk,
                $"among these landmarks, this could be {Symbols.Uavg} or {RotationLandmarks.Bulk.Notation}. "
                    + $"Call it uavg_m_s or {Columns.ValueOf(RotationLandmarks.Bulk).Name}."
            );
        return table;
    }

    public static bool AreIn(TableHeader header) => Proper.Select(Columns.ValueOf).Any(header.Has);

    /// <summary>The row's value of any observable, unless it is one that no flow can have.</summary>
    public static double? Value(InputRow row, Observable quantity)
    {
        Column column = Columns.ValueOf(quantity);
        double? value = row.Finite(column);
        if (value < 0 && quantity.IsMagnitude)
            throw row.Wrong(
                column,
                "a friction velocity cannot be negative. "
                    + "Give its magnitude; the sign of the stress goes in type or stress_ratio."
            );
        if (value < 0 && quantity.CountsIn == ScoreKind.Energy)
            throw row.Wrong(column, "k cannot be negative. Correct it, or leave the cell empty.");
        if (value is < 0 or > 1 && quantity.CountsIn == ScoreKind.Anisotropy)
            throw row.Wrong(column, "a share is a normal stress over 2k. Give it as a fraction from 0 to 1.");
        return value;
    }

    /// <summary>
    /// Beside other landmarks of the flow, Uavg⁺ and the stress ratio follow from the four quantities. The ratio is a landmark only
    /// beside one of U⁺, and where symmetry does not fix it.
    /// </summary>
    public static Readings Completed(Readings given, double? stressRatio, ReferenceCase c)
    {
        if (!Proper.Any(each => given[each] is not null && each.CountsIn != ScoreKind.Heat))
            return given.With(StressRatio, null);

        if (RotationLandmarks.AreIn(given))
        {
            double? mean = RotationLandmarks.MeanFriction(given[Observables.Utau1], given[Observables.Utau2]);
            double? bulk = given[RotationLandmarks.Bulk] ?? given[Observables.Uavg] / mean;
            return given.With(RotationLandmarks.Bulk, bulk).With(StressRatio, given[StressRatio] ?? stressRatio);
        }

        double? friction = given[Observables.Utau1] > 0 ? given[Observables.Utau1] : null;
        Readings values = given.With(UavgPlus, given[UavgPlus] ?? given[Observables.Uavg] / friction);
        bool hasMeanFlow = Proper.Any(each => each.CountsIn == ScoreKind.MeanFlow && values[each] is not null);
        bool isMixed = (c.WallSpeed != 0 && c.Dpdx != 0) || c.Rotation != 0;
        return values.With(StressRatio, hasMeanFlow && isMixed ? given[StressRatio] ?? stressRatio : null);
    }

    public static bool IsShared(string heading) => heading.Equals(SharedHeading, StringComparison.OrdinalIgnoreCase);

    private static bool HasShapes(TableHeader header) => RotationLandmarks.All.Select(Columns.ValueOf).Any(header.Has);

    private static bool IsKey(string heading, Observable landmark) =>
        heading.Equals(landmark.Key, StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Beside Uavg under another name, u_avg is the landmark of that key among any landmarks, and u_bulk among those of
    /// rotation.
    /// </summary>
    private static string[] Respelled(string[] headings) =>
        Respelled(Respelled(headings, UavgPlus, Proper), RotationLandmarks.Bulk, RotationLandmarks.All);

    private static string[] Respelled(string[] headings, Observable landmark, IEnumerable<Observable> company)
    {
        bool IsItsKey(string heading) => IsKey(heading, landmark);
        bool Has(Observable observable) =>
            headings.Any(each => !IsItsKey(each) && Columns.ValueOf(observable).Match(Names.Squash(each)) is not null);

        if (!Array.Exists(headings, IsItsKey) || !Has(Observables.Uavg) || !company.Any(Has))
            return headings;
        return Array.ConvertAll(headings, heading => IsItsKey(heading) ? Columns.ValueOf(landmark).Name : heading);
    }
}
