using System.Reflection;
using System.Runtime.Loader;

namespace CouetteValidation.Cli.UserClosures;

/// <summary>
/// Makes a model of a closure or a heat closure in a user's source files or assembly. This runs the user's code.
/// </summary>
internal static class ClosureLoader
{
    private static readonly Kind OfFlow = new(typeof(Closure), "closure", "--closure");
    private static readonly Kind OfHeat = new(typeof(HeatClosure), "heat closure", "--heat-closure");

    /// <summary>The compiler's warnings go to <paramref name="warn"/>, whether or not the file was cached.</summary>
    public static TurbulenceModel Load(string closure, string cacheFolder, Action<string>? warn = null)
    {
        UserClass found = Find(OfFlow, closure, cacheFolder);
        var model = new TurbulenceModel(found.Id, coefficients => (Closure)found.Create(coefficients));
        foreach (string warning in found.Warnings)
            warn?.Invoke(warning);
        return model;
    }

    /// <inheritdoc cref="Load"/>
    public static HeatModel LoadHeat(string closure, string cacheFolder, Action<string> warn)
    {
        UserClass found = Find(OfHeat, closure, cacheFolder);
        foreach (string warning in found.Warnings)
            warn(warning);
        return new HeatModel(found.Id, coefficients => (HeatClosure)found.Create(coefficients));
    }

    /// <summary>True if the code of a closure that was loaded here holds a heat closure too.</summary>
    public static bool HasHeatClosureBeside(Closure closure) =>
        OfHeat.Among(closure.GetType().Assembly.GetTypes()).Length > 0;

    private static UserClass Find(Kind kind, string closure, string cacheFolder)
    {
        ClosureCode code = ClosureCode.Parse(closure)!;
        string path = code.Place;
        IReadOnlyList<string> files = code.Files();
        CompiledClosure compiled = code.IsAssembly
            ? new CompiledClosure(UserFile.ReadBytes(path).ToArray(), [])
            : new ClosureCache(cacheFolder).Compile(files);
        Type type = Chosen(kind, Guarded(kind, path, () => TypesIn(compiled.Image, files[0])), code);
        ConstructorInfo? constructor = type.GetConstructor([typeof(Coefficients)]) ?? type.GetConstructor([]);
        if (constructor is null)
            throw new InputException(
                $"{path}: {type.Name} needs a public constructor that takes Coefficients, or nothing."
            );

        object Create(Coefficients coefficients) => Guarded(kind, path, () => Construct(constructor, coefficients));
        bool isNamedByFile = code.IsOneFile && code.ClassName is null;
        string id = isNamedByFile ? Path.GetFileNameWithoutExtension(path) : type.Name;
        return new UserClass(id, Create, compiled.Warnings);
    }

    private static object Construct(ConstructorInfo constructor, Coefficients coefficients)
    {
        object[] arguments = constructor.GetParameters().Length == 0 ? [] : [coefficients];
        object made = constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, arguments, null);

        // Read here, so that a property that throws is reported as the closure's fault.
        if (TextsOf(made).Contains(null))
            throw new InvalidOperationException("its title, citation, equations and field names must not be null");
        return made;
    }

    private static string?[] TextsOf(object made)
    {
        if (made is HeatClosure heat)
            return [heat.Title, heat.Citation, heat.Equations];
        var closure = (Closure)made;
        return [closure.Title, closure.Citation, closure.Equations, .. closure.Fields.Select(f => f.Name)];
    }

    private static Type[] TypesIn(byte[] image, string path)
    {
        var context = new AssemblyLoadContext(path);
        context.Resolving += (_, name) => LoadBeside(path, name, context);
        return context.LoadFromStream(new MemoryStream(image)).GetTypes();
    }

    private static Type Chosen(Kind kind, Type[] types, ClosureCode code)
    {
        Type[] closures = kind.Among(types);
        Type[] named = Named(closures, code);
        if (named is [Type only])
            return only;

        Kind other = kind == OfFlow ? OfHeat : OfFlow;
        if (named.Length == 0 && Named(other.Among(types), code) is [Type misplaced, ..])
            throw new InputException(
                $"{misplaced.Name} in {code.Place} is a {other.Noun}, and {kind.Option} takes a class that derives "
                    + $"from {kind.Base.Name}. Give it to {other.Option} instead."
            );
        if (closures.Length == 0)
            throw new InputException(
                $"{code.Place} has no class that derives from {kind.Base.Name}. See docs/guides/own-closure.md for an example."
            );

        string NameOf(Type type) => closures.Count(other => other.Name == type.Name) > 1 ? FullName(type) : type.Name;
        string[] names = [.. (named.Length > 0 ? named : closures).Select(NameOf).Order(StringComparer.Ordinal)];
        string fault = named.Length > 0 ? $"has several {kind.Noun}s:" : $"has no {kind.Noun} {code.ClassName}. It has";
        throw new InputException(
            $"{code.Place} {fault} {string.Join(", ", names)}. Choose one, as in {code.Place}@{names[0]}."
        );
    }

    /// <summary>All of them, if the code names no class.</summary>
    private static Type[] Named(Type[] closures, ClosureCode code)
    {
        Type[] inFull = Array.FindAll(closures, type => FullName(type) == code.ClassName);
        return inFull.Length > 0
            ? inFull
            : Array.FindAll(closures, type => code.ClassName is null || type.Name == code.ClassName);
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

    private static T Guarded<T>(Kind kind, string path, Func<T> usersCode)
    {
        try
        {
            return usersCode();
        }
        catch (Exception e) when (e is not InputException)
        {
            throw new InputException(
                $"{path} could not be set up as a {kind.Noun}: {e.Message.TrimEnd('.')}. "
                    + "Correct it, or build it again against this release.",
                e
            );
        }
    }

    /// <summary>What is looked for, with its name in a sentence and the option that takes it.</summary>
    private sealed record Kind(Type Base, string Noun, string Option)
    {
        public Type[] Among(Type[] types) => Array.FindAll(types, type => type.IsSubclassOf(Base) && !type.IsAbstract);
    }

    private sealed record UserClass(string Id, Func<Coefficients, object> Create, IReadOnlyList<string> Warnings);
}
