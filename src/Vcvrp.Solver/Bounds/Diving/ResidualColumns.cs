using Vcvrp.Solver.Bounds.Routes;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Bounds.Diving;

internal static class ResidualColumns
{
    /// <summary>Takes the units that fixed tours carry off every column. Pricing would need many rounds to replace them all.</summary>
    public static void Trim(RouteNetwork network, MasterProblem master)
    {
        Parcel Waiting(Parcel parcel) => new(parcel.Demand, Math.Min(parcel.Quantity, master.Left[parcel.Demand]));
        Predicate<Parcel> hasGone = parcel => parcel.Quantity > master.Left[parcel.Demand];
        foreach (var block in master.Blocks)
        {
            foreach (var column in block.Columns.FindAll(column => Array.Exists(column.Parcels, hasGone)))
            {
                var trips = column.Trips;
                master.Remove(block, column);
                Parcel[] parcels = trips > 0 ? [.. column.Parcels.Select(Waiting).Where(parcel => parcel.Quantity > 0)] : [];
                if (network.StopsWithUnits(column.Stops, parcels) is var stops && stops.Contains(block.Farthest))
                {
                    master.Add(block, new RouteColumn(stops, parcels, network.Cost(block.Type, stops)), trips);
                }
            }
        }
    }
}
