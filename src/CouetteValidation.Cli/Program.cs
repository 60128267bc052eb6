using System.Runtime.InteropServices;
using System.Text;
using CouetteValidation.Cli;

WarmUp.Start(args);
var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
if (OperatingSystem.IsWindows())
    Console.OutputEncoding = utf8;

using var interrupt = new CancellationTokenSource();

// The first Ctrl-C stops at the next safe point. A second ends the process, in case a user's closure never returns.
using var handler = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
{
    signal.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
});

var output = new StreamWriter(Console.OpenStandardOutput(), utf8, 1 << 16);
var error = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true };
return App.Run(
    args,
    new Host(
        output,
        error,
        Environment.GetEnvironmentVariable,
        !Console.IsOutputRedirected,
        !Console.IsErrorRedirected,
        interrupt.Token
    )
);
