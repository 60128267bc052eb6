using System.Text;
using System.Xml.Linq;

namespace CouetteValidation.Reports.Regression;

/// <summary>A check as JUnit XML, with one test for each case.</summary>
internal static class JUnitWriter
{
    public static byte[] ToBytes(Check check)
    {
        ILookup<string?, string> failures = check
            .Obstacles.Select(obstacle => (obstacle.CaseId, Text: obstacle.ToString()))
            .Concat(check.Moves.Where(check.Fails).Select(move => ((string?)move.CaseId, move.ToString())))
            .ToLookup(failure => failure.Item1, failure => Printable(failure.Item2));
        XElement[] tests =
        [
            .. check
                .Now.Cases.Select(string? (c) => c.Case.Id)
                .Union(failures.Select(failure => failure.Key))
                .Select(id => new XElement(
                    "testcase",
                    new XAttribute("classname", "couette.check"),
                    new XAttribute("name", id is null ? "comparison" : $"case {Printable(id)}"),
                    failures[id].Any()
                        ? new XElement(
                            "failure",
                            new XAttribute("message", failures[id].First()),
                            string.Join('\n', failures[id])
                        )
                        : null
                )),
        ];
        XAttribute[] totals =
        [
            new("name", "couette check"),
            new("tests", tests.Length),
            new("failures", failures.Count),
            new("errors", 0),
        ];
        return Encoding.UTF8.GetBytes(
            $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{new XElement("testsuites", totals, new XElement("testsuite", totals, tests))}\n"
        );
    }
}
