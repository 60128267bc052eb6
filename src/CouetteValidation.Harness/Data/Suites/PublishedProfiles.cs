namespace CouetteValidation.Harness;

/// <summary>Knows the published profile files of the built-in cases by name, and how each is scaled.</summary>
internal static class PublishedProfiles
{
    private static readonly GitHubFolder Source = new(
        "aakash30jan/Couette-Poiseuille_FlowCode",
        "3110d5d818cb8fdfb4959e58d9dcbc48db325122",
        "cpFlow/Experimental_Data"
    );

    // In the order of the files' names.
    private static readonly string[] Sha256 =
    [
        "7b8cb0a8a374be574b923d40c155a298d1e061b2c3e636b5fcbb61317c553fa6",
        "4a6f4e8890b9011df464ce4d150b21d557540997da0c969af566aef211bf4817",
        "2dd73bda7359abb23fe6f48c94ca70821aa8d55f99234b72441bf52b61e572f9",
        "7a96e46eb9e11eb149066f08fbf3eed51f371312faf94dbe341fda2b0e92cd66",
        "2a86a404ec6d54ae718b96f44acf49350289c3eab6da6902caba76d4d007fa7d",
        "c22d47aa5722f53c3453b9df308203ed0f943a75a8462fdfc21b89740394115b",
        "b2fd874e81ed70a92202430fbcaf9daf4b213aad9590cea6e4d8d87033d2e472",
        "c4d4a3987ff9da857ea7335f08903516190e80521eb9513fa2608e6bdd0fdb09",
        "53d22b05c2b3be1ce25b3460dec5580c417512bb19b549daedfe3c4010380c10",
        "0f630841b5d1e02ee9f7183d1491d1a75dff444a048de7a564761ab1ee7970c8",
        "18757d0d24ea4d4afdffad9b4c20c85c2fce677bf189926851b8cc701c76cc2f",
        "27ee6b99720700e52c7708548c07facf2627274bfd0df959f7fde569a491ce2a",
        "d247f48cd14c8ed8cf0677cf89d9cc1920a7ad01c7e2fb1b0be9652a43196900",
        "e0cf48b0996a1953a8642bb6a45f637ba017a59a16356d93d93bfaaba991ff32",
        "92776bc676ffc84ae0ff17effe09702b68a5c18ea580d7225f27c9396bef58f4",
        "33a5945722b2ffd51c83eaa0914a4ab8b2c02f27d4f9299c1ccc1fe3d884f340",
        "f72877d9c068f8a6dcc784d09c7fe5061221713f5369d5edd6fed81d0d6a9d70",
        "d1463ec9478be63866e3176d6312e5295f07d562088b6dc3684d6d5cfbddce9f",
    ];

    /// <summary>Where the experiments' profiles were published as files.</summary>
    public static CitedWork Work => Literature.Patil2018;

    public static string Credit => $"Measured profiles as published by A. Patil under CC BY 4.0, doi:{Work.Doi}.";

    /// <summary>The files of the 18 experiments.</summary>
    public static IReadOnlyList<PinnedFile> Files => field ??= [.. Sha256.Select((hash, i) => Pin(i + 1, hash))];

    /// <summary>Null unless an experiment's or a simulation's file is published under that name.</summary>
    public static PinnedFile? PinnedAs(string name) =>
        Files
            .Concat(DnsFiles.All)
            .Concat(HeatFiles.All)
            .Concat(DuctFiles.All)
            .FirstOrDefault(file => file.Name == name);

    /// <summary>Gives each case its published profile from a store's folder, where a changed file is refused.</summary>
    public static List<ReferenceCase> AttachStored(IReadOnlyList<ReferenceCase> cases, string folder)
    {
        string[] near = InputFile.FilesIn(folder, depth: 1);
        return [.. cases.Select(c => c with { Profile = c.Profile ?? Published(c.Alone, near, isStored: true) })];
    }

    /// <summary>Gives each case the file in the folder that is published for it, or else named after it.</summary>
    public static List<ReferenceCase> Attach(
        IReadOnlyList<ReferenceCase> cases,
        IReadOnlyList<ReferenceCase> wholeSet,
        string folder,
        ProfileOptions options
    )
    {
        string[] near = InputFile.FilesIn(folder, depth: 1);
        var selection = new CaseSelection(wholeSet);
        // The published names look like case numbers but are not always that, so they are never taken at their word.
        string[] own =
        [
            .. InputFile.FilesIn(folder).Where(path => !path.EndsWith("_exp.dat", StringComparison.Ordinal)),
        ];
        selection.CheckFiles(folder, own, cases);
        ILookup<string?, string> named = own.ToLookup(path => selection.FindByFile(path)?.Id);
        var idle = new IdleOptions(options);
        MeasuredProfile? lastOwn = null;
        List<ReferenceCase> profiled =
        [
            .. cases.Select(c => c with { Profile = c.Profile ?? Published(c.Alone, near, isStored: false) ?? Own(c) }),
        ];
        if (lastOwn is null || idle.Warning(folder) is not { } warning)
            return profiled;

        // It is said once, with the warnings of one of the files.
        MeasuredProfile warned = lastOwn with { Warnings = [.. lastOwn.Warnings, Codes.UnusedOption.With(warning)] };
        return profiled.ConvertAll(c => ReferenceEquals(c.Profile, lastOwn) ? c with { Profile = warned } : c);

        MeasuredProfile? Own(ReferenceCase c)
        {
            if (Single(c, named[c.Id]) is not { } path)
                return null;
            var file = ProfileFile.Read(path, options);
            idle.See(file, c.Heating is not null);
            lastOwn = MeasuredProfileFile.Of(file, c) with { IsNamedAfterCase = true };
            return lastOwn;
        }
    }

    public static string? Single(ReferenceCase c, IEnumerable<string> paths) =>
        paths.Take(2).ToArray() switch
        {
            [] => null,
            [var only] => only,
            var both => throw new InputException(
                $"Both {both[0]} and {both[1]} are named after case {c.Id}. Keep one of them in the folder."
            ),
        };

    private static PinnedFile Pin(int number, string hash)
    {
        string stem = Invariant($"Case_{number:00}_exp");
        string id = ReferenceCases.Experiments.First(c => FileOf(c.Id).Stem == stem).Id;
        return Source.Pin(stem + ".dat", hash, id);
    }

    private static MeasuredProfile? Published(ReferenceCase c, string[] paths, bool isStored)
    {
        if (OriginalOf(c) is not { } original)
            return null;

        string? Nearest(Func<string, bool> isWanted)
        {
            string? path = paths.Where(isWanted).MinBy(each => each.Length);
            if (isStored && path is not null)
                RefuseIfDamaged(path);
            return path;
        }

        string? Named(string name) => Nearest(path => Path.GetFileName(path) == name);

        if (original.Heating is not null)
            return HeatProfiles.Read(c, original, Named);
        if (!original.IsPlain)
            return DuctProfiles.Read(c, original, Named);
        if (DnsProfiles.Read(c, original, Named) is { } simulated)
            return simulated;

        PublishedFile file = FileOf(c.Id);
        // Two rows of case 16 appear to be the DNS symbols of the same figure.
        double[] doubtful = c.Id == "16" ? [0.9921, 0.2190] : [];
        string? found = Nearest(path => Path.GetFileNameWithoutExtension(path) == file.Stem);
        return found is null ? null : MeasuredProfileFile.Of(ProfileFile.Read(found, file.Options), c, doubtful);
    }

    /// <summary>A user's copy of a built-in case is still that case, even with a value changed.</summary>
    private static ReferenceCase? OriginalOf(ReferenceCase c)
    {
        const double SameGap = 0.02;
        return ReferenceCases.Find(c, known =>
            known.Id == c.Id
            && Abs(known.Gap / c.Gap - 1) < SameGap
            && known.WallSpeed == c.WallSpeed
            && known.Rotation == c.Rotation
        );
    }

    private static void RefuseIfDamaged(string path)
    {
        PinnedFile? pinned = PinnedAs(Path.GetFileName(path));
        if (pinned is not null && pinned.AsPublished(InputFile.ReadBytes(path)) is null)
            throw new InputException(
                $"The stored file {path} is damaged: its SHA-256 is not the published one. "
                    + $"Replace it with {Member("ProfileStore.Fetch")} or {Member("ProfileStore.Import")}, "
                    + $"or delete it."
            );
    }

    private static PublishedFile FileOf(string id)
    {
        var inWallUnits = new ProfileOptions
        {
            Y = "1",
            U = "3",
            YUnit = YUnit.HalfGap,
            UUnit = UUnit.Utau,
        };
        var overWallSpeed = new ProfileOptions
        {
            Y = "1",
            U = "2",
            YUnit = YUnit.Gap,
            UUnit = UUnit.Uw,
        };
        ProfileOptions fromMovingWall = overWallSpeed with { UUnit = UUnit.Uavg, Origin = ProfileOrigin.Wall2 };
        return id.Split('-') switch
        {
            ["channel", var re] => new($"LM_Channel_{re.PadLeft(4, '0')}_mean_prof", inWallUnits),
            ["couette", var re] => new(DnsFiles.CouetteStem(re), inWallUnits),
            ["15"] => new("Case_15_exp", overWallSpeed with { UUnit = UUnit.Umax }),
            // These files run from Couette type to Poiseuille type, and the table of cases runs the other way.
            ["16"] => new("Case_18_exp", fromMovingWall),
            ["17"] => new("Case_17_exp", fromMovingWall),
            ["18"] => new("Case_16_exp", fromMovingWall),
            _ => new($"Case_{id.PadLeft(2, '0')}_exp", overWallSpeed),
        };
    }

    /// <summary>A file's name without its extension, and how it is scaled.</summary>
    private sealed record PublishedFile(string Stem, ProfileOptions Options);
}
