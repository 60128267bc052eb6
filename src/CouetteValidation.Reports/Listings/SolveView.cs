using CouetteValidation.Harness.Files;

namespace CouetteValidation.Reports.Listings;

/// <summary>One flow. The table shows a selection of the nodes; JSON and CSV have them all.</summary>
internal sealed class SolveView(TurbulenceModel model, SolveResult result, BranchEnd? end) : IView
{
    private const int TableRows = 24;

    public IEnumerable<Block> Summary()
    {
        if (result.Solution is not { } s)
            return [new Heading($"{ModelLabel.Of(model)} did not converge: {result.Failure}.")];
        var columns = Columns();
        int last = result.Points - 1;
        int[] nodes = [.. Enumerable.Range(0, TableRows + 1).Select(i => (int)((long)last * i / TableRows)).Distinct()];
        TextTable Table(IEnumerable<(string Key, string Header, IReadOnlyList<double> Values)> shown) =>
            new(
                [.. shown.Select(column => column.Header)],
                [
                    .. nodes.Select(node =>
                        shown.Select((column, i) => Number(column.Values[node], i == 0 ? 6 : 4)).ToArray()
                    ),
                ]
            );
        return
        [
            new Heading(
                $"{ModelLabel.Of(model)}: converged in {Count(result.Iterations, "iteration")} on {Count(result.Points, "point")}"
            ),
            new TextTable(
                ["Umax", "Uavg", "Uτ1", "Uτ2", "τ2/τ1", "G", "Uw"],
                [
                    [
                        .. new[] { s.Umax, s.Uavg, s.UTau1, s.UTau2, s.StressRatio, s.Dpdx, s.WallSpeed }.Select(
                            value => Number(value, 5)
                        ),
                    ],
                ]
            ),
            Table(columns.Take(6)),
            .. columns.Skip(6).Chunk(5).Select(fields => Table([columns[0], .. fields])),
            new Paragraph(
                Invariant($"These are {nodes.Length} of the {result.Points} points; ReportFormat.Csv gives them all.")
            ),
        ];
    }

    public Json ToJson()
    {
        Solution? s = result.Solution;
        return Json.Document(
            new Json
            {
                ["closure"] = new Json { ["id"] = model.Id, ["coefficients"] = Json.Coefficients(model) },
                ["converged"] = result.Converged,
                ["failure"] = result.Failure,
                ["iterations"] = result.Iterations,
                ["totalIterations"] = result.TotalIterations,
                ["points"] = result.Points,
                ["stretching"] = result.Stretching,
                ["firstYPlus"] = s?.FirstYPlus,
                ["collapsedToLaminar"] = s?.IsCollapsed,
                ["umax"] = s?.Umax,
                ["uavg"] = s?.Uavg,
                ["utau1"] = s?.UTau1,
                ["utau2"] = s?.UTau2,
                ["tau1"] = s?.Tau1,
                ["tau2"] = s?.Tau2,
                ["stressRatio"] = s?.StressRatio,
                ["dpdx"] = s?.Dpdx,
                ["wallSpeed"] = s?.WallSpeed,
                ["branchEnd"] = end is null
                    ? null
                    : new Json { ["wallSpeed"] = end.WallSpeed, ["stressRatio"] = end.StressRatio },
                ["profile"] = s is null ? null : Json.Of(Columns(), column => column.Key, column => column.Values),
            }
        );
    }

    public Sheet ToSheet()
    {
        var columns = Columns();
        return new(
            [.. columns.Select(column => column.Key)],
            Enumerable
                .Range(0, columns[0].Values.Count)
                .Select(node => columns.Select(column => (object?)column.Values[node]).ToArray())
        );
    }

    private List<(string Key, string Header, IReadOnlyList<double> Values)> Columns()
    {
        Profile? p = result.Solution?.Profile;
        List<(string Key, string Header, IReadOnlyList<double> Values)> columns =
        [
            ("y", "y", p?.Y ?? []),
            ("u", "U", p?.U ?? []),
            ("nuT", "νt", p?.EddyViscosity ?? []),
            ("tau", "τ", p?.Stress ?? []),
            ("yPlus", "y⁺", p?.YPlus ?? []),
            ("uPlus", "u⁺", p?.UPlus ?? []),
        ];
        // A user's field may be called what a column already is.
        foreach (var (field, values) in p?.Fields ?? [])
            columns.Add(
                (
                    columns.Exists(column => column.Key == field.Name)
                        ? Invariant($"{field.Name}{columns.Count - 5}")
                        : field.Name,
                    Printable(field.Name),
                    values
                )
            );
        return columns;
    }
}
