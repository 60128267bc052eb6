using MathNet.Numerics.Distributions;

namespace CouetteValidation.Harness;

/// <summary>One case's part in a mean: the sum of its values, and how many there are.</summary>
internal readonly record struct CaseSum(double Sum, double Count)
{
    /// <summary>One part for each flow: the average of its cases', so that a repeated flow counts once.</summary>
    /// <param name="flows">The places of each flow's cases, from <see cref="SameFlow.Groups"/>.</param>
    /// <param name="cases">The part of the case at each place.</param>
    public static List<CaseSum> ByFlow(List<int[]> flows, IReadOnlyList<CaseSum> cases) =>
        flows.ConvertAll(flow => new CaseSum(flow.Average(i => cases[i].Sum), flow.Average(i => cases[i].Count)));
}

/// <summary>A mean over the values of several cases, which are independent of each other but not within one.</summary>
/// <param name="Value">The mean.</param>
/// <param name="StandardError">From the scatter between the cases.</param>
/// <param name="Freedom">Its degrees of freedom.</param>
internal sealed record CaseMean(double Value, double StandardError, int Freedom)
{
    /// <summary>With fewer cases, an interval rests wholly on the errors being normal.</summary>
    public const int FewestCases = 5;

    public const double FalseAlarmRate = 0.05;

    /// <summary>Of the 95 % interval.</summary>
    public double HalfWidth => StandardError * StudentT.InvCDF(0, 1, Freedom, 1 - FalseAlarmRate / 2);

    /// <summary>Null if there are too few cases.</summary>
    public static CaseMean? Of(IReadOnlyList<CaseSum> cases)
    {
        int n = cases.Count;
        if (n < FewestCases)
            return null;

        // A case weighs by its number of values, as in the score. With equal numbers this is the plain t test.
        double values = cases.Sum(c => c.Count);
        double mean = cases.Sum(c => c.Sum) / values;
        double squares = cases.Sum(c => Pow(c.Sum - mean * c.Count, 2));
        return new CaseMean(mean, Sqrt(squares * n / (n - 1)) / values, n - 1);
    }
}
