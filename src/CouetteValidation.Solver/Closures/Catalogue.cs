namespace CouetteValidation.Solver.Closures;

/// <summary>The built-in closures. A new one is a file in this folder and a line here.</summary>
internal static class Catalogue
{
    public const string Default = "mixing-length";

    private static readonly (string Id, Func<Coefficients, Closure> Create)[] Entries =
    [
        ("laminar", _ => new Laminar()),
        ("mixing-length", c => new MixingLength(c)),
        ("nikuradse", c => new Nikuradse(c)),
        ("spalart-allmaras", c => new SpalartAllmaras(c)),
        ("k-omega-1988", c => new Wilcox1988(c)),
        ("k-omega-2006", c => new Wilcox2006(c)),
        ("sst-1994", c => new Sst1994(c)),
        ("sst-2003", c => new Sst2003(c)),
        ("launder-sharma", c => new LaunderSharma(c)),
        ("chien", c => new Chien(c)),
        ("myong-kasagi", c => new MyongKasagi(c)),
        ("abe-kondoh-nagano", c => new AbeKondohNagano(c)),
        ("v2f", c => new V2F(c)),
    ];

    public static string[] Ids => Array.ConvertAll(Entries, entry => entry.Id);

    public static TurbulenceModel Find(string id)
    {
        foreach (var entry in Entries)
        {
            if (entry.Id.Equals(id, StringComparison.OrdinalIgnoreCase))
                return new TurbulenceModel(entry.Id, entry.Create);
        }

        throw Require.Unknown("closure", id, Ids);
    }
}
