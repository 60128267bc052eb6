using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Text;
using Diagnostic = Microsoft.CodeAnalysis.Diagnostic;

namespace CouetteValidation.Cli.UserClosures;

/// <summary>Compiles C# files against the base class library and the solver, with no project file.</summary>
internal static class ClosureCompiler
{
    private const int MostMessages = 5;

    // A method that lacks `override` is never called. That changes the answer, so these warnings come first.
    private static readonly string[] HiddenMember = ["CS0108", "CS0114"];

    // A project's file of global usings repeats those below.
    private const string RepeatedUsing = "CS0105";

    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.Linq;
        global using CouetteValidation.Solver;
        global using static System.Math;
        global using static CouetteValidation.Solver.DualMath;
        """;

    public static CompiledClosure Compile(IReadOnlyList<SourceFile> sources, string assemblyName)
    {
        SyntaxTree usings = CSharpSyntaxTree.ParseText(Usings, encoding: Encoding.UTF8);
        List<SyntaxTree> files =
        [
            .. sources.Select(file => CSharpSyntaxTree.ParseText(file.Text, path: file.Path, encoding: Encoding.UTF8)),
        ];
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            optimizationLevel: OptimizationLevel.Release,
            deterministic: true,
            nullableContextOptions: NullableContextOptions.Annotations
        );
        var references = Libraries().Select(file => MetadataReference.CreateFromFile(file));
        var compilation = CSharpCompilation.Create(assemblyName, [usings, .. files], references, options);

        // Line numbers go into the image, so that an exception can name the user's line.
        var withLineNumbers = new EmitOptions(debugInformationFormat: DebugInformationFormat.Embedded);
        var image = new MemoryStream();
        EmitResult result = compilation.Emit(image, options: withLineNumbers);
        if (!result.Success)
        {
            var errors = result.Diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error);
            throw new InputException(string.Join(' ', Messages([.. errors], sources)));
        }

        var warnings = result
            .Diagnostics.Where(each => each.Severity == DiagnosticSeverity.Warning)
            .Where(each => each.Location.IsInSource && each.Location.SourceTree != usings && each.Id != RepeatedUsing)
            .OrderByDescending(each => HiddenMember.Contains(each.Id))
            .ThenBy(each => files.IndexOf(each.Location.SourceTree!))
            .ThenBy(each => each.Location.SourceSpan.Start);
        IEnumerable<Diagnostic> zeros = StressClosureCheck.Warnings([
            .. files.Select(file => compilation.GetSemanticModel(file)),
        ]);
        return new CompiledClosure(image.ToArray(), Messages([.. zeros, .. warnings], sources));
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

    private static List<string> Messages(Diagnostic[] diagnostics, IReadOnlyList<SourceFile> sources)
    {
        List<string> messages = [];
        foreach (Diagnostic diagnostic in diagnostics.Take(MostMessages))
        {
            FileLinePositionSpan span = diagnostic.Location.GetLineSpan();
            string path = string.IsNullOrEmpty(span.Path) ? sources[0].Path : span.Path;
            LinePosition at = span.StartLinePosition;
            string text = diagnostic.GetMessage(CultureInfo.InvariantCulture).TrimEnd('.');
            messages.Add(Invariant($"{path}({at.Line + 1},{at.Character + 1}): {diagnostic.Id} {text}."));
        }

        string whole = sources is [SourceFile only] ? only.Path : "The closure";
        if (diagnostics.Length > MostMessages)
            messages.Add(Invariant($"{whole} has {diagnostics.Length - MostMessages} more."));
        return messages;
    }
}
