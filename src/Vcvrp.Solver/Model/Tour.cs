using Vcvrp.Solver.Network;

namespace Vcvrp.Solver.Model;

/// <summary>A trip as the algorithms hand it to each other. Either every parcel names its lane or none does.</summary>
internal sealed record Tour(Vehicle Vehicle, int[] Stops, Parcel[] Parcels)
{
    /// <summary>Metres, or null if a leg does not exist.</summary>
    public long? Distance(Legs legs)
    {
        long total = 0;
        var here = Place.Depot;
        for (var leg = 0; leg < Stops.Length + (Vehicle.Returns ? 1 : 0); leg++)
        {
            var next = leg < Stops.Length ? Stops[leg] : Place.Depot;
            var distance = legs.Distance(here, next);
            if (distance == Legs.NoWay)
            {
                return null;
            }

            total += distance;
            here = next;
        }

        return total;
    }

    /// <summary>When unloading starts at each stop; <see cref="Place.Never"/> from the first that has closed.</summary>
    public long[] Starts(Problem problem)
    {
        var starts = new long[Stops.Length];
        var (here, now) = (Place.Depot, 0L);
        for (var stop = 0; stop < Stops.Length; stop++)
        {
            var place = problem.Places[Stops[stop]];
            starts[stop] = Math.Min(place.Start(now + problem.Legs.Duration(here, Stops[stop])), Place.Never);
            (here, now) = (Stops[stop], starts[stop] + place.Service);
        }

        return starts;
    }

    /// <summary>
    /// Whether the route keeps to legs, range, stops, access, windows and due times. The load's fit is the hold's matter.
    /// </summary>
    public bool CanBeDriven(Problem problem)
    {
        if (Stops.Length > Vehicle.MaxStops || !(Distance(problem.Legs) <= Vehicle.MaxDistance)
            || Parcels.Any(parcel => (problem.Demands[parcel.Demand].Vehicles & Vehicle.Bit) == 0))
        {
            return false;
        }

        if (!problem.IsTimed)
        {
            return true;
        }

        var starts = Starts(problem);
        return Parcels.Select(parcel => problem.Demands[parcel.Demand])
            .All(demand => starts[Array.IndexOf(Stops, demand.Place)] <= demand.Due);
    }
}
