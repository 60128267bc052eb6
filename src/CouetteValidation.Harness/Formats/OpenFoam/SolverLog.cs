using System.Globalization;
using System.Text.RegularExpressions;

namespace CouetteValidation.Harness.Formats.OpenFoam;

/// <summary>What the solver printed, or a function object recorded, for one time.</summary>
internal sealed partial class SolverLog
{
    // A log can be of any size. The time that was written last is near its end.
    private const int TailBytes = 4 << 20;

    /// <summary>Each equation's first initial residual.</summary>
    public Dictionary<string, double> Residuals { get; } = [];

    /// <summary>True if the solver stopped here because residualControl was met.</summary>
    public bool SaysConverged { get; private set; }

    /// <summary>The force that a controller of the mean velocity had found.</summary>
    public double? Gradient { get; private set; }

    /// <summary>Null if no log or table of residuals has this time.</summary>
    public static SolverLog? Find(CaseFolder folder, double time)
    {
        IEnumerable<string> logs = InputFile
            .FilesIn(folder.Root)
            .Concat(Directory.Exists(folder.In("logs")) ? InputFile.FilesIn(folder.In("logs")) : [])
            .Where(path => LogName().IsMatch(Path.GetFileName(path)))
            .OrderByDescending(File.GetLastWriteTimeUtc);
        IEnumerable<string> tables = Histories(folder, "residuals").Concat(Histories(folder, "solverInfo"));
        return logs.Select(path => FromLog(Tail(path), time))
            .Concat(tables.Select(path => FromTable(Tail(path), path, time)))
            .FirstOrDefault(log => log?.Residuals.Count > 0);
    }

    /// <summary>The tables over time in postProcessing that have this name, latest first.</summary>
    public static IEnumerable<string> Histories(CaseFolder folder, string name) =>
        CaseFolder
            .FoldersIn(folder.In("postProcessing"))
            .SelectMany(CaseFolder.TimesIn)
            .OrderByDescending(start => start.Time)
            .SelectMany(start => InputFile.FilesIn(start.Path).OrderByDescending(File.GetLastWriteTimeUtc))
            .Where(path => Path.GetFileName(path).StartsWith(name, StringComparison.Ordinal))
            .Where(path => Path.GetExtension(path) == ".dat");

    /// <summary>A history's rows for one time, split into cells.</summary>
    public static IEnumerable<string[]> RowsAt(string text, double time) =>
        text.Split('\n').Select(Cells).Where(cells => cells.Length > 0 && IsTime(cells[0], time));

    public static string Tail(string path) => Part(path, fromEnd: true);

    public static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : null;

    private static string[] Cells(string row) =>
        row.Split([' ', '\t', '(', ')'], StringSplitOptions.RemoveEmptyEntries);

    private static bool IsTime(string text, double time)
    {
        const double SameTime = 1e-9;
        return Abs((Number(text) ?? double.NaN) - time) <= SameTime * time;
    }

    private static string Part(string path, bool fromEnd) =>
        CaseFolder.IsEmpty(path) ? "" : InputFile.Decode(InputFile.ReadPart(path, TailBytes, fromEnd));

    private static SolverLog? FromLog(string text, double time)
    {
        if (StepStart().Matches(text).LastOrDefault(start => IsTime(start.Groups[1].Value, time)) is not { } step)
            return null;
        Match next = step.NextMatch();
        string printed = next.Success ? text[step.Index..next.Index] : text[step.Index..];
        var log = new SolverLog { SaysConverged = printed.Contains("solution converged", StringComparison.Ordinal) };
        foreach (Match solve in Solve().Matches(printed))
            log.Residuals.TryAdd(solve.Groups[1].Value, Number(solve.Groups[2].Value) ?? double.NaN);
        if (PressureGradient().Matches(printed) is [.., Match last])
            log.Gradient = Number(last.Groups[1].Value) is { } size && double.IsFinite(size) ? size : null;
        return log;
    }

    private static SolverLog? FromTable(string text, string path, double time)
    {
        string? heading = Part(path, fromEnd: false).Split('\n').TakeWhile(row => row.StartsWith('#')).LastOrDefault();
        if (heading is null || RowsAt(text, time).LastOrDefault() is not { } row)
            return null;
        string[] names = Cells(heading[1..]);
        var log = new SolverLog();
        for (int i = 1; i < Min(names.Length, row.Length); i++)
        {
            // solverInfo has several columns for each equation, such as Ux_initial and Ux_final.
            string[] parts = names[i].Split('_');
            if (parts is [_] or [_, "initial"] && Number(row[i]) is { } residual)
                log.Residuals[parts[0]] = residual;
        }

        return log;
    }

    [GeneratedRegex(@"^log|\.(log|out)$", RegexOptions.IgnoreCase)]
    private static partial Regex LogName();

    [GeneratedRegex(@"^Time = ([-+.\de]+)", RegexOptions.Multiline)]
    private static partial Regex StepStart();

    [GeneratedRegex(@"Solving for (\w+), Initial residual = ([^,\s]+)")]
    private static partial Regex Solve();

    [GeneratedRegex(@"Ubar = \S+\s+pressure gradient = (\S+)")]
    private static partial Regex PressureGradient();
}
