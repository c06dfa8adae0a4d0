using Vcvrp.Solver;
using VcvrpWorker.Web.Views;

namespace Vcvrp.BrowserTests.Views;

public sealed class RouteMapTests
{
    [Fact]
    public void Of_LatitudesAndLongitudes_PutsNorthUpAndEastRight()
    {
        var map = MapOf(Examples.Iberia);

        Assert.Equal(("geographic", 61), (map.Kind, map.Places.Count));
        Assert.Equal(("Gijón", "Girona"), (map.Places.MinBy(place => place.Y)!.Name, map.Places.MaxBy(place => place.X)!.Name));
    }

    [Fact]
    public void Of_RouteAcrossTheDateLine_StaysWhole()
    {
        Location[] islands = [new() { Id = "yard", Lat = -16.5, Lon = 179.5 }, new() { Id = "east", Lat = -16.5, Lon = -179.5 }];
        var map = MapOf(Small("fiji", Line("A", "east", 1)) with { Site = SmallSite with { Locations = islands } });

        Assert.Equal(1, map.Places[1].X - map.Places[0].X, 6);
    }

    [Fact]
    public void Of_OnlyRoads_DrawsThemInProportion()
    {
        var map = MapOf(Examples.Paper);

        Assert.Equal(("schematic", 6, 6), (map.Kind, map.Places.Count, map.Roads.Count));
        var scales = Examples.Paper.Site!.Roads!.Select(road => Apart(map, road.From, road.To) / road.Distance).ToList();
        Assert.InRange(scales.Max() / scales.Min(), 1, 1.25);
    }

    [Fact]
    public void Of_MatrixOfMorePlacesThanLandmarks_RecoversTheirShape()
    {
        var spots = Enumerable.Range(0, 100).Select(i => (X: i % 10 * 10.0, Y: i / 10 * 10.0)).ToList();
        var distances = spots.Select(a => spots.Select(b => (double?)double.Hypot(a.X - b.X, a.Y - b.Y)).ToList()).ToList();
        distances[3][98] = null;
        distances[9][90] = distances[90][9] = 1e300;
        var site = SmallSite with
        {
            Depot = "0",
            Locations = [.. spots.Select((_, i) => new Location { Id = $"{i}" })],
            Matrix = new() { Distances = distances },
        };

        var map = MapOf(Small("grid", [.. Enumerable.Range(1, 99).Select(i => Line($"{i}", $"{i}", 1))]) with { Site = site });

        Assert.Equal(Math.Sqrt(2), Apart(map, "9", "90") / Apart(map, "0", "9"), 0.05);
        Assert.Equal(1 / 9.0, Apart(map, "44", "45") / Apart(map, "0", "9"), 0.02);
    }

    [Fact]
    public void Of_UnreachableAndUnknownDestinations_PlacesOnlyTheKnown()
    {
        Road[] roads = [new() { From = "island", To = "reef", Distance = 0 }, new() { From = "yard", To = "east", Distance = 9 }];
        var site = SmallSite with { Locations = null, Roads = roads };

        var map = MapOf(Small("cut off", Line("A", "island", 1), Line("B", "atlantis", 1)) with { Site = site });

        Assert.Equal(["east", "island", "reef", "yard"], map.Places.Select(place => place.Id).Order());
        Assert.All(map.Places, place => Assert.True(double.IsFinite(place.X + place.Y)));
    }

    [Fact]
    public void Of_TripsOnOneRoad_GivesItOnce()
    {
        var view = PlanView.Of(RoadPlans.ByWayOf(RoadPlans.Detour, RoadPlans.Detour), "roads", RoadPlans.TwoLoads);

        var course = Assert.Single(view.Map.Courses!);
        Assert.Equal(["T1", "T2"], course.Trips);
        Assert.Equal([[10, 0], [10.5, -1.00005], [11, 0]], course.Points);
        Assert.All(view.Plan.Trips, trip => Assert.Null(trip.Legs));
    }

    [Fact]
    public void Between_SiteWithRoadDistancesAndNoMatrix_GoesByTheLegsOfThePlan()
    {
        var site = RoadPlans.TwoLoads.Site! with { RoadDistances = true };

        var distances = SiteDistances.Between(["yard", "east"], site, RoadPlans.ByWayOf(null, null));

        Assert.Equal([250, 0], distances.From(1));
    }

    [Fact]
    public void Of_TruckFromAGarageWithOnlyAMatrix_PlacesItsEmptyRunsAndEveryDepot()
    {
        var places = TruckPlans.Request.Site!.Locations!.Append(new() { Id = "garage", X = 120, Y = 140 }).ToList();
        var distances = places.Select(a => places.Select(b => (double?)double.Hypot(a.X!.Value - b.X!.Value, a.Y!.Value - b.Y!.Value)));
        var site = TruckPlans.Request.Site with
        {
            Locations = [.. places.Select(place => new Location { Id = place.Id })],
            Matrix = new() { Distances = [.. distances.Select(row => row.ToList())] },
        };

        var map = RouteMap.Of(TruckPlans.Plan with { Trips = [TruckPlans.Second with { Start = "garage" }] }, site);

        Assert.Equal(["yard", "port", "rail", "garage", "north", "east"], map.Places.Select(place => place.Id));
        Assert.Equal(double.Hypot(60, 50) / 90, Apart(map, "garage", "port") / Apart(map, "yard", "east"), 0.05);
    }

    [Fact]
    public void Of_TripStoredWithNoDepot_GetsTheSitesAndItsReturn()
    {
        var plan = TruckPlans.Plan with { Trips = [TruckPlans.Hired with { Depot = null }] };

        var trip = Assert.Single(PlanView.Of(plan, "old", TruckPlans.Request).Plan.Trips);

        Assert.Equal((null, "yard", "yard"), (trip.Start, trip.Depot, trip.End));
    }

    private static RouteMap MapOf(PlanRequest request) => RouteMap.Of(Planner.Solve(request with { Options = OnePass }), request.Site!);

    private static double Apart(RouteMap map, string from, string to)
    {
        var (a, b) = (map.Places.Single(place => place.Id == from), map.Places.Single(place => place.Id == to));
        return double.Hypot(a.X - b.X, a.Y - b.Y);
    }
}
