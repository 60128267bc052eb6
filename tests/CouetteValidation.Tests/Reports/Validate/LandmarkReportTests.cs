using System.Text.Json.Nodes;
using CouetteValidation.Reports;
using CouetteValidation.Reports.Content;
using CouetteValidation.Reports.Figures;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Tests.Reports;

internal sealed class LandmarkReportTests : ToolFixture
{
    private static readonly string[] Channels = ["channel-180", "channel-395", "channel-550", "channel-590"];

    [Test]
    public void Json_and_csv_give_the_error_that_the_score_counts()
    {
        Report report = ValidationReport.Of(Altered(["channel-590"], Flawed));
        JsonNode json = JsonNode.Parse(report.ToText(ReportFormat.Json));
        JsonNode landmarks = json["cases"][0]["landmarks"];
        Assert.That((double)landmarks["k_peak"]["error"], Is.EqualTo(-0.42).Within(1e-12));
        Assert.That((double)landmarks["k_peak"]["difference"], Is.EqualTo(-0.42 * 4.753).Within(1e-12));
        Assert.That((double)landmarks["uu_share_30"]["error"], Is.EqualTo(0.05).Within(1e-12));
        Assert.That((bool)landmarks["k_peak"]["withinScatter"], Is.False);
        Assert.That((bool)landmarks["u_30"]["withinScatter"], Is.True);
        Assert.That((double)json["summary"]["scores"]["energy"], Is.EqualTo(42.0 / 3).Within(1e-9));

        string[][] csv = [.. report.ToText(ReportFormat.Csv).Split('\n').Select(line => line.Trim().Split(','))];
        string error = csv[1][Array.IndexOf(csv[0], "k_peak_error")];
        Assert.That(JsonNode.Parse(error).GetValue<double>(), Is.EqualTo(-0.42).Within(1e-12));
    }

    [Test]
    public void The_findings_name_the_flaws_and_no_others()
    {
        string[] wrong =
        [
            .. Altered(Channels, Flawed).Findings.Where(each => each.StartsWith("Wrong", StringComparison.Ordinal)),
        ];
        string[] expected =
        [
            "Wrong in the energy: the peak of k is 42 % too low on average, and low in all 4 cases.",
            "Wrong in the anisotropy: uu's share of 2k at y⁺ = 30 is 0.050 too high on average, "
                + "and high in all 4 cases.",
        ];
        Assert.That(wrong, Is.EqualTo(expected));
    }

    [Test]
    public void An_absent_score_says_why()
    {
        Assessment partial = Altered(Channels, (key, value) => key == "k_mid" ? null : value);
        Assert.That(partial.Findings, Has.One.StartsWith("There is no score for the energy: k⁺(mid) cannot be judged"));

        string text = Run($"validate --suite benchmark --no-report {MixingLengths.PinnedOption}").Exits(0).Output;
        Assert.That(text, Does.Contain("the closure has no k").And.Contain("Mean flow 5.00, energy none"));
        Assert.That(text.Split('\n').Max(line => line.Length), Is.AtMost(80));
        string csv = Run("validate --suite benchmark --only zero-3000 --no-report --format csv").Exits(0).Output;
        Assert.That(csv.Split('\n')[0].Split(','), Is.Unique.And.Contain("stress_ratio_error"));
    }

    [Test]
    public void Derived_curves_are_those_of_an_exact_log_layer()
    {
        // In wall units U = ln(y)/κ and −uv = 1 − y/1000, so that νt = κ y (1 − y/1000).
        const double Kappa = 0.4;
        var scale = new WallScale(Gap: 4, Nu: 0.004, UTau: 2);
        double[] yPlus = [.. Enumerable.Range(100, 1800).Select(i => (double)i)];
        Curve CurveOf(Func<double, double> value) => new([.. yPlus.Select(y => y / 500)], [.. yPlus.Select(value)]);
        ProfileSet set = ProfileSet
            .None.With(ProfileQuantity.U, CurveOf(y => 2 * Math.Log(Math.Min(y, 2000 - y)) / Kappa))
            .With(ProfileQuantity.Uv, CurveOf(y => -4 * (1 - y / 1000)));
        var profiles = new WallProfiles(set, scale);

        Assert.That(profiles.LogLawIndicator().At(300), Is.EqualTo(1 / Kappa).Within(1e-4));
        List<Curve> pieces = profiles.EddyViscosity();
        Assert.That(pieces, Has.Count.EqualTo(2));
        Assert.That(pieces[0].At(300), Is.EqualTo(Kappa * 300 * 0.7).Within(1e-2));
        Assert.That(pieces[0].Y[^1], Is.EqualTo(952).Within(1.5));
    }

    [Test]
    public void Without_files_the_landmarks_are_points()
    {
        Figure energy = SimulationFigures.Of(Altered(["channel-590"], Flawed).Cases[0]).Energy();
        Trace dns = energy.Traces.Single(trace => trace.Label == "DNS");
        Assert.That(dns.Mark, Is.EqualTo(Mark.OpenPoints));
        Assert.That(dns.Points.Select(point => point.X), Is.EqualTo(new[] { 100, 587.19 }).Within(0.01));
        Assert.That(dns.Points.Select(point => point.Y), Is.EqualTo(new[] { 2.900, 0.693 }));
    }

    [Test]
    public void A_dense_profile_is_thinned()
    {
        double[] y = [.. Enumerable.Range(0, 500).Select(i => i / 499.0)];
        var profile = new MeasuredProfile(new Curve(y, y), new Curve([], []));
        ReferenceCase couette = Simulation("couette-220") with { Profile = profile };
        IReadOnlyList<PlotPoint> points = ProfileFigures.Measured(couette).First().Points;
        Assert.That(points, Has.Count.InRange(15, 30));
        Assert.That(points[^1].X, Is.GreaterThan(0.9));
    }

    [Test]
    public void A_mix_of_experiments_and_simulations_gets_each_its_page()
    {
        ReferenceCase[] cases = [Repository.Case("3"), Simulation("channel-180"), Simulation("channel-395")];
        ValidationReport.Of(Validation.Run(TurbulenceModel.BuiltIn("k-omega-2006"), cases)).WritePdf(In("r.pdf"));
        Assert.That(
            PdfProse(In("r.pdf")),
            Does.Contain("Wrong in the energy: the peak of k is")
                .And.Contain("The friction law")
                .And.Contain("Case channel-180. Open symbols are the case's landmarks.")
                .And.Contain("Case 3. Each wall's units")
        );
    }

    private static double? Flawed(string key, double value) =>
        key switch
        {
            "k_peak" => 0.58 * value,
            "uu_share_30" => value + 0.05,
            "u_30" => 1.004 * value,
            _ => value,
        };

    private static ReferenceCase Simulation(string id) => ReferenceCases.Benchmark.Single(c => c.Id == id);

    /// <summary>Outside results that are the simulations' own values, changed by a rule.</summary>
    private static Assessment Altered(string[] ids, Func<string, double, double?> change)
    {
        Prediction Predict(ReferenceCase c)
        {
            Readings values = Readings.None;
            foreach (Observable each in c.Measurements.Present)
                values = values.With(each, change(each.Key, c.Measurements[each].Value));
            return Prediction.Of(values);
        }

        return Validation.Assess("altered", [.. ids.Select(Simulation)], Predict);
    }
}
