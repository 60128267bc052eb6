namespace CouetteValidation.Cli;

internal static class ExitStatus
{
    public const int Done = 0;
    public const int No = 1;
    public const int BadInput = 2;
    public const int InternalError = 70;
    public const int Interrupted = 130;

    public static int Of(bool isYes) => isYes ? Done : No;
}
