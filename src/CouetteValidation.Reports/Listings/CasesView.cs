using CouetteValidation.Harness.Files;

namespace CouetteValidation.Reports.Listings;

/// <summary>A set of cases. Its CSV is itself a case file.</summary>
internal sealed class CasesView(IReadOnlyList<ReferenceCase> cases) : IView
{
    public IEnumerable<Block> Summary() =>
        [
            new TextTable(
                [
                    "<Case",
                    "H\nm",
                    "Uw\nm/s",
                    "G\nm/s²",
                    "ν\nm²/s",
                    "Umax\nm/s",
                    "Uavg\nm/s",
                    "Uτ1\nm/s",
                    "Uτ2\nm/s",
                    "τ2/τ1",
                ],
                [
                    .. cases.Select(c =>
                        (string[])
                            [
                                c.Id,
                                Given(c.Gap),
                                Given(c.WallSpeed),
                                Short(c.Dpdx, 4),
                                Short(c.Nu, 5),
                                .. Observables.Scored.Select(q => Short(c.Measurements[q], 4)),
                                Fixed(c.StressRatio, 3),
                            ]
                    ),
                ]
            ),
            new Bullets([
                .. cases
                    .GroupBy(Sources.Citation)
                    .Where(group => group.Key.Length > 0)
                    .Take(10)
                    .Select(group => $"{Sentence(Phrases.Cases([.. group.Select(c => c.Id)]))}: {group.Key}"),
            ]),
        ];

    public Json ToJson() =>
        Json.Document(
            new Json
            {
                ["cases"] = cases.Select(c => new Json
                {
                    ["id"] = c.Id,
                    ["type"] = c.Type,
                    ["gap"] = c.Gap,
                    ["wallSpeed"] = c.WallSpeed,
                    ["dpdx"] = c.Dpdx,
                    ["nu"] = c.Nu,
                    ["measured"] = Json.Of(Observables.Scored, q => q.Key, q => c.Measurements[q]),
                    ["stressRatio"] = c.StressRatio,
                    ["source"] = c.Source,
                    ["sourceKind"] = Sources.KindOf(c),
                }),
            }
        );

    public Sheet ToSheet()
    {
        // What a user's file adds to the built-in columns is written too, so that the copy means the same.
        List<CaseColumn> columns =
        [
            new("id", c => c.Id),
            new("type", c => c.Type),
            new("gap_m", c => c.Gap),
            new("wall_speed_m_s", c => c.WallSpeed),
            new("dpdx_m_s2", c => c.Dpdx),
            new("nu_m2_s", c => c.Nu),
            .. Observables.Scored.Select(q => new CaseColumn($"{q.Key}_m_s", c => c.Measurements[q])),
            new("source", c => c.Source),
            .. OptionalColumns().Where(column => cases.Any(c => column.Value(c) is not null)),
        ];
        return new Sheet(
            columns.ConvertAll(column => column.Name),
            cases.Select(c => columns.Select(column => column.Value(c)).ToArray())
        );
    }

    private static List<CaseColumn> OptionalColumns() =>
        [
            new("source_kind", c => c.StatedKind),
            .. Observables.Scored.Select(q => new CaseColumn($"{q.Key}_uncertainty_m_s", c =>
                c.GivenLimits?.Measured[q]
            )),
            new("wall_speed_uncertainty_m_s", c => c.GivenLimits?.WallSpeed),
            new("dpdx_uncertainty_m_s2", c => c.GivenLimits?.Dpdx),
            new("nu_uncertainty_m2_s", c => c.GivenLimits?.Nu),
        ];

    private sealed record CaseColumn(string Name, Func<ReferenceCase, object?> Value);

    private static string Short(double? value, int digits) =>
        new[] { Given(value), Number(value, Abs(value ?? 1) is < 0.1 and > 1e-4 ? 3 : digits) }.MinBy(text =>
            text.Length
        )!;
}
