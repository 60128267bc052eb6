namespace CouetteValidation.Harness;

/// <summary>The names of models in OpenFOAM, on NASA's Turbulence Modeling Resource and in other codes.</summary>
internal static class CodeModels
{
    private static readonly CodeModel Laminar = new("laminar", "laminar", "Stokes");

    private static readonly CodeModel Sst = new("sst-2003", "kOmegaSST", "SST-2003", "SST-2003m", "SST-V2003")
    {
        CoefficientNames = new()
        {
            ["alphaK1"] = "sigma-k1",
            ["alphaK2"] = "sigma-k2",
            ["alphaOmega1"] = "sigma-omega1",
            ["alphaOmega2"] = "sigma-omega2",
            ["gamma1"] = "gamma1",
            ["gamma2"] = "gamma2",
            ["beta1"] = "beta1",
            ["beta2"] = "beta2",
            ["betaStar"] = "beta-star",
            ["a1"] = "a1",
            ["c1"] = "production-limit",
        },
        Implied = ["b1 1", "b1 1.0"],
    };

    private static readonly CodeModel SpalartAllmaras = new(
        "spalart-allmaras",
        "SpalartAllmaras",
        "SA-noft2",
        "SA-noft2-neg"
    )
    {
        CoefficientNames = new()
        {
            ["sigmaNut"] = "sigma",
            ["kappa"] = "kappa",
            ["Cb1"] = "cb1",
            ["Cb2"] = "cb2",
            ["Cw2"] = "cw2",
            ["Cw3"] = "cw3",
            ["Cv1"] = "cv1",
        },
        Implied = ["Ct3 1.2", "Ct4 0.5", "ck 0.07"],
    };

    private static readonly Dictionary<string, string> OfKOmega = new()
    {
        ["alphaK"] = "sigma-k",
        ["alphaOmega"] = "sigma-omega",
        ["gamma"] = "gamma",
        ["beta"] = "beta",
        ["beta0"] = "beta",
        ["betaStar"] = "beta-star",
    };

    private static readonly Dictionary<string, string> OfKEpsilon = new()
    {
        ["Cmu"] = "c-mu",
        ["C1"] = "c1",
        ["C2"] = "c2",
        ["sigmak"] = "sigma-k",
        ["sigmaEps"] = "sigma-epsilon",
    };

    private static readonly CodeModel Ebrsm = new("ebrsm", "EBRSM")
    {
        CoefficientNames = new()
        {
            ["g1"] = "c1",
            ["g1star"] = "c1-star",
            ["g3"] = "c3",
            ["g3star"] = "c3-star",
            ["g4"] = "c4",
            ["g5"] = "c5",
            ["Cmu"] = "c-mu",
            ["Ceps1"] = "c-epsilon1",
            ["Ceps2"] = "c-epsilon2",
            ["sigmaK"] = "sigma-k",
            ["sigmaEps"] = "sigma-epsilon",
            ["A1"] = "a1",
            ["Ct"] = "c-t",
            ["Cl"] = "c-l",
            ["Ceta"] = "c-eta",
        },
        // Not g5: OpenFOAM's rotation tensor lacks the half.
        Doubled = ["g1", "g1star", "g3star", "g4"],
    };

    private static readonly string[] StressModelsWithWallFunctions = ["LRR", "SSG", "LaunderGibsonRSTM"];

    private static readonly CodeModel[] All =
    [
        Laminar,
        Sst,
        Sst with
        {
            Names = ["SST", "SST k-omega", "sstkw", "Menter SST"],
            Remark = "is taken as the version of 2003, which most codes have. NASA's SST is sst-1994.",
        },
        Sst with
        {
            Names = ["kOmegaSSTLM", "kOmegaSSTSAS", "kOmegaSSTSato", "SST-2003-RC", "SST-2003-sust"],
            HasOtherTerms = true,
        },
        new("sst-1994", "SSTm", "SST-V", "SST-Vm", "SST-1994", "SST-1994m"),
        // NASA's variants are built on its SST, which is that of 1994.
        new(
            "sst-1994",
            "SST-RC",
            "SST-RCm",
            "SST-RC-Hellsten",
            "SST-RC-Hellstenm",
            "SST-sust",
            "SST-sustm",
            "SST-Vsust",
            "SST-Vsustm"
        )
        {
            HasOtherTerms = true,
        },
        SpalartAllmaras,
        SpalartAllmaras with
        {
            Names = ["SA", "SA-neg"],
            Constants = new() { ["ct3"] = 1.2 },
        },
        new("spalart-allmaras-rc", "SA-noft2-RC"),
        new("spalart-allmaras-rc", "SA-RC") { Constants = new() { ["ct3"] = 1.2 } },
        new("k-omega-1988", "kOmega")
        {
            Constants = new() { ["gamma"] = 0.52, ["beta"] = 0.072 },
            CoefficientNames = OfKOmega,
        },
        new("k-omega-1988", "Wilcox1988", "Wilcox1988m", "Wilcox88"),
        new("k-omega-2006", "kOmega2006", "Wilcox2006", "Wilcox2006m", "Wilcox2006-V")
        {
            CoefficientNames = new(OfKOmega) { ["Clim"] = "c-lim", ["sigmaDo"] = "sigma-d" },
        },
        new("launder-sharma", "LaunderSharmaKE", "LaunderSharma", "LS") { CoefficientNames = OfKEpsilon },
        new("chien", "KE-Chien", "ChienKE"),
        new("myong-kasagi", "MyongKasagi", "MyongKasagiKE", "MK"),
        new("abe-kondoh-nagano", "AKN", "AbeKondohNagano", "AbeKondohNaganoKE"),
        new("v2f-davidson", "v2f")
        {
            CoefficientNames = new()
            {
                ["Cmu"] = "c-mu",
                ["C1"] = "c1",
                ["C2"] = "c2",
                ["CmuKEps"] = "c-mu-k-epsilon",
                ["CL"] = "c-l",
                ["Ceta"] = "c-eta",
                ["Ceps2"] = "c-epsilon2",
                ["sigmaK"] = "sigma-k",
                ["sigmaEps"] = "sigma-epsilon",
            },
            Remark =
                "has Davidson's two limiters in OpenFOAM, "
                + "so it is compared with v2f-davidson and not the built-in v2f.",
        },
        new("k-epsilon-wall-functions", "kEpsilon", "standard k-epsilon", "SKE", "ke-standard")
        {
            CoefficientNames = OfKEpsilon,
        },
        new("bsl", "kOmegaBSL", "BSL", "BSLm", "Menter BSL"),
        new("earsm-hellsten", "EARSMko2005", "Hellsten"),
        new("earsm-hellsten", "EARSM", "WJ-EARSM")
        {
            Remark =
                "is taken as Hellsten's of 2005. The effect of another ω equation, "
                + "or of a bound on its time scale, is counted in the error of the mesh and code.",
        },
        new("stress-omega", "WilcoxRSM-w2006", "WilcoxRSM", "Wilcox stress-omega"),
        new("ssg-lrr-omega", "SSGLRR-RSM-w2012", "SSGLRRomega", "SSGLRR"),
        Ebrsm,
    ];

    public static IEnumerable<string> UsualNames => All.Select(model => model.Names[0]);

    /// <summary>Whatever its capitals, spaces and hyphens. Null if no closure stands for it.</summary>
    public static CodeModel? Find(string name)
    {
        string squashed = Names.Squash(name);
        return Array.Find(All, model => model.Names.Any(each => Names.Squash(each) == squashed));
    }

    /// <summary>For a model whose name is like that of a closure which does not stand for it. Otherwise null.</summary>
    public static string? WhyNoCounterpart(string name)
    {
        string? known = Array.Find(StressModelsWithWallFunctions, each => Names.Squash(each) == Names.Squash(name));
        if (known is null)
            return null;
        return $"OpenFOAM's {known} has no counterpart here: it has wall functions and an equation for ε, "
            + "while the built-in stress closures are integrated to the wall.";
    }

    public static bool IsLaminar(string? name) => name is not null && ReferenceEquals(Find(name), Laminar);
}
