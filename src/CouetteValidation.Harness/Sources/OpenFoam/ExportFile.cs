namespace CouetteValidation.Harness;

/// <summary>A file to write. Its path is relative, with / between its parts.</summary>
internal sealed record ExportFile(string Path, string Text)
{
    public bool IsExecutable { get; init; }

    public ExportFile Within(string folder) => this with { Path = $"{folder}/{Path}" };
}
