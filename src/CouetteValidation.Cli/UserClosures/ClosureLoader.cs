using System.Reflection;
using System.Runtime.Loader;
using System.Security.Cryptography;
using System.Text;
using CouetteValidation.Harness.Files;

namespace CouetteValidation.Cli.UserClosures;

/// <summary>Makes a model of the one closure in a user's source file or assembly. This runs the user's code.</summary>
internal static class ClosureLoader
{
    public static TurbulenceModel Load(string path, string cacheFolder)
    {
        byte[] image = path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase)
            ? Compiled(path, cacheFolder)
            : InputFile.ReadBytes(path);
        Type type = Guarded(path, () => ClosureType(image, path));
        ConstructorInfo constructor = type.GetConstructor([typeof(Coefficients)])
            ?? type.GetConstructor([])
            ?? throw new InputException(
                $"{path}: {type.Name} needs a public constructor that takes Coefficients, or nothing."
            );
        return new TurbulenceModel(Path.GetFileNameWithoutExtension(path), coefficients => Guarded(path, () =>
            {
                var closure = (Closure)
                    constructor.Invoke(
                        BindingFlags.DoNotWrapExceptions,
                        null,
                        constructor.GetParameters().Length == 0 ? [] : [coefficients],
                        null
                    );
                // Read here, so that a property that throws is reported as the closure's fault.
                string?[] texts =
                [
                    closure.Title,
                    closure.Citation,
                    closure.Equations,
                    .. closure.Fields.Select(field => field.Name),
                ];
                return texts.Contains(null)
                    ? throw new InvalidOperationException(
                        "its title, citation, equations and field names must not be null"
                    )
                    : closure;
            }));
    }

    private static Type ClosureType(byte[] image, string path)
    {
        var context = new AssemblyLoadContext(path);
        context.Resolving += (_, name) =>
            Path.Join(Path.GetDirectoryName(Path.GetFullPath(path)), name.Name + ".dll") is var beside
            && File.Exists(beside)
                ? context.LoadFromAssemblyPath(beside)
                : null;
        Type[] closures =
        [
            .. context
                .LoadFromStream(new MemoryStream(image))
                .GetTypes()
                .Where(type => type.IsSubclassOf(typeof(Closure)) && !type.IsAbstract),
        ];
        return closures is [var only]
            ? only
            : throw new InputException(
                closures.Length == 0
                    ? $"{path} has no class that derives from Closure. See docs/own-closure.md for an example."
                    : $"{path} has several closures: {string.Join(", ", closures.Select(type => type.Name))}. Keep one in each file."
            );
    }

    /// <summary>The cache is keyed by the source and this very build of the solver. Each entry starts with its own hash.</summary>
    private static byte[] Compiled(string path, string cacheFolder)
    {
        string source = InputFile.ReadText(path);
        string key = Convert.ToHexStringLower(
            SHA256.HashData(Encoding.UTF8.GetBytes($"{typeof(Closure).Module.ModuleVersionId}\n{path}\n{source}"))
        );
        string cached = Path.Join(cacheFolder, key + ".bin");
        if (
            File.Exists(cached)
            && InputFile.ReadBytes(cached) is { Length: > SHA256.HashSizeInBytes } entry
            && entry[SHA256.HashSizeInBytes..] is var kept
            && entry.AsSpan().StartsWith(SHA256.HashData(kept))
        )
        {
            return kept;
        }

        byte[] image = ClosureCompiler.Compile(source, path, "closure" + key[..16]);
        try
        {
            OutputFile.Write(cached, [.. SHA256.HashData(image), .. image]);
        }
        catch (InputException)
        {
            // Without a cache the next run is only slower.
        }

        return image;
    }

    private static T Guarded<T>(string path, Func<T> usersCode)
    {
        try
        {
            return usersCode();
        }
        catch (Exception e) when (e is not InputException)
        {
            throw new InputException(
                $"{path} could not be set up as a closure: {e.Message.TrimEnd('.')}. Correct it, or build it again against this release.",
                e
            );
        }
    }
}
