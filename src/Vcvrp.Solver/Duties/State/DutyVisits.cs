using System.Runtime.InteropServices;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Duties.State;

/// <summary>Which duties stop at each place as of the last commit, once for each trip that does.</summary>
internal sealed class DutyVisits(Problem problem)
{
    private readonly List<int>?[] slotsAt = new List<int>[problem.Places.Length];

    public static int Count(Duty duty, int place)
    {
        var visits = 0;
        foreach (var trip in duty.Trips)
        {
            visits += trip.Stops.Contains(place) ? 1 : 0;
        }

        return visits;
    }

    public ReadOnlySpan<int> SlotsAt(int place) => CollectionsMarshal.AsSpan(slotsAt[place]);

    public void Replace(int slot, Duty old, Duty now)
    {
        foreach (var trip in old.Trips)
        {
            foreach (var place in trip.Stops)
            {
                var slots = slotsAt[place]!;
                slots[slots[0] == slot ? 0 : slots.IndexOf(slot)] = slots[^1];
                slots.RemoveAt(slots.Count - 1);
            }
        }

        foreach (var trip in now.Trips)
        {
            foreach (var place in trip.Stops)
            {
                (slotsAt[place] ??= []).Add(slot);
            }
        }
    }
}
