using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Assess;

/// <summary>A closure keeps the colour that it has in every report, so the run gives way to it.</summary>
internal static class RunInks
{
    public static Ink Of(RunClosure closure) => Ink.ForModel(closure.Model.Id, []);

    public static Ink OfRunBeside(RunClosure? closure)
    {
        var usual = Ink.Series(0);
        bool isTaken = closure is not null && Palette.Rgb(Of(closure)) == Palette.Rgb(usual);
        return isTaken ? Ink.Series(1) : usual;
    }
}
