using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Text;
using Diagnostic = Microsoft.CodeAnalysis.Diagnostic;

namespace CouetteValidation.Cli.UserClosures;

/// <summary>Compiles one C# file against the base class library and the solver, with no project file.</summary>
internal static class ClosureCompiler
{
    private const int MostMessages = 5;

    // A method that lacks `override` is never called. That changes the answer, so these warnings come first.
    private static readonly string[] HiddenMember = ["CS0108", "CS0114"];

    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.Linq;
        global using CouetteValidation.Solver;
        global using static System.Math;
        global using static CouetteValidation.Solver.DualMath;
        """;

    public static CompiledClosure Compile(string source, string path, string assemblyName)
    {
        SyntaxTree usings = CSharpSyntaxTree.ParseText(Usings, encoding: Encoding.UTF8);
        SyntaxTree closure = CSharpSyntaxTree.ParseText(source, path: path, encoding: Encoding.UTF8);
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            optimizationLevel: OptimizationLevel.Release,
            deterministic: true,
            nullableContextOptions: NullableContextOptions.Annotations
        );
        var references = Libraries().Select(file => MetadataReference.CreateFromFile(file));
        var compilation = CSharpCompilation.Create(assemblyName, [usings, closure], references, options);

        // Line numbers go into the image, so that an exception can name the user's line.
        var withLineNumbers = new EmitOptions(debugInformationFormat: DebugInformationFormat.Embedded);
        var image = new MemoryStream();
        EmitResult result = compilation.Emit(image, options: withLineNumbers);
        if (!result.Success)
        {
            var errors = result.Diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error);
            throw new InputException(string.Join(' ', Messages([.. errors], path)));
        }

        var warnings = result
            .Diagnostics.Where(each => each.Severity == DiagnosticSeverity.Warning)
            .Where(each => each.Location.SourceTree == closure)
            .OrderByDescending(each => HiddenMember.Contains(each.Id))
            .ThenBy(each => each.Location.SourceSpan.Start);
        IEnumerable<Diagnostic> zeros = StressClosureCheck.Warnings(compilation.GetSemanticModel(closure));
        return new CompiledClosure(image.ToArray(), Messages([.. zeros, .. warnings], path));
    }

    /// <summary>The runtime's folder also holds native libraries, which its list of assemblies leaves out.</summary>
    private static IEnumerable<string> Libraries()
    {
        string? runtime = Path.GetDirectoryName(typeof(object).Assembly.Location);
        string assemblies = (string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!;
        return assemblies
            .Split(Path.PathSeparator)
            .Where(file => Path.GetDirectoryName(file) == runtime)
            .Append(typeof(Closure).Assembly.Location);
    }

    private static List<string> Messages(Diagnostic[] diagnostics, string path)
    {
        List<string> messages = [];
        foreach (Diagnostic diagnostic in diagnostics.Take(MostMessages))
        {
            LinePosition at = diagnostic.Location.GetLineSpan().StartLinePosition;
            string text = diagnostic.GetMessage(CultureInfo.InvariantCulture).TrimEnd('.');
            messages.Add(Invariant($"{path}({at.Line + 1},{at.Character + 1}): {diagnostic.Id} {text}."));
        }

        if (diagnostics.Length > MostMessages)
            messages.Add(Invariant($"{path} has {diagnostics.Length - MostMessages} more."));
        return messages;
    }
}
