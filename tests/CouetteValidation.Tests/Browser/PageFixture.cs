using OpenQA.Selenium;

namespace CouetteValidation.Tests.Browser;

internal sealed record PlottedTrace(string Name, double?[] X, double?[] Y, string Colour, string Dash);

/// <summary>Makes a report with the tool, and opens its page.</summary>
internal abstract class PageFixture : BrowserFixture
{
    protected const string Plot = "#explorer-plot";

    protected string[] PlottedNames => [.. Plotted().Select(trace => trace.Name)];

    protected string ChosenCase => Tab.Find("#case").GetDomProperty("value");

    protected string Fragment => new Uri(Tab.Address).Fragment;

    /// <summary>Gives the JSON of the same run.</summary>
    protected Outcome Open(string line, string fragment = "", int status = 0, params string[] extra)
    {
        Outcome outcome = Run($"{line} --format json --out ~/out --name page", extra).Exits(status);
        OpenFile(File.ReadAllText(In("out/page.html")), fragment);
        Tab.WaitFor("html[data-ready]");
        return outcome;
    }

    /// <summary>What Plotly holds. A plot is drawn once it comes into view.</summary>
    protected PlottedTrace[] Plotted(string plot = Plot)
    {
        Tab.ScrollTo(Tab.Find(plot));
        Tab.WaitFor($"{plot}[data-drawn]");
        return Tab.Evaluate<PlottedTrace[]>(
            "document.querySelector(arguments[0]).data.map(trace => "
                + "({ name: trace.meta, x: trace.x, y: trace.y, colour: trace.line.color, dash: trace.line.dash }))",
            plot
        );
    }

    protected PlottedTrace Trace(string name) => Plotted().Single(trace => trace.Name == name);

    protected double[] XRange() =>
        Tab.Evaluate<double[]>("document.querySelector(arguments[0]).layout.xaxis.range", Plot);

    /// <summary>Presses the label of a radio button or a check box.</summary>
    protected void Choose(string input) => Tab.Click(Tab.Find(input).FindElement(By.XPath("..")));

    protected void Focus(string selector) =>
        Tab.Evaluate<object>("document.querySelector(arguments[0]).focus()", selector);
}
