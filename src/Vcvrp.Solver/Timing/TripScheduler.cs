using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Network;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Timing;

/// <summary>Schedules a problem's routes with their loads, and remembers the verdicts. Any thread may ask.</summary>
/// <param name="places">Of the problem.</param>
/// <param name="legs">Likewise.</param>
/// <param name="demands">Likewise.</param>
/// <param name="mostDelay">How much later a trip may end, to cost less, than if it set off at once.</param>
internal sealed class TripScheduler(Place[] places, Legs legs, Demand[] demands, long mostDelay)
{
    [ThreadStatic]
    private static Itinerary? itinerary;

    [ThreadStatic]
    private static DriverScheduler? scheduler;

    private readonly VerdictCache cache = new(demands.Length);
    private readonly bool linesHaveTimes = Array.Exists(demands, demand => demand.Times != LineTimes.None);

    private static DriverScheduler Scheduler => scheduler ??= new();

    /// <param name="type">Whose rules hold.</param>
    /// <param name="cargo">With its stops.</param>
    /// <param name="reloads">At each stop, if there are any.</param>
    public TimeVerdict Judge(VehicleType type, in CargoByStop cargo, ReadOnlySpan<int> reloads = default)
    {
        var trip = Outline(type, cargo, reloads, out var key);
        return cache.TryGet(key, out var known) ? known : cache.Add(key, Scheduler.Judge(trip, type.Time, mostDelay));
    }

    /// <summary>Whether no schedule at all, however long it is put off, costs less than the verdict says.</summary>
    public bool IsCheapest(VehicleType type, in CargoByStop cargo, TimeVerdict verdict) =>
        mostDelay == Measures.Unlimited || type.Time.CostPerMillisecond == 0
        || Scheduler.Judge(Outline(type, cargo, [], out _), type.Time).Cost >= verdict.Cost - 1e-9;

    /// <returns>Null if none is lawful.</returns>
    public Schedule? Schedule(VehicleType type, in CargoByStop cargo, ReadOnlySpan<int> reloads = default) =>
        Scheduler.Schedule(Outline(type, cargo, reloads, out _), type.Time, mostDelay);

    /// <summary>Fills this thread's itinerary. Trips with the same key have the same verdict.</summary>
    private Itinerary Outline(VehicleType type, in CargoByStop cargo, ReadOnlySpan<int> reloads, out ulong key)
    {
        var trip = itinerary ??= new();
        var (addsStop, here) = (cargo.AddsStop(demands), Place.Depot);
        trip.Clear();
        key = (ulong)type.Index + 1;
        for (var stop = 0; stop < cargo.Stops.Length + (addsStop ? 1 : 0); stop++)
        {
            var place = cargo.PlaceAt(stop, addsStop, demands);
            var service = places[place].Service + (reloads.IsEmpty ? 0 : type.ReloadTime * reloads[stop]);
            trip.Add(new ItineraryStop(places[place], legs.Duration(here, place), service, Measures.Unlimited));
            (here, key) = (place, Hashing.Mix(key, (long)place << 32));
        }

        trip.Loading = type.Time.Loading + type.Time.PerUnit * cargo.Total.Units;
        trip.DriveHome = type.Returns ? legs.Duration(here, Place.Depot) : 0;
        if (linesHaveTimes || type.Time.PerUnit > 0)
        {
            Load(trip, type.Time, cargo, cargo.Aboard, addsStop);
            Load(trip, type.Time, cargo, cargo.Added, addsStop);
        }

        key = trip.HashTerms(key);
        return trip;
    }

    private void Load(Itinerary trip, TimeRules rules, in CargoByStop cargo, ReadOnlySpan<Parcel> parcels, bool addsStop)
    {
        foreach (var parcel in parcels)
        {
            var (times, stop) = (demands[parcel.Demand].Times, cargo.StopOf(demands[parcel.Demand].Place, addsStop));
            ref var terms = ref trip.Stops[stop];
            (terms.Service, terms.Due) = (terms.Service + rules.PerUnit * parcel.Quantity, Math.Min(terms.Due, times.Due));
            trip.Ready = Math.Max(trip.Ready, times.Ready);
            if (times.LateCost > 0)
            {
                trip.Add(new SoftDueTime(stop, times.SoftDue, times.LateCost * parcel.Quantity));
            }
        }
    }
}
