using System.Xml.Linq;

namespace CouetteValidation.Reports.Regression;

/// <summary>A check as JUnit XML, with one test for each case.</summary>
internal static class JUnitWriter
{
    private const string Declaration = "<?xml version=\"1.0\" encoding=\"utf-8\"?>";

    public static string ToXml(RegressionResult result, Respelling respelling)
    {
        List<Failure> all = [];
        all.AddRange(
            result.Obstacles.Select(obstacle => new Failure(obstacle.CaseId, respelling.TextOf(obstacle.Phrase)))
        );
        all.AddRange(result.FailingMoves.Select(move => new Failure(move.CaseId, move.ToString())));
        ILookup<string?, string> failures = all.ToLookup(each => each.CaseId, each => Printable(each.Message));

        IEnumerable<string?> idsRun = result.Assessment.Cases.Select(c => c.Case.Id);
        IEnumerable<string?> ids = idsRun.Union(failures.Select(failure => failure.Key));
        List<XElement> tests = [.. ids.Select(id => Test(id, [.. failures[id]]))];
        XAttribute[] totals =
        [
            new("name", "couette check"),
            new("tests", tests.Count),
            new("failures", failures.Count),
            new("errors", 0),
        ];
        var suite = new XElement("testsuite", totals, tests, Changes(result));
        var suites = new XElement("testsuites", totals, suite);
        return $"{Declaration}\n{suites}\n";
    }

    /// <summary>Null if the set-up and the release are the baseline's.</summary>
    private static XElement? Changes(RegressionResult result)
    {
        var view = new CheckView(result);
        if (result.SetupChangePhrases.Count == 0 && view.OtherRelease is null)
            return null;
        return new XElement(
            "system-out",
            Printable(view.OtherRelease is null ? view.Setup : $"{view.Setup} {view.OtherRelease}")
        );
    }

    private static XElement Test(string? caseId, List<string> failures)
    {
        string name = caseId is null ? "comparison" : $"case {Printable(caseId)}";
        var test = new XElement("testcase", new XAttribute("classname", "couette.check"), new XAttribute("name", name));
        if (failures.Count > 0)
            test.Add(new XElement("failure", new XAttribute("message", failures[0]), string.Join('\n', failures)));
        return test;
    }

    /// <summary>Without a case, it is one of the whole check.</summary>
    private sealed record Failure(string? CaseId, string Message);
}
