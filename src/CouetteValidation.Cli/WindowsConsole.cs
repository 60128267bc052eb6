using System.Runtime.InteropServices;

namespace CouetteValidation.Cli;

/// <summary>Sets a Windows console to UTF-8 and escape sequences, and hands it back to the shell as it was.</summary>
internal sealed class WindowsConsole : IDisposable
{
    private const string Kernel = "kernel32.dll";
    private const int StandardOutput = -11;
    private const uint Utf8 = 65001;
    private const uint VirtualTerminalProcessing = 4;

    private readonly nint handle = GetStdHandle(StandardOutput);
    private readonly uint formerCodePage = GetConsoleOutputCP();
    private readonly uint formerMode;

    // Without a console these calls fail, and there is nothing to set or restore.
    public WindowsConsole()
    {
        SetConsoleOutputCP(Utf8);
        if (GetConsoleMode(handle, out formerMode))
            HasEscapeSequences = SetConsoleMode(handle, formerMode | VirtualTerminalProcessing);
    }

    public bool HasEscapeSequences { get; }

    public void Dispose()
    {
        SetConsoleOutputCP(formerCodePage);
        if (HasEscapeSequences)
            SetConsoleMode(handle, formerMode);
    }

    [DllImport(Kernel)]
    private static extern nint GetStdHandle(int device);

    [DllImport(Kernel)]
    private static extern uint GetConsoleOutputCP();

    [DllImport(Kernel)]
    private static extern bool SetConsoleOutputCP(uint codePage);

    [DllImport(Kernel)]
    private static extern bool GetConsoleMode(nint console, out uint mode);

    [DllImport(Kernel)]
    private static extern bool SetConsoleMode(nint console, uint mode);
}
