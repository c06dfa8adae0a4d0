using Vcvrp.Solver.Checking;

namespace Vcvrp.Solver.Tests.Rules;

/// <summary>What one vehicle can lawfully do, found by trying every lane and every order of stops. Uses none of the solver.</summary>
internal sealed class PossibleTrips(PlanRequest request)
{
    private const double Tolerance = 1e-6;
    private readonly SiteIndex site = new(request.Site!);

    /// <summary>The least cost of carrying these units, one entry each, on one vehicle; null if it cannot.</summary>
    public double? Cheapest(VehicleType vehicle, IReadOnlyList<OrderLine> units)
    {
        string[] stops = [.. units.Select(unit => unit.Destination).Distinct()];
        if (stops.Length > vehicle.MaxStops
            || stops.Any(stop => !site.HasPlace(stop) || site.Location(stop)?.VehicleTypes?.Contains(vehicle.Id) == false)
            || !units.All(unit => site.ItemTypes.ContainsKey(unit.ItemType))
            || !Fits(vehicle, [.. units.Select(unit => site.ItemTypes[unit.ItemType])]))
        {
            return null;
        }

        double? distance = Shortest(vehicle, units, site.Site.Depot, stops, minute: 0);
        return distance > vehicle.MaxDistance + Tolerance ? null
            : (vehicle.FixedCost ?? 0) + ((vehicle.CostPerDistance ?? 1) * distance) + ((vehicle.CostPerStop ?? 0) * stops.Length);
    }

    private double? Shortest(VehicleType vehicle, IReadOnlyList<OrderLine> units, string here, string[] ahead, double minute)
    {
        if (ahead.Length == 0)
        {
            return vehicle.ReturnsToDepot == true ? Leg(here, site.Site.Depot)?.Kilometres : 0;
        }

        return ahead.Min(next => Leg(here, next) is { } leg && Leaves(next, units, minute + leg.Minutes) is { } leaves
            ? leg.Kilometres + Shortest(vehicle, units, next, [.. ahead.Where(stop => stop != next)], leaves)
            : null);
    }

    private Drive? Leg(string from, string to) =>
        site.Leg(from, to) is { Kilometres: < RequestLimits.NoWayKilometres, Minutes: < RequestLimits.NoWayMinutes } leg ? leg : null;

    private double? Leaves(string stop, IReadOnlyList<OrderLine> units, double comes)
    {
        double? Minute(DateTimeOffset? time) => (time - request.DepartAt)?.TotalMinutes;
        var place = site.Location(stop);
        double? starts = place?.Windows is { Count: > 0 } windows
            ? windows.Min(window => comes <= Minute(window.To) + Tolerance ? Math.Max(comes, Minute(window.From)!.Value) : (double?)null)
            : comes;
        var late = units.Any(unit => unit.Destination == stop && starts > Minute(unit.DueBy) + Tolerance);
        return late ? null : starts + (place?.ServiceMinutes ?? 0);
    }

    private bool Fits(VehicleType vehicle, ItemType[] items)
    {
        var lanes = (vehicle.Decks ?? []).SelectMany(deck => Enumerable.Range(0, deck.Lanes ?? 1), (deck, _) => new Row(deck, []))
            .ToArray();
        return !(items.Length > vehicle.MaxItems || items.Sum(item => item.Weight) > vehicle.MaxWeight)
            && (lanes.Length == 0 || Stand(items, lanes));
    }

    private bool Stand(ReadOnlySpan<ItemType> items, Row[] lanes)
    {
        if (items.IsEmpty)
        {
            return true;
        }

        var gap = site.Site.Gap ?? 0;
        var item = items[0];
        foreach (var (deck, standing) in lanes)
        {
            standing.Add(item);
            var breaks = item.Height > deck.MaxItemHeight
                || (((item.Width ?? 0) + gap) * (deck.Lanes ?? 1)) - gap > deck.Width + Tolerance
                || standing.Sum(other => other.Length + gap) - gap > deck.Length + Tolerance
                || lanes.Where(lane => lane.Deck == deck).Sum(lane => lane.Standing.Sum(other => other.Weight)) > deck.MaxWeight;
            if (!breaks && Stand(items[1..], lanes))
            {
                return true;
            }

            standing.RemoveAt(standing.Count - 1);
        }

        return false;
    }

    private sealed record Row(Deck Deck, List<ItemType> Standing);
}
