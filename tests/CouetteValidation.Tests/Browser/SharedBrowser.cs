using OpenQA.Selenium;
using OpenQA.Selenium.Chrome;

namespace CouetteValidation.Tests.Browser;

/// <summary>
/// One headless browser for all the tests of this namespace, started by the first that needs it. They take turns on
/// one thread, beside the other tests.
/// </summary>
[SetUpFixture]
[Parallelizable(ParallelScope.Self)]
[SingleThreaded]
internal sealed class SharedBrowser
{
    /// <summary>The browser's own traffic is switched off, and no host name resolves.</summary>
    private static readonly string[] Switches =
    [
        "--headless",
        "--disable-gpu",
        "--disable-dev-shm-usage",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-quic",
        "--disable-sync",
        "--no-first-run",
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND",
    ];

    private static ChromeDriver running;

    /// <summary>Skips the test if there is no browser, or fails it if one is required.</summary>
    public static ChromeDriver Driver => running ??= Start();

    [OneTimeTearDown]
    public void Stop() => running?.Dispose();

    private static ChromeDriver Start()
    {
        string browser = Require(Environment.GetEnvironmentVariable("COUETTE_BROWSER") ?? "chromium");
        string driver = Require("chromedriver");

        var options = new ChromeOptions { BinaryLocation = browser };
        options.AddArguments(Switches);
        // Chromium refuses to start its sandbox as root.
        if (Environment.IsPrivilegedProcess && !OperatingSystem.IsWindows())
            options.AddArgument("--no-sandbox");
        options.SetLoggingPreference(LogType.Browser, LogLevel.Warning);
        options.SetLoggingPreference(LogType.Performance, LogLevel.All);

        var service = ChromeDriverService.CreateDefaultService(driver);
        service.HostName = "127.0.0.1";
        service.SuppressInitialDiagnosticInformation = true;
        return new ChromeDriver(service, options);
    }

    private static string Require(string program)
    {
        string file = OperatingSystem.IsWindows() ? Path.ChangeExtension(program, ".exe") : program;
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        string found = folders.Select(folder => Path.Combine(folder, file)).FirstOrDefault(File.Exists);
        if (found is not null)
            return found;
        if (Environment.GetEnvironmentVariable("COUETTE_REQUIRE_BROWSER") is not null)
            Assert.Fail($"COUETTE_REQUIRE_BROWSER is set, and {program} is not on the PATH.");
        throw new IgnoreException($"{program} is not on the PATH.");
    }
}
