namespace CouetteValidation.Solver.Steady.Diagnosing;

/// <summary>The diagnosis of a closure that threw, or gave a number that is no use.</summary>
internal static class FaultDiagnosis
{
    public static SolveDiagnosis Of(ClosureFault fault, TurbulenceModel model, UserTerms user, bool hasStepped)
    {
        var place = new Place(fault.WallDistance, fault.IsInLowerHalf);
        string when = hasStepped ? "During the iteration" : "Before the first step";
        Phrase message = $"{when}, the closure {fault.Message} {user.At(place)}";
        if (fault.Inputs is { } inputs)
        {
            int[] shown = [.. Enumerable.Range(ClosureInput.FirstField, model.Fields.Length), ClosureInput.Strain];
            Phrase ValueOf(int input) => $"{user.NameOfInput(input)} = {UserTerms.Rounded(inputs[input])}";
            message += Phrased($", where {Joined(", ", shown.Select(ValueOf))}");
        }

        return user.Finding(
            fault.Cause,
            fault.Unknown,
            place,
            $"{message}.",
            AdviceOn(fault.Cause),
            repeatsFailure: true
        );
    }

    private static string AdviceOn(SolveCause cause) =>
        cause switch
        {
            SolveCause.NotFinite =>
                "Look in that term for a division by zero, or for a root, power or logarithm of a negative number.",
            SolveCause.NegativeViscosity => "Check its signs. If the formula can be negative, limit it with Max.",
            SolveCause.Diffusivity => "Check its signs in Diffusivities. It must not be negative anywhere.",
            SolveCause.Start =>
                "Give every field a finite value in Start, and a positive one unless it is declared with IsElliptic "
                    + "or FlipsUnderMirroring.",
            _ => "Correct the closure's code. It must return a value for any positive fields and any shear.",
        };
}
