using Vcvrp.Contracts;
using Vcvrp.Solver.Duties;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Pinning;

namespace Vcvrp.Solver.Replanning;

/// <summary>The last plan against today's request: which trips could stay as they are, and what is left of the others.</summary>
internal sealed class PreviousTrips
{
    private readonly Problem problem;
    private readonly List<(Tour Tour, Trip Trip)> intact = [];
    private readonly List<Tour> remnants = [];
    private readonly List<(Tour Tour, Trip Trip)> inOrder = [];
    private readonly IReadOnlyList<Tour> pinned;
    private readonly IReadOnlyList<Trip> listed;
    private readonly double averageCost;

    /// <param name="problem">Today's.</param>
    /// <param name="history">With the last plan.</param>
    /// <param name="pinned">Tours of the problem, which have the first claim to their units.</param>
    public PreviousTrips(Problem problem, PlanHistory history, IReadOnlyList<Tour> pinned)
    {
        (this.problem, this.pinned, listed) = (problem, pinned, history.Previous);
        var gone = history.Dispatched.Concat(pinned.Select(pin => pin.Fixed!)).Select(trip => trip.TripId).ToHashSet();
        var trips = history.Previous.Where(trip => !gone.Contains(trip.TripId)).ToList();
        if (trips.Count == 0)
        {
            return;
        }

        averageCost = trips.Average(trip => trip.Cost);
        var reader = new TripReader(problem);
        foreach (var pin in pinned)
        {
            reader.Reserve(pin.Fixed!);
        }

        foreach (var trip in trips)
        {
            var read = reader.Read(trip);
            inOrder.AddRange(read.Tour is null ? [] : [(read.Tour, trip)]);
            switch (read)
            {
                case ({ } tour, IsIntact: true):
                    intact.Add((tour, trip));
                    break;
                case ({ } tour, IsIntact: false):
                    remnants.Add(tour);
                    break;
            }
        }
    }

    /// <summary>Null where there is nothing to keep, or no wish to.</summary>
    public Stability? StabilityFor(double share) =>
        share > 0 && intact.Count + remnants.Count > 0 ? new(intact.Select(match => match.Tour), share * averageCost) : null;

    /// <summary>As much of the last plan as today's fleet and visit limits allow. Null if it does not go with the pins.</summary>
    public Solution? Start()
    {
        if (pinned.Count > 0)
        {
            return new Escorts(problem, pinned).Complete(Around(pinned)) is { } all ? new Solution(problem, all) : null;
        }

        var visits = new int[problem.Places.Length];
        var tours = new List<Tour>();
        foreach (var tour in problem.HasDuties ? inOrder.Select(read => read.Tour) : intact.Select(match => match.Tour).Concat(remnants))
        {
            if (tour.Stops.All(stop => visits[stop] < problem.Places[stop].MaxVisits))
            {
                Array.ForEach(tour.Stops, stop => visits[stop]++);
                tours.Add(tour);
            }
        }

        return problem.HasDuties ? FeasibleDuties.Of(problem, tours) : problem.WithinFleet(tours);
    }

    /// <summary>Some pins in their order, and the last plan's other tours each in its turn among its truck's pins.</summary>
    public List<Tour> Around(IReadOnlyList<Tour> pins)
    {
        var turns = listed.Index().DistinctBy(trip => trip.Item.TripId).ToDictionary(trip => trip.Item.TripId, trip => trip.Index);
        bool Precedes(Trip pin, Trip trip) => turns.TryGetValue(pin.TripId, out var turn)
            ? turn < turns[trip.TripId]
            : pin.Timeline is not [var first, ..] || trip.Timeline is not [var other, ..] || first.From <= other.From;

        var ofTruck = pins.Index().ToLookup(pin => pin.Item.Fixed!.Truck);
        int Turn(Trip trip) => trip.Truck is null ? pins.Count
            : ofTruck[trip.Truck].Where(pin => !Precedes(pin.Item.Fixed!, trip)).Select(pin => pin.Index).FirstOrDefault(pins.Count);
        return [.. inOrder.Select(read => (Index: Turn(read.Trip), Item: read.Tour)).Concat(pins.Index())
            .OrderBy(tour => tour.Index).Select(tour => tour.Item)];
    }

    /// <summary>
    /// A solution's tours as a plan lists them, each with the trip of the last plan that it is, if any. Trucks come first, each with its
    /// tours in order. Of the other tours, those that stay come first, in the last plan's order.
    /// </summary>
    public List<(Tour Tour, Trip? Trip)> Match(Solution solution)
    {
        var unmatched = intact.Index().GroupBy(match => Stability.Signature(match.Item.Tour), match => match.Index)
            .ToDictionary(same => same.Key, same => new Queue<int>(same));
        int RankOf(Tour tour) =>
            !tour.IsPinned && unmatched.GetValueOrDefault(Stability.Signature(tour))?.TryDequeue(out var rank) == true
                ? rank
                : intact.Count;

        return
        [
            .. solution.Tours.Select(tour => (Tour: tour, Rank: RankOf(tour)))
                .OrderBy(entry => entry.Tour.Vehicle is { Truck: not null } truck
                    ? (truck.Index, 0, 0, 0)
                    : (int.MaxValue, entry.Rank, entry.Tour.Stops[^1], entry.Tour.Stops[0]))
                .Select(entry => entry.Rank < intact.Count ? intact[entry.Rank] : (entry.Tour, entry.Tour.Fixed)),
        ];
    }
}
