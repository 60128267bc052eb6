using CouetteValidation.Harness.Profiles;

namespace CouetteValidation.Harness.Runs;

/// <summary>A wall stress that does not come from the slope.</summary>
/// <param name="Value">Of either sign.</param>
/// <param name="IsAtWall1">False at wall 2.</param>
/// <param name="IsUsers">False for the stress by which a profile in wall units is scaled.</param>
internal sealed record GivenStress(double Value, bool IsAtWall1, bool IsUsers)
{
    public string Source => IsUsers ? "as given" : "from the profile's wall units";
}

/// <summary>Chooses a profile's wall stresses among the one that is given, G and its slopes.</summary>
internal sealed class ProfileStresses
{
    private const string FromSlope = "from the slope at the walls";
    private const string FromGradient = "from the pressure gradient";

    // A code's own stress and the slope of its profile differ by less than this.
    private const double SameStress = 0.05;

    private readonly double gap;
    private readonly bool isChannel;
    private readonly List<string> notes;

    /// <param name="profile">The profile.</param>
    /// <param name="frame">Its frame.</param>
    /// <param name="scales">Its scales.</param>
    /// <param name="stress">The stress that is given, if one is.</param>
    /// <param name="dpdx">G in this frame, if it is known.</param>
    /// <param name="notes">Takes what the reader should know.</param>
    public ProfileStresses(
        FramedProfile profile,
        WallFrame frame,
        RunScales scales,
        GivenStress? stress,
        double? dpdx,
        List<string> notes
    )
    {
        this.notes = notes;
        gap = scales.Gap;
        isChannel = frame.WallSpeed == 0;
        Slopes = new WallStresses(profile.NearWall1, profile.NearWall2, gap, scales.Nu, dpdx);
        StatedDpdx = dpdx;
        if (stress is null)
        {
            Shown = FindShown(given: null, frame.Placement.IsHalf);
            TakeSlopesOrGradient(dpdx);
            return;
        }

        GivenStress given = Signed(stress);
        // A channel's stress states its G, and the slopes can then be held against that.
        bool statesGradient = isChannel && dpdx is null;
        if (statesGradient && given.IsUsers)
            StatedDpdx = (given.IsAtWall1 ? -2 : 2) * given.Value / gap;
        Shown = FindShown(statesGradient ? null : given, frame.Placement.IsHalf);
        if (IsContradicted(given))
            TakeSlopesOrGradient(dpdx);
        else
            TakeGiven(given, dpdx);
    }

    public WallStresses Slopes { get; }

    public double? StatedDpdx { get; }

    public ShownStresses? Shown { get; }

    public double? Tau1 { get; private set; }

    public double? Tau2 { get; private set; }

    public string Source { get; private set; } = "not known";

    /// <summary>Codes differ on the sign of a wall stress, and the profile shows it.</summary>
    private GivenStress Signed(GivenStress stress)
    {
        double signed = CopySign(stress.Value, stress.IsAtWall1 ? Slopes.Wall1.Rough : -Slopes.Wall2.Rough);
        if (signed != stress.Value && stress.IsUsers)
            notes.Add(Invariant($"The given wall stress is taken as {signed:G6}, with the sign of dU/dy."));
        return stress with { Value = signed };
    }

    private double? BySlope(bool atWall1) => atWall1 ? Slopes.Tau1 : Slopes.Tau2;

    private double ErrorOfSlope(bool atWall1) => atWall1 ? Slopes.Wall1.Error : Slopes.Wall2.Error;

    private bool IsContradicted(GivenStress given)
    {
        if (BySlope(given.IsAtWall1) is not { } slope)
            return false;
        if (Abs(given.Value - slope) <= SameStress * Abs(slope) + ErrorOfSlope(given.IsAtWall1))
            return false;
        string advice = given.IsUsers
            ? "Check RunInput.Nu, and that RunInput.WallStress is τw/ρ, not τw or Uτ."
            : "Check what y and U are scaled by.";
        notes.Add(
            Invariant($"The wall stress {given.Source}, {given.Value:G4}, is not used: ")
                + Invariant($"the slope at that wall gives {slope:G4}. {advice}")
        );
        return true;
    }

    /// <summary>Null where the balance could not fail: in Couette flow, if one stress is the other's copy.</summary>
    private ShownStresses? FindShown(GivenStress? given, bool isHalf)
    {
        if (isHalf && !isChannel)
            return null;
        bool isAtWall1 = given?.IsAtWall1 ?? true;
        double? here = given?.Value ?? BySlope(isAtWall1);
        double? there = BySlope(!isAtWall1);
        double error = ErrorOfSlope(!isAtWall1) + (given is null ? ErrorOfSlope(isAtWall1) : 0);
        if (isChannel && given is not null && (isHalf || there is null))
        {
            there = -given.Value;
            error = 0;
        }

        if (here is not { } one || there is not { } two)
            return null;
        return isAtWall1 ? new ShownStresses(one, two, error) : new ShownStresses(two, one, error);
    }

    private void TakeGiven(GivenStress given, double? dpdx)
    {
        double? other = BySlope(!given.IsAtWall1);
        Source = given.Source;
        if (isChannel)
            other = -given.Value;
        else if (dpdx is { } gradient)
        {
            other = given.Value + (given.IsAtWall1 ? gradient : -gradient) * gap;
            Source += ", and from the momentum balance";
        }
        else if (other is null)
            notes.Add("The stress at the other wall is not known. Give RunInput.Dpdx for it.");
        else
            Source += ", and from the slope at the other wall";

        Tau1 = given.IsAtWall1 ? given.Value : other;
        Tau2 = given.IsAtWall1 ? other : given.Value;
    }

    private void TakeSlopesOrGradient(double? dpdx)
    {
        // G gives a settled channel's stress exactly. Slopes that contradict it show the state that the run is in.
        if (isChannel && dpdx is { } gradient && !Slopes.BreakBalance(gradient))
        {
            Tau1 = -gradient * gap / 2;
            Tau2 = -Tau1;
            Source = FromGradient;
            if (Shown is null)
                NoteRemarks("G cannot be checked by the slope");
            return;
        }

        Tau1 = Slopes.Tau1 ?? (isChannel ? -Slopes.Tau2 : Slopes.Tau2 - dpdx * gap);
        Tau2 = Slopes.Tau2 ?? (isChannel ? -Slopes.Tau1 : Slopes.Tau1 + dpdx * gap);
        if (Slopes.Tau1 is not null && Slopes.Tau2 is not null)
            Source = FromSlope;
        else if (Tau1 is not null || Tau2 is not null)
            Source = "from the slope at one wall";
        if (isChannel)
            PreferSharperWall();
        NoteRemarks("No wall stress from the slope");
    }

    /// <summary>Where rounding explains why a channel's slopes differ, the less blurred one holds.</summary>
    private void PreferSharperWall()
    {
        if (Slopes.Tau1 + Slopes.Tau2 is not { } excess || Abs(excess) > Slopes.Wall1.Error + Slopes.Wall2.Error)
            return;
        Tau1 = Slopes.Wall1.Error <= Slopes.Wall2.Error ? Slopes.Tau1 : -Slopes.Tau2;
        Tau2 = -Tau1;
    }

    private void NoteRemarks(string withheld)
    {
        Estimate one = Slopes.Wall1.Stress;
        Estimate two = Slopes.Wall2.Stress;
        if (one.Remark == two.Remark)
        {
            Note(one, "the walls");
            return;
        }

        Note(one, "wall 1");
        Note(two, "wall 2");

        void Note(Estimate stress, string place)
        {
            if (stress.Remark?.Replace(WallStress.Advice, Advice(), StringComparison.Ordinal) is not { } remark)
                return;
            notes.Add(stress.Value is null ? $"{withheld} at {place}: {remark}" : $"Uτ at {place} {remark}");
        }
    }

    private string Advice() =>
        isChannel && Tau1 is null
            ? "Give RunInput.WallStress or RunInput.Dpdx."
            : "Give your code's own with RunInput.WallStress.";
}
