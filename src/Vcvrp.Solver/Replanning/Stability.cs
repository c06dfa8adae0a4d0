using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Replanning;

/// <summary>A replan's liking for the last plan: each trip that stays as it was counts as cheaper by <see cref="Bonus"/>.</summary>
internal sealed class Stability(IEnumerable<Tour> previous, double bonus)
{
    private readonly Dictionary<ulong, int> trips = previous.CountBy(Signature).ToDictionary();

    public double Bonus { get; } = bonus;

    public static ulong Signature(Tour tour) => tour.Vehicle is { } vehicle
        ? Signature(vehicle, tour.Depot, tour.Stops, tour.Parcels, tour.Reloads)
        : Signature(tour.Type, tour.Stops, tour.Parcels, tour.Reloads);

    /// <summary>A trip of a duty must also keep its truck and its depot.</summary>
    public static ulong Signature(Vehicle vehicle, int depot, ReadOnlySpan<int> stops, ReadOnlySpan<Parcel> parcels, int reloads) =>
        Signature(vehicle.Type, stops, parcels, reloads) + Hashing.Scramble(Hashing.Mix((ulong)vehicle.Index, (long)depot << 32));

    /// <summary>The same for the same vehicle type, route, load and reloads, however the load is listed.</summary>
    public static ulong Signature(VehicleType type, ReadOnlySpan<int> stops, ReadOnlySpan<Parcel> parcels, int reloads)
    {
        var signature = (ulong)type.Index << 32;
        foreach (var stop in stops)
        {
            signature = Hashing.Scramble(signature + (ulong)stop);
        }

        foreach (var parcel in parcels)
        {
            signature += Hashing.Scramble(~(ulong)parcel.Demand - 1) * (ulong)parcel.Quantity;
        }

        return signature + (ulong)reloads;
    }

    public bool Knows(ulong signature) => trips.ContainsKey(signature);

    public double Credit(Solution solution) =>
        Bonus * solution.Tours.Where(tour => !tour.IsPinned).CountBy(Signature)
            .Sum(same => Math.Min(same.Value, trips.GetValueOrDefault(same.Key)));
}
