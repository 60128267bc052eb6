using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;

namespace CouetteValidation.Tests.Harness;

internal sealed class ProfileStoreTests : ToolFixture
{
    private static readonly PinnedFile[] Files =
    [
        .. new[] { "a.dat", "b.dat" }.Select(name => new PinnedFile(
            name,
            Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(name + "\n"))),
            "",
            "",
            []
        )),
    ];

    private readonly List<double> pauses = [];

    [SetUp]
    public void ForgetPauses() => pauses.Clear();

    [Test]
    public void Checked_files_are_stored()
    {
        using var server = new Loopback(Whole);
        Fetch(server);
        Assert.That(Stored(), Is.EqualTo(new[] { "a.dat\n", "b.dat\n" }));
    }

    [Test]
    public void A_fetch_reports_each_file_and_can_be_stopped_between_two()
    {
        using var server = new Loopback(Whole);
        using var stop = new CancellationTokenSource();
        List<JobProgress> steps = [];
        var control = new JobControl
        {
            Cancellation = stop.Token,
            Progress = step =>
            {
                steps.Add(step);
                stop.Cancel();
            },
        };
        Assert.That(() => Fetch(server, control), Throws.InstanceOf<OperationCanceledException>());
        Assert.That(steps, Is.EqualTo(new[] { new JobProgress("Downloading", 1, 2) }));
        Assert.That(Stored(), Is.EqualTo(new[] { "a.dat\n" }));
    }

    [Test]
    public void A_timeout_that_cannot_be_kept_is_refused_by_its_name([Values(0, -1, 1e7)] double seconds)
    {
        using var server = new Loopback(Whole);
        var options = new FetchOptions { Address = server.Address, Timeout = TimeSpan.FromSeconds(seconds) };
        Assert.That(
            () => new ProfileStore(In("store")).Fetch(options),
            Throws.TypeOf<InputException>().With.Message.Contains("FetchOptions.Timeout")
        );
    }

    [TestCase(200, "SHA-256")]
    [TestCase(404, "404")]
    public void One_bad_file_is_not_tried_again_and_costs_no_other(int status, string why)
    {
        using var server = new Loopback(name => name == "a.dat" ? Loopback.Reply(status, "changed") : Whole(name));
        Assert.That(Refusal(server), Does.Contain(why).And.Contain("a.dat").And.Contain("1 of 2"));
        Assert.That(Stored(), Is.EqualTo(new[] { "b.dat\n" }));
        Assert.That(pauses, Is.Empty);
    }

    [TestCase("HTTP/1.1 429 Too Many Requests\r\nConnection: close\r\n\r\n", 0.5, 1)]
    [TestCase("HTTP/1.1 503 Busy\r\nConnection: close\r\nRetry-After: 7\r\n\r\n", 7, 7)]
    [TestCase("HTTP/1.1 200 OK\r\nContent-Length: 6\r\n\r\na.", 0.5, 1)]
    public void A_passing_failure_is_tried_again_after_a_pause(string failure, double first, double second)
    {
        int requests = 0;
        using var server = new Loopback(name => ++requests <= 2 ? Encoding.ASCII.GetBytes(failure) : Whole(name));
        Fetch(server);
        Assert.That(Stored(), Has.Length.EqualTo(2));
        Assert.That(pauses, Is.EqualTo(new[] { first, second }));
    }

    [Test]
    public void A_connection_that_is_closed_without_an_answer_is_tried_again()
    {
        using var server = new Loopback(name => pauses.Count == 0 ? [] : Whole(name));
        Fetch(server);
        Assert.That(Stored(), Has.Length.EqualTo(2));
    }

    [Test]
    public void A_lasting_failure_is_given_up_and_the_next_run_fetches_only_the_rest()
    {
        using var failing = new Loopback(name => name == "a.dat" ? Loopback.Reply(500, "") : Whole(name));
        Assert.That(Refusal(failing), Does.Contain("500"));
        Assert.That(pauses, Is.EqualTo(new[] { 0.5, 1, 2 }));

        using var mended = new Loopback(name => name == "a.dat" ? Whole(name) : Loopback.Reply(404, ""));
        Fetch(mended);
        Assert.That(Stored(), Is.EqualTo(new[] { "a.dat\n", "b.dat\n" }));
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
        var store = new ProfileStore(In("store")) { Files = Files };
        Write("from/deep/a.dat", "a.dat\r\n");
        Assert.That(
            () => store.Import(In("from")),
            Throws.TypeOf<InputException>().With.Message.Contains("has no b.dat")
        );
        Write("from/deep/b.dat", "b.dat\n");
        StoredProfiles stored = store.Import(In("from"));
        Assert.That(stored.Folder, Is.EqualTo(store.ProfileFolder));
        Assert.That(stored.Files.Select(File.ReadAllText), Is.EqualTo(new[] { "a.dat\n", "b.dat\n" }));
        Assert.That(stored.Credit, Does.Contain("CC BY 4.0"));
    }

    [Test]
    public void The_published_files_reach_the_report([Values] bool fetch)
    {
        string published = Repository.PublicData("profiles");
        using var server = new Loopback(name => Loopback.Reply(200, File.ReadAllBytes(Path.Join(published, name))));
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

    private static byte[] Whole(string name) => Loopback.Reply(200, name + "\n");

    private void Fetch(Loopback server, JobControl control = null)
    {
        var store = new ProfileStore(In("store")) { Files = Files, Pause = (time, _) => pauses.Add(time.TotalSeconds) };
        store.Fetch(new FetchOptions { Address = server.Address }, control);
    }

    private string Refusal(Loopback server) => Assert.Throws<InputException>(() => Fetch(server)).Message;

    private string[] Stored() => [.. Directory.GetFiles(In("store/profiles")).Order().Select(File.ReadAllText)];

    /// <summary>Answers each request for a file's name with raw bytes, on this machine alone.</summary>
    private sealed class Loopback : IDisposable
    {
        private readonly TcpListener listener = new(IPAddress.Loopback, 0);

        public Loopback(Func<string, byte[]> answer)
        {
            listener.Start();
            Task.Run(() => Serve(answer));
        }

        public string Address => $"http://{listener.LocalEndpoint}/";

        public static byte[] Reply(int status, string body) => Reply(status, Encoding.UTF8.GetBytes(body));

        public static byte[] Reply(int status, byte[] body)
        {
            string head = Invariant(
                $"HTTP/1.1 {status} X\r\nConnection: close\r\nContent-Length: {body.Length}\r\n\r\n"
            );
            return [.. Encoding.ASCII.GetBytes(head), .. body];
        }

        public void Dispose() => listener.Dispose();

        private async Task Serve(Func<string, byte[]> answer)
        {
            while (true)
            {
                using TcpClient client = await listener.AcceptTcpClientAsync();
                using var reader = new StreamReader(client.GetStream());
                string name = (await reader.ReadLineAsync()).Split(' ')[1][1..];
                while (await reader.ReadLineAsync() is { Length: > 0 })
                    continue;
                await client.GetStream().WriteAsync(answer(name));
            }
        }
    }
}
