namespace CouetteValidation.Harness;

/// <summary>What a reader of a sweep should know. Each thing is said once, with the values at which it holds.</summary>
internal sealed class SweepWarnings(SweepLine line, IReadOnlyList<SweepPoint> points)
{
    private readonly List<Diagnostic> all = [];
    private readonly string name = line.Contender.Name;

    public List<Diagnostic> With(IReadOnlyList<SweepJump> jumps, CancellationToken cancellation)
    {
        AddFailures();
        all.AddRange(jumps.Select(OfJump));
        if (line.Contender.Predictor is { } predictor)
            AddOfSolver(predictor, cancellation);
        else
            AddOfOutsideModel();
        return all;
    }

    private void Add(DiagnosticKind kind, Func<SweepPoint, bool> applies, Phrase what, string separator = ",")
    {
        if (points.Any(applies))
            all.Add(kind.With($"{line.PlaceOf(points, applies)}{separator} {what}"));
    }

    /// <summary>Each point keeps its own reason, so the first one will do here.</summary>
    private void AddFailures()
    {
        List<SweepPoint> failed = [.. points.Where(point => !point.Converged)];
        if (failed is not [{ Prediction.FailurePhrase: { } reason }, ..])
            return;
        bool isSolved = line.Contender.Predictor is not null;
        string which = failed.Count == 1 ? "The" : "The first";
        Phrase why = line.Contender.Source switch
        {
            { Solver: not null } => Phrased($"{which} solve {reason}"),
            { Call: not null } => Phrased($"{which} run {reason}"),
            _ => Phrased($"{which} reason: {reason}"),
        };
        DiagnosticKind kind = isSolved ? Codes.NotConverged : Codes.NoAnswer;
        Add(kind, point => !point.Converged, $"there is no answer. {why.WithoutFullStop()}.");
    }

    private Diagnostic OfJump(SweepJump jump)
    {
        Phrase symbol = line.Variable.Symbol;
        Phrase between =
            $"Between {symbol} = {line.Range.TextOf(points[jump.Step].Value)} and "
            + $"{line.Range.TextOf(points[jump.Step + 1].Value)}";
        string whyUnsure = line.Contender.Predictor is null ? "" : "A further solve between those failed. ";
        if (!jump.IsConfirmed)
            return Codes.AnswerJumps.With(
                $"{between}, the answer may jump: {ChangeIn(jump)}. {whyUnsure}Sweep that range more finely."
            );

        // The search has closed in to about one digit more than this.
        const int Digits = 4;
        double place = (jump.Before.Value + jump.After.Value) / 2;
        double step = Abs(points[jump.Step + 1].Value - points[jump.Step].Value);
        int sharedDigits = (int)Max(0, Floor(Log10(Abs(place) / step)));
        Phrase near = SignificantDigits.Shortest(place, Digits + sharedDigits);
        return Codes.AnswerJumps.With($"{between}, the answer jumps near {near}: {ChangeIn(jump)}.");
    }

    private static Phrase ChangeIn(SweepJump jump)
    {
        List<Phrase> changes = [];
        void Note(Phrase symbol, Func<SweepPoint, double?> valueOf, int digits)
        {
            if (valueOf(jump.Before) is not { } before || valueOf(jump.After) is not { } after)
                return;
            Phrase from = SignificantDigits.Of(before, digits);
            Phrase to = SignificantDigits.Of(after, digits);
            if (from != to)
                changes.Add($"{symbol} from {from} to {to}");
        }

        Note(Symbols.Umax, point => point.Values.Umax, digits: 4);
        Note(Symbols.Uavg, point => point.Values.Uavg, digits: 4);
        Note(Symbols.UTau1, point => point.Values.Utau1, digits: 4);
        Note(Symbols.StressRatio, point => point.StressRatio, digits: 2);
        Note(HeatScore.Nusselt.Notation, point => point.Heat?.Nusselt, digits: 4);
        return Joined(", ", changes);
    }

    private void AddOfOutsideModel()
    {
        Add(Codes.LaminarCollapse, point => point.IsCollapsed, $"the answer of {name} is that of laminar flow.");
        IEnumerable<Phrase> notes = points.SelectMany(point => point.Prediction.NotePhrases);
        foreach (Phrase note in notes.Distinct().Take(Phrases.MostNamed))
            Add(Codes.DoubtfulResult, point => point.Prediction.NotePhrases.Contains(note), note, separator: ":");

        // A misspelt coefficient would otherwise look like one without influence.
        bool isFlat = points.All(point =>
            point.Converged && point.Values == points[0].Values && point.Heat == points[0].Heat
        );
        if (isFlat && line.Contender.Source.Call is not null)
            all.Add(
                Codes.DoubtfulResult.With(
                    $"Every point has exactly the same answer, so the program may ignore {line.Variable.Name}."
                )
            );
    }

    private void AddOfSolver(Predictor predictor, CancellationToken cancellation)
    {
        Add(Codes.LaminarCollapse, point => point.IsCollapsed, SolveAdvice.Collapsed(name));
        Add(Codes.FlooredFields, point => point.Prediction.Facts?.NeedsFloor == true, SolveAdvice.Floored(name));
        Add(Codes.SeveralSolutions, point => point.MayHaveOtherSolutions, SolveAdvice.SeveralSolutions(name));
        Add(Codes.BlindToRotation, point => point.Prediction.IsBlindToRotation, SolveAdvice.Blind(name));
        Add(
            Codes.StrongRotation,
            point => SolveAdvice.IsBeyondRotationData(point.Flow.Rotation),
            SolveAdvice.BeyondRotationData
        );
        if (GridOptions.PassedOver(predictor) is { } passedOver)
            all.Add(Codes.UnusedOption.With(passedOver));
        AddOfWallCells();
        AddOfGrid(predictor, cancellation);
    }

    private void AddOfWallCells()
    {
        static WallCells? Of(SweepPoint point) => point.Prediction.Facts?.WallCells;

        List<WallCells> cells = [.. points.Select(Of).OfType<WallCells>()];
        if (cells.MinBy(each => each.Count) is not { } fewest)
            return;
        double lowest = cells.Min(each => each.Lowest);
        Add(Codes.WallCellTooNear, point => Of(point)?.IsTooNear == true, WallCells.TooNear("a wall", lowest));
        Add(Codes.WallCellTooFar, point => Of(point)?.IsTooFar == true, fewest.TooFar());

        int most = cells.Max(each => each.GivenCount);
        if (most > fewest.GivenCount)
            all.Add(
                Codes.CellsVary.With(
                    $"The default number of cells changes along the sweep, from {fewest.GivenCount} to "
                        + $"{most}, and the answer jumps with each change. "
                        + $"Give {Member("SolverOptions.Cells")} to keep one mesh."
                )
            );
    }

    /// <summary>The cost is measured where the first point lies furthest out.</summary>
    private void AddOfGrid(Predictor predictor, CancellationToken cancellation)
    {
        IEnumerable<SweepPoint> suspects = points.Where(point =>
            point.Prediction.Facts is { } facts && GridAdvice.IsSuspect(facts, predictor)
        );
        if (GridAdvice.Worst(suspects, point => point.Prediction.Facts!) is not { } worst)
            return;
        Predictor there = line.ContenderAt(worst.Value).Predictor!;
        SolverOptions onOneGrid = there.Options with { Extrapolate = false };
        SolveResult solve = SteadySolver.Solve(worst.Flow, there.Model, onOneGrid, cancellation);
        if (GridAdvice.For(solve, there, cancellation) is not { } cost)
            return;
        bool IsAlike(SweepPoint point) => !ReferenceEquals(point, worst) && point.Prediction.Facts?.UnresolvedHeat > 0;
        if (points.Any(IsAlike))
            cost += Phrased($" {line.PlaceOf(points, IsAlike)}, the heat transfer needs a finer grid too.");
        Add(Codes.CoarseGrid, point => ReferenceEquals(point, worst), cost);
    }
}
