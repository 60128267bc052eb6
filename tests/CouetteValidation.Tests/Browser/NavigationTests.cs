using System.Globalization;
using OpenQA.Selenium;

namespace CouetteValidation.Tests.Browser;

/// <summary>Getting about a page: its links, its history, and the keyboard alone.</summary>
internal sealed class NavigationTests : PageFixture
{
    private const string Comparison = "compare --closures laminar,mixing-length,nikuradse --only 1,15";

    private string Readout => Tab.Texts("#explorer-chart .readout")[0];

    [Test]
    public void Back_returns_to_each_view_with_its_zoom_and_the_theme_keeps_the_zoom()
    {
        Open(Comparison);
        Plotted();
        Tab.Mouse()
            .MoveToElement(Tab.Find($"{Plot} .nsewdrag"), -100, -100)
            .ClickAndHold()
            .MoveByOffset(200, 200)
            .Release()
            .Perform();
        Tab.WaitUntil(() => XRange()[0] > 0.3, "a zoom");
        double[] zoomed = XRange();
        Tab.Click("#theme");
        Assert.That(XRange(), Is.EqualTo(zoomed));

        Tab.Click("#next-case");
        Assert.That(XRange(), Is.EqualTo(new[] { 0.0, 1.0 }));
        Choose("#quantity-nut");
        Tab.Back();
        Tab.WaitUntil(() => Tab.Find("#quantity-u").Selected, "the earlier quantity");
        Assert.That(ChosenCase, Is.EqualTo("15"));
        Tab.Back();
        Tab.WaitUntil(() => ChosenCase == "1", "the first view");
        Assert.That(XRange(), Is.EqualTo(zoomed));
    }

    [Test]
    public void The_arrow_keys_read_each_point_of_each_curve()
    {
        Open(Comparison, "#case=1&closure=laminar&closure=nikuradse");
        PlottedTrace[] traces = Plotted();
        static string Reading(PlottedTrace trace, Index point) =>
            string.Create(
                CultureInfo.InvariantCulture,
                $"{trace.Name}; y/H: {trace.X[point]:0.#########}; U (m/s): {trace.Y[point]:G5}"
            );

        Focus(Plot);
        Tab.Press(Keys.End + Keys.ArrowLeft + Keys.ArrowLeft + Keys.ArrowRight);
        Assert.That(Readout, Is.EqualTo(Reading(traces[0], ^2)));
        Tab.Press(Keys.ArrowDown + Keys.Home + Keys.PageDown);
        Assert.That(Readout, Is.EqualTo(Reading(traces[1], 10)));
        Assert.That(Tab.Texts($"{Plot} .hovertext")[0], Does.StartWith(traces[1].Name));
        Assert.That(XRange(), Is.EqualTo(new[] { 0.0, 1.0 }));

        Tab.Mouse().KeyDown(Keys.Shift).SendKeys(Keys.ArrowRight).KeyUp(Keys.Shift).Perform();
        Assert.That(XRange(), Is.EqualTo(new[] { 0.2, 1.2 }).Within(1e-9));
        Tab.Press(Keys.Escape);
        Assert.That(Readout, Is.Empty);
    }

    [Test]
    public void The_focus_shows_on_every_kind_of_control()
    {
        Tab.Resize(400, 400);
        Open(Comparison);
        Plotted();
        // A browser draws the focus once the keyboard is in use.
        Tab.Press(Keys.Tab);
        string[] controls =
        [
            "nav a:last-child",
            "#case",
            "#quantity-u",
            "#difference",
            Plot,
            "td a[href='#case=15&closure=laminar']",
        ];
        foreach (string control in controls)
        {
            Focus(control);
            Tab.Settle();
            byte[] focused = Tab.Screenshot();
            Tab.Evaluate<object>("document.activeElement.blur()");
            Assert.That(Tab.Screenshot().AsSpan().SequenceEqual(focused), Is.False, control);
        }
    }

    [Test]
    public void A_cell_of_a_comparisons_landmark_map_opens_its_closure_and_quantity_in_the_worst_case()
    {
        const string Cases = "--suite benchmark --only channel-180,couette-93";
        Outcome json = Run($"validate --closure chien {Cases} --no-report --format json").Exits(0);
        int worst = Enumerable.Range(0, 2).MaxBy(i => Abs(json.Number($"cases/{i}/landmarks/k_peak/error")));
        Open($"compare --closures chien,mixing-length {Cases}");

        Tab.Click(CellOf("chien", "k⁺(peak)"));
        Tab.WaitUntil(() => Tab.Find("#quantity-k").Selected, "the landmark's quantity");
        Assert.That(ChosenCase, Is.EqualTo(json.At($"cases/{worst}/id").GetString()));
        Assert.That(PlottedNames, Is.EquivalentTo(new[] { "chien", "DNS", "DNS, peak of k⁺" }));
    }

    [Test]
    public void A_cell_of_a_validations_landmark_map_opens_its_case_and_quantity()
    {
        Open("validate --closure chien --suite benchmark --only channel-180,couette-93");
        Tab.Click(CellOf("couette-93", "vv/2k(30)"));
        Tab.WaitUntil(() => Tab.Find("#quantity-vv").Selected, "the landmark's quantity");
        Assert.That(Fragment, Is.EqualTo("#case=couette-93&quantity=vv&units=wall"));
    }

    /// <summary>In the first table that has this heading.</summary>
    private IWebElement CellOf(string row, string heading)
    {
        const string Marking = """
            (() => {
                const heading = [...document.querySelectorAll("th")].find(each => each.textContent === arguments[1]);
                const row = [...heading.closest("table").rows].find(each => each.cells[0].textContent === arguments[0]);
                row.cells[heading.cellIndex].id = "wanted";
            })()
            """;
        Tab.Evaluate<object>(Marking, row, heading);
        return Tab.Find("#wanted");
    }
}
