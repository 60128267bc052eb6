using CouetteValidation.Harness.Formats.OpenFoam;

namespace CouetteValidation.Harness;

/// <summary>Finds where a sampled line's rows lie. Its first column may be a coordinate or a distance.</summary>
internal static class SamplePositions
{
    /// <summary>The heights that the rows may have, the likeliest reading first.</summary>
    public static IEnumerable<double[]> Candidates(CaseFolder folder, SampleSet set, ChannelMesh mesh)
    {
        if (set.Coordinates[0].Length == 3)
            return [Array.ConvertAll(set.Coordinates, point => SpaceVector.Of(point).Dot(mesh.Normal))];
        double[] column = Array.ConvertAll(set.Coordinates, row => row[0]);
        double[] fromWall = Array.ConvertAll(column, distance => mesh.Lower.Height + distance);
        if (Definition(folder, set) is not { } line || Ends(line) is not [SpaceVector start, SpaceVector end])
            return [column, fromWall];

        const double Steep = 0.5;
        double rise = (end - start).Unit.Dot(mesh.Normal);
        if (!(Abs(rise) > Steep))
            return [];
        double[] fromStart = Array.ConvertAll(column, distance => start.Dot(mesh.Normal) + rise * distance);
        string? axis = line.Word("axis") ?? line.Section("setConfig")?.Word("axis");
        return axis is null or "distance" ? [fromStart, column, fromWall] : [column];
    }

    private static SpaceVector[] Ends(FoamDictionary line) =>
        [
            .. new[] { line["start"], line["end"] }
                .Select(entry => entry?.Items is [FoamNumbers { Values.Length: 3 } point] ? point.Values : null)
                .OfType<double[]>()
                .Select(SpaceVector.Of),
        ];

    /// <summary>In controlDict, or in a file of system that has the name of the function object.</summary>
    private static FoamDictionary? Definition(CaseFolder folder, SampleSet set)
    {
        string name = Path.GetFileName(Path.GetDirectoryName(set.Time.Path)!);
        FoamDictionary? function = folder.Control.Section("functions")?.Section(name)
            ?? folder.Read("system/functions")?.Section(name)
            ?? folder.Read($"system/{name}", name == "sets" ? "system/sampleDict" : $"system/{name}Dict");
        if (function?["sets"] is not { } sets)
            return function;
        return sets.Items switch
        {
            [FoamDictionary byName] => byName.Section(set.Name),
            [.., FoamList list] => FoamDictionary.Named(list.Items, sets.Place).LastOrDefault(IsIt)?.Dictionary,
            _ => null,
        };

        bool IsIt(FoamEntry line) => line.Key == set.Name;
    }
}
