namespace CouetteValidation.Solver;

/// <summary>Numbers the inputs of a <see cref="Point"/> that carry derivatives.</summary>
internal static class ClosureInput
{
    public const int Strain = 0;
    public const int Curvature = 1;
    public const int UTau = 2;
    public const int PeakUTau = 3;
    public const int EddyViscosity = 4;
    public const int Shear = 5;
    public const int StrainGradient = 6;

    /// <summary>The fields' values follow from here, and then their gradients.</summary>
    public const int FirstField = 7;

    public static int FieldValue(int field) => FirstField + field;

    public static int FieldGradient(int field, int fieldCount) => FirstField + fieldCount + field;

    public static int Count(int fieldCount) => FirstField + 2 * fieldCount;
}
