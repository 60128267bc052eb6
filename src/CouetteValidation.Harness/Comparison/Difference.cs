namespace CouetteValidation.Harness.Comparison;

/// <summary>A difference between two scores, with its 95 % interval.</summary>
internal sealed record Difference(double Value, double Low, double High)
{
    /// <summary>With fewer cases, resampling says nothing.</summary>
    public const int FewestCases = 5;

    private const int Seed = 1980;
    private const int Resamples = 2000;

    public bool IsResolved => Low > 0 || High < 0;

    /// <summary>A paired bootstrap: each case carries both models' errors, as the sum of their differences and how many there are.</summary>
    public static Difference? Bootstrap((double Sum, int Count)[] cases)
    {
        if (cases.Length < FewestCases)
            return null;
        var random = new Random(Seed);
        double[] resampled = new double[cases.Length > 1000 ? Resamples / 5 : Resamples];
        for (int i = 0; i < resampled.Length; i++)
        {
            double sum = 0;
            double count = 0;
            for (int draw = 0; draw < cases.Length; draw++)
            {
                var drawn = cases[random.Next(cases.Length)];
                (sum, count) = (sum + drawn.Sum, count + drawn.Count);
            }

            resampled[i] = sum / count;
        }

        Array.Sort(resampled);
        int tail = resampled.Length / 40;
        return new(cases.Sum(c => c.Sum) / cases.Sum(c => c.Count), resampled[tail], resampled[^(tail + 1)]);
    }
}
