namespace CouetteValidation.Tests;

internal sealed class LibraryExampleTests : ToolFixture
{
    private static Type[] Examples() =>
        [
            .. typeof(global::Examples.ValidateExample)
                .Assembly.GetExportedTypes()
                .Where(type => type.Namespace == "Examples"),
        ];

    [Test]
    public void An_example_runs_and_writes_its_files([ValueSource(nameof(Examples))] Type example)
    {
        if (example == typeof(global::Examples.ProgramExample))
        {
            Python.Require();
            File.Copy(Python.Example, In("mixing_length.py"));
        }

        example.GetMethod("Run").CreateDelegate<Action<string>>()(Folder);
        Assert.That(
            Directory.GetFiles(Folder).Select(path => new FileInfo(path).Length),
            Is.Not.Empty.And.All.Positive
        );
    }
}
