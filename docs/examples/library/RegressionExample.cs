using CouetteValidation.Harness;
using CouetteValidation.Reports;
using CouetteValidation.Solver;

namespace Examples;

public static class RegressionExample
{
    public static void Run(string folder)
    {
        string path = Path.Join(folder, "baseline.json");
        var model = TurbulenceModel.BuiltIn("mixing-length");
        CaseSet cases = CaseSet.BuiltIn(Suite.Experiments).Only("1,15");
        Regression.Record(Contender.Of(model), cases).Write(path);

        var changed = Contender.Of(model.With("a-plus", 27));
        var options = new CheckOptions { FailOn = FailOn.Worse };
        RegressionResult result = Regression.Check(Baseline.Read(path), changed, cases, options);
        Console.WriteLine(result.Verdict);
        CheckReport.WriteJUnit(result, Path.Join(folder, "check.xml"));
        if (result.Passed)
            result.Accept().Write(path);
    }
}
