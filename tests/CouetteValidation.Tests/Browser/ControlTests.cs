using System.Globalization;
using OpenQA.Selenium;

namespace CouetteValidation.Tests.Browser;

/// <summary>Each control of the page, worked with the mouse or the keyboard.</summary>
internal sealed class ControlTests : PageFixture
{
    private const string Comparison =
        "compare --closures laminar,mixing-length,nikuradse,spalart-allmaras --only 1,6,15";

    [Test]
    public void Closures_and_cases_are_chosen_and_the_address_brings_the_view_back()
    {
        Open(Comparison);
        Assert.That(PlottedNames, Does.Contain("nikuradse").And.Not.Contain("laminar"));
        Tab.Click("#closures-all");
        Assert.That(PlottedNames, Does.Contain("laminar"));
        Tab.Click("#closures-default");
        Assert.That(PlottedNames, Does.Not.Contain("laminar"));
        Tab.Click("#closures-none");
        Assert.That(Tab.Find("#explorer-status").Text, Does.Contain("Nothing is chosen"));

        Choose("input[value=nikuradse]");
        Tab.Click("#previous-case");
        Assert.That(ChosenCase, Is.EqualTo("15"));
        Tab.Click("#next-case");
        Tab.Click("#next-case");
        Choose("#quantity-nut");
        Choose("#units-wall");
        Choose("#wall-2");
        Assert.That(Fragment, Is.EqualTo("#case=6&closure=nikuradse&quantity=nut&units=wall&wall=2"));

        double?[] shown = Trace("nikuradse").Y;
        string address = Tab.Address;
        Tab.Go("about:blank");
        Tab.Go(address);
        Assert.That(PlottedNames, Is.EqualTo(new[] { "nikuradse" }));
        Assert.That(Trace("nikuradse").Y, Is.EqualTo(shown));
    }

    [Test]
    public void What_cannot_be_drawn_is_said()
    {
        Open(Comparison, "#case=99&closure=mixing-length&quantity=k");
        Assert.That(Tab.Find("#address-notice").Text, Does.Contain("no case “99”"));
        Assert.That(Tab.Find("#explorer-status").Text, Does.Contain("No profile of k: measured, mixing-length"));
        Assert.That(Plotted(), Is.Empty);
    }

    [Test]
    public void A_cell_of_the_error_map_leads_to_its_closure_and_case_in_the_closures_own_line()
    {
        Open(Comparison);
        Tab.Click("td a[href='#case=15&closure=laminar']");
        Assert.That(ChosenCase, Is.EqualTo("15"));
        Assert.That(PlottedNames, Does.Contain("laminar").And.Not.Contain("nikuradse"));
        PlottedTrace compared = Trace("laminar");

        Tab.Back();
        Tab.WaitUntil(() => ChosenCase == "1", "the earlier view");

        Open("validate --closure laminar --only 1");
        Assert.That(Trace("laminar").Colour, Is.EqualTo(compared.Colour));
        Assert.That(Trace("laminar").Dash, Is.EqualTo(compared.Dash));
    }

    [Test]
    public void A_heading_sorts_by_value_upwards_downwards_and_back()
    {
        Open("validate");
        const string Table = "table:has(td a[href='#case=18']):has(td a[href='#case=1']):has(td[data-value^='-'])";
        IWebElement table = Tab.Find(Table);
        double[] Column() =>
            Tab.Evaluate<double[]>("[...arguments[0].tBodies[0].rows].map(row => +row.cells[2].dataset.value)", table);
        IWebElement heading = table.FindElements(By.CssSelector("th button"))[2];
        double[] original = Column();
        Assert.That(original, Is.Not.Ordered);

        Tab.Click(heading);
        Assert.That(Column(), Is.EqualTo(original.Order()));
        Tab.Click(heading);
        Assert.That(Column(), Is.EqualTo(original.OrderDescending()));
        Tab.Click(heading);
        Assert.That(Column(), Is.EqualTo(original));
    }

    [Test]
    public void The_mouse_reads_values_and_zooms()
    {
        Open("validate --closure laminar --only 1");
        Plotted();
        IWebElement area = Tab.Find($"{Plot} .nsewdrag");

        // Laminar Couette flow passes through the middle of the frame, at half of the wall's 12.84 m/s.
        Tab.Mouse().MoveToElement(area).Perform();
        Tab.WaitFor($"{Plot} .hovertext");
        Assert.That(Tab.Texts($"{Plot} .hovertext")[0], Does.Contain("laminar").And.Contain("U (m/s): 6.42"));

        Tab.Mouse().MoveToElement(area, -100, -100).ClickAndHold().MoveByOffset(200, 200).Release().Perform();
        Tab.WaitUntil(() => XRange()[0] > 0.3, "a zoom");
        Tab.Click("#reset-zoom");
        Assert.That(XRange(), Is.EqualTo(new[] { 0.0, 1.0 }));
    }

    [Test]
    public void A_figure_is_saved_as_a_picture_or_as_its_numbers()
    {
        Open("validate --closure laminar --only 1");
        PlottedTrace trace = Trace("laminar");

        string[] lines = File.ReadAllLines(Save(Tab.Find("#save-csv"), "csv"));
        IEnumerable<string> rows = lines.Where(line => line.StartsWith("laminar,", StringComparison.Ordinal));
        Assert.That(lines[0], Is.EqualTo("series,y/H,U (m/s)"));
        Assert.That(
            rows.Select(row => double.Parse(row.Split(',')[2], CultureInfo.InvariantCulture)),
            Is.EqualTo(trace.Y)
        );
        Assert.That(
            File.ReadAllText(Save(Tab.Find("#save-svg"), "svg")),
            Does.StartWith("<svg").And.Contain("laminar")
        );
        Assert.That(File.ReadAllBytes(Save(Tab.Find("#save-png"), "png"))[1..4], Is.EqualTo("PNG"u8.ToArray()));
    }

    [Test]
    public void The_keyboard_reaches_the_controls_the_plot_and_the_map()
    {
        Open(Comparison);
        Plotted();
        Focus("#previous-case");
        Tab.Press(Keys.Tab + Keys.ArrowDown);
        Tab.Press(Keys.Tab + Keys.Tab + Keys.ArrowLeft);
        Tab.Press(Keys.Tab + Keys.ArrowRight);
        Tab.Press(Keys.Tab + Keys.ArrowRight);
        Tab.Press(Keys.Tab + Keys.Space);
        Assert.That(Fragment, Does.StartWith("#case=6&").And.EndWith("quantity=nut&units=wall&wall=2&difference=1"));

        Focus("td a[href='#case=1&closure=laminar']");
        Tab.Press(Keys.ArrowRight + Keys.ArrowRight + Keys.Enter);
        Tab.WaitUntil(() => ChosenCase == "15", "the cell's case");
        Tab.Press("+");
        Assert.That(XRange(), Is.EqualTo(new[] { 1 / 6.0, 5 / 6.0 }).Within(1e-9));
        Tab.Press("0");
        Assert.That(XRange(), Is.EqualTo(new[] { 0.0, 1.0 }));
    }

    [Test]
    public void The_page_follows_the_systems_theme_until_its_button_is_pressed_and_fits_a_narrow_window()
    {
        Tab.Prefer("dark");
        Tab.Resize(360, 740);
        Open(Comparison);
        Plotted();
        string Page() => Tab.Evaluate<string>("getComputedStyle(document.body).backgroundColor");
        string Paper() => Tab.Evaluate<string>("document.querySelector(arguments[0]).layout.paper_bgcolor", Plot);
        Assert.That(new[] { Page(), Paper() }, Is.EqualTo(new[] { "rgb(21, 24, 29)", "#15181d" }));

        Tab.Click("#theme");
        Assert.That(new[] { Page(), Paper() }, Is.EqualTo(new[] { "rgb(255, 255, 255)", "#ffffff" }));
        Assert.That(Tab.Evaluate<int>("document.documentElement.scrollWidth"), Is.LessThanOrEqualTo(360));

        Tab.Click("nav a[href='#section-2']");
        Assert.That(Tab.Evaluate<string>("document.activeElement.id"), Is.EqualTo("section-2"));
    }

    [Test]
    [Platform(Exclude = "Win", Reason = "A file cannot have this name.")]
    public void A_name_that_looks_like_markup_stays_text_in_the_page_the_plot_and_the_saved_files()
    {
        const string Id = "</script><b id=planted>a&amp;";
        const string Name = "=1+<i>x";
        Write("cases.csv", $"id,H,Uw,G,nu,Uavg\n{Id},1,2,0,1e-2,1\n");
        var rows = Enumerable.Range(0, 21).Select(i => FormattableString.Invariant($"{i / 20.0},{i / 10.0}\n"));
        string results = Write($"{Name}.csv", "y,U\n" + string.Concat(rows));
        Open("validate --cases ~/cases.csv", extra: ["--results", results]);

        Assert.That(PlottedNames, Does.Contain(Name));
        Assert.That(ChosenCase, Is.EqualTo(Id));
        Assert.That(Tab.FindAll("#planted"), Is.Empty);
        Assert.That(Tab.Find("h1").Text, Does.EndWith(Name));
        Assert.That(Tab.Find("#explorer-chart .chart-head b").Text, Does.EndWith(Id));
        Assert.That(File.ReadAllText(Save(Tab.Find("#save-csv"), "csv")), Does.Contain($"\n'{Name},"));
        Assert.That(File.ReadAllText(Save(Tab.Find("#save-svg"), "svg")), Does.Contain("&#60;i&#62;x"));
    }
}
