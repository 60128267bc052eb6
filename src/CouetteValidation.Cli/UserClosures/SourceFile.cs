namespace CouetteValidation.Cli.UserClosures;

internal sealed record SourceFile(string Path, string Text);
