namespace MyModels;

public class GuardTests
{
    [Test]
    public void My_model_has_not_moved()
    {
        // For a closure of your own: new TurbulenceModel("mine", c => new MyClosure(c)).
        TurbulenceModel model = TurbulenceModel.BuiltIn("sst-2003");
        Assessment assessment = Validation.Run(model, ReferenceCases.Experiments);
        string baseline = Path.Combine(TestContext.CurrentContext.TestDirectory, "sst.json");

        Assert.That(assessment.Score, Is.LessThan(3.5));
        Assert.That(Baselines.Differences(baseline, assessment), Is.Empty);
    }
}
