namespace CouetteValidation.Harness;

/// <summary>
/// Tests whether a flow with both a moving wall and a gradient is near enough to another to serve as its reference,
/// by the two numbers that fix it. The second is zero in Couette flow.
/// </summary>
/// <param name="Reynolds">Uw H/ν.</param>
/// <param name="Drive">G H/Uw² or, where Uavg is imposed, Uavg/Uw − ½.</param>
/// <param name="NameOfDrive">Which of those it is.</param>
internal sealed record NearFlow(double Reynolds, double Drive, Phrase NameOfDrive)
{
    // How far each of the two numbers may be from the reference's.
    private const double Tolerance = 0.02;

    public static NearFlow Of(FlowConditions flow, double? imposedBulk)
    {
        double reynolds = flow.WallSpeed * flow.Gap / flow.Nu;
        return imposedBulk is { } bulk
            ? new NearFlow(reynolds, bulk / flow.WallSpeed - 0.5, $"{Symbols.Uavg}/{Symbols.Uw} − 0.5")
            : new NearFlow(
                reynolds,
                (flow.Dpdx ?? 0) * flow.Gap / (flow.WallSpeed * flow.WallSpeed),
                $"G H/{Symbols.Uw}²"
            );
    }

    public bool Accepts(NearFlow reference) => MismatchTo(reference) <= Tolerance;

    /// <summary>The larger difference, as a fraction of the reference's number.</summary>
    public double MismatchTo(NearFlow reference) =>
        Max(Abs(Reynolds / reference.Reynolds - 1), Abs(Drive / reference.Drive - 1));

    public Phrase InWords() =>
        $"{Symbols.Uw} H/ν = {SignificantDigits.Of(Reynolds, 4)} and {NameOfDrive} = {SignificantDigits.Of(Drive, 4)}";
}
