using CouetteValidation.Harness.Formats.OpenFoam;

namespace CouetteValidation.Harness;

/// <summary>Reads a case without a mesh: its sampled line is a profile file, with the case's conditions.</summary>
internal static class MeshlessRun
{
    private static readonly string[] NoWall = ["cyclic", "cyclicAMI", "empty", "symmetry", "symmetryPlane", "slip"];

    /// <param name="folder">The case.</param>
    /// <param name="line">Its latest line.</param>
    /// <param name="input">What the user gives.</param>
    /// <param name="reason">Why there is no mesh.</param>
    public static OutsideRun Read(CaseFolder folder, SampleSet line, RunInput input, Phrase reason)
    {
        var conditions = new FoamConditions(folder, input);
        double? nu = conditions.Nu();
        FoamDrive? drive = conditions.Drive(null, () => throw new InputException(reason));
        conditions.ThrowIfAnyIsMissing();

        // The flow is taken to be along an axis, as the profile's reader takes it.
        double? force = drive?.Bulk is null ? drive?.Force?.Largest : null;
        double? wallSpeed = input.WallSpeed ?? WallSpeed(folder);
        if (drive is { IsAbsent: true } && wallSpeed is not (null or 0))
            force = 0;
        RunInput known = input with
        {
            Nu = nu,
            WallSpeed = wallSpeed,
            Dpdx = input.HasDrive ? input.Dpdx : 0 - force,
            BulkVelocity = input.HasDrive ? input.BulkVelocity : drive?.Bulk?.Largest,
            KFile = line.FileOf("k") is { } k && Path.GetFileName(k) == "k.xy" ? k : null,
        };
        OutsideRun run;
        try
        {
            run = ProfileRun.Read(line.Path, known);
        }
        catch (InputException e)
        {
            throw new InputException($"{reason} Without the mesh, the sampled line is read alone. {e.Phrase}", e);
        }

        List<Phrase> notes = [$"{reason} Without the mesh, the sampled line is read as a profile file.", .. run.Notes];
        if (line.FileOf("k") is not null && run.Profiles[ProfileQuantity.K] is null)
            notes.Add("k is sampled too, but is not read without the mesh.");
        var model = new FoamModel(folder);
        return run with
        {
            Description = $"OpenFOAM case, time {line.Time.Name}, {folder.NameOf(line.Path)}",
            WallTreatment = model.NeedsWallFunctions ? WallTreatment.WallFunctions : run.WallTreatment,
            ModelName = model.IsFrozen ? null : model.Name,
            ModelSettings = model.Settings,
            OtherPhysics = [.. FoamSources.OnTurbulence(folder)],
            Notes = notes,
        };
    }

    /// <summary>Null unless every patch that holds the flow is at rest, but for one velocity.</summary>
    private static double? WallSpeed(CaseFolder folder)
    {
        FoamDictionary[] walls =
        [
            .. (folder.Initial("U")?.Section("boundaryField")?.Entries ?? [])
                .Select(entry => entry.Dictionary)
                .OfType<FoamDictionary>()
                .Where(condition => !NoWall.Contains(condition.Word("type"))),
        ];
        double?[] speeds = [.. walls.Select(SpeedOf).Distinct()];
        return speeds switch
        {
            [0] => 0,
            [0, > 0 and double moving] => moving,
            [> 0 and double moving, 0] => moving,
            _ => null,
        };

        static double? SpeedOf(FoamDictionary condition) =>
            condition.Word("type") switch
            {
                "noSlip" => 0,
                "fixedValue" when condition["value"]?.Items is [FoamWord, FoamNumbers { Values.Length: 3 } velocity] =>
                    SpaceVector.Of(velocity.Values).Largest,
                _ => null,
            };
    }
}
