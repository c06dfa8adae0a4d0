using System.Text;
using Vcvrp.Contracts;
using Vcvrp.Files;

namespace VcvrpWorker.Cli;

/// <summary>A plan for a dispatcher to read: what each trip unloads where, the figures, and last what needs attention.</summary>
internal static class PlanPrinter
{
    /// <summary>The site, where there is one, gives places their names and loads their limits. The orders give the bays.</summary>
    public static void Print(Plan plan, Site? site, TextWriter output, bool withTrips = true, IEnumerable<OrderLine>? orders = null)
    {
        var isHeld = plan.Unassigned.ToLookup(line => line.Reason == UnassignedReason.Held);
        var lines = (withTrips ? plan.Trips.SelectMany(new TripPrinter(site, new(orders ?? [])).Lines) : [])
            .Concat(SummaryLines(plan, plan.Summary))
            .Concat(withTrips ? ZoneLines(plan, site) : [])
            .Concat(UnassignedLines("Held for a later wave", [.. isHeld[true]]))
            .Concat(UnassignedLines("NOT PLANNED", [.. isHeld[false]]));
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

    public static string TruckAndDriver(string truck, string? driver) => string.IsNullOrWhiteSpace(driver) ? truck : $"{truck} ({driver})";

    private static IEnumerable<string> SummaryLines(Plan plan, PlanSummary summary)
    {
        yield return $"Plan      {Figures(summary)}";
        if (summary.Vehicles > 0)
        {
            yield return $"Fleet     {string.Join(", ", summary.VehiclesByType.Select(type => $"{type.Value:N0} x {type.Key}"))}";
        }

        foreach (var line in TruckLines(plan))
        {
            yield return line;
        }

        if (summary.EmptyDistance is > 0 and var empty)
        {
            yield return $"Empty     {empty:#,0.#} km, {empty / summary.Distance * 100:0}% of the distance";
        }

        var ordered = summary.Units + summary.UnassignedUnits;
        yield return $"Units     {summary.Units:N0} of {ordered:N0} on trips, {summary.Utilization * 100:0}% full";
        if (summary.Reloads > 0)
        {
            yield return $"Reloads   {summary.Reloads:N0}, costing {summary.ReloadCost ?? 0:#,0.##} in all";
        }

        if (summary.HoursCost > 0)
        {
            yield return $"Hours     costing {summary.HoursCost:#,0.##} in all";
        }

        if (summary.LateUnits is > 0 and var late)
        {
            yield return $"Late      {Count(late, "unit")}, costing {summary.LateCost ?? 0:#,0.##} in all";
        }

        if (summary.HeldUnits > 0 || summary.HoldCost > 0)
        {
            yield return $"Held      {Count(summary.HeldUnits ?? 0, "unit")}, and hold costs of {summary.HoldCost ?? 0:#,0.##} in all";
        }

        if (PlanQuality.Of(plan) is { } quality)
        {
            yield return $"Quality   {quality.Verdict}. {quality.Proof[0]}";
            foreach (var sentence in quality.Proof.Skip(1))
            {
                yield return $"          {sentence}";
            }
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

    private static IEnumerable<string> TruckLines(Plan plan)
    {
        var (trucks, hired) = (TruckWork.Of(plan), plan.Trips.Count(trip => trip.Truck is null));
        return trucks is [] ? [] :
        [
            $"Trips     {plan.Trips.Count - hired:N0} by {Count(trucks.Count, "own truck")}, {hired:N0} hired",
            .. trucks.Select(work => $"          {TruckAndDriver(work.Truck, work.Driver)}: "
                + $"{string.Join(", ", work.Trips.Select(trip => trip.TripId))}; "
                + $"{work.Distance:#,0.#} km ({work.EmptyDistance:#,0.#} empty)"),
        ];
    }

    private static IEnumerable<string> ZoneLines(Plan plan, Site? site) =>
        site?.TimeZone is { } zone && plan.Trips.Any(trip => trip.Stops.Any(stop => stop.Arrival is not null))
            ? [$"Times     in {zone}"]
            : [];

    private static IEnumerable<string> UnassignedLines(string title, List<UnassignedLine> lines)
    {
        if (lines.Count > 0)
        {
            yield return "";
            yield return $"{title}: {Count(lines.Sum(line => line.Quantity), "unit")}";
        }

        foreach (var line in lines)
        {
            yield return $"  {line.OrderId}: {line.Quantity:N0} x {line.ItemType} for {line.Destination} ({EnumNames.Of(line.Reason)})";
            yield return $"    {line.Detail}";
        }
    }
}
