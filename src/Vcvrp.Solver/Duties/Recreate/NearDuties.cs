using System.Runtime.InteropServices;
using Vcvrp.Solver.Duties.State;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Duties.Recreate;

/// <summary>Picks the duties worth trying for a place, so that an insertion takes no longer with hundreds of trucks.</summary>
internal sealed class NearDuties(Problem problem, DutyParameters parameters, WorkingDuties current, SeededRandom random)
{
    private readonly List<int> slots = [];

    /// <summary>Trucks that only their names tell apart, so that one idle truck stands for the others.</summary>
    private readonly int[][] alike =
    [
        .. problem.Fleet.Trucks.Where(truck => truck.MaxTrips > 0)
            .GroupBy(truck => truck with { Index = 0, Truck = null }, (_, same) => same.Select(truck => truck.Index).ToArray()),
    ];

    private long[] stamps = [];
    private long stamp;

    /// <summary>The duties that are being edited, those that stop close by, a few other trucks, and idle ones.</summary>
    public ReadOnlySpan<int> Of(int place, bool isExhaustive)
    {
        slots.Clear();
        stamp++;
        stamps = stamps.Length < current.Slots ? new long[2 * current.Slots] : stamps;
        foreach (var slot in current.Touched)
        {
            AddIfInUse(slot);
        }

        var most = isExhaustive ? parameters.MostDutiesInExhaustiveScan : parameters.MostDutiesToScanAll;
        if (current.Slots <= most)
        {
            AddInUse(0, current.Slots, current.Slots);
        }
        else
        {
            AddNeighbours(place);
            AddInUse(random.Below(problem.Fleet.Trucks.Length), isExhaustive ? most : parameters.FarTrucks, problem.Fleet.Trucks.Length);
        }

        AddIdle(isExhaustive ? most : parameters.MostIdleTrucks, mayPassOver: !isExhaustive);
        return CollectionsMarshal.AsSpan(slots);
    }

    private void AddIfInUse(int slot)
    {
        if (stamps[slot] != stamp && current[slot].Count > 0)
        {
            stamps[slot] = stamp;
            slots.Add(slot);
        }
    }

    private void AddInUse(int first, int count, int outOf)
    {
        for (var seen = 0; seen < Math.Min(count, outOf); seen++)
        {
            AddIfInUse((first + seen) % outOf);
        }
    }

    private void AddNeighbours(int place)
    {
        var nearest = problem.Legs.Nearest(place);
        foreach (var neighbour in nearest.AsSpan(0, Math.Min(nearest.Length, parameters.GranularNeighbours)))
        {
            foreach (var slot in current.Visits.SlotsAt(neighbour))
            {
                AddIfInUse(slot);
            }

            if (slots.Count >= parameters.MostNearDuties)
            {
                return;
            }
        }
    }

    /// <param name="most">How many to add.</param>
    /// <param name="mayPassOver">Looks at no more kinds than that, though their trucks be busy.</param>
    private void AddIdle(int most, bool mayPassOver)
    {
        var (first, end) = (most < alike.Length ? random.Below(alike.Length) : 0, slots.Count + most);
        for (var seen = 0; seen < (mayPassOver ? Math.Min(most, alike.Length) : alike.Length) && slots.Count < end; seen++)
        {
            var trucks = alike[(first + seen) % alike.Length];
            if (Array.FindIndex(trucks, IsIdle) is >= 0 and var truck)
            {
                slots.Add(trucks[truck]);
            }
        }
    }

    private Predicate<int> IsIdle => field ??= slot => current[slot].Count == 0;
}
