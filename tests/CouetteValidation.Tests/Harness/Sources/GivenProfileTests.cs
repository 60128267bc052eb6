namespace CouetteValidation.Tests.Harness;

/// <summary>Profiles and cases that a program makes, with no file.</summary>
internal sealed class GivenProfileTests : ToolFixture
{
    // Laminar flow: U = Uw y/H + G y (y − H)/(2ν) = 2y − y², so Uavg is 2/3, τ1 is 2ν and τ2 is 0.
    private static readonly ReferenceCase Laminar = new("a", 1, 1, -0.02, 0.01, new(Umax: 1, Uavg: 0.7, Utau1: 0.15));
    private static readonly double[] Y = [.. Enumerable.Range(0, 201).Select(i => i / 200.0)];
    private static readonly double[] U = Array.ConvertAll(Y, y => 2 * y - y * y);

    [Test]
    public void A_functions_profile_gives_the_exact_quantities()
    {
        Quantities found = Judge(_ => new GivenProfile(Y, U), Laminar).Prediction.Values;
        Assert.That(found.Uavg, Is.EqualTo(2.0 / 3).Within(0.01).Percent);
        Assert.That(found.Utau1, Is.EqualTo(Sqrt(0.02)).Within(0.01).Percent);
    }

    [Test]
    public void It_gives_the_same_values_as_the_same_profile_in_a_file()
    {
        ReferenceCase c = ReferenceCases.Benchmark.Single(each => each.Id == "mixed-1800");
        Solution solved = SteadySolver.Solve(c.ToFlow(), TurbulenceModel.BuiltIn("sst-2003")).Solution;
        IReadOnlyList<double> y = solved.Profile.Y;
        IEnumerable<string> rows = y.Select(
            (at, i) => Invariant($"{at:R},{solved.Profile.U[i]:R},{solved.Statistics.K[i]:R}")
        );
        string file = Write("run.csv", string.Join('\n', rows.Prepend("y,U,k")));

        var profile = new GivenProfile(y, solved.Profile.U).With(ProfileQuantity.K, solved.Statistics.K);
        Readings ofFunction = Judge(_ => profile, c).Prediction.Readings;
        Assert.That(ofFunction[Observables.Named("k_peak")], Is.Positive);
        Assert.That(
            ofFunction,
            Is.EqualTo(Validation.Judge(Contender.FromFiles(file), [c]).Cases[0].Prediction.Readings)
        );
        Assert.That(Judge(_ => profile, c).Prediction.Readings, Is.EqualTo(ofFunction));
    }

    [Test]
    public void A_profile_that_blew_up_or_breaks_the_balance_is_no_answer()
    {
        double[] blown = [.. U[..100], double.NaN, .. U[101..]];
        Assert.That(Judge(_ => new GivenProfile(Y, blown), Laminar).Prediction.Failure, Does.Contain("finite"));
        Assert.That(Judge(_ => new GivenProfile(Y, Y), Laminar).Prediction.Failure, Does.Contain("momentum-balance"));
    }

    [Test]
    public void A_case_carries_its_profile_its_limits_and_its_kind()
    {
        ReferenceCase c = new GivenProfile([0.25, 0.5], [0.4375 + 0.03, 0.75 - 0.04]).AttachTo(Laminar) with
        {
            StatedKind = SourceKind.Dns,
            Limits = new CaseLimits { Measured = Readings.None.With(Observables.Uavg, 0.2) },
        };
        CaseResult result = Validation.Run(TurbulenceModel.BuiltIn("laminar"), [c]).WithUncertainty().Cases[0];
        Assert.That(result.ProfileRms, Is.EqualTo(Sqrt((0.03 * 0.03 + 0.04 * 0.04) / 2)).Within(1e-4));

        // Half of each 95 % limit: the given one, and the 0.5 % that is assumed of a simulation.
        Assert.That(result[Observables.Uavg].Uncertainty.Data, Is.EqualTo(0.1).Within(1e-12));
        Assert.That(result[Observables.Umax].Uncertainty.Data, Is.EqualTo(0.0025).Within(1e-12));
    }

    [Test]
    public void Lists_and_limits_that_cannot_be_right_are_refused()
    {
        Assert.That(() => new GivenProfile(Y, U[1..]), Throws.TypeOf<InputException>().With.Message.Contain("201"));
        Assert.That(() => new GivenProfile(Y, U).With(ProfileQuantity.U, U), Throws.TypeOf<InputException>());
        Assert.That(() => new CaseLimits { Nu = -1 }, Throws.TypeOf<InputException>().With.Message.Contain("ν"));
    }

    private static CaseResult Judge(Func<ReferenceCase, GivenProfile> solve, ReferenceCase c) =>
        Validation.Judge(Contender.FromProfiles("mine", solve), [c]).Cases[0];
}
