using System.Text.Encodings.Web;
using System.Text.Json;

namespace CouetteValidation.Cli;

/// <summary>
/// Loading code takes longer than solving the 18 cases. A second core loads what comes last while the first gets on
/// with the command.
/// </summary>
internal static class WarmUp
{
    // The fewest on which differences are tested for significance, so that the statistics are loaded too.
    private const int RankedCases = 5;

    public static void Start(string[] args)
    {
        bool ranks = args is ["compare", ..];
        if (Environment.ProcessorCount == 1)
            return;
        new Thread(() => Run(ranks)) { IsBackground = true }.Start();
        if (args is ["validate" or "compare", ..] && Array.IndexOf(args, "--no-report") < 0)
            new Thread(RehearseReport) { IsBackground = true }.Start();
    }

    /// <summary>On a case of its own, so as not to wait for the built-in ones to be read.</summary>
    private static void RehearseReport()
    {
        var couette = new ReferenceCase("1", Gap: 1, WallSpeed: 1, Dpdx: 0, Nu: 1e-4, new Quantities(Uavg: 0.5));
        Assessment assessment = Validation.Run(TurbulenceModel.BuiltIn(TurbulenceModel.DefaultId), [couette]);
        Report report = ValidationReport.Of(assessment);
        report.Rehearse();
        report.Write(ReportFormat.Table, TextWriter.Null);
    }

    private static void Run(bool ranks)
    {
        _ = ReferenceCases.Experiments;
        WriteJson();
        _ = SteadySolver.Solve(Flow.PressureDriven(1, 1e-4, 1, 0), TurbulenceModel.BuiltIn(TurbulenceModel.DefaultId));
        if (ranks)
            Rank();
    }

    private static void WriteJson()
    {
        var options = new JsonWriterOptions { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using var writer = new Utf8JsonWriter(Stream.Null, options);
        writer.WriteStartObject();
        writer.WriteString("text", "é");
        writer.WriteNumber("number", 0.5);
        writer.WriteEndObject();
    }

    private static void Rank()
    {
        var perfect = Contender.FromCode("perfect", c => new Prediction(c.Measured));
        Contender twin = perfect with { Name = "twin" };
        Ranking ranking = Comparison.Rank([perfect, twin], [.. ReferenceCases.Experiments.Take(RankedCases)]);
        ComparisonReport.Of(ranking).Write(ReportFormat.Table, TextWriter.Null);
    }
}
