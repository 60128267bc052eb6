namespace CouetteValidation.Harness.Cases;

/// <summary>95 % limits from a case file, absolute and in SI.</summary>
internal sealed record GivenLimits(Quantities Measured, double? WallSpeed, double? Dpdx, double? Nu);

/// <summary>A 95 % limit, and whether it is our assumption rather than a stated figure.</summary>
internal readonly record struct Limit(double Value, bool IsAssumed);

/// <summary>What is known of the built-in sources: their citations and their 95 % limits, as fractions.</summary>
internal static class Sources
{
    private static readonly Entry[] Known =
    [
        new(
            "El Telbany",
            "M. M. M. El Telbany and A. J. Reynolds, J. Fluid Mech. 100 (1980) 1-29, Table 1.",
            new(0.02, true),
            new(0.05, true),
            0.01,
            0.015,
            0.1
        ),
        new(
            "Gilliot",
            "A. Gilliot-Ottavy, PhD thesis, Lille 1 (1997), Tables 4.1 and 4.3.",
            new(0.013, false),
            new(0.05, false),
            0.01,
            0.03,
            0.1
        ),
        new(
            "Lee & Moser 2015",
            "M. Lee and R. D. Moser, J. Fluid Mech. 774 (2015) 395-415.",
            new(0.005, true),
            new(0.005, true),
            0,
            0,
            0
        ),
        new(
            "Lee & Moser 2018",
            "M. Lee and R. D. Moser, J. Fluid Mech. 842 (2018) 128-145.",
            new(0.005, true),
            new(0.005, true),
            0,
            0,
            0
        ),
        new(
            "Kuroda",
            "A. Kuroda, N. Kasagi and M. Hirata, 9th Symposium on Turbulent Shear Flows (1993).",
            new(0.005, true),
            new(0.005, true),
            0,
            0,
            0
        ),
    ];

    public static bool IsDns(string source) => Find(source) is { WallSpeed: 0 };

    /// <summary>True where G and both friction velocities come from one measured line of shear stress.</summary>
    public static bool HasCorrelatedGradient(string source) => Find(source) is { Dpdx: > 0 };

    public static string Citation(string source) => Find(source)?.Citation ?? source;

    /// <summary>A case from elsewhere is assumed to be as good as El Telbany and Reynolds's, unless its file says otherwise.</summary>
    public static Limit? OfMeasured(ReferenceCase c, Quantity quantity)
    {
        Entry entry = Find(c.Source) ?? Known[0];
        Limit relative = quantity is Quantity.Umax or Quantity.Uavg ? entry.Velocity : entry.Friction;
        return c.GivenLimits?.Measured[quantity] is { } given ? new Limit(given, false)
            : quantity != Quantity.Utau2 && c.Measured[quantity] is { } value
                ? relative with
                {
                    Value = relative.Value * Abs(value),
                }
            : null;
    }

    public static (Limit WallSpeed, Limit Dpdx, Limit Nu) OfInputs(ReferenceCase c)
    {
        Entry entry = Find(c.Source) ?? Known[0];
        return (
            Of(c.GivenLimits?.WallSpeed, entry.WallSpeed * c.WallSpeed),
            Of(c.GivenLimits?.Dpdx, entry.Dpdx * c.Dpdx ?? 0),
            Of(c.GivenLimits?.Nu, entry.Nu * c.Nu)
        );

        static Limit Of(double? given, double assumed) => new(given ?? Abs(assumed), given is null && assumed != 0);
    }

    private static Entry? Find(string source) =>
        Array.Find(Known, entry => source.StartsWith(entry.Name, StringComparison.OrdinalIgnoreCase));

    private sealed record Entry(
        string Name,
        string Citation,
        Limit Velocity,
        Limit Friction,
        double WallSpeed,
        double Nu,
        double Dpdx
    );
}
