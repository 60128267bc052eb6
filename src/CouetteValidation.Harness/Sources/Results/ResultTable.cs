using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness;

/// <summary>Turns the rows of a table of results into predictions.</summary>
internal sealed class ResultTable(InputTable table, string path, Driving driving)
{
    public Dictionary<string, Prediction> Read(
        IReadOnlyList<ReferenceCase> chosen,
        IReadOnlyList<ReferenceCase> wholeSet,
        Action<Diagnostic> warn
    )
    {
        if (!Array.Exists(ResultColumns.Results, table.Header.Has))
        {
            string ofHeat = RunScope.Of(chosen).HasHeat ? "nusselt, " : "";
            throw table.Header.Lacks($"any result. Add {ofHeat}umax_m_s, uavg_m_s, utau1_m_s or utau2_m_s");
        }
        var selection = new CaseSelection(wholeSet);
        selection.CheckIds(path, table.Rows.Select(row => row.Text(Columns.Id)!), chosen);
        var otherSuites = new CaseSelection(OtherSuites(wholeSet));
        HashSet<string> chosenIds = [.. chosen.Select(c => c.Id)];
        Dictionary<string, Prediction> found = [];
        List<string> passedOver = [];
        foreach (InputRow row in table.Rows)
        {
            string id = row.Text(Columns.Id)!;
            if (selection.Find(id) is not { } c)
            {
                passedOver.Add(otherSuites.Find(id)?.Id ?? throw Unknown(row, id));
                continue;
            }

            if (chosenIds.Contains(c.Id))
                new ResultConditions(row, c, driving).Check();
            if (!found.TryAdd(c.Id, FromRow(row, c)))
                throw row.Wrong(Columns.Id, $"case {c.Id} has a row already. Keep one.");
        }

        if (passedOver.Count > 0)
            warn(
                Codes.ResultsPassedOver.With(
                    $"{path}: skipped {Phrases.Cases(passedOver)}, from another suite. "
                        + $"Choose that suite with {Member("CaseSet.BuiltIn")}."
                )
            );
        return found;
    }

    /// <summary>None beside the user's own cases, where a built-in id means nothing.</summary>
    private static List<ReferenceCase> OtherSuites(IReadOnlyList<ReferenceCase> wholeSet)
    {
        List<ReferenceCase> builtIn = ReferenceCases.EverySuite(preferring: []);
        return wholeSet.All(builtIn.Contains) ? builtIn : [];
    }

    private static InputException Unknown(InputRow row, string id) =>
        row.Wrong(
            Columns.Id,
            $"there is no case {InputFile.Quote(id)}. Correct the id, "
                + $"or choose its set with {Member("CaseSet.BuiltIn")} or {Member("CaseSet.Read")}."
        );

    private Prediction FromRow(InputRow row, ReferenceCase c)
    {
        if (!IsConverged(row))
            return Prediction.Failed("did not converge, according to the table of results");
        double[] numbers = [.. ResultColumns.Results.Select(row.Number).OfType<double>()];
        if (numbers.Length == 0)
            return OutsideResults.Missing;
        if (!Array.TrueForAll(numbers, double.IsFinite))
            return Prediction.Failed(Prediction.NotFinite);

        var given = Readings.From(q => LandmarkColumns.Value(row, q));
        double? dpdx = new ResultConditions(row, c, driving).DpdxOfRun();
        var friction = new ResultFriction(row, c, given, dpdx);
        Readings values = friction.Values;
        List<Phrase> notes = [.. friction.Notes];
        if (KeepsLandmarksOf(c, values))
        {
            notes.Add(
                "The landmarks are the case's own, as in a copy of the table of cases, so they are not scored. "
                    + "Replace them with the run's, or delete their columns."
            );
            values = Readings.From(q => q.IsLandmark ? null : values[q]);
        }

        values = LandmarkColumns.Completed(values, friction.StressRatio, c);
        return Prediction.Of(values) with
        {
            StressRatio = friction.StressRatio,
            GivenLimits = Readings.From(q => row.Limit(Columns.LimitOf(q), values[q])),
            NotePhrases = notes,
        };
    }

    /// <summary>True if the four quantities were filled in, and the landmarks beside them left as they were.</summary>
    private static bool KeepsLandmarksOf(ReferenceCase c, Readings values)
    {
        // Fewer could agree by chance.
        const int Fewest = 3;
        Observable[] landmarks = Observables.LandmarksIn([values]);
        return landmarks.Length >= Fewest
            && Array.TrueForAll(landmarks, each => values[each] == c.Measurements[each])
            && Observables.Scored.Any(each => values[each] is { } value && value != c.Measurements[each]);
    }

    private static bool IsConverged(InputRow row) =>
        Names.YesOrNo(row.Text(ResultColumns.Converged) ?? "true")
        ?? throw row.Wrong(ResultColumns.Converged, "write true or false.");
}
