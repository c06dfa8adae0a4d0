using System.Text;
using Vcvrp.Contracts;
using Vcvrp.Files;

namespace VcvrpWorker.Cli;

/// <summary>A plan for a dispatcher to read: what each trip unloads where, the figures, and last what needs attention.</summary>
internal static class PlanPrinter
{
    /// <summary>The site, where there is one, gives places their names.</summary>
    public static void Print(Plan plan, Site? site, TextWriter output, bool withTrips = true)
    {
        var names = new Dictionary<string, string>();
        foreach (var place in site?.Locations?.Where(place => !string.IsNullOrWhiteSpace(place.Name)) ?? [])
        {
            names[place.Id] = $"{place.Id} {place.Name}";
        }

        var lines = (withTrips ? plan.Trips : []).SelectMany(trip => TripLines(trip, names))
            .Concat(SummaryLines(plan.Summary))
            .Concat(UnassignedLines(plan));
        var text = new StringBuilder();
        foreach (var line in lines)
        {
            text.AppendLine(Spelling.Printable(line));
        }

        output.Write(text.ToString());
        PrintWarnings(plan.Warnings, output);
    }

    public static void PrintWarnings(IEnumerable<string> warnings, TextWriter output)
    {
        foreach (var warning in warnings)
        {
            output.WriteLine($"Warning: {Spelling.Printable(warning)}");
        }
    }

    public static string Figures(PlanSummary summary) =>
        $"{Count(summary.Vehicles, "vehicle")}, {summary.Distance:#,0.#} km, cost {summary.Cost:#,0.##}";

    public static string Count(int count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    private static IEnumerable<string> TripLines(Trip trip, Dictionary<string, string> names)
    {
        var units = Count(trip.Load.Sum(row => row.Quantity), "unit");
        yield return $"{trip.TripId}  {trip.VehicleType}: {units}, {trip.Utilization * 100:0}% full, {trip.Distance:#,0.#} km, "
            + $"cost {trip.Cost:#,0.##}{(trip.Dispatched ? ", dispatched" : "")}";
        var loads = trip.Load.ToLookup(row => row.Destination);
        var places = trip.Stops.Select(stop => names.GetValueOrDefault(stop.Location, stop.Location)).ToList();
        var width = places.Count == 0 ? 0 : places.Max(place => place.Length);
        for (var i = 0; i < places.Count; i++)
        {
            var models = loads[trip.Stops[i].Location].GroupBy(row => row.ItemType)
                .Select(rows => $"{rows.Sum(row => row.Quantity)} x {rows.Key}");
            var arrival = trip.Stops[i].Arrival is { } time ? $"{time:ddd dd MMM HH:mm}  " : "";
            yield return $"  {i + 1,2}. {arrival}{places[i].PadRight(width)}  {string.Join(", ", models)}";
        }

        yield return "";
    }

    private static IEnumerable<string> SummaryLines(PlanSummary summary)
    {
        yield return $"Plan      {Figures(summary)}";
        if (summary.Vehicles > 0)
        {
            yield return $"Fleet     {string.Join(", ", summary.VehiclesByType.Select(type => $"{type.Value:N0} x {type.Key}"))}";
        }

        var ordered = summary.Units + summary.UnassignedUnits;
        yield return $"Units     {summary.Units:N0} of {ordered:N0} on trips, {summary.Utilization * 100:0}% full";
        if (summary.Optimal)
        {
            yield return "Quality   proven optimal";
        }
        else if (summary is { LowerBound: { } bound, Gap: { } gap })
        {
            yield return $"Quality   at most {gap * 100:0.0#}% of the cost could be saved (lower bound {bound:#,0.##})";
        }

        if (summary.Baseline is { Cost: > 0 } baseline && baseline.UnassignedUnits == summary.UnassignedUnits
            && baseline.Cost > summary.Cost)
        {
            var saving = (1 - (summary.Cost / baseline.Cost)) * 100;
            yield return $"Saving    {saving:0.0}% against dpm-mst ({Count(baseline.Vehicles, "vehicle")}, cost {baseline.Cost:#,0.##})";
        }

        var (algorithm, reason) = (EnumNames.Of(summary.Algorithm), EnumNames.Of(summary.StopReason));
        yield return $"Solver    {algorithm}, {summary.SolveSeconds:0.00} s, stopped: {reason}";
    }

    private static IEnumerable<string> UnassignedLines(Plan plan)
    {
        if (plan.Unassigned.Count > 0)
        {
            yield return "";
            yield return $"NOT PLANNED: {Count(plan.Summary.UnassignedUnits, "unit")}";
        }

        foreach (var line in plan.Unassigned)
        {
            yield return $"  {line.OrderId}: {line.Quantity:N0} x {line.ItemType} for {line.Destination} ({EnumNames.Of(line.Reason)})";
            yield return $"    {line.Detail}";
        }
    }
}
