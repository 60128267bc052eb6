using System.Globalization;
using NUnit.Framework.Constraints;

namespace CouetteValidation.Tests.Harness;

/// <summary>The temperature of an outside profile, on its way to θ⁺ and Nu.</summary>
internal sealed class ProfileHeatTests : ToolFixture
{
    private const string Air = "flux-395-pr0.71";

    private static readonly Observable Nusselt = Observables.Named("nusselt");
    private static readonly string[] Keys = ["nusselt", "theta_10", "theta_30", "theta_100", "theta_mid"];

    // Each is θ of η = y/H, for a unit slope at wall 1.
    private static IEnumerable<TestCaseData> LaminarFlows()
    {
        TestCaseData Of(string flow, ThermalCondition thermal, double nusselt, Func<double, double> theta) =>
            new TestCaseData(flow == "Couette", thermal, nusselt, theta).SetArgDisplayNames(flow, $"{thermal}");

        yield return Of("Poiseuille", ThermalCondition.Flux, 70.0 / 17, e => e - 2 * Pow(e, 3) + Pow(e, 4));
        yield return Of("Poiseuille", ThermalCondition.Source, 5, e => e - e * e);
        yield return Of("Poiseuille", ThermalCondition.Difference, 2, e => e);
        yield return Of("Couette", ThermalCondition.Flux, 2.5, e => e - 2 * Pow(e, 3) / 3);
        yield return Of("Couette", ThermalCondition.Source, 6, e => e - e * e);
        yield return Of("Couette", ThermalCondition.Difference, 1.5, e => e);
    }

    [Exact]
    [TestCaseSource(nameof(LaminarFlows))]
    public void A_laminar_profile_gives_its_exact_Nusselt_number_from_nodes_or_centres_and_from_half_the_gap(
        bool isCouette,
        ThermalCondition thermal,
        double nusselt,
        Func<double, double> theta
    )
    {
        var c = new ReferenceCase("a", 1, isCouette ? 1 : 0, isCouette ? 0 : -1, 0.1, new())
        {
            Heating = new Heating(2, thermal),
        };
        Prediction From(IEnumerable<double> y) =>
            Predict(c, "y U T", y.Select(e => new[] { e, isCouette ? e : 5 * e * (1 - e), 350 - 40 * theta(e) }));

        double[] nodes = [.. Enumerable.Range(0, 81).Select(i => i / 80.0)];
        double[] centres = [.. nodes.Skip(1).Select(y => y - 0.5 / 80)];
        Assert.That(From(nodes).Readings[Nusselt], Is.EqualTo(nusselt).Within(0.05).Percent);
        Assert.That(From(centres).Readings[Nusselt], Is.EqualTo(nusselt).Within(0.05).Percent);

        Prediction ofHalf = From(centres[..40]);
        if (isCouette && thermal == ThermalCondition.Flux)
            AssertWithheld(ofHalf, "one half of the gap does not give the other");
        else
            Assert.That(ofHalf.Readings[Nusselt], Is.EqualTo(nusselt).Within(0.05).Percent);
    }

    [Exact]
    [Test]
    public void The_wall_stress_is_read_with_the_local_viscosity()
    {
        // With μ ∝ 1/t and t = 3 − 2s², where s = y − 1, U′ = −10 s t. So Uavg is 6 and τ1 is 1.
        var c = new ReferenceCase("a", 2, 0, -1, 0.1, new())
        {
            Heating = new Heating(1, ThermalCondition.Source) { ViscosityExponent = -1, HeatSource = 4 },
        };
        IEnumerable<double[]> rows = Enumerable
            .Range(0, 201)
            .Select(i => i / 100.0 - 1)
            .Select(s => new[] { s + 1, 10 - 15 * s * s + 5 * Pow(s, 4), 300 * (3 - 2 * s * s) });
        Prediction prediction = Predict(c, "y U T", rows);

        // ∫ U (t − 1) ds = 2 (10 − 25/3 + 4 − 5/7) from 0 to 1, and the slope of t at the wall is 4.
        double rise = 2 * (10 - 25.0 / 3 + 4 - 5.0 / 7) / 6;
        Assert.That(prediction.Values.Utau1, Is.EqualTo(1).Within(0.02).Percent);
        Assert.That(prediction.Readings[Nusselt], Is.EqualTo(4 * 2 / rise).Within(0.02).Percent);
    }

    [Independent]
    [TestCase(Air, "flux", "theta+", 0, 1)]
    [TestCase(Air, "flux", "T+", 0, -1)]
    [TestCase("source-395-pr1", "source", "T (K)", 293.15, 0.37)]
    [TestCase("flux-395-pr10", "flux", "Temperature [C]", 80, -0.5)]
    [TestCase("difference-395-pr0.71", "difference", "theta", 1, -0.02)]
    public void A_channel_gives_the_independent_answers_in_any_unit_and_from_either_half(
        string id,
        string thermal,
        string heading,
        double offset,
        double unit
    )
    {
        Dictionary<string, string> expected = Expected(id, thermal);
        ReferenceCase c = CaseOf(expected);
        double[][] rows = [.. Solved(c, expected).Select(row => new[] { row[0], row[1], offset + unit * row[2] })];
        foreach (IEnumerable<double[]> part in new[] { rows, rows.Where(row => row[0] <= 1), rows[1..^1] })
            AssertMeets(Predict(c, $"y,U,{heading}", part), expected);
        if (offset != 0)
            AssertMeets(Predict(c, $"y,U,{heading}", rows.Where(row => row[0] >= 1)), expected);
    }

    [Independent]
    [TestCase("flux")]
    [TestCase("source")]
    [TestCase("difference")]
    public void A_profile_that_is_turned_round_turns_its_temperature_too(string thermal)
    {
        Dictionary<string, string> expected = Expected("13", thermal);
        ReferenceCase c = CaseOf(expected);
        IEnumerable<double[]> turned = Solved(c, expected)
            .Select(row => new[] { 1000 * (c.Gap - row[0]), row[1], 320 - row[2] });
        AssertMeets(Predict(c, "y (mm),U,T", turned), expected);
    }

    [Independent]
    [TestCase("gas-like")]
    [TestCase("liquid-like")]
    public void Variable_properties_give_the_independent_answers(string id)
    {
        Dictionary<string, string> expected = Repository
            .Table("expected-variable-properties.csv")
            .First(row => row["closure"] == "spalart-allmaras" && row["scaling"] == "semi-local" && row["case"] == id);
        ReferenceCase c = ReferenceCases.VariableProperties.Single(each => each.Id == id);
        double[][] rows = InKelvin(c);
        Prediction prediction = Predict(c, "y U T", rows);
        foreach (string key in new[] { "u_avg", "u_mid", "nusselt", "theta_mid" })
            Assert.That(prediction.Readings[Observables.Named(key)], Near(expected, key));

        Prediction inCelsius = Predict(c, "y U T", rows.Select(row => new[] { row[0], row[1], row[2] - 273.15 }));
        Assert.That(inCelsius.Failure, Does.Contain("absolute temperature"));
        Assert.That(
            () => Predict(c, "y U", rows.Select(row => row[..2])),
            Throws.TypeOf<InputException>().With.Message.Contains("no column has it")
        );
    }

    [Test]
    public void Walls_of_different_densities_keep_the_momentum_balance_and_have_no_symmetry()
    {
        var heating = new Heating(0.7, ThermalCondition.Difference)
        {
            DensityExponent = -1,
            ViscosityExponent = 0.7,
            ConductivityExponent = 0.7,
            TemperatureRatio = 2,
        };
        var c = new ReferenceCase("a", 2, 0, -1, 1 / 400.0, new()) { Heating = heating };
        double[][] rows = InKelvin(c);
        Quantities values = Predict(c, "y U T", rows).Values;

        // τ1 − τ2 = −G H, and the density at wall 2 is half that at wall 1.
        Assert.That(Pow(values.Utau1.Value, 2) + Pow(values.Utau2.Value, 2) / 2, Is.EqualTo(2).Within(0.1).Percent);
        Assert.That(
            () => Predict(c, "y U T", rows.Where(row => row[0] <= 1)),
            Throws.TypeOf<InputException>().With.Message.Contains("whole gap")
        );
    }

    [TestCase("flux", ThermalCondition.Difference, 2, "turns back")]
    [TestCase("flux", ThermalCondition.Difference, 1, "levels off")]
    [TestCase("difference", ThermalCondition.Source, 2, "runs one way")]
    [TestCase("difference", ThermalCondition.Flux, 1, "still slopes")]
    public void A_temperature_of_another_thermal_condition_is_no_answer(
        string solved,
        ThermalCondition stated,
        double end,
        string reason
    )
    {
        Dictionary<string, string> row = Expected($"{solved}-395-pr0.71", solved);
        ReferenceCase c = CaseOf(row);
        IEnumerable<double[]> rows = Solved(c, row).Where(point => point[0] <= end);
        Prediction prediction = Predict(c with { Heating = new Heating(0.71, stated) }, "y U T", rows);
        Assert.That(prediction.Failure, Does.Contain("heat-balance").And.Contain(reason));
    }

    [Test]
    public void Another_Prandtl_number_fails_in_wall_units_and_is_warned_of_in_others()
    {
        ReferenceCase water = CaseOf(Expected(Air, "flux")) with { Heating = new Heating(7) };
        Assert.That(Predict(water, "y U theta+", InAir()).Failure, Does.Contain("θ⁺ is 0.71 y⁺"));
        Assert.That(Predict(water, "y U T", InAir()).Notes, Has.Some.Contains("Check the Prandtl number"));
    }

    [Test]
    public void A_heat_flux_that_the_points_cannot_give_is_withheld()
    {
        // At Pr 10, y⁺ 3 is inside the viscous sublayer and outside the conductive one.
        Dictionary<string, string> expected = Expected("flux-395-pr10", "flux");
        ReferenceCase c = CaseOf(expected);
        double[][] coarse = [.. Solved(c, expected).Where(row => 395 * Min(row[0], 2 - row[0]) is 0 or > 3)];
        AssertWithheld(Predict(c, "y U T", coarse), "outside the conductive sublayer");
        Assert.That(Predict(c, "y U theta+", coarse).Readings[Nusselt], Near(expected, "nusselt"));

        IEnumerable<double[]> rounded = InAir().Select(row => new[] { row[0], row[1], Round(300 + row[2] / 10, 2) });
        AssertWithheld(Predict(CaseOf(Expected(Air, "flux")), "y U T", rounded), "too few digits");
    }

    [TestCase("t")]
    [TestCase("T (s)")]
    [TestCase("T_rms")]
    [TestCase("T'")]
    public void A_time_or_a_fluctuation_is_no_temperature_unless_it_is_chosen(string heading)
    {
        ReferenceCase c = CaseOf(Expected(Air, "flux"));
        AssertWithheld(Predict(c, $"y,U,{heading}", InAir()), "no column of temperature");
        Prediction chosen = Predict(c, $"y,U,{heading}", InAir(), new ProfileOptions { Temperature = "3" });
        Assert.That(chosen.Readings[Nusselt], Is.Positive);
    }

    [Test]
    public void Without_heat_a_column_of_temperature_changes_nothing()
    {
        ReferenceCase c = CaseOf(Expected(Air, "flux")) with { Heating = null };
        Prediction plain = Predict(c, "y U", InAir().Select(row => row[..2]));
        Prediction beside = Predict(
            c,
            "y U T temp",
            InAir().Select(row => new[] { row[0], row[1], double.NaN, row[0] })
        );
        Assert.That(beside.Readings, Is.EqualTo(plain.Readings));
        Assert.That(beside.Notes, Is.EqualTo(plain.Notes));
    }

    [Independent]
    [Test]
    public void A_function_gives_its_temperature_or_its_theta()
    {
        Dictionary<string, string> expected = Expected(Air, "flux");
        double[] Column(int place) => [.. InAir().Select(row => row[place])];
        var velocity = new GivenProfile(Column(0), Column(1));
        GivenProfile[] profiles =
        [
            velocity.With(ProfileQuantity.Theta, Column(2)),
            velocity.WithTemperature([.. Column(2).Select(theta => 300 + theta)]),
        ];
        foreach (GivenProfile profile in profiles)
            AssertMeets(Predict(Contender.FromProfiles("own", _ => profile), CaseOf(expected)), expected);
    }

    [Independent]
    [Test]
    public void A_cases_own_profile_supplies_its_landmarks_of_heat()
    {
        WriteRows("y U T", InAir().Where(row => row[0] <= 1));
        string cases = Write(
            "cases.csv",
            "id,H,Uw,G,nu,prandtl,thermal,profile,profile_supplies\na,2,0,-1,0.00253165,0.71,flux,run.csv,yes\n"
        );
        ReferenceCase c = ReferenceCases.Read(cases)[0];
        AssertMeets(Prediction.Of(c.Measurements), Expected(Air, "flux"));
        Assert.That(c.Profile.Statistics[ProfileQuantity.Theta].Y[^1], Is.EqualTo(2));
    }

    [TestCase("prandtl", "7", "Prandtl number is 7")]
    [TestCase("thermal", "source", "has flux")]
    [TestCase("density_exponent", "-1", "density exponent")]
    [TestCase("Nu", "36", "call the column nusselt")]
    public void A_row_of_results_at_other_conditions_of_heat_is_refused(string column, string value, string words)
    {
        Write("results.csv", $"id,theta_mid,{column}\n{Air},17,{value}\n");
        Run($"validate --suite heat --only {Air} --results ~/results.csv --no-report").IsRefused(words);
    }

    [Test]
    public void A_table_of_results_gets_a_heat_score()
    {
        // Nu is 10 % above the simulation's, and the four others are its own.
        string table = Write(
            "results.csv",
            $"id,prandtl,thermal,{string.Join(',', Keys)}\n{Air},0.71,Flux,40.128,6.317,10.88,13.98,17.23\n"
        );
        Assessment judged = Validation.Judge(
            Contender.FromFiles(table),
            [ReferenceCases.Heat.Single(c => c.Id == Air)]
        );
        Assert.That(judged.ScoreOf(ScoreKind.Heat), Is.EqualTo(2).Within(1e-6));
    }

    [Test]
    public void An_assessment_compares_Nu_with_the_closure_and_with_the_simulation_of_its_own_conditions()
    {
        WriteRows("y U T", InAir());
        const string Line = "assess ~/run.csv --re-tau 395 --no-report --format json";
        Outcome heated = Run($"{Line} --prandtl 0.71 --closure spalart-allmaras").Exits(0);
        Assert.That(heated.At("reference/heated").GetString(), Is.EqualTo(Air));
        Assert.That(heated.At("conditions/thermal").GetString(), Is.EqualTo("flux"));
        Assert.That(heated.Number("reference/landmarks/nusselt/measured"), Is.EqualTo(36.48));
        Assert.That(heated.Number("closure/landmarks/nusselt/value"), Near(Expected(Air, "flux"), "nusselt"));

        Assert.That(Run($"{Line} --prandtl 0.71 --thermal source").IsNull("reference/heated"));
        Assert.That(Run(Line).Exits(0).Output, Does.Not.Contain("nusselt").And.Not.Contain("heated"));
        Run($"{Line} --prandtl 0.71 --temperature none").IsRefused("no column of temperature");
        Run($"{Line} --heat-closure kays").IsRefused("--prandtl");
    }

    [Test]
    public void One_velocity_at_two_Prandtl_numbers_is_no_sign_of_ignored_conditions()
    {
        var profile = new GivenProfile([.. InAir().Select(row => row[0])], [.. InAir().Select(row => row[1])]);
        CaseSet cases = CaseSet.BuiltIn(Suite.Heat).Only($"{Air},flux-395-pr5");
        Assessment judged = Validation.Judge(Contender.FromProfiles("own", _ => profile), cases);
        Assert.That(judged.Warnings, Has.Some.Contains("No heat score").And.None.Contains("is the same"));
    }

    [Test]
    public void An_assessment_explains_a_solve_that_failed()
    {
        var options = new AssessOptions
        {
            Input = RunInput.AtReTau(395),
            Model = BrokenClosures.Named("sink of k added"),
        };
        string diagnosis = SteadySolver.Solve(options.Input.ToFlow(), options.Model).Diagnosis.Message;
        Assert.That(OwnRun.Assess(WriteRows("y U T", InAir()), options).WhyNoClosure, Does.Contain(diagnosis));
    }

    [Test]
    public void The_heat_transfer_of_an_OpenFOAM_folder_is_said_not_to_be_read()
    {
        string folder = Repository.Fixture("openfoam/case3-sst");
        Run("assess --prandtl 1 --no-report", folder).IsRefused("is not read");
        ReferenceCase c = Repository.Case("3") with { Heating = new Heating(1) };
        AssertWithheld(Predict(Contender.FromFiles(folder), c), "is not read");
    }

    [Independent]
    [TestCase("Kasagi.dat", "difference-150-pr0.71", null, null, null)]
    [TestCase("diric_moy1.csv", "flux-150-pr0.71", "1", "2", "3")]
    [TestCase("data395_0.csv", "difference-395-pr0.71", "zc", "umc", "sc")]
    [TestCase("data1000_0.csv", "difference-1000-pr0.71", "zc", "umc", "sc")]
    [TestCase("constProperty.txt", "source-395-pr1", "1", "10", "15")]
    public void A_published_file_gives_the_landmarks_of_its_case(string name, string id, string y, string u, string t)
    {
        bool isInWallUnits = name == "diric_moy1.csv";
        var options = new ProfileOptions
        {
            Y = y,
            U = u,
            Temperature = t,
            YUnit = isInWallUnits ? YUnit.Wall : null,
            UUnit = isInWallUnits ? UUnit.Utau : null,
        };
        ReferenceCase c = ReferenceCases.Heat.Single(each => each.Id == id);
        Prediction prediction = Predict(Contender.FromFiles(Repository.PublicData($"heat/{name}"), options), c);
        foreach (Observable landmark in Keys.Select(Observables.Named))
            Assert.That(prediction.Readings[landmark], Is.EqualTo(c.Measurements[landmark]).Within(1).Percent);
    }

    private static Dictionary<string, string> Expected(string id, string thermal) =>
        Repository
            .Table("expected-heat.csv")
            .Single(row => row["closure"] == "spalart-allmaras" && row["case"] == id && row["thermal"] == thermal);

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static ReferenceCase CaseOf(Dictionary<string, string> row) =>
        ReferenceCases.Heat.Concat(ReferenceCases.Experiments).Single(c => c.Id == row["case"]) with
        {
            Heating = new Heating(Number(row["prandtl"]), Enum.Parse<ThermalCondition>(row["thermal"], true)),
        };

    /// <summary>Rows of y, U and θ⁺.</summary>
    private static double[][] Solved(ReferenceCase c, Dictionary<string, string> row)
    {
        TurbulenceModel model = TurbulenceModel
            .BuiltIn(row["closure"])
            .WithHeat(HeatModel.BuiltIn(row["heat_closure"]));
        Profile profile = SteadySolver.Solve(c.ToFlow(), model).Solution.Profile;
        return [.. profile.Y.Select((y, i) => new[] { y, profile.U[i], profile.ThetaPlus[i] })];
    }

    private static double[][] InAir() => Solved(CaseOf(Expected(Air, "flux")), Expected(Air, "flux"));

    private static double[][] InKelvin(ReferenceCase c)
    {
        Profile profile = SteadySolver.Solve(c.ToFlow(), TurbulenceModel.BuiltIn("spalart-allmaras")).Solution.Profile;
        return [.. profile.Y.Select((y, i) => new[] { y, profile.U[i], 300 * profile.Temperature[i] })];
    }

    private static EqualNumericWithoutUsingConstraint<double> Near(Dictionary<string, string> row, string key) =>
        Is.EqualTo(Number(row[key])).Within(Number(row["tolerance_percent"])).Percent;

    private static void AssertMeets(Prediction prediction, Dictionary<string, string> expected)
    {
        Assert.That(prediction.Failure, Is.Null);
        foreach (string key in Keys)
            Assert.That(prediction.Readings[Observables.Named(key)], Near(expected, key), key);
    }

    private static void AssertWithheld(Prediction prediction, string reason)
    {
        Assert.That(prediction.Failure, Is.Null);
        Assert.That(prediction.Readings[Nusselt], Is.Null);
        Assert.That(prediction.Notes, Has.Some.Contains(reason));
    }

    private static Prediction Predict(Contender contender, ReferenceCase c) =>
        Validation.Judge(contender, [c]).Cases[0].Prediction;

    private Prediction Predict(
        ReferenceCase c,
        string header,
        IEnumerable<double[]> rows,
        ProfileOptions options = null
    ) => Predict(Contender.FromFiles(WriteRows(header, rows), options), c);

    private string WriteRows(string header, IEnumerable<double[]> rows)
    {
        char separator = header.Contains(',', StringComparison.Ordinal) ? ',' : ' ';
        string Line(double[] row) => string.Join(separator, row.Select(value => Invariant($"{value:R}")));
        return Write("run.csv", string.Join('\n', rows.Select(Line).Prepend(header)));
    }
}
