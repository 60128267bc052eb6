using CouetteValidation.Harness;
using CouetteValidation.Reports;
using CouetteValidation.Solver;

namespace Examples;

public static class BudgetExample
{
    public static void Run(string folder)
    {
        var store = new ProfileStore(Path.Join(folder, "data")); // store.Fetch() downloads the published profiles.
        CaseSet cases = CaseSet.BuiltIn(Suite.Benchmark).Only("channel-395").WithStoredProfiles(store.ProfileFolder);
        var model = TurbulenceModel.BuiltIn("v2f");

        BudgetResult budget = Budget.OfCase(cases[0], model);
        Console.WriteLine($"Peak production {budget.Budgets?.Energy?["production"]?.Max():F4}");
        File.WriteAllText(Path.Join(folder, "budget.csv"), BudgetReport.Of(budget).ToText(ReportFormat.Csv));

        // Without the published profiles, there is nothing to test the closure on.
        if (budget.Reference is not null)
            APrioriReport.Of(APriori.Test(cases[0], model)).WritePdf(Path.Join(folder, "a-priori.pdf"));
    }
}
