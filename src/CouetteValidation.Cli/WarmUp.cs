using CouetteValidation.Harness.Files;
using CouetteValidation.Reports.Compare;
using CouetteValidation.Reports.Text;

namespace CouetteValidation.Cli;

/// <summary>Loading code takes longer than solving the 18 cases. A second core loads what comes last while the first gets on with the command.</summary>
internal static class WarmUp
{
    public static void Start(string[] args)
    {
        if (Environment.ProcessorCount > 1)
            new Thread(() => Run(args is ["compare", ..])) { IsBackground = true }.Start();
    }

    private static void Run(bool ranks)
    {
        _ = ReferenceCases.Experiments;
        _ = new Json { ["text"] = "é", ["number"] = 0.5 }.ToString();
        _ = SteadySolver.Solve(Flow.PressureDriven(1, 1e-4, 1, 0), TurbulenceModel.BuiltIn(TurbulenceModel.DefaultId));
        if (ranks)
            Rank();
    }

    private static void Rank()
    {
        Assessment perfect = Validation.Assess(
            "perfect",
            [.. ReferenceCases.Experiments.Take(Difference.FewestCases)],
            c => new Prediction(c.Measured)
        );
        TerminalWriter.Write(new RankingView(new Ranking([perfect, perfect])).Summary(), TextWriter.Null);
    }
}
