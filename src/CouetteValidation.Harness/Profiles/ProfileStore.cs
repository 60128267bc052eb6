using System.Net;
using System.Security.Cryptography;
using CouetteValidation.Harness.Files;

namespace CouetteValidation.Harness.Profiles;

internal sealed record PinnedFile(string Name, string Sha256);

/// <summary>Puts the measured profiles into the user's data folder, each checked against its published hash.</summary>
internal sealed class ProfileStore(string folder, IReadOnlyList<PinnedFile> files)
{
    public const string Address =
        "https://raw.githubusercontent.com/aakash30jan/Couette-Poiseuille_FlowCode/"
        + "3110d5d818cb8fdfb4959e58d9dcbc48db325122/cpFlow/Experimental_Data/";

    private const int MostAttempts = 4;
    private const int LargestFile = 1 << 20;

    // One such file may be bad luck. After two in a row the server is down, and waiting for the rest helps nobody.
    private const int MostOutagesInARow = 2;

    private static readonly TimeSpan FirstPause = TimeSpan.FromSeconds(0.5);
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(30);

    /// <summary>Waits between two attempts at a file.</summary>
    public Action<TimeSpan, CancellationToken> Pause { get; init; } =
        (time, cancellation) => Task.Delay(time, cancellation).GetAwaiter().GetResult();

    /// <summary>Stores all the files, or none.</summary>
    public void Import(string from)
    {
        string[] present = InputFile.FilesIn(from, depth: 2);
        List<(string Path, byte[] Content)> copies = [];
        foreach (PinnedFile file in files)
        {
            string? path = present.Where(each => Path.GetFileName(each) == file.Name).MinBy(each => each.Length);
            if (path is null)
                throw new InputException(
                    $"{from} has no {file.Name}. Give the folder that holds {files[0].Name} to {files[^1].Name}."
                );
            if (AsPublished(file, InputFile.ReadBytes(path)) is not { } content)
                throw new InputException(
                    $"{path} is not the published file: its SHA-256 differs, so nothing was stored. "
                        + "Get an unchanged copy, or use the folder as it is with CaseSet.WithProfiles."
                );
            copies.Add((PathOf(file), content));
        }

        OutputFile.WriteAll(copies);
    }

    /// <summary>
    /// Downloads the files that the folder lacks, and keeps each as it arrives.
    /// This is the only code in the product that touches the network.
    /// </summary>
    public void Fetch(string address, TimeSpan timeout, CancellationToken cancellation)
    {
        Uri root = RootOf(address);
        using var client = new HttpClient(new HttpClientHandler { UseProxy = !root.IsLoopback })
        {
            Timeout = timeout,
            MaxResponseContentBufferSize = LargestFile,
        };
        string? firstFailure = null;
        int outagesInARow = 0;
        foreach (PinnedFile file in files.Where(file => !IsStored(file)))
        {
            var url = new Uri(root, file.Name);
            Reply reply = Download(client, url, cancellation);
            if (reply.Content is null)
                firstFailure ??= reply.Failure;
            else if (AsPublished(file, reply.Content) is { } content)
                OutputFile.Write(PathOf(file), content);
            else
                firstFailure ??= $"{url} is not the published file: its SHA-256 differs, so it was not stored.";

            outagesInARow = reply.IsOutage ? outagesInARow + 1 : 0;
            if (outagesInARow == MostOutagesInARow)
                break;
        }

        if (firstFailure is not null)
            throw new InputException(
                Invariant($"{firstFailure} Stored: {files.Count(IsStored)} of {files.Count} files. ")
                    + "Try again later for the rest, or copy the files by hand and use ProfileStore.Import."
            );
    }

    private static Uri RootOf(string address)
    {
        if (
            Uri.TryCreate(address.TrimEnd('/') + "/", UriKind.Absolute, out Uri? root)
            && root.Scheme is "http" or "https"
        )
            return root;
        throw new InputException(
            $"FetchOptions.Address is '{address}': give an http or https address of the folder that holds the files."
        );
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
            if (response.IsSuccessStatusCode)
                return new Reply(response.Content.ReadAsByteArrayAsync(cancellation).GetAwaiter().GetResult(), null);

            HttpStatusCode status = response.StatusCode;
            bool isBusy =
                status
                is HttpStatusCode.RequestTimeout
                    or HttpStatusCode.TooManyRequests
                    or >= HttpStatusCode.InternalServerError;
            var retryAfter = response.Headers.RetryAfter;
            return new Reply(null, Invariant($"Cannot download {url}: the server answered {(int)status}."))
            {
                IsOutage = isBusy,
                MayPass = isBusy,
                AskedPause = retryAfter?.Delta ?? retryAfter?.Date - DateTimeOffset.UtcNow,
            };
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

    private string PathOf(PinnedFile file) => Path.Join(folder, file.Name);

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
