namespace CouetteValidation.Cli;

/// <summary>The tool's surroundings, so that tests can supply their own.</summary>
internal sealed record Host(
    TextWriter Output,
    TextWriter Error,
    Func<string, string?> Variable,
    bool IsOutputTerminal,
    bool IsErrorTerminal,
    CancellationToken Cancellation
)
{
    public bool IsStyled => IsOutputTerminal && Setting("NO_COLOR") is null && Variable("TERM") != "dumb";

    public string ProfileFolder =>
        Path.Join(Setting("COUETTE_DATA") ?? Path.Join(Setting("XDG_DATA_HOME") ?? LocalData, "couette"), "profiles");

    public string CacheFolder =>
        Setting("COUETTE_CACHE")
        ?? (
            Setting("XDG_CACHE_HOME") is { } cache
                ? Path.Join(cache, "couette")
                : Path.Join(LocalData, "couette", "cache")
        );

    private static string LocalData =>
        Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );

    private string? Setting(string name) => Variable(name) is { Length: > 0 } value ? value : null;
}
