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

    public string DataFolder => Setting("COUETTE_DATA") ?? UsualDataFolder;

    public string ProfileFolder => new ProfileStore(DataFolder).ProfileFolder;

    public string CacheFolder => Setting("COUETTE_CACHE") ?? UsualCacheFolder;

    private string UsualDataFolder => Path.Join(XdgFolder("XDG_DATA_HOME") ?? LocalData, "couette");

    private string UsualCacheFolder =>
        XdgFolder("XDG_CACHE_HOME") is { } cache
            ? Path.Join(cache, "couette")
            : Path.Join(LocalData, "couette", "cache");

    private static string LocalData =>
        Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );

    /// <summary>The XDG specification has a relative path ignored.</summary>
    private string? XdgFolder(string name) =>
        Setting(name) is { } path && Path.IsPathFullyQualified(path) ? path : null;

    private string? Setting(string name) => Variable(name) is { Length: > 0 } value ? value : null;
}
