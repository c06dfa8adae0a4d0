using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search.SetPartitioning;

/// <summary>Units for one place that set partitioning keeps together.</summary>
internal sealed record Job(int Place, long Due, ulong AllowedTypes, Cargo Cargo, Parcel[] Parcels)
{
    /// <summary>A set of jobs is a <see cref="UInt128"/>.</summary>
    public const int Most = 128;

    /// <summary>
    /// The different ways to make few enough jobs: one for each place, for each order at a place, and for each line.
    /// Larger jobs make far fewer tours, and smaller ones allow more plans. Units that may be held are in none.
    /// </summary>
    public static IEnumerable<Job[]> Groupings(Problem problem)
    {
        var required = Array.FindAll(problem.Demands, demand => demand.HoldCost is null);
        if (required.DistinctBy(demand => demand.Place).Count() is 0 or > Most)
        {
            return [];
        }

        var lines = required.SelectMany(demand => demand.Lines).ToArray();
        IEnumerable<IEnumerable<Line>>[] groupings =
        [
            lines.GroupBy(line => line.Place),
            lines.GroupBy(line => (line.Place, line.Source.OrderId)),
            lines.Chunk(1),
        ];
        return groupings.DistinctBy(groups => groups.Count()).Where(groups => groups.Count() <= Most)
            .Select(groups => groups.Select(group => Of(problem, group)).ToArray())
            .Where(jobs => Array.TrueForAll(jobs, job => job.MayFitAnyOf(problem.VehicleTypes)));
    }

    private static Job Of(Problem problem, IEnumerable<Line> lines)
    {
        Parcel[] parcels = [.. lines.Select(line => new Parcel(line.Demand, line.Quantity))];
        var demands = Array.ConvertAll(parcels, parcel => problem.Demands[parcel.Demand]);
        var allowedTypes = demands.Aggregate(ulong.MaxValue, (types, demand) => types & demand.AllowedTypes);
        return new Job(demands[0].Place, demands.Min(demand => demand.Due), allowedTypes, problem.CargoOf(parcels), parcels);
    }

    private bool MayFitAnyOf(VehicleType[] types) => types.Any(type => (AllowedTypes & type.Bit) != 0 && type.Hold.Covers(Cargo));
}
