using CouetteValidation.Reports.Compare;
using CouetteValidation.Reports.Content;
using CouetteValidation.Reports.Figures;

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
            ProfileFigures.Fields(solution, mostFigures: 4).Select(figure => figure.Title),
            Is.EqualTo(new[] { "uu, vv, ww, uv", "epsilon", "alpha" })
        );

        // In a channel, the viscous stress is all there is on a wall, and nothing at the centre.
        double[] viscous =
        [
            .. ProfileFigures.Stress(solution, isSupplied: true).Traces[2].Points.Select(point => point.Y),
        ];
        Assert.That(viscous, Has.None.NaN);
        Assert.That(viscous[0], Is.EqualTo(solution.Tau1).Within(1e-9));
        Assert.That(viscous[viscous.Length / 2], Is.Zero.Within(1e-9));
    }

    [TestCase("k-epsilon-wall-functions", 20, "k-epsilon-wall- functions")]
    [TestCase("a-verylongname", 6, "a-very longna me")]
    public void A_long_name_breaks_after_a_hyphen_if_it_can(string name, int width, string lines) =>
        Assert.That(LineBreaker.Wrap(name, width, text => text.Length), Is.EqualTo(lines.Split(' ')));
}
