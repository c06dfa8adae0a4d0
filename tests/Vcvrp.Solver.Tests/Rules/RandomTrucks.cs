using static Vcvrp.Solver.Tests.Timing.RandomChains;

namespace Vcvrp.Solver.Tests.Rules;

/// <summary>Gives a request more depots, trucks, and lines that may be held.</summary>
internal sealed class RandomTrucks(int seed)
{
    private const int UnitsPerTruck = 15;

    // A stream of its own: with the request's seed, these choices would mirror those that made it.
    private readonly Random random = new(seed * 7919 % 100_043);

    /// <summary>Drops what names a place or a type that a change took from the site, and adds the origins that it made necessary.</summary>
    public static PlanRequest Mend(PlanRequest request)
    {
        var site = request.Site!;
        string? Kept(string? place) => site.Locations!.Any(location => location.Id == place) ? place : null;
        var depots = site.Depots?.Where(depot => Kept(depot) is not null).ToList();
        var trucks = site.Trucks?.Where(truck => site.VehicleTypes.Any(type => type.Id == truck.VehicleType))
            .Select(truck => truck with { Start = Kept(truck.Start), End = Kept(truck.End) }).ToList();
        return (request with { Site = site with { Depots = depots, Trucks = trucks } })
            .EachVehicle(type => trucks?.Any(truck => truck.VehicleType == type.Id) == true ? type with { Available = null } : type)
            .EachLine(line => line with { Origin = Kept(line.Origin) ?? (line.UnitIds is null || depots is null ? null : site.Depot) });
    }

    public PlanRequest WithHolding(PlanRequest request, double share = 0.6) =>
        request.EachLine(line => line with { HoldCost = random.Sometimes(share, random.Pick(0.0, 4, 15, 40, 120, 1000)) });

    /// <summary>Trucks need times on the grid of <see cref="RandomHours"/>.</summary>
    public PlanRequest Apply(PlanRequest request)
    {
        var (hasTrucks, hours) = (random.Chance(0.8), new RandomHours(seed));
        request = random.Chance(0.25) ? RandomLoading.Equip(request, seed) : request;
        request = random.Chance(0.35) ? hours.Apply(request) : hasTrucks ? hours.ApplyFew(request) : request;
        request = !hasTrucks || random.Chance(0.6) ? WithDepots(request) : request;
        request = hasTrucks ? WithTrucks(request) : request;
        return Mend(random.Chance(0.35) ? WithHolding(request, share: 0.4) : request) with { BatchId = $"trucks-{seed}" };
    }

    private string Anywhere(Site site) => random.Pick(site.Locations!).Id;

    /// <summary>A depot may be a destination too, and the first may be listed again.</summary>
    private PlanRequest WithDepots(PlanRequest request)
    {
        var site = request.Site!;
        string[] more = [site.Locations![^1].Id, .. Enumerable.Range(0, random.Next(2)).Select(_ => Anywhere(site))];
        return (request with { Site = site with { Depots = [.. more.Distinct()] } })
            .EachLine(line => line with { Origin = random.Chance(0.6) ? random.Pick([site.Depot, .. more]) : null });
    }

    /// <summary>A type with trucks is mostly small, so that they make several trips.</summary>
    private PlanRequest WithTrucks(PlanRequest request)
    {
        var (site, units) = (request.Site!, request.Orders.Sum(line => line.Quantity));
        var more = units / UnitsPerTruck;
        Truck[] trucks = [.. Enumerable.Range(1, random.Pick(1, 1, 2) + more).Select(number => Truck(site, $"K{number}", units))];
        VehicleType Resized(VehicleType type) => trucks.Any(truck => truck.VehicleType == type.Id)
            ? type with { MaxItems = random.Sometimes(0.7, random.Next(1, 3 + more)) ?? type.MaxItems }
            : type with { Available = random.Sometimes(0.6, random.Next(2 + more)) };
        return (request with { Site = site with { Trucks = trucks } }).EachVehicle(Resized);
    }

    private Truck Truck(Site site, string id, int units)
    {
        var type = random.Chance(0.7) ? site.VehicleTypes[0] : random.Pick(site.VehicleTypes);

        // Trying every pause over days takes long, so in a request that is enumerated such a truck has an end.
        var needsAnEnd = units < UnitsPerTruck && (site.TimeZone is not null || type.DriverHours is not null);
        return new Truck
        {
            Id = id,
            VehicleType = type.Id,
            Start = random.Chance(0.5) ? Anywhere(site) : null,
            End = random.Chance(0.3) ? Anywhere(site) : null,
            AvailableFrom = random.Sometimes(0.35, At(random.Next(-2, 10))),
            AvailableUntil = random.Sometimes(needsAnEnd ? 1 : 0.5, At(random.Next(10, 56 + units))),
            MaxTrips = random.Sometimes(0.35, random.Pick(0, 1, 1, 2, 2, 2, 3)),
            DrivingMinutesLeft = random.Sometimes(0.3, 15.0 * random.Next(3, 14 + units)),
            Driver = random.Chance(0.3) ? $"crew of {id}" : null,
        };
    }
}
