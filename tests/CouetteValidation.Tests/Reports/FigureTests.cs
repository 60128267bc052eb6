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
}
