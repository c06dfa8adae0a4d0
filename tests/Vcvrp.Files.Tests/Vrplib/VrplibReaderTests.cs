namespace Vcvrp.Files.Tests;

public sealed class VrplibReaderTests
{
    private const string Demands = "NAME : tiny\nDIMENSION : 3\nDEMAND_SECTION\n1 0\n2 4\n3 5\n";
    private const string Points = Demands + "EDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n3 1 1\n";
    private const string Cvrp = Points + "CAPACITY : 6\n";

    [Fact]
    public void Read_Cvrp_IsClosedRoundedAndUnsplit()
    {
        var result = Read(Cvrp + "DEPOT_SECTION\n1\n-1\nEOF");
        Assert.Equal("1 1 unit 4; 2 2 unit 5", result.Lines());
        Assert.Equal(new VehicleType { Id = "truck", MaxItems = 6, ReturnsToDepot = true }, result.Value!.Site!.VehicleTypes.Single());
        Assert.Equal((true, false), (result.Value.Site.RoundDistances, result.Value.Orders[0].Splittable));
    }

    [Fact]
    public void Read_Flags_ChooseTheVariant()
    {
        var request = Read(Cvrp, new() { Split = true, Open = true, Vehicles = 2, Rounding = Rounding.Dimacs }).Accepted();
        Assert.Equal(new VehicleType { Id = "truck", MaxItems = 6, Available = 2 }, request.Site!.VehicleTypes.Single());
        Assert.Equal((null, 1.4), (request.Orders[0].Splittable, request.Site.Matrix!.Distances[0][2]));
    }

    [Theory]
    [InlineData("FULL_MATRIX", "0 1 2\n1 0 3\n2 3 0")]
    [InlineData("LOWER_ROW", "1 2 3")]
    [InlineData("UPPER_DIAG_ROW", "0 1 2 0 3 0")]
    public void Read_ExplicitWeights_GiveTheMatrix(string format, string weights) => Assert.Equal(
        """{"distances":[[0,1,2],[1,0,3],[2,3,0]]}""",
        SampleFiles.Json(
            Read($"{Demands}CAPACITY: 6\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: {format}\nEDGE_WEIGHT_SECTION\n{weights}")
                .Accepted().Site!.Matrix!));

    [Fact]
    public void Read_MixedFleet_GroupsVehiclesAndUndoesTheScaling()
    {
        var text = Points + "COMMENT: PyVRP dialect\nVEHICLES: 3\nCAPACITY_SECTION\n1 5\n2 5\n3 9\n"
            + "VEHICLES_FIXED_COST_SECTION\n1 150\n2 150\n3 400";
        var fleet = Read(text).Accepted().Site!.VehicleTypes;
        Assert.Equal(["truck-5 2 1.5", "truck-9 1 4"], fleet.Select(type => $"{type.Id} {type.Available} {type.FixedCost}"));
    }

    [Fact]
    public void Read_TimeWindows_StayWholeAndTheDepotsBoundTheFleet()
    {
        var request = Read(Cvrp + "SERVICE_TIME: 10\nTIME_WINDOW_SECTION\n1 5 100\n2 20 99\n3 0 50").Accepted();
        var (window, truck) = (request.Site!.Locations![1].Windows!.Single(), request.Site.VehicleTypes[0]);

        Assert.Equal([15, 94, 95], new[] { window.From, window.To, truck.AvailableUntil }.Select(time => Since(request, time)));
    }

    [Fact]
    public void Read_DurationAndReleaseTimesWithNoWindows_CountFromTheDeparture()
    {
        var request = Read(Cvrp + "VEHICLES_MAX_DURATION: 480\nRELEASE_TIME_SECTION\n1 0\n2 0\n3 42.5").Accepted();

        Assert.Equal((480, null), (request.Site!.VehicleTypes[0].MaxMinutes, request.Site.VehicleTypes[0].AvailableUntil));
        Assert.Equal([null, 42.5], request.Orders.Select(line => Since(request, line.ReadyAt)));
    }

    [Theory]
    [InlineData("CAPACITY_SECTION\n1 6\n2 6\n3 6", "truck-6-1 2 ; truck-6-2 1 ")]
    [InlineData("CAPACITY: 6\nVEHICLES_MAX_DURATION: 50", "truck-6-1 2 50; truck-6-2 1 50")]
    [InlineData("CAPACITY: 6\nVEHICLES_MAX_DURATION_SECTION\n1 50\n2 60\n3 50", "truck-6-1 2 50; truck-6-2 1 60")]
    public void Read_AllowedClients_PartTheFleetIntoTheTypesLetIn(string limits, string fleet)
    {
        var site = Read($"{Points}VEHICLES: 3\n{limits}\nVEHICLES_ALLOWED_CLIENTS_SECTION\n3 3 2\n1 2 3\n2 2").Accepted().Site!;

        Assert.Equal(fleet, string.Join("; ", site.VehicleTypes.Select(type => $"{type.Id} {type.Available} {type.MaxMinutes}")));
        Assert.Equal([null, null, "truck-6-1"], site.Locations!.Select(place => place.VehicleTypes?.Single()));
    }

    [Fact]
    public void Read_ClientThatNoVehicleMayServe_IsUnassigned()
    {
        var request = Read(Cvrp + "VEHICLES: 2\nVEHICLES_ALLOWED_CLIENTS_SECTION\n1 2\n2").Accepted();

        Assert.Equal("2", Assert.Single(Solver.Planner.Solve(request).Unassigned).Destination);
    }

    [Theory]
    [InlineData("BACKHAUL_SECTION\n2 1", ", line 13", "unsupported", "BACKHAUL_SECTION")]
    [InlineData("VEHICLES_MAX_RELOADS: 2", ", line 13", "unsupported", "VEHICLES_MAX_RELOADS")]
    [InlineData("DEPOT_SECTION\n-1", "", "out-of-range", "DEPOT_SECTION is 0")]
    [InlineData("DEPOT_SECTION\n1\n1\n-1", "", "duplicate", "has 1 twice")]
    [InlineData("VEHICLES: 2\nVEHICLES_ALLOWED_CLIENTS_SECTION\n1 2 3", ", line 14", "conflict", "where 2 are due")]
    [InlineData("VEHICLES: 1\nVEHICLES_ALLOWED_CLIENTS_SECTION\n1 2 4", "", "out-of-range", "is 4")]
    public void Read_RuleThatIsNotSupportedOrNotWhole_IsRefusedByName(string text, string line, string code, string words) =>
        Read(Cvrp + text).Refused($"tiny.txt{line}", code, words);

    [Fact]
    public void Read_Dimacs_TakesShortestPathsOverRoundedLegs()
    {
        var result = Read("2 10\r\n7 8\r\n0 0\r\n1 1\r\n2 2\r\n");
        Assert.Equal(("1 1 unit 7; 2 2 unit 8", 2), (result.Lines(), result.Value!.Site!.Matrix!.Distances[0][2]));
    }

    [Fact]
    public void Read_WeightsInMetres_IsRefusedWithTheLimit() => Fixtures.Request("vrplib-metres.vrp")
        .Refused("vrplib-metres.vrp", "limit-exceeded", "node 1 is 1,200,000. A leg of 1,000,000 or more means that there is no way");

    [Fact]
    public void Read_CoordinatesInMetres_IsRefusedWithTheLimit() =>
        Read(Cvrp.Replace("2 3 4", "2 900000 1200000", StringComparison.Ordinal)).Refused("tiny.txt", "limit-exceeded", "1,500,000");

    [Theory]
    [InlineData("9999999 1 2\n1 9999999 3\n2 3 9999999", 0)]
    [InlineData("0 1 2\n1 0 9999999\n2 9999999 0", 1)]
    public void Read_HugeWeightThatCutsNobodyOff_WarnsUnlessOnTheDiagonal(string weights, int warnings)
    {
        var result =
            Read($"{Demands}CAPACITY: 6\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n{weights}");

        Assert.Equal(2, result.Accepted().Orders.Count);
        Assert.Equal(warnings, result.Warnings.Count(warning => warning.Contains("1,000,000 or more", StringComparison.Ordinal)));
    }

    [Fact]
    public void Read_LegsThatRoundingWipesOut_WarnsUntilARoundingIsChosen()
    {
        Assert.Contains("--round none", Assert.Single(Fixtures.Request("vrplib-degrees.vrp").Warnings), StringComparison.Ordinal);
        Assert.Contains("--round none", Assert.Single(Read("1 10\n7\n50.8 4.3\n51.0 4.5\n").Warnings), StringComparison.Ordinal);
        Assert.Empty(Fixtures.Request("vrplib-degrees.vrp", new() { Rounding = Rounding.None }).Warnings);
        Assert.Empty(Read(Cvrp).Warnings);
    }

    private static double? Since(PlanRequest request, DateTimeOffset? time) => (time - request.DepartAt)?.TotalMinutes;

    private static ReadResult<PlanRequest> Read(string text, VrplibOptions? options = null) =>
        RequestFiles.ReadRequest(SampleFiles.Text("tiny.txt", text), null, new() { Vrplib = options ?? new() });
}
