using CouetteValidation.Harness.Cases;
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
                                .. Quantities.All.Select(q => Short(c.Measured[q], 4)),
                                Fixed(c.StressRatio, 3),
                            ]
                    ),
                ]
            ),
            new Bullets([
                .. cases
                    .GroupBy(c => c.Source)
                    .Take(10)
                    .Select(group =>
                        $"{Sentence(Advice.Cases([.. group.Select(c => c.Id)]))}: {Sources.Citation(group.Key)}"
                    ),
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
                    ["measured"] = Json.Of(Quantities.All, Quantities.Key, q => c.Measured[q]),
                    ["stressRatio"] = c.StressRatio,
                    ["source"] = c.Source,
                }),
            }
        );

    public Sheet ToSheet() =>
        new(
            [.. Columns.OfCases[..11].Select(column => column.Name)],
            cases.Select(c =>
                (object?[])
                    [
                        c.Id,
                        c.Type,
                        c.Gap,
                        c.WallSpeed,
                        c.Dpdx,
                        c.Nu,
                        .. Quantities.All.Select(q => (object?)c.Measured[q]),
                        c.Source,
                    ]
            )
        );

    private static string Short(double? value, int digits) =>
        new[] { Given(value), Number(value, Abs(value ?? 1) is < 0.1 and > 1e-4 ? 3 : digits) }.MinBy(text =>
            text.Length
        )!;
}
