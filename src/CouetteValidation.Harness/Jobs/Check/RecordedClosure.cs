using System.Text.RegularExpressions;

namespace CouetteValidation.Harness;

/// <summary>Recognises the closures of a baseline's .cs or .dll in a program that has it compiled in.</summary>
internal static class RecordedClosure
{
    /// <summary>
    /// The program's set-up, with the recorded paths in place of its model's ids where they are the same classes.
    /// </summary>
    public static RunSetup KeptIn(RunSetup setup, Contender contender, Baseline baseline)
    {
        if (contender.Model is not { } model)
            return setup;
        RunSetup recorded = baseline.Setup;
        bool isBuiltIn = TurbulenceModel.BuiltInIds.Contains(setup.Closure);
        if (!isBuiltIn && Defines(recorded.Code, model.Id, model.Closure.GetType()))
            setup = setup with { Closure = recorded.Closure };
        bool hasOwnHeat = model.HeatClosure is { } heat && !heat.IsBuiltIn();
        if (hasOwnHeat && Defines(recorded.HeatCode, model.Heat!.Id, model.HeatClosure!.GetType()))
            setup = setup with { HeatClosure = recorded.HeatClosure };
        return setup;
    }

    private static bool Defines(ClosureCode? code, string id, Type type)
    {
        if (code is null)
            return false;
        if (code.ClassName is { } chosen)
            return chosen == type.Name || chosen == type.FullName;
        string?[] names = [id, type.Name, type.Assembly.GetName().Name];
        if (names.Contains(code.Label, StringComparer.OrdinalIgnoreCase))
            return true;
        string declaration = $@"\bclass\s+{Regex.Escape(type.Name)}\b";
        bool hasSources = code.Exists && !code.IsAssembly;
        return hasSources && code.Files().Any(file => Regex.IsMatch(InputFile.ReadText(file), declaration));
    }
}
