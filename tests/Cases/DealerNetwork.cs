namespace Vcvrp.Cases;

/// <summary>A seeded case: dealers in and between towns around a plant, and cars of several models.</summary>
internal sealed record DealerNetwork(int Dealers, int Cars, int Models = 10, int VehicleTypes = 3, int Seed = 1)
{
    private const double Span = 1200;

    public PlanRequest Generate()
    {
        var random = new Random(Seed);
        double Anywhere() => (random.NextDouble() - 0.5) * Span;
        var towns = Enumerable.Range(0, 3 + Dealers / 15).Select(_ => (X: Anywhere(), Y: Anywhere())).ToArray();
        var dealers = Enumerable.Range(1, Dealers).Select(number => random.GetItems(towns, 1)[0] is var town && number % 3 > 0
            ? new Location { Id = $"D{number}", X = town.X + Anywhere() / 20, Y = town.Y + Anywhere() / 20 }
            : new Location { Id = $"D{number}", X = Anywhere(), Y = Anywhere() }).ToArray();
        var models = Enumerable.Range(1, Models).Select(number => Model(number, random.NextDouble())).ToArray();
        var cars = Enumerable.Range(0, Cars)
            .Select(car => (Dealer: car < Dealers ? car : random.Next(Dealers), Model: random.Next(Models)));
        return new PlanRequest
        {
            BatchId = $"{Dealers} dealers",
            Site = new Site
            {
                Depot = "plant",
                Gap = 0.1,
                Locations = [new Location { Id = "plant", X = 0, Y = 0 }, .. dealers],
                ItemTypes = models,
                VehicleTypes = [.. Enumerable.Range(0, VehicleTypes).Select(Carrier)],
            },
            Orders = [.. cars.CountBy(car => car).Select((line, number) => new OrderLine
            {
                OrderId = $"SO{number}", Destination = dealers[line.Key.Dealer].Id,
                ItemType = models[line.Key.Model].Id, Quantity = line.Value,
            })],
        };
    }

    /// <summary>The same orders on a square grid of roads of uneven length, with the dealers at random junctions.</summary>
    public PlanRequest OnRoads(int roads)
    {
        var (request, random, side) = (Generate(), new Random(Seed), (int)Math.Ceiling(Math.Sqrt(roads / 2.0)) + 1);
        string[] junctions =
            [.. Enumerable.Range(0, side * side).Select(number => number <= Dealers ? request.Site!.Locations![number].Id : $"J{number}")];
        random.Shuffle(junctions.AsSpan(1));
        var centre = side * (side / 2) + side / 2;
        (junctions[0], junctions[centre]) = (junctions[centre], junctions[0]);
        Road Between(int from, int to) =>
            new() { From = junctions[from], To = junctions[to], Distance = Math.Round(Span / side * (0.8 + random.NextDouble()), 2) };
        var grid = Enumerable.Range(0, side * (side - 1))
            .SelectMany(cell => new[] { Between(cell, cell + side), Between(cell + cell / (side - 1), cell + cell / (side - 1) + 1) });
        return request with { Site = request.Site! with { Locations = null, Roads = [.. grid] } };
    }

    private static ItemType Model(int number, double size) => new()
    {
        Id = $"M{number}",
        Length = Math.Round(3.6 + 1.6 * size, 3),
        Width = Math.Round(1.6 + 0.33 * size, 3),
        Height = Math.Round(1.4 + 0.42 * size * size, 3),
        Weight = Math.Round(950 + 1200 * size),
    };

    private VehicleType Carrier(int rank)
    {
        var size = 1 - 0.6 * rank / Math.Max(1, VehicleTypes - 1);
        return new VehicleType
        {
            Id = $"carrier {rank + 1}",
            FixedCost = Math.Round(400 * size),
            CostPerDistance = Math.Round(0.3 + 1.6 * size, 2),
            CostPerStop = 30,
            MaxWeight = Math.Round(16_000 * size),
            MaxStops = 6,
            Decks = [new() { Id = "lower", Length = Math.Round(20 * size, 1) }, new()
            {
                Id = "upper",
                Length = Math.Round(22 * size, 1),
                MaxItemHeight = 1.7,
            }],
        };
    }
}
