using CouetteValidation.Cli;

namespace CouetteValidation.Tests.Cli;

/// <summary>The tool as a process, in surroundings that fail it: signals, a full disk, too little memory.</summary>
[Platform("Linux")]
internal sealed class ProcessTests : ToolFixture
{
    [TestCase(
        "couette check b.json >/dev/full",
        2,
        "error: Cannot write to standard output: No space left on device. "
    )]
    [TestCase("couette check b.json >/dev/full 2>&1", 2, "")]
    [TestCase("couette check b.json --name x 2>/dev/full", 0, "")]
    public void A_full_disk_gives_a_documented_status(string line, int status, string message)
    {
        Run("baseline ~/b.json --only 1").Exits(0);
        Assert.That(InShell(line).Exits(status).Error, Does.StartWith(message));
    }

    /// <summary>The tool gets its cases only once the reader of its output has gone.</summary>
    [Test]
    public void A_closed_pipe_leaves_the_status_as_it_is()
    {
        Write("cases.csv", Run("cases --only 1 --format csv").Output);
        Outcome outcome = InShell(
            """
            mkfifo cases output
            couette validate --no-report --cases cases --max-iterations 1 >output &
            : <output
            cat cases.csv >cases
            wait $!
            """
        );
        Assert.That(outcome.Exits(1).Error, Does.Not.Contain("error"));
    }

    /// <summary>The signal comes while the tool waits for its cases, and the fine grid gives it time to act.</summary>
    [Test]
    public void SIGTERM_stops_at_a_safe_point_with_its_usual_status()
    {
        Write("cases.csv", Run("cases --format csv").Output);
        Outcome outcome = InShell(
            """
            mkfifo cases
            "$DOTNET" "$TOOL" validate --cases cases --points 100001 &
            exec 3>cases
            kill -TERM $!
            cat cases.csv >&3
            exec 3>&-
            wait $!
            """
        );
        Assert.That(outcome.Exits(143).Error, Does.EndWith("Interrupted.\n"));
        Assert.That(In("reports"), Does.Not.Exist);
    }

    [TestCase("inspect big.dat", "less data in big.dat", "--points")]
    [TestCase("validate --no-report --only 3 --results big.dat", "less data in big.dat", "--points")]
    [TestCase("check b.json --points 2000001", "fewer --points", "b.json")]
    public void Advice_on_memory_fits_the_command(string line, string advice, string irrelevant)
    {
        Run("baseline ~/b.json --only 1").Exits(0);
        using (FileStream big = File.Create(In("big.dat")))
            big.SetLength(100 << 20);
        Variables["DOTNET_GCHeapHardLimit"] = "0x2000000";
        Outcome outcome = Spawn(line);
        outcome.IsRefused("not enough memory", advice);
        Assert.That(outcome.Error, Does.Not.Contain(irrelevant));
    }

    private Outcome InShell(string commands)
    {
        Variables["DOTNET"] = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        Variables["TOOL"] = typeof(App).Assembly.Location;
        const string Start = """
            cd "$(dirname "$0")"
            couette() { "$DOTNET" "$TOOL" "$@"; }
            """;
        return Script.Run(Write("run.sh", $"{Start}\n{commands}\n"), Variables);
    }
}
