using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search;
using Vcvrp.Solver.Search.Recombination;
using Vcvrp.Solver.Tests.Rules;

namespace Vcvrp.Solver.Tests.Search;

/// <summary>Places A, B and C are 100, 110 and 120 km east of the yard, and X, Y and Z as far west. A truck takes four cars.</summary>
public sealed class RecombinationTests
{
    private static readonly Site Road = Given.Plane(
        Given.At("A", 100), Given.At("B", 110), Given.At("C", 120), Given.At("X", -100), Given.At("Y", -110), Given.At("Z", -120));

    [Fact]
    public void Add_ToursThatSharePlaces_AreOneCluster()
    {
        var problem = Ordering(Road, "A3 B2 C3 X1");

        var clusters = Pool(problem).Add(Plan(problem, "A3 B1", "X1", "B1 C3").Tours);

        Assert.Equal([("ABC", 2, 230.0), ("X", 1, 100.0)], clusters.Select(cluster => Describe(problem, cluster)).Order());
    }

    [Fact]
    public void Add_DearerToursForTheSamePlaces_GivesTheCheaper()
    {
        var problem = Ordering(Road, "A3 B2 C3");
        var pool = Pool(problem);
        pool.Add(Plan(problem, "A3 C1", "B2 C2").Tours);
        pool.Add(Plan(problem, "A3 B1", "B1 C3").Tours);

        var cluster = Assert.Single(pool.Add(Plan(problem, "A2 B2", "C3 A1").Tours));

        Assert.Equal(("ABC", 2, 230.0), Describe(problem, cluster));
    }

    [Theory]
    [InlineData("A3 B2")]
    [InlineData("A3 B1")]
    public void Add_OverloadedOrLeavingWhatMustGo_IsNotPooled(string tour)
    {
        var problem = Ordering(Road, "A3 B2");

        Assert.Empty(Pool(problem).Add(Plan(problem, tour).Tours));
    }

    [Fact]
    public void Add_UnitsThatAreHeld_CountInTheirPlacesCluster()
    {
        var problem = ProblemBuilder.Build(
            Given.Request(Road, Given.Order("A", 6) with { HoldCost = 30 }, Given.Order("X") with { HoldCost = 40 }));

        var clusters = Pool(problem).Add(Plan(problem, "A4").Tours, problem.Destinations());

        Assert.Equal([("A", 1, 160.0), ("X", 0, 40.0)], clusters.Select(cluster => Describe(problem, cluster)).Order());
    }

    [Fact]
    public void Improve_PlansThatAreEachGoodOnOneSide_TakesBothSides()
    {
        var problem = Ordering(Road, "A3 B2 C3 X3 Y2 Z3");
        var recombiner = Recombiner(problem);
        recombiner.Note(Plan(problem, "A3", "B2", "C3", "X3 Y1", "Y1 Z3"));

        var plan = recombiner.Improve(Plan(problem, "A3 B1", "B1 C3", "X3", "Y2", "Z3"), steps: 10_000, Deadline.None);

        Assert.Equal(460, plan.Cost, precision: 6);
        Assert.True(plan.DeliversAll);
    }

    [Fact]
    public void Improve_SuggestedToursThatHelpOnlyTogether_AreAllTaken()
    {
        var problem = Ordering(Road, "A2 B2 C2 X2 Y2 Z2");
        var recombiner = Recombiner(problem);
        foreach (var tour in Plan(problem, "A2 X2", "B2 C2", "Y2 Z2").Tours)
        {
            recombiner.Note(tour);
        }

        var plan = recombiner.Improve(Plan(problem, "A2 B2", "C2 Z2", "X2 Y2"), steps: 10_000, Deadline.None);

        Assert.Equal(300 + 120 + 120, plan.Cost, precision: 6);
    }

    [Fact]
    public void Improve_CheaperClustersThatNeedTheSameVehicle_GivesItToTheOneThatSavesMost()
    {
        var rig = new Contracts.VehicleType { Id = "rig", MaxItems = 8, Available = 1 };
        var problem = Ordering(Road.Fleet(Given.TruckType, rig), "A8 Z8");
        var recombiner = Recombiner(problem);
        recombiner.Note(Plan(problem, "Z8").Tours[0] with { Type = problem.VehicleTypes[1] });
        var start = Plan(problem, "A8", "Z4", "Z4").Tours.ToArray();
        start[0] = start[0] with { Type = problem.VehicleTypes[1] };
        recombiner.Note(Plan(problem, "A4", "A4", "Z4", "Z4"));

        var plan = recombiner.Improve(new Solution(problem, start), steps: 10_000, Deadline.None);

        Assert.Equal([2, 1], plan.Used);
        Assert.Equal(200 + 120, plan.Cost, precision: 6);
    }

    private static Problem Ordering(Site site, string orders) =>
        ProblemBuilder.Build(Given.Request(site, [.. orders.Split(' ').Select(order => Given.Order(order[..1], order[1] - '0'))]));

    private static ClusterPool Pool(Problem problem) => new(new SearchSpace(problem, null), problem.FleetLimits);

    private static Recombiner Recombiner(Problem problem) => new(new SearchSpace(problem, null), problem.FleetLimits, new SeededRandom(1));

    /// <summary>Each tour is its stops with the cars for them, such as <c>A3 B1</c>.</summary>
    private static Solution Plan(Problem problem, params string[] tours)
    {
        int DemandAt(char place) => Array.FindIndex(problem.Demands, demand => problem.Places[demand.Place].Id[0] == place);
        return new Solution(problem, [.. tours
            .Select(tour => Array.ConvertAll(tour.Split(' '), stop => new Parcel(DemandAt(stop[0]), stop[1] - '0')))
            .Select(load => new Tour(problem.VehicleTypes[0], [.. load.Select(parcel => problem.Demands[parcel.Demand].Place)], load))]);
    }

    private static (string Places, int Tours, double Cost) Describe(Problem problem, Cluster cluster) =>
        (string.Concat(cluster.Places.Select(place => problem.Places[place].Id)), cluster.Tours.Length, Math.Round(cluster.Cost, 6));
}
