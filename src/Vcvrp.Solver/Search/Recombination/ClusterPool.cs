using System.Runtime.InteropServices;
using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Replanning;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Search.Recombination;

/// <summary>The cheapest <see cref="Cluster"/> that has been seen for each set of places and use of the fleet. Not thread-safe.</summary>
internal sealed class ClusterPool(SearchSpace space, FleetLimit[] limits)
{
    private readonly Problem problem = space.Problem;
    private readonly Dictionary<ulong, Cluster> clusters = [];
    private readonly int[] left = space.Problem.UnitsByDemand();
    private readonly int[] firstDemand = space.Problem.FirstDemands();
    private readonly Group[] groups = new Group[space.Problem.Places.Length];
    private readonly List<int> places = [];
    private readonly List<int> nextTours = [];

    /// <summary>Clusters of the same places differ only by the vehicles that a limit counts.</summary>
    private readonly ulong[] typeKeys = Array.ConvertAll(space.Problem.VehicleTypes, type =>
        Array.Exists(limits, limit => limit.Weights[type.Index] != 0) ? Hashing.Scramble(~(ulong)type.Index - 1) : 0);

    public IReadOnlyCollection<Cluster> Clusters => clusters.Values;

    /// <summary>Takes in the clusters that some tours form, but for those that are overloaded or leave units that must go.</summary>
    /// <param name="tours">They may break fleet limits.</param>
    /// <param name="unvisited">Places that count even if no tour stops there.</param>
    /// <returns>For each cluster taken in, the cheapest that can stand in for it.</returns>
    public List<Cluster> Add(IReadOnlyList<Tour> tours, ReadOnlySpan<int> unvisited = default)
    {
        Link(tours, unvisited);
        Count(tours);
        List<Cluster> found = [];
        foreach (var leader in places)
        {
            if (groups[leader] is { Cost: < double.PositiveInfinity } group && group.Leader == leader)
            {
                ref var known = ref CollectionsMarshal.GetValueRefOrAddDefault(clusters, group.Key, out _);
                if (known is null || group.Cost < known.Cost - ObjectiveValue.Tolerance(group.Cost))
                {
                    var members = ToursOf(group, tours);
                    known ??= new Cluster(PlacesOf(group), FleetUseOf(members));
                    (known.Tours, known.Cost) = (members, group.Cost);
                }

                found.Add(known);
            }
        }

        places.ForEach(place => groups[place] = default);
        return found;
    }

    public void Remove(Func<Cluster, bool> isUseless)
    {
        foreach (var (key, cluster) in clusters)
        {
            if (isUseless(cluster))
            {
                clusters.Remove(key);
            }
        }
    }

    /// <summary>Lists the places, and gives those of each cluster one of them as their leader.</summary>
    private void Link(IReadOnlyList<Tour> tours, ReadOnlySpan<int> unvisited)
    {
        places.Clear();
        foreach (var place in unvisited)
        {
            LeaderOf(place);
        }

        foreach (var tour in tours)
        {
            var leader = LeaderOf(tour.Stops[0]);
            foreach (var stop in tour.Stops.AsSpan(1))
            {
                groups[LeaderOf(stop)].Leader = leader;
            }
        }
    }

    private int LeaderOf(int place)
    {
        if (groups[place].Leader == Place.Depot)
        {
            groups[place].Leader = place;
            places.Add(place);
        }

        while (groups[place].Leader != place)
        {
            place = groups[place].Leader = groups[groups[place].Leader].Leader;
        }

        return place;
    }

    private void Count(IReadOnlyList<Tour> tours)
    {
        nextTours.Clear();
        foreach (var tour in tours)
        {
            ref var group = ref groups[LeaderOf(tour.Stops[0])];
            nextTours.Add(group.FirstTour);
            (group.FirstTour, group.Tours) = (nextTours.Count - 1, group.Tours + 1);
            (group.Key, group.Cost) = (group.Key + typeKeys[tour.Type.Index], group.Cost + CostOf(tour));
            foreach (var parcel in tour.Parcels)
            {
                left[parcel.Demand] -= parcel.Quantity;
            }
        }

        foreach (var place in places)
        {
            ref var group = ref groups[LeaderOf(place)];
            groups[place].NextPlace = group.FirstPlace;
            (group.FirstPlace, group.Places) = (place, group.Places + 1);
            (group.Key, group.Cost) = (group.Key + Hashing.Scramble((ulong)place), group.Cost + TakeHoldCost(place));
        }
    }

    private double CostOf(Tour tour)
    {
        if (space.LoadMeasure.AllowsExcessLoad && !tour.Type.Hold.Covers(problem.CargoOf(tour.Parcels)))
        {
            return double.PositiveInfinity;
        }

        var credit = space.Stability is { } stability && stability.Knows(Stability.Signature(tour)) ? stability.Bonus : 0;
        return tour.Measure(problem).Cost + space.VehiclePenalty - credit;
    }

    /// <summary>Of the units that the tours leave for a place, which it then forgets. Infinite if one must go.</summary>
    private double TakeHoldCost(int place)
    {
        var cost = 0.0;
        for (var demand = firstDemand[place]; demand < firstDemand[place + 1]; demand++)
        {
            cost += left[demand] == 0 ? 0 : left[demand] * space.HoldCosts[demand];
            left[demand] = problem.Demands[demand].Quantity;
        }

        return cost;
    }

    private Tour[] ToursOf(in Group group, IReadOnlyList<Tour> tours)
    {
        var members = new Tour[group.Tours];
        for (int index = 0, tour = group.FirstTour; index < members.Length; index++, tour = nextTours[tour])
        {
            members[index] = tours[tour];
        }

        return members;
    }

    private int[] PlacesOf(in Group group)
    {
        var members = new int[group.Places];
        for (int index = 0, place = group.FirstPlace; index < members.Length; index++, place = groups[place].NextPlace)
        {
            members[index] = place;
        }

        Array.Sort(members);
        return members;
    }

    private double[] FleetUseOf(Tour[] tours) =>
        limits.Length == 0 ? [] : Array.ConvertAll(limits, limit => tours.Sum(tour => limit.Weights[tour.Type.Index]));

    /// <summary>A place's links, and a leader's sums over its cluster, with the heads of the lists of its places and tours.</summary>
    private record struct Group(int Leader, int NextPlace, ulong Key, double Cost, int FirstPlace, int Places, int FirstTour, int Tours);
}
