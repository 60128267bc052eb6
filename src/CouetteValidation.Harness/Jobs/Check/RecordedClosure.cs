using System.Text.RegularExpressions;

namespace CouetteValidation.Harness;

/// <summary>Recognises the closure of a baseline's .cs or .dll in a program that has it compiled in.</summary>
internal static class RecordedClosure
{
    /// <summary>
    /// The program's set-up, with the recorded path in place of its model's id if they are one closure.
    /// </summary>
    public static RunSetup KeptIn(RunSetup setup, Contender contender, Baseline baseline)
    {
        if (baseline.Setup.Code is not { } code || contender.Model is not { } model)
            return setup;
        bool isBuiltIn = TurbulenceModel.BuiltInIds.Contains(setup.Closure);
        return !isBuiltIn && Defines(code, model) ? setup with { Closure = baseline.Setup.Closure } : setup;
    }

    private static bool Defines(ClosureCode code, TurbulenceModel model)
    {
        Type type = model.Closure.GetType();
        if (code.ClassName is { } chosen)
            return chosen == type.Name || chosen == type.FullName;
        string?[] names = [model.Id, type.Name, type.Assembly.GetName().Name];
        if (names.Contains(code.Label, StringComparer.OrdinalIgnoreCase))
            return true;
        string declaration = $@"\bclass\s+{Regex.Escape(type.Name)}\b";
        bool hasSources = code.Exists && !code.IsAssembly;
        return hasSources && code.Files().Any(file => Regex.IsMatch(InputFile.ReadText(file), declaration));
    }
}
