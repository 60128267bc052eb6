namespace CouetteValidation.Harness;

/// <summary>A kind of file that the library writes. A file is replaced only by another of its kind.</summary>
/// <param name="Name">As it ends the sentence "It is not ...".</param>
/// <param name="Recognises">True for the content of such a file, even a damaged one or one of another release.</param>
internal sealed record FileKind(string Name, Func<byte[], bool> Recognises);
