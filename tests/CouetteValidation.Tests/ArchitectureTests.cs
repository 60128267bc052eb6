using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace CouetteValidation.Tests;

internal sealed class ArchitectureTests
{
    private static readonly Assembly[] Layers =
    [
        typeof(Flow).Assembly,
        typeof(Assessment).Assembly,
        typeof(CouetteValidation.Reports.ValidationReport).Assembly,
        typeof(CouetteValidation.Cli.App).Assembly,
    ];

    [Test]
    public void References_point_one_way([Range(0, 3)] int layer)
    {
        string[] referenced = [.. Layers[layer].GetReferencedAssemblies().Select(name => name.Name)];
        Assert.That(Layers.Where(other => referenced.Contains(other.GetName().Name)), Is.EqualTo(Layers[..layer]));
    }

    [Test]
    public void The_solver_touches_no_file_and_no_library_touches_the_console()
    {
        Assert.That(
            TypesUsed(Layers[0]),
            Has.None.StartsWith("System.IO.File")
                .And.None.StartsWith("System.IO.Directory")
                .And.None.StartsWith("System.Net")
        );
        Assert.That(
            Layers.Select(layer => TypesUsed(layer).Contains("System.Console")),
            Is.EqualTo(new[] { false, false, false, true })
        );
    }

    [TestCase("HttpClient", "ProfileStore.cs")]
    [TestCase("using PdfSharp", "EmbeddedFont.cs", "Pages.cs")]
    public void A_dependency_stays_in_its_place(string word, params string[] files) =>
        Assert.That(
            Directory
                .GetFiles(Path.Join(Repository.Root, "src"), "*.cs", SearchOption.AllDirectories)
                .Where(path => File.ReadAllText(path).Contains(word, StringComparison.Ordinal))
                .Select(Path.GetFileName),
            Is.EquivalentTo(files)
        );

    private static List<string> TypesUsed(Assembly assembly)
    {
        using var image = new PEReader(File.OpenRead(assembly.Location));
        MetadataReader reader = image.GetMetadataReader();
        return
        [
            .. reader
                .TypeReferences.Select(reader.GetTypeReference)
                .Select(type => $"{reader.GetString(type.Namespace)}.{reader.GetString(type.Name)}"),
        ];
    }
}
