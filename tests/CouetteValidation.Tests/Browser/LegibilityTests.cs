using OpenQA.Selenium;

namespace CouetteValidation.Tests.Browser;

/// <summary>A page shows all that it has, or says where the rest is, and its legends are true.</summary>
internal sealed class LegibilityTests : PageFixture
{
    private const string LongId = "a-long-name-of-a-flow-in-the-wind-tunnel-of-my-own-laboratory";
    private const string LongClosure = "mixing-length:kappa=0.40000000001:a-plus=26.000000000001";

    private string WholeName => Tab.Find("#whole-name").Text;

    [Test]
    public void A_check_lists_every_value_that_moved_and_its_list_of_curves_has_their_own_symbols()
    {
        Run("baseline ~/base.json --closure k-omega-2006").Exits(0);
        Outcome json = Open("check ~/base.json --closure k-omega-1988 --report", "#case=15", status: 1);
        int moved = json.At("values")
            .EnumerateArray()
            .Count(value => value.GetProperty("status").GetString() != "unchanged");
        Assert.That(moved, Is.GreaterThan(120));
        Assert.That(
            Tab.Evaluate<int[]>("[...document.querySelectorAll('tbody')].map(each => each.rows.length)"),
            Does.Contain(moved)
        );
        Assert.That(PdfProse(In("out/page.pdf")), Does.Contain($"first 120 of the {moved} values").And.Contain("CSV"));

        Assert.That(Plotted().Select(trace => trace.Name).Take(2), Is.EqualTo(new[] { "after", "before" }));
        string[] Symbols(string list) =>
            Tab.Evaluate<string[]>(
                "[...document.querySelectorAll(arguments[0])].map(each => each.outerHTML)",
                $"{list} .swatch"
            );
        Assert.That(Symbols("#closure-list"), Is.EqualTo(Symbols("#explorer-chart .legend-list")[..2]));
        string[] modes = Tab.Evaluate<string[]>(
            "document.querySelector(arguments[0]).data.map(each => each.mode)",
            Plot
        );
        Assert.That(modes[..2], Is.EqualTo(new[] { "lines", "markers" }));
        Assert.That(
            Symbols("#closure-list").Select(svg => svg.Contains("M-14 0h28")),
            Is.EqualTo(new[] { true, false })
        );
    }

    [Test]
    public void A_long_name_ends_in_an_ellipsis_and_shows_whole_under_the_pointer_and_the_focus()
    {
        Tab.Resize(400, 740);
        Open($"compare --closures nikuradse,{LongClosure} --cases {LongCases(2)}");
        string link = $"td.name a[href*='kappa']";
        string[] cut = [link, "#case", "#closure-list input[value*='kappa'] ~ span"];
        foreach (string name in cut)
            Assert.That(Tab.Find(name).GetCssValue("text-overflow"), Is.EqualTo("ellipsis"), name);

        Assert.That(OnFocus(link), Is.EqualTo(LongClosure));
        Assert.That(OnFocus("#closure-list input[value*='kappa']"), Is.EqualTo(LongClosure));
        Assert.That(OnFocus("#case"), Does.StartWith($"{LongId}-1"));
        Assert.That(OnFocus("th button:has([data-whole])"), Is.EqualTo($"{LongId}-1"));
        Assert.That(OnFocus("td.name a[href='#closure=nikuradse']"), Is.Empty);

        Plotted("figure .plot");
        Assert.That(Tab.Texts("figure .ytick[data-whole]").Single(), Does.Contain("…"));
        Assert.That(OnHover("figure .ytick[data-whole] text"), Is.EqualTo(LongClosure));
        Assert.That(OnHover(link), Is.EqualTo(LongClosure));
    }

    [Test]
    public void A_window_that_is_narrowed_has_fewer_ticks_and_keeps_them_and_the_titles_in_view()
    {
        const int Cases = 18;
        const string ByCase = "figure .plot";
        Open($"validate --cases {LongCases(Cases)}");
        Plotted(ByCase);
        IWebElement plot = Tab.Find(ByCase);
        int Ticks() => Tab.Evaluate<int>("arguments[0].layout.xaxis.tickvals.length", plot);
        Assert.That(Ticks(), Is.EqualTo(Cases));

        Tab.Resize(400, 740);
        Tab.WaitUntil(() => Ticks() < Cases, "fewer ticks");
        Tab.Settle();
        const string InView = """
            [...arguments[0].querySelectorAll(".xtick text, .xtitle, .ytitle")].filter(text => {
                const [box, frame] = [text, arguments[0]].map(each => each.getBoundingClientRect());
                const isInside = box.left >= frame.left - 1 && box.right <= frame.right && box.bottom <= frame.bottom + 1;
                return isInside && box.width > 0 && getComputedStyle(text).opacity === "1";
            }).map(text => text.textContent)
            """;
        string[] shown = Tab.Evaluate<string[]>(InView, plot);
        Assert.That(shown, Has.Length.EqualTo(Ticks() + 2).And.Contain("case").And.Contain("error (%)"));
    }

    [Test]
    public void A_saved_table_names_every_series_and_has_the_axes_units()
    {
        Write("profile.csv", "y,U\n0.2,0.4\n0.4,0.8\n0.6,1.2\n0.8,1.6\n");
        Write("cases.csv", "id,H,Uw,G,nu,Uavg,utau1,utau2,profile\nslow,1,2,0,1e-2,1,0.14,0.14,profile.csv\n");
        Open("validate --closure laminar --cases ~/cases.csv");
        string[] SavedFrom(string axis)
        {
            IWebElement chart = Tab.FindAll($"figure .chart:has([aria-label*='{axis}'])")[0];
            return File.ReadAllLines(Save(chart.FindElement(By.CssSelector("[data-action=csv]")), "csv"));
        }

        string[] wallLaw = SavedFrom("u⁺ against y⁺");
        Assert.That(
            wallLaw.Skip(1).Select(line => line.Split('"')[1]).Distinct(),
            Is.EqualTo(new[] { "case slow, computed", "case slow, measured" })
        );
        string[] parity = SavedFrom("Uavg: computed");
        Assert.That(parity[0], Does.StartWith("series,case,measured (m/s),computed (m/s)"));
        Assert.That(parity[1], Does.StartWith("cases,slow,1,1"));
    }

    private string LongCases(int count)
    {
        IEnumerable<string> rows = Enumerable
            .Range(1, count)
            .Select(i => $"{LongId}-{i},0.066,12.84,-{i},1.5e-5,{12 + i},{7 + i}");
        Write("cases.csv", string.Join('\n', rows.Prepend("id,H,Uw,G,nu,Umax,Uavg")));
        return "~/cases.csv";
    }

    private string OnFocus(string selector)
    {
        Focus(selector);
        Tab.Settle();
        return WholeName;
    }

    private string OnHover(string selector)
    {
        Tab.ScrollTo(Tab.Find(selector));
        Tab.Mouse().MoveToElement(Tab.Find(selector)).Perform();
        Tab.Settle();
        return WholeName;
    }
}
