using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Validate;

/// <summary>The page of one case.</summary>
internal static class CasePage
{
    public static IEnumerable<Block> Of(CaseResult result, IEnumerable<Finding> audit, bool startsPage)
    {
        ReferenceCase c = result.Case;
        SolveResult? solve = result.Prediction.Solve?.Invoke();
        yield return new Heading($"Case {c.Id}" + (c.Type is { } type ? $": {type} type" : ""), 2, startsPage);
        yield return new TextTable(
            ["H, m", "Uw, m/s", "G, m/s²", "ν, m²/s", "Reτ", "τ2/τ1 measured", "computed", "<source"],
            [
                [
                    Given(c.Gap),
                    Given(c.WallSpeed),
                    Given(c.Dpdx),
                    Given(c.Nu),
                    Fixed(c.Measured.Utau1 * c.Gap / 2 / c.Nu, 0),
                    Fixed(c.StressRatio, 4),
                    Fixed(result.Prediction.StressRatio, 4),
                    c.Source,
                ],
            ]
        );
        yield return ValidationTables.OfCase(result);
        string[] notes =
        [
            .. Notes(result, solve),
            .. audit
                .Where(finding => finding.CaseId == c.Id)
                .Select(finding => $"Audit of the data: {finding.Message}"),
        ];
        if (notes.Length > 0)
            yield return new Paragraph(string.Join(' ', notes), IsNote: true);

        if ((solve?.Solution is { } solved ? Curve.Of(solved) : result.Prediction.GivenCurve) is not { } curve)
        {
            yield return FigureGrid.Of(
                solve is { Residuals.Count: > 0 } ? [ProfileFigures.Residuals(solve)] : [],
                1,
                170,
                "The iteration that failed."
            );
            yield break;
        }

        Figure[] first =
        [
            new(
                "Velocity",
                ProfileFigures.Across,
                ProfileFigures.Speed,
                [ProfileFigures.Velocity("computed", curve, c.Gap), .. ProfileFigures.Measured(c)]
            ),
        ];
        Figure walls = ProfileFigures.WallUnits(
            "Wall units",
            [
                .. InWallUnits(result, curve, Wall.Lower, "wall 1", Ink.Series(0)),
                .. InWallUnits(result, curve, Wall.Upper, "wall 2", Ink.Series(1)),
            ]
        );
        Figure[] details = solve?.Solution is not { } s
            ? []
            :
            [
                ProfileFigures.Stress(s),
                new(
                    "Eddy viscosity",
                    ProfileFigures.Across,
                    new Axis("νt/ν"),
                    [ProfileFigures.ViscosityRatio(null, s)]
                ),
                ProfileFigures.Residuals(solve),
                .. ProfileFigures.Fields(s).Take(5),
            ];
        Figure[] rest = [walls, .. details];
        string caption =
            $"Case {Clipped(c.Id, 60)}. "
            + (c.Profile is null ? "" : "Open symbols are measured, and in wall units are scaled by the measured Uτ. ")
            + "Each wall's units use its own Uτ.";
        yield return rest.Length <= 4
            ? new FigureGrid([first, .. rest.Chunk(2)], 172, caption)
            : FigureGrid.Of([.. first, .. rest], rest.Length <= 5 ? 2 : 3, 172, caption);
    }

    /// <summary>The computed curve over its own Uτ, and the measured points over theirs.</summary>
    public static IEnumerable<Trace> InWallUnits(CaseResult result, Curve curve, Wall wall, string label, Ink ink)
    {
        Observable q = wall == Wall.Lower ? Observables.Utau1 : Observables.Utau2;
        yield return ProfileFigures.InWallUnits(label, curve, result.Case, wall, result[q].Computed, Mark.Line, ink);
        if (result.Case.Profile is { } profile)
            yield return ProfileFigures.InWallUnits(
                null,
                profile.Points,
                result.Case,
                wall,
                result[q].Measured,
                Mark.OpenPoints,
                ink
            );
    }

    private static IEnumerable<string> Notes(CaseResult result, SolveResult? solve)
    {
        if (result.Prediction.Failure is { } failure)
            yield return $"This case {failure}.";
        if (result.Uncertainty is not null)
            yield return "u are standard uncertainties; ᵃ marks an assumed one.";
        if (solve?.Solution is { } s)
            yield return $"{solve.Points} points, stretching {Number(solve.Stretching, 3)}, first y⁺ {Number(s.FirstYPlus, 2)}, {Count(solve.Iterations, "iteration")}.";
        if (solve?.Solution is { IsCollapsed: true })
            yield return Sentence(SolveAdvice.Collapsed("the closure"));
        if (result.ProfileRms is { } rms)
            yield return $"RMS profile error {Number(rms, 2)} m/s, {Fixed(100 * result.RelativeProfileRms, 1)} % of Umax.";
        if (result.Uncertainty?.BranchEnd is { } end)
            yield return SolveAdvice.Jump(end);
        foreach (string note in result.Prediction.Notes)
            yield return note;
    }
}
