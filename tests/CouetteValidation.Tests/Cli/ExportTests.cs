using System.Globalization;
using System.Runtime.Versioning;
using System.Text.RegularExpressions;

namespace CouetteValidation.Tests.Cli;

/// <summary>What is written, and what Allrun does with stand-ins for OpenFOAM's programs.</summary>
internal sealed class ExportTests : ToolFixture
{
    private const string Export = "export openfoam ~/runs --model kOmegaSST";

    [Test]
    public void A_case_holds_its_conditions()
    {
        Run($"{Export} --only 3 --set a1=0.32").Exits(0);
        Assert.That(Text("case-3/constant/transportProperties"), Does.Contain("nu 1.4865e-05;"));
        Assert.That(Text("case-3/constant/fvOptions"), Does.Contain("U ((1.486 0 0) 0)"));
        Assert.That(Text("case-3/0/U"), Does.Contain("top { type fixedValue; value uniform (12.84 0 0); }"));
        Assert.That(Text("case-3/constant/turbulenceProperties"), Does.Contain("kOmegaSSTCoeffs { a1 0.32; }"));

        Run($"{Export} --only 3 --drive bulk --force").Exits(0);
        Assert.That(Text("case-3/constant/fvOptions"), Does.Contain("Ubar (8.06 0 0)"));
    }

    /// <summary>With H = 2 and G = −1, a channel has Uτ = 1, so the first centre's y⁺ is its y over ν.</summary>
    [TestCase("kOmegaSST", 180, 0.005)]
    [TestCase("SpalartAllmaras", 100_000, 0.02)]
    [TestCase("v2f", 2000, 0.1)]
    [TestCase("kEpsilon", 2000, 40)]
    public void The_first_cell_suits_the_model(string model, double reTau, double yPlus)
    {
        ReferenceCase channel = new("c", 2, 0, -1, 1 / reTau, new Quantities());
        int cells = OpenFoamExport.Write(In("runs"), [channel], new OpenFoamOptions { Model = model }).Cases[0].Cells;
        Match grading = Regex.Match(Text("case-c/system/blockMeshDict"), $@"\(1 {cells} 1\).*?0\.5 0\.5 ([^)]+)");
        double growth = Math.Pow(
            double.Parse(grading.Groups[1].Value, CultureInfo.InvariantCulture),
            1 / (cells / 2 - 1.0)
        );
        double firstCell = 1 / Enumerable.Range(0, cells / 2).Sum(i => Math.Pow(growth, i));
        Assert.That(firstCell / 2 * reTau, Is.EqualTo(yPlus).Within(0.1).Percent);
        Assert.That(growth, Is.InRange(1, 1.1));
    }

    [Test]
    public void An_own_model_gets_its_library_and_the_fields_of_its_like()
    {
        Run("export openfoam ~/runs --only 1 --model myV2f --like v2f --library libMine.so --set Cnew=2").Exits(0);
        Assert.That(Names("runs/case-1/0"), Is.EquivalentTo("U p nut k epsilon v2 f".Split(' ')));
        Assert.That(Text("case-1/system/controlDict"), Does.Contain("libs (\"libMine.so\");"));
        Assert.That(
            Text("case-1/constant/turbulenceProperties"),
            Does.Contain("RASModel myV2f;").And.Contain("Cnew 2;")
        );
    }

    [TestCase("", "--model")]
    [TestCase("--model komegasst", "Did you mean 'kOmegaSST'")]
    [TestCase("--model mine", "--like")]
    [TestCase("--model mine --like sst", "--like")]
    [TestCase("--model kOmega --like v2f", "--like")]
    [TestCase("--model a;b --like v2f", "--model")]
    [TestCase("--model v2f --library lib$(x).so", "--library")]
    [TestCase("--model v2f --library a\"b", "--library")]
    [TestCase("--model kOmegaSST --set betastar=1", "'betaStar'")]
    [TestCase("--model mine --like v2f --set #calc=1", "--set")]
    [TestCase("--model v2f --cases ~/still.csv", "nothing drives it")]
    [TestCase("--model v2f --cases ~/still.csv --drive bulk", "no measured Uavg")]
    public void A_mistake_is_refused_and_nothing_is_written(string options, string word)
    {
        Write("still.csv", "id,gap,wall_speed,dpdx,nu,umax\nstill,1,0,0,1e-5,1\n");
        Run($"export openfoam ~/runs {options}").IsRefused(word);
        Assert.That(In("runs"), Does.Not.Exist);
    }

    [Test]
    public void Only_force_overwrites_and_it_replaces_only_the_cases()
    {
        Run($"{Export} --only 1,2").Exits(0);
        string result = Write("runs/case-1/500/U", "old");
        string notes = Write("runs/notes.txt", "mine");
        Run($"{Export} --only 1").IsRefused("--force");
        Assert.That(result, Does.Exist);

        Assert.That(Run($"{Export} --only 1 --force").Exits(0).Error, Does.Contain("still holds case-2"));
        Assert.That(result, Does.Not.Exist);
        Assert.That(Names("runs"), Is.EquivalentTo("Allrun couette-cases.txt case-1 case-2 notes.txt".Split(' ')));
        Run("export openfoam ~/runs/notes.txt --model v2f --force").IsRefused("is a file");
        Assert.That(File.ReadAllText(notes), Is.EqualTo("mine"));

        string cases = Write("runs/case-1/cases.csv", "id,gap,wall_speed,dpdx,nu,uavg\n1,1,1,0,1e-4,0.5\n");
        Run($"{Export} --force --cases", cases).IsRefused("would replace");
    }

    [Test]
    [Platform(Exclude = "Win")]
    public void Force_follows_no_link()
    {
        string kept = Write("elsewhere/system/controlDict", "mine");
        Directory.CreateDirectory(In("runs"));
        Directory.CreateSymbolicLink(In("runs/case-1"), In("elsewhere"));
        File.CreateSymbolicLink(In("runs/Allrun"), kept);
        File.CreateSymbolicLink(In("runs/case-2"), In("absent"));
        Run($"{Export} --only 1,2 --force").Exits(0);
        Assert.That(File.ReadAllText(kept), Is.EqualTo("mine"));
        Assert.That(Names("elsewhere"), Is.EqualTo(new[] { "system" }));
        Assert.That(In("absent"), Does.Not.Exist);
    }

    [Test]
    public void No_id_becomes_a_path_or_a_command()
    {
        string[] ids =
        [
            "../up",
            "..",
            ".",
            "/abs",
            @"a\b",
            "a/b",
            "a b",
            "a_b",
            "$(id)",
            "`id`;",
            "-rf",
            "x\ny",
            "Re τ",
        ];
        ids = [.. ids, "Allrun", "CON", new string('x', 300), new string('x', 301)];
        ReferenceCase[] cases = [.. ids.Select(id => Repository.Case("1") with { Id = id })];
        OpenFoamExportResult export = OpenFoamExport.Write(In("runs"), cases, new OpenFoamOptions { Model = "v2f" });

        string[] folders = [.. export.Cases.Select(c => c.Folder)];
        Assert.That(folders, Is.Unique.And.All.Match(@"^case-[\w-]{1,70}\z"));
        Assert.That(Names("runs"), Is.EquivalentTo(folders.Append("Allrun").Append("couette-cases.txt")));
        Assert.That(Names(""), Is.EqualTo(new[] { "runs" }));
        IEnumerable<string> texts = Directory
            .GetFiles(Folder, "*", SearchOption.AllDirectories)
            .Select(File.ReadAllText);
        Assert.That(texts, Has.None.Contains("$(id)"));
    }

    [Test]
    [Platform(Exclude = "Win")]
    [UnsupportedOSPlatform("windows")]
    public void Allrun_says_which_cases_failed_and_leaves_no_old_result()
    {
        StandIn("blockMesh", "case $PWD in *-2) exit 1 ;; *-3) echo 'Could not load libMine.so' ;; esac");
        StandIn(
            "simpleFoam",
            "case $PWD in *-4) exit 1 ;; *-5) echo End ;; *) echo 'SIMPLE solution converged in 7 iterations' ;; esac"
        );
        Run($"{Export} --only 1-7").Exits(0);
        Directory.Delete(In("runs/case-6"), recursive: true);
        string old = Write("runs/case-2/500/U", "old");
        Dictionary<string, string> path = new() { ["PATH"] = $"{In("bin")}:/usr/bin:/bin" };

        Outcome all = Script.Run(In("runs/Allrun"), path).Exits(1);
        Assert.That(all.Output, Does.EndWith("Failed: case-2 case-3 case-4 case-5 case-6\n"));
        Assert.That(all.Output, Does.Contain("case-7: converged in 7").And.Contain("case-3: FAILED to load"));
        Assert.That(old, Does.Not.Exist);
        Assert.That(In("runs/case-2/0/U"), Does.Exist);

        Assert.That(Script.Run(In("runs/Allrun"), path, "7", "case-1/").Exits(0).Output, Does.Not.Contain("case-2"));
        Assert.That(Script.Run(In("runs/Allrun"), path, "../bin").Exits(2).Error, Does.Contain("is not in"));

        // The record of the inputs is written by cksum, and checked by the tool.
        Write("runs/case-1/7/U", "");
        Assert.That(Run("validate --no-report --only 1 --results ~/runs").Text, Does.Not.Contain("out of date"));
        Write("runs/case-1/system/fvSolution", Text("case-1/system/fvSolution").Replace("0.9;", "0.8;"));
        Assert.That(
            Run("validate --no-report --only 1 --results ~/runs").Exits(1).Text,
            Does.Contain("Case 1 is out of date: its system/fvSolution has changed")
        );
    }

    [UnsupportedOSPlatform("windows")]
    private void StandIn(string program, string body) =>
        File.SetUnixFileMode(
            Write($"bin/{program}", $"#!/bin/sh\n{body}\n"),
            UnixFileMode.UserRead | UnixFileMode.UserExecute
        );

    private string Text(string file) => File.ReadAllText(In($"runs/{file}"));

    private string[] Names(string folder) => [.. Directory.GetFileSystemEntries(In(folder)).Select(Path.GetFileName)];
}
