using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Loading;

public sealed class LoadingTests
{
    private static readonly VehicleType TwoDecks = new()
    {
        Id = "carrier",
        Decks = [new() { Id = "lower", Length = 9 }, new() { Id = "upper", Length = 17, Lanes = 2 }],
    };

    [Fact]
    public void Pack_AnySmallLoad_AgreesWithTryingEveryAssignment()
    {
        var answers = Enumerable.Range(1, 400).Select(seed =>
        {
            var random = new Random(seed);
            Item[] items = [.. Enumerable.Range(0, 4).Select(index => new Item(index, Model(random), gap: 0.1))];
            var hold = new Hold(Carrier(random), items, gap: 0.1);
            int[] load = [.. Enumerable.Range(0, random.Next(4, 8)).Select(_ => random.Next(items.Length))], lanes = new int[load.Length];
            Item[] units = [.. load.Select(item => items[item])];

            var packs = new LanePacker(items).Pack(hold, load, lanes, int.MaxValue) == Fit.Fits;

            Assert.Equal(Assignments(load.Length, hold.Lanes.Length).Any(assignment => IsLawful(hold, units, assignment)), packs);
            Assert.True(!packs || IsLawful(hold, units, lanes));
            return packs;
        }).ToArray();

        Assert.InRange(answers.Count(packs => packs), 50, 350);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    [InlineData(100)]
    public void Knapsack_LengthsInStepsOfMillimetres_FindsTheBestLoad(int step) => Assert.All(Enumerable.Range(1, 40), seed =>
    {
        var random = new Random(seed);
        Item Draw(int index) => new(index, new() { Id = "car", Length = random.Next(3000 / step, 5000 / step) * step / 1000.0 }, gap: 0.1);
        var (items, values) = (new[] { Draw(0), Draw(1) }, new[] { 1 + random.NextDouble(), 1 + random.NextDouble() });
        var (knapsack, length) = (new LaneKnapsack(items, longestLane: 20_003), 2 * items[0].Length + items[1].Length - seed % 2);

        knapsack.Solve(values, stock: [3, 2]);

        var best = Enumerable.Range(0, 12).Select(counts => int.DivRem(counts, 3))
            .Where(load => load.Quotient * items[0].Length + load.Remainder * items[1].Length <= length)
            .Max(load => load.Quotient * values[0] + load.Remainder * values[1]);
        Assert.InRange(knapsack.Value(length), best - 1e-12, best + 1e-6);
        Assert.Equal(best, knapsack.Load(length).Sum(item => values[item]), tolerance: 1e-6);
        Assert.InRange(knapsack.Load(length).Sum(item => items[item].Length), 0, length);
    });

    [Theory]
    [InlineData(4.45, 1)]
    [InlineData(4.451, 2)]
    public void Solve_GapBetweenUnitsButNotAtTheEnds_CountsToTheMillimetre(double length, int vehicles)
    {
        var site = Plane(At("A", 1)).Fleet(TwoDecks with { Decks = [TwoDecks.Decks![0]] }) with
        {
            Gap = 0.1,
            ItemTypes = [Car with { Length = length }],
        };

        Assert.Equal(vehicles, Request(site, Order("A", 2)).Solve().Summary.Vehicles);
    }

    [Theory]
    [InlineData(Algorithm.Search)]
    [InlineData(Algorithm.DpmMst)]
    public void Solve_VehicleWithRoomToSpare_FillsTheLowerDeckAndBalancesTheLanes(Algorithm algorithm)
    {
        var trip = Assert.Single(Request(Plane(At("A", 1)).Fleet(TwoDecks), Order("A", 6)).Solve(algorithm).Trips);

        Assert.Equal(
            new Dictionary<string, int> { ["lower 1"] = 2, ["upper 1"] = 2, ["upper 2"] = 2 },
            trip.Load.CountBy(row => $"{row.Deck} {row.Lane}").ToDictionary());
    }

    private static ItemType Model(Random random) => Car with
    {
        Length = random.Next(300, 560) / 100.0,
        Height = random.Next(14, 19) / 10.0,
        Weight = random.Next(900, 2200),
    };

    private static VehicleType Carrier(Random random) => TwoDecks with
    {
        Decks =
        [
            new() { Id = "lower", Length = random.Next(8, 14) },
            new() { Id = "upper", Length = random.Next(7, 11), Lanes = 2, MaxItemHeight = 1.7, MaxWeight = random.Next(4000, 8000) },
        ],
    };

    private static IEnumerable<int[]> Assignments(int units, int lanes) => units == 0
        ? [[]]
        : Assignments(units - 1, lanes).SelectMany(_ => Enumerable.Range(0, lanes), (rest, lane) => (int[])[.. rest, lane]);

    private static bool IsLawful(Hold hold, Item[] units, int[] lanes)
    {
        var placed = units.Zip(lanes, (unit, lane) => (Unit: unit, Lane: lane)).ToArray();
        return placed.All(entry => (hold.LanesFor(entry.Unit) >> entry.Lane & 1) != 0)
            && placed.GroupBy(entry => entry.Lane, entry => entry.Unit.Length).All(lane => lane.Sum() <= hold.Lanes[lane.Key].Length)
            && placed.GroupBy(entry => hold.Lanes[entry.Lane].Deck, entry => entry.Unit.Weight)
                .All(deck => deck.Sum() <= hold.DeckWeights[deck.Key]);
    }
}
