namespace CouetteValidation.Harness;

/// <summary>The model that an export runs, with every name checked: they go into dictionaries and a script.</summary>
internal sealed class ModelChoice
{
    private const string PathSymbols = "_-+./@";

    public ModelChoice(OpenFoamOptions options)
    {
        Name = Word(options.Model, Member("OpenFoamOptions.Model"));
        Stock = options.Like is { } like ? Resembled(like) : Named(Name);
        Libraries = [.. options.Libraries.Select(Library)];
        foreach (var (name, value) in options.Coefficients)
            CheckCoefficient(name, value);
        Coefficients = options.Coefficients;
    }

    public string Name { get; }

    /// <summary>The model itself, or the one whose fields it uses.</summary>
    public StockModel Stock { get; }

    public IReadOnlyList<string> Libraries { get; }

    public IReadOnlyDictionary<string, double> Coefficients { get; }

    public Phrase? Caveat => IsStock ? Stock.Caveat : null;

    /// <summary>A library may hold a model under a stock model's name.</summary>
    private bool IsStock => Name == Stock.Name && Libraries.Count == 0;

    private static IEnumerable<string> StockNames => StockModel.All.Select(model => model.Name);

    private static StockModel? Find(string name) => StockModel.All.FirstOrDefault(model => model.Name == name);

    private static StockModel Named(string name) =>
        Find(name)
        ?? throw new InputException(
            $"{Require.Unknown("OpenFOAM model", name, StockNames).Message} For another model, name the one "
                + $"whose fields it uses with {Member("OpenFoamOptions.Like")}, "
                + $"and its library with {Member("OpenFoamOptions.Libraries")}."
        );

    private static string Word(string name, Phrase what)
    {
        bool isWord = name.Length > 0 && char.IsAsciiLetter(name[0]);
        if (isWord && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-'))
            return name;
        throw new InputException(
            $"{what} is {InputFile.Quote(name)}: give a name of letters, digits, _ and -, with a letter first."
        );
    }

    /// <summary>OpenFOAM runs in the case's folder, so a path from here is made absolute.</summary>
    private static string Library(string given)
    {
        static bool IsPlain(string text) =>
            text.Length > 0 && text.All(letter => char.IsLetterOrDigit(letter) || PathSymbols.Contains(letter));

        bool isPath = given.Contains('/') || File.Exists(given);
        // Cases that are written on Windows are run elsewhere, where its paths mean nothing.
        string library = IsPlain(given) && isPath && !OperatingSystem.IsWindows() ? Path.GetFullPath(given) : given;
        if (IsPlain(library))
            return library;
        throw new InputException(
            $"{Member("OpenFoamOptions.Libraries")} is {InputFile.Quote(library)}: give a file name such as "
                + $"libMyModels.so, or a path, of letters, digits and {PathSymbols} alone."
        );
    }

    private StockModel Resembled(string like)
    {
        StockModel resembled = Find(like)
            ?? throw Require.Unknown($"model for {Member("OpenFoamOptions.Like")}", like, StockNames);
        if (Find(Name) is { } own && own != resembled)
            throw new InputException(
                $"{Name} is set up in its own way, not as {like}. Leave out {Member("OpenFoamOptions.Like")}."
            );
        return resembled;
    }

    /// <summary>OpenFOAM silently ignores a misspelt coefficient.</summary>
    private void CheckCoefficient(string name, double value)
    {
        Word(name, $"A name in {Member("OpenFoamOptions.Coefficients")}");
        Require.Finite(value, $"The coefficient {name}");
        string[] known = Stock.Coefficients.Split(' ');
        if (IsStock && !known.Contains(name))
            throw Require.Unknown($"{Name} coefficient", name, known);
    }
}
