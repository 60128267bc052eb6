namespace CouetteValidation.Cli.UserClosures;

/// <summary>An assembly, and what the compiler warned of while it made it.</summary>
internal sealed record CompiledClosure(byte[] Image, IReadOnlyList<string> Warnings);
