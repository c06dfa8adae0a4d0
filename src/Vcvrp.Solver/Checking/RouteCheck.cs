using Vcvrp.Contracts;

namespace Vcvrp.Solver.Checking;

/// <summary>Where a trip stops, how it gets there, and what that costs.</summary>
internal sealed class RouteCheck(SiteIndex site, TimetableCheck? timetable, FaultList faults)
{
    // Each leg is rounded to the metre, and another program may round it the other way.
    private const double LegTolerance = 0.002;
    private const double LimitTolerance = 0.001;
    private readonly RoadLegsCheck roadLegs = new(site, faults);

    /// <summary>How far the totals so far would move if a matrix's cells were rounded to the metre, as a plan may do.</summary>
    public (double Distance, double Cost) Rounding { get; private set; }

    /// <summary>Returns the number of each stop, from 0.</summary>
    public Dictionary<string, int> CheckStops(Trip trip, VehicleType vehicle)
    {
        if (trip.Stops.Count == 0)
        {
            faults.Add(trip, $"has no stops");
        }

        if (trip.Stops.Count > vehicle.MaxStops)
        {
            faults.Add(trip, $"has {trip.Stops.Count} stops, over the maxStops of {vehicle.MaxStops}");
        }

        var numbers = new Dictionary<string, int>(trip.Stops.Count);
        foreach (var stop in trip.Stops)
        {
            if (!numbers.TryAdd(stop.Location, numbers.Count))
            {
                faults.Add(trip, $"stops at '{stop.Location}' more than once");
            }
            else if (site.Location(stop.Location)?.VehicleTypes?.Contains(vehicle.Id) == false)
            {
                faults.Add(trip, $"'{stop.Location}' does not take vehicle type '{vehicle.Id}'");
            }
        }

        return numbers;
    }

    /// <summary>Returns the true figures, or null if the trip cannot be driven.</summary>
    public Totals? Drive(Trip trip, VehicleType vehicle, TripEnds ends, int[] reloads)
    {
        string[] path = ends.Path(trip);
        if (Array.Find(path, place => !site.HasPlace(place)) is { } unknown)
        {
            faults.Add(trip, $"stops at '{unknown}', which is not in the site");
            return null;
        }

        if ((site.LacksLegs ? roadLegs.Check(trip, path) : LegsOfTheSite(trip, path)) is not { } legs)
        {
            return null;
        }

        foreach (var (index, leg) in legs.Index())
        {
            if (trip.Stops.ElementAtOrDefault(index - ends.RunIn)?.Via is { Count: > 0 } via)
            {
                CheckVia(trip, path[index], via, path[index + 1], leg);
            }

            var rounding = Math.Abs(leg.Kilometres - Math.Round(leg.Kilometres, 3));
            Rounding = (Rounding.Distance + rounding, Rounding.Cost + (rounding * (vehicle.CostPerDistance ?? 1)));
        }

        var time = timetable?.Check(trip, vehicle, ends, legs, reloads) ?? default;
        var figures = CheckFigures(trip, vehicle, legs.Sum(leg => leg.Kilometres), legs.Length, reloads.Sum(count => (long)count), time);
        return figures with { EmptyDistance = CheckEmptyDistance(trip, ends, legs) };
    }

    private double CheckEmptyDistance(Trip trip, TripEnds ends, Drive[] legs)
    {
        var empty = (ends.RunIn == 0 ? 0 : legs[0].Kilometres) + (ends.End is null ? 0 : legs[^1].Kilometres);

        // A plan from elsewhere may leave it out.
        if (trip.EmptyDistance is { } stated && !(Math.Abs(stated - empty) <= 2 * LegTolerance))
        {
            faults.Add(trip, $"its emptyDistance is given as {stated} km, but is {empty:0.###} km");
        }

        return empty;
    }

    private Drive[]? LegsOfTheSite(Trip trip, string[] path)
    {
        var legs = new Drive[path.Length - 1];
        for (var index = 0; index < legs.Length; index++)
        {
            if (site.Leg(path[index], path[index + 1]) is not { } leg)
            {
                faults.Add(trip, $"there is no way from '{path[index]}' to '{path[index + 1]}'");
                return null;
            }

            legs[index] = leg;
        }

        return legs;
    }

    private Totals CheckFigures(Trip trip, VehicleType vehicle, double distance, int legs, long reloads, TimeCosts time)
    {
        if (!(Math.Abs(trip.Distance - distance) <= LegTolerance * legs))
        {
            faults.Add(trip, $"its distance is given as {trip.Distance} km, but is {distance:0.###} km");
        }

        if (distance > vehicle.MaxDistance + (LimitTolerance * legs))
        {
            faults.Add(trip, $"drives {distance:0.###} km, over the maxDistance of {vehicle.MaxDistance} km");
        }

        var rate = vehicle.CostPerDistance ?? 1;
        var reloadCost = (vehicle.ReloadCost ?? 0) * reloads;
        double cost = (vehicle.FixedCost ?? 0) + (rate * distance) + ((vehicle.CostPerStop ?? 0) * trip.Stops.Count)
            + reloadCost + time.HoursCost + time.LateCost;

        // A plan that gives no costs for its trips reads as 0.
        if (trip.Cost != 0 && !SummaryCheck.Agrees(trip.Cost, cost, rate * LegTolerance * legs))
        {
            faults.Add(trip, $"its cost is given as {trip.Cost}, but is {cost:0.###}");
        }

        CheckPartOfCost(trip, "hoursCost", trip.HoursCost, time.HoursCost);
        CheckPartOfCost(trip, "lateCost", trip.LateCost, time.LateCost);
        return new Totals(distance, cost, reloads, reloadCost, time);
    }

    // A plan from elsewhere may leave it out.
    private void CheckPartOfCost(Trip trip, string field, double? stated, double actual)
    {
        if (stated is { } part && !SummaryCheck.Agrees(part, actual, slack: 0))
        {
            faults.Add(trip, $"its {field} is given as {part}, but is {actual:0.###}");
        }
    }

    private void CheckVia(Trip trip, string from, IReadOnlyList<string> via, string to, Drive leg)
    {
        double distance = 0;
        var here = from;
        for (var index = 0; index <= via.Count; index++)
        {
            var there = index < via.Count ? via[index] : to;
            if (site.Roads?.Road(here, there) is not { } road)
            {
                faults.Add(trip, $"goes via a road from '{here}' to '{there}', and there is none");
                return;
            }

            distance += road;
            here = there;
        }

        if (distance > leg.Kilometres + (LegTolerance * (via.Count + 1)))
        {
            faults.Add(trip, $"the way via which it reaches '{to}' is {distance:0.###} km, but the shortest is {leg.Kilometres} km");
        }
    }
}
