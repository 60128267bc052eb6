namespace CouetteValidation.Cli.Arguments;

/// <summary>Writes an argument so that a shell hands it back unchanged.</summary>
internal static class Shell
{
    private const string PlainSymbols = "-_.,/=:+";

    public static string Quote(string text) => OperatingSystem.IsWindows() ? ForWindows(text) : ForPosix(text);

    public static string ForPosix(string text) =>
        text.All(IsPlain) ? text : $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    /// <summary>The command prompt knows double quotes alone. Before a quote, a backslash must be doubled.</summary>
    public static string ForWindows(string text)
    {
        if (text.All(c => IsPlain(c) || c == '\\'))
            return text;
        IEnumerable<string> betweenQuotes = text.Split('"').Select(WithLastBackslashesDoubled);
        return $"\"{string.Join("\"\"", betweenQuotes)}\"";
    }

    private static string WithLastBackslashesDoubled(string text) => text + text[text.TrimEnd('\\').Length..];

    private static bool IsPlain(char c) => char.IsLetterOrDigit(c) || PlainSymbols.Contains(c);
}
