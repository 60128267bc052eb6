using CouetteValidation.Harness;
using CouetteValidation.Reports;
using CouetteValidation.Solver;

namespace Examples;

public static class ValidateExample
{
    public static void Run(string folder)
    {
        var contender = Contender.Of(TurbulenceModel.BuiltIn("spalart-allmaras"));
        CaseSet cases = CaseSet.BuiltIn(Suite.Experiments).Only("1,13");
        var control = new JobControl { Warn = Console.Error.WriteLine };
        Assessment assessment = Validation.Judge(contender, cases, control).WithUncertainty(control);

        QuantityError bulk = assessment.Cases[1][Observables.Uavg];
        Console.WriteLine($"Uavg is {bulk.RelativeError:P1} off: {bulk.Uncertainty?.Verdict}");
        Console.WriteLine(string.Join('\n', assessment.Findings));
        ValidationReport.Of(assessment).Save(ReportFiles.Named(folder, "spalart"));
    }
}
