namespace CouetteValidation.Cli.UserClosures;

/// <summary>One of a closure's C# files, as it was read.</summary>
internal sealed record SourceFile(string Path, string Text);
