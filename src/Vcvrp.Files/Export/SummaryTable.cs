using Vcvrp.Contracts;

namespace Vcvrp.Files;

/// <summary>A plan's figures and warnings, a row for each.</summary>
internal static class SummaryTable
{
    public static OutputTable Of(Plan plan, Site? site) => new("Summary", ["Figure", "Value"], Rows(plan, plan.Summary, site));

    private static object?[][] Rows(Plan plan, PlanSummary summary, Site? site) =>
    [
        ["Vehicles", summary.Vehicles],
        .. summary.VehiclesByType.Select(type => new object?[] { $"Vehicles of type {type.Key}", type.Value }),
        .. When(plan.Trips.Any(trip => trip.Truck is not null), ["Trips", plan.Trips.Count], ["Hired trips", Hired(plan)]),
        ["Distance (km)", summary.Distance],
        ["Cost", summary.Cost],
        .. QualityRows(PlanQuality.Of(plan)),
        ["Lower bound", summary.LowerBound],
        ["Proven optimal", summary.Optimal],
        ["Units on trips", summary.Units],
        ["Units unassigned", summary.UnassignedUnits],
        .. When(summary.HeldUnits > 0, ["Of those, held", summary.HeldUnits]),
        .. When(plan.AlreadyDispatched is not null, ["Units already dispatched", plan.AlreadyDispatched?.Count]),
        ["Utilization (%)", Math.Round(summary.Utilization * 100, 1)],
        .. When(summary.Reloads > 0, ["Reloads", summary.Reloads], ["Cost of reloads", summary.ReloadCost ?? 0]),
        .. When(summary.LateUnits > 0, ["Late units", summary.LateUnits], ["Cost of lateness", summary.LateCost ?? 0]),
        .. When(summary.HoursCost > 0, ["Cost of hours", summary.HoursCost]),
        .. When(summary.HoldCost > 0, ["Cost of holding", summary.HoldCost]),
        .. OtherCosts([.. plan.Trips.Select(trip => TripCosts.Of(trip, site))]),
        .. When(summary.EmptyDistance > 0, ["Empty distance (km)", summary.EmptyDistance]),
        .. When(site?.TimeZone is not null, ["Time zone", site?.TimeZone]),
        .. plan.Warnings.Select(warning => new object?[] { "Warning", warning }),
    ];

    private static object?[][] QualityRows(PlanQuality? quality) =>
        quality is null ? [] : [["Quality", quality.Verdict], ["What is proven", string.Join(' ', quality.Proof)]];

    private static int Hired(Plan plan) => plan.Trips.Count(trip => trip.Truck is null);

    private static object?[][] OtherCosts(TripCosts?[] trips) => When(
        !trips.Contains(null),
        ["Fixed cost", Sum(trips, trip => trip.Fixed)],
        ["Cost of distance", Sum(trips, trip => trip.Distance)],
        ["Cost of stops", Sum(trips, trip => trip.Stops)]);

    private static double Sum(TripCosts?[] trips, Func<TripCosts, double> part) => Math.Round(trips.OfType<TripCosts>().Sum(part), 6);

    private static object?[][] When(bool applies, params object?[][] rows) => applies ? rows : [];
}
