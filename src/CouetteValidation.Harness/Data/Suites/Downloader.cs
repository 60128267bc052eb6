using System.Net;
using System.Net.Http.Headers;

namespace CouetteValidation.Harness;

/// <summary>Downloads files, and tries again where that may help. No other code touches the network.</summary>
internal sealed class Downloader : IDisposable
{
    private const int MostAttempts = 4;
    private const int LargestFile = 1 << 20;

    private static readonly TimeSpan FirstPause = TimeSpan.FromSeconds(0.5);
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan LongestTimeout = TimeSpan.FromDays(1);

    private readonly Uri? mirror;
    private readonly HttpClient client;
    private readonly Action<TimeSpan, CancellationToken> pause;

    public Downloader(FetchOptions options, Action<TimeSpan, CancellationToken> pause)
    {
        mirror = options.Address is { } address ? RootOf(address) : null;
        client = ClientFor(options.Timeout, isLoopback: mirror is { IsLoopback: true });
        this.pause = pause;
    }

    public void Dispose() => client.Dispose();

    /// <summary>The reply has content only if it is the published file.</summary>
    public Reply Get(PinnedFile file, CancellationToken cancellation)
    {
        Uri url = mirror is null ? new Uri(file.Address) : new Uri(mirror, file.Name);
        Reply reply = Persist(url, cancellation);
        if (reply.Content is null)
            return reply;
        if (file.AsPublished(reply.Content) is { } content)
            return new Reply(content, null);
        return new Reply(
            null,
            $"{url.AbsoluteUri} is not the published file: its SHA-256 differs, so it was not stored."
        );
    }

    private static Uri RootOf(string address)
    {
        bool isAddress = Uri.TryCreate(address.TrimEnd('/') + "/", UriKind.Absolute, out Uri? root);
        if (isAddress && root is { Scheme: "http" or "https" })
            return root;
        throw new InputException(
            $"{Member("FetchOptions.Address")} is '{address}': give an http or https address of the folder that "
                + $"holds the files."
        );
    }

    private static HttpClient ClientFor(TimeSpan timeout, bool isLoopback)
    {
        if (timeout <= TimeSpan.Zero || timeout > LongestTimeout)
            throw new InputException(
                $"{Member("FetchOptions.Timeout")} is {timeout.TotalSeconds} s: give a positive time of at most a day."
            );
        var handler = new HttpClientHandler { UseProxy = !isLoopback };
        return new HttpClient(handler) { Timeout = timeout, MaxResponseContentBufferSize = LargestFile };
    }

    private static Reply Refusal(Uri url, HttpResponseMessage response)
    {
        HttpStatusCode status = response.StatusCode;
        bool isServerFault = status >= HttpStatusCode.InternalServerError;
        bool isBusy = isServerFault || status is HttpStatusCode.RequestTimeout or HttpStatusCode.TooManyRequests;
        RetryConditionHeaderValue? retryAfter = response.Headers.RetryAfter;
        TimeSpan? untilAskedDate = retryAfter?.Date - DateTimeOffset.UtcNow;
        return new Reply(null, Invariant($"Cannot download {url.AbsoluteUri}: the server answered {(int)status}."))
        {
            IsAbsent = !isBusy,
            IsOutage = isBusy,
            MayPass = isBusy,
            AskedPause = retryAfter?.Delta ?? untilAskedDate,
        };
    }

    private Reply Persist(Uri url, CancellationToken cancellation)
    {
        Reply reply = Request(url, cancellation);
        TimeSpan backOff = FirstPause;
        for (int attempt = 1; attempt < MostAttempts && reply.MayPass; attempt++)
        {
            TimeSpan wait = reply.AskedPause > backOff ? reply.AskedPause.Value : backOff;
            if (wait > LongestPause)
                break;
            pause(wait, cancellation);
            backOff *= 2;
            reply = Request(url, cancellation);
        }

        return reply;
    }

    private Reply Request(Uri url, CancellationToken cancellation)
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
            return new Reply(null, $"Cannot download {url.AbsoluteUri}: {e.Message.TrimEnd('.')}.")
            {
                IsOutage = true,
                MayPass = isBroken,
            };
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            Phrase failure =
                $"{url.AbsoluteUri} did not answer within {client.Timeout.TotalSeconds} s "
                + $"({Member("FetchOptions.Timeout")}).";
            return new Reply(null, failure) { IsOutage = true };
        }
    }

    /// <summary>A file's content, or why there is none.</summary>
    internal sealed record Reply(byte[]? Content, Phrase? Failure)
    {
        /// <summary>The server works, and does not offer the file.</summary>
        public bool IsAbsent { get; init; }

        /// <summary>The fault is the server's or the network's, rather than this file's.</summary>
        public bool IsOutage { get; init; }

        /// <summary>Another attempt may succeed.</summary>
        public bool MayPass { get; init; }

        public TimeSpan? AskedPause { get; init; }
    }
}
