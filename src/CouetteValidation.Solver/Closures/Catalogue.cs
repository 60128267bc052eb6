namespace CouetteValidation.Solver.Closures;

/// <summary>The built-in closures. A new one is a file in this folder and a line here.</summary>
internal static class Catalogue
{
    public const string Default = "mixing-length";

    private static readonly Entry[] Entries =
    [
        new("laminar", _ => new Laminar()),
        new("mixing-length", c => new MixingLength(c)),
        new("nikuradse", c => new Nikuradse(c)),
        new("spalart-allmaras", c => new SpalartAllmaras(c)),
        new("k-omega-1988", c => new Wilcox1988(c)),
        new("k-omega-2006", c => new Wilcox2006(c)),
        new("sst-1994", c => new Sst1994(c)),
        new("sst-2003", c => new Sst2003(c)),
        new("launder-sharma", c => new LaunderSharma(c)),
        new("chien", c => new Chien(c)),
        new("myong-kasagi", c => new MyongKasagi(c)),
        new("abe-kondoh-nagano", c => new AbeKondohNagano(c)),
        new("v2f", c => new V2F(c)),
        new("v2f-davidson", c => new V2FDavidson(c)),
        new("bsl", c => new Bsl(c)),
        new("earsm-hellsten", c => new EarsmHellsten(c)),
        new("stress-omega", c => new StressOmega(c)),
        new("ssg-lrr-omega", c => new SsgLrrOmega(c)),
        new("ebrsm", c => new Ebrsm(c)),
        new("k-epsilon-wall-functions", c => new KEpsilonWallFunctions(c)),
        new("spalart-allmaras-rc", c => new SpalartAllmarasRc(c)),
        new("sst-2003-rc", c => new Sst2003Rc(c)),
    ];

    public static string[] Ids => Array.ConvertAll(Entries, entry => entry.Id);

    public static TurbulenceModel Find(string id)
    {
        foreach (Entry entry in Entries)
        {
            if (entry.Id.Equals(id, StringComparison.OrdinalIgnoreCase))
                return new TurbulenceModel(entry.Id, entry.Create);
        }

        throw Require.Unknown("closure", id, Ids);
    }

    private sealed record Entry(string Id, Func<Coefficients, Closure> Create);
}
