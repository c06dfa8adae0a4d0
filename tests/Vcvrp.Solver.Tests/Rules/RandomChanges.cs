namespace Vcvrp.Solver.Tests.Rules;

/// <summary>What a day does to a request: lines are cancelled, cut, moved and added, and the site changes under them.</summary>
internal static class RandomChanges
{
    public static PlanRequest Apply(PlanRequest request, int seed)
    {
        var random = new Random(seed);
        var site = request.Site!;
        var orders = request.Orders.SelectMany(line => random.Next(12) switch
        {
            0 => [],
            1 => [line with { Quantity = 1, UnitIds = line.UnitIds?.TakeLast(1).ToList() }],
            2 => [line with { Destination = site.Locations![^1].Id }],
            3 => [line, line with { OrderId = $"{line.OrderId}+", UnitIds = null }],
            4 => [line with { UnitIds = [.. Enumerable.Range(1, line.Quantity).Select(unit => $"{line.OrderId}/new{unit}")] }],
            _ => new[] { line },
        });
        return RandomTrucks.Mend(request with { Orders = [.. orders], Site = Change(site, random.Next(8)) });
    }

    /// <summary>Every third hired trip, and the first half of each truck's, rounded up.</summary>
    public static Trip[] SomeThatLeft(this IReadOnlyList<Trip> trips) =>
    [
        .. trips.Where((trip, index) => trip.Truck is null ? index % 3 == 0
            : trips.Take(index).Count(other => other.Truck == trip.Truck) < trips.Count(other => other.Truck == trip.Truck) / 2.0),
    ];

    /// <summary>Alters the rules that the family adds.</summary>
    public static PlanRequest To(RequestFamily family, PlanRequest request, int seed) => family switch
    {
        RequestFamily.Loading => ToLoading(request, seed),
        RequestFamily.Hours => ToHours(request, new Random(seed)),
        RequestFamily.Holding => new RandomTrucks(seed + 1).WithHolding(request),
        RequestFamily.Trucks => ToTrucks(request, new Random(seed)),
        _ => request,
    };

    private static PlanRequest ToTrucks(PlanRequest request, Random random)
    {
        string Anywhere() => random.Pick(request.Site!.Locations!).Id;
        var changed = request.EachTruck(truck => random.Next(10) switch
        {
            0 => truck with { MaxTrips = random.Next(3) },
            1 => truck with { Start = Anywhere() },
            2 => truck with { End = Anywhere() },
            3 => truck with { AvailableFrom = Given.Departure.AddHours(2) },
            4 => truck with { DrivingMinutesLeft = 15 * random.Next(12) },
            5 => truck with { Id = $"new {truck.Id}" },
            6 => truck with { VehicleType = random.Pick(request.Site!.VehicleTypes).Id },
            _ => truck,
        }).EachLine(line => random.Chance(0.1) ? line with { Origin = request.Site!.Depot } : line);
        return RandomTrucks.Mend(request.Site!.Trucks is not null && random.Chance(0.4) ? ToHours(changed, random) : changed);
    }

    private static PlanRequest ToHours(PlanRequest request, Random random) => random.Next(5) switch
    {
        0 => request.EachLine(line => random.Chance(0.4) ? line with { ReadyAt = Given.Departure.AddHours(2) } : line),
        1 => request.EachLine(line => line with { DueBy = line.DueBy?.AddMinutes(-45), LateCost = random.Sometimes(0.5, 30.0) }),
        2 => request.EachVehicle(vehicle => vehicle with { MaxMinutes = 15 * random.Next(6, 16) }),
        3 => request.EachVehicle(vehicle => vehicle with { DriverHours = new() { DrivingMinutesBeforeBreak = 45, BreakMinutes = 30 } }),
        _ => request.EachPlace(place => place with { ServiceMinutes = random.Chance(0.3) ? 45 : place.ServiceMinutes }),
    };

    /// <summary>Alters each vehicle type's positions, limits, access, load factors or terms for reloads.</summary>
    private static PlanRequest ToLoading(PlanRequest request, int seed)
    {
        var random = new Random(seed);
        return request.EachVehicle(vehicle => random.Next(8) switch
        {
            0 => vehicle with { ReloadCost = null, MaxReloads = null },
            1 when vehicle.ReloadCost is not null => vehicle with { ReloadCost = 20, ReloadMinutes = 60 },
            _ when vehicle.Positions is not null => ChangePositions(vehicle, random),
            _ => vehicle with
            {
                Decks = vehicle.Decks?.Select(deck => ChangeAccess(deck, random)).ToList(),
                LoadFactors = vehicle.LoadFactors?.Select(factor => factor with { Units = Math.Max(1, factor.Units - 0.5) }).ToList(),
            },
        });
    }

    private static Site Change(Site site, int kind) => kind switch
    {
        0 => site.Fleet([.. site.VehicleTypes.Select(vehicle => vehicle with { Available = 2 })]),
        1 => site with { Gap = 0.4, Speed = 30 },
        2 => site with { Locations = [.. site.Locations!.Select(place => place with { MaxVisits = 1 })] },
        3 when site.Matrix is null => site with { Locations = [.. site.Locations!.Where((_, index) => index != 1)] },
        4 => site.Fleet([Given.TruckType, .. site.VehicleTypes.Skip(1)]) with
        {
            Locations = [.. site.Locations!.Select(place => place with { VehicleTypes = null })],
            FleetRatios = null,
        },
        5 => site.Fleet([.. site.VehicleTypes, Given.TruckType]) with
        {
            FleetRatios = [new() { Types = [site.VehicleTypes[0].Id], Of = [Given.TruckType.Id], Max = 0.5 }],
        },
        6 => WithoutItemType(site, site.ItemTypes[0].Id),
        _ => site,
    };

    private static Site WithoutItemType(Site site, string id) => site with
    {
        ItemTypes = [.. site.ItemTypes.Where(item => item.Id != id)],
        VehicleTypes = [.. site.VehicleTypes.Select(vehicle =>
            vehicle with { LoadFactors = vehicle.LoadFactors?.Where(factor => factor.ItemType != id).ToList() })],
    };

    private static VehicleType ChangePositions(VehicleType vehicle, Random random)
    {
        var (positions, chosen) = (vehicle.Positions!, random.Pick(vehicle.Positions!));
        VehicleType With(Position changed) => vehicle with { Positions = [.. positions.Select(each => each == chosen ? changed : each)] };

        // Only a position that blocks none gets new blockers, so that no cycle comes of it.
        var blocksNone = !positions.Any(position => position.BlockedBy?.Contains(chosen.Id) == true);
        string[] others = [.. positions.Select(position => position.Id).Except([chosen.Id, .. chosen.Covers ?? []])];
        return random.Next(6) switch
        {
            0 => With(chosen with { MaxHeight = 1.4 }),
            1 when blocksNone => With(chosen with { BlockedBy = others }),
            1 => With(chosen with { BlockedBy = null }),
            2 => vehicle with { Positions = [.. positions.Reverse()] },
            3 => vehicle with { Positions = [.. positions.Select(old => new Position { Id = $"new {old.Id}" })], LoadLimits = null },
            _ => vehicle with { LoadLimits = vehicle.LoadLimits?.Select(limit => limit with { Max = 0.75 * limit.Max }).ToList() },
        };
    }

    private static Deck ChangeAccess(Deck deck, Random random) =>
        deck with { Access = deck.Access is { } access ? access with { ClearLength = random.Sometimes(0.3, 1.0) } : null };
}
