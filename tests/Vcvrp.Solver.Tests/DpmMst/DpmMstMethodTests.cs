using Vcvrp.Solver.DpmMst;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.DpmMst;

public sealed class DpmMstMethodTests
{
    [Fact]
    public void Solve_ThePapersExample_GivesItsTable3()
    {
        var plan = Examples.Paper.Solve(Algorithm.DpmMst);

        Assert.Equal(6968, plan.Summary.Distance);
        Assert.Equal(new Dictionary<string, int> { ["1-1"] = 22, ["1-2"] = 4 }, plan.Summary.VehiclesByType);
        Assert.Equal(
            new Dictionary<string, int> { ["D"] = 5, ["C"] = 8, ["B"] = 5, ["A"] = 8 },
            plan.Trips.CountBy(trip => trip.Stops[^1].Location).ToDictionary());
    }

    [Fact]
    public void Solve_PartLoadedVehicle_GoesOnToTheNearerChildOnly()
    {
        var site = Roads(Road("yard", "fork", 10), Road("fork", "far", 9), Road("fork", "near", 2));

        var plan = Request(site, Order("far"), Order("fork", 5), Order("near")).Solve(Algorithm.DpmMst);

        Assert.Equal(["far×1", "fork×1 near×1", "fork×4"], plan.Routes());
    }

    [Theory]
    [InlineData(0, "6 3.5")]
    [InlineData(1, "6 3.5")]
    [InlineData(2, "6 2 2")]
    public void Solve_LargerK_TriesMoreTypesInPlaceOfTheLastUnit(int k, string firstLane)
    {
        string[] lengths = ["6", "3.5", "3", "2"];
        var site = Plane(At("A", 1)).Fleet(new Contracts.VehicleType { Id = "flat", Decks = [new() { Id = "bed", Length = 10 }] }) with
        {
            ItemTypes = [.. lengths.Select(id => new ItemType { Id = id, Length = double.Parse(id, null) })],
        };
        var request = Request(site, [.. lengths.Select(id => Order("A", 2, id))]) with { Options = new() { K = k } };

        var loads = request.Solve(Algorithm.DpmMst).Trips.Select(trip => string.Join(' ', trip.Load.Select(row => row.ItemType)));

        Assert.Equal(firstLane, loads.First());
    }

    [Fact]
    public void Solve_AnyRequestOfThePapersKind_KeepsToProposition1() => Assert.All(Enumerable.Range(1, 100), seed =>
    {
        var random = new Random(seed);
        var places = Enumerable.Range(1, random.Next(1, 40)).Select(number => At($"D{number}", random.Next(-500, 500), random.Next(500)));
        var site = Examples.Paper.Site! with { Depot = "yard", Roads = null, Locations = [At("yard", 0), .. places] };
        var orders = site.Locations.Skip(1).SelectMany(_ => site.ItemTypes, (place, item) => Order(place.Id, random.Next(1, 12), item.Id));
        var request = Request(site, [.. orders]);
        var problem = ProblemBuilder.Build(request);
        var tree = new SpanningTree(problem, Deadline.None);
        long Branch(int node) => node == Place.Depot ? 0 : problem.Legs.Distance(tree.Parent[node], node) + Branch(tree.Parent[node]);

        var summary = request.Solve(Algorithm.DpmMst).Summary;

        Assert.Equal(0, summary.UnassignedUnits);
        Assert.InRange(summary.Distance, 0, summary.Vehicles * (tree.Stages.Max(Branch) / 1000.0 + 0.001));
    });
}
