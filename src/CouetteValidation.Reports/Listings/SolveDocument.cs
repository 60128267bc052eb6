using CouetteValidation.Reports.Figures;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Listings;

/// <summary>The report of one flow: its conditions, its answer and its profiles.</summary>
internal sealed class SolveDocument(SingleFlowResult result)
{
    private const double FigureHeight = 165;

    // Leaves room on the page for a case's measured values and their source.
    private const double FigureHeightOfCase = 148;

    // Likewise for the second table of a pipe or a rotating channel, and what it means.
    private const double FigureHeightOfDuct = 130;

    private readonly TurbulenceModel model = result.Model;

    public IEnumerable<Block> Blocks(Provenance provenance)
    {
        string subject = result.Case is null ? "One flow" : $"Case {result.Case.Id}";
        List<Block> blocks = [new Heading($"{subject} with {ModelLabel.Of(model)}", 0)];
        blocks.AddRange(new SolveView(result).Outcome(headingLevel: 2));
        if (result.Solve.Solution is { } solution)
        {
            blocks.Add(Conditions(solution));
            blocks.Add(new Bullets([.. result.Diagnostics.Select(warning => warning.Message)]));
            double height = result.Case is null ? FigureHeight : FigureHeightOfCase;
            if (!FlowConditions.Of(solution).IsPlain)
                height = FigureHeightOfDuct;
            if (HeatFigures(solution) is { Count: > 0 } ofHeat)
                blocks.Add(FigureGrid.Of(ofHeat, perRow: ofHeat.Count == 3 ? 3 : 2, FigureHeight, HeatCaption()));
            blocks.Add(FigureGrid.Of(Figures(solution), perRow: 3, height, Caption()));
        }
        else if (result.Solve.History is null)
        {
            blocks.AddRange(ProfileFigures.FailedIteration(result.Solve.Residuals, FigureHeight));
        }

        if (StepsView.Of(result) is { } steps)
            blocks.AddRange(steps.Section(headingLevel: 2));

        Phrase source =
            $"{MethodSection.Named(model, [result.Flow.Heating])} {MethodSection.Values(model.Coefficients)}";
        blocks.Add(new Paragraph(source, IsNote: true));
        if (result.Case is { } c)
            blocks.AddRange([new Paragraph(SourceOf(c), IsNote: true), .. Advice.OnProfiles([c])]);
        blocks.AddRange(provenance.Blocks());
        return blocks;
    }

    private static Table Conditions(Solution solution)
    {
        var table = new TableBuilder<Solution>([solution]);

        // Uw and G may be results, so they stand with the answer.
        foreach (Condition condition in Condition.OfFlow.Except([Condition.WallSpeed, Condition.Dpdx]))
            table.AddNumber(condition.Notation, each => FlowConditions.Of(each)[condition], NumberFormat.AsGiven);

        // A pipe and a rotating channel have their Reτ with the answer.
        if (FlowConditions.Of(solution).IsPlain)
            table.AddNumber(
                Symbols.ReTau,
                each => FlowCurves.Of(each).Scale?.FrictionReynolds,
                NumberFormat.Decimals(1)
            );
        table.AddNumber("first y⁺", each => each.FirstYPlus, NumberFormat.Significant(2));
        return table.Build();
    }

    private static Phrase SourceOf(ReferenceCase c)
    {
        string cited = $"Case {c.Id}: {Publications.Citation(c)}";
        if (!ReferenceCases.IsBuiltIn(c) || c.Profile is null)
            return cited;
        return $"{cited} {Publications.ProfileCredit(c)}";
    }

    private List<Figure> Figures(Solution solution)
    {
        var flow = FlowCurves.Of(solution);

        // No axis states a unit: a flow may be given in any consistent ones.
        List<Trace> measured = result.Case is { } c ? [.. ProfileFigures.Measured(c)] : [];
        string? label = measured.Count > 0 ? model.Id : null;
        Trace velocity = ProfileFigures.Against(label, flow.Velocity!, solution.Flow.Gap) with { Name = model.Id };
        Figure stress = ProfileFigures.Stress(flow, isSupplied: model.Closure is StressClosure);
        Trace viscosity = ProfileFigures.ViscosityRatio(flow) with { Name = model.Id };
        List<Figure> figures =
        [
            new Figure(
                "Velocity",
                ProfileFigures.Across,
                new Axis("U"),
                [velocity, .. BandsView.OfVelocity(result.Bands, solution.Flow.Gap), .. measured]
            ),
            stress with
            {
                Y = new Axis("τ"),
            },
            new Figure("Eddy viscosity", ProfileFigures.Across, new Axis($"{Symbols.NuT}/ν", Min: 0), [viscosity]),
        ];

        // Wall units are drawn for a flow that runs forward along wall 1.
        if (solution.Tau1 > 0 && DrawnFlow.Of(model.Id, flow) is { } drawn)
        {
            var near = new TurbulenceFigures(drawn, Reference());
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

        figures.Add(ProfileFigures.Residuals(result.Solve.Residuals));
        return figures.ConvertAll(figure => ProfileFigures.InDuct(figure, flow.Conditions));
    }

    private List<Figure> HeatFigures(Solution solution)
    {
        if (solution.Heat is null)
            return [];
        DrawnFlow? drawn = DrawnFlow.Of(model.Id, FlowCurves.Of(solution));
        List<Figure> figures = drawn is null ? [] : new TurbulenceFigures(drawn, Reference()).OfHeat();
        if (solution.Profile.Temperature is { } temperature)
        {
            Trace trace = ProfileFigures.Against(null, Curve.Of(solution, temperature), solution.Flow.Gap);
            var up = new Axis(HeatColumn.TemperatureRatio);
            figures.Add(new Figure("Absolute temperature", ProfileFigures.Across, up, [trace.Named(model.Id)]));
        }

        return figures;
    }

    private Phrase HeatCaption()
    {
        const string Caption = "The heat transfer, with θ⁺ in the units of wall 1 across the whole gap.";
        return result.Case is { DependsOnHeat: true } ? $"{Caption} The measurements are dashed or open." : Caption;
    }

    private DrawnFlow? Reference() => result.Case is { } c ? DrawnFlow.Of("measured", FlowCurves.Of(c)) : null;

    private Phrase Caption()
    {
        string wall = result.Flow.Geometry == FlowGeometry.Pipe ? "the wall" : "wall 1";
        string caption = $"The flow in the units that it was given in, and in those of {wall}.";
        if (result.Case is not null)
            caption += " The measurements, dashed or open, are in their own wall units.";
        return model.Closure is StressClosure ? Phrased($"{caption} {ProfileFigures.EquivalentViscosity}") : caption;
    }
}
