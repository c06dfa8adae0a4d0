using Vcvrp.Contracts;

namespace Vcvrp.Dispatch.Trucks;

/// <summary>When a trip keeps its truck busy.</summary>
internal readonly record struct TruckTimes(string Truck, DateTimeOffset From, DateTimeOffset To)
{
    /// <summary>Unset for a hired vehicle.</summary>
    public static TruckTimes? Of(Trip trip) =>
        trip is { Truck: { } truck, Timeline: [var first, ..] timeline } ? new(truck, first.From, timeline[^1].To) : null;

    public bool Overlaps(TruckTimes? other) => other is { } times && Truck == times.Truck && From < times.To && times.From < To;
}
