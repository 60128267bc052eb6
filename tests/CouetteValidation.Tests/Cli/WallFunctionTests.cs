using System.Text.Json;

namespace CouetteValidation.Tests.Cli;

internal sealed class WallFunctionTests : ToolFixture
{
    private const string Id = "k-epsilon-wall-functions";
    private const string Closure = $"--closure {Id}";
    private const string Json = "--no-report --format json";
    private const string Channel = $"solve --re-tau 395 {Closure} --format json";

    // OpenFOAM's answers.
    [TestCase("", 10, 18.411)]
    [TestCase("--cells 8", 8, 18.451)]
    [TestCase("--cells 13", 13, 18.391)]
    public void Solve_takes_the_cells(string option, int cells, double uavg)
    {
        Outcome solve = Run($"{Channel} {option}").Exits(0);
        Assert.That(solve.Number("cells"), Is.EqualTo(cells));
        Assert.That(solve.Number("uavg"), Is.EqualTo(uavg).Within(0.001));
        Assert.That(solve.Numbers("profile/u"), Has.Length.EqualTo(solve.Number("points")));
    }

    [Test]
    public void A_wall_outside_the_log_layer_is_warned_of_once()
    {
        Assert.That(Run(Channel).Error, Is.Empty);
        Assert.That(Run($"{Channel} --cells 40").Error, Does.Contain("below 30 at both walls"));
        Assert.That(Run($"solve --re-tau 5200 {Closure} --cells 4").Error, Does.Contain("beyond the log layer"));

        Outcome run = Run($"validate {Closure} --only 1,3,8,15 {Json}").Exits(0);
        Assert.That(run.Error.TrimEnd(), Does.StartWith("warning: In cases 3 and 8,").And.Not.Contain("\n"));
        Assert.That(run.Number("cases/1/yStar/wall2"), Is.EqualTo(24).Within(0.5));
    }

    [TestCase("--re-tau 180", "25 % of the half gap", "no mesh can meet")]
    [TestCase("--re-tau 130", "25 % of the half gap", "no mesh can meet")]
    [TestCase("--re-tau 1200 --cells 4", "25 % of the half gap", "Use 10 or more --cells")]
    public void A_centre_beyond_a_tenth_of_the_half_gap_is_warned_of(string flow, string where, string advice) =>
        Assert.That(Run($"solve {flow} {Closure}").Exits(0).Error, Does.Contain(where).And.Contain(advice));

    [Test]
    public void Cases_whose_centres_are_too_far_out_share_one_warning()
    {
        Outcome run = Run($"validate {Closure} --suite dns --only channel-180,channel-550,couette-220 {Json}").Exits(0);
        Assert.That(run.Error.TrimEnd(), Does.StartWith("warning: In cases channel-180 and couette-220,"));
        Assert.That(run.Error.TrimEnd(), Does.Contain("beyond the log layer").And.Not.Contain("\n"));
    }

    [TestCase("solve --re-tau 395 --cells 10", "--cells", "mixing-length")]
    [TestCase($"solve --re-tau 395 {Closure} --points 101", "--points", "--cells")]
    [TestCase($"solve --re-tau 395 {Closure} --cells 3", "--cells", "4")]
    [TestCase($"validate {Closure} --stretching 0.1", "--stretching", "--cells")]
    [TestCase("baseline ~/b.json --closure v2f --cells 10", "--cells", "v2f")]
    [TestCase("calibrate --fit kappa --cells 10", "--cells", "wall functions")]
    [TestCase("compare --closures v2f,chien --cells 10", "--cells", "none of these")]
    [TestCase($"compare --closures {Id} --points 101", "--points", "--cells")]
    [TestCase("validate --results ~/r.csv --cells 10", "--cells", "--results")]
    [TestCase($"grid-study {Closure}", "sublayer", "--cells")]
    public void An_option_without_effect_is_refused(string line, string word, string other) =>
        Run($"{line} --out ~/").IsRefused(word, other);

    [Test]
    public void Extrapolation_leaves_the_cells_alone()
    {
        Outcome solve = Run($"{Channel} --extrapolate").Exits(0);
        Assert.That(solve.Results, Is.EqualTo(Run(Channel).Results));
        Assert.That(solve.Error, Does.Contain("without --extrapolate"));

        const string Validate = $"validate {Closure} --only 15 --uncertainty {Json}";
        Assert.That(Run($"{Validate} --extrapolate").Results, Is.EqualTo(Run(Validate).Results));

        var limit = GridLimit.Of(Flow.PressureDriven(2, 1.0 / 395, 0, -1), TurbulenceModel.BuiltIn(Id));
        Assert.That(limit.Failure, Does.Contain("part of the model"));
        Assert.That(limit.Values.Present, Is.Empty);
    }

    [TestCase("--points 101 --cells 30", "--points 101")]
    [TestCase("--extrapolate --cells 30", "--extrapolate")]
    public void In_a_comparison_each_option_goes_where_it_fits(string both, string ofOther)
    {
        Outcome run = Run($"compare --closures nikuradse,{Id} --only 15 {both} {Json}").Exits(0);
        double Alone(string options) => Run($"validate --only 15 {options} {Json}").Number("summary/score");
        Assert.That(Ranked(run, Id).GetProperty("score").GetDouble(), Is.EqualTo(Alone($"{Closure} --cells 30")));
        Assert.That(Ranked(run, Id).GetProperty("extrapolated").GetBoolean(), Is.False);
        Assert.That(
            Ranked(run, "nikuradse").GetProperty("score").GetDouble(),
            Is.EqualTo(Alone($"--closure nikuradse {ofOther}"))
        );
    }

    [Test]
    public void The_number_of_cells_does_not_jump_within_a_sensitivity()
    {
        // The last G, in steps of 0.05 %, before the default grid gains a cell.
        var model = TurbulenceModel.BuiltIn(Id);
        ReferenceCase c = Repository.Case("15");
        int? CellsAt(double dpdx) =>
            SteadySolver.Solve(Flow.PressureDriven(c.Gap, c.Nu, 0, dpdx), model).Solution.Cells;
        int? cells = CellsAt(c.Dpdx.Value);
        while (CellsAt(1.0005 * c.Dpdx.Value) == cells)
            c = c with { Dpdx = 1.0005 * c.Dpdx };

        UncertaintyBudget BudgetOn(SolverOptions options) =>
            Validation.Run(model, [c], options).WithUncertainty().Cases[0][Quantity.Uavg].Uncertainty;
        UncertaintyBudget budget = BudgetOn(new());
        Assert.That(budget.Input, Is.EqualTo(BudgetOn(new() { Cells = cells }).Input).And.Positive);
        Assert.That(budget.Numerical, Is.Zero);
    }

    [Test]
    public void No_landmark_comes_from_a_walls_cell()
    {
        Outcome run = Run($"validate {Closure} --suite benchmark --only channel-1000 {Json}").Exits(0);
        foreach (string hidden in new[] { "u_10", "u_30", "k_peak", "uu_share_30" })
            Assert.That(run.IsNull($"cases/0/landmarks/{hidden}/computed"), hidden);
        foreach (string score in new[] { "meanFlow", "energy", "anisotropy" })
            Assert.That(run.At($"summary/whyNoScores/{score}").GetString(), Does.Contain("wall function's cell hides"));
        Assert.That(run.Number("cases/0/landmarks/u_100/computed"), Is.InRange(16, 18));
    }

    [Test]
    public void A_log_law_is_recovered_between_the_centres()
    {
        var cells = new EqualCells(Gap: 2000, Count: 25);
        static double LogLaw(double y) => Log(9.8 * Min(y, 2000 - y)) / 0.41;
        double[] centres = [.. Enumerable.Range(0, 25).Select(i => 40.0 + 80 * i)];
        var curve = new Curve(centres, [.. centres.Select(LogLaw)]) { Cells = cells };
        foreach (double y in new[] { 80, 100, 300, 1900 })
            Assert.That(curve.At(y), Is.EqualTo(LogLaw(y)).Within(0.01).Percent);
        Assert.That(new double[] { 0, 40, 79, 1921 }.Select(curve.IsHiddenAt), Is.All.True);
        Assert.That(new double[] { 80, 1920 }.Select(curve.IsHiddenAt), Is.All.False);
    }

    [Test]
    public void Measured_points_in_a_walls_cell_count_in_no_error_and_no_fit()
    {
        // The closure's own profile, with nonsense inside the walls' cells.
        const string Flow = "--gap 2 --nu 0.001 --dpdx -1 --wall-speed 0 --cells 20";
        Outcome solve = Run($"solve {Closure} {Flow} --set e=9 --format json").Exits(0);
        double[] y = solve.Numbers("profile/y");
        double[] u = solve.Numbers("profile/u");
        IEnumerable<string> rows = y.Select((at, i) => Invariant($"{at},{(i is 1 or 20 ? u[i] / 2 : u[i])}"));
        Write("p.csv", "y_m,u_m_s\n" + string.Join('\n', rows));
        Write("c.csv", "id,gap_m,wall_speed_m_s,dpdx_m_s2,nu_m2_s,utau1_m_s,profile\na,2,0,-1,0.001,1,p.csv");

        const string Options = $"{Closure} --cases ~/c.csv --cells 20";
        Outcome run = Run($"validate {Options} --set e=9 {Json}").Exits(0);
        Assert.That(run.Number("cases/0/profileRmsError"), Is.Zero.Within(1e-9));
        Assert.That(
            Run($"validate {Options} --no-report").Text,
            Does.Contain("with 20 cells").And.Contain("hide 4 of")
        );

        Outcome fit = Run($"calibrate {Options} --fit e --prior e=none {Json}").Exits(0);
        Assert.That(fit.Number("coefficients/e/value"), Is.EqualTo(9).Within(0.01));
        Assert.That(fit.Output, Does.Contain("leaves out 4 measured points"));
    }

    [Test]
    public void It_is_unranked_by_landmarks_and_changes_nothing_for_the_others()
    {
        const string Compare = $"compare --suite dns --rank-by mean-flow {Json} --closures nikuradse,mixing-length";
        Outcome without = Run(Compare).Exits(0);
        Outcome with = Run($"{Compare},{Id}").Exits(0);
        Assert.That(with.IsNull("ranking/2/place"));
        Assert.That(
            with.At("ranking/2/whyUnranked").GetString(),
            Does.Contain("U⁺(10)").And.Contain("function's cell")
        );
        foreach (string path in new[] { "ranking/0", "ranking/1", "advice", "groups/0/best" })
            Assert.That(with.At(path).GetRawText(), Is.EqualTo(without.At(path).GetRawText()));
    }

    [Test]
    public void A_baseline_keeps_the_cells_and_guards_nothing_inside_a_walls()
    {
        Run($"baseline ~/b.json {Closure} --only 15 --cells 20").Exits(0);
        string stored = File.ReadAllText(In("b.json"));
        Assert.That(stored, Does.Contain("\"cells\": 20").And.Match("\"profile\": . null, null, null, [0-9]"));
        Run("check ~/b.json").Exits(0);
        Run("check ~/b.json --set e=9.7").Exits(1);
        Run("check ~/b.json --points 101").IsRefused("--points");
        Assert.That(
            Run("check ~/b.json --cells 40 --report --out ~/").Exits(1).Text,
            Does.Contain("cells 20 → 40").And.Contain("profiles at 2 stations now")
        );

        Run("check ~/b.json --closure nikuradse --points 201 --update").Exits(0);
        Run($"check ~/b.json {Closure} --cells 20 --update").Exits(0);
        Assert.That(File.ReadAllText(In("b.json")), Is.EqualTo(stored));
    }

    [Test]
    public void The_report_says_what_the_cells_are()
    {
        Run($"validate {Closure} --only 3 --name r --out ~/").Exits(0);
        Assert.That(
            PdfProse(In("r.pdf")),
            Does.Contain("20 equal cells").And.Contain("unum is zero").And.Not.Contain("stretching")
        );
    }

    private static JsonElement Ranked(Outcome run, string id) =>
        run.At("ranking").EnumerateArray().Single(model => model.GetProperty("id").GetString() == id);
}
