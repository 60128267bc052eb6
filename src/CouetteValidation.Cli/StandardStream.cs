namespace CouetteValidation.Cli;

/// <summary>Standard output or error, and what happens when it cannot be written, as on a full disk.</summary>
internal sealed class StandardStream(Stream inner, Action<Exception> onFailure) : Stream
{
    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    /// <summary>Results that are lost fail the run. A pipe whose reader has had enough is no failure to .NET.</summary>
    public static StandardStream Output() =>
        new(Console.OpenStandardOutput(), failure =>
            throw new InputException(
                $"Cannot write to standard output: {failure.GetBaseException().Message.TrimEnd('.')}. "
                    + "Send it to a place that you can write to.",
                failure
            )
        );

    /// <summary>Lost messages cannot be reported, and the exit status still tells the result.</summary>
    public static StandardStream Error() => new(Console.OpenStandardError(), _ => { });

    public override void Write(byte[] buffer, int offset, int count)
    {
        try
        {
            inner.Write(buffer, offset, count);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            onFailure(e);
        }
    }

    public override void Flush() => inner.Flush();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
