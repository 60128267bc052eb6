using System.Net;
using System.Net.Http.Headers;
using System.Security.Cryptography;
using CouetteValidation.Harness.Files;

namespace CouetteValidation.Harness;

/// <summary>Puts the measured profiles into the user's data folder, each checked against its published hash.</summary>
public sealed class ProfileStore
{
    private const string PublishedAddress =
        "https://raw.githubusercontent.com/aakash30jan/Couette-Poiseuille_FlowCode/"
        + "3110d5d818cb8fdfb4959e58d9dcbc48db325122/cpFlow/Experimental_Data/";

    private const int MostAttempts = 4;
    private const int LargestFile = 1 << 20;

    // One such file may be bad luck. After two in a row the server is down, and waiting for the rest helps nobody.
    private const int MostOutagesInARow = 2;

    private static readonly TimeSpan FirstPause = TimeSpan.FromSeconds(0.5);
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan LongestTimeout = TimeSpan.FromDays(1);

    /// <summary>A store in a folder, which is made when the first file is stored.</summary>
    /// <param name="dataFolder">Each set of files gets a folder of its own in this one.</param>
    public ProfileStore(string dataFolder) => ProfileFolder = Path.Join(dataFolder, "profiles");

    /// <summary>The folder of the experiments' measured profiles, whether or not they are stored yet.</summary>
    public string ProfileFolder { get; }

    internal IReadOnlyList<PinnedFile> Files
    {
        get => field ??= PublishedProfiles.Files;
        init;
    }

    /// <summary>Waits between two attempts at a file.</summary>
    internal Action<TimeSpan, CancellationToken> Pause { get; init; } =
        (time, cancellation) => Task.Delay(time, cancellation).GetAwaiter().GetResult();

    /// <summary>Copies all the files from a folder, or none.</summary>
    /// <param name="source">Holds the published files, at most two folders down.</param>
    /// <exception cref="InputException">A file is missing, is not the published one, or cannot be stored.</exception>
    public StoredProfiles Import(string source)
    {
        string[] present = InputFile.FilesIn(source, depth: 2);
        List<(string Path, byte[] Content)> copies = [];
        foreach (PinnedFile file in Files)
        {
            string? path = present.Where(each => Path.GetFileName(each) == file.Name).MinBy(each => each.Length);
            if (path is null)
                throw new InputException(
                    $"{source} has no {file.Name}. Give the folder that holds {Files[0].Name} to {Files[^1].Name}."
                );
            if (AsPublished(file, InputFile.ReadBytes(path)) is not { } content)
                throw new InputException(
                    $"{path} is not the published file: its SHA-256 differs, so nothing was stored. "
                        + "Get an unchanged copy, or use the folder as it is with CaseSet.WithProfiles."
                );
            copies.Add((PathOf(file), content));
        }

        OutputFile.WriteAll(copies);
        return Contents();
    }

    /// <summary>
    /// Downloads the files that the folder lacks, and keeps each as it arrives.
    /// This is the only code in the product that touches the network.
    /// </summary>
    /// <exception cref="InputException">An option cannot be used, or some file is still missing.</exception>
    public StoredProfiles Fetch(FetchOptions? options = null, JobControl? control = null)
    {
        options ??= new FetchOptions();
        control ??= new JobControl();
        Uri root = RootOf(options.Address ?? PublishedAddress);
        using HttpClient client = ClientFor(root, options.Timeout);

        PinnedFile[] missing = [.. Files.Where(file => !IsStored(file))];
        string? firstFailure = null;
        int fetched = 0;
        int outagesInARow = 0;
        foreach (PinnedFile file in missing)
        {
            var url = new Uri(root, file.Name);
            Reply reply = Download(client, url, control.Cancellation);
            if (reply.Content is null)
            {
                firstFailure ??= reply.Failure;
            }
            else if (AsPublished(file, reply.Content) is { } content)
            {
                OutputFile.Write(PathOf(file), content);
                fetched++;
                control.Progress?.Invoke(new JobProgress("Downloading", fetched, missing.Length));
            }
            else
            {
                firstFailure ??= $"{url} is not the published file: its SHA-256 differs, so it was not stored.";
            }

            outagesInARow = reply.IsOutage ? outagesInARow + 1 : 0;
            if (outagesInARow == MostOutagesInARow)
                break;
        }

        if (firstFailure is not null)
            throw new InputException(
                Invariant($"{firstFailure} Stored: {Files.Count(IsStored)} of {Files.Count} files. ")
                    + "Try again later for the rest, or copy the files by hand and use ProfileStore.Import."
            );
        return Contents();
    }

    private static Uri RootOf(string address)
    {
        bool isAddress = Uri.TryCreate(address.TrimEnd('/') + "/", UriKind.Absolute, out Uri? root);
        if (isAddress && root is { Scheme: "http" or "https" })
            return root;
        throw new InputException(
            $"FetchOptions.Address is '{address}': give an http or https address of the folder that holds the files."
        );
    }

    private static HttpClient ClientFor(Uri root, TimeSpan timeout)
    {
        if (timeout <= TimeSpan.Zero || timeout > LongestTimeout)
            throw new InputException(
                Invariant($"FetchOptions.Timeout is {timeout.TotalSeconds} s: give a positive time of at most a day.")
            );
        var handler = new HttpClientHandler { UseProxy = !root.IsLoopback };
        return new HttpClient(handler) { Timeout = timeout, MaxResponseContentBufferSize = LargestFile };
    }

    /// <summary>Null if the content is not the file's.</summary>
    private static byte[]? AsPublished(PinnedFile file, byte[] content)
    {
        if (Matches(file, content))
            return content;

        // Git on Windows checks text out with CRLF.
        byte[] plain = Array.FindAll(content, b => b != '\r');
        return Matches(file, plain) ? plain : null;
    }

    private static bool Matches(PinnedFile file, byte[] content) =>
        Convert.ToHexStringLower(SHA256.HashData(content)) == file.Sha256;

    private static Reply Request(HttpClient client, Uri url, CancellationToken cancellation)
    {
        try
        {
            using HttpResponseMessage response = client.GetAsync(url, cancellation).GetAwaiter().GetResult();
            if (!response.IsSuccessStatusCode)
                return Refusal(url, response);
            byte[] content = response.Content.ReadAsByteArrayAsync(cancellation).GetAwaiter().GetResult();
            return new Reply(content, null);
        }
        catch (HttpRequestException e)
        {
            // An unknown host or a refused certificate will be the same in a moment.
            bool isBroken = e.HttpRequestError == HttpRequestError.ConnectionError || e.InnerException is IOException;
            return new Reply(null, $"Cannot download {url}: {e.Message.TrimEnd('.')}.")
            {
                IsOutage = true,
                MayPass = isBroken,
            };
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            string failure = Invariant(
                $"{url} did not answer within {client.Timeout.TotalSeconds} s (FetchOptions.Timeout)."
            );
            return new Reply(null, failure) { IsOutage = true };
        }
    }

    private static Reply Refusal(Uri url, HttpResponseMessage response)
    {
        HttpStatusCode status = response.StatusCode;
        bool isServerFault = status >= HttpStatusCode.InternalServerError;
        bool isBusy = isServerFault || status is HttpStatusCode.RequestTimeout or HttpStatusCode.TooManyRequests;
        RetryConditionHeaderValue? retryAfter = response.Headers.RetryAfter;
        TimeSpan? untilAskedDate = retryAfter?.Date - DateTimeOffset.UtcNow;
        return new Reply(null, Invariant($"Cannot download {url}: the server answered {(int)status}."))
        {
            IsOutage = isBusy,
            MayPass = isBusy,
            AskedPause = retryAfter?.Delta ?? untilAskedDate,
        };
    }

    private Reply Download(HttpClient client, Uri url, CancellationToken cancellation)
    {
        Reply reply = Request(client, url, cancellation);
        TimeSpan backOff = FirstPause;
        for (int attempt = 1; attempt < MostAttempts && reply.MayPass; attempt++)
        {
            TimeSpan pause = reply.AskedPause > backOff ? reply.AskedPause.Value : backOff;
            if (pause > LongestPause)
                break;
            Pause(pause, cancellation);
            backOff *= 2;
            reply = Request(client, url, cancellation);
        }

        return reply;
    }

    private StoredProfiles Contents() => new(ProfileFolder, [.. Files.Select(PathOf)], PublishedProfiles.Credit);

    private string PathOf(PinnedFile file) => Path.Join(ProfileFolder, file.Name);

    private bool IsStored(PinnedFile file) =>
        File.Exists(PathOf(file)) && Matches(file, InputFile.ReadBytes(PathOf(file)));

    /// <summary>A file's content, or why there is none.</summary>
    private sealed record Reply(byte[]? Content, string? Failure)
    {
        /// <summary>The fault is the server's or the network's, rather than this file's.</summary>
        public bool IsOutage { get; init; }

        /// <summary>Another attempt may succeed.</summary>
        public bool MayPass { get; init; }

        public TimeSpan? AskedPause { get; init; }
    }
}

/// <summary>Where <see cref="ProfileStore.Fetch"/> downloads from, and how long it waits.</summary>
public sealed record FetchOptions
{
    /// <summary>The http or https address of a mirror of the folder. By default, the pinned commit on GitHub.</summary>
    public string? Address { get; init; }

    /// <summary>How long to wait for each file, at most a day. By default, 30 seconds.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(30);
}

/// <summary>A set of published files that a <see cref="ProfileStore"/> holds whole.</summary>
public sealed class StoredProfiles
{
    internal StoredProfiles(string folder, IReadOnlyList<string> files, string credit)
    {
        Folder = folder;
        Files = files;
        Credit = credit;
    }

    /// <summary>The folder that holds the files.</summary>
    public string Folder { get; }

    /// <summary>The path of each file.</summary>
    public IReadOnlyList<string> Files { get; }

    /// <summary>Who published the files, and under which licence. Show it wherever you show them.</summary>
    public string Credit { get; }
}
