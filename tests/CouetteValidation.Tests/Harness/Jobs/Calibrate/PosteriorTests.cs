using System.Text.Json.Nodes;
using MathNet.Numerics.Distributions;

namespace CouetteValidation.Tests.Harness;

/// <summary>The sampler, on channels of a uniform eddy viscosity c ν, where Uavg = |G| H²/(12 ν (1 + c)).</summary>
internal sealed class PosteriorTests : ToolFixture
{
    private const double Limit = 0.02;

    private static readonly TurbulenceModel Smooth = new("uniform", c => new Uniform(c, jump: 0));
    private static readonly SolverOptions Tiny = new() { Points = 5, Stretching = 0 };

    [TestCase(0)]
    [TestCase(0.2)]
    [Exact]
    public void The_limits_are_those_of_the_exact_posterior(double jump)
    {
        // With the jump, c = 0.93 and c = 1.13 fit equally well, and nothing between them does.
        double[] measured = [.. new[] { 1.02, 0.97, 1.0, 1.03, 0.98, 1.01 }.Select(factor => factor / 1.93)];
        var model = new TurbulenceModel("uniform", c => new Uniform(c, jump));
        Posterior posterior = Sample(model, measured, seed: 1, threads: 2);
        PosteriorEstimate c = posterior.Coefficients["c"];
        PosteriorEstimate discrepancy = posterior.Discrepancy[MeasurementKind.Velocity];

        Assert.That(c.RHat, Is.LessThan(1.01));
        Assert.That(c.EffectiveSamples, Is.AtLeast(400));
        var exact = new ExactPosterior(measured, jump);

        // 400 samples fix the share below a median to 0.025, and that below a 95 % limit to 0.008.
        Assert.That(exact.Below(c: c.Median.Value), Is.EqualTo(0.5).Within(0.075));
        Assert.That(exact.Below(c: c.Low.Value), Is.EqualTo(0.025).Within(0.02));
        Assert.That(exact.Below(c: c.High.Value), Is.EqualTo(0.975).Within(0.02));
        Assert.That(exact.Below(discrepancy: discrepancy.Median.Value), Is.EqualTo(0.5).Within(0.075));
        Assert.That(exact.Below(discrepancy: discrepancy.High.Value), Is.EqualTo(0.975).Within(0.02));
        Assert.That(
            posterior.Draws.Count(draw => draw.Coefficients["c"] < Uniform.Edge) / 400.0,
            Is.EqualTo(exact.Below(c: Uniform.Edge)).Within(0.08)
        );
    }

    [Test]
    public void The_limits_and_the_bands_hold_the_truth_about_95_times_in_100()
    {
        const int Trials = 60;
        bool[][] held = new JobControl().Map("", [.. Enumerable.Range(0, Trials)], trial =>
        {
            var random = new MathNet.Numerics.Random.MersenneTwister(trial + 1);
            double truth = Normal.Sample(random, 1, 0.1);
            double discrepancy = Min(0.25, Abs(Cauchy.Sample(random, 0, 0.1)));
            double Real() => 1 / (1 + truth) + discrepancy / 2 * Normal.Sample(random, 0, 1);
            double[] measured =
            [
                .. Enumerable.Range(0, 4).Select(_ => Abs(Real() + Limit / 4 * Normal.Sample(random, 0, 1))),
            ];
            Posterior posterior = Sample(Smooth, measured, seed: trial, threads: 1);
            PosteriorEstimate c = posterior.Coefficients["c"];
            Band band = PredictionBands.Of(Channel(0), Smooth, [.. posterior.Draws.Where((_, i) => i % 4 == 0)], Tiny)[
                Observables.Uavg
            ];
            bool Holds(double value) => band.Low <= value && value <= band.High;
            return (bool[])[c.Low <= truth && truth <= c.High, .. Enumerable.Range(0, 20).Select(_ => Holds(Real()))];
        });

        // Of 60, 57 are expected, and fewer than 53 come once in a hundred.
        Assert.That(held.Count(each => each[0]), Is.InRange(53, 59));
        Assert.That(held.SelectMany(each => each[1..]).Average(each => each ? 1.0 : 0), Is.InRange(0.91, 0.985));
    }

    [Test]
    public void A_seed_gives_the_same_draws_on_any_number_of_cores()
    {
        double[] DrawsOf(int seed, int threads) =>
            [.. Sample(Smooth, [0.5, 0.52], seed, threads).Draws.Select(draw => draw.Coefficients["c"])];
        Assert.That(DrawsOf(3, threads: 4), Is.EqualTo(DrawsOf(3, threads: 1)).And.Not.EqualTo(DrawsOf(4, threads: 1)));
    }

    [Test]
    public void A_held_out_outlier_is_outside_its_band()
    {
        double[] measured = [.. Enumerable.Range(0, 14).Select(i => 0.5 + 0.003 * Sin(i)), 0.55];
        Assert.That(Sample(Smooth, measured, seed: 1, threads: 2).Coverage, Is.EqualTo(new HeldOutCoverage(14, 15)));
    }

    [TestCase(0, 4000)]
    [TestCase(0.8, 4000 * 0.2 / 1.8)]
    public void The_effective_samples_are_those_of_an_autoregression(double memory, double expected)
    {
        var random = new Random(2);
        double[] Series(double shift)
        {
            double x = 0;
            return [.. Enumerable.Range(0, 1000).Select(_ => shift + (x = memory * x + Normal.Sample(random, 0, 1)))];
        }

        var mixed = ChainDiagnostics.Of([Series(0), Series(0), Series(0), Series(0)]);
        Assert.That(mixed.EffectiveSamples, Is.EqualTo(expected).Within(25).Percent);
        Assert.That(mixed.RHat, Is.LessThan(1.02));
        Assert.That(ChainDiagnostics.Of([Series(0), Series(0), Series(0), Series(2)]).RHat, Is.GreaterThan(1.05));
        Assert.That(ChainDiagnostics.Of([new double[100], new double[100]]).HaveMixed, Is.False);
    }

    [Test]
    public void Saved_draws_give_bands_in_solve_and_validate()
    {
        Outcome fit = Run(
                "calibrate --fit a-plus --only 3,15 --points 41 --posterior --save ~/p.json --out ~/ --format json"
            )
            .Exits(0);
        Assert.That(fit.Number("posterior/coefficients/a-plus/rHat"), Is.LessThan(1.01));
        Assert.That(PdfProse(In("calibration-mixing-length.pdf")), Does.Contain("against the prior"));
        Assert.That(CoefficientFile.Read(In("p.json")).Draws, Has.Count.EqualTo(400));

        Outcome solve = Run("solve --re-tau 1000 --points 41 --coefficients ~/p.json --format json").Exits(0);
        string[] rising =
        [
            "bands/uavg/low",
            "bands/uavg/lowOfCoefficients",
            "uavg",
            "bands/uavg/highOfCoefficients",
            "bands/uavg/high",
        ];
        Assert.That(rising.Select(solve.Number), Is.Ordered.And.Unique);
        Assert.That(solve.Number("bands/utau1/high"), Is.EqualTo(1).Within(1e-8));
        Assert.That(solve.Number("profile/uLow/20"), Is.LessThan(solve.Number("profile/u/20")));

        Outcome validate = Run("validate --only 13 --points 41 --coefficients ~/p.json --out ~/ --format json")
            .Exits(0);
        Assert.That(
            validate.Number("cases/0/bands/umax/high"),
            Is.GreaterThan(validate.Number("cases/0/quantities/umax/computed"))
        );
        Assert.That(PdfProse(In("validation-mixing-length.pdf")), Does.Contain("How sure the predictions are"));

        // One channel, with a measured Uavg that is the predicted one, and with half as much again.
        const string Conditions = "0.066,0,-13.14,1.4865e-5";
        double uavg = Run("solve --gap 0.066 --dpdx -13.14 --nu 1.4865e-5 --coefficients ~/p.json --format json")
            .Number("uavg");
        Write("c.csv", Invariant($"id,H,Uw,G,nu,Uavg\nnear,{Conditions},{uavg}\nfar,{Conditions},{1.5 * uavg}\n"));
        Assert.That(
            Run("validate --cases ~/c.csv --coefficients ~/p.json --no-report").Output,
            Does.Contain("inside their bands: 1 of the 2 ")
        );

        Outcome changed = Run("solve --re-tau 1000 --coefficients ~/p.json --set kappa=0.41 --format json").Exits(0);
        Assert.That(changed.IsNull("bands"));
        Assert.That(changed.Error, Does.Contain("no prediction bands"));
    }

    [Test]
    public void Chains_that_have_not_mixed_give_status_1_no_limits_and_no_file()
    {
        const string Line = "calibrate --fit a-plus,kappa --only 15 --points 41 --posterior --max-steps 100";
        Outcome fit = Run($"{Line} --save ~/p.json --no-report --format json").Exits(1);
        Assert.That(fit.IsNull("posterior/coefficients/a-plus/median") && fit.IsNull("posterior/coverage"));
        Assert.That(fit.Error, Does.Contain("--max-steps").And.Contain("Nothing was saved"));
        Assert.That(In("p.json"), Does.Not.Exist);
    }

    [Test]
    public void An_interrupted_run_leaves_the_earlier_file_whole()
    {
        File.Copy(Repository.Fixture("stored/coefficients-v2.json"), In("p.json"));
        using var interrupt = new CancellationTokenSource(TimeSpan.FromMilliseconds(200));
        Run("calibrate --fit a-plus,kappa --posterior --save ~/p.json --out ~/", [], isTerminal: false, interrupt.Token)
            .Exits(130);
        Assert.That(
            File.ReadAllText(In("p.json")),
            Is.EqualTo(File.ReadAllText(Repository.Fixture("stored/coefficients-v2.json")))
        );
        Assert.That(Directory.GetFiles(Folder), Has.Length.EqualTo(1));
    }

    [Test]
    public void A_file_of_format_version_2_opens_whole()
    {
        var file = CoefficientFile.Read(Repository.Fixture("stored/coefficients-v2.json"));
        Assert.That(file.Values.Keys, Is.EquivalentTo(new[] { "a-plus", "kappa", "centre-length" }));
        Assert.That(file.Draws, Has.Count.EqualTo(40));
        Assert.That(
            file.Draws[0].Discrepancy.Keys,
            Is.EqualTo(new[] { MeasurementKind.Velocity, MeasurementKind.Friction })
        );
    }

    [Test]
    public void An_edited_file_gives_no_bands_or_is_refused_by_name()
    {
        Outcome SolveWith(Action<JsonNode> edit)
        {
            JsonNode file = JsonNode.Parse(File.ReadAllText(Repository.Fixture("stored/coefficients-v2.json")));
            edit(file);
            Write("p.json", file.ToJsonString());
            return Run("solve --re-tau 395 --coefficients ~/p.json --format json");
        }

        Assert.That(SolveWith(_ => { }).IsNull("bands"), Is.False);
        Outcome moved = SolveWith(file => file["coefficients"]["a-plus"] = 45).Exits(0);
        Assert.That(moved.IsNull("bands"));
        Assert.That(moved.Error, Does.Contain("outside its posterior samples"));
        SolveWith(file => file["draws"][3]["coefficients"]["kappa"] = -1).IsRefused("p.json, draws[3]", "kappa");
    }

    [TestCase("--seed 2", "--posterior")]
    [TestCase("--posterior --max-steps 5", "--max-steps")]
    public void A_mistake_gets_one_message(string options, string word) =>
        Run($"calibrate --fit a-plus {options}").IsRefused(word);

    /// <summary>Each is another flow, and has Uavg = 1/(1 + c).</summary>
    private static Flow Channel(int number) => Flow.PressureDriven(1, 1.0 + number, 0, -12.0 * (1 + number));

    private static Posterior Sample(TurbulenceModel model, double[] measured, int seed, int threads)
    {
        ReferenceCase Case(double uavg, int i) =>
            new(Invariant($"c{i}"), 1, 0, Channel(i).Dpdx, Channel(i).Nu, new Quantities(Uavg: uavg))
            {
                Limits = new CaseLimits
                {
                    Measured = new Quantities(Uavg: Limit / 2).Over(Readings.None),
                    WallSpeed = 0,
                    Dpdx = 0,
                    Nu = 0,
                },
            };
        var options = new CalibrationOptions
        {
            Solver = Tiny,
            Posterior = new PosteriorOptions { Seed = seed },
        };
        var control = new JobControl { Threads = threads };
        Assessment before = Judging.Run([Contender.Of(model, Tiny)], [.. measured.Select(Case)], control)[0];
        var problem = FitProblem.Of(
            before,
            FreeCoefficient.AllOf(model, [new FitParameter("c")]),
            kinds: null,
            control
        );
        FitPoint best = FoldedFits.Run(problem, control).Whole.Minimum.Point;
        Posterior posterior = PosteriorSampler.Run(problem.Likelihood, best, options.Posterior, control);
        Assert.That(posterior.Failure, Is.Null);
        return posterior;
    }

    private sealed class Uniform(Coefficients c, double jump) : Closure
    {
        public const double Edge = 1.02;

        private readonly double ratio = Effective(c.Get("c", 1), jump);

        public static double Effective(double c, double jump) => c > Edge ? c - jump : c;

        public override Dual EddyViscosity(Point p) => ratio * p.Nu;
    }

    /// <summary>By quadrature of the formula, with no solver.</summary>
    private sealed class ExactPosterior
    {
        private readonly List<(double C, double Discrepancy, double Density)> cells = [];

        public ExactPosterior(double[] measured, double jump)
        {
            for (double c = 0.6005; c < 1.5; c += 0.001)
            {
                for (double s = 0.00025; s < 0.3; s += 0.0005)
                {
                    // The discrepancy is a fraction of Uavg at the published c, which is ½.
                    double deviation = double.Hypot(Limit / 4, s / 2);
                    double density = Normal.PDF(1, 0.1, c) * Cauchy.PDF(0, 0.1, s);
                    foreach (double value in measured)
                        density *= Normal.PDF(1 / (1 + Uniform.Effective(c, jump)), deviation, value);
                    cells.Add((c, s, density));
                }
            }
        }

        public double Below(double c = double.MaxValue, double discrepancy = double.MaxValue) =>
            cells.Where(cell => cell.C < c && cell.Discrepancy < discrepancy).Sum(cell => cell.Density)
            / cells.Sum(cell => cell.Density);
    }
}
