namespace CouetteValidation.Reports.Numerics;

internal sealed class TransientDocument(TransientStudyResult study)
{
    // As many as there are colours to tell apart.
    private const int MostCurves = 7;

    private const string Legend = "Symbols are computed and lines are exact.";

    // Most happens early, so where no times were asked for, the profiles crowd towards the start.
    private static readonly double[] SharesOfRun = [0.01, 0.04, 0.1, 0.3, 1];

    private TransientRun First => study.Runs[0];

    public IEnumerable<Block> Blocks(Provenance provenance)
    {
        var view = new TransientView(study);
        string start = First.Options.Rannacher ? " after a Rannacher start" : "";
        Phrase method =
            $"Crank-Nicolson{start}, against the exact solution. Lengths are in H, "
            + $"speeds in {Symbols.U0} and times in H/{Symbols.U0}.";
        return
        [
            new Heading(First.Problem.Title, 0),
            new Paragraph($"{method} {Joined(" ", view.Remarks())}"),
            view.Runs(),
            Profiles(),
            Maps(),
            Stresses(),
            SideBySide(),
            .. provenance.Blocks(),
        ];
    }

    private static LabelledProfile FinalProfile(TransientRun run) =>
        new($"Re {Given(run.Reynolds)}, {Whole(run.Options.Points)} points", run.Final, run.Problem);

    /// <summary>Empty if all of them are drawn.</summary>
    private static string NoteOn(int count, string end, string what) =>
        count > MostCurves ? Invariant($" These are the {end} {MostCurves} of the {count} {what}.") : "";

    private FigureGrid Profiles()
    {
        IEnumerable<LabelledProfile> curves = ShownProfiles()
            .Select(profile => new LabelledProfile(TransientFigures.TimeLabel(profile.Time), profile, First.Problem));
        Phrase caption =
            $"Profiles at Re {Given(First.Reynolds)}. {Legend}{NoteOn(First.Profiles.Count, "last", "times")}";
        return FigureGrid.Of(TransientFigures.Profiles(curves), perRow: 2, height: 180, caption);
    }

    private IEnumerable<TransientComparison> ShownProfiles()
    {
        if (First.Profiles.Count > 1)
            return First.Profiles.TakeLast(MostCurves);
        int last = First.History.Count - 1;
        int firstAfterStart = Min(1, last);
        return SharesOfRun.Select(share => First.History[Max(firstAfterStart, (int)Round(share * last))]).Distinct();
    }

    private FigureGrid Maps()
    {
        const string Caption = "u(y, t), computed and exact, and the difference between them.";
        return FigureGrid.Of(TransientFigures.Maps(First.History), perRow: 3, height: 165, Caption);
    }

    private FigureGrid Stresses()
    {
        Figure[] figures = TransientFigures.Stresses(First, [.. First.Result.Snapshots.TakeLast(MostCurves)]);
        string caption = $"Velocity and stress. {Legend}{NoteOn(First.Result.Snapshots.Count, "last", "times")}";
        return FigureGrid.Of(figures, perRow: 2, height: 165, caption);
    }

    private FigureGrid SideBySide()
    {
        Figure[] figures = [];
        if (study.Runs.Count > 1)
            figures = TransientFigures.Profiles(study.Runs.Take(MostCurves).Select(FinalProfile));
        string caption = $"The runs side by side, at their final time.{NoteOn(study.Runs.Count, "first", "runs")}";
        return FigureGrid.Of(figures, perRow: 2, height: 170, caption);
    }
}
