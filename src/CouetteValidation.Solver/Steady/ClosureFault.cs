using System.Diagnostics;

namespace CouetteValidation.Solver.Steady;

/// <summary>A closure threw, or gave a number that is no use, at a known place.</summary>
internal sealed class ClosureFault(string what, double wallDistance, bool isInLowerHalf, Exception? cause = null)
    : Exception(what, cause)
{
    /// <summary>True if the closure returned, but with a number that is no use.</summary>
    public bool IsBadNumber => InnerException is null;

    public SolveCause Cause { get; init; } = SolveCause.Exception;

    /// <summary>The unknown whose term is at fault. Null after an exception.</summary>
    public int? Unknown { get; init; }

    /// <summary>Each <see cref="ClosureInput"/> as the closure was given it. Null if it was not given any.</summary>
    public double[]? Inputs { get; init; }

    public double WallDistance => wallDistance;

    public bool IsInLowerHalf => isInLowerHalf;

    /// <summary>Wraps a closure's exception, with the line of the user's file where that is known.</summary>
    public static ClosureFault Threw(Exception cause, double wallDistance, bool isInLowerHalf)
    {
        StackFrame[] frames = new StackTrace(cause, fNeedFileInfo: true).GetFrames();
        StackFrame? frame = Array.Find(frames, IsInUsersFile);
        string line = frame is null
            ? ""
            : Invariant($" on line {frame.GetFileLineNumber()} of {Path.GetFileName(frame.GetFileName())}");
        string what = $"threw {cause.GetType().Name} ({cause.Message.TrimEnd('.')}){line}";
        return new ClosureFault(what, wallDistance, isInLowerHalf, cause);
    }

    /// <summary>The message, with the place in the user's frame.</summary>
    public string Describe(Flow flow, SolverFrame frame) =>
        Invariant($"{Message} at y = {frame.UserY(wallDistance, isInLowerHalf, flow.Gap):G6}");

    private static bool IsInUsersFile(StackFrame frame) =>
        frame.GetFileName() is not null && frame.GetMethod()?.Module != typeof(Closure).Module;
}
