namespace CouetteValidation.Tests.Harness.Sources.Programs;

[Platform(Exclude = "Win")]
internal sealed class ProgramCommandTests
{
    [TestCase("""  a  b	c """)]
    [TestCase("""a 'b c' "d e" f\ g""")]
    [TestCase("""a '' "" b""")]
    [TestCase("""a x'y "z'"'w" '\'""")]
    [TestCase("""a "b\"c\\d\e\$" \'""")]
    [TestCase("a \\\n  b ü\u00A0c")]
    [Independent]
    public void Words_are_those_that_a_shell_finds(string command)
    {
        string script = Path.GetTempFileName();
        File.WriteAllText(script, $"printf '[%s]' {command}\n");
        string expected = Script.Run(script).Output;
        File.Delete(script);
        Assert.That(string.Concat(new ShellWords(command).Words.Select(word => $"[{word}]")), Is.EqualTo(expected));
    }

    [TestCase("", "names no program")]
    [TestCase("'' a", "names no program")]
    [TestCase("a 'b", "never closed")]
    [TestCase("a \"b\\\"", "never closed")]
    [TestCase("a b\\", "ends in a backslash")]
    public void A_command_without_whole_words_is_refused(string command, string words) =>
        Assert.That(() => Contender.FromProgram(command), Throws.TypeOf<InputException>().With.Message.Contain(words));

    [TestCase("python3 -u models/mine.py input.json", "mine")]
    [TestCase("/opt/venv/bin/python 'my model.py'", "my model")]
    [TestCase("sh -c 'cd run && python3 mine.py'", "sh")]
    [TestCase("./build/solver input.nml", "solver")]
    public void A_program_goes_by_its_script_or_else_its_own_name(string command, string name) =>
        Assert.That(Contender.FromProgram(command).Name, Is.EqualTo(name));

    [Test]
    public void A_backtrace_does_not_crowd_out_the_cause()
    {
        string frames = string.Concat(Enumerable.Repeat("#3  0x7f9cab460403 in ???\n\tat ../csu/start.c:360\n", 30));
        byte[] error = System.Text.Encoding.UTF8.GetBytes($"At line 16\nFortran runtime error: Bad real\n\n{frames}");
        Assert.That(ErrorExcerpt.Of(error), Is.EqualTo("At line 16 | Fortran runtime error: Bad real"));
    }
}
