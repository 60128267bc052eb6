namespace CouetteValidation.Harness;

/// <summary>Refuses heat transfer, for a job that would otherwise pass over it.</summary>
internal static class Unheated
{
    /// <param name="heating">Does nothing if it is null.</param>
    /// <param name="job">Starts the message, as in "A budget".</param>
    /// <param name="flow">As in "case 3".</param>
    /// <exception cref="InputException">There is heat transfer.</exception>
    public static void Require(Heating? heating, string job, string flow = "this flow")
    {
        if (heating is null)
            return;
        if (heating.HasVariableProperties)
            throw new InputException(
                $"{job} needs constant properties, and those of {flow} vary with the temperature. "
                    + "Choose a flow without heat transfer."
            );
        throw new InputException(
            $"{job} does not cover heat transfer, which {flow} has. "
                + "A passive scalar does not change the flow, so give the same flow without it."
        );
    }
}
