using System.Diagnostics;
using System.Text.Json;
using OpenQA.Selenium;
using OpenQA.Selenium.Chrome;
using OpenQA.Selenium.Interactions;

namespace CouetteValidation.Tests.Browser;

/// <summary>The browser's tab, as a user works it. Elements are named by CSS selectors.</summary>
internal sealed class Tab(ChromeDriver driver)
{
    /// <summary>Only a failing test waits this long, so it allows for a very busy machine.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(20);

    public string Address => driver.Url;

    public static void WaitUntil(Func<bool> holds, string what)
    {
        var clock = Stopwatch.StartNew();
        while (!holds())
        {
            if (clock.Elapsed > Patience)
                Assert.Fail($"Waited in vain for {what}.");
            Thread.Sleep(Pause);
        }
    }

    public void Go(string address) => driver.Navigate().GoToUrl(address);

    public void Back() => driver.Navigate().Back();

    public void Resize(int width, int height) =>
        driver.ExecuteCdpCommand(
            "Emulation.setDeviceMetricsOverride",
            new()
            {
                ["width"] = width,
                ["height"] = height,
                ["deviceScaleFactor"] = 1,
                ["mobile"] = false,
            }
        );

    /// <summary>Sets the system's colour scheme, "light" or "dark".</summary>
    public void Prefer(string scheme)
    {
        var feature = new Dictionary<string, object> { ["name"] = "prefers-color-scheme", ["value"] = scheme };
        driver.ExecuteCdpCommand("Emulation.setEmulatedMedia", new() { ["features"] = new[] { feature } });
    }

    public void DownloadTo(string folder) =>
        driver.ExecuteCdpCommand(
            "Browser.setDownloadBehavior",
            new() { ["behavior"] = "allow", ["downloadPath"] = folder }
        );

    public IWebElement Find(string selector) => driver.FindElement(By.CssSelector(selector));

    public IReadOnlyList<IWebElement> FindAll(string selector) => driver.FindElements(By.CssSelector(selector));

    public void WaitFor(string selector) => WaitUntil(() => FindAll(selector).Count > 0, selector);

    /// <summary>The text of each element, whether or not it is in view.</summary>
    public string[] Texts(string selector) =>
        Evaluate<string[]>("[...document.querySelectorAll(arguments[0])].map(each => each.textContent)", selector);

    public T Evaluate<T>(string expression, params object[] arguments)
    {
        string json = (string)driver.ExecuteScript($"return JSON.stringify(({expression}) ?? null)", arguments);
        return JsonSerializer.Deserialize<T>(json, JsonSerializerOptions.Web);
    }

    public void ScrollTo(IWebElement element) =>
        driver.ExecuteScript("arguments[0].scrollIntoView({ block: 'center', behavior: 'instant' })", element);

    /// <summary>Lets the page handle its pending events and draw.</summary>
    public void Settle() => driver.ExecuteAsyncScript("requestAnimationFrame(() => setTimeout(arguments[0]))");

    public void Click(string selector) => Click(Find(selector));

    /// <summary>With the mouse, so an element that is hidden or covered is not hit.</summary>
    public void Click(IWebElement element)
    {
        ScrollTo(element);
        Mouse().MoveToElement(element).Click().Perform();
        Settle();
    }

    /// <summary>What the window shows.</summary>
    public byte[] Screenshot() => driver.GetScreenshot().AsByteArray;

    public Actions Mouse() => new(driver, TimeSpan.Zero);

    /// <summary>Types into whatever has the focus.</summary>
    public void Press(string keys)
    {
        new Actions(driver).SendKeys(keys).Perform();
        Settle();
    }

    /// <summary>The console's errors and warnings, and the requests, since the last call.</summary>
    public List<string> TakeFaults(IReadOnlyCollection<string> pages)
    {
        ILogs logs = driver.Manage().Logs;
        IEnumerable<string> messages = logs.GetLog(LogType.Browser).Select(entry => $"Console: {entry.Message}");
        IEnumerable<string> requests = logs.GetLog(LogType.Performance)
            .Select(RequestedAddress)
            .Where(address => address is not null && !IsInMemory(address) && !pages.Contains(address))
            .Select(address => $"Request: {address}");
        return [.. messages, .. requests];
    }

    private static bool IsInMemory(string address) => address.Split(':')[0] is "data" or "blob" or "about";

    private static string RequestedAddress(LogEntry entry)
    {
        using var document = JsonDocument.Parse(entry.Message);
        JsonElement message = document.RootElement.GetProperty("message");
        JsonElement details = message.GetProperty("params");
        return message.GetProperty("method").GetString() switch
        {
            "Network.requestWillBeSent" => details.GetProperty("request").GetProperty("url").GetString(),
            "Network.webSocketCreated" => details.GetProperty("url").GetString(),
            _ => null,
        };
    }
}
