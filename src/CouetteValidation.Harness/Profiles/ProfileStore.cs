using System.Security.Cryptography;
using CouetteValidation.Harness.Files;

namespace CouetteValidation.Harness.Profiles;

internal sealed record PinnedFile(string Name, string Sha256);

/// <summary>Puts the measured profiles into the user's data folder: all of them, each checked, or none.</summary>
internal sealed class ProfileStore(string folder, IReadOnlyList<PinnedFile> files)
{
    public const string Address =
        "https://raw.githubusercontent.com/aakash30jan/Couette-Poiseuille_FlowCode/3110d5d818cb8fdfb4959e58d9dcbc48db325122/cpFlow/Experimental_Data/";

    private const string Offline = "Try again later, or copy the files by hand and use `couette data import DIR`.";

    public void Import(string from)
    {
        string[] present = InputFile.FilesIn(from, depth: 2);
        OutputFile.WriteAll([
            .. files.Select(file =>
            {
                string path = present.Where(each => Path.GetFileName(each) == file.Name).MinBy(each => each.Length)
                    ?? throw new InputException(
                        $"{from} has no {file.Name}. Give the folder that holds {files[0].Name} to {files[^1].Name}."
                    );
                return Checked(
                    file,
                    InputFile.ReadBytes(path),
                    path,
                    "Get an unchanged copy, or use the folder as it is with --profiles."
                );
            }),
        ]);
    }

    /// <summary>The only code in the product that touches the network.</summary>
    public void Fetch(string address, TimeSpan timeout, CancellationToken cancellation)
    {
        if (
            !Uri.TryCreate(address.TrimEnd('/') + "/", UriKind.Absolute, out Uri? root)
            || root.Scheme is not ("http" or "https")
        )
            throw new InputException(
                $"--url is '{address}': give an http or https address of the folder that holds the files."
            );
        using var client = new HttpClient(new HttpClientHandler { UseProxy = !root.IsLoopback })
        {
            Timeout = timeout,
            MaxResponseContentBufferSize = 1 << 20,
        };
        OutputFile.WriteAll([
            .. files.Select(file =>
            {
                var url = new Uri(root, file.Name);
                try
                {
                    return Checked(
                        file,
                        client.GetByteArrayAsync(url, cancellation).GetAwaiter().GetResult(),
                        url.AbsoluteUri,
                        Offline
                    );
                }
                catch (HttpRequestException e)
                {
                    throw new InputException($"Cannot download {url}: {e.Message.TrimEnd('.')}. {Offline}", e);
                }
                catch (OperationCanceledException e) when (!cancellation.IsCancellationRequested)
                {
                    throw new InputException(
                        Invariant($"{url} did not answer within {timeout.TotalSeconds} s (--timeout). {Offline}"),
                        e
                    );
                }
            }),
        ]);
    }

    private (string, byte[]) Checked(PinnedFile file, byte[] content, string source, string remedy)
    {
        bool Matches(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes)) == file.Sha256;
        // Git on Windows checks text out with CRLF.
        byte[] plain = Matches(content) ? content : [.. content.Where(b => b != '\r')];
        return Matches(plain)
            ? (Path.Join(folder, file.Name), plain)
            : throw new InputException(
                $"{source} is not the published file: its SHA-256 differs, so nothing was stored. {remedy}"
            );
    }
}
