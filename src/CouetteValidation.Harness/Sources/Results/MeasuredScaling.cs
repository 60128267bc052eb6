namespace CouetteValidation.Harness;

/// <summary>
/// A profile in units of its own Umax, Uavg or Uτ has lost that value, and gets the measured one in its place. Unless
/// the conditions fix it, every speed is then borrowed from the measurement, and only ratios are the run's own.
/// </summary>
internal sealed class MeasuredScaling
{
    private static readonly Observable[] Frictions = [.. Enum.GetValues<Wall>().Select(Observables.FrictionAt)];

    private readonly ReferenceCase c;
    private readonly RunFromProfile read;
    private readonly Observable? scale;

    public MeasuredScaling(RunFromProfile read, ReferenceCase c, double? imposedDpdx)
    {
        this.c = c;
        this.read = read;
        scale = read.Units.U switch
        {
            UUnit.Umax => Observables.Umax,
            UUnit.Uavg => Observables.Uavg,
            UUnit.Utau => Observables.Utau1,
            _ => null,
        };
        bool isFixed = scale switch
        {
            _ when scale == Observables.Umax => imposedDpdx == 0,
            _ when scale == Observables.Uavg => imposedDpdx is null or 0,
            _ when scale == Observables.Utau1 => imposedDpdx is not null && c.WallSpeed == 0,
            _ => true,
        };
        IsBorrowed = !isFixed && !MeetsMovingWall();
    }

    public bool IsBorrowed { get; }

    /// <summary>The case, with a channel's Uτ taken from the imposed G where the measured one is another.</summary>
    public static ReferenceCase WithImposedFriction(ReferenceCase c, double? imposedDpdx)
    {
        double? imposed = (c.Conditions with { Dpdx = imposedDpdx }).ImposedFriction;
        if (imposed is null || SameInputs.AsTyped.IsNear(c.Measurements[Observables.Utau1], imposed))
            return c;
        return c with { Measurements = Readings.From(q => Frictions.Contains(q) ? imposed : c.Measurements[q]) };
    }

    /// <summary>True if the quantity would be the measurement's, in whole or in part.</summary>
    public bool Withholds(Observable quantity)
    {
        if (IsBorrowed)
            return true;
        // The wall units of a rotating channel fix only the mean of its two stresses.
        return Frictions.Contains(quantity) ? read.Units.IsOfWall && c.Rotation == 0 : quantity == scale;
    }

    /// <summary>What is withheld and what is judged in its place. Null if the profile has units of its own.</summary>
    public Phrase? Note(OutsideRun run)
    {
        if (!IsBorrowed)
        {
            Phrase[] withheld = [.. Observables.Scored.Where(Withholds).Select(q => q.Notation)];
            return withheld.Length == 0
                ? null
                : Phrased(
                    $"No {Joined(" or ", withheld)}: the profile was scaled by the case's value, "
                        + $"so the result would only repeat that value."
                );
        }

        Phrase symbol = scale!.Notation;
        Phrase[] ratios = [.. Ratios(Readings.Of(run.State, quantity => !quantity.IsLandmark), symbol)];
        Phrase judged = ratios.Length > 0 ? Joined("; ", ratios) : "here there is none";
        return $"The profile was scaled by {symbol}, so its speeds would have to be taken from the measured {symbol}, "
            + $"and none is scored. Only ratios that do not depend on the scaling can be compared: {judged}. "
            + $"Give U in m/s for a score.";
    }

    private IEnumerable<Phrase> Ratios(Readings derived, Phrase symbol)
    {
        // In pure Couette flow these two follow from the wall speed, not from the profile.
        Observable[] speeds = c.Dpdx == 0 ? [] : [Observables.Umax, Observables.Uavg];
        foreach (Observable quantity in speeds.Where(quantity => quantity != scale))
        {
            if (derived[quantity] / read.Units.Speed is not { } ratio)
                continue;
            Phrase text = $"{quantity.Notation}/{symbol} is {ratio:G4}";
            if (c.Measurements[quantity] / read.Units.Speed is { } measured and not 0)
                text += $" against a measured {measured:G4} ({100 * (ratio / measured - 1):+0.0;-0.0} %)";
            yield return text;
        }
    }

    /// <summary>
    /// A point on the moving wall that has its speed shows that the run's scale was the measured one.
    /// </summary>
    private bool MeetsMovingWall() =>
        c.WallSpeed != 0 && SameInputs.AsTyped.IsNear(read.SpeedOnWall2, read.Run.WallSpeed);
}
