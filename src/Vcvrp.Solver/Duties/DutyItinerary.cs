using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Timing;

namespace Vcvrp.Solver.Duties;

/// <summary>Lists a duty's work for the <see cref="DutyScheduler"/>. The duty's legs must be up to date. Not thread-safe.</summary>
internal sealed class DutyItinerary(Problem problem)
{
    private readonly Itinerary itinerary = new();
    private readonly bool hasLateCosts = Array.Exists(problem.Demands, demand => demand.Times.LateCost > 0);

    /// <summary>Only a layout says at which stops a trip's reloads fall, so there is time for them all at each but the last.</summary>
    public TimeVerdict Judge(Duty duty)
    {
        var key = Fill(duty, reloads: null);
        return problem.DutyScheduler.Judge(itinerary, duty.Vehicle.Time, key);
    }

    /// <inheritdoc cref="DutyScheduler.Inherit"/>
    public void Inherit(Duty duty)
    {
        var key = Fill(duty, reloads: null);
        problem.DutyScheduler.Inherit(itinerary, duty.Vehicle.Time, key);
    }

    /// <param name="duty">What to schedule.</param>
    /// <param name="reloads">By trip and stop.</param>
    public Schedule? Schedule(Duty duty, int[][] reloads)
    {
        Fill(duty, reloads);
        return problem.DutyScheduler.Schedule(itinerary, duty.Vehicle.Time);
    }

    /// <summary>Valid until the next call.</summary>
    public Itinerary Of(Duty duty)
    {
        Fill(duty, reloads: null);
        return itinerary;
    }

    private static int ReloadsAt(DutyTrip trip, int stop) =>
        trip.Reloads == 0 || stop == trip.Count - 1 ? 0 : trip.Locked is { Fixed: { } laid } ? laid.Stops[stop].Reloads ?? 0 : trip.Reloads;

    /// <returns>A key that is the same only for the same vehicle and work.</returns>
    private ulong Fill(Duty duty, int[][]? reloads)
    {
        var (vehicle, key) = (duty.Vehicle, (ulong)duty.Vehicle.Index + 1);
        itinerary.Clear();
        (itinerary.Driver, itinerary.Ready, itinerary.DriveHome) = (vehicle.Driver, vehicle.Driver.From, duty.Legs[^1].Drive);
        for (var index = 0; index < duty.Count; index++)
        {
            var trip = duty.Trips[index];
            ref var run = ref duty.Legs[trip.FirstLeg];
            itinerary.Add(new ItineraryStop(problem.Places[run.To], run.Drive, run.Work.Duration, Measures.Unlimited, trip.Terms.Ready));
            key = Hashing.Mix(key, (long)run.To << 32);
            for (var stop = 0; stop < trip.Count; stop++)
            {
                ref var leg = ref duty.Legs[trip.FirstLeg + 1 + stop];
                var moved = reloads?[index][stop] ?? ReloadsAt(trip, stop);
                var (service, due) = (leg.Work.Duration + vehicle.Type.ReloadTime * moved, Math.Min(leg.Work.Latest, Measures.Unlimited));
                itinerary.Add(new ItineraryStop(problem.Places[leg.To], leg.Drive, service, due));
                key = Hashing.Mix(key, (long)leg.To << 32);
            }

            AddSoftDueTimes(trip);
        }

        return itinerary.HashTerms(key);
    }

    private void AddSoftDueTimes(DutyTrip trip)
    {
        foreach (var parcel in hasLateCosts ? trip.Parcels : [])
        {
            if (problem.Demands[parcel.Demand] is { Times.LateCost: > 0 } demand)
            {
                var stop = trip.FirstLeg + 1 + trip.Stops.IndexOf(demand.Place);
                itinerary.Add(new SoftDueTime(stop, demand.Times.SoftDue, demand.Times.LateCost * parcel.Quantity));
            }
        }
    }
}
