using System.Diagnostics;

namespace CouetteValidation.Tests.Support;

/// <summary>Runs a shell script that the tool wrote.</summary>
internal static class Script
{
    public static Outcome Run(string path, Dictionary<string, string> variables = null, params string[] arguments)
    {
        var start = new ProcessStartInfo("/bin/sh", [path, .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in variables ?? [])
            start.Environment[name] = value;
        using var process = Process.Start(start);
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output, error.Result);
    }
}
