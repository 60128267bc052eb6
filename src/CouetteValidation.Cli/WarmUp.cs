using CouetteValidation.Harness.Files;

namespace CouetteValidation.Cli;

/// <summary>Loading code takes longer than solving the 18 cases. A second core loads what comes last while the first reads the options.</summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
            new Thread(Run) { IsBackground = true }.Start();
    }

    private static void Run()
    {
        _ = ReferenceCases.Experiments;
        _ = new Json { ["text"] = "é", ["number"] = 0.5 }.ToString();
        _ = SteadySolver.Solve(Flow.PressureDriven(1, 1e-4, 1, 0), TurbulenceModel.BuiltIn(Solver.Closures.Catalogue.Default));
    }
}
