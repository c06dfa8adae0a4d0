using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Exact.Lanes;

/// <summary>One vehicle type on its shortest route through a set of places.</summary>
/// <param name="Type">Which type.</param>
/// <param name="Places">A bit for each destination of the set.</param>
/// <param name="Sequence">The route.</param>
/// <param name="Cost">Of one such trip.</param>
internal sealed record TripOption(VehicleType Type, int Places, StopSequences.Sequence Sequence, double Cost)
{
    /// <summary>Whether such a trip may deliver units of a demand.</summary>
    public bool Serves(Demand demand) => demand.Allows(Type) && Sequence.Serves(demand);

    /// <summary>The tour that stops only where it has something to unload.</summary>
    public Tour Carrying(Problem problem, Parcel[] parcels) =>
        new(Type, Array.FindAll(Sequence.Stops, stop => parcels.Any(parcel => problem.Demands[parcel.Demand].Place == stop)), parcels);
}
