namespace CouetteValidation.Harness;

/// <summary>Recognises laminar flow by its profile, which is a straight line plus a parabola.</summary>
internal static class LaminarShape
{
    // Of the largest speed. A coarse mesh is within it, and the slowest turbulent flow is ten times as far off.
    private const double MostMisfit = 0.02;

    // The walls' two, and enough between them that a parabola does not fit by chance.
    private const int FewestPoints = 6;

    /// <param name="velocity">From wall to wall, with wall 1 at rest.</param>
    public static bool Fits(Curve velocity)
    {
        if (velocity.Y.Count < FewestPoints)
            return false;
        double gap = velocity.Y[^1];
        double wallSpeed = velocity.Values[^1];
        double Bulge(CurvePoint point) => point.Value - wallSpeed * point.Y / gap;
        double Parabola(CurvePoint point) => point.Y / gap * (1 - point.Y / gap);

        double height =
            velocity.Points().Sum(point => Bulge(point) * Parabola(point))
            / velocity.Points().Sum(point => Parabola(point) * Parabola(point));
        double misfit = velocity.Points().Max(point => Abs(Bulge(point) - height * Parabola(point)));
        return misfit <= MostMisfit * velocity.Values.Max(Abs);
    }
}
