using System.Globalization;
using System.Text.RegularExpressions;

namespace CouetteValidation.Tests.Support;

/// <summary>Follows the code blocks of one page in the current folder, as its reader would.</summary>
/// <param name="run">Runs the tool on a line of arguments.</param>
/// <param name="page">From the root of the checkout.</param>
internal sealed partial class ManualReader(Func<string, Outcome> run, string page)
{
    private string copiedFile;
    private string lastOutput;

    public void Follow(string language, string body)
    {
        string output = lastOutput;
        lastOutput = null;
        string[] lines = body.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        if (language == "sh")
            Array.ForEach(lines, Type);
        else if (language == "diff")
            AddLine(after: lines[0][1..], added: lines[1][1..]);
        else if (language == "text" && output is not null && Figure().IsMatch(body))
            CompareQuotation(lines.Single(), output);
    }

    private void Type(string line)
    {
        if (line.Split(' ') is ["cp", string from, string to])
        {
            File.Copy(from, to);
            copiedFile = to;
        }

        Match command = Command().Match(line);
        if (!command.Success)
            return;
        if (line.Contains("python3", StringComparison.Ordinal))
            Python.Require();
        Outcome outcome = run(command.Groups["line"].Value);
        Group status = command.Groups["status"];
        int expected = status.Success ? int.Parse(status.Value, CultureInfo.InvariantCulture) : 0;
        Assert.That(outcome.Status, Is.EqualTo(expected), line + outcome.Error);
        if (command.Groups["file"].Success)
            File.WriteAllText(command.Groups["file"].Value, outcome.Output);
        lastOutput = outcome.Output;
    }

    private void AddLine(string after, string added)
    {
        string text = File.ReadAllText(copiedFile);
        Assert.That(text, Does.Contain(after));
        File.WriteAllText(copiedFile, text.Replace(after, $"{after}\n{added}", StringComparison.Ordinal));
    }

    /// <summary>The output must have the quoted words, with today's figures between them.</summary>
    private void CompareQuotation(string quoted, string output)
    {
        string pattern = string.Join(Figure().ToString(), Figure().Split(quoted).Select(Regex.Escape));
        Match printed = Regex.Match(output.ReplaceLineEndings(" "), pattern);
        Assert.That(printed.Success, $"{page} quotes '{quoted}', which is not in:\n{output}");
        new Quotation(page, pattern).Match(printed.Value);
    }

    // `couette data` needs the network or the published files. ProfileStoreTests runs it against a loopback server.
    [GeneratedRegex(@"^couette (?!data )(?<line>[a-z][^#>]*?)( > (?<file>\S+))?( +#.*?(exit status (?<status>\d))?)?$")]
    private static partial Regex Command();

    [GeneratedRegex(@"\d+\.\d+")]
    private static partial Regex Figure();
}
