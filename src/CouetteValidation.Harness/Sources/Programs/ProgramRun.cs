using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace CouetteValidation.Harness;

/// <summary>One finished run of a user's program. Its time and the output that is kept are bounded.</summary>
internal sealed class ProgramRun
{
    private const int MostOutputMegabytes = 64;
    private const int MostErrorBytes = 1 << 16;

    // That of a program which Ctrl-C has ended.
    private const int InterruptedStatus = 130;

    private static readonly TimeSpan PollingInterval = TimeSpan.FromMilliseconds(20);

    // How long a pipe may stay open after the program has ended, as it does while a filter finishes.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.5);

    private readonly OutputPipe output;
    private readonly OutputPipe error;

    private ProgramRun(Process process)
    {
        output = new OutputPipe(process.StandardOutput.BaseStream, MostOutputMegabytes << 20);
        error = new OutputPipe(process.StandardError.BaseStream, MostErrorBytes);
    }

    /// <summary>Why its output must not be used, as a sentence. Null if it ended well.</summary>
    public Phrase? Fault { get; private set; }

    /// <summary>True if it ended by itself, with a status other than 0.</summary>
    public bool HasFailingStatus { get; private set; }

    /// <summary>True if a process that it started outlived it, and kept one of its pipes open.</summary>
    public bool HasLeftProcess { get; private set; }

    public byte[] Output { get; private set; } = [];

    /// <summary>The end of its standard error.</summary>
    public byte[] Error => error.Bytes();

    /// <param name="path">The full path of the program.</param>
    /// <param name="arguments">They reach it as they are.</param>
    /// <param name="input">For its standard input.</param>
    /// <param name="timeout">How long it may run.</param>
    /// <param name="cancellation">Ends it.</param>
    /// <exception cref="InputException">It cannot be started.</exception>
    public static ProgramRun Of(
        string path,
        IEnumerable<string> arguments,
        byte[] input,
        TimeSpan timeout,
        CancellationToken cancellation
    )
    {
        using Process process = Start(path, arguments);
        var run = new ProgramRun(process);
        Stream standardInput = process.StandardInput.BaseStream;
        new Thread(() => Send(input, standardInput)) { IsBackground = true }.Start();

        int? status = run.WaitForStatus(process, timeout, cancellation);
        if (status is null)
            ProcessFamily.End(process);

        // A terminal sends Ctrl-C to the program too, which may end before this process has seen the signal.
        if (status == InterruptedStatus)
            cancellation.WaitHandle.WaitOne(Grace);
        run.ClosePipes();
        cancellation.ThrowIfCancellationRequested();
        run.Conclude(status, timeout);
        return run;
    }

    private static Process Start(string path, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(path, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        };
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception e)
        {
            // The exception's own message adds the path and the working folder.
            string reason = new Win32Exception(e.NativeErrorCode).Message.TrimEnd('.');
            throw new InputException(
                $"{path} cannot be started: {reason}. If it is a script, check its #! line, "
                    + "or put its interpreter before it.",
                e
            );
        }
    }

    private static void Send(byte[] input, Stream standardInput)
    {
        try
        {
            using (standardInput)
                standardInput.Write(input);
        }
        catch (IOException)
        {
            // It has ended without reading, and its status or its output will show whether that matters.
        }
    }

    /// <summary>Null if it is still running, and must be ended.</summary>
    private int? WaitForStatus(Process process, TimeSpan timeout, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        while (!process.WaitForExit(PollingInterval))
        {
            if (cancellation.IsCancellationRequested || output.HasOverflowed || clock.Elapsed > timeout)
                return null;
        }

        return process.ExitCode;
    }

    private void ClosePipes()
    {
        bool HaveEnded() => output.WaitForEnd(Grace) && error.WaitForEnd(Grace);

        if (HaveEnded())
            return;
        bool hadWriters = ProcessFamily.EndWritersTo([output, error]);
        HasLeftProcess = !HaveEnded() || hadWriters;
    }

    private void Conclude(int? status, TimeSpan timeout)
    {
        HasFailingStatus = status is not (null or 0);
        if (output.HasOverflowed)
            Fault = $"The program printed more than {MostOutputMegabytes} MB. Print only the final profile.";
        else if (status is null)
            Fault =
                $"The program was ended after {timeout.TotalSeconds} s. "
                + $"If it needs longer, raise {Member("ProgramOptions.Timeout")}.";
        else if (HasFailingStatus)
            Fault = $"The program ended with status {status}.";
        else
            TakeOutput();
    }

    private void TakeOutput()
    {
        Output = output.Bytes();
        if (HasLeftProcess && Output is not [.., (byte)'\n'])
            Fault =
                "The program ended before a process that it started had printed the profile. "
                + "Make the program wait for that process.";
        else if (Output.AsSpan().Trim(" \t\r\n"u8).IsEmpty)
            Fault = "The program printed nothing. Print the profile on standard output, as a table of y and u.";
    }
}
