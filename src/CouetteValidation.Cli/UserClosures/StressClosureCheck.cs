using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Diagnostic = Microsoft.CodeAnalysis.Diagnostic;

namespace CouetteValidation.Cli.UserClosures;

/// <summary>
/// Finds where a stress closure reads what only an eddy viscosity gives. It would get zero in silence.
/// </summary>
internal static class StressClosureCheck
{
    /// <summary>
    /// Where the files hold both kinds of closure, a shared formula may serve either. Only a file that declares a
    /// stress closure is then searched.
    /// </summary>
    public static IEnumerable<Diagnostic> Warnings(IReadOnlyList<SemanticModel> files)
    {
        SemanticModel[] declaring = [.. files.Where(DerivesFrom<StressClosure>)];
        bool areAllOfStress = declaring.Length > 0 && !files.Any(DerivesFrom<Closure>);
        return (areAllOfStress ? files : declaring).SelectMany(Warnings);
    }

    private static IEnumerable<T> Nodes<T>(SemanticModel file) =>
        file.SyntaxTree.GetRoot().DescendantNodes().OfType<T>();

    private static bool DerivesFrom<T>(SemanticModel file) =>
        Nodes<BaseTypeSyntax>(file).Any(each => Is<T>(file.GetTypeInfo(each.Type).Type));

    private static IEnumerable<Diagnostic> Warnings(SemanticModel file)
    {
        foreach (MemberAccessExpressionSyntax access in Nodes<MemberAccessExpressionSyntax>(file))
        {
            string name = access.Name.Identifier.ValueText;
            bool needsViscosity = name is nameof(Point.EddyViscosity) or nameof(Point.Production);
            if (needsViscosity && Is<Point>(file.GetTypeInfo(access.Expression).Type))
                yield return AlwaysZero(name, access.GetLocation());
        }
    }

    private static Diagnostic AlwaysZero(string member, Location location) =>
        Diagnostic.Create(
            id: "CV0001",
            category: "Closure",
            message: $"Point.{member} is always zero in a StressClosure, which has no eddy viscosity. "
                + "The production of k is -uv * p.Shear",
            DiagnosticSeverity.Warning,
            defaultSeverity: DiagnosticSeverity.Warning,
            isEnabledByDefault: true,
            warningLevel: 1,
            location: location
        );

    private static bool Is<T>(ITypeSymbol? type) =>
        type?.Name == typeof(T).Name && type.ContainingNamespace?.ToDisplayString() == typeof(T).Namespace;
}
