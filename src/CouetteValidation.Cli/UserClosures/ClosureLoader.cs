using System.Reflection;
using System.Runtime.Loader;

namespace CouetteValidation.Cli.UserClosures;

/// <summary>Makes a model of a closure in a user's source files or assembly. This runs the user's code.</summary>
internal static class ClosureLoader
{
    /// <summary>The compiler's warnings go to <paramref name="warn"/>, whether or not the file was cached.</summary>
    public static TurbulenceModel Load(string closure, string cacheFolder, Action<string>? warn = null)
    {
        ClosureCode code = ClosureCode.Parse(closure)!;
        string path = code.Place;
        IReadOnlyList<string> files = code.Files();
        CompiledClosure compiled = code.IsAssembly
            ? new CompiledClosure(UserFile.ReadBytes(path).ToArray(), [])
            : new ClosureCache(cacheFolder).Compile(files);
        Type type = Chosen(Guarded(path, () => ClosureTypes(compiled.Image, files[0])), code);
        ConstructorInfo? constructor = type.GetConstructor([typeof(Coefficients)]) ?? type.GetConstructor([]);
        if (constructor is null)
            throw new InputException(
                $"{path}: {type.Name} needs a public constructor that takes Coefficients, or nothing."
            );

        Closure Create(Coefficients coefficients) => Guarded(path, () => Construct(constructor, coefficients));
        bool isNamedByFile = code.IsOneFile && code.ClassName is null;
        var model = new TurbulenceModel(isNamedByFile ? Path.GetFileNameWithoutExtension(path) : type.Name, Create);
        foreach (string warning in compiled.Warnings)
            warn?.Invoke(warning);
        return model;
    }

    private static Closure Construct(ConstructorInfo constructor, Coefficients coefficients)
    {
        object[] arguments = constructor.GetParameters().Length == 0 ? [] : [coefficients];
        var closure = (Closure)constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, arguments, null);

        // Read here, so that a property that throws is reported as the closure's fault.
        string?[] texts = [closure.Title, closure.Citation, closure.Equations, .. closure.Fields.Select(f => f.Name)];
        if (texts.Contains(null))
            throw new InvalidOperationException("its title, citation, equations and field names must not be null");
        return closure;
    }

    private static Type[] ClosureTypes(byte[] image, string path)
    {
        var context = new AssemblyLoadContext(path);
        context.Resolving += (_, name) => LoadBeside(path, name, context);
        Type[] types = context.LoadFromStream(new MemoryStream(image)).GetTypes();
        return Array.FindAll(types, type => type.IsSubclassOf(typeof(Closure)) && !type.IsAbstract);
    }

    private static Type Chosen(Type[] closures, ClosureCode code)
    {
        if (closures.Length == 0)
            throw new InputException(
                $"{code.Place} has no class that derives from Closure. See docs/own-closure.md for an example."
            );

        Type[] named = Array.FindAll(closures, type => FullName(type) == code.ClassName);
        if (named.Length == 0)
            named = Array.FindAll(closures, type => code.ClassName is null || type.Name == code.ClassName);
        if (named is [Type only])
            return only;

        string NameOf(Type type) => closures.Count(other => other.Name == type.Name) > 1 ? FullName(type) : type.Name;
        string[] names = [.. (named.Length > 0 ? named : closures).Select(NameOf).Order(StringComparer.Ordinal)];
        string fault = named.Length > 0 ? "has several closures:" : $"has no closure {code.ClassName}. It has";
        throw new InputException(
            $"{code.Place} {fault} {string.Join(", ", names)}. Choose one, as in {code.Place}@{names[0]}."
        );
    }

    /// <summary>As C# writes it, with a dot before a nested class.</summary>
    private static string FullName(Type type) => type.FullName!.Replace('+', '.');

    /// <summary>A closure's own libraries lie in its folder.</summary>
    private static Assembly? LoadBeside(string path, AssemblyName name, AssemblyLoadContext context)
    {
        string? folder = Path.GetDirectoryName(Path.GetFullPath(path));
        string library = Path.Join(folder, name.Name + ".dll");
        if (!File.Exists(library))
            return null;

        // Read like any other input of the run, but loaded by its path, from which it finds its own files.
        _ = UserFile.ReadBytes(library);
        return context.LoadFromAssemblyPath(library);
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
                $"{path} could not be set up as a closure: {e.Message.TrimEnd('.')}. "
                    + "Correct it, or build it again against this release.",
                e
            );
        }
    }
}
