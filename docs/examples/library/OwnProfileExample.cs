using CouetteValidation.Harness;
using CouetteValidation.Reports;

namespace Examples;

public static class OwnProfileExample
{
    public static void Run(string folder)
    {
        // Laminar Couette flow, with a measured profile and a 95 % limit on its Uavg.
        double[] y = [.. Enumerable.Range(0, 101).Select(i => 0.01 * i / 100)];
        var measured = new GivenProfile([0.002, 0.005, 0.008], [0.021, 0.05, 0.079]);
        var couette = new ReferenceCase("mine", Gap: 0.01, WallSpeed: 0.1, Dpdx: 0, Nu: 1e-5, new(Uavg: 0.051))
        {
            StatedKind = SourceKind.Experiment,
            Limits = new CaseLimits { Measured = Readings.None.With(Observables.Uavg, 0.002) },
        };

        GivenProfile Solve(ReferenceCase c) => new(y, [.. y.Select(height => c.WallSpeed * height / c.Gap)]);
        Assessment assessment = Validation.Judge(Contender.FromProfiles("linear", Solve), [measured.AttachTo(couette)]);
        ValidationReport.Of(assessment.WithUncertainty()).WritePdf(Path.Join(folder, "linear.pdf"));
    }
}
