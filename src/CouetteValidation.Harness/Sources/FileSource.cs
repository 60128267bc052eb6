namespace CouetteValidation.Harness;

/// <summary>A user's table, profiles or OpenFOAM cases, which may cover only some of the cases.</summary>
internal sealed record FileSource(StoredResults Stored, Driving Driving) : IPredictionSource
{
    public Func<int, Prediction?> Open(CaseBatch batch, JobControl control)
    {
        IReadOnlyList<ReferenceCase> cases = batch.Cases;
        IReadOnlyList<ReferenceCase> whole = cases is CaseSet set ? set.Whole : cases;
        Dictionary<string, Prediction> found = OutsideResults.Read(
            Stored.Path,
            cases,
            whole,
            Stored.Reading,
            control.Say,
            Driving
        );
        Prediction? AnswerTo(ReferenceCase c)
        {
            Prediction prediction = found.GetValueOrDefault(c.Id, OutsideResults.Missing);
            bool isLeftOut = ReferenceEquals(prediction, OutsideResults.Missing) && batch.IsRequired?.Invoke(c) != true;
            return isLeftOut ? null : prediction;
        }

        Prediction?[] answers = [.. cases.Select(AnswerTo)];
        if (batch.IsRequired is null)
            CheckCoverage(answers.Count(answer => answer is not null), cases.Count, control);
        return place => answers[place];
    }

    private void CheckCoverage(int covered, int cases, JobControl control)
    {
        if (covered == 0)
            throw new InputException(
                $"{Stored.Path} has results for none of the cases. "
                    + $"Name each row or file after its case; {Member("ReferenceCases.Experiments")} lists them."
            );
        if (covered < cases)
            control.Say(
                Codes.ResultsIncomplete.With(
                    Invariant($"{Stored.Path} covers {covered} of the {cases} cases, ")
                        + "so its score cannot be compared with one on all of them."
                )
            );
    }
}
