using System.Text.Json;

namespace CouetteValidation.Tests.Harness;

internal sealed class NormalStressTests : ToolFixture
{
    private static readonly Flow Channel = Flow.PressureDriven(2, 1.0 / 180, 0, -1);

    [TestCase("WrongTrace", "uu + vv + ww is 2.60 k")]
    [TestCase("NegativeVv", "vv is negative")]
    public void Impossible_stresses_are_warned_of_and_have_no_anisotropy_score(string name, string fault)
    {
        string closure = Repository.Fault($"closures/{name}.cs");
        const string Cases = "--suite benchmark --only channel-180,couette-220 --no-report --format json";
        Outcome compare = Run($"compare {Cases} --rank-by anisotropy --closures", $"sst-2003,{closure}");
        Assert.That(compare.Error, Does.Contain(fault));
        Assert.That(compare.At("ranking/1/scores/anisotropy").ValueKind, Is.EqualTo(JsonValueKind.Null));
        Assert.That(Run("solve --re-tau 180 --closure", closure).Exits(0).Error, Does.Contain(fault));
        Assert.That(Run("validate --only 3 --no-report --closure", closure).Exits(0).Error, Does.Contain(fault));
    }

    [TestCase(1.4, 0.5, 0.7, false)]
    [TestCase(1.5, -0.1, 0.6, false)]
    [TestCase(1.0, 0.4, 0.5, false)]
    [TestCase(1.1, 0.25, 0.65, true)]
    [TestCase(0.67, 0.67, 0.67, true)]
    public void Only_the_anisotropy_is_withheld(double uu, double vv, double ww, bool isPossible)
    {
        var model = new TurbulenceModel("shares", _ => new FixedShares(uu, vv, ww));
        Assessment assessment = Validation.Run(model, [.. ReferenceCases.Benchmark.Take(2)]);
        Assert.That(assessment.ScoreOf(ScoreKind.Anisotropy).HasValue, Is.EqualTo(isPossible));
        Assert.That(assessment.Warnings, Has.Count.EqualTo(isPossible ? 0 : 1));
        Assert.That(assessment.ScoreOf(ScoreKind.Energy), Is.Not.Null);
        Assert.That(
            GridLimit.Of(Channel, model).Values[Observables.Named("uu_share_30")].HasValue,
            Is.EqualTo(isPossible)
        );
    }

    [Test]
    public void A_built_in_closure_has_possible_stresses(
        [ValueSource(typeof(TurbulenceModel), nameof(TurbulenceModel.BuiltInIds))] string id
    ) =>
        Assert.That(NormalStresses.FaultOf(SteadySolver.Solve(Channel, TurbulenceModel.BuiltIn(id)).Solution), Is.Null);

    /// <summary>A mixing length whose normal stresses are fixed multiples of the k that its stress implies.</summary>
    private sealed class FixedShares(double uu, double vv, double ww) : Closure
    {
        private readonly Closure length = TurbulenceModel.BuiltIn("mixing-length").Closure;

        public override Dual EddyViscosity(Point p) => length.EddyViscosity(p);

        public override PointStatistics? Statistics(Point p)
        {
            Dual k = p.EddyViscosity * p.Strain / 0.3;
            return new PointStatistics(k)
            {
                Uu = uu * k,
                Vv = vv * k,
                Ww = ww * k,
            };
        }
    }
}
