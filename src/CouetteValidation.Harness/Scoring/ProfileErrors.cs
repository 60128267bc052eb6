namespace CouetteValidation.Harness;

/// <summary>
/// How far a prediction's profiles lie from a simulation's: the RMS difference, over the largest magnitude of the
/// simulation's.
/// </summary>
internal static class ProfileErrors
{
    // Evenly spaced in ln(d + 10 ν/Uτ1) from each wall to mid-gap, so that the inner and the outer layer both count.
    private const int PointsInHalf = 200;
    private const double OffsetInWallUnits = 10;

    // A curve is interpolated only if it starts within the sublayer and reaches, with its mirror image, across the gap.
    private const double FurthestFirstPoint = 5;

    // In a pipe it must end this near to the axis, as a fraction of the diameter.
    private const double NearAxis = 0.02;

    /// <summary>For each quantity that both sides resolve.</summary>
    public static Dictionary<ProfileQuantity, double> Of(ReferenceCase c, Prediction prediction)
    {
        Dictionary<ProfileQuantity, double> errors = [];
        if (c.Profile is null || c.WallScale is not { } units)
            return errors;

        double wallUnit = units.Nu / units.UTau;
        ProfileSet measured = c.Profile.OverWholeGap(c);
        ProfileQuantity[] resolved =
        [
            .. measured.Present.Where(each => IsResolved(measured[each]!, c.Conditions, wallUnit)),
        ];
        if (resolved.Length == 0)
            return errors;

        ProfileSet computed = prediction.Profiles();
        double[] positions = Positions(c.Conditions, wallUnit);
        foreach (ProfileQuantity quantity in resolved)
        {
            Curve truth = measured[quantity]!;
            double scale = truth.Values.Max(Abs);
            // A wall function has no profile in the inner layer, and the error of the rest would be too low.
            if (computed[quantity] is { Cells: null } model && scale > 0)
                errors[quantity] = Sqrt(positions.Average(y => Pow(model.Within(y) - truth.Within(y), 2))) / scale;
        }

        return errors;
    }

    private static bool IsResolved(Curve curve, FlowConditions flow, double wallUnit)
    {
        double reach = FurthestFirstPoint * wallUnit;
        bool reachesEnd = flow.IsPipe
            ? curve.Y[^1] >= flow.Span - NearAxis * flow.Gap
            : curve.Y.Any(y => y < flow.Gap && y >= flow.Gap - reach);
        return reachesEnd && curve.Y.Any(y => y > 0 && y <= reach);
    }

    private static double[] Positions(FlowConditions flow, double wallUnit)
    {
        double offset = OffsetInWallUnits * wallUnit;
        double span = Log(1 + flow.Gap / 2 / offset);
        double[] fromWall =
        [
            .. Enumerable.Range(0, PointsInHalf).Select(i => offset * (Exp(span * (i + 0.5) / PointsInHalf) - 1)),
        ];
        return flow.IsPipe ? fromWall : [.. fromWall, .. fromWall.Select(d => flow.Gap - d)];
    }
}
