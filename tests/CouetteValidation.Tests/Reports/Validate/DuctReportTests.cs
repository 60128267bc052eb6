using CouetteValidation.Reports.Content;
using CouetteValidation.Reports.Figures;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Tests.Reports;

internal sealed class DuctReportTests : ToolFixture
{
    private static readonly TurbulenceModel Laminar = TurbulenceModel.BuiltIn("laminar");

    [Test]
    [Exact]
    public void The_friction_factor_of_laminar_pipes_is_64_over_the_Reynolds_number()
    {
        FrictionFamily pipes = FrictionFamily.Of(Validation.Run(Laminar, ReferenceCases.Pipe)).Single();
        Figure figure = FrictionFigures.SkinFriction(pipes);
        Assert.That(figure.Traces[0].Points.Select(point => point.X * point.Y), Is.All.EqualTo(64).Within(0.1).Percent);

        // El Khoury's header gives Re 5300 and Uτ/Uavg, and Pirozzoli's gives Re 82,500 and the factor.
        IReadOnlyList<PlotPoint> simulated = figure.Traces[1].Points;
        Assert.That(
            new[] { simulated[0].X, simulated[0].Y, simulated[4].X, simulated[4].Y },
            Is.EqualTo(new[] { 5300, 8 * 0.068322 * 0.068322, 82500, 0.01836 }).Within(0.2).Percent
        );
    }

    [Test]
    [Exact]
    public void A_pipe_is_drawn_from_the_wall_to_the_axis()
    {
        Assessment assessment = Validation.Run(Laminar, [ReferenceCases.Pipe[0]]);
        FigureGrid grid = new CasePage(assessment.Cases[0], assessment)
            .Blocks(startsPage: false)
            .OfType<FigureGrid>()
            .Single();
        Figure velocity = grid.Rows.SelectMany(row => row).Single(figure => figure.Title.ToString() == "Velocity");
        Assert.That(velocity.X.Label.ToString(), Is.EqualTo("y/R"));
        Assert.That(velocity.Traces.Select(trace => trace.Points[^1].X), Is.All.EqualTo(1).Within(1e-12));
        double peak = 1 / (2 * ReferenceCases.Pipe[0].Nu);
        foreach (PlotPoint point in velocity.Traces[0].Points)
            Assert.That(point.Y / peak, Is.EqualTo(1 - Pow(1 - point.X, 2)).Within(1e-3));
    }

    [Test]
    public void The_stress_ratio_is_drawn_against_the_rotation_number()
    {
        Figure ratio = RotationFigures.Of(Validation.Run(Laminar, [.. ReferenceCases.Rotation.Reverse()]))[0];
        Assert.That(ratio.Traces[0].Points.Select(point => point.Y), Is.All.EqualTo(-1).Within(1e-9));
        Assert.That(
            ratio.Traces[1].Points.Select(point => point.X),
            Is.EqualTo(new[] { 0, 0.01, 0.05, 0.1, 0.2, 0.5 })
        );
        Assert.That(ratio.Traces[1].Points[^1].Bar.Value.High, Is.EqualTo(-0.317 + 0.05).Within(1e-9));
    }

    [Test]
    public void A_comparison_names_its_blind_closures_in_one_warning()
    {
        Outcome run = Run(
            "compare --only rotation-0,rotation-0.05 --closures laminar,nikuradse,spalart-allmaras,spalart-allmaras-rc --no-report --format json"
        );
        var blind = run.At("diagnostics")
            .EnumerateArray()
            .Single(each => each.GetProperty("code").GetString() == "blind-to-rotation");
        Assert.That(blind.GetProperty("message").GetString(), Does.EndWith("They are nikuradse and spalart-allmaras."));
        Assert.That(run.At("dataCaveats/0").GetString(), Does.Contain("one simulation"));
    }

    [Test]
    public void Json_and_CSV_give_the_geometry_and_the_rotation_only_where_a_case_has_them()
    {
        const string Mixed = "validate --closure laminar --only 3,pipe-180,rotation-0.1 --no-report --format";
        Assert.That(
            CsvText.Rows(Run(Mixed, "csv").Output).Select(row => string.Join(' ', row[^2..])),
            Is.EqualTo(new[] { "geometry rotation", "plane 0", "pipe 0", "plane 0.1" })
        );
        Outcome json = Run(Mixed, "json");
        Assert.That(json.At("cases/1/geometry").GetString(), Is.EqualTo("pipe"));
        Assert.That(json.Number("cases/2/rotation"), Is.EqualTo(0.1));
        Assert.That(json.At("summary/dataCaveats").GetArrayLength(), Is.EqualTo(1));
        Assert.That(
            Run("validate --closure laminar --only 3 --no-report --format json").Output,
            Does.Not.Match("geometry|rotation|Caveats")
        );
    }

    [Test]
    public void An_experiment_is_not_listed_among_the_simulations()
    {
        Assessment mixed = Validation.Run(Laminar, [ReferenceCases.Experiments[2], ReferenceCases.Pipe[0]]);
        Assert.That(new SimulationTable(mixed).Table().Rows, Has.Count.EqualTo(1));
    }
}
