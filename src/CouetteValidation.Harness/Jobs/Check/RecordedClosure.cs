using System.Text.RegularExpressions;

namespace CouetteValidation.Harness;

/// <summary>Recognises the closure of a baseline's .cs or .dll in a program that has it compiled in.</summary>
internal static class RecordedClosure
{
    /// <summary>The program's set-up, with the recorded path in place of its model's id if they are one closure.</summary>
    public static RunSetup KeptIn(RunSetup setup, Contender contender, Baseline baseline)
    {
        if (baseline.Setup.ClosureFile is not { } path || contender.Model is not { } model)
            return setup;
        bool isBuiltIn = TurbulenceModel.BuiltInIds.Contains(setup.Closure);
        return !isBuiltIn && Defines(path, model) ? setup with { Closure = baseline.Setup.Closure } : setup;
    }

    private static bool Defines(string path, TurbulenceModel model)
    {
        Type type = model.Closure.GetType();
        string?[] names = [model.Id, type.Name, type.Assembly.GetName().Name];
        if (names.Contains(Path.GetFileNameWithoutExtension(path), StringComparer.OrdinalIgnoreCase))
            return true;
        bool isSource = path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase) && File.Exists(path);
        return isSource && Regex.IsMatch(InputFile.ReadText(path), $@"\bclass\s+{Regex.Escape(type.Name)}\b");
    }
}
