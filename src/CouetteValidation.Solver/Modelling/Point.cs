using System.Runtime.CompilerServices;

namespace CouetteValidation.Solver;

/// <summary>The flow at one point, in the units of the <see cref="Flow"/>, as a closure sees it.</summary>
public sealed class Point
{
    /// <summary>The slot of an input that the closure has never read.</summary>
    internal const int NoSlot = -1;

    private readonly int fieldCount;
    private readonly int[] inputOfSlot;
    private double angularVelocity;

    internal Point(int fieldCount)
    {
        this.fieldCount = fieldCount;
        Inputs = new double[ClosureInput.Count(fieldCount)];
        Slots = new int[Inputs.Length];
        inputOfSlot = new int[Inputs.Length];
        Array.Fill(Slots, NoSlot);
    }

    /// <summary>ν.</summary>
    public double Nu { get; internal set; }

    /// <summary>H, the distance between the walls, or a pipe's diameter.</summary>
    public double Gap { get; internal set; }

    /// <summary>d, the distance to the nearer wall. Never zero.</summary>
    public double Distance { get; internal set; }

    /// <summary>1/r in a pipe, where r is the distance from the axis. It is zero in plane flow.</summary>
    public double InverseRadius
    {
        get
        {
            HasReadRadius = true;
            return IsPipe ? 1 / (Gap / 2 - Distance) : 0;
        }
    }

    /// <summary>
    /// Ω, at which the channel turns about its spanwise axis, so that <see cref="Shear"/> − 2Ω is minus the absolute
    /// vorticity. It changes sign with the shear. A closure that never reads it is blind to rotation.
    /// </summary>
    public double AngularVelocity
    {
        get
        {
            HasReadAngularVelocity = true;
            return angularVelocity;
        }
    }

    /// <summary>S = |U′|.</summary>
    public Dual Strain
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Read(ClosureInput.Strain);
    }

    /// <summary>
    /// U′, with its sign. The solver may mirror or reverse the flow, so a formula must hold when this and every field
    /// with <see cref="Field.FlipsUnderMirroring"/> change sign together.
    /// </summary>
    public Dual Shear
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Read(ClosureInput.Shear);
    }

    /// <summary>|U″|. Zero in <see cref="Closure.WallValues"/>.</summary>
    public Dual Curvature => Read(ClosureInput.Curvature);

    /// <summary>
    /// dS/dy, with its sign. Like <see cref="Gradient"/>, that sign depends on the frame, so use it in products of two
    /// gradients. Zero in <see cref="Closure.WallValues"/>.
    /// </summary>
    public Dual StrainGradient => Read(ClosureInput.StrainGradient);

    /// <summary>The friction velocity of the nearer wall.</summary>
    public Dual UTau
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Read(ClosureInput.UTau);
    }

    /// <summary>The larger of the two friction velocities: a scale for floors that have dimensions.</summary>
    public Dual PeakUTau => Read(ClosureInput.PeakUTau);

    /// <summary>d⁺ = d Uτ/ν, with the nearer wall's Uτ.</summary>
    public Dual DistancePlus
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => UTau * (Distance / Nu);
    }

    /// <summary>νt, for use in sources and diffusivities.</summary>
    public Dual EddyViscosity
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Read(ClosureInput.EddyViscosity);
    }

    /// <summary>P = νt S².</summary>
    public Dual Production
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => EddyViscosity * DualMath.Square(Strain);
    }

    internal bool IsPipe { get; init; }

    internal bool HasReadRadius { get; private set; }

    internal bool HasReadAngularVelocity { get; private set; }

    /// <summary>The value of each <see cref="ClosureInput"/>.</summary>
    internal double[] Inputs { get; }

    /// <summary>
    /// Each input's place among the derivatives. Only what the closure reads gets one, so most need a single pass.
    /// </summary>
    internal int[] Slots { get; }

    internal int SlotsUsed { get; private set; }

    /// <summary>The inputs that have been read so far, in the order of their slots.</summary>
    internal ReadOnlySpan<int> InputsRead => inputOfSlot.AsSpan(0, SlotsUsed);

    /// <summary>The first slot that this pass differentiates by.</summary>
    internal int FirstSlot { get; set; }

    /// <summary>The value of a field, by its place in <see cref="Closure.Fields"/>.</summary>
    public Dual this[int field]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Read(ClosureInput.FieldValue(Checked(field)));
    }

    /// <summary>
    /// dq/dy of a field. Its sign depends on the frame, so use it in products of two gradients. Zero in
    /// <see cref="Closure.WallValues"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Dual Gradient(int field) => Read(ClosureInput.FieldGradient(Checked(field), fieldCount));

    internal void SetAngularVelocity(double value) => angularVelocity = value;

    /// <summary>
    /// Gives a station's unknowns the first slots, in their own order. The derivatives by them are then a piece of a
    /// matrix row as they stand. Call it before the closure reads anything.
    /// </summary>
    internal void ReserveSlotsOfUnknowns(int inputOfFirstUnknown)
    {
        AssignSlot(inputOfFirstUnknown);
        for (int field = 0; field < fieldCount; field++)
            AssignSlot(ClosureInput.FieldValue(field));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Checked(int field) => (uint)field < (uint)fieldCount ? field : NoSuchField(field);

    private int NoSuchField(int field) =>
        throw new ArgumentOutOfRangeException(
            null,
            Invariant($"it reads field {field}, but declares {fieldCount}, counted from 0")
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Dual Read(int input)
    {
        int slot = Slots[input];
        if (slot == NoSlot)
            slot = AssignSlot(input);
        return Dual.Variable(Inputs[input], lane: slot - FirstSlot);
    }

    /// <summary>Gives an input the next slot.</summary>
    private int AssignSlot(int input)
    {
        Slots[input] = SlotsUsed;
        inputOfSlot[SlotsUsed] = input;
        SlotsUsed++;
        return Slots[input];
    }
}
