using System.Reflection;
using System.Runtime.Loader;

namespace CouetteValidation.Cli.UserClosures;

/// <summary>Makes a model of the one closure in a user's source file or assembly. This runs the user's code.</summary>
internal static class ClosureLoader
{
    /// <summary>The compiler's warnings go to <paramref name="warn"/>, whether or not the file was cached.</summary>
    public static TurbulenceModel Load(string path, string cacheFolder, Action<string>? warn = null)
    {
        CompiledClosure compiled = path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase)
            ? new ClosureCache(cacheFolder).Compile(path)
            : new CompiledClosure(UserFile.ReadBytes(path).ToArray(), []);
        Type type = Guarded(path, () => ClosureType(compiled.Image, path));
        ConstructorInfo? constructor = type.GetConstructor([typeof(Coefficients)]) ?? type.GetConstructor([]);
        if (constructor is null)
            throw new InputException(
                $"{path}: {type.Name} needs a public constructor that takes Coefficients, or nothing."
            );

        Closure Create(Coefficients coefficients) => Guarded(path, () => Construct(constructor, coefficients));
        var model = new TurbulenceModel(Path.GetFileNameWithoutExtension(path), Create);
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

    private static Type ClosureType(byte[] image, string path)
    {
        var context = new AssemblyLoadContext(path);
        context.Resolving += (_, name) => LoadBeside(path, name, context);
        Type[] types = context.LoadFromStream(new MemoryStream(image)).GetTypes();
        Type[] closures = Array.FindAll(types, type => type.IsSubclassOf(typeof(Closure)) && !type.IsAbstract);
        if (closures.Length == 1)
            return closures[0];
        if (closures.Length == 0)
            throw new InputException(
                $"{path} has no class that derives from Closure. See docs/own-closure.md for an example."
            );

        string names = string.Join(", ", closures.Select(type => type.Name));
        throw new InputException($"{path} has several closures: {names}. Keep one in each file.");
    }

    /// <summary>A closure's own libraries lie in its folder.</summary>
    private static Assembly? LoadBeside(string path, AssemblyName name, AssemblyLoadContext context)
    {
        string? folder = Path.GetDirectoryName(Path.GetFullPath(path));
        string library = Path.Join(folder, name.Name + ".dll");
        return File.Exists(library) ? context.LoadFromAssemblyPath(library) : null;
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
