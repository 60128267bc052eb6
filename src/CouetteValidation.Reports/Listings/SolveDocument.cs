using CouetteValidation.Reports.Figures;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Listings;

/// <summary>The report of one flow: its conditions, its answer and its profiles.</summary>
internal sealed class SolveDocument(SingleFlowResult result)
{
    private const double FigureHeight = 165;

    private readonly TurbulenceModel model = result.Model;

    public IEnumerable<Block> Blocks(Provenance provenance)
    {
        List<Block> blocks = [new Heading($"One flow with {ModelLabel.Of(model)}", 0)];
        blocks.AddRange(new SolveView(result).Outcome(headingLevel: 2));
        if (result.Solve.Solution is { } solution)
        {
            blocks.Add(Conditions(solution));
            blocks.Add(new Bullets(result.Warnings));
            blocks.Add(FigureGrid.Of(Figures(solution), perRow: 3, FigureHeight, Caption()));
        }
        else if (result.Solve.Residuals.Count > 0)
        {
            blocks.Add(
                FigureGrid.Of([ProfileFigures.Residuals(result.Solve)], 1, FigureHeight, "The iteration that failed.")
            );
        }

        string source = $"{model.Closure.Citation} {MethodSection.Values(model.Coefficients)}";
        blocks.Add(new Paragraph($"{model.Closure.Title}. {source}", IsNote: true));
        blocks.AddRange(provenance.Blocks());
        return blocks;
    }

    private static Table Conditions(Solution solution)
    {
        var table = new TableBuilder<Solution>([solution]);
        table.AddNumber("H", each => each.Flow.Gap, NumberFormat.AsGiven);
        table.AddNumber("ν", each => each.Flow.Nu, NumberFormat.AsGiven);
        table.AddNumber("Reτ", each => ScaleOf(each)?.FrictionReynolds, NumberFormat.Decimals(1));
        table.AddNumber("first y⁺", each => each.FirstYPlus, NumberFormat.Significant(2));
        return table.Build();
    }

    private static WallScale? ScaleOf(Solution solution) =>
        WallScale.Of(solution.Flow.Gap, solution.Flow.Nu, solution.UTau1);

    private List<Figure> Figures(Solution solution)
    {
        // No axis states a unit: a flow may be given in any consistent ones.
        Trace velocity = ProfileFigures.Velocity(null, Curve.Of(solution), solution.Flow.Gap);
        Figure stress = ProfileFigures.Stress(solution, isSupplied: model.Closure is StressClosure);
        Trace viscosity = ProfileFigures.ViscosityRatio(null, solution);
        List<Figure> figures =
        [
            new Figure(
                "Velocity",
                ProfileFigures.Across,
                new Axis("U"),
                [velocity, .. BandsView.OfVelocity(result.Bands, solution.Flow.Gap)]
            ),
            stress with
            {
                Y = new Axis("τ"),
            },
            new Figure("Eddy viscosity", ProfileFigures.Across, new Axis("νt/ν", Min: 0), [viscosity]),
        ];

        // Wall units are drawn for a flow that runs forward along wall 1.
        if (solution.Tau1 > 0 && ScaleOf(solution) is { } scale)
        {
            var flow = new DrawnFlow(model.Id, new WallProfiles(ProfileSet.Of(solution), scale), Readings.None);
            var near = new TurbulenceFigures(flow, reference: null);
            Figure?[] inWallUnits =
            [
                near.Velocity(),
                near.LogLawIndicator(),
                near.Energy(),
                near.Stresses(),
                near.Dissipation(),
            ];
            figures.AddRange(inWallUnits.OfType<Figure>());
        }

        figures.Add(ProfileFigures.Residuals(result.Solve));
        return figures;
    }

    private string Caption()
    {
        const string Units = "The flow in the units that it was given in, and in those of wall 1.";
        return model.Closure is StressClosure ? $"{Units} {ProfileFigures.EquivalentViscosity}" : Units;
    }
}
