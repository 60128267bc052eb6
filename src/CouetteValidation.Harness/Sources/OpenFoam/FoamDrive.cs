using CouetteValidation.Harness.Formats.OpenFoam;

namespace CouetteValidation.Harness;

/// <summary>What drives the fluid besides the walls, in the mesh's own axes.</summary>
internal sealed class FoamDrive
{
    // These read no Ubar from transportProperties, though tutorials leave one there.
    private static readonly string[] PlainSolvers = ["simpleFoam", "pimpleFoam", "pisoFoam", "icoFoam", "foamRun"];

    private static readonly string[] WithoutForce =
    [
        "scalarSemiImplicitSource",
        "scalarFixedValueConstraint",
        "limitVelocity",
        "limitMag",
        "limitPressure",
        "limitTurbulenceViscosity",
        "bound",
    ];

    private readonly CaseFolder folder;
    private readonly ChannelMesh? mesh;
    private string? controller;

    /// <exception cref="InputException">The case has a source whose force cannot be worked out.</exception>
    public FoamDrive(CaseFolder folder, ChannelMesh? mesh, Func<double> volume)
    {
        this.folder = folder;
        this.mesh = mesh;
        foreach (FoamDictionary file in FoamSources.Files(folder))
        {
            if (file.Gaps.Count > 0)
                throw new InputException($"{file.Place}: the drive may depend on {file.Gaps[0]}. Write it out.");
            foreach (FoamEntry source in FoamSources.In(file))
                Add(source, volume);
        }

        AddPressureJump();
        bool readsUbar = !PlainSolvers.Contains(folder.Control.Word("application"));
        if (IsAbsent && readsUbar)
            Bulk = FoamConditions.Properties(folder)?["Ubar"]?.Vector();
    }

    /// <summary>Imposed, per unit of mass: the opposite of G.</summary>
    public SpaceVector? Force { get; private set; }

    /// <summary>The mean velocity that a controller holds.</summary>
    public SpaceVector? Bulk { get; private set; }

    public bool IsAbsent => Force is null && Bulk is null;

    /// <summary>The whole force at a time, with what a controller had found. Null if that was not written.</summary>
    public SpaceVector? ForceAt(TimeFolder time, SolverLog? log)
    {
        if (Bulk is not { } bulk)
            return Force ?? SpaceVector.Zero;
        FoamDictionary? state = folder.Read($"{time.Name}/uniform/{controller}Properties");
        double? found = state?["gradient"]?.Number() ?? log?.Gradient;
        return found is { } size && bulk.Length > 0 ? size * bulk.Unit + (Force ?? SpaceVector.Zero) : null;
    }

    private void Add(FoamEntry source, Func<double> volume)
    {
        if (source.Items is [FoamUnknown unknown])
            source.Known(unknown);
        if (FoamSources.TypeOf(source) is not { } type || WithoutForce.Contains(type))
            return;

        FoamDictionary settings = FoamSources.SettingsOf(source, type);
        if (type is "meanVelocityForce" or "patchMeanVelocityForce" or "pressureGradientExplicitSource")
        {
            Bulk = settings.Require("Ubar").Vector();
            controller = source.Key;
        }
        else if (type is "vectorSemiImplicitSource" or "semiImplicitSource")
        {
            FoamEntry rates = settings["sources"] ?? settings.Require("injectionRateSuSp");
            if (rates.Dictionary is not { } byField)
                throw rates.Fault("is not a dictionary of fields");
            if (byField["U"] is not { } rate)
                return;
            bool isTotal = settings.Require("volumeMode").Word == "absolute";
            Force = (Force ?? SpaceVector.Zero) + (isTotal ? 1 / volume() : 1) * ExplicitPart(rate);
        }
        else if (FoamSources.FieldsOf(settings)?.Contains("U") != false)
            throw new InputException($"{source.Place}: the force of {source.Key}, of the type {type}, is not known.");
        else
            return;
        RequireEverywhere(source, settings);
    }

    private static void RequireEverywhere(FoamEntry source, FoamDictionary settings)
    {
        string[] keys = ["selectionMode", "select", "cellZone"];
        FoamEntry? selection = keys.Select(key => settings[key] ?? source.Dictionary![key])
            .FirstOrDefault(e => e != null);
        if (selection is not null && selection.Word != "all")
            throw new InputException($"{source.Place}: {source.Key} acts on chosen cells, which may not be all.");
    }

    /// <summary>From "((x y z) 0)", or "{ explicit (x y z); implicit 0; }".</summary>
    private static SpaceVector ExplicitPart(FoamEntry rate)
    {
        FoamEntry force;
        FoamEntry? drag;
        if (rate.Dictionary is { } parts)
        {
            force = parts.Require("explicit");
            drag = parts["implicit"];
        }
        else if (rate.List() is [FoamItem first, FoamItem second])
        {
            force = rate with { Items = [first] };
            drag = rate with { Items = [second] };
        }
        else
            throw rate.Fault("is not a vector and a number");

        if (drag is { IsOff: false } && drag.Number() != 0)
            throw new InputException($"{rate.Place}: the source has an implicit part, which is no pressure gradient.");
        return force.Vector();
    }

    /// <summary>The first patch of a cyclic pair holds the rise of p from itself to the other.</summary>
    private void AddPressureJump()
    {
        if (mesh is null)
            return;
        FoamDictionary? pressure = folder.Initial("p");
        if (pressure is null && FieldResult.TimesIn(folder.Root) is [.., TimeFolder latest])
            pressure = folder.Read($"{latest.Name}/p");
        ILookup<Patch, PatchPiece> pieces = mesh.Boundary.ToLookup(piece => piece.Patch);
        List<Patch> cyclics = [.. pieces.Select(each => each.Key).Where(patch => patch.IsCyclic)];
        foreach (Patch patch in cyclics)
        {
            int other = cyclics.FindIndex(each => each.Name == patch.Neighbour);
            if (other <= cyclics.IndexOf(patch) || patch.ConditionIn(pressure) is not { } condition)
                continue;
            string type = condition.Word("type") ?? "";
            if (type.StartsWith("cyclic", StringComparison.Ordinal))
                continue;
            double jump = type switch
            {
                "fixedJump" or "fixedJumpAMI" => condition.Require("jump").Number(),
                "uniformJump" or "uniformJumpAMI" => condition.Require("jumpTable").Number(),
                _ => throw new InputException($"{condition.Place}: the jump of the condition {type} is not known."),
            };
            SpaceVector period = CentreOf(cyclics[other]) - CentreOf(patch);
            Force = (Force ?? SpaceVector.Zero) - jump / period.Length * period.Unit;
        }

        SpaceVector CentreOf(Patch patch) => SpaceVector.Mean([.. pieces[patch].Select(piece => piece.Shape.Centre)]);
    }
}
