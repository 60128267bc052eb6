using System.Runtime.InteropServices;
using System.Text;
using CouetteValidation.Cli;

WarmUp.Start(args);
using WindowsConsole? console = OperatingSystem.IsWindows() ? new WindowsConsole() : null;
const int OutputBufferSize = 1 << 16;
var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var output = new StreamWriter(StandardStream.Output(), utf8, OutputBufferSize);
var error = TextWriter.Synchronized(new StreamWriter(StandardStream.Error(), utf8) { AutoFlush = true });

// Standard output carries results alone, so whatever a user's closure prints goes to standard error.
Console.SetOut(error);
Console.SetError(error);

using var interrupt = new Interrupt(error);
using var onCtrlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, OnInterrupt);
using var onKill = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ =>
    interrupt.StopWithinGrace(ExitStatus.Terminated)
);
using var onHangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, _ =>
    interrupt.StopWithinGrace(ExitStatus.HungUp)
);

bool showsStyles = !Console.IsOutputRedirected && (console is null || console.HasEscapeSequences);
var host = new Host(
    output,
    error,
    Environment.GetEnvironmentVariable,
    IsOutputTerminal: showsStyles,
    IsErrorTerminal: !Console.IsErrorRedirected,
    interrupt.Token
);
int status = App.Run(args, host);
return status == ExitStatus.Interrupted ? interrupt.Status : status;

void OnInterrupt(PosixSignalContext signal)
{
    signal.Cancel = interrupt.TryStopGently();
    if (!signal.Cancel)
        console?.Dispose();
}
