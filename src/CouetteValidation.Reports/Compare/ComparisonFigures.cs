using CouetteValidation.Reports.Figures;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Compare;

/// <summary>Figures with a trace for each of the leading models and the user's own, and the reference.</summary>
internal sealed class ComparisonFigures(Ranking ranking)
{
    // With the reference, more curves than this in one frame cannot be distinguished.
    private const int MostLeaders = 4;
    private const double ErrorsHeight = 160;
    private const double ProfilesHeight = 178;
    private const double LawHeight = 230;

    private readonly RankedModel[] shown = Shown(ranking);
    private readonly string[] names = [.. ranking.Models.Select(model => model.Name)];

    /// <summary>Which models are drawn.</summary>
    private string Scope
    {
        get
        {
            if (shown.Length == names.Length)
                return "Each model has its own colour and line.";
            string own = shown.Length > MostLeaders ? ", and your own," : "";
            return $"Only the first {Whole(MostLeaders)} in the ranking{own} are drawn.";
        }
    }

    /// <summary>How to read the figures of <see cref="Profiles"/>.</summary>
    public Phrase Guide
    {
        get
        {
            string others = shown.Length < names.Length ? " The HTML report has them all." : "";
            string wall = ranking.Cases.All(c => c.Conditions.IsPipe) ? "wall" : "wall 1";
            string guide = $"{Scope}{others} In wall units, each flow is in those of its own {wall}.";
            bool hasStresses = shown.Any(model => model.Assessment.Contender.Model?.Closure is StressClosure);
            return hasStresses ? Phrased($"{guide} {ProfileFigures.EquivalentViscosity}") : guide;
        }
    }

    public IEnumerable<Block> AgainstStressRatio()
    {
        if (ranking.Cases.All(c => CaseFigures.PlaceByRatio(c) is null))
            return [];
        string caption = $"The stress ratio runs from −1 in a channel to 1 in Couette flow. {Scope}";
        return
        [
            new Heading("Errors against the stress ratio"),
            FigureGrid.Of(ranking.Observables.Select(Errors), perRow: 2, ErrorsHeight, caption),
        ];
    }

    public IEnumerable<Block> FrictionOfPipes()
    {
        static FrictionFamily? PipesOf(RankedModel model) =>
            FrictionFamily.Of(model.Assessment).Find(family => family.Kind == FlowFamily.Pipe);
        if (PipesOf(shown[0]) is not { } pipes)
            return [];

        Figure OfAll(Func<FrictionFamily, Figure> draw)
        {
            Figure frame = draw(pipes);
            IEnumerable<Trace> computed = shown.Select(model => Labelled(draw(PipesOf(model)!).Traces[0], model));
            return frame with { Traces = [.. computed, .. frame.Traces.Skip(1)] };
        }

        Figure[] figures = [OfAll(FrictionFigures.SkinFriction), OfAll(FrictionFigures.BulkVelocity)];
        Phrase caption = $"{LandmarkSection.FrictionCaption([pipes])} {Scope}";
        return [new Heading("The friction law"), FigureGrid.Of(figures, perRow: 2, LawHeight, caption)];
    }

    public IEnumerable<Block> AgainstRotation()
    {
        Assessment[] models = [.. shown.Select(model => model.Assessment)];
        List<Figure> figures = RotationFigures.Of(models, (trace, i) => Labelled(trace, shown[i]));
        Phrase caption = $"{RotationFigures.Caption} {Scope}";
        return figures.Count == 0
            ? []
            : [new Heading(RotationFigures.Title), FigureGrid.Of(figures, perRow: 2, LawHeight, caption)];
    }

    /// <summary>U in outer and in wall units, and k or νt, in the case at an index.</summary>
    public IEnumerable<Block> Profiles(int index)
    {
        ReferenceCase c = ranking.Cases[index];
        Figure?[] figures = ScoreKind.Heat.IsMeasuredIn(c)
            ? OfHeat(index)
            : [Velocity(index), InWallUnits(index), Energy(index) ?? Viscosity(index)];
        Figure[] drawn = [.. figures.OfType<Figure>().Select(figure => ProfileFigures.InDuct(figure, c.Conditions))];

        string caption = $"Case {c.Id}. The reference is black.";
        Phrase ratio = c.StressRatio is null || !c.IsPlain ? "" : Phrased($", stress ratio {Fixed(c.StressRatio, 3)}");
        return [new Heading(CaseFacts.Title(c) + ratio, 2), new FigureGrid([drawn], ProfilesHeight, caption)];
    }

    /// <summary>The leaders, and the user's own closures, results and coefficients.</summary>
    private static RankedModel[] Shown(Ranking ranking)
    {
        IReadOnlyList<RankedModel> models = ranking.Models;
        static bool IsChanged(RankedModel ranked) =>
            !ranked.IsOwn && ranked.Assessment.Contender.Model!.Coefficients.Any(c => c.Value != c.Published);

        // One shared coefficient can change most of the built-in closures, so only the best of those are added.
        HashSet<RankedModel> chosen = [.. models.Take(MostLeaders), .. models.Where(IsChanged).Take(MostLeaders)];
        chosen.UnionWith(ranking.BestOfOwn);
        return [.. models.Where(chosen.Contains)];
    }

    private Figure Errors(Observable observable)
    {
        Trace Of(RankedModel model)
        {
            List<CaseResult> cases = CaseFigures.Thinned(model.Assessment);
            Trace errors = CaseFigures.Errors(model.Name, cases, observable, byRatio: true);
            return Styled(errors.WithoutBars(), model);
        }

        Trace[] traces = [.. shown.Select(Of)];
        Axis y = SharedAxis.WithZero(CaseFigures.ErrorAxis(observable), traces);
        return CaseFigures.OfErrors(observable.Notation, CaseFigures.StressRatio, y, traces);
    }

    /// <summary>Of the models that have such a trace in the case at an index.</summary>
    private List<Trace> Traces(int index, Func<CaseResult, Trace?> draw)
    {
        List<Trace> traces = [];
        foreach (RankedModel model in shown)
        {
            if (draw(model.Assessment.Cases[index]) is { } trace)
                traces.Add(Styled(trace, model).ForCase(ranking.Cases[index].Id));
        }

        return traces;
    }

    private Figure Velocity(int index)
    {
        ReferenceCase c = ranking.Cases[index];
        Trace? Draw(CaseResult result) =>
            result.Curves.Velocity is { } curve ? ProfileFigures.Against(null, curve, c.Gap) : null;

        List<Trace> traces = Traces(index, Draw).ConvertAll(trace => trace with { Label = trace.ModelName });
        traces.AddRange(ProfileFigures.Measured(c));
        return new Figure(
            "Velocity",
            ProfileFigures.Across,
            SharedAxis.OfVelocity(ProfileFigures.Speed, traces),
            traces
        );
    }

    /// <summary>θ⁺, Prt and, where the temperature acts on it, U⁺.</summary>
    private Figure?[] OfHeat(int index)
    {
        Figure? temperature = Together(index, figures => figures.Temperature(), "Temperature");
        if (temperature is not null)
            temperature = temperature with
            {
                Traces = [.. temperature.Traces.Select(trace => trace with { Label = trace.ModelName })],
            };
        Figure? prandtl = Together(
            index,
            figures => figures.TurbulentPrandtl(),
            "Turbulent Prandtl number",
            keepsFrame: true
        );
        return ranking.Cases[index].Conditions.VariableProperties is null
            ? [temperature, prandtl]
            : [temperature, prandtl, InWallUnits(index)];
    }

    private Figure? InWallUnits(int index) => Together(index, figures => figures.Velocity(), "In wall units");

    /// <summary>Only where there is a k to compare it with.</summary>
    private Figure? Energy(int index)
    {
        ReferenceCase c = ranking.Cases[index];
        bool isMeasured =
            c.Measurements[LandmarkGuide.PeakOfEnergy] is not null
            || c.Profile?.Statistics[ProfileQuantity.K] is not null;
        return isMeasured ? Together(index, figures => figures.Energy(), "Turbulent energy") : null;
    }

    /// <summary>
    /// The models' curves in the frame of one model's figure, which has the reference and any guides.
    /// </summary>
    private Figure? Together(int index, Func<TurbulenceFigures, Figure?> draw, string title, bool keepsFrame = false)
    {
        List<Figure> own = [];
        Trace? Draw(CaseResult result)
        {
            if (SimulationFigures.Of(result) is not { } figures || draw(figures) is not { } figure)
                return null;
            own.Add(figure);
            return figure.Traces[0];
        }

        List<Trace> curves = Traces(index, Draw);
        if (own.MaxBy(figure => figure.X.Max) is not { } frame)
            return null;

        // The first figure of the row has the legend.
        Trace[] traces = [.. curves.Concat(frame.Traces.Skip(1)).Select(trace => trace.Unlabelled())];
        Axis y = keepsFrame
            ? own.Select(figure => figure.Y).MaxBy(axis => axis.Max)!
            : SharedAxis.WithZero(frame.Y, traces);
        return new Figure(title, frame.X, y, traces);
    }

    private Figure? Viscosity(int index)
    {
        static Trace? Draw(CaseResult result) =>
            result.Curves is { EddyViscosity: not null } flow ? ProfileFigures.ViscosityRatio(flow) : null;

        List<Trace> traces = Traces(index, Draw);
        Axis y = SharedAxis.WithZero(new Axis($"{Symbols.NuT}/ν"), traces);
        return traces.Count == 0 ? null : new Figure("Eddy viscosity", ProfileFigures.Across, y, traces);
    }

    private Trace Labelled(Trace trace, RankedModel model) => Styled(trace, model) with { Label = model.Name };

    private Trace Styled(Trace trace, RankedModel model) =>
        trace with
        {
            Ink = Ink.ForModel(model.Name, names),
            ModelName = model.Name,
            Name = model.Name,
        };
}
