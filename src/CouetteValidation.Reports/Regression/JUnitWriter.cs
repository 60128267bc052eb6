using System.Xml.Linq;

namespace CouetteValidation.Reports.Regression;

/// <summary>A check as JUnit XML, with one test for each case, and one for each score that is judged.</summary>
internal sealed class JUnitWriter(RegressionResult result, Respelling respelling)
{
    private const string Declaration = "<?xml version=\"1.0\" encoding=\"utf-8\"?>";

    private readonly CheckView view = new(result);

    public string ToXml()
    {
        List<XElement> tests = [.. result.JudgedScores.Select(TestOf), .. CaseTests()];
        XAttribute[] totals =
        [
            new("tests", tests.Count),
            new("failures", tests.Count(test => test.Element("failure") is not null)),
            new("errors", 0),
        ];

        // A CI server follows a suite from run to run by its name, so only the root's name has the verdict.
        var suite = new XElement("testsuite", Named("couette check"), totals, Properties(), tests, Remarks());
        var suites = new XElement("testsuites", Named(view.Headline), totals, suite);
        return $"{Declaration}\n{suites}\n";
    }

    private static XAttribute Named(string name) => new("name", Printable(name));

    private static XElement Property(string name, string value) =>
        new("property", Named(name), new XAttribute("value", Printable(value)));

    private XElement Properties() =>
        new(
            "properties",
            Property("verdict", result.Verdict),
            Property("baseline", view.BaselineName),
            Property("closure", result.Run.Label)
        );

    private XElement Remarks()
    {
        string?[] lines = [view.Headline, respelling.TextOf(view.Setup), view.OtherRelease];
        return new XElement("system-out", string.Join('\n', lines.OfType<string>().Select(line => Printable(line))));
    }

    private IEnumerable<XElement> CaseTests()
    {
        List<Failure> all = [];
        all.AddRange(
            result.Obstacles.Select(obstacle => new Failure(obstacle.CaseId, respelling.TextOf(obstacle.Phrase)))
        );
        all.AddRange(result.FailingMoves.Select(move => new Failure(move.CaseId, move.ToString())));
        ILookup<string?, string> failures = all.ToLookup(each => each.CaseId, each => Printable(each.Message));

        IEnumerable<string?> idsRun = result.Assessment.Cases.Select(c => c.Case.Id);
        IEnumerable<string?> ids = idsRun.Union(failures.Select(failure => failure.Key));
        return ids.Select(id => Test(id is null ? "comparison" : $"case {id}", [.. failures[id]]));
    }

    private XElement TestOf(ScoreMove score) =>
        Test(score.Name, score.Fails(result.Margin) ? [respelling.TextOf(score.InWords(result.Margin))] : []);

    /// <summary>What was accepted is no failure, and stays on record as the test's output.</summary>
    private XElement Test(string name, List<string> failures)
    {
        var test = new XElement("testcase", new XAttribute("classname", "couette.check"), Named(name));
        if (failures.Count == 0)
            return test;
        string text = string.Join('\n', failures);
        if (result.IsAccepted)
            test.Add(new XElement("system-out", $"Accepted:\n{text}"));
        else
            test.Add(new XElement("failure", new XAttribute("message", failures[0]), text));
        return test;
    }

    /// <summary>Without a case, it is one of the whole check.</summary>
    private sealed record Failure(string? CaseId, string Message);
}
