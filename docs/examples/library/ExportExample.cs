using CouetteValidation.Harness;

namespace Examples;

public static class ExportExample
{
    public static void Run(string folder)
    {
        CaseSet cases = CaseSet.BuiltIn(Suite.Experiments).Only("3,15");
        var options = new OpenFoamOptions
        {
            Model = "mySST",
            Like = "kOmegaSST",
            Libraries = ["libMyModels.so"],
        };
        OpenFoamExportResult export = OpenFoamExport.Write(folder, cases, options);
        // Once that script has run, Contender.FromFiles(folder) reads the results.
        Console.WriteLine($"Run {export.Script}");
    }
}
