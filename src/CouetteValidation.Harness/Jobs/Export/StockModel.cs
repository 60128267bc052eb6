namespace CouetteValidation.Harness;

/// <summary>A field of a turbulence model.</summary>
/// <param name="Name">Of its file.</param>
/// <param name="LengthPower">Its unit is metres to this power,</param>
/// <param name="TimePower">times seconds to this one.</param>
/// <param name="Start">Its uniform first value, in units of Uτ and H.</param>
internal sealed record TurbulenceField(string Name, int LengthPower, int TimePower, double Start)
{
    /// <summary>The type of its condition on the walls.</summary>
    public string WallType { get; init; } = "fixedValue";

    /// <summary>Its value there. Null if the condition computes one.</summary>
    public double? WallValue { get; init; }

    /// <summary>A further entry of that condition.</summary>
    public string? WallSetting { get; init; }

    /// <summary>False if its equation has no convection.</summary>
    public bool IsTransported { get; init; } = true;

    public double Unit(double uTau, double gap) => Pow(uTau, -TimePower) * Pow(gap, LengthPower + TimePower);
}

/// <summary>One of OpenFOAM's own RAS models, and how a case for it is set up.</summary>
/// <param name="Name">As OpenFOAM spells it.</param>
/// <param name="Fields">Those that it solves for.</param>
/// <param name="Coefficients">Their names, with spaces between them.</param>
internal sealed record StockModel(string Name, TurbulenceField[] Fields, string Coefficients)
{
    // Just above OpenFOAM's lower bound. With zero on a wall, LaunderSharmaKE divides by it as it starts.
    private const double NearZero = 1e-14;

    // The error of ω's wall condition is of first order in the first cell: 0.25 % in Uavg at y⁺ 0.02.
    private const double FirstYPlusOfOmega = 0.005;

    private static readonly TurbulenceField K = new("k", 2, -2, Start: 2) { WallValue = NearZero };
    private static readonly TurbulenceField V2 = new("v2", 2, -2, Start: 0.7) { WallValue = NearZero };
    private static readonly TurbulenceField F = new("f", 0, -1, Start: 0) { WallValue = 0, IsTransported = false };
    private static readonly TurbulenceField NuTilda = new("nuTilda", 2, -1, Start: 0.03) { WallValue = 0 };
    private static readonly TurbulenceField Omega = new("omega", 0, -1, Start: 30) { WallType = "omegaWallFunction" };
    private static readonly TurbulenceField Epsilon = new("epsilon", 2, -3, Start: 5)
    {
        WallType = "epsilonWallFunction",
    };

    public static IReadOnlyList<StockModel> All { get; } =
    [
        new(
            "kOmegaSST",
            [K, Omega],
            "alphaK1 alphaK2 alphaOmega1 alphaOmega2 gamma1 gamma2 beta1 beta2 betaStar a1 b1 c1"
        )
        {
            FirstYPlus = FirstYPlusOfOmega,
        },
        new("kOmega", [K, Omega], "betaStar beta gamma alphaK alphaOmega") { FirstYPlus = FirstYPlusOfOmega },
        new("SpalartAllmaras", [NuTilda], "sigmaNut kappa Cb1 Cb2 Cw2 Cw3 Cv1 Cs"),
        new(
            "LaunderSharmaKE",
            [K, Epsilon with { WallType = "fixedValue", WallValue = NearZero }],
            "Cmu C1 C2 C3 sigmak sigmaEps"
        )
        {
            // Its buffer layer is steep: 200 cells leave an error of 0.6 %.
            Refinement = 2,
        },
        new(
            "v2f",
            [K, Epsilon with { WallSetting = "lowReCorrection true;" }, V2, F],
            "Cmu CmuKEps C1 C2 CL Ceta Ceps2 Ceps3 sigmaK sigmaEps"
        )
        {
            // Nearer the wall, it can stall with k and v2 at their lower bounds.
            FirstYPlus = 0.1,
            Caveat =
                $"OpenFOAM's .com line dropped v2f after v1912: v2412 stops with \"Unknown RAS model type v2f\". "
                + $"Run these cases with v1912, or load the model from a library with "
                + $"{Member("OpenFoamOptions.Libraries")}.",
        },
        new(
            "kEpsilon",
            [K with { WallType = "kqRWallFunction", WallValue = null }, Epsilon],
            "Cmu C1 C2 C3 sigmak sigmaEps"
        )
        {
            FirstYPlus = 40,
            HasWallFunctions = true,
        },
    ];

    /// <summary>Of the first cell's centre, at the wall with the larger stress.</summary>
    public double FirstYPlus { get; private init; } = 0.02;

    /// <summary>Multiplies the number of cells.</summary>
    public int Refinement { get; private init; } = 1;

    public bool HasWallFunctions { get; private init; }

    /// <summary>What to know before running OpenFOAM's own model of this name.</summary>
    public Phrase? Caveat { get; private init; }

    public bool HasEnergy => Array.Exists(Fields, each => each.Name == K.Name);

    public TurbulenceField EddyViscosity =>
        NuTilda with
        {
            Name = "nut",
            WallType = HasWallFunctions ? "nutkWallFunction" : "nutLowReWallFunction",
        };
}
