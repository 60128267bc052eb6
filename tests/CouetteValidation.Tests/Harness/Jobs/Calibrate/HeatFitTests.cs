namespace CouetteValidation.Tests.Harness;

internal sealed class HeatFitTests : ToolFixture
{
    private static readonly FitParameter PrandtlT = new("prandtl-t") { Prior = FitPrior.None };
    private static readonly CalibrationOptions Coarse = new()
    {
        Solver = new SolverOptions { Points = 61, Stretching = 0.05 },
    };

    [Test]
    public void A_known_Prandtl_number_is_recovered_together_with_a_coefficient_of_the_closure()
    {
        var model = TurbulenceModel.BuiltIn("spalart-allmaras");
        TurbulenceModel truth = model.WithHeat().With("prandtl-t", 1.05).With("cv1", 7.6);
        ReferenceCase[] cases = MadeBy(truth, CaseSet.BuiltIn(Suite.Heat).Only("flux-395-pr0.025,flux-395-pr5"));

        FitParameter damping = new("cv1") { Prior = FitPrior.None };
        BestFit fit = Calibration.Fit(model, [PrandtlT, damping], cases, Coarse).Fit;

        Assert.That(fit.Coefficients.Select(c => c.Value), Is.EqualTo([1.05, 7.6]).Within(0.1).Percent);
        Assert.That(fit.CrossValidatedScoreOf(ScoreKind.Heat), Is.LessThan(0.5));
    }

    [Test]
    public void Differences_serve_with_variable_properties()
    {
        var model = TurbulenceModel.BuiltIn("spalart-allmaras");
        ReferenceCase[] cases = MadeBy(
            model.WithHeat().With("prandtl-t", 1.05),
            CaseSet.BuiltIn(Suite.VariableProperties).Only("liquid-like")
        );

        BestFit fit = Calibration.Fit(model, [PrandtlT], cases, Coarse with { Kinds = [MeasurementKind.Heat] }).Fit;

        Assert.That(fit.Coefficients[0].Value, Is.EqualTo(1.05).Within(0.1).Percent);
        Assert.That(fit.Measurements[MeasurementKind.Heat], Is.EqualTo(3), "Nu, and U⁺ in the bulk and at mid-gap");
    }

    [TestCase(0, ThermalCondition.Difference, 4)]
    [TestCase(0, ThermalCondition.Flux, 4)]
    [TestCase(10, ThermalCondition.Difference, 5)]
    public void In_a_channel_the_temperature_of_mid_gap_adds_nothing_to_Nu(
        double wallSpeed,
        ThermalCondition thermal,
        int count
    )
    {
        ReferenceCase c = CaseSet.BuiltIn(Suite.Heat).Only("flux-180-pr0.71")[0] with
        {
            WallSpeed = wallSpeed,
            Heating = new Heating(0.71, thermal),
        };
        List<Observable> counted = CountedMeasurements.Of(
            Publications.DataOf(c),
            c.ConstraintsUnder(Driving.Pressure),
            c.Measurements,
            [MeasurementKind.Heat]
        );
        Assert.That(counted, Has.Count.EqualTo(count));
    }

    [Test]
    public void A_coefficient_file_brings_its_heat_closure_and_its_scaling()
    {
        string frozen = Repository.Fixture("stored/coefficients-v3.json");
        var setup = new RunSetup { Coefficients = new CoefficientChanges { File = CoefficientFile.Read(frozen) } };
        TurbulenceModel model = setup.ToModel();
        Assert.That(model.Heat.Id, Is.EqualTo("kays"));
        Assert.That(model.Scaling, Is.EqualTo(PropertyScaling.Conventional));
        Assert.That(model.Coefficient("prandtl-t").Value, Is.EqualTo(0.9));

        CoefficientFile.Write(In("again.json"), model, "nothing");
        Assert.That(File.ReadAllText(In("again.json")), Is.EqualTo(File.ReadAllText(frozen)));
        Run("validate --suite heat --heat-closure kays-crawford --coefficients", frozen)
            .IsRefused("fitted with the heat closure kays");
    }

    [TestCase("--fit prandtl-t", "this run has no heat transfer")]
    [TestCase("--fit c-kays --suite heat", "of the heat closure kays")]
    [TestCase("--fit a-plus --prandtl 1", "needs measurements of heat")]
    [TestCase("--fit prandtl-t --cases ~/unmeasured.csv", "no measurement of heat counts")]
    public void A_fit_without_the_heat_that_it_needs_is_refused(string options, string why)
    {
        Write("unmeasured.csv", "id,H,Uw,G,nu,prandtl,thermal,Uavg\na,1,1,-1e-3,1e-4,0.7,flux,0.6\n");
        Run($"calibrate --no-report {options}").IsRefused(why);
    }

    /// <summary>The cases, with a model's answers in place of what was measured.</summary>
    private static ReferenceCase[] MadeBy(TurbulenceModel truth, CaseSet cases)
    {
        ReferenceCase Synthetic(CaseResult solved)
        {
            Readings measured = solved.Case.Measurements;
            return solved.Case with
            {
                Measurements = Readings.From(each => measured[each] is null ? null : solved[each].Computed),
            };
        }

        return [.. Validation.Judge(Contender.Of(truth, Coarse.Solver), cases).Cases.Select(Synthetic)];
    }
}
