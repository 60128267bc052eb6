using System.Collections;

namespace CouetteValidation.Harness;

/// <summary>
/// The points of a profile at rising distances from a wall. Each is made when it is asked for, since only the first few
/// of a long profile matter.
/// </summary>
internal sealed class WallView(int count, Func<int, WallPoint> point) : IReadOnlyList<WallPoint>
{
    public int Count => count;

    public WallPoint this[int index] => point(index);

    /// <summary>Wall 1's points as wall 2 sees them. Beside half a profile, it sees their mirror image.</summary>
    public WallView FromWall2(FlowConditions flow, bool isHalf)
    {
        WallPoint Mirrored(WallPoint seen) => flow.WallSpeed == 0 ? seen : seen with { Speed = -seen.Speed };
        WallPoint Turned(WallPoint seen) =>
            seen with
            {
                Distance = flow.Gap - seen.Distance,
                Speed = seen.Speed - flow.WallSpeed,
            };

        return new WallView(count, i => isHalf ? Mirrored(point(i)) : Turned(point(count - 1 - i)));
    }

    public IEnumerator<WallPoint> GetEnumerator() => Enumerable.Range(0, count).Select(point).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
