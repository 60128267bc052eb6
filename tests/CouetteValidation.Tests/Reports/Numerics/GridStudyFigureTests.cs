using System.Text.RegularExpressions;
using CouetteValidation.Reports.Content;
using CouetteValidation.Reports.FigureFiles;
using CouetteValidation.Reports.Numerics;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Tests.Reports;

internal sealed class GridStudyFigureTests
{
    private static readonly Provenance Undated = new(null, DateTimeOffset.UnixEpoch);

    private static readonly GridStudyOptions OneGrid = new()
    {
        Points = [41],
        Stretchings = [0.2],
        Method = SolverMethod.Newton,
    };

    [Test]
    public void Each_case_has_its_iterations_by_stretching_and_by_points()
    {
        // 401 points cannot be stretched by 0.2.
        GridStudyResult study = Study(
            "16,18",
            OneGrid with
            {
                Points = [401, 41],
                Stretchings = [0.2, 0.01],
                Method = null,
            }
        );
        Figure[] figures = [.. Grids(study).Skip(1).Take(2).SelectMany(grid => grid.Figures)];
        string[] titles =
        [
            "Newton by stretching, 41 points",
            "Picard by stretching, 41 points",
            "Newton by number of points, α = 0.01",
            "Picard by number of points, α = 0.01",
        ];
        Assert.That(figures.Select(figure => figure.Title).Texts(), Is.EqualTo(titles));
        Assert.That(figures[0].Labels.Texts(), Is.EqualTo(new[] { "α = 0.2", "α = 0.01" }));
        Assert.That(figures[2].Labels.Texts(), Is.EqualTo(new[] { "401 points", "41 points" }));
        Assert.That(figures[1].X.Categories.Texts(), Is.EqualTo(new[] { "16", "18" }));

        var options = new SolverOptions
        {
            Points = 41,
            Stretching = 0.2,
            Method = SolverMethod.Picard,
        };
        SolveResult alone = SteadySolver.Solve(Repository.Case("18").ToFlow(), study.Model, options);
        PlotPoint drawn = figures[1]
            .Traces.Single(trace => trace.Label == "α = 0.2")
            .Points.Single(point => point.CaseId == "18");
        Assert.That(drawn.Y, Is.EqualTo(alone.Iterations));
        Assert.That(drawn.X, Is.EqualTo(1).Within(0.4));
    }

    [Test]
    public void A_solve_that_did_not_converge_is_marked_and_has_no_count()
    {
        GridStudyResult study = Study("3,7", OneGrid with { MaxIterations = 1, Method = null });
        Figure[] figures =
        [
            .. Grids(study).SelectMany(grid => grid.Figures).Where(figure => figure.Y.Label == "iterations"),
        ];
        Assert.That(figures, Has.Length.EqualTo(4));
        Assert.That(figures.SelectMany(figure => figure.Labels).Texts(), Is.All.EndWith("not converged"));
        PlotPoint[] points = [.. figures.SelectMany(figure => figure.Traces).SelectMany(trace => trace.Points)];
        Assert.That(points.Select(point => point.Y), Is.EqualTo(Enumerable.Repeat(double.PositiveInfinity, 8)));

        IEnumerable<string> row = GridStudyTables
            .Overview(study.Cases, 0.001)
            .Rows[0]
            .Select(cell => cell.Text)
            .Texts();
        Assert.That(row.TakeLast(4), Is.EqualTo(new[] { "-", "1 of 1", "-", "1 of 1" }));
    }

    [Test]
    public void Every_case_is_in_each_figure_of_the_summary_and_every_trace_has_a_name()
    {
        FigureGrid[] grids = Grids(Study("1-9", OneGrid));
        foreach (FigureGrid grid in grids[..2])
        {
            IEnumerable<PlotPoint> points = grid
                .Figures.SelectMany(figure => figure.Traces)
                .SelectMany(trace => trace.Points);
            Assert.That(points.Select(point => point.CaseId).OfType<string>().Distinct().Count(), Is.EqualTo(9));
        }

        IEnumerable<Trace> traces = grids.SelectMany(grid => grid.Figures).SelectMany(figure => figure.Traces);
        Assert.That(traces.Select(trace => trace.Name ?? trace.Label), Has.None.Null);
    }

    [Test]
    public void What_is_left_out_is_said()
    {
        // Nothing flows, so no grid has an error.
        ReferenceCase[] cases =
        [
            .. Enumerable
                .Range(1, 31)
                .Select(i => new ReferenceCase($"{i}", Gap: i, WallSpeed: 0, Dpdx: 0, Nu: 1, new Quantities())),
        ];
        GridStudyOptions options = OneGrid with { Stretchings = [.. Enumerable.Range(0, 17).Select(i => i / 100.0)] };
        GridStudyResult study = GridStudy.Run(TurbulenceModel.BuiltIn("laminar"), cases, options);
        Assert.That(
            Blocks(study).OfType<Paragraph>().First().Text.ToString(),
            Does.Contain("first 30 of the 31 cases")
        );
        FigureGrid[] grids = Grids(study);
        Assert.That(grids[0].Caption.ToString(), Does.Contain("no curve for cases 1-30"));
        Assert.That(grids[^1].Caption.ToString(), Does.Contain("first 16 of 17 grids"));
    }

    [Test]
    public void The_files_that_the_page_on_Patil_names_are_those_of_its_commands()
    {
        var byStretching = new GridStudyOptions
        {
            Points = [101],
            Stretchings = [1e-15, 1e-6, 0.1],
            MaxIterations = 20,
        };
        GridStudyOptions byPoints = byStretching with { Points = [101, 1001], Stretchings = [1e-6] };
        Assessment assessment = Validation.Run(TurbulenceModel.BuiltIn("mixing-length"), ReferenceCases.Experiments);
        IEnumerable<Block>[] reports =
        [
            Blocks(Study("1", byStretching)),
            Blocks(Study("1", byPoints)),
            new ValidationDocument(assessment).Blocks(Undated),
        ];

        string page = File.ReadAllText(Path.Join(Repository.Root, "docs/guides/patil.md"));
        string[] named = [.. Regex.Matches(page, @"fig\d\d[-\w]+").Select(match => match.Value).Distinct()];
        Assert.That(named, Is.Not.Empty.And.SubsetOf(reports.SelectMany(LooseFigure.In).Select(loose => loose.Name)));
    }

    private static GridStudyResult Study(string ids, GridStudyOptions options) =>
        GridStudy.Run(TurbulenceModel.BuiltIn("mixing-length"), CaseSet.BuiltIn(Suite.Experiments).Only(ids), options);

    private static IEnumerable<Block> Blocks(GridStudyResult study) => new GridStudyDocument(study).Blocks(Undated);

    private static FigureGrid[] Grids(GridStudyResult study) => [.. Blocks(study).OfType<FigureGrid>()];
}
