namespace CouetteValidation.Cli;

internal static class ExitStatus
{
    public const int Done = 0;
    public const int No = 1;
    public const int BadInput = 2;
    public const int InternalError = 70;

    // 128 and the number of the signal, as a shell reports a process that one has ended.
    public const int HungUp = 129;
    public const int Interrupted = 130;
    public const int Terminated = 143;

    public static int Of(bool isYes) => isYes ? Done : No;
}
