using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using CouetteValidation.Cli;
using UglyToad.PdfPig;
using UglyToad.PdfPig.DocumentLayoutAnalysis.TextExtractor;

namespace CouetteValidation.Tests.Support;

internal sealed record Outcome(int Status, string Output, string Error)
{
    public JsonElement Json => JsonDocument.Parse(Output).RootElement;

    /// <summary>The output, but for the diagnostics that end a JSON document.</summary>
    public string Results => WithoutDiagnostics(Output);

    /// <summary>The output with its line wrapping undone.</summary>
    public string Text => string.Join(' ', Output.Split((char[])null, StringSplitOptions.RemoveEmptyEntries));

    public static string WithoutDiagnostics(string text) => text.Split("\n  \"diagnostics\": [")[0];

    /// <summary>A value by a path such as "cases/0/id".</summary>
    public JsonElement At(string path) =>
        path.Split('/')
            .Aggregate(Json, (element, key) =>
                element.ValueKind == JsonValueKind.Array
                    ? element[int.Parse(key, CultureInfo.InvariantCulture)]
                    : element.GetProperty(key)
            );

    public double Number(string path) => At(path).GetDouble();

    public double[] Numbers(string path) => [.. At(path).EnumerateArray().Select(item => item.GetDouble())];

    public bool IsNull(string path) => At(path).ValueKind == JsonValueKind.Null;

    public Outcome Exits(int status)
    {
        Assert.That(Status, Is.EqualTo(status), Error + Output);
        return this;
    }

    /// <summary>
    /// Bad input gives status 2, one line that holds each of the words, and nothing on standard output.
    /// </summary>
    public void IsRefused(params string[] words)
    {
        Exits(2);
        Assert.That(Output, Is.Empty);
        Assert.That(Error.TrimEnd('\n'), Does.StartWith("error: ").And.Not.Contain("\n"));
        foreach (string word in words)
            Assert.That(Error, Does.Contain(word));
    }
}

/// <summary>Runs the tool with a folder of its own, which "~/" stands for in a command line.</summary>
internal abstract class ToolFixture
{
    protected string Folder { get; private set; }

    protected Dictionary<string, string> Variables { get; private set; }

    [SetUp]
    public void MakeFolder()
    {
        Folder = Directory.CreateTempSubdirectory("couette-").FullName;
        Variables = new()
        {
            ["COUETTE_DATA"] = In("data"),
            ["COUETTE_CACHE"] = In("cache"),
            ["COUETTE_DEBUG"] = "1",
            ["SOURCE_DATE_EPOCH"] = "1700000000",
        };
    }

    [TearDown]
    public void RemoveFolder() => Directory.Delete(Folder, recursive: true);

    protected static string PdfText(string path)
    {
        using var pdf = PdfDocument.Open(path);
        return string.Join(
            "\n\n",
            pdf.GetPages().Select(page => ContentOrderTextExtractor.GetText(page).ReplaceLineEndings("\n"))
        );
    }

    protected static string PdfProse(string path) => PdfText(path).Replace('\n', ' ');

    protected string In(string name) => Path.Join(Folder, name);

    protected string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(In(name)));
        File.WriteAllText(In(name), text);
        return In(name);
    }

    /// <summary>
    /// A shell script that can be run by its path. Another process writes it, because a file cannot be run while a
    /// process that a parallel test is starting still has it open for writing.
    /// </summary>
    protected string WriteProgram(string name, string commands)
    {
        string source = Write($"{name}.txt", $"#!/bin/sh\n{commands}\n");
        using var install = Process.Start("install", [source, In(name)]);
        install.WaitForExit();
        return In(name);
    }

    /// <summary>The extra arguments are passed as they are, spaces included.</summary>
    protected Outcome Run(string line, params string[] extra) => Run(line, extra, isTerminal: false, default);

    protected Outcome Run(string line, string[] extra, bool isTerminal, CancellationToken cancellation)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        int status = App.Run(
            [.. Arguments(line), .. extra],
            new Host(output, error, name => Variables.GetValueOrDefault(name), isTerminal, isTerminal, cancellation)
        );
        return new(status, output.ToString(), error.ToString());
    }

    /// <summary>As a process of its own, working in the folder. The tool may be another copy.</summary>
    protected Outcome Spawn(string line, string tool = null)
    {
        var start = new ProcessStartInfo(
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            [tool ?? typeof(App).Assembly.Location, .. Arguments(line)]
        )
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in Variables)
            start.Environment[name] = value;
        using var process = Process.Start(start);
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output, error.Result);
    }

    private string[] Arguments(string line) =>
        [
            .. line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(word => word.Replace("~/", Folder + "/", StringComparison.Ordinal)),
        ];
}
