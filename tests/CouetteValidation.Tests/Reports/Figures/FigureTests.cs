using CouetteValidation.Reports.Compare;
using CouetteValidation.Reports.Content;
using CouetteValidation.Reports.Figures;
using CouetteValidation.Reports.Plotting;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Tests.Reports;

internal sealed class FigureTests
{
    [Test]
    public void Each_point_knows_its_case()
    {
        string[] ids = ["3", "13", "8"];
        Assessment assessment = Validation.Run(TurbulenceModel.BuiltIn("nikuradse"), [.. ids.Select(Repository.Case)]);
        List<CaseResult> cases = CaseFigures.Thinned(assessment);

        foreach (Observable observable in Observables.Scored)
        {
            Trace[] traces =
            [
                .. CaseFigures.Values(cases, observable).Traces,
                .. CaseFigures.Parity(cases, observable).Traces.Where(trace => !trace.IsGuide),
                CaseFigures.Errors(null, cases, observable, byRatio: true),
            ];
            foreach (Trace trace in traces)
                Assert.That(trace.Points.Select(point => point.CaseId), Is.EqualTo(ids));
        }
    }

    [Test]
    public void A_gap_breaks_a_line_and_takes_no_part_in_a_shared_axis()
    {
        var broken = Trace.Of(null, [0, 1, 2, 3, 4, 5], [1, 2, double.NaN, double.NaN, 5, 10]);
        Assert.That(broken.Pieces().Select(piece => piece.Points[0].X), Is.EqualTo(new[] { 0, 4 }));
        Axis shared = SharedAxis.WithZero(new Axis("νt/ν"), [broken]);
        Assert.That(shared.Min, Is.Zero);
        Assert.That(shared.Max, Is.InRange(10, 11));
    }

    [Test]
    public void The_figures_of_a_stress_closure_have_every_field_and_a_stress_without_gaps()
    {
        Solution solution = SteadySolver
            .Solve(Repository.Case("15").ToFlow(), TurbulenceModel.BuiltIn("ebrsm"))
            .Solution;
        Assert.That(
            ProfileFigures.Fields(FlowCurves.Of(solution), mostFigures: 4).Select(figure => figure.Title).Texts(),
            Is.EqualTo(new[] { "uu, vv, ww, uv", "epsilon", "alpha" })
        );

        // In a channel, the viscous stress is all there is on a wall, and nothing at the centre.
        double[] viscous =
        [
            .. ProfileFigures
                .Stress(FlowCurves.Of(solution), isSupplied: true)
                .Traces[2]
                .Points.Select(point => point.Y),
        ];
        Assert.That(viscous, Has.None.NaN);
        Assert.That(viscous[0], Is.EqualTo(solution.Tau1).Within(1e-9));
        Assert.That(viscous[viscous.Length / 2], Is.Zero.Within(1e-9));
    }

    // U − Uw is positive beside wall 2 in a flow of Poiseuille type, and negative in one of Couette type.
    [TestCase("mixed-3000", 1)]
    [TestCase("9", -1)]
    public void At_wall_2_a_curve_and_its_data_share_one_signed_velocity(string id, int direction)
    {
        ReferenceCase c = ReferenceCases.Benchmark.Concat(ReferenceCases.Experiments).Single(each => each.Id == id);
        var data = new Curve([0.6 * c.Gap, 0.9 * c.Gap], [c.WallSpeed - 0.2, c.WallSpeed + 0.1]);
        c = c with { Profile = new MeasuredProfile(data, new Curve([], [])) };
        var model = TurbulenceModel.BuiltIn("chien");
        Solution solution = SteadySolver.Solve(c.ToFlow(), model).Solution;
        IEnumerable<Block> section = WallLawSection.Of([.. Validation.Run(model, [c]).Cases]);
        Figure figure = section.OfType<FigureGrid>().Single().Rows[0][1];

        IReadOnlyList<double> u = solution.Profile.U;
        double[] expected =
        [
            .. u.Take((u.Count / 2)..^1).Select(each => direction * (each - c.WallSpeed) / solution.UTau2),
        ];
        Assert.That(expected, Has.Some.Negative.And.Some.Positive);
        Assert.That(figure.Traces[0].Points.Select(point => point.Y), Is.EqualTo(expected).Within(1e-9));
        Assert.That(figure.Y.Min, Is.LessThan(expected.Min()));
        double uTau2 = c.Measured.Utau2.Value;
        double[] measured = [-0.2 * direction / uTau2, 0.1 * direction / uTau2];
        Assert.That(figure.Traces[1].Points.Select(point => point.Y), Is.EqualTo(measured).Within(1e-9));
    }

    [TestCase(2, 0)]
    [TestCase(-2, 0)]
    [TestCase(0, 0.1)]
    [TestCase(1, -0.1)]
    public void A_flow_of_unknown_type_rises_from_both_walls_whichever_way_it_runs(double wallSpeed, double dpdx)
    {
        var c = new ReferenceCase("mine", 1, wallSpeed, dpdx, 1e-4, new Quantities(null, 1, null, null));
        CaseResult result = Validation.Run(TurbulenceModel.BuiltIn("mixing-length"), [c]).Cases[0];
        foreach (Figure figure in WallLawSection.Of([result]).OfType<FigureGrid>().Single().Figures)
        {
            PlotPoint nearest = figure.Traces[0].Points.MinBy(point => point.X);
            Assert.That(nearest.Y, Is.EqualTo(nearest.X).Within(2).Percent, figure.Title.ToString());
        }
    }

    [Test]
    public void An_axis_of_errors_is_not_scaled_to_round_off()
    {
        Trace[] errors = [Trace.Of("before", [0], [1e-14], Mark.Points), Trace.Of("after", [0], [-3e-14], Mark.Points)];
        Figure figure = CaseFigures.OfErrors("Umax", new Axis("case"), new Axis("error (%)"), errors);
        Assert.That(AxisRange.Vertical(figure).Span, Is.GreaterThan(0.01));

        // Most closures have no error here, and must not hide the one that has.
        Trace[] compared = [.. errors, Trace.Of("other", [0], [0.3], Mark.Points)];
        figure = CaseFigures.OfErrors("Umax", figure.X, SharedAxis.WithZero(new Axis("error (%)"), compared), compared);
        Assert.That(AxisRange.Vertical(figure).Holds(0.3));
    }

    [TestCase("k-epsilon-wall-functions", 20, "k-epsilon-wall- functions")]
    [TestCase("a-verylongname", 6, "a-very longna me")]
    public void A_long_name_breaks_after_a_hyphen_if_it_can(string name, int width, string lines) =>
        Assert.That(LineBreaker.Wrap(name, width, text => text.Length), Is.EqualTo(lines.Split(' ')));
}
