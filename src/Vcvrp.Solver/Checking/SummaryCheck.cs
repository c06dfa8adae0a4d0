using Vcvrp.Contracts;

namespace Vcvrp.Solver.Checking;

internal static class SummaryCheck
{
    private const double Tolerance = 0.01;
    private const double RelativeTolerance = 1e-5;

    public static void Check(
        Plan plan, Totals totals, double holdCost, bool knowsReloadCost, (double Distance, double Cost) rounding, FaultList faults)
    {
        var summary = plan.Summary;
        var vehicles = FirstTripOfEachVehicle(plan.Trips);
        Compare("vehicles", summary.Vehicles, vehicles.Count);
        Compare("unassignedUnits", summary.UnassignedUnits, (plan.Unassigned ?? []).Sum(line => (long)line.Quantity));
        Compare("distance", summary.Distance, totals.Distance, rounding.Distance);
        Compare("cost", summary.Cost, totals.Cost + holdCost, rounding.Cost);
        if (summary.LowerBound is { } bound && !(bound <= summary.Cost + Tolerance))
        {
            faults.Add($"summary.lowerBound of {bound} is above the plan's cost of {summary.Cost}");
        }

        // A plan from elsewhere may leave the rest out.
        var held = (plan.Unassigned ?? []).Where(line => line.Reason == UnassignedReason.Held);
        Compare("heldUnits", summary.HeldUnits, held.Sum(line => (long)line.Quantity));
        Compare("holdCost", summary.HoldCost, holdCost, slack: 0);
        Compare("emptyDistance", summary.EmptyDistance, totals.EmptyDistance, rounding.Distance);
        Compare("reloads", summary.Reloads, totals.Reloads);
        if (summary.ReloadCost is { } reloadCost && knowsReloadCost)
        {
            Compare("reloadCost", reloadCost, totals.ReloadCost, slack: 0);
        }
        else if (summary.ReloadCost is { } stated && !(stated >= totals.ReloadCost || Agrees(stated, totals.ReloadCost, slack: 0)))
        {
            faults.Add($"summary.reloadCost is given as {stated}, but is at least {totals.ReloadCost:0.###}");
        }

        Compare("hoursCost", summary.HoursCost, totals.Time.HoursCost, slack: 0);
        Compare("lateUnits", summary.LateUnits, totals.Time.LateUnits);
        Compare("lateCost", summary.LateCost, totals.Time.LateCost, slack: 0);
        if (summary.Units != 0)
        {
            Compare("units", summary.Units, plan.Trips.Sum(trip => trip.Load.Sum(row => (long)row.Quantity)));
        }

        if (summary.VehiclesByType is { Count: > 0 } given)
        {
            var used = vehicles.ToLookup(trip => trip.VehicleType);
            foreach (var type in given.Keys.Union(used.Select(trips => trips.Key)))
            {
                Compare($"vehiclesByType.{type}", given.GetValueOrDefault(type), used[type].Count());
            }
        }

        void Compare(string field, double? stated, double actual, double? slack = null)
        {
            if (stated is { } figure && (slack is null ? figure != actual : !Agrees(figure, actual, slack.Value)))
            {
                faults.Add($"summary.{field} is given as {stated}, but is {actual:0.###}");
            }
        }
    }

    /// <summary>Whether a stated distance or cost is the true one, but for rounding.</summary>
    public static bool Agrees(double stated, double actual, double slack) =>
        double.IsFinite(actual) && Math.Abs(stated - actual) <= Tolerance + (RelativeTolerance * actual) + slack;

    // A truck counts once even if the site gave it another type after it left.
    private static List<Trip> FirstTripOfEachVehicle(IReadOnlyList<Trip> trips) =>
        [.. trips.GroupBy(trip => trip.Truck).SelectMany(ofOneTruck => ofOneTruck.Key is null ? ofOneTruck : ofOneTruck.Take(1))];
}
