namespace CouetteValidation.Tests.Cli;

/// <summary>Heat transfer in validate and compare.</summary>
internal sealed class HeatJudgingTests : ToolFixture
{
    private const string Quietly = "--no-report --format json";
    private const string OneChannel = "--suite heat --only flux-150-pr0.71";

    // Laminar flows, in which Uavg is 1/3 and Nu is exactly 5 and 2. The first Nu is 25 % above the file's.
    private const string Mixed = """
        id,gap_m,wall_speed_m_s,dpdx_m_s2,nu_m2_s,uavg_m_s,utau1_m_s,prandtl,thermal,nusselt
        cold,2,0,-1,1,0.333333,1,,,
        warm,2,0,-2,1,0.666667,1.414214,0.7,source,4
        hot,2,0,-3,1,,,7,difference,2
        """;

    [Test]
    [Exact]
    public void Heated_cases_beside_unheated_ones_count_in_their_own_score()
    {
        File.WriteAllText(In("mixed.csv"), Mixed);
        Outcome run = Run($"validate --cases ~/mixed.csv --closure laminar --uncertainty {Quietly}").Exits(0);
        Assert.That(run.Number("summary/scores/heat"), Is.EqualTo(12.5).Within(0.01));
        Assert.That(run.Number("summary/score"), Is.Zero.Within(0.01));
        Assert.That(run.IsNull("summary/scores/meanFlow"));
        Assert.That(run.IsNull("cases/0/heat"));
        Assert.That(run.At("cases/1/heat/thermal").GetString(), Is.EqualTo("source"));
        Assert.That(run.At("cases/1/landmarks/nusselt/uncertainty/verdict").GetString(), Is.EqualTo("resolved"));
        Assert.That(run.At("closure/heatClosure").GetString(), Is.EqualTo("constant-prandtl"));
    }

    [Exact]
    [TestCase("heat=12.6", 0)]
    [TestCase("heat=12.4", 1)]
    [TestCase("nusselt=25.1", 0)]
    [TestCase("nusselt=24.9", 1)]
    public void A_limit_judges_the_heat_score_or_the_Nusselt_number(string limit, int status)
    {
        File.WriteAllText(In("mixed.csv"), Mixed);
        Outcome run = Run($"validate --cases ~/mixed.csv --closure laminar --limit {limit} {Quietly}").Exits(status);
        Assert.That(run.At("acceptance/passed").GetBoolean(), Is.EqualTo(status == 0));
    }

    [Test]
    [Exact]
    public void A_scalar_that_was_not_measured_is_shown_and_changes_no_score()
    {
        const string Couette = "validate --only 1 --closure laminar";
        Outcome heated = Run($"{Couette} --prandtl 2 {Quietly}").Exits(0);
        Assert.That(heated.Number("cases/0/heat/nusselt"), Is.EqualTo(2.5).Within(0.01).Percent);
        Assert.That(heated.IsNull("summary/scores/heat"));
        Assert.That(heated.Number("summary/score"), Is.EqualTo(Run($"{Couette} {Quietly}").Number("summary/score")));
    }

    [Test]
    public void With_variable_properties_the_velocity_counts_in_the_heat_score_alone()
    {
        const string Liquid = "--suite variable-properties --only liquid-like";
        Outcome run = Run($"validate {Liquid} --scaling conventional --limit mean-flow=99 {Quietly}").Exits(1);
        Assert.That(run.At("summary/whyNoScores/meanFlow").GetString(), Is.EqualTo("no case has such landmarks."));
        Assert.That(run.At("closure/scaling").GetString(), Is.EqualTo("conventional"));
        Run($"compare {Liquid} --closures nikuradse --rank-by mean-flow").IsRefused("landmarks");
    }

    [Test]
    public void The_curves_have_the_temperature_and_the_turbulent_Prandtl_number()
    {
        Run($"validate {OneChannel} --set prandtl-t=0.5 --no-report --curves ~/curves.csv").Exits(0);
        ILookup<string, string> values = CsvText
            .Rows(File.ReadAllText(In("curves.csv")))
            .ToLookup(row => row[2], row => row[4]);
        Assert.That(values["theta"], Is.Not.Empty);
        Assert.That(values["turbulentPrandtl"], Is.Not.Empty.And.All.EqualTo("0.5"));
    }

    [Test]
    public void A_comparison_names_both_closures_and_gives_a_heat_coefficient_to_the_pair_that_has_it()
    {
        Outcome run = Run(
                $"compare {OneChannel} --closures nikuradse,nikuradse:c-kays=0.5,launder-sharma --heat-closure kays,constant-prandtl {Quietly}"
            )
            .Exits(0);
        string[] ids = [.. run.At("ranking").EnumerateArray().Select(entry => entry.GetProperty("id").GetString())];
        Assert.That(ids, Has.Length.EqualTo(5).And.Contain("nikuradse + kays:c-kays=0.5"));
        Assert.That(ids[0], Does.StartWith($"{run.At("ranking/0/closure")} + {run.At("ranking/0/heatClosure")}"));
        Assert.That(run.At("rankBy").GetString(), Is.EqualTo("heat"));
    }

    [Test]
    public void Three_cases_establish_no_ranking()
    {
        Outcome run = Run("compare --suite variable-properties --closures nikuradse,v2f --no-report").Exits(0);
        Assert.That(run.Text, Does.Contain("3 cases cannot establish a ranking"));
        Assert.That(run.Text, Does.Contain("for lack of a form for variable properties: v2f."));
    }

    [TestCase("--suite heat --closures ebrsm --heat-closure kays", "needs an eddy viscosity")]
    [TestCase("--suite heat --heat-closure kays,", "empty item")]
    [TestCase("--suite heat --heat-closure kays,all", "kays twice")]
    [TestCase("--suite heat --rank-by score", "the four quantities")]
    [TestCase("--prandtl 1", "cannot change a ranking")]
    [TestCase("--rank-by heat", "--suite heat")]
    public void A_comparison_that_cannot_be_made_is_refused(string options, string reason) =>
        Run($"compare {options}").IsRefused(reason);
}
