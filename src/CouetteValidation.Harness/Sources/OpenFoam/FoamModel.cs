using CouetteValidation.Harness.Formats.OpenFoam;

namespace CouetteValidation.Harness;

/// <summary>The turbulence model that a case names, and its settings.</summary>
internal sealed class FoamModel
{
    // These have no damping, so they need wall functions whatever the mesh.
    private static readonly string[] HighReynolds =
    [
        "kEpsilon",
        "realizableKE",
        "RNGkEpsilon",
        "ShihQuadraticKE",
        "NonlinearKEShih",
        "LRR",
        "SSG",
        "LaunderGibsonRSTM",
    ];

    // The stress of these is known to be νt times the strain.
    private static readonly string[] Linear =
    [
        "laminar",
        "kEpsilon",
        "realizableKE",
        "RNGkEpsilon",
        "LaunderSharmaKE",
        "LamBremhorstKE",
        "LienLeschziner",
        "kEpsilonPhitF",
        "qZeta",
        "v2f",
        "kOmega",
        "kOmega2006",
        "kOmegaSST",
        "kOmegaSSTLM",
        "SpalartAllmaras",
    ];

    private static readonly string[] Nonlinear = ["ShihQuadraticKE", "NonlinearKEShih", "LienCubicKE", "EBRSM"];

    private static readonly string[] LaminarSolvers = ["icoFoam", "nonNewtonianIcoFoam"];

    private static readonly string[] NoSettings = ["model", "RASModel", "LESModel", "turbulence", "printCoeffs"];

    public FoamModel(CaseFolder folder)
    {
        FoamDictionary? file = folder.Read("constant/momentumTransport", "constant/turbulenceProperties");
        FoamDictionary? oldRas = folder.Read("constant/RASProperties");
        string? kind = file?.Word("simulationType") ?? (oldRas is null ? null : "RAS");
        if (HasLaminarSolver(folder))
            Name = "laminar";
        if (kind is null || IsLaminar)
            return;

        IsLes = kind is "LES" or "LESModel";
        if (kind == "laminar")
        {
            FoamDictionary? stress = file!.Section("laminar");
            string? law = stress?.Word("model") ?? stress?.Word("laminarModel");
            Name = law is null or "Stokes" ? "laminar" : law;
            return;
        }

        FoamDictionary? section = IsLes
            ? file!.Section("LES") ?? folder.Read("constant/LESProperties")
            : file?.Section("RAS") ?? oldRas;
        string? name = section?.Word("model") ?? section?.Word(IsLes ? "LESModel" : "RASModel");
        if (section is null || name is null)
            return;
        IsFrozen = section["turbulence"]?.IsOff == true && name != "laminar";
        Name = IsLes ? $"{name} (LES)" : name;

        // OpenFOAM looks beside the model's name only if the model has no dictionary of its own.
        FoamDictionary coefficients = section.Section(name + "Coeffs") ?? section.Section(name) ?? section;
        Settings =
        [
            .. coefficients
                .Entries.Where(entry => entry.Dictionary is null && !NoSettings.Contains(entry.Key))
                .Select(entry => $"{entry.Key} {Written(entry)}"),
        ];
    }

    /// <summary>Null if the case does not say.</summary>
    public string? Name { get; }

    public IReadOnlyList<string> Settings { get; } = [];

    public bool IsLes { get; }

    /// <summary>True if the case names a model, and has switched it off.</summary>
    public bool IsFrozen { get; }

    public bool IsLaminar => Name == "laminar";

    public bool IsLinear => Linear.Contains(Name);

    public bool IsNonlinear => Nonlinear.Contains(Name) || (NeedsWallFunctions && !IsLinear);

    public bool NeedsWallFunctions => HighReynolds.Contains(Name);

    /// <summary>
    /// Such a solver ignores a left-over turbulenceProperties. A written νt shows that it is the name in controlDict
    /// that was left over.
    /// </summary>
    private static bool HasLaminarSolver(CaseFolder folder)
    {
        if (!LaminarSolvers.Contains(folder.Control.Word("application")))
            return false;
        TimeFolder? latest = FieldResult.TimesIn(folder.Root).LastOrDefault();
        return latest is null || !latest.Has("nut");
    }

    private static string Written(FoamEntry entry) =>
        entry.Items switch
        {
            [.., FoamNumber number] => Invariant($"{number.Value}"),
            [.., FoamWord word] => word.Text,
            _ => "(not read)",
        };
}
