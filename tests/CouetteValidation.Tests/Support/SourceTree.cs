using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CouetteValidation.Tests.Support;

/// <summary>One project's source, for the rules that no compiler holds.</summary>
internal sealed class SourceTree
{
    // Parsing and binding take seconds, so the rules share a project's trees and what has been bound in them.
    private static readonly ConcurrentDictionary<string, SourceTree> Projects = [];
    private static readonly ConcurrentDictionary<string, MetadataReference> Assemblies = [];

    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> models = [];
    private readonly string root;
    private readonly SyntaxTree[] trees;

    private SourceTree(string project)
    {
        root = Path.Join(Repository.Root, "src", $"CouetteValidation.{project}");
        IEnumerable<string> files = Directory
            .GetFiles(root, "*.cs", SearchOption.AllDirectories)
            .Where(path => FolderOf(path).Split('/')[0] is not ("bin" or "obj"));
        trees = [.. files.Select(Parse)];
    }

    private CSharpCompilation Compilation => field ??= Compile();

    private IEnumerable<SyntaxNode> Nodes => trees.SelectMany(tree => tree.GetRoot().DescendantNodes());

    public static SourceTree Of(string project) => Projects.GetOrAdd(project, name => new SourceTree(name));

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
        Dictionary<string, Dictionary<string, string>> uses = [];
        foreach (SyntaxTree tree in trees.Where(tree => FolderOf(tree.FilePath) != ""))
        {
            string folder = FolderOf(tree.FilePath);
            uses.TryAdd(folder, []);
            SemanticModel model = ModelOf(tree);
            foreach (SimpleNameSyntax name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
            {
                if (
                    !declared.Contains(name.Identifier.Text)
                    || model.GetSymbolInfo(name).Symbol is not INamedTypeSymbol type
                )
                    continue;
                if (
                    type.Locations[0].SourceTree?.FilePath is { } path
                    && FolderOf(path) is not ("" or "../Shared") and { } other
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

    /// <summary>The names that the code marks as members.</summary>
    public IEnumerable<string> Members() =>
        Nodes
            .OfType<InvocationExpressionSyntax>()
            .Where(call => call.Expression.ToString() == "Member")
            .Select(call => call.ArgumentList.Arguments[0].Expression)
            .OfType<LiteralExpressionSyntax>()
            .Select(literal => literal.Token.ValueText);

    /// <summary>Where a string goes on from a value to what looks like a member, and is not marked as one.</summary>
    public IEnumerable<string> UnmarkedComposedMembers()
    {
        static bool IsMarked(SyntaxNode text) =>
            text.Parent.Parent.Parent?.Parent is InvocationExpressionSyntax call
            && call.Expression.ToString() == "Member";
        static bool ContinuesName(string text) =>
            text is ['.', >= 'A' and <= 'Z', >= 'a' and <= 'z', ..]
            || text.EndsWith("Options.", StringComparison.Ordinal);

        return Nodes
            .OfType<InterpolatedStringTextSyntax>()
            .Where(text => ContinuesName(text.TextToken.ValueText) && !IsMarked(text))
            .Select(PlaceOf);
    }

    /// <summary>
    /// Where a phrase goes into a string without a call of ToString, and so loses its parts unnoticed.
    /// </summary>
    public IEnumerable<string> FlattenedPhrases()
    {
        foreach (SyntaxTree tree in trees)
        {
            SemanticModel model = ModelOf(tree);
            foreach (ExpressionSyntax node in tree.GetRoot().DescendantNodes().OfType<ExpressionSyntax>())
            {
                if (Flattens(node, model))
                    yield return PlaceOf(node);
            }
        }
    }

    /// <summary>Where the code binds with "is var", assigns to a tuple or nests conditionals.</summary>
    public IEnumerable<string> DenseConstructs() => Nodes.Where(IsDense).Select(PlaceOf);

    private static string PlaceOf(SyntaxNode node)
    {
        int line = node.GetLocation().GetLineSpan().StartLinePosition.Line + 1;
        return Invariant($"{Path.GetFileName(node.SyntaxTree.FilePath)}:{line}");
    }

    private static bool Flattens(ExpressionSyntax node, SemanticModel model)
    {
        bool HoldsPhrase(ExpressionSyntax value) =>
            model.GetTypeInfo(value).Type?.ToDisplayString().Contains("Phrase", StringComparison.Ordinal) == true;

        if (node is InvocationExpressionSyntax call && call.Expression.ToString() is "string.Join" or "string.Concat")
            return call.ArgumentList.Arguments.Any(argument => HoldsPhrase(argument.Expression));
        if (node is not InterpolatedStringExpressionSyntax text)
            return false;
        bool IsMadeAsPhrase(ExpressionSyntax whole) => model.GetConversion(whole).IsInterpolatedStringHandler;
        IEnumerable<SyntaxNode> sums = text.Ancestors().TakeWhile(outer => outer.IsKind(SyntaxKind.AddExpression));
        return text.Contents.OfType<InterpolationSyntax>().Any(hole => HoldsPhrase(hole.Expression))
            && !sums.Cast<ExpressionSyntax>().Prepend(text).Any(IsMadeAsPhrase);
    }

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

    private SemanticModel ModelOf(SyntaxTree tree) => models.GetOrAdd(tree, each => Compilation.GetSemanticModel(each));

    private CSharpCompilation Compile()
    {
        string usings = Directory
            .GetFiles(Path.Join(root, "obj"), "*.GlobalUsings.g.cs", SearchOption.AllDirectories)
            .MaxBy(File.GetLastWriteTimeUtc);
        bool hasShared = Path.GetExtension(root) is ".Solver" or ".Harness";
        string[] shared = hasShared ? Directory.GetFiles(Path.Join(root, "../Shared")) : [];
        IEnumerable<SyntaxTree> all = [.. trees, Parse(usings), .. shared.Select(Parse)];
        return CSharpCompilation.Create(Path.GetFileName(root), all, References());
    }

    private IEnumerable<MetadataReference> References()
    {
        string own = root.EndsWith("Cli", StringComparison.Ordinal) ? "couette" : Path.GetFileName(root);
        return ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path => Path.GetFileNameWithoutExtension(path) != own)
            .Select(path => Assemblies.GetOrAdd(path, file => MetadataReference.CreateFromFile(file)));
    }

    /// <summary>As in "Model/Cases". Empty for a file in the project's root.</summary>
    private string FolderOf(string path) => Path.GetDirectoryName(Path.GetRelativePath(root, path)).Replace('\\', '/');
}
