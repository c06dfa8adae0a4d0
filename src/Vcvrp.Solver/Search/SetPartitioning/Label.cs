using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search.SetPartitioning;

/// <summary>A tour so far.</summary>
/// <param name="Previous">The same without its last job; null at the depot.</param>
/// <param name="Job">The last job.</param>
/// <param name="Jobs">A bit for each job aboard.</param>
/// <param name="Types">The vehicle types that could have made it.</param>
/// <param name="Cargo">The sums of the jobs.</param>
/// <param name="Route">Where and when it is.</param>
internal sealed record Label(Label? Previous, int Job, UInt128 Jobs, ulong Types, Cargo Cargo, RouteLabel Route)
{
    public static Label AtDepot { get; } = new(null, -1, 0, ulong.MaxValue, default, RouteLabel.AtDepot);

    public Tour ToTour(VehicleType type, Job[] jobs)
    {
        var (stops, parcels) = (new int[Route.Stops], new List<Parcel>());
        for (var label = this; label.Previous is not null; label = label.Previous)
        {
            stops[label.Route.Stops - 1] = label.Route.Place;
            parcels.AddRange(jobs[label.Job].Parcels);
        }

        // Two lines may be of one demand, and a tour has one parcel of each.
        var merged = parcels.GroupBy(parcel => parcel.Demand, (demand, same) => new Parcel(demand, same.Sum(parcel => parcel.Quantity)));
        return new Tour(type, stops, [.. merged]);
    }
}
