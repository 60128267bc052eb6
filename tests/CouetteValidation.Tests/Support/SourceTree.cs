using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CouetteValidation.Tests.Support;

/// <summary>One project's source, for the rules that no compiler holds.</summary>
internal sealed class SourceTree
{
    private readonly string root;
    private readonly SyntaxTree[] trees;

    public SourceTree(string project)
    {
        root = Path.Join(Repository.Root, "src", $"CouetteValidation.{project}");
        IEnumerable<string> files = Directory
            .GetFiles(root, "*.cs", SearchOption.AllDirectories)
            .Where(path => FolderOf(path).Split('/')[0] is not ("bin" or "obj"));
        trees = [.. files.Select(Parse)];
    }

    private IEnumerable<SyntaxNode> Nodes => trees.SelectMany(tree => tree.GetRoot().DescendantNodes());

    /// <summary>A chain of uses that leads back to one of its folders, or null.</summary>
    public static string Cycle(Dictionary<string, Dictionary<string, string>> uses)
    {
        // What is left once every folder that uses none of the rest has been taken away.
        HashSet<string> left = [.. uses.Keys];
        int removed;
        do removed = left.RemoveWhere(folder => !uses[folder].Keys.Any(left.Contains));
        while (removed > 0);
        if (left.Count == 0)
            return null;

        List<string> path = [left.Min()];
        while (path.Distinct().Count() == path.Count)
            path.Add(uses[path[^1]].Keys.First(left.Contains));
        return string.Join("; ", path.Zip(path.Skip(1), (from, to) => $"{from} uses {uses[from][to]}"));
    }

    /// <summary>For each folder, however deep, the other folders whose types it names, with one such type.</summary>
    public Dictionary<string, Dictionary<string, string>> FolderDependencies()
    {
        HashSet<string> declared = [.. Nodes.OfType<BaseTypeDeclarationSyntax>().Select(type => type.Identifier.Text)];
        string usings = Directory
            .GetFiles(Path.Join(root, "obj"), "*.GlobalUsings.g.cs", SearchOption.AllDirectories)
            .MaxBy(File.GetLastWriteTimeUtc);
        var compilation = CSharpCompilation.Create("folders", [.. trees, Parse(usings)], References());
        Dictionary<string, Dictionary<string, string>> uses = [];
        foreach (SyntaxTree tree in trees.Where(tree => FolderOf(tree.FilePath) != ""))
        {
            string folder = FolderOf(tree.FilePath);
            uses.TryAdd(folder, []);
            SemanticModel model = compilation.GetSemanticModel(tree);
            foreach (SimpleNameSyntax name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
            {
                if (
                    !declared.Contains(name.Identifier.Text)
                    || model.GetSymbolInfo(name).Symbol is not INamedTypeSymbol type
                )
                    continue;
                if (
                    type.Locations[0].SourceTree?.FilePath is { } path
                    && FolderOf(path) is not "" and { } other
                    && other != folder
                )
                    uses[folder].TryAdd(other, $"{other}/{type.Name} in {Path.GetFileName(tree.FilePath)}");
            }
        }

        return uses;
    }

    /// <summary>The text of every string in the code.</summary>
    public IEnumerable<string> Texts() =>
        Nodes
            .OfType<InterpolatedStringTextSyntax>()
            .Select(text => text.TextToken.ValueText)
            .Concat(Nodes.OfType<LiteralExpressionSyntax>().Select(literal => literal.Token.Value).OfType<string>());

    /// <summary>Where the code binds with "is var", assigns to a tuple or nests conditionals.</summary>
    public IEnumerable<string> DenseConstructs() =>
        Nodes
            .Where(IsDense)
            .Select(node =>
                Invariant(
                    $"{Path.GetFileName(node.SyntaxTree.FilePath)}:{node.GetLocation().GetLineSpan().StartLinePosition.Line + 1}"
                )
            );

    private static bool IsDense(SyntaxNode node) =>
        node switch
        {
            IsPatternExpressionSyntax { Pattern: VarPatternSyntax } => true,
            AssignmentExpressionSyntax { Left: TupleExpressionSyntax }
            or AssignmentExpressionSyntax { Right: TupleExpressionSyntax, Left: DeclarationExpressionSyntax } => true,
            ConditionalExpressionSyntax outer => outer.DescendantNodes().OfType<ConditionalExpressionSyntax>().Any(),
            _ => false,
        };

    private static SyntaxTree Parse(string path) => CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: path);

    private IEnumerable<MetadataReference> References()
    {
        string own = root.EndsWith("Cli", StringComparison.Ordinal) ? "couette" : Path.GetFileName(root);
        return ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path => Path.GetFileNameWithoutExtension(path) != own)
            .Select(path => MetadataReference.CreateFromFile(path));
    }

    /// <summary>As in "Model/Cases". Empty for a file in the project's root.</summary>
    private string FolderOf(string path) => Path.GetDirectoryName(Path.GetRelativePath(root, path)).Replace('\\', '/');
}
