namespace CouetteValidation.Harness;

/// <summary>How the model of outside runs differs from the recorded one, as in "model kOmegaSST → kOmega".</summary>
internal static class ModelDifferences
{
    /// <summary>A case counts only if both runs name their model. A change in just some of those names them.</summary>
    public static IEnumerable<Phrase> Between(IReadOnlyDictionary<string, RecordedCase> records, Assessment assessment)
    {
        OrderedDictionary<Phrase, List<string>> idsByChange = [];
        int compared = 0;
        foreach (CaseResult result in assessment.Cases)
        {
            OutsideModel? before = records.GetValueOrDefault(result.Case.Id)?.Model;
            if (before is null || result.Prediction.OutsideModel is not { } after)
                continue;
            compared++;
            foreach (Phrase change in ChangesOf(before, after))
            {
                idsByChange.TryAdd(change, []);
                idsByChange[change].Add(result.Case.Id);
            }
        }

        foreach (var (change, ids) in idsByChange)
            yield return ids.Count == compared ? change : $"{change} in {Phrases.Cases(ids)}";
    }

    // Another model has other coefficients, which is no news.
    private static IEnumerable<Phrase> ChangesOf(OutsideModel before, OutsideModel after) =>
        before.Name == after.Name
            ? Changes.Between(ValuesByName(before), ValuesByName(after), Changes.Default)
            : [Changes.Of("model", before.Name, after.Name)];

    private static OrderedDictionary<string, string> ValuesByName(OutsideModel model)
    {
        OrderedDictionary<string, string> values = [];
        foreach (string setting in model.Settings)
        {
            string[] parts = setting.Split(' ', 2);
            values[parts[0]] = parts[^1];
        }

        return values;
    }
}
