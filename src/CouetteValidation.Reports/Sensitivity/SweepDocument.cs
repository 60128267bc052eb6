using CouetteValidation.Reports.Figures;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Sensitivity;

/// <summary>The report of a sweep: each result along what was varied, and the friction law if there is one.</summary>
internal sealed class SweepDocument(SweepResult result)
{
    private const double FigureHeight = 170;

    // More markers than this would hide the line.
    private const int MostMarked = 60;

    private readonly SweepView view = new(result);
    private readonly SweepLine line = result.Line;

    // A logarithmic axis has no negative values, such as those of a G that drives the flow forward.
    private readonly int sign = result.Line.Range is { IsLogarithmic: true, Values: [< 0, ..] } ? -1 : 1;

    public IEnumerable<Block> Blocks(Provenance provenance)
    {
        List<Block> blocks = [new Heading(view.Title, 0), .. view.Setting(), .. view.Notes()];
        if (result.Points.Any(point => point.Heat?.Nusselt is not null))
            blocks.Add(HeatTransfer());
        if (result.FrictionLaw is { } law)
            blocks.Add(FrictionLaw(law));
        if (line.Variable == SweepVariable.Rotation && result.Points.Any(point => point.Converged))
            blocks.Add(EffectOfRotation());
        if (line.ChangesFlow && result.Points.Any(point => point.Converged))
            blocks.Add(Results());
        blocks.AddRange([new Heading("The points"), view.Points()]);
        if (line.Contender.Model is { } model)
            blocks.Add(new Paragraph(SourceOf(model), IsNote: true));
        if (line.Contender.Source.Call is { } call)
            blocks.Add(new Paragraph($"These are the results of the program {call.Command.Text}.", IsNote: true));
        blocks.AddRange(provenance.Blocks());
        return blocks;
    }

    private Phrase SourceOf(TurbulenceModel model)
    {
        bool IsHeld(Coefficient c) => !line.Variable.IsCoefficient || c.Name != result.Varied;
        Phrase held = MethodSection.Values(model.Coefficients.Where(IsHeld));
        return $"{MethodSection.Named(model, result.Points.Select(point => point.Flow.Heating))} {held}";
    }

    private FigureGrid HeatTransfer()
    {
        List<Figure> figures = [Nusselt()];
        foreach (HeatColumn column in view.HeatColumns.Skip(1))
        {
            string title = column == HeatColumn.ThetaBulk ? "Bulk temperature in wall units" : "Bulk temperature";
            figures.Add(Plot(title, column.Symbol, point => column.In(point.Heat)));
        }

        Phrase caption = "The heat transfer.";
        string alike = line.Variable.IsOfHeat ? "the same flow" : "channels";
        if (result.Simulations.Count > 0)
            caption += Phrased(
                $" The open points are direct simulations of {alike} with the same thermal condition. "
                    + $"The fixed conditions agree within {Given(100 * HeatSimulations.Tolerance)} %."
            );
        return FigureGrid.Of(figures, perRow: figures.Count, FigureHeight, caption);
    }

    /// <summary>Beside simulations, any condition of the flow is shown as the Reτ that it gives.</summary>
    private Figure Nusselt()
    {
        const string Title = "Nusselt number";
        HeatColumn column = HeatColumn.Nusselt;
        bool isAlongReynolds = result.Simulations.Count > 0 && !line.Variable.IsOfHeat;
        PlotPoint? PlaceOf(SweepPoint point)
        {
            double? across = isAlongReynolds ? point.FrictionReynolds : sign * point.Value;
            return across is { } x && column.In(point.Heat) is { } y ? new PlotPoint(x, y) : null;
        }

        PlotPoint Simulated(SimulatedNusselt dns) =>
            new(isAlongReynolds ? dns.Place : sign * dns.Place, dns.Nusselt) { CaseId = dns.CaseId };

        List<Trace> traces = [Curve(line.Contender.Name, PlaceOf), .. MeasuredLevel(HeatScore.Nusselt, default)];
        if (result.Simulations.Count > 0)
            traces.Add(Trace.Of("DNS", result.Simulations.Select(Simulated), Mark.OpenPoints, Ink.Black));

        // Nu is negative where the bulk temperature lies on the other side of wall 1's.
        bool isPositive = !result.Points.Any(point => column.In(point.Heat) <= 0);
        var up = new Axis(column.Symbol, IsLog: isPositive && (isAlongReynolds || line.Range.IsLogarithmic));
        return isAlongReynolds
            ? new Figure(Title, new Axis(Symbols.ReTau, IsLog: true), up, traces)
            : Plot(Title, column.Symbol, traces) with
            {
                Y = up,
            };
    }

    private FigureGrid FrictionLaw(FrictionFamily law)
    {
        Figure Drawn(Func<FrictionFamily, Figure> draw)
        {
            Figure figure = draw(law);
            Trace computed = figure.Traces[0];

            // The law has only the points that have an answer, and the line must not bridge the others.
            Dictionary<SweepPoint, PlotPoint> places = result
                .Points.Where(point => point.Friction is not null)
                .Zip(computed.Points)
                .ToDictionary();
            Trace broken = Curve(line.Contender.Name, point => places.TryGetValue(point, out var at) ? at : null);
            return figure with { Traces = [broken, figure.Traces[1] with { Label = "DNS" }] };
        }

        Phrase caption =
            $"The friction law, with {FrictionFigures.Definition(law)}. "
            + $"The open points are the direct simulations of {(line.IsPipe ? "the pipe suite" : "the benchmark")}.";
        Figure[] figures = [Drawn(FrictionFigures.SkinFriction), Drawn(FrictionFigures.BulkVelocity)];
        return FigureGrid.Of(figures, perRow: 2, FigureHeight, caption);
    }

    /// <summary>In wall units, so that simulations in any units can stand beside it.</summary>
    private FigureGrid EffectOfRotation()
    {
        IEnumerable<Trace> InWallUnits(Observable velocity, int place)
        {
            PlotPoint Placed(SimulatedRotation dns) =>
                new(sign * dns.Rotation, dns.Values.InWallUnits(velocity)!.Value) { CaseId = dns.CaseId };

            var ink = Ink.Series(place);
            yield return Along(velocity.Notation, point => point.Duct.InWallUnits(velocity)) with
            {
                Ink = ink,
            };
            if (result.RotatingSimulations.Count > 0)
                yield return Trace.Of(
                    $"{velocity.Notation}, DNS",
                    result.RotatingSimulations.Select(Placed),
                    Mark.OpenPoints,
                    ink
                );
        }

        Figure Drawn(string title, params Observable[] velocities) =>
            Plot(title, $"in units of {Symbols.UTau}", velocities.SelectMany(InWallUnits));

        Phrase caption = "The effect of rotation.";
        if (result.RotatingSimulations.Count > 0)
            caption += Phrased(
                $" The open points are the DNS of Kristoffersen and Andersson (1993), whose Reynolds number is within "
                    + $"{Given(100 * RotationSimulations.Tolerance)} % of the one imposed here. "
                    + $"No second simulation confirms it, and its velocities are uncertain by about 5 %."
            );
        Figure[] figures =
        [
            Drawn("Velocities in wall units", Observables.Umax, Observables.Uavg),
            Drawn("Friction at each wall", Observables.Utau1, Observables.Utau2),
        ];
        return FigureGrid.Of(figures, perRow: 2, FigureHeight, caption);
    }

    private FigureGrid Results()
    {
        List<Figure> figures = [Plot("Velocities", "U", Of(Observables.Umax, Observables.Uavg))];

        // In wall units both are 1, and in any channel at rest the ratio of the stresses is −1.
        if (line.Variable != SweepVariable.ReTau || line.Rotates)
            figures.Add(
                Plot(
                    line.IsPipe ? "Friction velocity" : "Friction velocities",
                    Symbols.UTau,
                    Of(Observables.Utau1, Observables.Utau2)
                )
            );
        if (line.Rotates || (result.FrictionLaw is null && result.Points.Any(point => point.Flow.WallSpeed != 0)))
            figures.Add(Plot("Ratio of the wall stresses", Symbols.StressRatio, point => point.StressRatio));
        if (view.FindsGradient)
            figures.Add(Plot("Pressure gradient", "G", point => point.Dpdx));
        if (view.FindsWallSpeed)
            figures.Add(Plot("Wall speed", Symbols.Uw, point => point.WallSpeed));
        return FigureGrid.Of(figures, perRow: figures.Count == 3 ? 3 : 2, FigureHeight, Caption());
    }

    private Figure Plot(string title, Phrase symbol, Func<SweepPoint, double?> valueOf) =>
        Plot(title, symbol, [Along(symbol, valueOf).Unlabelled()]);

    private Figure Plot(string title, Phrase symbol, IEnumerable<Trace> traces)
    {
        Phrase label = sign < 0 ? Phrased($"−{line.Variable.Symbol}") : line.Variable.Symbol;
        var across = new Axis(label, line.Range.IsLogarithmic);
        return new Figure(title, across, new Axis(symbol), [.. result.Jumps.Select(Marker), .. traces]);
    }

    /// <summary>Their curves and, along a coefficient, the levels at which the case has measured them.</summary>
    private IEnumerable<Trace> Of(params Observable[] observables)
    {
        foreach (var (place, observable) in observables.Where(each => DuctSetting.Shows(each, line.IsPipe)).Index())
        {
            var ink = Ink.Series(place);
            yield return Along(DuctSetting.SymbolOf(observable, line.IsPipe), point =>
                point.Prediction.Readings[observable]
            ) with
            {
                Ink = ink,
            };
            foreach (Trace level in MeasuredLevel(observable, ink))
                yield return level;
        }
    }

    /// <summary>None along a condition, where the flow is no longer the one that was measured.</summary>
    private IEnumerable<Trace> MeasuredLevel(Observable observable, Ink ink)
    {
        if (!line.Variable.IsCoefficient || result.Case?.Measurements[observable] is not { } measured)
            return [];
        double[] ends = [sign * line.Range.Values[0], sign * line.Range.Values[^1]];
        return
        [
            Trace.Of(
                $"measured {DuctSetting.SymbolOf(observable, line.IsPipe)}",
                ends,
                [measured, measured],
                Mark.Dotted,
                ink
            ),
        ];
    }

    private Trace Along(Phrase label, Func<SweepPoint, double?> valueOf) =>
        Curve(label, point => point.Converged && valueOf(point) is { } y ? new PlotPoint(sign * point.Value, y) : null);

    /// <summary>With a gap at each jump, and at each point that has no place.</summary>
    private Trace Curve(Phrase label, Func<SweepPoint, PlotPoint?> placeOf)
    {
        List<PlotPoint> points = [];
        foreach (var (step, point) in result.Points.Index())
        {
            PlotPoint? place = placeOf(point);
            if (place is { } drawn)
                points.Add(drawn);
            bool endsLine = place is null || result.Jumps.Any(jump => jump.Step == step);
            if (endsLine && points.Count > 0)
                points.Add(points[^1] with { Y = double.NaN });
        }

        // A point between two gaps has no line to show it.
        bool isMarked = result.Points.Count <= MostMarked || !result.Converged;
        return Trace.Of(label, points, isMarked ? Mark.LineAndPoints : Mark.Line);
    }

    private Trace Marker(SweepJump jump)
    {
        double place = sign * line.Range.Between(jump.Before.Value, jump.After.Value, share: 0.5);
        return Trace
            .Guide(null, place, double.NegativeInfinity, place, double.PositiveInfinity, Mark.Dashed)
            .Named(jump.IsConfirmed ? "jump" : "possible jump");
    }

    private Phrase Caption()
    {
        Phrase caption = $"The results along {line.Variable.Words}, in the units that the flow was given in.";
        if (result.Jumps.Count > 0)
            caption += " A dashed grey line marks where the answer jumps, or may do so.";
        if (!result.Converged)
            caption += " A point that has no answer leaves a gap.";
        return caption;
    }
}
