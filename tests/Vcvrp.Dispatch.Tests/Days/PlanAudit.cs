using System.Text;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Solver;

namespace Vcvrp.Dispatch.Tests.Days;

/// <summary>Holds a new plan to the model as it stood when the planner took the wave.</summary>
internal sealed class PlanAudit(DayModel day, WaveModel wave, Haulier haulier)
{
    private readonly List<string> ordered = wave.Ordered;
    private readonly AmendedTerms terms = wave.Terms;
    private readonly DateTimeOffset? departAt = wave.DepartAt;

    public static void PassesChecker(StoredPlan stored)
    {
        var faults = PlanChecker.Check(stored.Request, stored.Plan, [.. stored.Plan.Trips.Where(trip => trip.Dispatched)]);
        Assert.True(faults.Count == 0, $"Version {stored.Plan.Version} of {stored.Plan.WaveId}: {string.Join(' ', faults)}");
    }

    /// <returns>How many pins had to be kept.</returns>
    public int Check(StoredPlan stored, bool isAtRest)
    {
        PassesChecker(stored);
        HasEachUnitInOnePlace(stored.Plan);
        HasTheFleetAndDeparture(stored.Request);
        KeepsTheMeaningOfIds(stored.Plan);
        var kept = KeepsPins(stored.Plan, isAtRest);
        wave.Plans.Add(stored.Plan);
        wave.HasUnpublishedTrips = false;
        return kept;
    }

    /// <summary>For a wave at rest, whose newest plan must reflect all that has come since it was made.</summary>
    public void CheckStillHolds(DispatchPlanReady plan) => HasEachUnitInOnePlace(plan);

    private static string Meaning(Trip trip, bool withEmptyRuns) =>
        $"{trip.TripId}: {trip.VehicleType} {trip.Truck} {(withEmptyRuns ? $"{trip.Start} {trip.End}" : "")} from {trip.Depot} to "
        + $"{string.Join(' ', trip.Stops.Select(stop => stop.Location))} with "
        + string.Join(", ", trip.Load.Select(row => $"{row.OrderId} {row.Destination} {row.Quantity} {row.UnitIds?.Show()} "
            + $"{row.Deck} {row.Lane} {row.Offset}"));

    private static string AsItLeft(Trip trip) => Encoding.UTF8.GetString((trip with { Dispatched = true, Pinned = null }).Json());

    private void HasEachUnitInOnePlace(DispatchPlanReady plan)
    {
        Assert.Equal(wave.Dispatched.Select(AsItLeft).Order(), plan.Trips.Where(trip => trip.Dispatched).Select(AsItLeft).Order());
        var (open, elsewhere) = (plan.Trips.Where(trip => !trip.Dispatched).ToList(), plan.AlreadyDispatched ?? []);
        Assert.Equal(
            ordered.Minus(Cargo.Of(wave.Dispatched)).Show(),
            Cargo.Of(open).Concat(Cargo.Of(plan.Unassigned)).Concat(elsewhere.Select(unit => unit.UnitId)).Show());

        var left = day.DispatchedBeside(wave).SelectMany(gone => gone.Trip.Units(), (gone, vin) => (gone.Wave.Id, gone.Trip.TripId, vin));
        Assert.Empty(elsewhere.Select(unit => (unit.WaveId, unit.TripId, unit.UnitId)).Except(left));
        Assert.Empty(Cargo.Of(open).Intersect(left.Select(unit => unit.vin)));
    }

    private void HasTheFleetAndDeparture(PlanRequest request)
    {
        var carriers = request.Site!.VehicleTypes[0].Available!.Value;
        Assert.InRange(carriers, terms.Carriers ?? haulier.Carriers, terms.Carriers ?? haulier.Carriers + 1);
        Assert.Equal(haulier.Trucks.Except(terms.TrucksOut), (request.Site.Trucks ?? []).Select(truck => truck.Id));
        Assert.Equal(departAt ?? request.DepartAt, request.DepartAt);
    }

    /// <summary>Only a trip that has been pinned may keep its id with other empty runs.</summary>
    private void KeepsTheMeaningOfIds(DispatchPlanReady plan)
    {
        Assert.Distinct(plan.Trips.Select(trip => trip.TripId));
        var history = wave.Plans.Append(plan).SelectMany(version => version.Trips).ToLookup(trip => trip.TripId);
        foreach (var trip in plan.Trips)
        {
            var wasNeverPinned = history[trip.TripId].All(version => version.Pinned != true);
            Assert.Equal(Meaning(history[trip.TripId].First(), wasNeverPinned), Meaning(trip, wasNeverPinned));
        }
    }

    private int KeepsPins(DispatchPlanReady plan, bool isAtRest)
    {
        var pinned = plan.Trips.Where(trip => trip.Pinned == true).ToList();
        var certain = wave.OpenPins.Where(pin => !pin.IsInDoubt).ToList();
        Assert.Empty(pinned.Select(trip => trip.TripId).Except(wave.OpenPins.Select(pin => pin.TripId)));
        Assert.Empty(certain.Select(pin => (pin.TripId, pin.Trip.Truck, pin.Units.Show()))
            .Except(pinned.Select(trip => (trip.TripId, trip.Truck, Cargo.Of(trip).Show()))));
        wave.ChangePins(pin => plan.Trips.SingleOrDefault(trip => trip.TripId == pin.TripId && (trip.Pinned == true || trip.Dispatched))
            is { } trip ? new(pin.TripId, trip, Cargo.Of(trip), pin.IsInDoubt && (trip.Dispatched || !isAtRest)) : null);
        return certain.Count;
    }
}
