using CouetteValidation.Harness;
using CouetteValidation.Reports;
using CouetteValidation.Solver;

namespace Examples;

public static class ScorecardExample
{
    public static void Run(string folder)
    {
        string[] ids = ["mixing-length", "nikuradse"];
        Contender[] contenders = [.. ids.Select(id => Contender.Of(TurbulenceModel.BuiltIn(id)))];
        var scorecard = Scorecard.Run(contenders, new ScorecardOptions { HeatClosure = HeatModel.BuiltIn("kays") });

        foreach (ScorecardColumn column in scorecard.Columns)
            Console.WriteLine($"{column.Suite}, {column.Score}: {string.Join(" or ", column.Candidates)}");
        ScorecardReport.Of(scorecard).WritePdf(Path.Join(folder, "scorecard.pdf"));
    }
}
