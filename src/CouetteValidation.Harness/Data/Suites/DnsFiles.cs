namespace CouetteValidation.Harness;

/// <summary>The published files of the benchmark's simulations: where each is kept, and what it must hold.</summary>
internal static class DnsFiles
{
    public const string Credit =
        "DNS by Lee and Moser (2015, 2018); Moser, Kim and Mansour (1999); Iwamoto, Suzuki and Kasagi (2002); "
        + "Kuroda and Kasagi (1993); and Coleman, Pirozzoli, Quadrio and Spalart (2017). "
        + $"Cite them wherever you use their data. {KasagiTerms} {ZeroStressTerms}";

    /// <summary>For a report, which names the authors of its own cases.</summary>
    public const string Request = "The profiles of the DNS belong to their authors, who ask to be cited.";

    public const string KasagiTerms =
        "The Kasagi laboratory (channel-110 and the mixed cases) reserves all rights, and allows no use without full "
        + "reference to its data base and the literature named in its files.";

    public const string ZeroStressTerms = "The file of the zero cases comes from a repository under CC0 1.0.";

    private static readonly GitHubFolder Channels = new(
        "dylanrandle/denn",
        "70d3d7e6e8715524d2181dddd6d228c7ec27bc4f",
        "data"
    );
    private static readonly GitHubFolder CouetteFlows = new(
        "Yass123krk/Leveraging_NN_ML_for_RANS_Model_Discovery",
        "cdb611e82ce189e9a490f3eaa29a01ee3ff2bdac",
        "Neural Networks Codes/PINN/DNS_data/Couette_data"
    );
    private static readonly GitHubFolder EarlyChannels = new(
        "hkroeger/insightcae",
        "f8dcc7ad14133636430023fb0aad36fdf3ab8e8f",
        "share/reference_data/MKM_Channel"
    );
    private static readonly GitHubFolder MixedFlows = new(
        "AGuillaumot/Projet_MEC8211_Couette",
        "2a5d0b6de53fdcc66a4943f669ae26e45fd1453e",
        "data"
    );
    private static readonly GitHubFolder ZeroStressFlows = new(
        "TMBWG/turbmodels",
        "c3966ddea2280b6e39b8ad1f90001f20b886f266",
        "Other_DNS_Data/Couette_poiseuille_zero_cf"
    );
    private static readonly GitHubFolder LowChannel = new(
        "opencae/OpenFOAM-BenchmarkTest.old",
        "8aa578e48988bec18b0a2268c247024cb0d9bcc0",
        "channelReTau110/template/plot/expt"
    );

    /// <summary>A case's first file holds its velocity.</summary>
    public static IReadOnlyList<PinnedFile> All { get; } =
    [
        Channel("180", "8fed0d1ae47515268ba356631fa7db13353a03e8fb4ab24633ed921dfba78d59"),
        Channel("550", "55543a16d3f268c811020ca4f44d5fd59ab9210bf39b1281c3605f5cb37a7381"),
        Channel("1000", "880cbe04e814bf325960242bd5a0e06c935a8de98cb69ad7483456cebddf1351"),
        Channel("2000", "acee92fe7cc6771e78890072c8ad2d7593ea879d707b0180ed4ee7d758683310"),
        Channel("5200", "c1c4d051db2d0a38b9aae7885c3d2ce3026dac83e28612af0230c4089dc17fdb"),
        Couette("93", "924c2e8e54acd07cee5a183094c9855583769997d57b25c1dbd0d026e86ff133"),
        Couette("220", "53aa25fe247f1865c3116ae47e635f81551a8adeaa1cb65bc4acb3c04ea3eacf"),
        Couette("500", "dc746e9292f31f74d58a7eefdde122b841c31ad7b8a8fba6119799257e314cba"),
        EarlyChannel("395", "means", "211c6b8149cc7ef5cd20323716b47a45dd98cca55486a9554acfd4a7975d737a"),
        EarlyChannel("395", "reystress", "2344d3862b269a35450d2efe7139f3c7ed0a94362c19395dd79937718c0e2c15"),
        EarlyChannel("395", "kbal", "59da7eea3649ce90ebf8814bb788a02de9f6a572dad94d6a5bc307420e5169d2"),
        EarlyChannel("590", "means", "878bc951794516b6136912f8f098cd6f2f96c4bbe7f21a8cea657ffb270d419d"),
        EarlyChannel("590", "reystress", "ce7d21d2003137d43bb1530a7eb766180b1e4ef517d4d09bf4372c57f2d96229"),
        EarlyChannel("590", "kbal", "b77c5bd0cca1dd4a2dc56786b77764752837432da2aabb1c00ee5d23ea4f646a"),
        MixedFlows.Pin(
            "pc12_pg_wl1.dat",
            "782eb757936209d6b622794064f77af368f25780cc96e48026e5d28e21de31f2",
            "mixed-1800"
        ),
        MixedFlows.Pin(
            "pc12_pg_wl2.dat",
            "09e745db09f465b6c8d591e847c1b789c6ffadf9566cdfc3b56ed2ca3c2bc1a8",
            "mixed-2640"
        ),
        MixedFlows.Pin(
            "pc12_pg_wl3.dat",
            "a040792fc8dd301b4320d2140c1c847ec554a2b9d8e776932168a70451d8ac36",
            "mixed-3000"
        ),
        ZeroStressFlows.Pin(
            "CP0.dat",
            "4b35d189d56fd0068f69536f99526b92feabbfe448695b6dcba688af521488dc",
            "zero-3000",
            "zero-6000",
            "zero-12000"
        ),
        LowChannel.Pin(
            "CH12__PG.WL6",
            "7ed64ce0df4e52d4c0e52793a67b90fadb0b5a2eaa5ab1f482a2cf88aa54c535",
            "channel-110"
        ),
    ];

    /// <summary>True for a case whose files give ε, and so the two main terms of k's budget at least.</summary>
    public static bool HasDissipation(string id) => id.Split('-')[0] is "channel" or "mixed";

    /// <summary>The name of Lee and Moser's file of Couette flow, without its extension.</summary>
    public static string CouetteStem(string reTau) => $"LM_Couette_R{reTau.PadLeft(4, '0')}_100PI_prof";

    private static PinnedFile Channel(string reTau, string sha256) =>
        Channels.Pin($"LM_Channel_Retau{reTau}.txt", sha256, $"channel-{reTau}");

    private static PinnedFile Couette(string reTau, string sha256) =>
        CouetteFlows.Pin($"{CouetteStem(reTau)}.csv", sha256, $"couette-{reTau}");

    private static PinnedFile EarlyChannel(string reTau, string extension, string sha256)
    {
        string folder = extension == "kbal" ? "balances" : "profiles";
        return EarlyChannels.Pin($"chan{reTau}/{folder}/chan{reTau}.{extension}", sha256, $"channel-{reTau}");
    }
}
