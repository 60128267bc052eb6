using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;

namespace CouetteValidation.Tests.Harness;

internal sealed class ProfileStoreTests : ToolFixture
{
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
        ProfileStore store = Store(Pair());
        Write("from/deep/a.dat", "a.dat\r\n");
        Assert.That(
            () => store.Import(In("from")),
            Throws.TypeOf<InputException>().With.Message.Contains("has no b.dat")
        );
        Write("from/deep/b.dat", "b.dat\n");
        StoredProfiles stored = store.Import(In("from"))[0];
        Assert.That(stored.Folder, Is.EqualTo(store.ProfileFolder));
        Assert.That(stored.Files.Select(File.ReadAllText), Is.EqualTo(new[] { "a.dat\n", "b.dat\n" }));
        Assert.That(stored.State, Is.EqualTo(StoredState.Stored));
    }

    [Test]
    public void The_published_files_reach_the_report([Values] bool fetch)
    {
        string published = Repository.PublicData("profiles");
        using Loopback server = MirrorOf(published);
        Outcome got = (fetch ? Run("data fetch --url", server.Address) : Run("data import", published)).Exits(0);
        Assert.That(got.Output, Does.StartWith("Stored 18 profiles").And.Contain("CC BY 4.0"));
        Assert.That(got.Error, fetch ? Does.Contain("none of the files of the benchmark") : Is.Empty);
        Outcome outcome = Run("validate --only 1,15,16,18 --format json --out ~/").Exits(0);

        // In case 15 the model is 11 % slow throughout.
        // A swapped or reversed file would be 15 % off or more in 16 and 18.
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

    [Test]
    public void The_simulations_come_from_a_mirror_or_a_folder([Values] bool fetch)
    {
        string simulations = Repository.PublicData("dns-statistics");
        using Loopback server = MirrorOf(
            simulations,
            Repository.PublicData("profiles"),
            Repository.PublicData("heat"),
            Repository.PublicData("flows")
        );
        Outcome got = fetch ? Run("data fetch --url", server.Address) : Run("data import", simulations);
        Assert.That(got.Exits(0).Output, Does.Contain("Stored 17 profiles").And.Contain("reserves all rights"));
        Assert.That(got.Error, Is.Empty);

        string[] lines = Run("data status --format csv").Exits(0).Output.Split('\n');
        Assert.That(
            lines.Count(line => line.Contains(",stored,", StringComparison.Ordinal)),
            Is.EqualTo(fetch ? 64 : 17)
        );
        Outcome outcome = Run("validate --only zero-3000 --no-report --format json").Exits(0);
        Assert.That(outcome.Number("cases/0/profileRmsError"), Is.Positive);
    }

    [Test]
    public void A_mirror_and_a_store_of_release_1_1_only_lack_the_files_of_later_suites()
    {
        using Loopback server = MirrorOf(Repository.PublicData("dns-statistics"), Repository.PublicData("profiles"));
        Outcome fetched = Run("data fetch --url", server.Address).Exits(0);
        Assert.That(fetched.Error, Does.Contain("none of the files of the heat suite"));
        string[] States()
        {
            Outcome status = Run("data status --all --format json").Exits(0);
            return [.. Enumerable.Range(0, 6).Select(set => status.At($"sets/{set}/state").GetString())];
        }

        Assert.That(States(), Is.EqualTo(new[] { "stored", "stored", "missing", "missing", "missing", "missing" }));
        Assert.That(Run("data status").Exits(0).Text, Does.Contain("Nothing is stored of the heat suite"));
        Run("data import", Repository.PublicData("heat")).Exits(0);
        Run("data import", Repository.PublicData("flows")).Exits(0);
        Assert.That(Run("data status").Exits(0).Text, Does.Contain("13 of 13").And.Not.Contain("missing"));
        Assert.That(States(), Is.All.EqualTo("stored"));
    }

    [Test]
    public void The_addresses_are_those_of_the_list_of_files()
    {
        string list = Repository.PublicData("dns-statistics/files.csv");
        foreach (string[] cells in File.ReadLines(list).Skip(1).Select(line => line.Split(',')))
        {
            PinnedFile file = DnsFiles.All.Single(each => each.Name == cells[1]);
            string path = cells[4].Replace(" ", "%20", StringComparison.Ordinal);
            Assert.That(file.Address, Is.EqualTo($"https://raw.githubusercontent.com/{cells[2]}/{cells[3]}/{path}"));
            Assert.That(file.Cases, Does.Contain(cells[0]));
        }
    }

    [Test]
    public void A_source_that_is_down_is_given_up_and_costs_only_its_own_cases()
    {
        using var server = new Loopback(name => name[0] == 'x' ? Loopback.Reply(503, "") : Whole(name));
        ProfileStore store = Store(
            Set("runs", Pin("x1", "down"), Pin("x2", "down"), Pin("x3", "down"), Pin("y", "up"))
        );
        Assert.That(
            () => store.Fetch(new FetchOptions { Address = server.Address }),
            Throws.TypeOf<InputException>().With.Message.Contains("still have no files: case-x1, case-x2, case-x3. ")
        );
        Assert.That(Stored(), Is.EqualTo(new[] { "y\n" }));
        Assert.That(pauses, Is.EqualTo(new[] { 0.5, 1, 2, 0.5, 1, 2 }));
    }

    [TestCase("a.dat b.dat", 404, true)]
    [TestCase("c.dat d.dat", 403, true)]
    [TestCase("a.dat b.dat", 500, false)]
    [TestCase("a.dat b.dat c.dat", 404, false)]
    [TestCase("", 404, false)]
    public void A_mirror_may_leave_out_one_whole_set(string offered, int otherwise, bool isAccepted)
    {
        using var server = new Loopback(name =>
            offered.Contains(name, StringComparison.Ordinal) ? Whole(name) : Loopback.Reply(otherwise, "")
        );
        ProfileStore store = Store(Pair(), Set("runs", Pin("c.dat", "other"), Pin("d.dat", "other")));
        List<string> warnings = [];
        Assert.That(
            () => store.Fetch(new FetchOptions { Address = server.Address }, new JobControl { Warn = warnings.Add }),
            isAccepted ? Throws.Nothing : Throws.TypeOf<InputException>()
        );
        Assert.That(warnings, Has.Count.EqualTo(isAccepted ? 1 : 0));
    }

    [Test]
    public void A_set_of_several_sources_is_imported_in_parts_but_not_beside_a_changed_file()
    {
        ProfileStore store = Store(Pair(), Set("runs", Pin("c.dat", "one"), Pin("d.dat", "other")));
        Write("from/c.dat", "c.dat\n");
        Write("changed/c.dat", "c.dat\n");
        Write("changed/d.dat", "changed");
        Assert.That(
            () => store.Import(In("changed")),
            Throws.TypeOf<InputException>().With.Message.Contains("SHA-256")
        );
        Assert.That(store.ProfileFolder, Does.Not.Exist);
        Assert.That(
            store.Import(In("from"))[1].Cases.Select(c => c.State),
            Is.EqualTo(new[] { StoredState.Stored, StoredState.Missing })
        );
    }

    [Test]
    public void A_damaged_file_is_shown_and_fetched_again()
    {
        Write("store/profiles/a.dat", "a.da");
        ProfileStore store = Store(Pair());
        Assert.That(
            store.Status()[0].Cases.Select(c => c.State),
            Is.EqualTo(new[] { StoredState.Damaged, StoredState.Missing })
        );
        using var server = new Loopback(Whole);
        Fetch(server);
        Assert.That(store.Status()[0].State, Is.EqualTo(StoredState.Stored));
    }

    [Test]
    public void An_empty_store_lists_every_case_with_its_files()
    {
        string table = Run("data status").Exits(0).Output;
        Assert.That(table, Does.Contain("0 of 18").And.Contain("0 of 17").And.Match(@"16 +missing +Case_18_exp\.dat"));
        Assert.That(
            Run("data status --format json").Exits(0).Output,
            Does.Match("\"id\": \"channel-110\",\\s+\"state\": \"missing\"").And.Contain("CH12__PG.WL6")
        );
    }

    private static byte[] Whole(string name) => Loopback.Reply(200, name + "\n");

    private static PinnedFile Pin(string name, string source)
    {
        string hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(name + "\n")));
        return new PinnedFile(name, hash, source, Address: "", ["case-" + name]);
    }

    private static Loopback MirrorOf(params string[] folders) =>
        new(name =>
        {
            string path = folders.Select(folder => Path.Join(folder, name)).FirstOrDefault(File.Exists);
            return path is null ? Loopback.Reply(404, "") : Loopback.Reply(200, File.ReadAllBytes(path));
        });

    private PublishedSet Set(string name, params PinnedFile[] files) =>
        new(name, Path.Join(In("store"), "profiles"), files, [.. files.SelectMany(file => file.Cases)], "Credit.");

    private PublishedSet Pair() => Set("pair", Pin("a.dat", "first"), Pin("b.dat", "first"));

    private ProfileStore Store(params PublishedSet[] sets) =>
        new(In("store")) { Sets = sets, Pause = (time, _) => pauses.Add(time.TotalSeconds) };

    private void Fetch(Loopback server, JobControl control = null) =>
        Store(Pair()).Fetch(new FetchOptions { Address = server.Address }, control);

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
