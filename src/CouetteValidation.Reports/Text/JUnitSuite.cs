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

    /// <summary>What a CI server shows first.</summary>
    public string? Title { get; init; }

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
                new XAttribute("name", Printable(test.Name)),
                Failure(test.Failures),
                Output(test.Remarks)
            );

        XAttribute[] totals =
        [
            new("name", Printable(Title ?? $"couette {Command}")),
            new("tests", Tests.Count),
            new("failures", Tests.Count(test => test.Failures.Count > 0)),
            new("errors", 0),
        ];
        var suite = new XElement("testsuite", totals, Tests.Select(Element), Output(Remarks));
        return Encoding.UTF8.GetBytes($"{Declaration}\n{new XElement("testsuites", totals, suite)}\n");
    }
}
