namespace CouetteValidation.Harness;

/// <summary>The Reτ = Uτ (H/2)/ν that a profile in wall units was made at, which need not be its case's.</summary>
internal static class FrictionReynolds
{
    /// <summary>Runs that go by one nominal Reτ differ by a few per cent. Beyond this, it is another flow.</summary>
    public const double Nominal = 0.1;

    /// <summary>
    /// From where y⁺ ends, if that is the centre or the far wall at another Reτ than the case's. Otherwise null.
    /// </summary>
    public static double? FromExtent(ProfileFile file, ReferenceCase c, double caseReTau)
    {
        const double SameWall = 1e-6;
        if (!WholeGap.IsSymmetric(c.Conditions) || file.Y.Min() < 0)
            return null;
        double end = file.Y.Max();
        double endSpeed = Abs(file.U[file.Y.IndexOf(end)]);
        bool isPastCentre = end > (1 + 2 * WholeGap.CentreSlack) * caseReTau;
        if (c.WallSpeed != 0)
            return isPastCentre && end <= (1 + Nominal) * caseReTau ? end : null;

        // A channel's profile rises as far as the centre, and is zero only on the walls.
        double? own = null;
        if (endSpeed == 0 && Abs(end / 2 / caseReTau - 1) > SameWall)
            own = end / 2;
        else if (isPastCentre && endSpeed == file.U.Max(Abs))
            own = end;
        if (own is { } reTau && Abs(reTau / caseReTau - 1) > Nominal)
            throw file.Misfit(
                c,
                $"its y⁺ shows a channel at {Symbols.ReTau} = {reTau:0}, and the case has {Symbols.ReTau} = "
                    + $"{caseReTau:0}. Choose a case at its Reynolds number, or write one for {Member("CaseSet.Read")}."
            );
        return own;
    }
}
