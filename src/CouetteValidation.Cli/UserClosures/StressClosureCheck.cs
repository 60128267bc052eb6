using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Diagnostic = Microsoft.CodeAnalysis.Diagnostic;

namespace CouetteValidation.Cli.UserClosures;

/// <summary>
/// Finds where a stress closure reads what only an eddy viscosity gives. It would get zero in silence.
/// </summary>
internal static class StressClosureCheck
{
    public static IEnumerable<Diagnostic> Warnings(SemanticModel file)
    {
        SyntaxNode[] nodes = [.. file.SyntaxTree.GetRoot().DescendantNodes()];
        if (!nodes.OfType<BaseTypeSyntax>().Any(each => Is<StressClosure>(file.GetTypeInfo(each.Type).Type)))
            yield break;

        foreach (MemberAccessExpressionSyntax access in nodes.OfType<MemberAccessExpressionSyntax>())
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
