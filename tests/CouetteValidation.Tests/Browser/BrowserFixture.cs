using OpenQA.Selenium;

namespace CouetteValidation.Tests.Browser;

/// <summary>Every test fails if its page writes an error to the console, or asks for anything but itself.</summary>
internal abstract class BrowserFixture : ToolFixture
{
    private readonly List<string> pages = [];

    protected Tab Tab { get; private set; }

    [OneTimeSetUp]
    public void FindBrowser() => Tab = new Tab(SharedBrowser.Driver);

    [SetUp]
    public void ResetTab()
    {
        Tab.Resize(1280, 900);
        Tab.Prefer("light");
        Tab.Go("about:blank");
        TakeFaults();
    }

    [TearDown]
    public void AssertNoFaults() => Assert.That(TakeFaults(), Is.Empty);

    protected List<string> TakeFaults() => Tab.TakeFaults(pages);

    /// <summary>Opens a page from a folder where it is alone, as a mailed copy is.</summary>
    protected void OpenFile(string html, string fragment = "")
    {
        string address = new Uri(Write($"mail {pages.Count}/page.html", html)).AbsoluteUri;
        pages.Add(address);
        Tab.Go(address + fragment);
    }

    /// <summary>Presses a button, and gives the file that it saves.</summary>
    protected string Save(IWebElement button, string extension)
    {
        string folder = Directory.CreateDirectory(In($"saved/{Guid.NewGuid()}")).FullName;
        Tab.DownloadTo(folder);
        Tab.Click(button);
        string Saved() => Directory.GetFiles(folder, $"*.{extension}").SingleOrDefault();
        Tab.WaitUntil(() => Saved() is { } path && new FileInfo(path).Length > 0, $"a saved .{extension} file");
        return Saved();
    }
}
