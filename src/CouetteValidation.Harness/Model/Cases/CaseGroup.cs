namespace CouetteValidation.Harness;

/// <summary>
/// The one way in which cases are grouped for a reader, who knows each group as a regime. They are shown in this order.
/// </summary>
internal sealed record CaseGroup(string Name, Regime? Regime = null)
{
    private const double NearZeroRatio = 0.05;

    private static readonly CaseGroup Couette = new("Couette type", Harness.Regime.Couette);
    private static readonly CaseGroup NearZero = new("near-zero stress", Harness.Regime.NearZero);
    private static readonly CaseGroup Poiseuille = new("Poiseuille type", Harness.Regime.Poiseuille);
    private static readonly CaseGroup Pipe = new("pipe flow");
    private static readonly CaseGroup Rotating = new("rotating channel flow");

    public static IReadOnlyList<CaseGroup> All { get; } = [Couette, NearZero, Poiseuille, Pipe, Rotating];

    /// <summary>How plane flow at rest is divided, in a sentence.</summary>
    public static Phrase Rule { get; } =
        $"The measured ratio of the wall stresses, {Symbols.StressRatio}, gives a case's regime: {Couette.Name} from "
        + $"{NearZeroRatio} up, {Poiseuille.Name} from {-NearZeroRatio} down, and {NearZero.Name} in between.";

    /// <summary>Null for plane flow at rest without a measured stress ratio.</summary>
    public static CaseGroup? Of(ReferenceCase c) =>
        c switch
        {
            { Family: FlowFamily.Pipe } => Pipe,
            { Family: FlowFamily.Rotating } => Rotating,
            { StressRatio: null } => null,
            { StressRatio: >= NearZeroRatio } => Couette,
            { StressRatio: <= -NearZeroRatio } => Poiseuille,
            _ => NearZero,
        };

    /// <summary>Those that have any of the cases, in order.</summary>
    public static List<CaseGroup> In(IEnumerable<ReferenceCase> cases) =>
        [.. All.Intersect(cases.Select(Of).OfType<CaseGroup>())];
}
