using System.Text;
using System.Xml.Linq;

namespace CouetteValidation.Reports.Text;

/// <summary>One test of a <see cref="JUnitSuite"/>. It passes if it has no failure.</summary>
internal sealed record JUnitTest(string Name, IReadOnlyList<Phrase> Failures)
{
    /// <summary>What else there is to say of it.</summary>
    public IReadOnlyList<Phrase> Remarks { get; init; } = [];
}

/// <summary>A command's verdicts as JUnit XML, which CI servers show.</summary>
/// <param name="Command">Such as "check".</param>
/// <param name="Tests">In order.</param>
/// <param name="Remarks">On the run as a whole.</param>
internal sealed record JUnitSuite(string Command, IReadOnlyList<JUnitTest> Tests, IReadOnlyList<Phrase> Remarks)
{
    private const string Declaration = "<?xml version=\"1.0\" encoding=\"utf-8\"?>";

    /// <summary>
    /// The verdict. A CI server follows a suite from run to run by its name, so only the root has this one.
    /// </summary>
    public required string Title { get; init; }

    public OrderedDictionary<string, string> Properties { get; init; } = [];

    public byte[] ToBytes(Respelling respelling)
    {
        string Lines(IEnumerable<Phrase> lines) =>
            string.Join('\n', lines.Select(line => Printable(respelling.TextOf(line))).ToArray());
        XElement? Output(IReadOnlyList<Phrase> lines) =>
            lines.Count == 0 ? null : new XElement("system-out", Lines(lines));
        XElement? Failure(IReadOnlyList<Phrase> lines) =>
            lines.Count == 0
                ? null
                : new XElement("failure", new XAttribute("message", Lines([lines[0]])), Lines(lines));
        XElement Element(JUnitTest test) =>
            new(
                "testcase",
                new XAttribute("classname", $"couette.{Command}"),
                Named(test.Name),
                Failure(test.Failures),
                Output(test.Remarks)
            );

        XAttribute[] totals =
        [
            new("tests", Tests.Count),
            new("failures", Tests.Count(test => test.Failures.Count > 0)),
            new("errors", 0),
        ];
        XElement? properties = Properties.Count == 0 ? null : new XElement("properties", Properties.Select(Property));
        var suite = new XElement(
            "testsuite",
            Named($"couette {Command}"),
            totals,
            properties,
            Tests.Select(Element),
            Output(Remarks)
        );
        return Encoding.UTF8.GetBytes($"{Declaration}\n{new XElement("testsuites", Named(Title), totals, suite)}\n");
    }

    private static XAttribute Named(string name) => new("name", Printable(name));

    private static XElement Property(KeyValuePair<string, string> property) =>
        new("property", Named(property.Key), new XAttribute("value", Printable(property.Value)));
}
