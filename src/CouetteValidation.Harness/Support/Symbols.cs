namespace CouetteValidation.Harness;

/// <summary>The symbols that have an index. A terminal shows Umax, and a report lowers the "max".</summary>
internal static class Symbols
{
    public static Phrase Umax { get; } = Indexed("U", "max");
    public static Phrase Uavg { get; } = Indexed("U", "avg");
    public static Phrase Uw { get; } = Indexed("U", "w");
    public static Phrase U0 { get; } = Indexed("U", "0");
    public static Phrase UTau { get; } = Indexed("U", "τ");
    public static Phrase UTau1 { get; } = Indexed("U", "τ1");
    public static Phrase UTau2 { get; } = Indexed("U", "τ2");
    public static Phrase ReTau { get; } = Indexed("Re", "τ");
    public static Phrase Tau1 { get; } = Indexed("τ", "1");
    public static Phrase Tau2 { get; } = Indexed("τ", "2");
    public static Phrase TauW { get; } = Indexed("τ", "w");
    public static Phrase StressRatio { get; } = $"{Tau2}/{Tau1}";
    public static Phrase NuT { get; } = Indexed("ν", "t");
    public static Phrase PrT { get; } = Indexed("Pr", "t");
    public static Phrase Cf { get; } = Indexed("C", "f");
    public static Phrase CMu { get; } = Indexed("C", "μ");
    public static Phrase UVal { get; } = Indexed("u", "_val");
    public static Phrase UNum { get; } = Indexed("u", "_num");
    public static Phrase UInput { get; } = Indexed("u", "_input");
    public static Phrase UData { get; } = Indexed("u", "_data");

    /// <summary>An index may start with the underscore that a terminal needs, which a report leaves out.</summary>
    public static Phrase Indexed(string letter, string index) =>
        new(new PhrasePart(letter, PhraseRole.Words), new PhrasePart(index, PhraseRole.Subscript));
}
