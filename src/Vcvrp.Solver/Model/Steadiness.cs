namespace Vcvrp.Solver.Model;

/// <summary>A replan's liking for the last plan: each trip that stays as it was counts as cheaper by <see cref="Bonus"/>.</summary>
internal sealed class Steadiness(IEnumerable<Tour> previous, double bonus)
{
    private readonly Dictionary<ulong, int> trips = previous.CountBy(Signature).ToDictionary();

    public double Bonus { get; } = bonus;

    public static ulong Signature(Tour tour) => Signature(tour.Vehicle, tour.Stops, tour.Parcels);

    /// <summary>The same for the same vehicle type, route and load, however the load is listed.</summary>
    public static ulong Signature(Vehicle vehicle, ReadOnlySpan<int> stops, ReadOnlySpan<Parcel> parcels)
    {
        var signature = (ulong)vehicle.Index << 32;
        foreach (var stop in stops)
        {
            signature = Hashing.Scramble(signature + (ulong)stop);
        }

        foreach (var parcel in parcels)
        {
            signature += Hashing.Scramble(~(ulong)parcel.Demand - 1) * (ulong)parcel.Quantity;
        }

        return signature;
    }

    public bool Knows(ulong signature) => trips.ContainsKey(signature);

    public double Credit(Schedule schedule) =>
        Bonus * schedule.Tours.CountBy(Signature).Sum(same => Math.Min(same.Value, trips.GetValueOrDefault(same.Key)));
}
