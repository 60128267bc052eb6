using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness;

/// <summary>
/// The columns geometry and rotation. Tables had them as mere remarks, such as a rig's name or the speed of its motor,
/// before there were pipes and rotating channels. So each counts only where its cells plainly give that condition.
/// </summary>
internal static class DuctColumns
{
    // A larger number is no rotation number that the solver takes.
    private const double LargestRotation = 3;

    private static readonly Column Geometry = Columns.ValueOf(Condition.Geometry);
    private static readonly Column Rotation = Columns.ValueOf(Condition.Rotation);
    private static readonly Column WallSpeed = Columns.ValueOf(Condition.WallSpeed);

    /// <summary>Those of the two that are not to be read.</summary>
    public static List<Column> RemarksIn(RawTable table)
    {
        string[] shapes = [.. CellsOf(table, Geometry).Where(cell => !NumberReader.IsBlank(cell))];
        int?[] geometries = Array.ConvertAll(shapes, Condition.Geometry.ValueNamed);
        bool givesGeometry = geometries.Contains((int)FlowGeometry.Pipe) || !geometries.Contains(null);

        List<Column> remarks = [];
        if (!givesGeometry)
            remarks.Add(Geometry);
        if (!GivesRotation(table, isBesideGeometry: givesGeometry && shapes.Length > 0))
            remarks.Add(Rotation);
        return remarks;
    }

    /// <summary>The same, with a warning that says how to make each count.</summary>
    public static List<Column> RemarksIn(RawTable table, string path, Action<Diagnostic> warn)
    {
        List<Column> remarks = RemarksIn(table);
        foreach (Column column in remarks.Where(each => PlaceOf(table, each) >= 0))
        {
            string remedy =
                column == Geometry
                    ? "as plane flows. For a pipe, write pipe under geometry, and plane for the others"
                    : "without rotation. To make them rotate, give Ω H/Uavg in a column rotation_number";
            warn(Codes.ColumnIgnored.With($"{path}: the cases are read {remedy}."));
        }

        return remarks;
    }

    /// <summary>Names the cell of a case that does not go with its duct.</summary>
    public static void Check(InputRow row, FlowConditions flow, Readings measured)
    {
        bool isChannel = flow is { IsPipe: false, WallSpeed: 0 };
        if (!isChannel && RotationLandmarks.All.FirstOrDefault(each => measured[each] is not null) is { } misplaced)
            throw row.Wrong(
                Columns.ValueOf(misplaced),
                "only a plane channel has this landmark. Leave the cell empty."
            );
        if (flow.IsPlain)
            return;

        string duct = flow.IsPipe ? "a pipe" : "a rotating channel";
        if (flow.IsPipe && flow.Rotation != 0)
            throw row.Wrong(Rotation, "a rotating pipe is not modelled. Write 0, or make the geometry plane.");
        if (Abs(flow.Rotation) > LargestRotation)
            throw row.Wrong(Rotation, "give a rotation number Ω H/Uavg from −3 to 3, and not a rate of rotation.");
        if (flow.WallSpeed != 0)
            throw row.Wrong(WallSpeed, $"{duct} cannot have a moving wall. Write 0.");
        if (flow.Heating is not null)
            throw row.Wrong(
                Columns.ValueOf(Condition.Prandtl),
                $"heat transfer is not modelled in {duct}. Leave this row's heat-transfer cells empty."
            );
    }

    private static bool GivesRotation(RawTable table, bool isBesideGeometry)
    {
        // A heading such as "rotation (rpm)" is not this column's.
        int place = PlaceOf(table, Rotation);
        if (place < 0)
            return false;
        if (Names.Squash(table.Header.Cells[place]) != Rotation.Name)
            return true;

        double?[] numbers = [.. CellsOf(table, Rotation).Select(NumberIn)];
        if (isBesideGeometry && numbers.Any(number => number is not null))
            return true;
        if (CellsOf(table, Rotation).All(cell => NumberReader.IsBlank(cell) || NumberIn(cell) == 0))
            return true;

        static bool IsRotatingChannel(double? rotation, string wallSpeed) =>
            rotation is { } number and not 0 && Abs(number) <= LargestRotation && NumberIn(wallSpeed) is null or 0;
        return numbers.Zip(CellsOf(table, WallSpeed), IsRotatingChannel).Contains(true);
    }

    private static double? NumberIn(string cell) => NumberReader.Parse(cell.Replace(',', '.'));

    private static int PlaceOf(RawTable table, Column column) =>
        Array.FindIndex(table.Header.Cells, heading => column.Match(Names.Squash(heading)) is not null);

    /// <summary>They are empty if the table lacks the column.</summary>
    private static IEnumerable<string> CellsOf(RawTable table, Column column)
    {
        int place = PlaceOf(table, column);
        IEnumerable<Row> rows = table.Body.Where(row => !TableRows.IsRemark(row) && !TableRows.IsRule(row));
        return rows.Select(row => row.Cells.ElementAtOrDefault(place) ?? "");
    }
}
