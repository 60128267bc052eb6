using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace CouetteValidation.Cli.UserClosures;

/// <summary>Compiles one C# file against the solver library, with no project file.</summary>
internal static class ClosureCompiler
{
    private const int MostErrors = 5;

    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.Linq;
        global using CouetteValidation.Solver;
        global using static System.Math;
        global using static CouetteValidation.Solver.DualMath;
        """;

    public static byte[] Compile(string source, string path, string assemblyName)
    {
        string[] libraries =
        [
            "System.Private.CoreLib",
            "System.Runtime",
            "System.Collections",
            "System.Linq",
            "System.Memory",
            "System.Console",
            "System.Threading",
            "System.Runtime.Numerics",
        ];
        var compilation = CSharpCompilation.Create(
            assemblyName,
            [
                CSharpSyntaxTree.ParseText(Usings, encoding: Encoding.UTF8),
                CSharpSyntaxTree.ParseText(source, path: path, encoding: Encoding.UTF8),
            ],
            libraries
                .Select(name => Path.Join(RuntimeEnvironment.GetRuntimeDirectory(), name + ".dll"))
                .Append(typeof(Closure).Assembly.Location)
                .Select(file => MetadataReference.CreateFromFile(file)),
            new CSharpCompilationOptions(
                OutputKind.DynamicallyLinkedLibrary,
                optimizationLevel: OptimizationLevel.Release,
                deterministic: true
            )
        );
        var image = new MemoryStream();
        // Line numbers go into the image, so that an exception can name the user's line.
        EmitResult result = compilation.Emit(
            image,
            options: new EmitOptions(debugInformationFormat: DebugInformationFormat.Embedded)
        );
        return result.Success
            ? image.ToArray()
            : throw new InputException(
                string.Join(
                    ' ',
                    result
                        .Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
                        .Take(MostErrors)
                        .Select(diagnostic =>
                            diagnostic.Location.GetLineSpan().StartLinePosition is var at
                                ? Invariant(
                                    $"{path}({at.Line + 1},{at.Character + 1}): {diagnostic.Id} {diagnostic.GetMessage(CultureInfo.InvariantCulture).TrimEnd('.')}."
                                )
                                : ""
                        )
                )
            );
    }
}
