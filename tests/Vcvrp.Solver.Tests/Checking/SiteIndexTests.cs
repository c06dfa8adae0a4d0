using Vcvrp.Solver.Checking;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Checking;

public sealed class SiteIndexTests
{
    [Theory]
    [InlineData(null, false, 5)]
    [InlineData(1.3, false, 6.5)]
    [InlineData(1.3, true, 7)]
    public void Leg_OnAPlane_IsTheStraightLineWithDetourAndRounding(double? detour, bool round, double kilometres) => Assert.Equal(
        new Drive(kilometres, kilometres * 2),
        new SiteIndex(Plane(At("A", 3, 4)) with { DetourFactor = detour, RoundDistances = round, Speed = 30 }).Leg("yard", "A"));

    [Theory]
    [InlineData(0, -179, 222.39)]
    [InlineData(90, 0, 10007.557)]
    [InlineData(0, -1, 20015.114)]
    public void Leg_OnTheGlobe_IsTheGreatCircle(double lat, double lon, double kilometres)
    {
        var site = Plane() with { Locations = [new() { Id = "yard", Lat = 0, Lon = 179 }, new() { Id = "A", Lat = lat, Lon = lon }] };

        Assert.Equal(kilometres, new SiteIndex(site).Leg("yard", "A")?.Kilometres);
    }

    [Fact]
    public void Leg_InAMatrix_IsTakenAsGiven()
    {
        var matrix = new TravelMatrix { Distances = [[0, 5, null], [9, 0, 1], [1, 1, 0]], Minutes = [[0, 7, 1], [8, 0, null], [1, 1, 0]] };
        var site = new SiteIndex(Matrix([], [], []) with { Matrix = matrix });

        Assert.Equal(
            [new Drive(5, 7), new Drive(9, 8), null, null],
            new[] { site.Leg("yard", "A"), site.Leg("A", "yard"), site.Leg("yard", "B"), site.Leg("A", "B") });
    }

    [Fact]
    public void Leg_ByRoads_IsTheShortestWayAndTheQuickerOfEquals()
    {
        var site = new SiteIndex(Roads(
            Road("yard", "A", 0.3) with { Minutes = 9 },
            Road("yard", "J", 0.1, oneWay: true) with { Minutes = 1 },
            Road("J", "A", 0.2) with { Minutes = 2 },
            Road("yard", "A", 0.4) with { Minutes = 1 },
            Road("A", "B", 6, oneWay: true) with { Minutes = 6 }));

        Assert.Equal(
            [new Drive(0.3, 3), new Drive(0.3, 9), new Drive(6.2, 8), null, new Drive(6.3, 9)],
            new[] { site.Leg("yard", "A"), site.Leg("A", "yard"), site.Leg("J", "B"), site.Leg("B", "A"), site.Leg("yard", "B") });
    }
}
