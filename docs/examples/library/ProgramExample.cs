using CouetteValidation.Harness;
using CouetteValidation.Reports;

namespace Examples;

public static class ProgramExample
{
    public static void Run(string folder)
    {
        string script = Path.Join(folder, "mixing_length.py");
        var options = new ProgramOptions
        {
            Coefficients = new Dictionary<string, double> { ["a-plus"] = 28 },
            Timeout = TimeSpan.FromMinutes(5),
        };
        var program = Contender.FromProgram($"python3 '{script}'", options);
        Assessment assessment = Validation.Judge(program, CaseSet.BuiltIn(Suite.Experiments).Only("3"));
        File.WriteAllText(
            Path.Join(folder, "program.md"),
            ValidationReport.Of(assessment).ToText(ReportFormat.Markdown)
        );
    }
}
