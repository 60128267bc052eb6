namespace CouetteValidation.Solver.Steady;

/// <summary>Where each unknown stands among those of a station. Its equation has the same place.</summary>
internal static class Unknown
{
    public const int EddyViscosity = 0;

    /// <summary>U′ takes the place of νt if the closure supplies its stress.</summary>
    public const int Shear = 0;

    /// <summary>The closure's fields follow νt, in their own order.</summary>
    public const int FirstField = 1;
}

/// <summary>
/// How the iteration treats one kind of unknown: how it is damped, stepped, measured and carried to another grid.
/// Whatever differs between the kinds is in this file.
/// </summary>
internal abstract class UnknownKind
{
    // One step changes a quantity by at most a factor of four either way, which keeps it positive. Found by trial.
    private const double LargestRelativeRise = 3;
    private const double LargestRelativeFall = 0.75;

    private static readonly UnknownKind EddyViscosity = new EddyViscosityKind();
    private static readonly UnknownKind PositiveField = new PositiveFieldKind();
    private static readonly UnknownKind Signed = new SignedKind();
    private static readonly UnknownKind FlippingField = new FlippingFieldKind();

    /// <summary>True if it never goes below zero. A field must then start above zero.</summary>
    public abstract bool IsPositive { get; }

    /// <summary>True if its relative change counts when the length of the pseudo-time step is chosen.</summary>
    public abstract bool LimitsTimeStep { get; }

    /// <summary>The kinds of a station's unknowns, in their order.</summary>
    public static UnknownKind[] AtStation(Field[] fields, bool suppliesStress)
    {
        var kinds = new UnknownKind[Unknown.FirstField + fields.Length];
        kinds[Unknown.EddyViscosity] = suppliesStress ? Signed : EddyViscosity;
        for (int field = 0; field < fields.Length; field++)
            kinds[Unknown.FirstField + field] = Of(fields[field]);
        return kinds;
    }

    public static UnknownKind Of(Field field)
    {
        if (field.FlipsUnderMirroring)
            return FlippingField;
        return field.IsElliptic ? Signed : PositiveField;
    }

    /// <summary>What a step is divided by to make it relative. Needed only if <see cref="LimitsTimeStep"/>.</summary>
    public virtual double Scale(double value, double nu) => value;

    /// <summary>The value after a Newton step, which may be shortened to keep the value in range.</summary>
    public abstract double Advance(double value, double step, double nu);

    /// <summary>The same near a solution, where the linearisation can be trusted further.</summary>
    public virtual double AdvanceNearSolution(double value, double step, double nu) => Advance(value, step, nu);

    /// <summary>What pseudo-time adds to this unknown's equation at one station.</summary>
    public abstract PseudoTimeTerm Damping(in PseudoTimeInputs at);

    /// <summary>
    /// The value between two stations, where the weight goes from 0 to 1 with the logarithm of the wall distance.
    /// A power of that distance is how unknowns behave near a wall. One that may change sign follows a power only
    /// where it is extrapolated towards the wall.
    /// </summary>
    public double Interpolate(double nearer, double farther, double weight)
    {
        if (weight == 0)
            return nearer;
        bool followsPower = (IsPositive || weight < 0) && nearer * farther > 0;
        if (followsPower)
            return nearer * Pow(farther / nearer, weight);
        return nearer + Clamp(weight, 0, 1) * (farther - nearer);
    }

    /// <summary>
    /// Newton's own relative step while that is small. A fall is taken as a step in 1/q, which cannot reach zero.
    /// </summary>
    private static double Bounded(double relativeStep)
    {
        if (relativeStep >= 0)
            return Min(relativeStep, LargestRelativeRise);
        return Max(relativeStep / (1 - relativeStep), -LargestRelativeFall);
    }

    /// <summary>νt. It may be zero, so its steps are relative to ν + νt.</summary>
    private sealed class EddyViscosityKind : UnknownKind
    {
        // Where νt is far below ν, the bound on ν + νt does not keep it from going negative. Found by trial.
        private const double SmallestShareKept = 0.1;

        public override bool IsPositive => true;

        public override bool LimitsTimeStep => true;

        public override double Scale(double value, double nu) => nu + value;

        public override double Advance(double value, double step, double nu)
        {
            double viscosity = nu + value;
            return Max(SmallestShareKept * value, value + viscosity * Bounded(step / viscosity));
        }

        // ∂ ln(ν + νt)/∂t = R: νt lags behind the closure's value.
        public override PseudoTimeTerm Damping(in PseudoTimeInputs at) =>
            new(Diagonal: 1 / (at.TimeStep * (at.Nu + at.Value)), Source: 0, Magnitude: 0);
    }

    /// <summary>A transported field that is above zero off the walls, such as k, ε or ω.</summary>
    private sealed class PositiveFieldKind : UnknownKind
    {
        /// <summary>A step that asks for more is on its way to zero or beyond. Found by trial.</summary>
        private const double LargestTrustedFall = 0.95;

        public override bool IsPositive => true;

        public override bool LimitsTimeStep => true;

        public override double Advance(double value, double step, double nu) => value + value * Bounded(step / value);

        // The first cells of a new grid may have to fall tenfold, which steps in 1/q only halve each time.
        public override double AdvanceNearSolution(double value, double step, double nu) =>
            step > -LargestTrustedFall * value && step < 0 ? value + step : Advance(value, step, nu);

        // (inertia + sink/q) ∂q/∂t = R + inertia floor²/q
        // The sink's share keeps a falling field from reaching zero in a finite time.
        public override PseudoTimeTerm Damping(in PseudoTimeInputs at)
        {
            if (at.IsWall)
                return PseudoTimeTerm.None;
            double q = at.Value;
            double lift = at.Floor > 0 ? at.Inertia * at.Floor * at.Floor / q : 0;
            return new PseudoTimeTerm(
                Diagonal: at.Inertia / at.TimeStep + (at.Sink / at.TimeStep + lift) / q,
                Source: lift,
                Magnitude: at.Inertia * q + lift
            );
        }
    }

    /// <summary>
    /// An unknown of either sign with no time derivative, like U′ or the f of v2-f. It follows the others at once.
    /// </summary>
    private class SignedKind : UnknownKind
    {
        public override bool IsPositive => false;

        public override bool LimitsTimeStep => false;

        public override double Advance(double value, double step, double nu) => value + step;

        public override PseudoTimeTerm Damping(in PseudoTimeInputs at) => PseudoTimeTerm.None;
    }

    /// <summary>
    /// A field like uv. Where the turbulence dies, Newton's step asks the positive fields to vanish, which their bound
    /// prevents. Left to follow that step, this field would swing about zero and never shrink with them.
    /// </summary>
    private sealed class FlippingFieldKind : SignedKind
    {
        /// <summary>Of the part of a step that lies beyond zero. Found by trial.</summary>
        private const double ShareBeyondZero = 0.25;

        public override double Advance(double value, double step, double nu)
        {
            double next = value + step;
            return next * value < 0 ? ShareBeyondZero * next : next;
        }
    }
}
