using System.Collections.Concurrent;

namespace CouetteValidation.Harness;

/// <summary>
/// Puts the profiles of the built-in cases into the user's data folder, each file checked against its
/// published hash.
/// </summary>
public sealed class ProfileStore
{
    // One such file may be bad luck. After two in a row the source is down, and waiting for the rest helps nobody.
    private const int MostOutagesInARow = 2;

    // The store's names are its own, and a damaged file may hold anything.
    private static readonly FileKind Published = new("a published profile", _ => true);

    /// <summary>A store in a folder, which is made when the first file is stored.</summary>
    /// <param name="dataFolder">The store is <see cref="ProfileFolder"/> in this one.</param>
    public ProfileStore(string dataFolder) => ProfileFolder = Path.Join(dataFolder, "profiles");

    /// <summary>The folder for <see cref="CaseSet.WithStoredProfiles"/>, whether or not it exists yet.</summary>
    public string ProfileFolder { get; }

    internal IReadOnlyList<PublishedSet> Sets
    {
        get => field ??= PublishedSets();
        init;
    }

    /// <summary>Waits between two attempts at a file.</summary>
    internal Action<TimeSpan, CancellationToken> Pause { get; init; } =
        (time, cancellation) => Task.Delay(time, cancellation).GetAwaiter().GetResult();

    /// <summary>What is stored of each set. Every file is read and checked.</summary>
    /// <exception cref="InputException">A stored file cannot be read.</exception>
    public IReadOnlyList<StoredProfiles> Status() => [.. Sets.Select(StatusOf)];

    /// <summary>
    /// Copies the published files that a folder holds, or none if one has been changed. The files of a set with one source,
    /// such as the experiments, must come together. Those of any other may come a few at a time.
    /// </summary>
    /// <param name="source">Holds any of the sets, at most two folders down.</param>
    /// <returns>The <see cref="Status"/> afterwards.</returns>
    /// <exception cref="InputException">A file is missing, is not the published one, or cannot be stored.</exception>
    public IReadOnlyList<StoredProfiles> Import(string source)
    {
        ILookup<string, string> present = InputFile.FilesIn(source, depth: 2).ToLookup(path => Path.GetFileName(path));
        List<OutputFile> copies = [];
        foreach (PublishedSet set in Sets)
        {
            PinnedFile[] offered = [.. set.Files.Where(file => present.Contains(file.Name))];
            if (offered.Length == 0)
                continue;
            if (set.HasOneSource && Lacking(set).Except(offered).FirstOrDefault() is { } absent)
                throw new InputException($"{source} has no {absent.Name}. Give the folder that holds {Span(set)}.");
            foreach (PinnedFile file in offered)
                copies.Add(new OutputFile(set.PathOf(file), PublishedAmong(present[file.Name], file), Published));
        }

        if (copies.Count == 0)
            throw new InputException(
                $"{source} has no {Sets[0].Files[0].Name}, nor any other published file. Give the folder that holds "
                    + $"{Span(Sets[0])}, or the simulations' files that {Member("ProfileStore.Status")} lists."
            );
        OutputFile.WriteAll(copies);
        return Status();
    }

    /// <summary>
    /// Downloads the files that are missing or damaged, and keeps each as it arrives. A source that fails or is slow
    /// holds up no other. A mirror may leave out whole sets, which gives a warning.
    /// </summary>
    /// <returns>The <see cref="Status"/> afterwards.</returns>
    /// <exception cref="InputException">An option cannot be used, or some file is still missing.</exception>
    public IReadOnlyList<StoredProfiles> Fetch(FetchOptions? options = null, JobControl? control = null)
    {
        options ??= new FetchOptions();
        control ??= new JobControl();
        using var downloader = new Downloader(options, Pause);
        ConcurrentDictionary<PinnedFile, Downloader.Reply> failures = DownloadLacking(downloader, control);

        IReadOnlyList<StoredProfiles> status = Status();
        bool hasWholeSet = status.Any(set => set.State == StoredState.Stored);
        foreach (PublishedSet set in Sets.Where(each => each.Files.Any(failures.ContainsKey)))
        {
            bool isNotOffered = set.Files.All(file => failures.GetValueOrDefault(file) is { IsAbsent: true });
            Phrase failure = failures[set.Files.First(failures.ContainsKey)].Failure!;
            if (options.Address is null || !isNotOffered || !hasWholeSet)
                throw Shortfall(failure, status);
            control.Say(
                Codes.FilesMissing.With(
                    $"The mirror has none of the files of the {set.Title}. "
                        + $"Add them to it, leave out {Member("FetchOptions.Address")}, "
                        + $"or use {Member("ProfileStore.Import")}."
                )
            );
        }

        return status;
    }

    private static string Span(PublishedSet set) => $"{set.Files[0].Name} to {set.Files[^1].Name}";

    private static byte[] PublishedAmong(IEnumerable<string> paths, PinnedFile file)
    {
        foreach (string path in paths)
        {
            if (file.AsPublished(InputFile.ReadBytes(path)) is { } content)
                return content;
        }

        throw new InputException(
            $"{paths.First()} is not the published file: its SHA-256 differs, so nothing was stored. "
                + $"Get an unchanged copy, or use the folder as it is with {Member("CaseSet.WithProfiles")}."
        );
    }

    private static StoredState StateOf(PublishedSet set, PinnedFile file)
    {
        string path = set.PathOf(file);
        if (!File.Exists(path))
            return StoredState.Missing;
        return file.AsPublished(InputFile.ReadBytes(path)) is null ? StoredState.Damaged : StoredState.Stored;
    }

    private static StoredProfiles StatusOf(PublishedSet set) =>
        new(set, set.Files.ToDictionary(file => file, file => StateOf(set, file)));

    private static IEnumerable<PinnedFile> Lacking(PublishedSet set) =>
        set.Files.Where(file => StateOf(set, file) != StoredState.Stored);

    /// <summary>Gives the reply for each file that was asked for and did not come.</summary>
    private ConcurrentDictionary<PinnedFile, Downloader.Reply> DownloadLacking(
        Downloader downloader,
        JobControl control
    )
    {
        Wanted[] wanted = [.. Sets.SelectMany(set => Lacking(set).Select(file => new Wanted(file, set.PathOf(file))))];
        ConcurrentDictionary<PinnedFile, Downloader.Reply> failures = [];
        var progressLock = new Lock();
        int fetched = 0;

        void DownloadSource(IEnumerable<Wanted> files)
        {
            int outagesInARow = 0;
            foreach (Wanted each in files)
            {
                Downloader.Reply reply = downloader.Get(each.File, control.Cancellation);
                if (reply.Content is null)
                    failures[each.File] = reply;
                else
                    Keep(each.Path, reply.Content);

                outagesInARow = reply.IsOutage ? outagesInARow + 1 : 0;
                if (outagesInARow == MostOutagesInARow)
                    return;
            }
        }

        void Keep(string path, byte[] content)
        {
            OutputFile.Write(path, content, Published);
            lock (progressLock)
            {
                fetched++;
                control.Progress?.Invoke(new JobProgress("Downloading", fetched, wanted.Length));
            }
        }

        // Each source waits on a thread of its own, which leaves the pool free to receive the answers.
        Task Start(IEnumerable<Wanted> files) =>
            Task.Factory.StartNew(
                () => DownloadSource(files),
                control.Cancellation,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );

        Task.WhenAll(wanted.GroupBy(each => each.File.Source).Select(Start)).GetAwaiter().GetResult();
        return failures;
    }

    private InputException Shortfall(Phrase failure, IReadOnlyList<StoredProfiles> status)
    {
        int stored = status.Sum(set => set.Files.Count);
        int published = Sets.Sum(set => set.Files.Count);
        IEnumerable<string> lacking = status.Where(set => set.State != StoredState.Stored).Select(LackingCases);
        return new InputException(
            $"{failure} Stored: {stored} of {published} files. "
                + $"These cases still have no files: {string.Join("; ", lacking)}. "
                + $"Try again later for the rest, or copy the files by hand and use {Member("ProfileStore.Import")}."
        );

        static string LackingCases(StoredProfiles set) =>
            set.Files.Count == 0
                ? $"all of the {set.Title}"
                : string.Join(", ", set.Cases.Where(c => c.State != StoredState.Stored).Select(c => c.Id));
    }

    private PublishedSet[] PublishedSets()
    {
        PublishedSet Of(Suite suite, string folder, IReadOnlyList<PinnedFile> files, string credit)
        {
            string[] ids = [.. ReferenceCases.Of(suite).Select(c => c.Id)];
            return new PublishedSet(Names.Of(suite), Path.Join(ProfileFolder, folder), files, ids, credit);
        }

        return
        [
            Of(Suite.Experiments, folder: "", PublishedProfiles.Files, PublishedProfiles.Credit),
            Of(Suite.Benchmark, "dns", DnsFiles.All, DnsFiles.Credit),
            Of(Suite.Heat, "heat", HeatFiles.OfPassiveScalar, HeatFiles.Credit) with
            {
                Title = "heat suite",
            },
            Of(
                Suite.VariableProperties,
                "variable-properties",
                HeatFiles.OfVariableProperties,
                HeatFiles.CreditOfVariableProperties
            ) with
            {
                Title = "variable-properties suite",
            },
            Of(Suite.Pipe, "pipe", DuctFiles.OfPipes, DuctFiles.CreditOfPipes) with
            {
                Title = "pipe suite",
            },
            Of(Suite.Rotation, "rotation", DuctFiles.OfRotation, DuctFiles.CreditOfRotation) with
            {
                Title = "rotation suite",
            },
        ];
    }

    /// <summary>A file to download, and where it goes.</summary>
    private sealed record Wanted(PinnedFile File, string Path);
}

/// <summary>Where <see cref="ProfileStore.Fetch"/> downloads from, and how long it waits.</summary>
public sealed record FetchOptions
{
    /// <summary>
    /// The http or https address of a mirror: one folder with any of the sets of files. By default, each file comes
    /// from its pinned commit on GitHub.
    /// </summary>
    public string? Address { get; init; }

    /// <summary>How long to wait for each file, at most a day. By default, 30 seconds.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(30);
}
