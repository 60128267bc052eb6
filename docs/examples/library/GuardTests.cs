using CouetteValidation.Harness;
using CouetteValidation.Solver;
using NUnit.Framework;

namespace MyModels;

public class GuardTests
{
    // For a closure of your own: new TurbulenceModel("mine", c => new MyClosure(c)).
    [Test]
    public void My_model_has_not_moved() => Baselines.Guard("sst.json", TurbulenceModel.BuiltIn("sst-2003"));
}
