using Vcvrp.Contracts;
using Vcvrp.Solver.Checking;

namespace Vcvrp.Solver;

/// <summary>Judges a plan, ours or anyone's, by the rules alone. It shares no code with the solver, so it shares no mistake.</summary>
public static class PlanChecker
{
    /// <summary>Returns a sentence for each fault of the plan; none means that it is valid.</summary>
    /// <param name="request">A request that carries its site and that <see cref="RequestValidator"/> accepts.</param>
    /// <param name="plan">Any plan, however malformed.</param>
    /// <param name="dispatched">
    /// Trips that have left. They are facts: the plan must hold them unchanged, and they count against orders, fleet and visits,
    /// but they may contradict the request. A trip that merely calls itself dispatched is judged like any other.
    /// </param>
    public static IReadOnlyList<string> Check(PlanRequest request, Plan plan, IReadOnlyList<Trip>? dispatched = null)
    {
        ArgumentNullException.ThrowIfNull(request);
        ArgumentNullException.ThrowIfNull(plan);
        var site = new SiteIndex(request.Site ?? throw new ArgumentException("The request must carry its site.", nameof(request)));
        var faults = new FaultList();
        if (!PlanShape.IsWhole(plan, faults))
        {
            return faults.All;
        }

        dispatched ??= [];
        var planned = DispatchedTrips.SetApart(plan.Trips, dispatched, faults);
        var ledger = new OrderLedger(request.Orders, dispatched, faults);
        ledger.LeaveOut(plan.AlreadyDispatched ?? []);
        var loads = new LoadCheck(site, faults);
        var trucks = new TruckCheck(site, planned, dispatched, faults);
        var timetable = request.DepartAt is { } departAt
            ? new TimetableCheck(new TripClock(departAt, SiteClock.Of(site.Site.TimeZone)), site, ledger, faults)
            : null;
        var routes = new RouteCheck(site, timetable, faults);
        var totals = dispatched.Aggregate(default(Totals), (sum, trip) => sum + Totals.StatedBy(trip));

        // A trip that has left paid the reloadCost of its day, which the request may have changed.
        var knowsReloadCost = totals.Reloads == 0;
        foreach (var trip in planned)
        {
            ledger.Load(trip);
            var ends = trucks.Follow(trip);
            OriginCheck.Check(trip, ends.Depot, ledger, faults);
            Totals? figures = null;
            if (site.VehicleTypes.TryGetValue(trip.VehicleType, out var vehicle))
            {
                var stopNumbers = routes.CheckStops(trip, vehicle);
                var reloads = loads.Check(trip, vehicle, stopNumbers);
                figures = routes.Drive(trip, vehicle, ends, reloads);
            }
            else
            {
                faults.Add(trip, $"vehicle type '{trip.VehicleType}' is not in the site");
            }

            totals += figures ?? Totals.StatedBy(trip);
        }

        timetable?.CheckTrucks(trucks.Duties);
        ledger.Close(plan.Unassigned ?? []);
        var holdCost = HoldCheck.Check(plan.Unassigned ?? [], ledger, faults);
        FleetCheck.Check(site, planned, dispatched, faults);
        SummaryCheck.Check(plan, totals, holdCost, knowsReloadCost, routes.Rounding, faults);
        return faults.All;
    }
}
