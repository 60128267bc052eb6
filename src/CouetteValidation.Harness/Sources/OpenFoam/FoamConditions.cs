using CouetteValidation.Harness.Formats.OpenFoam;

namespace CouetteValidation.Harness;

/// <summary>
/// Reads the conditions of a case that the user has not given, and gathers those that cannot be read for one message.
/// </summary>
internal sealed class FoamConditions(CaseFolder folder, RunInput input)
{
    private readonly OrderedDictionary<string, Phrase> missing = [];

    public static FoamDictionary? Properties(CaseFolder folder) =>
        folder.Read("constant/physicalProperties", "constant/transportProperties");

    public double? Nu() => input.Nu ?? Try<double?>("No viscosity", Member("RunInput.Nu"), () => ReadNu());

    /// <summary>Null if it cannot be read.</summary>
    public FoamDrive? Drive(ChannelMesh? mesh, Func<double> volume) =>
        Try("No drive", input.HasDrive ? null : DriveMembers, () => new FoamDrive(folder, mesh, volume));

    /// <summary>Null if it cannot be read.</summary>
    public SpaceVector? Velocity(IEnumerable<Patch> wall, FoamDictionary? field, bool isWritten) =>
        Try<SpaceVector?>("No wall speed", input.WallSpeed is null ? Member("RunInput.WallSpeed") : null, () =>
            ReadVelocity(wall, field, isWritten)
        );

    /// <summary>For a case whose walls are at rest, and which has no source.</summary>
    public void LackDrive()
    {
        if (!input.HasDrive)
            missing.TryAdd(
                "No drive",
                $"No drive: the case has no source of momentum, and no moving wall. Give {DriveMembers}."
            );
    }

    public void ThrowIfAnyIsMissing()
    {
        if (missing.Count > 0)
            throw new InputException($"{folder.Root} lacks a condition. {Joined(" ", missing.Values)}");
    }

    private static Phrase DriveMembers => $"{Member("RunInput.Dpdx")} or {Member("RunInput.BulkVelocity")}";

    /// <summary>With no members to ask for, the condition is not needed.</summary>
    private T? Try<T>(string lack, Phrase? members, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException e)
        {
            if (members is not null)
                missing.TryAdd(lack, $"{lack}: {e.Phrase} You can give it with {members}.");
            return default;
        }
    }

    private double ReadNu()
    {
        FoamDictionary file = Properties(folder)
            ?? throw new InputException("there is no transportProperties or physicalProperties in constant.");
        string law = file.Word("viscosityModel") ?? file.Word("transportModel") ?? "Newtonian";
        if (law is not ("Newtonian" or "constant"))
            throw new InputException($"{file.Place} has the law {law}, in which it is not constant.");
        FoamEntry entry = file.Section(law + "Coeffs")?["nu"] ?? file.Require("nu");
        return entry.Number() > 0 ? entry.Number() : throw entry.Fault("is not above 0");
    }

    private static SpaceVector ReadVelocity(IEnumerable<Patch> wall, FoamDictionary? field, bool isWritten)
    {
        if (field is null)
            throw new InputException("there is no file U, with its boundary conditions.");
        SpaceVector[] all = [.. wall.Select(patch => ReadVelocity(patch, field, isWritten)).Distinct()];
        return all is [SpaceVector only]
            ? only
            : throw new InputException($"{field.Place}: the patches of one wall have different velocities.");
    }

    private static SpaceVector ReadVelocity(Patch patch, FoamDictionary field, bool isWritten)
    {
        FoamDictionary condition = patch.ConditionIn(field)
            ?? throw new InputException($"{field.Place} has no condition for {patch.Name}.");
        string? type = condition.Word("type");
        if (type == "noSlip")
            return SpaceVector.Zero;
        // The solver writes the value that a condition had. In the first folder, that is only a placeholder.
        string key = type switch
        {
            "translatingWallVelocity" => "U",
            _ when isWritten && condition["value"] is not null => "value",
            "uniformFixedValue" => "uniformValue",
            "fixedValue" or "movingWallVelocity" => "value",
            _ => throw new InputException($"{field.Place}: the speed of the condition {type} is not known."),
        };
        return condition.Require(key).Vector();
    }
}
