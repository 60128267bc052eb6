namespace CouetteValidation.Harness.Formats.OpenFoam;

/// <summary>A named part of a mesh's boundary.</summary>
internal sealed record Patch(string Name, string Type, IReadOnlyList<string> Groups, string? Neighbour)
{
    public bool IsWall => Type.EndsWith("wall", StringComparison.OrdinalIgnoreCase);

    public bool IsSymmetry => Type is "symmetryPlane" or "symmetry";

    public bool IsCyclic => Type.Contains("cyclic", StringComparison.OrdinalIgnoreCase);

    public static Patch Of(string name, FoamDictionary entries)
    {
        IEnumerable<FoamWord> groups = entries["inGroups"]?.List().OfType<FoamWord>() ?? [];
        string type = entries.Word("type") ?? "patch";
        return new(name, type, [.. groups.Select(group => group.Text), type], entries.Word("neighbourPatch"));
    }

    /// <summary>Its condition in a field: by its name, then by a group, then by a pattern.</summary>
    public FoamDictionary? ConditionIn(FoamDictionary? field)
    {
        if (field?.Section("boundaryField") is not { } all)
            return null;
        FoamEntry? byGroup = all.Entries.LastOrDefault(entry => !entry.IsPattern && Groups.Contains(entry.Key));
        return (all.Exactly(Name) ?? byGroup ?? all[Name])?.Dictionary;
    }
}

/// <summary>A flat piece of a patch, which is its faces from <paramref name="First"/> on.</summary>
/// <param name="Patch">What it is part of.</param>
/// <param name="First">The place of its first face in the patch.</param>
/// <param name="Count">How many faces it is.</param>
/// <param name="Shape">Its centre and area.</param>
internal sealed record PatchPiece(Patch Patch, int First, int Count, Polygon Shape);

/// <summary>The centre of a face, and its area as a vector along its normal.</summary>
internal readonly record struct Polygon(SpaceVector Centre, SpaceVector Area)
{
    public static Polygon Of(SpaceVector[] corners)
    {
        var centre = SpaceVector.Mean(corners);
        SpaceVector area = SpaceVector.Zero;
        for (int i = 0; i < corners.Length; i++)
            area += 0.5 * (corners[i] - centre).Cross(corners[(i + 1) % corners.Length] - centre);
        return new(centre, area);
    }
}

/// <summary>A cell's reach along the walls' normal, its area parallel to them, and its centre.</summary>
internal readonly record struct CellExtent(double Low, double High, double Area, SpaceVector Centre)
{
    public double Middle => (Low + High) / 2;
}

/// <summary>A mesh, as far as a plane flow needs it.</summary>
internal interface IMeshShape
{
    string Place { get; }

    IReadOnlyList<PatchPiece> Boundary { get; }

    /// <summary>In the order of a field's values.</summary>
    CellExtent[] Cells(SpaceVector normal);
}
