using CouetteValidation.Harness;
using CouetteValidation.Reports;

namespace Examples;

public static class DataExample
{
    public static void Run(string folder)
    {
        string path = Path.Join(folder, "mine.csv");
        File.WriteAllText(path, CaseSet.Template);
        var store = new ProfileStore(Path.Join(folder, "data")); // store.Fetch() downloads the published profiles.
        CaseSet cases = CaseSet.Read(path).WithStoredProfiles(store.ProfileFolder);
        AuditResult audit = Audit.Run(cases);
        Console.WriteLine(audit.Passed ? CasesReport.Of(cases).ToText(ReportFormat.Table) : audit.Warning);
    }
}
