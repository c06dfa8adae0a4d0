using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Pinning;

/// <summary>
/// Finds the unpinned tours that pinned ones need: to make up a ratio, or to get a truck from one to the next and to its end. They are
/// tours of the last plan, or else new ones with as little as may travel alone. The search is free to replace them.
/// </summary>
internal sealed class Escorts(Problem problem, IReadOnlyList<Tour> pins)
{
    private const int MostNewTours = 1000;
    private const int MostTrialsForATour = 2000;

    private readonly DutyTrials trials = new(problem);

    private LoadOracle Oracle => field ??= new(problem);

    /// <summary>Whether a truck can make its pinned tours, with some of the others given or with a new one.</summary>
    public bool CanDrive(List<Tour> duty) =>
        trials.Fit(duty) is not null || WithNewTour(duty.FindAll(tour => tour.IsPinned), pins) is not null;

    /// <summary>All the pins, as many of the others as go with them, and any new ones needed. Null if that is not valid.</summary>
    public List<Tour>? Complete(List<Tour> lineup)
    {
        lineup = WithinVisits(lineup);
        var tours = new List<Tour>();
        foreach (var duty in DutyTrials.ByVehicle(lineup))
        {
            var kept = trials.Fit(duty) ?? WithNewTour(duty.FindAll(tour => tour.IsPinned), [.. lineup.Union(tours)]);
            if (kept is null)
            {
                return null;
            }

            tours.AddRange(kept);
        }

        return WithinFleet(tours);
    }

    /// <summary>Valid tours, less each unpinned one that the rest can do without.</summary>
    public List<Tour> Fewest(List<Tour> tours)
    {
        var used = Used(tours);
        for (var before = int.MaxValue; tours.Count < before;)
        {
            before = tours.Count;
            for (var index = tours.Count - 1; index >= 0; index--)
            {
                var type = tours[index].Type.Index;
                used[type]--;
                if (problem.FleetAllows(used) && MayDrop(tours, index))
                {
                    tours.RemoveAt(index);
                }
                else
                {
                    used[type]++;
                }
            }
        }

        return tours;
    }

    public int[] Used(IEnumerable<Tour> tours)
    {
        var used = new int[problem.VehicleTypes.Length];
        foreach (var tour in tours)
        {
            used[tour.Type.Index]++;
        }

        return used;
    }

    private List<Tour> WithinVisits(List<Tour> lineup)
    {
        var visits = Visits(pins);
        return lineup.FindAll(tour =>
        {
            var mayStop = !tour.IsPinned && tour.Stops.All(stop => visits[stop] < problem.Places[stop].MaxVisits);
            Array.ForEach(mayStop ? tour.Stops : [], stop => visits[stop]++);
            return mayStop || tour.IsPinned;
        });
    }

    /// <summary>A new tour is never dropped again, so this ends.</summary>
    private List<Tour>? WithinFleet(List<Tour> tours)
    {
        var given = tours.ToHashSet();
        for (var added = 0; Used(tours) is var used && Array.Find(problem.FleetLimits, limit => !limit.Allows(used)) is { } broken;)
        {
            var surplus = Enumerable.Range(0, tours.Count).Reverse().FirstOrDefault(
                index => broken.Weights[tours[index].Type.Index] > 0 && given.Contains(tours[index]) && MayDrop(tours, index), -1);
            if (surplus >= 0)
            {
                tours.RemoveAt(surplus);
            }
            else if (added++ < MostNewTours && Relieving(broken, tours, used) is { } more)
            {
                tours = more;
            }
            else
            {
                return null;
            }
        }

        return tours;
    }

    private bool MayDrop(List<Tour> tours, int index) => !tours[index].IsPinned
        && (tours[index].Vehicle is not { Truck: not null } truck
            || trials.Cost([.. tours.Where((tour, turn) => turn != index && tour.Vehicle == truck)]) is not null);

    private List<Tour>? Relieving(FleetLimit broken, List<Tour> tours, int[] used)
    {
        foreach (var type in problem.VehicleTypes.Where(type => broken.Weights[type.Index] < 0 && used[type.Index] < type.Available))
        {
            var hired = type.HasTrucks ? null : NewTours(type, truck: null, tours).FirstOrDefault(tour => trials.Cost([tour]) is not null);
            if (hired is not null)
            {
                return [.. tours, hired];
            }

            foreach (var truck in problem.Fleet.Trucks.Where(truck => truck.Type == type))
            {
                if (WithNewTour(truck, tours.FindAll(tour => tour.Vehicle == truck), tours) is { } duty)
                {
                    return [.. tours.Where(tour => tour.Vehicle != truck), .. duty];
                }
            }
        }

        return null;
    }

    private List<Tour>? WithNewTour(List<Tour> duty, IReadOnlyList<Tour> all) =>
        duty[0].Vehicle is { Truck: not null } truck ? WithNewTour(truck, duty, all) : null;

    private List<Tour>? WithNewTour(Vehicle truck, List<Tour> duty, IReadOnlyList<Tour> all) => duty.Count >= truck.MaxTrips ? null
        : NewTours(truck.Type, truck, all)
            .SelectMany(
                _ => Enumerable.Range(0, duty.Count + 1).Reverse(), List<Tour> (tour, turn) => [.. duty[..turn], tour, .. duty[turn..]])
            .Take(MostTrialsForATour).FirstOrDefault(longer => trials.Cost(longer) is not null);

    private IEnumerable<Tour> NewTours(VehicleType type, Vehicle? truck, IReadOnlyList<Tour> others)
    {
        var (left, visits) = (problem.UnitsByDemand(), Visits(others));
        foreach (var parcel in others.SelectMany(tour => tour.Parcels))
        {
            left[parcel.Demand] -= parcel.Quantity;
        }

        foreach (var (number, demand) in problem.Demands.Index())
        {
            var mayVisit = visits[demand.Place] < problem.Places[demand.Place].MaxVisits;
            if (left[number] < demand.SmallestPart || !demand.Allows(type) || !mayVisit)
            {
                continue;
            }

            var tour = new Tour(type, [demand.Place], [new Parcel(number, demand.SmallestPart)]);
            var depots = demand.Origin == Place.None ? problem.Fleet.Depots : [demand.Origin];
            foreach (var depot in Oracle.Fits(type, tour.CargoByStop(problem)) ? depots : [])
            {
                yield return tour with { Depot = depot, Vehicle = truck ?? (problem.HasDuties ? problem.Fleet.Hire(type, depot) : null) };
            }
        }
    }

    private int[] Visits(IEnumerable<Tour> tours)
    {
        var visits = new int[problem.Places.Length];
        foreach (var stop in tours.SelectMany(tour => tour.Stops))
        {
            visits[stop]++;
        }

        return visits;
    }
}
