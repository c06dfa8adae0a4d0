using Vcvrp.Solver.Bounds.Routes;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Bounds.Diving;

/// <summary>
/// Turns the relaxation into tours. Each step gives real loads to the routes that it drives most, fixes those that lose least at its
/// prices, and solves it again for the units that are left.
/// </summary>
internal sealed class RouteDive(Problem problem, PriceAndCut generation)
{
    private readonly DiveParameters parameters = problem.Parameters.RouteBound.Dive;
    private readonly MasterProblem master = generation.Master;
    private readonly RouteLoader loader = new(problem, generation.Network, generation.Master);
    private readonly List<Tour> tours = [];
    private readonly int[] visits = new int[problem.Places.Length];

    /// <returns>Valid tours, which may leave some units.</returns>
    public Solution Run(Deadline deadline)
    {
        master.Step = parameters.MasterStep;
        for (var steps = parameters.Steps; !deadline.HasPassed && FixSome(share: 1.0 / Math.Max(2, steps)); steps--)
        {
            ResidualColumns.Trim(generation.Network, master);
            generation.Reoptimise(deadline);
        }

        return problem.WithinFleet(tours);
    }

    /// <returns>Whether any tour was fixed.</returns>
    private bool FixSome(double share)
    {
        var (routes, before) = (DrivenRoutes(), tours.Count);
        var wanted = (int)Math.Ceiling(share * routes.Sum(route => route.Trips));

        // Far routes go first, since what is left over near the depot is cheap to deliver.
        var candidates = routes.OrderByDescending(route => Math.Min(1, route.Trips) * Math.Pow(route.Block.Scale, parameters.FarBias));
        var ranked = from route in candidates.Take(parameters.Candidates * wanted)
                     let tour = loader.Load(route.Block, route.Stops)
                     where tour is not null
                     let loss = Loss(tour)
                     where loss < parameters.MostLoss
                     orderby loss - parameters.TripsWeight * Math.Min(1, route.Trips)
                     from copy in Enumerable.Range(0, Math.Max(1, (int)route.Trips))
                     select (route.Block, Tour: tour);
        foreach (var (block, tour) in ranked.Where(choice => IsOpen(choice.Tour)).Take(wanted))
        {
            tours.Add(tour);
            Array.ForEach(tour.Stops, stop => visits[stop]++);
            master.Fix(block, tour);
        }

        return tours.Count > before;
    }

    /// <summary>Columns that differ only in their loads count as one route.</summary>
    private DrivenRoute[] DrivenRoutes()
    {
        var routes = new Dictionary<ulong, DrivenRoute>();
        foreach (var block in master.Blocks)
        {
            foreach (var column in block.Columns.Where(column => column.Trips > 0))
            {
                var key = Hashing.OfSet(column.Stops) + (ulong)block.Type.Index;
                var route = routes.GetValueOrDefault(key) ?? new DrivenRoute(block, column.Stops, Trips: 0);
                routes[key] = route with { Trips = route.Trips + column.Trips };
            }
        }

        return [.. routes.Values];
    }

    private bool IsOpen(Tour tour) => Array.TrueForAll(tour.Parcels, parcel => parcel.Quantity <= master.Left[parcel.Demand])
        && Array.TrueForAll(tour.Stops, stop => visits[stop] < problem.Places[stop].MaxVisits);

    /// <summary>Its reduced cost, as a share of what it pays.</summary>
    private double Loss(Tour tour)
    {
        var (cost, charge) = (generation.Network.Cost(tour.Type, tour.Stops), master.FleetCharge(tour.Type));
        var value = tour.Parcels.Sum(parcel => master.UnitPrices.Values[parcel.Demand] * parcel.Quantity);
        return (cost + charge - value) / (cost + Math.Abs(charge) + 1e-9);
    }

    private sealed record DrivenRoute(Block Block, int[] Stops, double Trips);
}
