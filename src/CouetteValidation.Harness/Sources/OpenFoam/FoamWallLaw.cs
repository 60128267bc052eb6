using CouetteValidation.Harness.Formats.OpenFoam;

namespace CouetteValidation.Harness;

/// <summary>Compares a case's conditions on the walls with OpenFOAM's standard wall functions.</summary>
internal sealed class FoamWallLaw(CaseFolder folder, FoamLine line)
{
    private readonly List<string> unusual = [];

    /// <param name="nut">The field that has the conditions of νt.</param>
    /// <returns>Null if there is none.</returns>
    public WallLaw? Read(FoamDictionary? nut)
    {
        List<FoamDictionary> ofNut = OnWalls(nut);
        if (ofNut.Count == 0)
            return null;

        List<FoamDictionary> ofEpsilon = OnWalls(Field("epsilon"));
        NoteOthers("nut", ofNut, "nutkWallFunction");
        NoteOthers("k", OnWalls(Field("k")), "kqRWallFunction", "zeroGradient");
        NoteOthers("epsilon", ofEpsilon, "epsilonWallFunction");
        if (ofEpsilon.Exists(condition => condition["lowReCorrection"] is { IsOff: false }))
            unusual.Add("lowReCorrection");
        NoteBlending([.. ofNut, .. ofEpsilon]);
        double? kappa = Constant("kappa", ofNut);
        double? e = Constant("E", ofNut);
        double? cMu = Constant("Cmu", ofNut);
        return new WallLaw([.. unusual.Distinct()], kappa, e, cMu);
    }

    private FoamDictionary? Field(string name) =>
        folder.Read($"{line.Result.Time.Name}/{name}") ?? folder.Initial(name);

    private List<FoamDictionary> OnWalls(FoamDictionary? field) =>
        [.. line.Frame.ConditionsOnWalls(field).OfType<FoamDictionary>()];

    private void NoteOthers(string field, List<FoamDictionary> conditions, params string[] standard)
    {
        IEnumerable<string> types = conditions.Select(condition => condition.Word("type")).OfType<string>();
        unusual.AddRange(types.Except(standard).Select(type => $"{type} for {field}"));
    }

    private void NoteBlending(List<FoamDictionary> conditions)
    {
        IEnumerable<string> kinds = conditions.Select(condition => condition.Word("blending")).OfType<string>();
        unusual.AddRange(kinds.Where(kind => kind != "stepwise").Select(kind => $"{kind} blending"));
    }

    /// <summary>Null unless every wall states the same one.</summary>
    private double? Constant(string name, List<FoamDictionary> conditions)
    {
        double?[] values = [.. conditions.Select(condition => condition[name]?.PlainNumber).Distinct()];
        if (values.Length == 1)
            return values[0];
        unusual.Add($"a different {name} on each wall");
        return null;
    }
}
