using CouetteValidation.Reports.Text;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Regression;

/// <summary>A check as JUnit tests: one for each limit, each score that is judged, and each case.</summary>
internal sealed class CheckSuite(RegressionResult result)
{
    public JUnitSuite Build()
    {
        var view = new CheckView(result);
        List<Phrase> remarks = [view.Headline, view.Setup];
        if (view.OtherRelease is { } release)
            remarks.Add(release);
        List<JUnitTest> tests =
        [
            .. AcceptanceView.Tests(result.Assessment.Acceptance),
            .. result.JudgedScores.Select(TestOf),
            .. CaseTests(),
        ];
        return new JUnitSuite("check", tests, remarks)
        {
            Title = view.Headline,
            Properties = new()
            {
                ["verdict"] = result.Verdict,
                ["baseline"] = view.BaselineName,
                ["closure"] = result.Run.Label,
            },
        };
    }

    private IEnumerable<JUnitTest> CaseTests()
    {
        List<Failure> all = [];
        all.AddRange(result.Obstacles.Select(obstacle => new Failure(obstacle.CaseId, obstacle.Phrase)));
        all.AddRange(result.FailingMoves.Select(move => new Failure(move.CaseId, move.InWords())));
        ILookup<string?, Phrase> failures = all.ToLookup(each => each.CaseId, each => each.Message);

        IEnumerable<string?> idsRun = result.Assessment.Cases.Select(c => c.Case.Id);
        IEnumerable<string?> ids = idsRun.Union(failures.Select(failure => failure.Key));
        return ids.Select(id => Test(id is null ? "comparison" : $"case {id}", [.. failures[id]]));
    }

    private JUnitTest TestOf(ScoreMove score) =>
        Test(score.Name, score.Fails(result.Margin) ? [score.InWords(result.Margin)] : []);

    /// <summary>What was accepted is no failure, and stays on record as the test's output.</summary>
    private JUnitTest Test(string name, List<Phrase> failures) =>
        result.IsAccepted && failures.Count > 0
            ? new JUnitTest(name, Failures: []) { Remarks = ["Accepted:", .. failures] }
            : new JUnitTest(name, failures);

    /// <summary>Without a case, it is one of the whole check.</summary>
    private sealed record Failure(string? CaseId, Phrase Message);
}
