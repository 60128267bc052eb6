using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;
using CouetteValidation.Harness.Profiles;

namespace CouetteValidation.Tests.Harness;

internal sealed class ProfileStoreTests : ToolFixture
{
    private static readonly PinnedFile[] Files =
    [
        .. new[] { "a.dat", "b.dat" }.Select(name => new PinnedFile(
            name,
            Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(name + "\n")))
        )),
    ];

    [Test]
    public void Checked_files_are_stored()
    {
        using var server = new Loopback(name => Encoding.UTF8.GetBytes(name + "\n"));
        new ProfileStore(In("store"), Files).Fetch(server.Address, TimeSpan.FromSeconds(30), default);
        Assert.That(
            Directory.GetFiles(In("store")).Order().Select(File.ReadAllText),
            Is.EqualTo(new[] { "a.dat\n", "b.dat\n" })
        );
    }

    [TestCase("changed", "SHA-256")]
    [TestCase(null, "404")]
    public void One_bad_file_stores_none(string second, string why)
    {
        using var server = new Loopback(name =>
            (name == "a.dat" ? "a.dat\n" : second) is { } text ? Encoding.UTF8.GetBytes(text) : null
        );
        Assert.That(
            () => new ProfileStore(In("store"), Files).Fetch(server.Address, TimeSpan.FromSeconds(30), default),
            Throws.TypeOf<InputException>().With.Message.Contains(why).And.Message.Contains("b.dat")
        );
        Assert.That(In("store"), Does.Not.Exist);
    }

    [Test]
    public void A_silent_server_times_out()
    {
        using var silent = new TcpListener(IPAddress.Loopback, 0);
        silent.Start();
        Run($"data fetch --timeout 0.2 --url http://{silent.LocalEndpoint}/")
            .IsRefused("did not answer within 0.2 s", "data import");
    }

    [Test]
    public void Import_takes_a_checkout_with_Windows_line_ends_and_nothing_else()
    {
        var store = new ProfileStore(In("store"), Files);
        Write("from/deep/a.dat", "a.dat\r\n");
        Assert.That(
            () => store.Import(In("from")),
            Throws.TypeOf<InputException>().With.Message.Contains("has no b.dat")
        );
        Write("from/deep/b.dat", "b.dat\n");
        store.Import(In("from"));
        Assert.That(File.ReadAllText(In("store/a.dat")), Is.EqualTo("a.dat\n"));
    }

    [Test]
    public void The_published_files_reach_the_report([Values] bool fetch)
    {
        string published = Repository.PublicData("profiles");
        using var server = new Loopback(name => File.ReadAllBytes(Path.Join(published, name)));
        (fetch ? Run("data fetch --url", server.Address) : Run("data import", published)).Exits(0);
        Outcome outcome = Run("validate --only 1,15,16,18 --format json --out ~/").Exits(0);

        // In case 15 the model is 11 % slow throughout. A swapped or reversed file would be 15 % off or more in 16 and 18.
        Assert.That(outcome.Number("cases/1/profileRmsError") / 16, Is.InRange(0.08, 0.12));
        Assert.That(
            new[]
            {
                outcome.Number("cases/0/profileRmsError") / 12.84,
                outcome.Number("cases/2/profileRmsError") / 2.9,
                outcome.Number("cases/3/profileRmsError") / 3.7,
            },
            Is.All.LessThan(0.08)
        );
        Assert.That(
            PdfProse(In("validation-mixing-length.pdf")),
            Does.Contain("doubtful, not counted").And.Contain("CC BY 4.0").And.Not.Contain("data fetch")
        );
    }

    /// <summary>Serves files by name on this machine alone; null is 404.</summary>
    private sealed class Loopback : IDisposable
    {
        private readonly TcpListener listener = new(IPAddress.Loopback, 0);

        public Loopback(Func<string, byte[]> content)
        {
            listener.Start();
            Task.Run(async () =>
            {
                while (true)
                {
                    using TcpClient client = await listener.AcceptTcpClientAsync();
                    using var reader = new StreamReader(client.GetStream());
                    byte[] body = content((await reader.ReadLineAsync()).Split(' ')[1][1..]);
                    while (await reader.ReadLineAsync() is { Length: > 0 })
                        continue;
                    await client
                        .GetStream()
                        .WriteAsync(
                            (byte[])
                                [
                                    .. Encoding.ASCII.GetBytes(
                                        Invariant(
                                            $"HTTP/1.1 {(body is null ? "404 Not Found" : "200 OK")}\r\nConnection: close\r\nContent-Length: {body?.Length ?? 0}\r\n\r\n"
                                        )
                                    ),
                                    .. body ?? [],
                                ]
                        );
                }
            });
        }

        public string Address => $"http://{listener.LocalEndpoint}/";

        public void Dispose() => listener.Dispose();
    }
}
