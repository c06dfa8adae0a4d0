namespace Vcvrp.Solver.Matheuristic;

/// <summary>The length that <see cref="Boarding"/> must not count on, since lanes with so many units overhung before.</summary>
internal sealed class Reserves(LaneParameters parameters)
{
    private readonly List<(LaneLoad Lane, int Units, double Length)> reserves = [];
    private int rounds;

    /// <summary>Where few lanes overhang, they lack a short unit rather than a little length, so each gets more.</summary>
    public void Learn(LaneLoad[] lanes)
    {
        var tooShort = Array.FindAll(lanes, lane => lane.Overhang > 0);
        var extra = parameters.ReserveOfLane + parameters.SharedReserve / Math.Max(1, tooShort.Length);
        reserves.AddRange(lanes.Select(lane => (lane, lane.Units.Count, lane.Overhang > 0 ? lane.Overhang + extra : 0)));
        rounds++;
    }

    /// <summary>Millimetres, for each of these lanes that gets so many units.</summary>
    public double Of(LaneLoad[] alike, int units) => rounds * reserves
        .Where(reserve => reserve.Units == units && alike.Contains(reserve.Lane))
        .Select(reserve => reserve.Length).DefaultIfEmpty().Average();
}
