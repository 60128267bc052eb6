using System.Runtime.CompilerServices;

namespace CouetteValidation.Solver;

/// <summary>The flow at one point, in the units of the <see cref="Flow"/>, as a closure sees it.</summary>
public sealed class Point
{
    // The inputs that carry derivatives. The fields follow them, then the fields' gradients.
    internal const int StrainInput = 0;
    internal const int CurvatureInput = 1;
    internal const int UTauInput = 2;
    internal const int PeakUTauInput = 3;
    internal const int EddyViscosityInput = 4;
    internal const int FirstField = 5;

    private readonly int fieldCount;

    internal Point(int fieldCount)
    {
        this.fieldCount = fieldCount;
        Inputs = new double[FirstField + 2 * fieldCount];
        Slots = new int[Inputs.Length];
        for (int input = 0; input < Slots.Length; input++)
            Slots[input] = -1;
    }

    /// <summary>ν.</summary>
    public double Nu { get; internal set; }

    /// <summary>H, the distance between the walls.</summary>
    public double Gap { get; internal set; }

    /// <summary>d, the distance to the nearer wall. Never zero.</summary>
    public double Distance { get; internal set; }

    /// <summary>S = |U′|.</summary>
    public Dual Strain
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Read(StrainInput);
    }

    /// <summary>|U″|. Zero in <see cref="Closure.WallValues"/>.</summary>
    public Dual Curvature => Read(CurvatureInput);

    /// <summary>The friction velocity of the nearer wall.</summary>
    public Dual UTau
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Read(UTauInput);
    }

    /// <summary>The larger of the two friction velocities: a scale for floors that have dimensions.</summary>
    public Dual PeakUTau => Read(PeakUTauInput);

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
        get => Read(EddyViscosityInput);
    }

    /// <summary>P = νt S².</summary>
    public Dual Production
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => EddyViscosity * DualMath.Square(Strain);
    }

    internal double[] Inputs { get; }

    /// <summary>Each input's place among the derivatives, or -1. Only what the closure reads gets one, so most need a single pass.</summary>
    internal int[] Slots { get; }

    internal int SlotsUsed { get; private set; }

    /// <summary>The first slot that this pass differentiates by.</summary>
    internal int FirstSlot { get; set; }

    /// <summary>The value of a field, by its place in <see cref="Closure.Fields"/>.</summary>
    public Dual this[int field]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Read(FirstField + Checked(field));
    }

    /// <summary>dq/dy of a field. Its sign depends on the frame, so use it in products of two gradients. Zero in <see cref="Closure.WallValues"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Dual Gradient(int field) => Read(FirstField + fieldCount + Checked(field));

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
        return Dual.Variable(Inputs[input], (slot < 0 ? Assign(input) : slot) - FirstSlot);
    }

    private int Assign(int input) => Slots[input] = SlotsUsed++;
}
