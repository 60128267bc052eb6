using System.Globalization;
using System.Text.RegularExpressions;
using CouetteValidation.Harness.Formats.OpenFoam;

namespace CouetteValidation.Tests.Harness;

/// <summary>Runs of OpenFOAM v1912, against the answers that OpenFOAM itself gave.</summary>
internal sealed class FoamRunTests : ToolFixture
{
    private static readonly string[] Runs =
    [
        "case3-sst",
        "case8-sa",
        "water-395-sst",
        "half-750-sa",
        "channel-2000-kepsilon",
        "water-395-unconverged",
    ];

    [Test]
    public void A_finished_run_gives_its_own_answers([ValueSource(nameof(Runs))] string name)
    {
        OutsideRun run = Read(Repository.Fixture($"openfoam/{name}"));
        AssertAnswers(run, name);
        Dictionary<string, string> answers = Answers(name);
        Assert.That(run.ModelName, Is.EqualTo(answers["model"]));
        Assert.That(run.Convergence.Holds, Is.EqualTo(bool.Parse(answers["converged"])));
        Assert.That(run.Flow.BulkVelocity is not null, Is.EqualTo(answers["drive"] == "meanVelocityForce"));
        Assert.That(run.Notes, Is.Empty);
    }

    [Test]
    public void Any_one_source_gives_the_same_answers(
        [ValueSource(nameof(Runs))] string name,
        [Values("no wallShearStress", "no polyMesh", "no fields", "only the line")] string trimmed
    )
    {
        Copy(name);
        string time = Answers(name)["time"];
        string[] removed = trimmed switch
        {
            "no wallShearStress" => [$"{time}/wallShearStress", "postProcessing"],
            "no polyMesh" => ["constant/polyMesh", "postProcessing"],
            "no fields" => [time],
            _ => [time, "constant/polyMesh", "postProcessing/wallShearStress"],
        };
        Remove(removed);
        AssertAnswers(Read(Folder), name);
    }

    /// <summary>Each is channel-2000-kepsilon run in another way, so its answers are that run's.</summary>
    [TestCase("jump-binary", 0.001)]
    [TestCase("boundary-graphs", 0.001)]
    [TestCase("inlet-gzipped", 0.2)]
    public void Other_drives_and_formats_give_the_same_flow(string name, double percent)
    {
        OutsideRun run = Read(Repository.Fixture($"openfoam/{name}"));
        Assert.That(run.Stated.Dpdx, Is.EqualTo(-0.032).Within(percent).Percent);
        Assert.That(run.Stresses.Tau1, Is.EqualTo(0.0016).Within(percent).Percent);
        Assert.That(run.Uavg, Is.EqualTo(0.8945837).Within(percent).Percent);
        Assert.That(run.WallTreatment, Is.EqualTo(WallTreatment.WallFunctions));
    }

    [Test]
    public void Graphs_without_a_log_show_the_stress_in_the_core()
    {
        Copy("boundary-graphs");
        Remove("log.boundaryFoam");
        OutsideRun run = Read(Folder);
        Assert.That(run.Stated.Dpdx, Is.Null);
        Assert.That(run.Stresses.Tau1, Is.EqualTo(0.0016).Within(1).Percent);
        Assert.That(run.Convergence.Message.ToString(), Does.Contain("2000 and 3000"));
    }

    [Test]
    public void The_statistics_keep_the_momentum_balance_and_the_log_laws_equilibrium()
    {
        OutsideRun half = Read(Repository.Fixture("openfoam/half-750-sa"));
        // At three quarters of the gap, the total stress is −τ1/2, and the viscous part is about 1 % of it.
        Assert.That(half.Profiles[ProfileQuantity.Uv].At(0.15), Is.EqualTo(0.01265625 / 2).Within(2).Percent);
        Assert.That(half.Profiles[ProfileQuantity.K], Is.Null);
        Assert.That(half.Cells, Is.EqualTo(200));

        ProfileSet logLaw = Read(Repository.Fixture("openfoam/channel-2000-kepsilon")).Profiles;
        Assert.That(logLaw[ProfileQuantity.K].At(0.001), Is.EqualTo(0.0016 / 0.3).Within(1).Percent);
        Assert.That(logLaw[ProfileQuantity.Epsilon].At(0.001), Is.EqualTo(Pow(0.04, 3) / 0.41e-3).Within(1).Percent);
    }

    [Test]
    public void Six_digits_beside_a_moving_wall_still_give_its_stress()
    {
        Copy("case8-sa");
        Remove("228/wallShearStress");
        string rounded = Regex.Replace(File.ReadAllText(In("228/U")), @"-?\d\.?\d*\.\d{7,}(e-\d+)?", number =>
            Invariant($"{double.Parse(number.Value, CultureInfo.InvariantCulture):G6}")
        );
        Write("228/U", rounded);
        OutsideRun run = Read(Folder);
        Assert.That(run.Stresses.Tau2, Is.EqualTo(-0.003507345).Within(run.Shown.Error));
        Assert.That(run.Shown.Error, Is.LessThan(1e-4));
    }

    /// <summary>Laminar flow with H 2, ν 0.1, Uw 3 and G −0.4, where τ = ν Uw/H ∓ G H/2.</summary>
    [Test]
    public void The_axes_and_the_frame_do_not_matter([Range(1, 12)] int seed)
    {
        const int Cells = 100;
        var random = new Random(seed);
        SpaceVector Any() => new(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5);
        string Text(SpaceVector v) => Invariant($"({v.X} {v.Y} {v.Z})");
        SpaceVector along = Any().Unit;
        SpaceVector across = Any().Without(along).Unit;
        SpaceVector origin = Any();
        double drift = seed % 2 == 0 ? 0 : -1.5;
        SpaceVector[] face = [origin, origin + along, origin + along + 2 * across, origin + 2 * across];
        IEnumerable<SpaceVector> vertices = face.Concat(face.Select(corner => corner + along.Cross(across)));
        IEnumerable<SpaceVector> velocities = Enumerable
            .Range(0, Cells)
            .Select(cell => (cell + 0.5) * 2 / Cells)
            .Select(y => (drift + 1.5 * y + 2 * y * (2 - y)) * along);
        Write(
            "system/blockMeshDict",
            $$"""
            vertices ({{string.Join(' ', vertices.Select(Text))}});
            blocks (hex (0 1 2 3 4 5 6 7) (1 100 1) simpleGrading (1 1 1));
            patches (wall a ((0 1 5 4)) wall b ((3 7 6 2)));
            """
        );
        Write("constant/transportProperties", "nu 0.1;");
        Write("constant/turbulenceProperties", "simulationType laminar;");
        Write("constant/fvOptions", Source($"volumeMode specific; sources {{ U ({Text(0.4 * along)} 0); }}"));
        Write(
            "1/U",
            $$"""
            internalField nonuniform List<vector> 100({{string.Join(' ', velocities.Select(Text))}});
            boundaryField
            {
                ".*" { type fixedValue; value uniform {{Text((drift + 3) * along)}}; }
                a { type fixedValue; value uniform {{Text(drift * along)}}; }
            }
            """
        );

        OutsideRun run = Read(Folder);
        Assert.That(run.WallSpeed, Is.EqualTo(3).Within(1e-9));
        // If both walls move, either may be wall 1. Seen from the other, the force acts backwards.
        bool isFromOther = drift != 0 && across.Largest < 0;
        Assert.That(run.Stated.Dpdx, Is.EqualTo(isFromOther ? 0.4 : -0.4).Within(1e-9));
        Assert.That(isFromOther ? run.Stresses.Tau2 : run.Stresses.Tau1, Is.EqualTo(0.55).Within(0.003));
        Assert.That(isFromOther ? run.Stresses.Tau1 : run.Stresses.Tau2, Is.EqualTo(-0.25).Within(0.003));
        Assert.That(run.Uavg, Is.EqualTo(1.5 + (isFromOther ? -4.0 : 4.0) / 3).Within(0.001));
    }

    [TestCase("constant/fvOptions", "volumeMode absolute; injectionRateSuSp { U ((3.2e-5 0 0) 0); }")]
    [TestCase("system/fvOptions", "semiImplicitSourceCoeffs { volumeMode specific; sources { U ((0.032 0 0) 0); } }")]
    [TestCase(
        "constant/fvModels",
        "select all; volumeMode specific; sources { U { explicit constant (0.032 -9.81 0); implicit none; } }"
    )]
    public void A_source_is_read_in_its_spellings(string file, string settings)
    {
        Copy("channel-2000-kepsilon");
        Remove("constant/fvOptions");
        Write(file, "off { type meanVelocityForce; active no; Ubar (1 0 0); }" + Source(settings));
        Assert.That(Read(Folder).Flow.Dpdx, Is.EqualTo(-0.032).Within(1e-12));
    }

    [Test]
    public void The_Foundations_names_are_read()
    {
        Copy("water-395-sst");
        Remove("constant/fvOptions", "constant/transportProperties", "constant/turbulenceProperties", "378");
        Write("constant/physicalProperties", "viscosityModel constant; nu 1 [cSt];");
        Write("constant/momentumTransport", "simulationType RAS; RAS { model kOmegaSST; kOmegaSSTCoeffs { a1 0.3; } }");
        Write("system/fvConstraints", "force { type meanVelocityForce; select all; Ubar (0.2735 0 0); }");
        string[] rows = File.ReadAllLines(In("postProcessing/profile/378/line_U.xy"));
        Remove("postProcessing");
        Write("postProcessing/graphCell/378/line.xy", "#  y  U_x  U_y  U_z\n" + string.Join('\n', rows));
        OutsideRun run = Read(Folder);
        AssertAnswers(run, "water-395-sst");
        Assert.That(run.ModelName, Is.EqualTo("kOmegaSST"));
        Assert.That(run.ModelSettings, Is.EqualTo(new[] { "a1 0.3" }));
    }

    [TestCase("nu nu [0 2 -1 0 0 0 0] 2e-6;")]
    [TestCase("nu 1; /* nu 3; */ nu [0 2 -1 0 0] 2e-06; // nu 4;")]
    [TestCase("water { nu 2e-6; } nu $water.nu;")]
    [TestCase("water { nu 2e-6; } $water;")]
    [TestCase("a 2e-6; b { c $../a; } nu ${b/c};")]
    [TestCase("#include \"../values\"\n#includeIfPresent \"none\"\nnu $viscosity;")]
    [TestCase("#include \"$FOAM_CASE/values\"\n\"(nu|mu)\" $:viscosity;")]
    [TestCase("Re #calc \"1/$x\"; a #codeStream { code #{ os << \"}\"; #}; }; b #eval{ 2*(3) }; nu 2e-6;")]
    [TestCase("nu 2e-6; #default nu 1;\n#includeFunc f(a=(0 0 0), U)\n")]
    public void An_entry_is_read_in_any_syntax(string text)
    {
        Copy("channel-2000-kepsilon");
        Write("values", "viscosity 2e-6;");
        Write("constant/transportProperties", text);
        Assert.That(Read(Folder).Flow.Nu, Is.EqualTo(2e-6));
    }

    [TestCase("nu #calc \"1e-6\";", "line 1: nu depends on #calc")]
    [TestCase("a #codeStream { code #{ os << 1; #}; };\nnu $a;", "line 2: nu depends on #codeStream")]
    [TestCase("#if true\nnu 1;\n#else\nnu 2;\n#endif", "depends on #if")]
    [TestCase("nu $HOME;", "'$HOME', which the case's files do not define")]
    [TestCase("#include \"absent\"", "'absent', which is not there")]
    [TestCase("#include \"transportProperties\"", "includes itself")]
    [TestCase("nu 1e-6", "ends in the middle")]
    [TestCase("nu 0;", "not above 0")]
    [TestCase("nu 1 [furlong];", "'furlong'")]
    [TestCase("transportModel BirdCarreau; nu 1;", "BirdCarreau")]
    public void A_viscosity_that_cannot_be_read_is_named_and_can_be_given(string text, string words)
    {
        Copy("channel-2000-kepsilon");
        Write("constant/transportProperties", text);
        AssertRefused(words, "RunInput.Nu");
        Assert.That(Read(Folder, new() { Nu = 1e-6 }).Flow.Nu, Is.EqualTo(1e-6));
    }

    [Test]
    public void A_file_cannot_grow_without_end()
    {
        Copy("channel-2000-kepsilon");
        IEnumerable<string> doublings = Enumerable.Range(0, 60).Select(i => Invariant($"a{i + 1} $a{i} $a{i};"));
        Write("constant/transportProperties", "a0 1;" + string.Concat(doublings));
        AssertRefused("macros expand");
        Write("constant/transportProperties", "nu " + new string('(', 100_000));
        AssertRefused("nested");
        Write("constant/transportProperties", "nu 2000000000{1};");
        AssertRefused("too many values");
    }

    [Test]
    public void All_missing_conditions_are_named_at_once()
    {
        Copy("case3-sst");
        Remove("459", "0/U", "constant/transportProperties");
        Write("constant/fvOptions", "force { type vectorCodedSource; fields (U); codeAddSup #{ #}; }");
        AssertRefused("RunInput.Nu", "RunInput.WallSpeed", "RunInput.Dpdx", "vectorCodedSource");
        AssertAnswers(
            Read(
                Folder,
                new()
                {
                    Nu = 1.4865e-5,
                    WallSpeed = 12.84,
                    Dpdx = -1.486,
                }
            ),
            "case3-sst"
        );
    }

    [Test]
    public void Without_a_mesh_the_line_is_read_as_a_profile()
    {
        Copy("half-750-sa");
        Remove("constant/polyMesh", "system/blockMeshDict");
        AssertRefused("blockMeshDict", "RunInput.Gap");
        OutsideRun run = Read(Folder, new() { Gap = 0.2 });
        Assert.That(run.Uavg, Is.EqualTo(2.156299).Within(0.05).Percent);
        Assert.That(run.Flow.Dpdx, Is.EqualTo(-0.1265625));
    }

    [TestCase("processor0/1000/U", "", "reconstructPar")]
    [TestCase("1000/U", "internalField nonuniform List<vector> 2((1 0 0) (1 0 0));", "2 values, where the mesh has 50")]
    [TestCase("1000/U", "internalField uniform (-nan 0 0);", "diverged")]
    [TestCase("1000/U", "FoamFile { format binary; } internalField nonuniform List<vector> 50(abc", "binary list")]
    [TestCase("constant/thermophysicalProperties", "", "compressible")]
    [TestCase("constant/MRFProperties", "zone { omega 3; }", "rotating")]
    [TestCase("constant/fvOptions", "", "RunInput.Dpdx")]
    [TestCase("constant/fvOptions", "a { type meanVelocityForce; selectionMode cellSet; Ubar (1 0 0); }", "chosen")]
    [TestCase("constant/polyMesh/owner", "2(0 1)", "Make the mesh again")]
    public void What_cannot_be_read_is_refused_by_name(string file, string text, string words)
    {
        Copy("channel-2000-kepsilon");
        Write(file, text);
        AssertRefused(words);
    }

    [Test]
    public void A_case_that_has_not_run_is_refused()
    {
        Copy("case3-sst");
        Remove("459", "postProcessing");
        AssertRefused("Run the case first");
    }

    [Test]
    public void A_drive_across_the_walls_motion_is_refused()
    {
        Copy("case3-sst");
        Write("constant/fvOptions", Source("volumeMode specific; sources { U ((1 0 1) 0); }"));
        AssertRefused("not along the flow");
    }

    [TestCase("1e-3", "SIMPLE solution converged in 240 iterations", false)]
    [TestCase("1e-6", "SIMPLE solution converged in 240 iterations", true)]
    [TestCase("1e-10", "End", true)]
    [TestCase("1e-6", "End", null)]
    public void A_log_is_judged_by_the_residuals_that_mean_something(string residual, string end, bool? expected)
    {
        Copy("channel-2000-kepsilon");
        Write(
            "log.simpleFoam",
            $"""
            Time = 24
            smoothSolver:  Solving for Ux, Initial residual = 0.5, Final residual = 0, No Iterations 1
            Time = 240s
            smoothSolver:  Solving for Ux, Initial residual = {residual}, Final residual = 0, No Iterations 1
            smoothSolver:  Solving for Uy, Initial residual = 0.3, Final residual = 0, No Iterations 1
            GAMG:  Solving for p, Initial residual = 0.3, Final residual = 0, No Iterations 1
            {end}
            """
        );
        Assert.That(Read(Folder).Convergence.Holds, Is.EqualTo(expected));
    }

    [Test]
    public void A_table_of_residuals_or_the_time_before_shows_an_unsettled_run()
    {
        Copy("channel-2000-kepsilon");
        Remove("system/fvSolution");
        Assert.That(Read(Folder).Convergence.Holds, Is.Null);
        Write("90/U", "internalField uniform (0.8 0 0);");
        Assert.That(Read(Folder).Convergence.Holds, Is.False);
        Assert.That(Read(Folder).Convergence.Message.ToString(), Does.Contain("90"));
        Write(
            "postProcessing/a/0/solverInfo.dat",
            "# Solver\n# Time\tk_solver\tk_initial\tk_final\n240\tPCG\t0.02\t0\n"
        );
        Assert.That(Read(Folder).Convergence.Message.ToString(), Does.Contain("residual of k is 0.02"));
    }

    [Test]
    public void An_LES_is_read_from_its_means()
    {
        Copy("channel-2000-kepsilon");
        File.Copy(In("240/U"), In("240/UMean"));
        Write("240/U", "internalField uniform (7 0 0); boundaryField { wall { type noSlip; } }");
        Write("240/UPrime2Mean", "internalField uniform (4e-3 -1e-3 0 1e-3 0 3e-3);");
        Write("constant/turbulenceProperties", "simulationType LES; LES { LESModel WALE; }");
        OutsideRun run = Read(Folder);
        AssertAnswers(run, "channel-2000-kepsilon");
        Assert.That(run.ModelName, Is.EqualTo("WALE (LES)"));
        Assert.That(run.Profiles[ProfileQuantity.K].At(0.05), Is.EqualTo(4e-3).Within(1e-12));
        Assert.That(run.Profiles[ProfileQuantity.Vv].At(0.05), Is.EqualTo(1e-3).Within(1e-12));
    }

    [Test]
    public void A_damaged_file_is_read_or_refused_and_never_crashes()
    {
        Copy("channel-2000-kepsilon");
        var random = new Random(1);
        string[] marks = ["", "(", ")", "{", "}", ";", "-", "$a ", "#", "\"", " 0 ", " 1e999 ", "99999"];
        string[] files = [.. Directory.GetFiles(Folder, "*", SearchOption.AllDirectories).Order()];
        int refused = 0;
        for (int trial = 0; trial < 60; trial++)
        {
            string path = files[random.Next(files.Length)];
            string whole = File.ReadAllText(path);
            int at = random.Next(whole.Length);
            int length = Min(random.Next(12), whole.Length - at);
            File.WriteAllText(path, whole.Remove(at, length).Insert(at, marks[random.Next(marks.Length)]));
            try
            {
                Assert.That(double.IsFinite(Read(Folder).Uavg.Value), path);
            }
            catch (InputException)
            {
                refused++;
            }

            File.WriteAllText(path, whole);
        }

        Assert.That(refused, Is.Positive);
    }

    private static string Source(string settings) => $"force {{ type semiImplicitSource; {settings} }}";

    private void Copy(string name) => _ = new CopiedRun(Repository.Fixture($"openfoam/{name}"), Folder);

    private void Remove(params string[] names)
    {
        foreach (string path in names.Select(In))
        {
            if (File.Exists(path))
                File.Delete(path);
            else
                Directory.Delete(path, recursive: true);
        }
    }

    private void AssertRefused(params string[] words)
    {
        string message = Assert.Throws<InputException>(() => Read(Folder)).Message;
        foreach (string word in words)
            Assert.That(message, Does.Contain(word));
    }

    private static OutsideRun Read(string folder, RunInput input = null) => FoamRun.Read(folder, input ?? new());

    private static Dictionary<string, string> Answers(string name)
    {
        string[][] rows = [.. File.ReadLines(Repository.Fixture("openfoam/answers.csv")).Select(row => row.Split(','))];
        return rows[0].Zip(rows.Single(row => row[0] == name)).ToDictionary();
    }

    private static void AssertAnswers(OutsideRun run, string name, double percent = 0.001)
    {
        Dictionary<string, string> answers = Answers(name);
        double Answer(string key) => double.Parse(answers[key], CultureInfo.InvariantCulture);
        void Agrees(double? value, string key) =>
            Assert.That(value, Is.EqualTo(Answer(key)).Within(percent).Percent, key);

        Agrees(run.Flow.Gap, "H");
        Agrees(run.Flow.Nu, "nu");
        Agrees(run.WallSpeed, "Uw");
        Agrees(run.Uavg, "Uavg");
        Agrees(run.Stresses.Tau1, "tau1");
        Agrees(run.Shown.Tau2, "tau2");
        Agrees(run.FirstDistances.Lower * Answer("Utau1") / Answer("nu"), "yplus1");
        // The answers have the fastest cell, and the peak lies between cells.
        Assert.That(run.Umax, Is.EqualTo(Answer("Umax")).Within(0.1).Percent);
        if (run.Flow.BulkVelocity is null || run.Stated.Dpdx is not null)
            Agrees(run.Stated.Dpdx, "G");
    }
}
