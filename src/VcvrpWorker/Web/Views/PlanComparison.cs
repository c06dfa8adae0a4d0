using Vcvrp.Contracts;

namespace VcvrpWorker.Web.Views;

/// <summary>The version before a plan: its figures, and those of its trips that have since been changed, retimed or dropped.</summary>
internal sealed record PlanComparison(int Version, PlanSummary Summary, IReadOnlyList<Trip> Trips, TripChanges Changes)
{
    public static PlanComparison Of(DispatchPlanReady previous, Site site, TripChanges changes)
    {
        HashSet<string> named = [.. changes.Changed.Select(change => change.Replaces), .. changes.Retimed ?? [], .. changes.Dropped];
        var trips = PlanView.ForDrawing(previous.Trips.Where(trip => named.Contains(trip.TripId)), site);
        return new(previous.Version, previous.Summary, trips, changes);
    }
}
