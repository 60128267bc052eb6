namespace CouetteValidation.Harness;

/// <summary>The published files of the simulations with heat transfer: where each is kept, and on which terms.</summary>
internal static class HeatFiles
{
    public const string KasagiTerms =
        "The Kasagi laboratory (flux-150-pr0.025 and difference-150-pr0.71) asks to be cited, and reserves all other "
        + "rights.";

    public const string KawamuraTerms =
        "The Kawamura laboratory (the flux cases from 180 up) reserves all rights, and allows use with a citation.";

    public const string FlageulTerms = "The data of Flageul et al. are under the GNU GPL, version 3.";

    public const string UnstatedTerms =
        "The files of Patel et al., Kotturshettar et al. and Zonta et al. state no terms of use.";

    public const string Credit =
        "DNS by Kasagi and Ohtsubo (1993)*; Iida and Kasagi*; Flageul, Benhamadouche, Lamballais and Laurence (2015); "
        + "Kawamura, Abe and Matsuo (1999)*; Kozuka, Seki and Kawamura (2009)*; Abe, Kawamura and Matsuo (2004); "
        + "Patel, Boersma and Pecnik (2017); Kotturshettar, Costa and Pecnik*; and Zonta, Hadi Sichani and Soldati "
        + "(2022)*. An attribution marked * is from memory, and is unconfirmed. Cite them wherever you use their data. "
        + $"{KasagiTerms} {KawamuraTerms} {FlageulTerms} {UnstatedTerms}";

    public const string CreditOfVariableProperties =
        "DNS by Patel, Boersma and Pecnik (2017), and Pecnik and Patel (2017). Cite them wherever you use their data. "
        + "The files state no terms of use.";

    private static readonly GitHubFolder Copies = new(
        "felipejoribeiro/ProjetoCebeci",
        "e942eea7b9831bb9de31570c728af56caeab7191",
        "DNS"
    );

    // That repository later deleted one file.
    private static readonly GitHubFolder EarlierCopies = Copies with
    {
        Commit = "4e67398773c4c336a158109309951e4f37392d38",
    };
    private static readonly GitHubFolder Iida = new(
        "efogliatto/claseOF_MNEF",
        "99a9251c53db9b4843507764330b6f69a7a4b9ec",
        "Imagenes/Canal/Re150"
    );
    private static readonly GitHubFolder Flageul = new(
        "mathrack/incompact3d",
        "432fe99c5cf7b3db1d0e82710b007f148ebfc7a2",
        "diric/csv"
    );
    private static readonly GitHubFolder Abe = new(
        "mathrack/CS-fluid-solid",
        "ecf54fba403e2aea0046119c1db74ae4cd46d7f8",
        "FTaC/data"
    );
    private static readonly GitHubFolder Patel = new(
        "Fluid-Dynamics-Of-Energy-Systems-Team/DNSDataVarProp",
        "20f15482fbdaca0b911e5622d537d97c6500e0ea",
        ""
    );
    private static readonly GitHubFolder Stratified = new(
        "sanathbk/Stably-stratified-turbulent-channel-flows",
        "f45e6d54a49dd87b70890381ccd83e02a5474fc3",
        "DNS_data"
    );

    /// <summary>One file for each case of the suite heat.</summary>
    public static IReadOnlyList<PinnedFile> OfPassiveScalar { get; } =
    [
        Copies.Pin(
            "DNS_RE_150_0025.txt",
            "a51976e3073a539c64cca0c9dd8e606baa64999938084f9ab09237dbd2f2b07f",
            "flux-150-pr0.025"
        ),
        Flageul.Pin(
            "moy1.csv",
            "2a8421361645de613a0ecbdd8e3e8ab97d41b13a330e239024ca75d46f5224ca",
            "flux-150-pr0.71"
        ) with
        {
            Name = "diric_moy1.csv",
        },
        EarlierCopies.Pin(
            "DNS_RE_180_071.txt",
            "cf96e5af3ab69ba3216d7c3089c63437eb2059bacb8b81fdf2a49bdcf0ffd0ad",
            "flux-180-pr0.71"
        ),
        Copies.Pin(
            "DNS_RE_395_0025.txt",
            "3ad48f08b6a8e87b566c4427bdc4b4f355c27d8c67236666d6c73b0c8ed160c2",
            "flux-395-pr0.025"
        ),
        Copies.Pin(
            "DNS_RE_395_071.txt",
            "1c5e4c684b53fc931ec59ec4e97977bb62957ef6072b55cdf96e3d42d8c73509",
            "flux-395-pr0.71"
        ),
        Copies.Pin(
            "DNS_RE_395_1.txt",
            "d995af2f1934c600754ab5f41ffbbb367caf123d6e67f6a9f6618c756b2f44c3",
            "flux-395-pr1"
        ),
        Copies.Pin(
            "DNS_RE_395_5.txt",
            "b8eb37f6b894e8ad9ae1c7efc1418cbfa7c9f37b4186412c12d4ca7b6d485662",
            "flux-395-pr5"
        ),
        Copies.Pin(
            "DNS_RE_395_10.txt",
            "c70a13ec6cadc974cb1bc4a76d808641ca1593a39a70bf3e9f522d90dd023b59",
            "flux-395-pr10"
        ),
        Abe.Pin("1020.xlsx", "5d3a95b285e04b91e0ee68d2e1e70d4629e73973c7f7d8a1ef08a5f0861b8177", "flux-1020-pr0.71"),
        Patel.Pin(
            "constProperty.txt",
            "2eeb9b06ba5ec09cd63570a815814e2a75bb3ce4ad4567b4838d29e97b81ddc2",
            "source-395-pr1"
        ),
        Iida.Pin(
            "Kasagi.dat",
            "25a8c95a6aa41c04972272586ffd3d6f9cee99007736cea05a3972505b3e0965",
            "difference-150-pr0.71"
        ),
        Stratified.Pin(
            "data395_0.csv",
            "de41c7dc02e34a0677311c522abde1e99d6cd1c28d4e62b1cec6ba4b6899972e",
            "difference-395-pr0.71"
        ),
        Stratified.Pin(
            "data1000_0.csv",
            "7c5b808db247f80f8f4917ff9142a3ad0ddce0a84fe302433beb8d66beabbc0c",
            "difference-1000-pr0.71"
        ),
    ];

    /// <summary>Likewise for the suite variable-properties.</summary>
    public static IReadOnlyList<PinnedFile> OfVariableProperties { get; } =
    [
        Patel.Pin(
            "constReTauStar.txt",
            "b3261fe4f7c1339cb8c6af9962fa2adda6067369a0b5312c5a4ea0e238e30df9",
            "constant-retau-star"
        ),
        Patel.Pin("gasLike.txt", "da688f447711fd28b2302ff49de7e011cfb0d66c11fcd075c50427130c079eca", "gas-like"),
        Patel.Pin("liquidLike.txt", "1c402b202ca7428efe1f13d93e99dc785256fd4caa9c0ca11e10cb4347582a52", "liquid-like"),
    ];

    public static IEnumerable<PinnedFile> All => OfPassiveScalar.Concat(OfVariableProperties);
}
