namespace CouetteValidation.Harness;

/// <summary>What a name stands for.</summary>
/// <param name="Quantity">The statistic.</param>
/// <param name="Form">Null if the name leaves it open, as u' does.</param>
/// <param name="IsNegated">True for a name of −uv.</param>
internal sealed record StatisticName(ProfileQuantity Quantity, StressForm? Form, bool IsNegated = false);

/// <summary>The usual names of k, the stresses and ε, in lower-case letters, digits and primes.</summary>
internal static class StatisticNames
{
    private static Dictionary<string, StatisticName> Known => field ??= Spellings();

    /// <summary>The quantities of the turbulence: all but U and θ.</summary>
    public static IReadOnlyList<ProfileQuantity> All { get; } = [.. ProfileQuantity.Statistics];

    public static bool IsStress(ProfileQuantity quantity) =>
        quantity == ProfileQuantity.Uv || NormalStresses.All.Contains(quantity);

    public static StatisticName? Find(string name) => Known.GetValueOrDefault(name);

    private static Dictionary<string, StatisticName> Spellings()
    {
        Dictionary<string, StatisticName> known = [];
        void Add(StatisticName meaning, string names)
        {
            foreach (string name in names.Split(' '))
                known[name] = meaning;
        }

        void AddNormal(ProfileQuantity stress, char u, char x, char index)
        {
            Add(new(stress, StressForm.Variance), Products($"{u}{u}", $"{x}{x}", $"{index}{index}"));
            Add(new(stress, StressForm.Variance), $"{u}'2 {u}var var{u} {u}variance variance{u} {u}rms2 {u}'rms2");
            Add(
                new(stress, StressForm.Rms),
                $"{u}rms {u}'rms rms{u} rms{u}' {u}primerms {u}std std{u} sigma{u} σ{u} u{x}rms urms{x} "
                    + $"rms{x}velocity rmse{x}velocity sqrt{u}{u} sqrt{u}'{u}' sqrt{u}'2"
            );
            Add(new(stress, Form: null), $"{u}' {u}prime");
        }

        // A quantity that has no names of its own below is known by its key.
        foreach (ProfileQuantity statistic in All)
            Add(new(statistic, StressForm.Variance), statistic.Key);
        Add(
            new(ProfileQuantity.K, StressForm.Variance),
            "k tke kmean meank turbulentkineticenergy turbulencekineticenergy turbkineticenergy turbulentenergy "
                + "turbulentkineticenergyk"
        );
        AddNormal(ProfileQuantity.Uu, 'u', 'x', '1');
        AddNormal(ProfileQuantity.Vv, 'v', 'y', '2');
        AddNormal(ProfileQuantity.Ww, 'w', 'z', '3');
        Add(new(ProfileQuantity.Uv, StressForm.Variance), Products("uv", "xy", "12"));
        Add(
            new(ProfileQuantity.Uv, StressForm.Variance, IsNegated: true),
            "minusuv neguv reynoldsshearstress turbulentshearstress"
        );
        Add(
            new(ProfileQuantity.Epsilon, StressForm.Variance),
            "epsilon eps ε ϵ varepsilon epsilonmean dissipation dissip diss dissipationrate turbulentdissipation "
                + "turbulentdissipationrate turbulenceeddydissipation turbdissrate"
        );
        return known;
    }

    /// <summary>
    /// A component of the stress tensor, by its velocities, axes or indices. Components that are counted from 0 are
    /// not here, because OpenFOAM and ParaView count them in different orders.
    /// </summary>
    private static string Products(string uv, string xy, string indices) =>
        $"{uv} {uv[0]}'{uv[1]}' {uv[0]}p{uv[1]}p {uv[0]}prime{uv[1]}prime {uv}mean mean{uv} {uv}bar r{uv} r{xy} "
        + $"r{indices} uu{indices} uu{xy} uprime2mean{xy} turbulencepropertiesr{xy} {uv}reynoldsstress {uv}stress "
        + $"reynoldsstress{uv} reynoldsstress{xy}";
}
