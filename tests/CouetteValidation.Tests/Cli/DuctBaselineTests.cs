namespace CouetteValidation.Tests.Cli;

internal sealed class DuctBaselineTests : ToolFixture
{
    [Test]
    public void A_frozen_baseline_of_a_pipe_and_a_rotating_channel_still_passes()
    {
        string path = Repository.Fixture("stored/baseline-v3-ducts.json");
        Assert.That(Baseline.Read(path).FormatVersion, Is.EqualTo(3));
        Assert.That(Run("check", path).Exits(0).Error, Does.Contain("blind to rotation"));
    }

    /// <summary>The channel at rest has the landmarks of rotation, which release 1.1 would pass over.</summary>
    [Test]
    public void A_change_is_caught_in_a_format_that_earlier_releases_refuse(
        [Values("pipe-180", "rotation-0")] string id
    )
    {
        Run($"baseline ~/b.json --only {id}").Exits(0);
        Run($"baseline ~/new.json --only {id} --set a-plus=27").Exits(0);
        Assert.That(Baseline.Read(In("b.json")).FormatVersion, Is.EqualTo(3));
        Baselines.Guard(In("b.json"), TurbulenceModel.BuiltIn("mixing-length"));
        Run("check ~/b.json --against ~/new.json").Exits(1);

        Outcome history = Run("history ~/b.json ~/new.json --no-report --format json").Exits(0);
        Assert.That(
            history.Number("versions/1/scores/meanFlow"),
            Is.Not.EqualTo(history.Number("versions/0/scores/meanFlow"))
        );
    }

    [Test]
    [Exact]
    public void A_pipe_is_recorded_from_the_wall_to_the_axis()
    {
        var pipe = new ReferenceCase("a", 2, 0, -4, 1, new Quantities(Uavg: 0.5)) { Geometry = FlowGeometry.Pipe };
        Baseline baseline = Regression.Record(Contender.Of(TurbulenceModel.BuiltIn("laminar")), [pipe]);
        IEnumerable<double?> exact = baseline.Stations.Select(at => at > 0.5 ? (double?)null : 4 * at * (1 - at));
        Assert.That(baseline.Cases[0].Profile, Is.EqualTo(exact).Within(1e-3));
    }

    [Test]
    public void Other_baselines_say_nothing_of_these_flows()
    {
        Run("baseline ~/b.json --only 3 --tolerance all=1e-3").Exits(0);
        Assert.That(File.ReadAllText(In("b.json")), Does.Not.Match("geometry|rotation|u_bulk|shape_"));
        Assert.That(Baseline.Read(In("b.json")).FormatVersion, Is.EqualTo(2));
    }

    [Test]
    public void A_stored_pipe_that_rotates_is_refused()
    {
        Run("baseline ~/b.json --only pipe-180").Exits(0);
        string stored = File.ReadAllText(In("b.json"));
        Write("b.json", stored.Replace("\"geometry\":", "\"rotation\": 0.1, \"geometry\":", StringComparison.Ordinal));
        Run("check ~/b.json").IsRefused("geometry or a rotation");
    }
}
