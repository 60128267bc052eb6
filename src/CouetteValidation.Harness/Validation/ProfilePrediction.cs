using CouetteValidation.Harness.Profiles;

namespace CouetteValidation.Harness;

/// <summary>Derives the four quantities from a computed velocity profile.</summary>
internal static class ProfilePrediction
{
    private const double Sublayer = 5;
    private const double Linear = 2;

    public static Prediction From(ProfileFile file, ReferenceCase c, ProfileOptions options)
    {
        // Samplers write NaN outside the domain. Between valid rows, it means that the run blew up.
        if (
            Enumerable
                .Range(0, file.Series.Lines.Count)
                .Any(row =>
                    file.Series.Lines[row] > file.Lines[0]
                    && file.Series.Lines[row] < file.Lines[^1]
                    && double.IsFinite(file.Series.Columns[file.YIndex][row])
                    && !double.IsFinite(file.Series.Columns[file.UIndex][row])
                )
        )
        {
            return Prediction.Failed("has a velocity that is not a finite number inside its profile");
        }

        var scaled = new ScaledProfile(file, c, options);
        CheckSingleValued(scaled);
        Curve curve = ScaledProfile.Spanning(scaled.Points, c)
            ?? throw scaled.Misfit(
                Invariant(
                    $"its {file.Y.Count} points span only {scaled.Points.Y[0] / c.Gap:0.###} to {scaled.Points.Y[^1] / c.Gap:0.###} of the gap. "
                ) + "Export all of it (half will do in pure Couette or Poiseuille flow), or set --y-unit or --origin."
            );

        List<string> notes = [];
        double g = c.Dpdx ?? 0;
        double? tau1 = WallStress(1, curve.Y[1], curve.U[1]);
        double? tau2 = -WallStress(2, c.Gap - curve.Y[^2], curve.U[^2] - c.WallSpeed);
        // A value that was scaled by its own measurement would come back as that measurement.
        Quantity[] circular =
            scaled.UUnit == UUnit.Utau || scaled.YUnit == YUnit.Wall ? [Quantity.Utau1, Quantity.Utau2]
            : scaled.UUnit == UUnit.Uavg ? [Quantity.Uavg]
            : scaled.UUnit == UUnit.Umax ? [Quantity.Umax]
            : [];
        if (circular.Length > 0)
            notes.Add(
                $"No {string.Join(" or ", circular.Select(Quantities.Symbol))}: the profile was scaled by the measured value, which its other quantities now depend on."
            );
        var derived = new Quantities(curve.Peak, curve.Mean, Friction(tau1), Friction(tau2));
        return new Prediction(Quantities.From(q => circular.Contains(q) ? null : derived[q]))
        {
            StressRatio = tau1 == 0 ? null : tau2 / tau1,
            GivenCurve = curve,
            Notes = notes,
        };

        static double? Friction(double? tau) => tau is { } known ? Sqrt(Abs(known)) : null;

        // In the sublayer ν U″ = G, so U is a parabola from the wall.
        double? WallStress(int wall, double distance, double speed)
        {
            double tau = c.Nu * speed / distance - g * distance / 2;
            // Where the stress is near zero, the pressure gradient sets the sublayer's thickness.
            double plus = distance * Max(Sqrt(Abs(tau)), Cbrt(c.Nu * Abs(g))) / c.Nu;
            if (plus > Sublayer)
                notes.Add(
                    Invariant(
                        $"No Uτ{wall}: the first point lies at y⁺ of {plus:0} or more, outside the viscous sublayer (y⁺ ≤ 5). Uavg is then a little off too."
                    )
                );
            else if (plus > Linear)
                notes.Add(Invariant($"Uτ{wall} may be up to 2 % low: the first point lies at y⁺ = {plus:0.0}."));
            return plus > Sublayer ? null : tau;
        }
    }

    private static void CheckSingleValued(ScaledProfile scaled)
    {
        var (y, u) = scaled.Points;
        double range = u.Max() - u.Min();
        for (int i = 1; i < y.Count; i++)
        {
            if (y[i] == y[i - 1] && Abs(u[i] - u[i - 1]) > 0.02 * range)
                throw scaled.Misfit(
                    Invariant(
                        $"it has two velocities, {u[i - 1]:G4} and {u[i]:G4}, at y = {y[i]:G4} m, so it holds more than one curve. Export one line of points."
                    )
                );
        }
    }
}
