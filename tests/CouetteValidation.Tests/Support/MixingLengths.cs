namespace CouetteValidation.Tests.Support;

/// <summary>For tests that only use the mixing length, and so should not fail when its default changes.</summary>
internal static class MixingLengths
{
    /// <summary>The damping with which the independent answers were computed, as an option.</summary>
    public const string PinnedOption = "--set a-plus=26";

    public static TurbulenceModel Default { get; } = TurbulenceModel.BuiltIn("mixing-length");

    /// <summary>With the damping of <see cref="PinnedOption"/>.</summary>
    public static TurbulenceModel Pinned { get; } = Default.With("a-plus", 26);

    public static double DefaultAPlus => Default.Coefficient("a-plus").Value;

    /// <summary>On the experiments. OwnBaselineTests and the promises hold its value.</summary>
    public static double DefaultScore => Validation.Run(Default, ReferenceCases.Experiments).Score.Value;
}
