using System.Diagnostics;
using CouetteValidation.Cli;

namespace CouetteValidation.Tests.Cli;

internal sealed class CompletionTests : ToolFixture
{
    private const string Bash = "/bin/bash";

    [TestCase("c", "check compare calibrate cases closures cite completion")]
    [TestCase("couette val", "validate")]
    [TestCase("help gr", "grid-study")]
    [TestCase("--", "--help --version")]
    [TestCase("data ", "fetch import status")]
    [TestCase("data fetch ", "--url --timeout --help")]
    [TestCase("completion ", "bash zsh fish powershell")]
    [TestCase("validate --clo", "--closure")]
    [TestCase("validate --suite d", "dns")]
    [TestCase("validate --format ", "table json csv markdown latex")]
    [TestCase("validate --format=j", "--format=json")]
    [TestCase("validate --no-report --method ", "newton picard")]
    [TestCase("validate --u-unit m", "m/s mm/s")]
    [TestCase(
        "validate --set a=1 --suite dns --s",
        "--set --scaling --series --stresses --statistics-unit --stretching"
    )]
    [TestCase("solve --geometry ", "plane pipe")]
    [TestCase("sweep --rot", "--rotation")]
    [TestCase("check --upd", "--update")]
    [TestCase("check b.json --fail-on ", "change worse score")]
    [TestCase("compare --closures v2f,mixing-length:a-plus=28,lam", "v2f,mixing-length:a-plus=28,laminar")]
    [TestCase("transient --linear-solver ", "thomas gauss")]
    public void The_word_at_the_cursor_is_completed(string line, string expected) =>
        Assert.That(Suggested(line), Is.EqualTo(expected.Split(' ')));

    [TestCase("check ")]
    [TestCase("check --update b")]
    [TestCase("validate --cases ")]
    [TestCase("validate --closure My")]
    [TestCase("validate --closure v2f,")]
    [TestCase("nonsense ")]
    [TestCase("validate --cases \"half a na")]
    public void Nothing_is_offered_where_the_shell_should_offer_files(string line) =>
        Assert.That(Suggested(line), Is.Empty);

    [Test]
    public void Every_built_in_closure_is_offered() =>
        Assert.That(Suggested("solve --closure "), Is.EqualTo(TurbulenceModel.BuiltInIds));

    [TestCase("[suggest:3]", "validate --suite dns", "validate\n")]
    [TestCase("[suggest:5]", "data", "fetch\nimport\nstatus\n")]
    public void The_directive_may_give_the_cursor(string directive, string line, string expected) =>
        Assert.That(Run(directive, line).Exits(0).Output, Is.EqualTo(expected));

    [Test]
    public void A_cursor_that_is_no_number_is_refused() => Run("[suggest:x]", "val").IsRefused("[suggest:x]");

    [Test]
    public void Each_shell_gets_its_own_script([Values("bash", "zsh", "fish", "powershell")] string shell) =>
        Assert.That(
            Run($"completion {shell}").Exits(0).Output,
            Does.Contain($"couette completion {shell}").And.Contain("couette '[suggest]'")
        );

    [TestCase("couette validate --format=j", "j", "json")]
    [TestCase("couette compare --closures v2f:c1=1,lam", "1,lam", "1,laminar")]
    public void Bash_gets_the_part_of_the_word_that_it_replaces(string line, string part, string expected)
    {
        if (!File.Exists(Bash))
            Assert.Ignore("There is no bash here.");
        string script = $$"""
            couette() { "${DOTNET_HOST_PATH:-dotnet}" '{{typeof(App).Assembly.Location}}' "$@"; }
            {{Run("completion bash").Output}}
            COMP_LINE='{{line}}'
            COMP_POINT=${#COMP_LINE}
            _couette couette '{{part}}'
            echo "${COMPREPLY[@]}"
            """;
        using var bash = Process.Start(new ProcessStartInfo(Bash, ["-c", script]) { RedirectStandardOutput = true });
        Assert.That(bash.StandardOutput.ReadToEnd(), Is.EqualTo(expected + "\n"));
    }

    private string[] Suggested(string line) =>
        Run("[suggest]", line).Exits(0).Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
}
