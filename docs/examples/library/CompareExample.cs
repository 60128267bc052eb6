using CouetteValidation.Harness;
using CouetteValidation.Reports;
using CouetteValidation.Solver;

namespace Examples;

public static class CompareExample
{
    public static void Run(string folder)
    {
        var mixing = TurbulenceModel.BuiltIn("mixing-length");
        TurbulenceModel[] models = [mixing, mixing.With("kappa", 0.39), TurbulenceModel.BuiltIn("spalart-allmaras")];
        Ranking ranking = Comparison.Rank([.. models.Select(model => Contender.Of(model))], ReferenceCases.Experiments);

        foreach (RankedModel model in ranking.Models)
            Console.WriteLine($"{model.Place}. {model.Name}: {model.Score:F2}");
        Console.WriteLine(ranking.Recommendations[0]);
        ComparisonReport.Of(ranking).WritePdf(Path.Join(folder, "comparison.pdf"));
    }
}
