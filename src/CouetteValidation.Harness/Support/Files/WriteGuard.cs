namespace CouetteValidation.Harness;

/// <summary>
/// Keeps two runs from losing each other's result. Make one before you read or compute what you will store. Until it is
/// disposed, the library's writers refuse to replace the file if anything else has written it in the meantime.
/// </summary>
/// <remarks>It applies to the code that made it, and to the tasks and threads that this code then starts.</remarks>
public sealed class WriteGuard : IDisposable
{
    private static readonly AsyncLocal<WriteGuard[]?> Active = new();

    private readonly string target;
    private byte[] known;

    /// <summary>Notes what the file holds now. It need not exist.</summary>
    /// <exception cref="InputException">The file is read-only, or the path is not that of a file.</exception>
    public WriteGuard(string path)
    {
        var place = new OutputPlace(path);
        target = place.Target;
        known = place.Content();
        Active.Value = [.. Active.Value ?? [], this];
    }

    /// <summary>Ends the guard.</summary>
    public void Dispose() => Active.Value = Array.FindAll(Active.Value ?? [], guard => guard != this);

    internal static void RefuseIfChanged(OutputPlace place, byte[] present)
    {
        if (Of(place).Any(guard => !guard.known.AsSpan().SequenceEqual(present)))
            throw new InputException(
                $"{place.Given} was changed by another run or program while this one ran, so it was not replaced. "
                    + "Look at what it holds now, and then run again or choose another file."
            );
    }

    internal static void NoteOwnWrite(OutputPlace place)
    {
        foreach (WriteGuard guard in Of(place))
            guard.known = place.Content();
    }

    private static IEnumerable<WriteGuard> Of(OutputPlace place) =>
        (Active.Value ?? []).Where(guard => RealPath.Comparer.Equals(guard.target, place.Target));
}
