using CouetteValidation.Harness;
using CouetteValidation.Reports;

namespace Examples;

public static class VerifyExample
{
    public static void Run(string folder)
    {
        VerificationResult result = Verification.Run();
        foreach (VerificationTest test in result.Tests)
            Console.WriteLine($"{test.Title}: error {test.Error:G2}, allowed {test.AllowedError}");
        Console.WriteLine(result.Passed ? "All pass" : "Some fail");
        VerificationReport.Of(result).WritePdf(Path.Join(folder, "verification.pdf"));
    }
}
