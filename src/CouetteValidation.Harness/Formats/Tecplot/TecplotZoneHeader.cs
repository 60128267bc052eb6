using System.Text.RegularExpressions;

namespace CouetteValidation.Harness.Formats.Tecplot;

/// <summary>
/// The settings of a Tecplot zone, in their present and their older spellings. Variables count from 0.
/// </summary>
internal sealed partial class TecplotZoneHeader(Dictionary<string, string> settings)
{
    public string Title => settings.GetValueOrDefault("T") ?? "";

    /// <summary>True if the header promises no data.</summary>
    public bool IsEmpty => Nodes is null && Text("VARSHARELIST", "D") == "";

    public bool IsBlock => Text("DATAPACKING", "F").EndsWith("BLOCK", StringComparison.Ordinal);

    public bool IsFiniteElement =>
        Text("ZONETYPE").StartsWith("FE", StringComparison.Ordinal)
        || Text("F").StartsWith("FE", StringComparison.Ordinal)
        || Text("ET") != "";

    /// <summary>The nodes of an ordered zone along I, J and K.</summary>
    public int[] Dimensions => [Count("I") ?? 1, Count("J") ?? 1, Count("K") ?? 1];

    /// <summary>Null if the header does not say. A double, since a damaged header may give any size.</summary>
    public double? Nodes
    {
        get
        {
            if (IsFiniteElement)
                return Count("NODES", "N", "I");
            double product = Dimensions.Aggregate(1.0, (soFar, size) => soFar * size);
            return product > 1 ? product : null;
        }
    }

    public int? Elements => Count("ELEMENTS", "E", "J");

    /// <summary>Null for polygons and polyhedra, which have no fixed number.</summary>
    public int? NodesPerElement =>
        Text("ET", "ZONETYPE") switch
        {
            "FELINESEG" or "LINESEG" => 2,
            "FETRIANGLE" or "TRIANGLE" => 3,
            "FEQUADRILATERAL" or "QUADRILATERAL" or "FETETRAHEDRON" or "TETRAHEDRON" or "" => 4,
            "FEBRICK" or "BRICK" => 8,
            _ => null,
        };

    public bool IsCellCentred(int variable) => Entry("VARLOCATION", variable) == "CELLCENTERED";

    public bool IsPassive(int variable) => Entry("PASSIVEVARLIST", variable) is not null;

    /// <summary>The number, from 1, of the zone whose values this one uses. Null if it has its own.</summary>
    public int? SourceOf(int variable, int previousZone)
    {
        string? source = Entry("VARSHARELIST", variable);
        if (source is not null)
            return Names.WholeNumber(source) ?? previousZone;
        return Lists(Text("D"), variable) ? previousZone : null;
    }

    public int? SourceOfElements(int previousZone) =>
        Text("D").Contains("FECONNECT", StringComparison.Ordinal) ? previousZone : Count("CONNECTIVITYSHAREZONE");

    private static bool Lists(string ranges, int variable) =>
        Range().Matches(ranges).Any(range => Covers(range, variable + 1));

    private static bool Covers(Match range, int number)
    {
        int? first = Names.WholeNumber(range.Groups["first"].Value);
        int? last = Names.WholeNumber(range.Groups["last"].Value) ?? first;
        return first <= number && number <= last;
    }

    /// <summary>The first of these settings that the zone has, in capitals.</summary>
    private string Text(params string[] keys) =>
        keys.Select(settings.GetValueOrDefault).FirstOrDefault(value => value is not null)?.ToUpperInvariant() ?? "";

    private int? Count(params string[] keys) => Names.WholeNumber(Text(keys));

    /// <summary>
    /// What a list such as ([1-3]=2, [5]) gives a variable: empty if nothing, and null if it is not listed.
    /// </summary>
    private string? Entry(string key, int variable)
    {
        string list = Text(key);
        if (list.Contains('['))
        {
            Match? entry = ListEntry().Matches(list).FirstOrDefault(each => Lists(each.Groups["set"].Value, variable));
            return entry?.Groups["value"].Value;
        }

        // Locations may also be given one by one: (NODAL, CELLCENTERED).
        if (key == "VARLOCATION")
            return list.Split(['(', ')', ' '], StringSplitOptions.RemoveEmptyEntries).ElementAtOrDefault(variable);
        return Lists(list, variable) ? "" : null;
    }

    [GeneratedRegex(@"\[(?<set>[^\[\]]*)\]\s*(=\s*(?<value>\w+))?")]
    private static partial Regex ListEntry();

    [GeneratedRegex(@"(?<first>[0-9]+)(\s*-\s*(?<last>[0-9]+))?")]
    private static partial Regex Range();
}
