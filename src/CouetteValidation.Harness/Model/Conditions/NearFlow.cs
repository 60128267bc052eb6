namespace CouetteValidation.Harness;

/// <summary>
/// Tests whether a flow with both a moving wall and a gradient is near enough to another to serve as its reference,
/// by the two numbers that fix it. The second is zero in Couette flow.
/// </summary>
/// <param name="Conditions">The flow.</param>
/// <param name="Reynolds">Uw H/ν.</param>
/// <param name="Drive">G H/Uw² or, where Uavg is imposed, Uavg/Uw − ½.</param>
/// <param name="NameOfDrive">Which of those it is.</param>
internal sealed record NearFlow(FlowConditions Conditions, double Reynolds, double Drive, Phrase NameOfDrive)
{
    /// <summary>How far each of the two numbers may be from the reference's.</summary>
    public const double Tolerance = 0.02;

    public static NearFlow Of(FlowConditions flow, double? imposedBulk)
    {
        double reynolds = flow.WallSpeed * flow.Gap / flow.Nu;
        return imposedBulk is { } bulk
            ? new NearFlow(flow, reynolds, bulk / flow.WallSpeed - 0.5, $"{Symbols.Uavg}/{Symbols.Uw} − 0.5")
            : new NearFlow(
                flow,
                reynolds,
                (flow.Dpdx ?? 0) * flow.Gap / (flow.WallSpeed * flow.WallSpeed),
                $"G H/{Symbols.Uw}²"
            );
    }

    /// <summary>A passive scalar leaves a flow as it is, so a reference without heat serves for that too.</summary>
    public bool Accepts(NearFlow reference)
    {
        bool needsNoHeat = reference.Conditions.Heating is null && Conditions.VariableProperties is null;
        bool suitsHeat = needsNoHeat || new SameInputs(Tolerance).AreHeatedAlike(Conditions, reference.Conditions);
        return suitsHeat && MismatchTo(reference) <= Tolerance;
    }

    /// <summary>The larger difference, as a fraction of the reference's number.</summary>
    public double MismatchTo(NearFlow reference) =>
        Max(Abs(Reynolds / reference.Reynolds - 1), Abs(Drive / reference.Drive - 1));

    public Phrase InWords() =>
        $"{Symbols.Uw} H/ν = {SignificantDigits.Of(Reynolds, 4)} and {NameOfDrive} = {SignificantDigits.Of(Drive, 4)}";
}
