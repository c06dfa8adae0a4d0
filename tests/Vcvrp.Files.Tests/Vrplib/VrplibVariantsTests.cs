namespace Vcvrp.Files.Tests;

/// <summary>Files with several depots, several trips or prizes.</summary>
public sealed class VrplibVariantsTests
{
    private const string Nodes = "NAME: tiny\nDIMENSION: 4\nCAPACITY: 6\nEDGE_WEIGHT_TYPE: EUC_2D\n"
        + "NODE_COORD_SECTION\n1 0 0\n2 30 0\n3 1 1\n4 31 1\n";

    private const string Windows = "TIME_WINDOW_SECTION\n1 10 200\n2 10 200\n3 0 90\n4 0 90\n";
    private const string OtherWindows = "TIME_WINDOW_SECTION\n1 10 200\n2 5 100\n3 0 90\n4 0 90\n";
    private const string OneDepot = Nodes + "DEMAND_SECTION\n1 0\n2 3\n3 4\n4 5\n";
    private const string TwoDepots = Nodes + "DEMAND_SECTION\n1 0\n2 0\n3 4\n4 5\nDEPOT_SECTION\n1\n2\n";
    private const string Homes = "VEHICLES: 2\nVEHICLES_DEPOT_SECTION\n1 2\n2 1\n";
    private const string Reloads = "VEHICLES: 2\nVEHICLES_RELOAD_DEPOT_SECTION\n1 1\n2 1\n";

    [Fact]
    public void Read_SeveralDepots_GivesEachVehicleOneTripWithinItsHomesWindow()
    {
        var result = Read("TYPE: MDVRPTW\nVEHICLES_MAX_DURATION: 50\n" + TwoDepots + OtherWindows + Homes);
        var site = result.Accepted().Site!;

        Assert.Equal("truck-1 truck at 1 from  to 95 trips 1; truck-2 truck at 0 from 5 to 195 trips 1", Trucks(result.Value!));
        Assert.Equal(new VehicleType { Id = "truck", MaxItems = 6, ReturnsToDepot = true, MaxMinutes = 50 }, site.VehicleTypes.Single());
        Assert.Equal(("0", "1", null, null), (site.Depot, site.Depots!.Single(), site.Matrix, site.RoundDistances));
        Assert.Equal([false, false, true, true], site.Locations!.Select(place => place.Windows is not null));
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void Read_SeveralDepotsAndAMixedFleet_GivesEachTruckItsOwnType()
    {
        var text = TwoDepots + "VEHICLES: 3\nCAPACITY_SECTION\n1 5\n2 9\n3 5\nVEHICLES_DEPOT_SECTION\n1 1\n2 1\n3 2";

        var trucks = Read(text.Replace("CAPACITY: 6\n", "", StringComparison.Ordinal)).Accepted().Site!.Trucks!;

        Assert.Equal(["truck-5 0", "truck-9 0", "truck-5 1"], trucks.Select(truck => $"{truck.VehicleType} {truck.Start}"));
    }

    [Fact]
    public void Read_SeveralDepotsAndNoHomes_HiresFromAnyOrWarnsThatACountedFleetIsAtTheFirst()
    {
        var (unlimited, counted) = (Read(TwoDepots), Read(TwoDepots + "VEHICLES: 2"));

        Assert.Equal((null, "1"), (unlimited.Accepted().Site!.Trucks, unlimited.Value!.Site!.Depots!.Single()));
        Assert.Equal(["0", "0"], counted.Accepted().Site!.Trucks!.Select(truck => truck.Start));
        Assert.Contains("no VEHICLES_DEPOT_SECTION", Assert.Single(counted.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Reloads, null, null)]
    [InlineData("TYPE: MTVRPTWR\nVEHICLES: 2", null, null)]
    [InlineData("VEHICLES_MAX_RELOADS: 2\n" + Reloads, 3, 3)]
    [InlineData(Reloads + "VEHICLES_MAX_RELOADS_SECTION\n1 0\n2 4", 1, 5)]
    [InlineData("VEHICLES: 2\nVEHICLES_RELOAD_DEPOT_SECTION\n1\n2 1", 1, null)]
    public void Read_Reloads_AreFurtherTrips(string fleet, int? first, int? second) => Assert.Equal(
        $"truck-1 truck at 0 from  to 190 trips {first}; truck-2 truck at 0 from  to 190 trips {second}",
        Trucks(Read(OneDepot + Windows + fleet).Accepted()));

    [Fact]
    public void Read_VehiclesChosen_ReplacesAFleetThatIsAllAlikeOnly()
    {
        Assert.Equal(3, Read(OneDepot + Reloads, new() { Vehicles = 3 }).Accepted().Site!.Trucks!.Count);
        Read(TwoDepots + Homes, new() { Vehicles = 3 }).Refused("tiny.vrp", "conflict", "Leave out --vehicles");
    }

    [Theory]
    [InlineData("PCVRPTW", 1.4)]
    [InlineData("MTVRPTWR", 1.4)]
    [InlineData("MDVRPTW", null)]
    public void Read_Type_HasTheRoundingOfItsPublishedSolutions(string type, double? leg)
    {
        var site = Read($"TYPE: {type}\nVEHICLES: 2\n{OneDepot}{Windows}").Accepted().Site!;

        Assert.Equal((leg, null), (site.Matrix?.Distances[0][2], site.RoundDistances));
    }

    [Fact]
    public void Read_Prizes_AreSharedOutAsHoldCosts()
    {
        var result = Read(OneDepot + "PRIZE_SECTION\n1 0\n2 0\n3 10\n4 1");

        Assert.Equal([0, 2.5, 0.2], result.Accepted().Orders.Select(line => line.HoldCost));
        Assert.Contains("The prize is 0 for node 1", Assert.Single(result.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Read_ServiceTimeOfADepot_IsIgnoredWithAWarning() => Assert.Contains(
        "gives a depot a service time",
        Assert.Single(Read(OneDepot + Reloads + "SERVICE_TIME_SECTION\n1 20\n2 5\n3 5\n4 5").Warnings),
        StringComparison.Ordinal);

    [Theory]
    [InlineData(Nodes + "DEMAND_SECTION\n1 0\n2 0\n3 4\n4 5\nPRIZE_SECTION\n1 0\n2 7\n3 1\n4 1", "unsupported", "prize of 7 for no demand")]
    [InlineData(OneDepot + "PRIZE_SECTION\n1 0\n2 -7\n3 1\n4 1", "out-of-range", "Row 2 of PRIZE_SECTION is -7")]
    [InlineData(TwoDepots + OtherWindows, "unsupported", "each vehicle needs a home")]
    [InlineData(TwoDepots + OtherWindows + Homes + "VEHICLES_RELOAD_DEPOT_SECTION\n1 1 2\n2 2 1", "unsupported", "different time windows")]
    [InlineData(TwoDepots + Reloads, "unsupported", "reload at 1 of the 2 depots")]
    [InlineData(TwoDepots + "VEHICLES: 1\nVEHICLES_DEPOT_SECTION\n1 3", "conflict", "names 3, which is not a depot")]
    [InlineData(TwoDepots + "VEHICLES_DEPOT_SECTION\n1 1", "required", "no VEHICLES")]
    [InlineData(TwoDepots + "VEHICLES: 2000000000", "out-of-range", "from 1 to 5,000")]
    [InlineData(OneDepot + "TYPE: MTVRPTWR", "required", "no VEHICLES")]
    [InlineData(OneDepot + Reloads + "DISTANCE: 90", "unsupported", "DISTANCE is not supported for vehicles that make several trips")]
    [InlineData(OneDepot + Reloads + "CAPACITY_SECTION\n1 6\n2 6\nVEHICLES_FIXED_COST_SECTION\n1 9\n2 9", "unsupported", "FIXED_COST")]
    public void Read_WhatARequestCannotSay_IsRefusedByName(string text, string code, string words) =>
        Read(text).Refused("tiny.vrp", code, words);

    private static string Trucks(PlanRequest request) => string.Join("; ", request.Site!.Trucks!.Select(truck =>
        $"{truck.Id} {truck.VehicleType} at {truck.Start} from {(truck.AvailableFrom - request.DepartAt)?.TotalMinutes} "
        + $"to {(truck.AvailableUntil - request.DepartAt)?.TotalMinutes} trips {truck.MaxTrips}"));

    private static ReadResult<PlanRequest> Read(string text, VrplibOptions? options = null) =>
        RequestFiles.ReadRequest(SampleFiles.Text("tiny.vrp", text), null, new() { Vrplib = options ?? new() });
}
