using Vcvrp.Contracts;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Replanning;

/// <summary>The last plan against today's request: which trips could stay as they are, and what is left of the others.</summary>
internal sealed class PreviousTrips
{
    private readonly Problem problem;
    private readonly List<(Tour Tour, Trip Trip)> intact = [];
    private readonly List<Tour> remnants = [];
    private readonly double averageCost;

    public PreviousTrips(Problem problem, PlanHistory history)
    {
        this.problem = problem;
        var gone = history.Dispatched.Select(trip => trip.TripId).ToHashSet();
        var trips = history.Previous.Where(trip => !gone.Contains(trip.TripId)).ToList();
        if (trips.Count == 0)
        {
            return;
        }

        averageCost = trips.Average(trip => trip.Cost);
        var reader = new TripReader(problem);
        foreach (var trip in trips)
        {
            switch (reader.Read(trip))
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

    /// <summary>As much of the last plan as today's fleet and visit limits allow.</summary>
    public Solution Start()
    {
        var visits = new int[problem.Places.Length];
        var tours = new List<Tour>();
        foreach (var tour in intact.Select(match => match.Tour).Concat(remnants))
        {
            if (tour.Stops.All(stop => visits[stop] < problem.Places[stop].MaxVisits))
            {
                Array.ForEach(tour.Stops, stop => visits[stop]++);
                tours.Add(tour);
            }
        }

        return problem.WithinFleet(tours);
    }

    /// <summary>Tells a solution's tours into those that are trips of the last plan, in its order, and new ones.</summary>
    public (List<(Tour Tour, Trip Trip)> Kept, IReadOnlyList<Tour> Added) Match(Solution solution)
    {
        if (intact.Count == 0)
        {
            return ([], solution.Tours);
        }

        var unmatched = solution.Tours.GroupBy(Stability.Signature).ToDictionary(same => same.Key, same => new Queue<Tour>(same));
        var kept = intact.FindAll(match => unmatched.GetValueOrDefault(Stability.Signature(match.Tour))?.TryDequeue(out _) == true);
        return (kept, [.. unmatched.Values.SelectMany(same => same)]);
    }
}
