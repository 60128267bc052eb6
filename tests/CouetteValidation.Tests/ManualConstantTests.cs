using System.Globalization;
using System.Text.RegularExpressions;
using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Tests;

/// <summary>The manual's lists and tables of constants are those of the code.</summary>
internal sealed partial class ManualConstantTests
{
    private const string ScoresPage = "docs/explanations/scores.md";

    [Test]
    public void Every_closure_is_listed()
    {
        Assert.That(NamesIn("docs/reference/closures.md", "| Id |"), Is.EquivalentTo(TurbulenceModel.BuiltInIds));
        Assert.That(NamesIn("docs/guides/heat.md", "| Id |"), Is.EquivalentTo(HeatModel.BuiltInIds));
        Assert.That(Text("README.md"), Does.Contain(Invariant($"of {TurbulenceModel.BuiltInIds.Count} built-in")));
    }

    [Test]
    public void The_closures_that_take_variable_properties_are_listed()
    {
        var heating = new Heating(1, ThermalCondition.Difference) { DensityExponent = -1, TemperatureRatio = 2 };
        Flow flow = RunInput.AtReTau(180).ToFlow().With(heating);
        bool IsTaken(string id)
        {
            try
            {
                SteadySolver.Solve(flow, TurbulenceModel.BuiltIn(id), new() { MaxIterations = 1 });
                return true;
            }
            catch (InputException)
            {
                return false;
            }
        }

        string line = Lines("docs/guides/heat.md").Single(each => each.Contains("take variable properties:"));
        Assert.That(Names(line), Is.EquivalentTo(TurbulenceModel.BuiltInIds.Where(IsTaken)));
    }

    [Test]
    public void Every_cause_of_a_failed_solve_is_listed() =>
        Assert.That(
            NamesIn("docs/reference/diagnostics.md", "| Cause |"),
            Is.EquivalentTo(Enum.GetValues<SolveCause>().Select(cause => $"\"{Choices.NameOf(cause)}\""))
        );

    [Test]
    public void Every_suite_is_listed_with_its_number_of_cases()
    {
        IEnumerable<string> listed = Rows("docs/guides/validate.md", "| `--suite` |")
            .Select(row => $"{Names(row[0]).Single()} {Number().Match(row[1])}");
        IEnumerable<string> suites = Enum.GetValues<Suite>()
            .Select(suite => Invariant($"{Choices.NameOf(suite)} {CaseSet.BuiltIn(suite).Count}"));
        Assert.That(listed, Is.EquivalentTo(suites));
    }

    [TestCase("| Score | Landmarks |", 1, 3, "mixed-1800", "flux-395-pr0.71")]
    [TestCase("| Score | Landmarks |", 1, 4, "pipe-550")]
    [TestCase("| Landmarks | Meaning |", 0, 2, "rotation-0.1")]
    public void The_scatter_of_each_landmark_holds(string heading, int keys, int column, params string[] ids)
    {
        List<string> seen = [];
        foreach (string[] row in Rows(ScoresPage, heading).Where(row => row[column] != ""))
        {
            foreach (Observable landmark in Names(row[keys]).SelectMany(LandmarksNamed))
            {
                ReferenceCase c = ids.Select(Case).First(each => each.Measurements[landmark] is not null);
                double limit = Publications.DataOf(c).LimitOf(landmark).Value.Value;
                double scatter = limit / Abs(landmark.ScaleIn(c.Measurements).Value);
                Assert.That(Value(row[column]), Is.EqualTo(scatter).Within(1e-9), landmark.Key);
                seen.Add(landmark.Key);
            }
        }

        Observable[] measured = Observables.LandmarksIn(ids.Select(id => Case(id).Measurements));
        Assert.That(seen, Is.EquivalentTo(measured.Select(landmark => landmark.Key)));
    }

    [Test]
    [Category(Recorded.Category)]
    public void The_limits_of_the_data_hold()
    {
        ReferenceCase[] columns = [.. new[] { "3", "17", "mixed-1800", "pipe-550", "rotation-0.1" }.Select(Case)];
        string Row(string label, Func<ReferenceCase, string> cell) =>
            $"| {label} | {string.Join(" | ", columns.Select(cell))} |\n";

        static string Percent(Limit limit, double? value) =>
            limit.Value == 0
                ? "none"
                : Invariant($"{100 * limit.Value / Abs(value.Value):G3} %{(limit.IsAssumed ? "ᵃ" : "")}");

        string OfMeasured(string label, Observable each) =>
            Row(label, c => Percent(Publications.DataOf(c).LimitOf(each).Value, c.Measurements[each]));

        string OfCondition(string label, Condition each) =>
            Row(label, c => Percent(Publications.LimitOf(c, each), c.Conditions[each]));

        new Quotation(ScoresPage, @"\| Umax, Uavg \|.*\n(\|.*\n)+").Match(
            OfMeasured("Umax, Uavg", Observables.Uavg)
                + OfMeasured("Uτ1", Observables.Utau1)
                + OfCondition("Uw", Condition.WallSpeed)
                + OfCondition("ν", Condition.Nu)
                + OfCondition("G", Condition.Dpdx)
        );
    }

    [Test]
    public void The_default_tolerances_hold()
    {
        List<string> seen = [];
        foreach (string[] row in Rows("docs/guides/regression.md", "| Key |"))
        {
            string[] keys = [.. Names(row[0]).SelectMany(Tolerances.KeysNamedBy)];
            Assert.That(
                keys.Select(Tolerances.Default.Of),
                Is.All.EqualTo(new Tolerance(Value(row[1]), Value(row[2])))
            );
            seen.AddRange(keys);
        }

        Assert.That(seen.Distinct(), Is.EquivalentTo(Tolerances.Keys));
    }

    [TestCase(0, FlowGeometry.Plane, "mixing-length", "nikuradse")]
    [TestCase(1, FlowGeometry.Plane, "spalart-allmaras", "sst-2003", "v2f", "ebrsm")]
    [TestCase(2, FlowGeometry.Plane, "bsl", "earsm-hellsten", "stress-omega", "ssg-lrr-omega")]
    [TestCase(3, FlowGeometry.Pipe, "spalart-allmaras", "sst-2003", "ebrsm")]
    public void The_default_grids_hold(int row, FlowGeometry geometry, params string[] ids)
    {
        // Uτ H/ν. At lower Reynolds numbers, α is smaller than its limit.
        const double Reynolds = 1e5;
        string[] cells = Rows("docs/explanations/numerics.md", "| Closures | First y⁺ |")[row];
        foreach (string id in ids)
        {
            Grid grid = GridChoice.Final(TurbulenceModel.BuiltIn(id), geometry, Reynolds, new SolverOptions());
            Assert.That(grid.Width[0] * grid.Reach * Reynolds, Is.EqualTo(Value(cells[1])).Within(1).Percent, id);
            Assert.That(grid.Stretching / Value(cells[2]), Is.InRange(0.9, 1), id);
        }
    }

    [Test]
    public void The_exported_models_are_listed_with_their_first_cells() =>
        Assert.That(
            Rows("docs/reference/openfoam.md", "| `--model` |").Select(row => $"{row[0]} {row[2]}"),
            Is.EquivalentTo(StockModel.All.Select(model => Invariant($"`{model.Name}` {model.FirstYPlus}")))
        );

    [Test]
    public void The_names_in_other_codes_lead_to_their_closures()
    {
        foreach (string[] row in Rows("docs/reference/closures.md", "| Name in your code |"))
        {
            string[] ours = [.. Names(row[1])];
            string[] found = [.. Names(row[0]).Select(name => CodeModels.Find(name)?.Id).Distinct()];
            if (row[1] == "None")
                Assert.That(found, Is.All.Null);
            else
                Assert.That(found, Is.EqualTo(ours), row[0]);
        }
    }

    private static ReferenceCase Case(string id) =>
        Enum.GetValues<Suite>().SelectMany(suite => CaseSet.BuiltIn(suite)).First(c => c.Id == id);

    /// <summary>The table names the share of uu, and says that the other two are like it.</summary>
    private static IEnumerable<Observable> LandmarksNamed(string key) =>
        Observables.Landmarks.Where(landmark => NormalStress().Replace(landmark.Key, "uu") == key);

    /// <summary>The first number in a cell, as a fraction if it is in per cent.</summary>
    private static double Value(string cell) =>
        double.Parse(Number().Match(cell).Value, CultureInfo.InvariantCulture) / (cell.EndsWith('%') ? 100 : 1);

    private static IEnumerable<string> NamesIn(string page, string heading) =>
        Rows(page, heading).SelectMany(row => Names(row[0]));

    private static IEnumerable<string> Names(string text) => Code().Matches(text).Select(name => name.Groups[1].Value);

    /// <summary>The cells of the table whose first line starts with <paramref name="heading"/>.</summary>
    private static List<string[]> Rows(string page, string heading)
    {
        IEnumerable<string> table = Lines(page)
            .SkipWhile(line => !line.StartsWith(heading, StringComparison.Ordinal))
            .TakeWhile(line => line.StartsWith('|'));
        List<string[]> rows = [.. table.Skip(2).Select(line => line.Split('|', StringSplitOptions.TrimEntries)[1..^1])];
        Assert.That(rows, Is.Not.Empty, $"{page} should have a table that starts with {heading}");
        return rows;
    }

    private static string[] Lines(string page) => Text(page).Split('\n');

    private static string Text(string page) => File.ReadAllText(Path.Join(Repository.Root, page));

    [GeneratedRegex("`([^`]+)`")]
    private static partial Regex Code();

    [GeneratedRegex(@"\d+(\.\d+)?(e-\d+)?")]
    private static partial Regex Number();

    [GeneratedRegex("^(vv|ww)")]
    private static partial Regex NormalStress();
}
