namespace CouetteValidation.Harness;

/// <summary>The published files of the pipes and of the rotating channel: where each is kept, and on which terms.</summary>
internal static class DuctFiles
{
    public const string Terms =
        "The files of the pipes and of the rotating channel are third parties' copies, and state no terms of use.";

    public const string CreditOfPipes =
        "DNS by El Khoury, Schlatter, Noorani, Fischer, Brethouwer and Johansson (2013); Pirozzoli, Romero, Fatica, "
        + $"Verzicco and Orlandi (2021); and Yao, Rezaeiravesh, Schlatter and Hussain (2022). {Request}";

    public const string CreditOfRotation =
        $"DNS by Kristoffersen and Andersson (1993), case PCH22 of the AGARD data base. {Request}";

    private const string Request =
        "Cite them wherever you use their data. The files are third parties' copies, and state no terms of use.";

    private static readonly GitHubFolder ElKhoury = new(
        "BYUignite/ODT",
        "e4268a4554ffe853fb673bb822358b61bf9e536a",
        "post/pipeFlow/DNS_raw"
    );
    private static readonly GitHubFolder Pirozzoli = new(
        "yuenongling/WM_data_creation",
        "8a985bd727df0db45c4b5eea35dee089f2dc5128",
        "pipe_Roma/stats"
    );
    private static readonly GitHubFolder Yao = new(
        "eLearn-Hub/UQ-course-pub",
        "c7b535b6e8b08493e5ce9393a7ad40409548b579",
        "data/pipe_DNS"
    );
    private static readonly GitHubFolder Kristoffersen = Pirozzoli with { Folder = "Channel_rotate_Andersson/stats" };

    /// <summary>One file for each case of the suite pipe.</summary>
    public static IReadOnlyList<PinnedFile> OfPipes { get; } =
    [
        ElKhoury.Pin("180_Re_1.dat", "3ac23ba69866f9d85aed1e0d5f009893dba5a9af8e6b1051cd79f3c257a7e4f2", "pipe-180"),
        ElKhoury.Pin("360_Re_1.dat", "a8929965ca75928cf4a1c0fbb2a8cafe1ce48b8ba0d9b783b4c27750150f7b01", "pipe-360"),
        ElKhoury.Pin("550_Re_1.dat", "00fb58274fb46129e51801e2f2a80ec4103fb1f2db2e674a2b1856a20ab86a4f", "pipe-550"),
        ElKhoury.Pin("1000_Re_1.dat", "46d0148181cf9493794f309055980898b0c18e9bfbea8af4b6b02ca0e010758e", "pipe-1000"),
        Pirozzoli.Pin(
            "Pipe_profiles_Retau2000.dat",
            "d4a5b7915c680b6099092e59056a85e9cbdcc550430e87d0770fa5a0f3502bc1",
            "pipe-2000"
        ),
        Yao.Pin("PIPE_Re5K_MEAN.dat", "0449d83f9d278b3a603322486e079d1f17419d80bde1fc437282badf9989d728", "pipe-5200"),
        Pirozzoli.Pin(
            "Pipe_profiles_Retau6000.dat",
            "b5f0585658951550ab7e93912514e3b9f56bcb98ecd36f4d8a3d1d12e7aa9691",
            "pipe-6000"
        ),
    ];

    /// <summary>Likewise for the suite rotation.</summary>
    public static IReadOnlyList<PinnedFile> OfRotation { get; } =
    [
        Kristoffersen.Pin(
            "f2_r_00.dat",
            "435b3e1e8b6650ed25614021c14a215280c86c36fd41abb845d737c2085e65c7",
            "rotation-0"
        ),
        Kristoffersen.Pin(
            "f2_r_01.dat",
            "1fe885c6049d365743bb251efe355e057d7f46aeca43ff2a1d8d6560bed8fa19",
            "rotation-0.01"
        ),
        Kristoffersen.Pin(
            "f2_r_05.dat",
            "99a24c2efeb29cce85ba7aae91376b7a267b932e7afaf2ccc59b94b725a2ec79",
            "rotation-0.05"
        ),
        Kristoffersen.Pin(
            "f2_r_10.dat",
            "a29a50542ce4a0f4c89219eec7439d59de0d01826a4d175e6ceaa135b8392f80",
            "rotation-0.1"
        ),
        Kristoffersen.Pin(
            "f2_r_20.dat",
            "02794991547aa330f7445dd7b063ff1f9cc7bd58922a321d2debddc4cb2c9c05",
            "rotation-0.2"
        ),
        Kristoffersen.Pin(
            "f2_r_50.dat",
            "19f9c37893acf3bb73c20ab8bc3df9d6dd08b60256e21d509973044052355e8c",
            "rotation-0.5"
        ),
    ];

    public static IEnumerable<PinnedFile> All => OfPipes.Concat(OfRotation);
}
