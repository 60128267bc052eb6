namespace CouetteValidation.Tests.Harness;

internal sealed class HeatSuiteTests : ToolFixture
{
    private static readonly Observable Nusselt = Observables.Named("nusselt");

    private static ReferenceCase[] Heated => [.. ReferenceCases.Heat, .. ReferenceCases.VariableProperties];

    private static IEnumerable<string> Ids => Heated.Select(c => c.Id);

    [Test]
    public void Each_heated_case_is_a_flow_of_its_own()
    {
        Assert.That(SameFlow.Groups([.. Heated, .. ReferenceCases.Benchmark]), Has.Count.EqualTo(16 + 17));
        Assert.That(SameFlow.Is(Case("flux-395-pr1"), Repository.Case("retau-395")), Is.False);
        Assert.That(SameFlow.Is(Case("gas-like"), Case("gas-like") with { Gap = 4, Dpdx = -1.0 / 8 }), Is.True);
    }

    [Test]
    public void Swapping_the_walls_changes_what_is_measured_of_heat()
    {
        ReferenceCase helped = Case("flux-395-pr1") with { WallSpeed = 10 };
        Assert.That(SameFlow.Is(helped, helped with { Dpdx = 1 }), Is.False);
        Assert.That(SameFlow.Is(helped, helped with { Dpdx = 1, WallSpeed = -10 }), Is.True);
    }

    [Test]
    public void A_passive_scalar_that_is_only_added_leaves_a_case_what_it_was()
    {
        ReferenceCase plain = Repository.Case("channel-180");
        ReferenceCase added = plain with { Heating = new Heating(0.71) };
        Assert.That(SameFlow.Is(added, plain), Is.True);
        Assert.That(Publications.Citation(added), Is.EqualTo(Publications.Citation(plain)));
    }

    [Test]
    public void Another_case_with_the_same_flow_is_not_credited_to_a_heated_one()
    {
        ReferenceCase original = Case("flux-395-pr1");
        ReferenceCase[] others =
        [
            Repository.Case("retau-395"),
            original with
            {
                Heating = new Heating(2),
            },
            original with
            {
                Source = "mine",
                Measurements = original.Measurements.With(Nusselt, 50),
            },
        ];
        Assert.That(others.SelectMany(Publications.WorksOf), Is.Empty);
        Assert.That(Publications.Citation(original with { Id = "copy", Source = "" }), Does.Contain("Kozuka"));
    }

    [TestCase("flux-395-pr0.71", "nusselt", 0.02, false)]
    [TestCase("flux-395-pr5", "theta_30", 0.02, true)]
    [TestCase("gas-like", "nusselt", 0.03, true)]
    [TestCase("gas-like", "u_avg", 0.03, true)]
    public void A_landmark_has_its_limit(string id, string key, double fraction, bool isAssumed)
    {
        Observable landmark = Observables.Named(key);
        Limit limit = Publications.DataOf(Case(id)).LimitOf(landmark).Value;
        Assert.That(limit.Value / Case(id).Measurements[landmark], Is.EqualTo(fraction).Within(1e-12));
        Assert.That(limit.IsAssumed, Is.EqualTo(isAssumed));
    }

    [Test]
    public void Only_six_attributions_are_confirmed() =>
        Assert.That(
            Heated.Where(c => !Publications.IsFromMemory(c)).Select(c => c.Id),
            Is.EqualTo(
                new[]
                {
                    "flux-150-pr0.71",
                    "flux-1020-pr0.71",
                    "source-395-pr1",
                    "constant-retau-star",
                    "gas-like",
                    "liquid-like",
                }
            )
        );

    [Test]
    public void Cite_gives_the_pair_and_labels_what_is_unconfirmed()
    {
        string stresses = Run("cite --closure ebrsm --only flux-395-pr5").Exits(0).Output;
        Assert.That(stresses, Does.Match("heat closure ggdh.\n@article{Daly1970,[^@]*citation unconfirmed"));
        Assert.That(stresses, Does.Match("Kozuka2009,[^@]*from memory, unconfirmed").And.Not.Contain("Otero"));
        Assert.That(Run("cite --closure sst-1994 --only gas-like").Exits(0).Output, Does.Contain("{Otero2018,"));
        Assert.That(
            Run("cite --closures all --suite heat").Exits(0).Output,
            Does.Contain("{Kays1993,").And.Not.Contain("wall-functions")
        );
        Assert.That(Run("cite --only 1 --prandtl 1 --heat-closure kays").Exits(0).Output, Does.Contain("Kays1994"));
    }

    [Test]
    public void The_semi_local_form_is_cited_only_where_it_is_used()
    {
        TurbulenceModel model = TurbulenceModel.BuiltIn("sst-1994");
        Heating[] variable = [Case("gas-like").Heating];
        Assert.That(
            Publications.OfScaling(model, variable).Select(work => work.Year),
            Is.EqualTo(new[] { 2018, 2000 })
        );
        Assert.That(Publications.OfScaling(model, variable).Select(work => work.Caveat), Is.All.Contain("unconfirmed"));
        Assert.That(Publications.OfScaling(model.WithScaling(PropertyScaling.Conventional), variable), Is.Empty);
        Assert.That(Publications.OfScaling(model, [new Heating(1)]), Is.Empty);
    }

    [TestCaseSource(nameof(Ids))]
    [Independent]
    public void The_profiles_give_the_landmarks(string id)
    {
        ReferenceCase c = Profiled(id);
        ProfileSet profiles = c.Profile.OverWholeGap(c);
        var flow = new FlowState(c.Conditions, quantity => profiles[quantity])
        {
            UTau1 = c.WallScale.UTau,
            Uavg = profiles[ProfileQuantity.U]?.Mean,
        };
        foreach (Observable landmark in c.Measurements.Present.Except([Nusselt]))
            Assert.That(landmark.Of(flow), Is.EqualTo(c.Measurements[landmark]).Within(0.25).Percent, landmark.Key);
        Assert.That(Audit.Run([c]).Findings, Is.Empty);
    }

    // The cases whose own file has U, and whose density is uniform.
    [TestCase("flux-150-pr0.71")]
    [TestCase("flux-1020-pr0.71")]
    [TestCase("source-395-pr1")]
    [TestCase("difference-150-pr0.71")]
    [TestCase("difference-395-pr0.71")]
    [TestCase("difference-1000-pr0.71")]
    [TestCase("liquid-like")]
    [Independent]
    public void The_whole_gap_gives_the_Nusselt_number(string id)
    {
        ReferenceCase c = Profiled(id);
        ProfileSet profiles = c.Profile.OverWholeGap(c);
        Curve u = profiles[ProfileQuantity.U];
        var carried = new Curve(u.Y, [.. u.Values.Zip(profiles[ProfileQuantity.Theta].Values, (a, b) => a * b)]);
        double nusselt = 2 * c.FrictionReynolds.Value * c.Heating.Prandtl * u.Mean / carried.Mean;
        Assert.That(nusselt, Is.EqualTo(c.Measurements[Nusselt]).Within(0.25).Percent);
    }

    [Test]
    public void A_file_that_was_cut_short_is_refused()
    {
        string[] lines = File.ReadAllLines(Repository.PublicData("heat/DNS_RE_395_5.txt"));
        Write("cut/DNS_RE_395_5.txt", string.Join('\n', lines[..200]));
        Run("cases --only flux-395-pr5 --audit --profiles", In("cut"))
            .IsRefused("does not run from the wall to mid-gap");
    }

    [Test]
    public void The_addresses_are_those_of_the_list_of_files()
    {
        string[][] rows = [.. File.ReadLines(Repository.PublicData("heat/files.csv")).Select(line => line.Split(','))];
        foreach (PinnedFile file in HeatFiles.All)
        {
            string[] cells = rows.Single(row => row[1] == file.Name);
            Assert.That(
                file.Address,
                Is.EqualTo($"https://raw.githubusercontent.com/{cells[2]}/{cells[3]}/{cells[4]}")
            );
            Assert.That(cells[0].Split(' '), Does.Contain(file.Cases.Single()));
        }
    }

    private static ReferenceCase Case(string id) => Heated.Single(c => c.Id == id);

    private static ReferenceCase Profiled(string id) =>
        CaseSet
            .BuiltIn(Suite.Heat)
            .Only(id)
            .WithProfiles(Path.GetDirectoryName(Repository.PublicData($"heat/{FileOf(id)}")))
            .Single();

    private static string FileOf(string id) => HeatFiles.All.Single(file => file.Cases.Contains(id)).Name;
}
