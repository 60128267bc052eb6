using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Assess;

/// <summary>The report of an assessed run: its answers, their values, and its profiles beside the nearest simulation's.</summary>
internal sealed class RunDocument(RunAssessment assessment)
{
    private const double FigureHeight = 175;

    private readonly RunView view = new(assessment);

    public IEnumerable<Block> Blocks(Provenance provenance) =>
        [
            new Heading($"Assessment of {Printable(assessment.Name)}", 0),
            new Paragraph(Scope()),
            .. view.WhatWasRead(),
            new Paragraph(Terms(), IsNote: true),
            .. view.Answers(),
            .. Values(),
            .. Profiles(),
            .. Sources(),
            .. provenance.Blocks(),
        ];

    private static DrawnFlow? Drawn(RunReference reference)
    {
        ReferenceCase c = reference.Nearest;
        return DrawnFlow.Of(reference.IsSimulation ? c.Id : $"case {c.Id}", FlowCurves.Of(c));
    }

    /// <summary>Adds the closure's curve to a figure of one quantity.</summary>
    private static Figure Overlaid(Figure figure, List<Figure> ofClosure, RunClosure closure)
    {
        IEnumerable<Trace> same = ofClosure.Find(each => each.Title == figure.Title)?.Traces ?? [];
        if (!same.Any(trace => trace.Label == closure.Model.Id))
            return figure;

        static bool IsOwn(Trace trace) => !trace.IsGuide && trace.Ink == default;
        Ink runInk = RunInks.OfRunBeside(closure);
        IEnumerable<Trace> drawn = figure.Traces.Select(trace => IsOwn(trace) ? trace with { Ink = runInk } : trace);
        IEnumerable<Trace> added = same.Where(IsOwn).Select(trace => trace with { Ink = RunInks.Of(closure) });
        return figure with { Traces = [.. added, .. drawn] };
    }

    private Phrase Scope()
    {
        string place = assessment.Run.Stated.IsPipe ? "in a round pipe" : "between two parallel walls";
        string turning = assessment.Flow.Rotation == 0 ? "" : " that rotate about the spanwise axis";
        return $"This report assesses one run of another flow code: a fully developed flow {place}{turning}. It checks the run, "
            + $"and compares it with reference data from experiments or direct numerical simulation (DNS). Where it can, "
            + $"it also solves the run's turbulence model, or closure, to separate the error of the model from that of "
            + $"the mesh and the code. An error is the run's value minus the reference value.";
    }

    private Phrase Terms()
    {
        bool isPipe = assessment.Run.Stated.IsPipe;
        Phrase conditions = isPipe
            ? Phrased($"H is the diameter")
            : $"H is the gap, {Symbols.Uw} the speed of wall 2, {Symbols.StressRatio} the ratio of the wall stresses";
        Phrase terms =
            $"{conditions}, ν the kinematic viscosity, G the pressure gradient over the density, and {Symbols.ReTau} the "
            + $"friction Reynolds number.";
        if (assessment.Figures.Count == 0)
            return terms;
        terms +=
            $" The four quantities are {Introduction.Quantities(isPipe)}. {Symbols.Cf} is the skin friction "
            + $"coefficient, and k the turbulent kinetic energy. {Introduction.Landmark("U⁺(30), the velocity", isPipe)}";
        if (assessment.Figures.Any(figure => figure.Landmark?.CountsIn == ScoreKind.Anisotropy))
            terms += " A share is a normal stress over 2k.";
        if (assessment.Flow.Heating is not null)
            terms += " Pr is the Prandtl number, Nu the Nusselt number and θ⁺ the temperature.";
        return terms;
    }

    private List<Block> Values()
    {
        List<Block> tables = [.. view.Tables()];
        return tables.Count == 0 ? [] : [new Heading("The values behind these answers", 2), .. tables];
    }

    private IEnumerable<Block> Profiles()
    {
        Curve velocity = assessment.Run.Velocity;
        Ink runInk = RunInks.OfRunBeside(assessment.Closure);
        Trace asRead = ProfileFigures.Against("run", velocity, assessment.Flow.Gap) with { Ink = runInk };
        List<Figure> figures = [new Figure("Velocity, as read", ProfileFigures.Across, new Axis("U"), [asRead])];

        // A run that has not settled is drawn only so that its owner can see how it was read.
        if (assessment.Figures.Count > 0 && DrawnFlow.Of("run", ResultCurves.Of(assessment.Upright)) is { } run)
            figures.AddRange(InWallUnits(run));

        return [new Heading("Profiles", 2), FigureGrid.Of(figures, perRow: 3, FigureHeight, Caption())];
    }

    private List<Figure> InWallUnits(DrawnFlow run)
    {
        DrawnFlow? nearest = assessment.Reference is { } reference ? Drawn(reference) : null;
        DrawnFlow? heated = assessment.Reference?.Heated is { } c ? DrawnFlow.Of(c.Id, FlowCurves.Of(c)) : null;
        List<Figure> figures =
        [
            .. new TurbulenceFigures(run, nearest).OfFlow(),
            .. new TurbulenceFigures(run, heated).OfHeat(),
        ];
        if (
            assessment.Closure is not { } closure
            || DrawnFlow.Of(closure.Model.Id, ResultCurves.Of(closure)) is not { } solved
        )
            return figures;
        List<Figure> ofClosure = new TurbulenceFigures(solved, reference: null).All();
        return figures.ConvertAll(figure => Overlaid(figure, ofClosure, closure));
    }

    private Phrase Caption()
    {
        if (assessment.Reference?.Nearest is not { } c)
            return "The run's profiles.";
        double? reynolds = c.Rotation == 0 ? c.FrictionReynolds : ReferenceSearch.ImposedFrictionReynolds(c.ToFlow());
        Phrase caption = $"The run beside the nearest case, {c.Id}, whose {Symbols.ReTau} is {reynolds:F0}.";
        if (assessment.Reference.Heated is { } heated && heated.Id != c.Id)
            caption = $"{caption} Its temperature is beside that of {heated.Id}.";
        string symbols = assessment.Reference.IsSimulation && c.Rotation == 0 ? " Symbols are its landmarks." : "";
        string lacking = assessment.Reference.Cases.Any(each => each.Profile is null) ? symbols : "";
        string covered = assessment.Closure is null
            ? ""
            : " Where the run agrees with its closure, its curve hides the closure's.";
        return $"{caption}{covered} Each flow is in its own wall units.{lacking}";
    }

    private IEnumerable<Block> Sources()
    {
        if (assessment.Reference is not { } reference)
            return [];
        ReferenceCase[] cases = reference.Cases;
        return [.. cases.Select(Citation), .. Advice.OnProfiles(cases)];
    }

    private static Paragraph Citation(ReferenceCase c)
    {
        string credit = Publications.ProfileCredit(c);
        string cited = $"Case {c.Id}: {Publications.Citation(c)}";
        return new Paragraph(c.Profile is null ? cited : $"{cited} {credit}", IsNote: true);
    }
}
