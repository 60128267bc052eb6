namespace CouetteValidation.Reports.Validate;

/// <summary>The tables of the landmarks, their three scores and the profile errors.</summary>
internal static class LandmarkTables
{
    private const string WithinMark = "=";

    // An error of so many times the scatter has the deepest shade.
    private const double DeepestShade = 25;

    public static string Legend(bool isScatter) =>
        isScatter
            ? "= marks an error within the scatter between independent simulations."
            : "= marks an error within the data's 95 % limit.";

    /// <summary>
    /// A profile of U alone, without landmarks, is an experiment's, and has its RMS error at the measured points.
    /// </summary>
    public static bool AreShown(Assessment assessment) =>
        assessment.Landmarks.Count > 0 || Profiled(assessment.Cases).Any(quantity => quantity != ProfileQuantity.U);

    /// <summary>The same, where they would do more than repeat the tables of heat.</summary>
    public static bool AreShownOfFlow(Assessment assessment) =>
        assessment.JudgesHeat ? assessment.JudgedByLandmarks.Count > 1 : AreShown(assessment);

    /// <summary>Null if no case has a profile on both sides.</summary>
    public static Phrase? OnProfiles(IReadOnlyList<CaseResult> cases)
    {
        Phrase MeanOf(ProfileQuantity quantity) =>
            $"{quantity} {Fixed(100 * cases.Average(c => c.ProfileError(quantity)), 1)}";
        Phrase[] errors = [.. Profiled(cases).Select(MeanOf)];
        return errors.Length == 0 ? null : Phrased($"The profile errors, in %, are {Joined(", ", errors)}.");
    }

    public static IEnumerable<ProfileQuantity> Profiled(IReadOnlyList<CaseResult> cases) =>
        ProfileQuantity.All.Where(quantity => cases.Any(c => c.ProfileError(quantity) is not null));

    public static string TitleOf(ScoreKind kind) => kind.Label().Replace(' ', '\n');

    public static Phrase TitleOf(Observable landmark) =>
        landmark.Notation.WithWords(words => words.Replace("(", "\n(", StringComparison.Ordinal));

    /// <summary>Each landmark's errors, summed up over the cases.</summary>
    public static IEnumerable<Table> Overview(Assessment assessment)
    {
        List<LandmarkSummary> summaries = LandmarkSummary.Of(assessment);
        if (summaries.Count == 0)
            return [];

        var table = new TableBuilder<LandmarkSummary>(summaries);
        void AddError(string title, Func<LandmarkSummary, double?> error, bool isSigned) =>
            table.AddCells(title, row => Error(row.Landmark, error(row), isSigned));

        table.AddName("Landmark", row => row.Landmark.Notation);
        AddError("mean\nerror", row => row.Errors.Mean, isSigned: false);
        AddError("bias", row => row.Errors.Bias, isSigned: true);
        AddError("worst", row => row.Errors.Worst[row.Landmark].ScaledError, isSigned: true);
        table.AddName("in case", row => row.Errors.Worst.Case.Id);
        AddError(assessment.KnowsScatter ? "DNS's\nscatter" : "data's\nlimit", row => row.Limit, isSigned: false);
        table.AddCells("cases\nwithin it", row => new TextCell(Invariant($"{row.WithinScatter} of {row.Cases}")));
        return [table.Build()];
    }

    /// <summary>Each case's three scores and profile errors, in per cent, and those of all the cases.</summary>
    private static Table Scores(Assessment assessment, IEnumerable<CaseResult> cases)
    {
        List<ScoreRow> rows =
        [
            .. cases
                .Where(c => LandmarkFindings.HasLandmarks(c) || Profiled([c]).Any())
                .Select(c => new ScoreRow(c.Case.Id, c.ScoreOf, c.ProfileError)),
        ];
        if (rows.Count != 1)
            rows.Add(new ScoreRow("mean", assessment.ScoreOf, assessment.MeanProfileError));

        var table = new TableBuilder<ScoreRow>(rows);
        table.AddName("Case", row => row.Name);
        foreach (ScoreKind kind in assessment.JudgedByLandmarks)
            table.AddNumber(TitleOf(kind), row => row.Score(kind), NumberFormat.Decimals(2));
        foreach (ProfileQuantity quantity in Profiled(assessment.Cases))
            table.AddNumber(quantity.Symbol, row => 100 * row.Profile(quantity), NumberFormat.Decimals(1));
        return table.Build();
    }

    /// <summary>The table of scores under its legend. Nothing where wall functions would leave it empty.</summary>
    public static IEnumerable<Block> ScoresWithLegend(Assessment assessment, IEnumerable<CaseResult> cases)
    {
        bool hasScore = assessment.Cases.Any(c =>
            assessment.JudgedByLandmarks.Any(kind => c.ScoreOf(kind) is not null)
        );
        if (assessment.Contender.HasWallFunctions && !hasScore)
            return [];
        string legend = Profiled(assessment.Cases).Any()
            ? "These are each case's scores, and the RMS error of each profile over its largest measured value, all in %."
            : "These are each case's scores, in %.";
        return [new Paragraph(legend), Scores(assessment, cases)];
    }

    /// <summary>The errors of some landmarks in every case, shaded by their magnitude against the scatter.</summary>
    public static Table Errors(IEnumerable<CaseResult> cases, IEnumerable<Observable> landmarks)
    {
        var table = new TableBuilder<CaseResult>(cases);
        table.AddName("Case", c => c.Case.Id);
        foreach (Observable landmark in landmarks)
            table.AddCells(TitleOf(landmark), c => Judged(landmark, c[landmark]) with { Shade = ShadeOf(c[landmark]) });
        return table.Build();
    }

    /// <summary>The errors of a few cases side by side, with a row for each landmark.</summary>
    public static Table ErrorsByCase(IReadOnlyList<CaseResult> cases)
    {
        var table = new TableBuilder<Observable>(Observables.LandmarksIn(cases.Select(c => c.Case.Measurements)));
        table.AddName($"Error (= within the {NameOfLimit(cases)})", landmark => landmark.Notation);
        foreach (CaseResult c in cases)
            table.AddCells(c.Case.Id, landmark => Judged(landmark, c[landmark]));
        return table.Build();
    }

    /// <summary>One case's landmarks, a row for each.</summary>
    public static Table InFull(CaseResult c)
    {
        var table = new TableBuilder<Observable>(MeasuredIn(c));
        table.AddName($"Case {c.Case.Id}", landmark => landmark.Notation);
        table.AddCells("computed", landmark => ErrorCells.Computed(c, landmark, "failed"));
        table.AddCells("measured", landmark => ErrorCells.Value(c[landmark].Measured));
        table.AddCells("error", landmark => Error(landmark, c[landmark].ScaledError, isSigned: true));
        table.AddCells(NameOfLimit([c]), each => Error(each, LandmarkSummary.ScaledScatter(c[each]), isSigned: false));
        table.AddProse("verdict", each =>
            ErrorCells.Verdict(c[each].IsWithinScatter, c[each].Error, $"the {NameOfLimit([c])}")
        );
        return table.Build();
    }

    /// <summary>One case's landmarks in three groups side by side, which leaves a page its room for plots.</summary>
    public static Table SideBySide(CaseResult c)
    {
        const int Groups = 3;
        Observable[] landmarks = [.. MeasuredIn(c)];
        int rows = (landmarks.Length + Groups - 1) / Groups;
        var table = new TableBuilder<int>(Enumerable.Range(0, rows));
        foreach (Observable[] group in landmarks.Chunk(rows))
        {
            Func<int, Cell> InRows(Func<Observable, Cell> cell) =>
                row => row < group.Length ? cell(group[row]) : Cell.Empty;

            table.AddName("", row => row < group.Length ? group[row].Notation : "");
            table.AddCells("model", InRows(landmark => Rounded(landmark, c[landmark].Computed)));
            table.AddCells("data", InRows(landmark => Rounded(landmark, c[landmark].Measured)));
            table.AddCells("error", InRows(landmark => Judged(landmark, c[landmark])));
        }

        return table.Build();
    }

    /// <summary>One simulation with rotation has no scatter.</summary>
    private static string NameOfLimit(IEnumerable<CaseResult> cases) =>
        cases.Any(c => c.Case.Family == FlowFamily.Rotating) ? "limit" : "scatter";

    private static IEnumerable<Observable> MeasuredIn(CaseResult c) =>
        Observables.Landmarks.Where(landmark => c[landmark].Measured is not null);

    private static NumberCell Rounded(Observable landmark, double? value) =>
        new(value, NumberFormat.Decimals(landmark.HasAbsoluteError ? 3 : 2));

    private static NumberCell Error(Observable landmark, double? error, bool isSigned) =>
        ErrorCells.OfLandmark(error, landmark.HasAbsoluteError, decimals: 1, isSigned);

    private static NumberCell Judged(Observable landmark, QuantityError value)
    {
        NumberCell cell = Error(landmark, value.ScaledError, isSigned: true);
        return value.IsWithinScatter == true ? cell with { Mark = cell.Mark + WithinMark } : cell;
    }

    public static double? ShadeOf(QuantityError value)
    {
        if (value.IsWithinScatter != false || value.Error / value.Scatter is not { } times)
            return null;
        return Clamp(times / DeepestShade, -1, 1);
    }

    private sealed record ScoreRow(string Name, Func<ScoreKind, double?> Score, Func<ProfileQuantity, double?> Profile);
}
