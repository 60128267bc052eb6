using CouetteValidation.Reports.Compare;
using CouetteValidation.Reports.Content;
using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Tests.Reports;

internal sealed class ComparisonFigureTests : ToolFixture
{
    private static readonly string[] Ids =
    [
        "laminar",
        "mixing-length",
        "nikuradse",
        "spalart-allmaras",
        "chien",
        "bsl",
    ];

    private static readonly Lazy<Ranking> Ranked = new(() =>
        Comparison.Rank(
            [.. Ids.Select(id => Contender.Of(TurbulenceModel.BuiltIn(id)))],
            [.. ReferenceCases.Benchmark.Take(5)]
        )
    );

    [Test]
    public void The_report_opens_on_the_ranking_with_its_intervals()
    {
        Ranking ranking = Ranked.Value;
        var grid = (FigureGrid)new ComparisonDocument(ranking).Results().First(block => block is FigureGrid or Table);
        Figure figure = grid.Rows[0][0];
        RankedModel best = ranking.Models[0];
        ScoreInterval interval = best.IntervalOf(ScoreKind.Score);

        Assert.That(
            figure.Y.Categories.Reverse().Texts(),
            Is.EqualTo(ranking.Models.SkipLast(1).Select(model => model.Name))
        );
        Assert.That(grid.Caption.ToString(), Does.EndWith("and are not drawn: laminar."));
        Assert.That(
            figure.Traces.SelectMany(trace => trace.Points).Where(point => point.Y == 4).Select(point => point.X),
            Is.EquivalentTo(new[] { interval.Low, best.Score.Value, interval.High })
        );
    }

    [Test]
    public void A_case_shows_four_leaders_each_in_its_own_ink_and_the_reference()
    {
        Ranking ranking = Ranked.Value;
        IReadOnlyList<Figure> row = new ComparisonFigures(ranking).Profiles(1).OfType<FigureGrid>().Single().Rows[0];
        string[] leaders = [.. ranking.Models.Take(4).Select(model => model.Name)];

        Assert.That(row.Select(figure => figure.Y.Label).Texts(), Is.EqualTo(new[] { "U (m/s)", "U⁺", "k⁺" }));
        Assert.That(row[1].Traces.Select(trace => trace.ModelName).OfType<string>(), Is.EqualTo(leaders));
        Assert.That(row.Select(figure => figure.Traces.Any(trace => trace.Ink == Ink.Black)), Is.All.True);
        foreach (Trace trace in row.SelectMany(figure => figure.Traces).Where(trace => trace.ModelName is not null))
            Assert.That(trace.Ink, Is.EqualTo(Ink.ForModel(trace.ModelName, [])));
    }

    [Test]
    public void The_users_own_closure_results_and_coefficients_are_drawn_however_far_behind()
    {
        var laminar = new TurbulenceModel("mine", _ => new NoTurbulence());
        Contender[] contenders =
        [
            .. Ids.Select(id => Contender.Of(TurbulenceModel.BuiltIn(id))),
            Contender.Of(laminar),
            Contender.Of(TurbulenceModel.BuiltIn("nikuradse").With("a-plus", 5)) with
            {
                Name = "changed",
            },
            Contender.FromFiles(Path.Join(Repository.Root, "docs/examples/profiles")),
        ];

        // The results lack case 1, and so stand last.
        Ranking ranking = Comparison.Rank(contenders, [Repository.Case("3"), Repository.Case("1")]);
        Figure velocity = new ComparisonFigures(ranking).Profiles(0).OfType<FigureGrid>().Single().Rows[0][0];
        Assert.That(
            velocity.Traces.Select(trace => trace.ModelName).OfType<string>().Skip(4),
            Is.EqualTo(new[] { "changed", "mine", "profiles" })
        );
    }

    [TestCase(ScoreKind.Score, "by the score of the four quantities")]
    [TestCase(ScoreKind.Energy, "by energy")]
    public void The_opening_gives_one_answer_by_the_score_that_was_asked_for(ScoreKind kind, string heading)
    {
        var ranking = new Ranking([.. Ranked.Value.Models.Select(model => model.Assessment)], kind);
        Block[] opening =
        [
            .. new ComparisonDocument(ranking).Results().TakeWhile(block => block is not Heading { Level: 1 }),
        ];
        IEnumerable<string> sentences = opening.OfType<Bullets>().Single().Items.Texts();

        Assert.That(opening.OfType<Heading>().Last().Text.ToString(), Does.EndWith(heading));
        Assert.That(
            sentences.Single(text => text.Contains("scores best")),
            Does.Contain($": {ranking.Models[0].Name} ")
        );
    }

    [Test]
    public void No_two_models_look_alike()
    {
        string[] names = [.. TurbulenceModel.BuiltInIds, "mine", "chien:c1=1.4"];
        Ink[] inks = [.. names.Select(name => Ink.ForModel(name, names))];
        Assert.That(inks.Select(ink => $"{Palette.Hex(ink)} {Palette.DashOf(ink)}"), Is.Unique);
        Assert.That(TurbulenceModel.BuiltInIds.Select(id => Ink.ForModel(id, [id])), Is.EqualTo(inks[..^2]));
    }

    [Test]
    public void Solve_draws_one_flow_on_request()
    {
        Run("solve --re-tau 395 --closure ebrsm --out ~/none").Exits(0);
        Run("solve --re-tau 395 --closure ebrsm --report --out ~/").Exits(0);
        Assert.That(In("none"), Does.Not.Exist);
        Assert.That(PdfProse(In("flow-ebrsm.pdf")), Does.Contain("One flow with ebrsm").And.Contain("Normal stresses"));
    }

    [TestCase("--gap 1 --nu 1e-4 --wall-speed -1 --dpdx 0", 0, "Velocity")]
    [TestCase("--gap 1 --nu 1e-4 --wall-speed 0 --dpdx 0", 0, "Velocity")]
    [TestCase("--re-tau 395 --closure v2f --max-iterations 2", 1, "did not converge")]
    public void An_odd_flow_still_gets_its_report(string flow, int status, string words)
    {
        Run($"solve {flow} --report --name odd --out ~/").Exits(status);
        Assert.That(PdfProse(In("odd.pdf")), Does.Contain(words));
    }

    private sealed class NoTurbulence : Closure
    {
        public override Dual EddyViscosity(Point p) => 0;
    }
}
