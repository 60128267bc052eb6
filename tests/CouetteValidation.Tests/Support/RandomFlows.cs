using System.Globalization;

namespace CouetteValidation.Tests.Support;

/// <summary>
/// Seeded flows with Reτ from 100 to 100,000 and stress ratios from −1 to 1, half of them within 0.1 of zero.
/// </summary>
internal static class RandomFlows
{
    /// <summary>How many to solve: few, unless COUETTE_RANDOM_FLOWS asks for the manual's 2,000.</summary>
    public static int Count =>
        int.Parse(Environment.GetEnvironmentVariable("COUETTE_RANDOM_FLOWS") ?? "40", CultureInfo.InvariantCulture);

    /// <summary>True if the flows are those whose counts the manual gives, which the tests then hold exactly.</summary>
    public static bool AreThoseOfManual => Count == 2000;

    public static Flow At(int index)
    {
        // A stream from consecutive seeds would start with correlated numbers.
        var random = new Random(
            BitConverter.ToInt32(System.Security.Cryptography.SHA256.HashData(BitConverter.GetBytes(index)))
                & int.MaxValue
        );
        double reTau = 100 * Pow(1000, random.NextDouble());
        double x = 2 * random.NextDouble() - 1;
        double ratio = index % 2 == 0 ? x : 0.1 * x * Abs(x);
        double g = (ratio - 1) / 2;
        double speed = SteadySolver
            .Solve(Flow.FromStressAndGradient(2, 1 / reTau, 1, g), TurbulenceModel.BuiltIn("spalart-allmaras"))
            .Solution.WallSpeed;
        return Flow.PressureDriven(2, 1 / reTau, speed, g);
    }
}
