using System.Text.RegularExpressions;
using CouetteValidation.Cli;
using CouetteValidation.Cli.Arguments;

namespace CouetteValidation.Tests.Cli;

internal sealed partial class HelpTests : ToolFixture
{
    private static readonly string[] Verbs = [.. App.NewTool().CommandNames()];

    [Test]
    public void Each_option_is_listed_once([ValueSource(nameof(Verbs))] string verb)
    {
        ToolCommand command = App.NewTool().Choose(verb.Split(' '));
        IEnumerable<string> accepted = command.Options.Where(option => !option.Hidden).Select(option => option.Name);
        Assert.That(NamesIn(Run($"{verb} --help").Output), Is.EquivalentTo(accepted.Append("--help")));
    }

    [Test]
    public void Each_command_is_listed_once()
    {
        IEnumerable<string> commands = App.NewTool().Subcommands.Select(command => command.Name);
        Assert.That(NamesIn(Run("--help").Output), Is.EquivalentTo(commands.Concat(["--help", "--version"])));
    }

    [Test]
    public void A_command_without_a_group_is_listed_among_the_first()
    {
        CommandGroup tool = App.NewTool();
        tool.Add(new CommandGroup("newcomer", "It has no group.", "couette newcomer"));
        using var help = new StringWriter();
        Help.Write(tool, tool, help);
        Assert.That(NamesUnder("Main commands", help.ToString()), Does.Contain("validate").And.Contain("newcomer"));
    }

    [TestCase("check", "Options", "--fail-on")]
    [TestCase("check", "Acceptance limits", "--limit")]
    [TestCase("compare", "Model", "--closures")]
    [TestCase("solve", "Flow", "--rotation")]
    [TestCase("solve", "Heat transfer", "--prandtl")]
    [TestCase("assess", "Model", "--closure")]
    [TestCase("data", "Commands", "fetch")]
    public void An_entry_is_listed_under_its_heading(string verb, string heading, string name) =>
        Assert.That(NamesUnder(heading, Run($"{verb} --help").Output), Does.Contain(name));

    [Test]
    public void A_help_that_speaks_of_landmarks_defines_them([ValueSource(nameof(Verbs))] string verb)
    {
        string help = Spaces().Replace(Run($"{verb} --help").Output, " ");
        Assert.That(help, Does.Not.Contain("landmark").Or.Contain("read from a profile, such as U+ at y+ = 30"));
    }

    private static string[] NamesUnder(string heading, string help) =>
        NamesIn(help.Split("\n\n").Single(section => section.StartsWith($"{heading}:\n", StringComparison.Ordinal)));

    private static string[] NamesIn(string help) => [.. Row().Matches(help).Select(row => row.Groups["name"].Value)];

    // A name, perhaps its value, and the two spaces before its description.
    [GeneratedRegex(@"^  (-\?, -h, )?(?<name>[-a-z]+)( <\S+>)?  ", RegexOptions.Multiline)]
    private static partial Regex Row();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
