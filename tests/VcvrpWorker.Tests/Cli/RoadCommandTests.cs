using System.CommandLine;
using System.Text.Json;
using Microsoft.Extensions.Configuration;
using Vcvrp.Files;
using Vcvrp.Roads;
using VcvrpWorker.Cli;
using VcvrpWorker.Hosting;
using static Vcvrp.Testing.TestMap;

namespace VcvrpWorker.Tests.Cli;

public sealed class RoadCommandTests : IDisposable
{
    private readonly Terminal terminal = new();
    private readonly TestRoutingServer server = new();

    public void Dispose()
    {
        terminal.Dispose();
        server.Dispose();
    }

    [Theory]
    [InlineData("valhalla", 55.9)]
    [InlineData("osrm", 33.6)]
    public async Task Solve_WithAServer_WritesAPlanThatIsCheckedWithoutOne(string kind, double distance)
    {
        var (request, path) = (Write(RequestFor(East)), terminal.PathOf("plan.json"));

        var solved = await Terminal.RunAsync("solve", request, "--roads", server.Url, "--roads-kind", kind, "--out", path);
        server.Stop();
        var check = await Terminal.RunAsync("check", request, path);

        Assert.Equal((ExitStatus.Done, ExitStatus.Done), (solved.Status, check.Status));
        var trip = Assert.Single(ReadPlan(File.ReadAllText(path)).Trips);
        Assert.Equal(distance, trip.Distance, 0.1);
        Assert.Equal([(41, -3.8), (41, -4)], trip.Legs!.Select(leg => Polyline.Decode(leg.Polyline!)[^1]));
    }

    [Fact]
    public async Task Solve_DealerOffTheMap_LeavesItBehindAndSaysWhy()
    {
        var (status, output, _) = await Terminal.RunAsync("solve", Write(RequestFor(East, OffTheMap)), "--roads", server.Url);

        Assert.Equal(ExitStatus.UnitsUnassigned, status);
        Assert.Contains("'off-the-map' at 41.8, -4 is off the routing server's map", output);
    }

    [Fact]
    public async Task Solve_ServerAway_FailsWithNoPlanAndNoSecret()
    {
        server.Stop();
        var url = server.Url.Replace("//", "//user:secret@", StringComparison.Ordinal);

        var (status, _, error) = await Terminal.RunAsync(
            "solve", Write(RequestFor(East)), "--roads", url, "-o", terminal.PathOf("plan.json"));

        Assert.Equal(ExitStatus.Failed, status);
        Assert.StartsWith($"vcvrp failed: The routing server at {server.Url} is away", error);
        Assert.Single(error.Trim().Split('\n'));
        Assert.DoesNotContain("secret", error);
        Assert.False(File.Exists(terminal.PathOf("plan.json")));
    }

    [Fact]
    public async Task Solve_ServerRefuses_IsBadInputThatNamesTheSetting()
    {
        var (status, _, error) = await Terminal.RunAsync("solve", Write(RequestFor(Distant)), "--roads", server.Url);

        Assert.Equal(ExitStatus.BadInput, status);
        Assert.Contains("service_limits.truck.max_matrix_distance", error);
    }

    [Theory]
    [InlineData("Give --roads URL, or set Vcvrp__Roads__Url.")]
    [InlineData("--roads is not an address.", "--roads", "user:secret@host")]
    [InlineData("Give one of valhalla, osrm.", "--roads-kind", "atlas")]
    public async Task Solve_NoUsableServer_SaysWhatToGive(string advice, params string[] options)
    {
        var (status, _, error) = await Terminal.RunAsync(["solve", Write(RequestFor(East)), .. options]);

        Assert.Equal(ExitStatus.BadInput, status);
        Assert.Contains(advice, error);
        Assert.DoesNotContain("secret", error);
    }

    [Fact]
    public void AsSettings_ForTheWorker_NameTheServerAndItsKind()
    {
        var command = new Command("run");
        var roads = new RoadArguments(command);

        var given = roads.AsSettings(command.Parse(["--roads", $"{server.Url}/?key=a", "--roads-kind", "osrm"]));

        var settings = WorkerSettings.Read(new ConfigurationBuilder().AddCommandLine(given).Build()).Roads;
        Assert.Equal(($"{server.Url}/?key=a", ServerKind.Osrm), (settings.Url, settings.Kind));
        Assert.Empty(roads.AsSettings(command.Parse([])));
    }

    [Fact]
    public async Task Solve_ServerForASiteThatAsksForNone_WarnsThatItWasNotUsed()
    {
        var request = RequestFor(East) with { Site = SiteOf(East) with { RoadDistances = null } };

        var (_, output, _) = await Terminal.RunAsync("solve", Write(request), "--roads", server.Url, "--json");

        Assert.Equal(["--roads was not used. Set roadDistances in the site."], ReadPlan(output).Warnings);
        Assert.Equal(0, server.Requests);
    }

    [Theory]
    [InlineData("roads.json")]
    [InlineData("roads.xlsx")]
    public async Task Matrix_WritesASiteThatIsPlannedWithoutAServer(string name)
    {
        var request = RequestFor(West) with { Site = SiteOf(East, West, OffTheMap) with { RoadDistances = null } };
        var (given, written) = (Write(request), terminal.PathOf(name));

        var (status, output, error) = await Terminal.RunAsync("matrix", given, "--roads", server.Url, "--out", written);
        server.Stop();
        var solved = await Terminal.RunAsync("solve", given, "--site", written, "--json");

        Assert.Equal((ExitStatus.Done, ExitStatus.Done), (status, solved.Status));
        Assert.Contains("the legs among 4 locations", output);
        Assert.Contains("'off-the-map' at 41.8, -4 is off", error);
        var site = RequestFiles.ReadSite(DiskFiles.Read(written)).Value!;
        Assert.Equal([0, 27.9, 8.4, null], site.Matrix!.Distances[0].Select(leg => leg is null ? leg : Math.Round(leg.Value, 1)));
        Assert.Equal(28, site.Matrix.Minutes![0][1]!.Value, 0.5);
        Assert.Equal((true, 4, 40_000), (site.RoadDistances, site.VehicleTypes[0].Height, site.VehicleTypes[0].GrossWeight));
        Assert.Equal(27.9, ReadPlan(solved.Output).Summary.Distance, 0.1);
    }

    [Theory]
    [InlineData("roads.csv", true, "Use .json or .xlsx.")]
    [InlineData("request.json", true, "would overwrite another file")]
    [InlineData("roads.json", false, "Give lat and lon")]
    public async Task Matrix_BadInput_IsRefusedBeforeTheServerIsAsked(string name, bool onGlobe, string advice)
    {
        var site = SiteOf(East) with { RoadDistances = null };
        site = onGlobe ? site : site with { Locations = [new() { Id = Depot.Id, X = 0, Y = 0 }] };

        var (status, _, error) = await Terminal.RunAsync(
            "matrix", Write(RequestFor(East) with { Site = site }), "--roads", server.Url, "--out", terminal.PathOf(name));

        Assert.Equal((ExitStatus.BadInput, 0), (status, server.Requests));
        Assert.Contains(advice, error);
    }

    [Fact]
    public async Task Matrix_SiteWithDepotsAndTrucks_KeepsThemInTheWorkbook()
    {
        var (written, site) = (terminal.PathOf("roads.xlsx"), SiteOf(East, West));
        var truck = new Truck { Id = "CT-1", VehicleType = site.VehicleTypes[0].Id, Start = East.Id, MaxTrips = 2 };
        var given = terminal.Write("site.json", SampleFiles.Json(site with { Depots = [West.Id], Trucks = [truck] }));

        await Terminal.RunAsync("matrix", given, "--roads", server.Url, "--out", written);

        var read = RequestFiles.ReadSite(DiskFiles.Read(written)).Accepted();
        Assert.Equal((West.Id, truck), (read.Depots!.Single(), read.Trucks!.Single()));
        Assert.Equal(27.9, read.Matrix!.Distances[0][1]!.Value, 0.1);
    }

    [Fact]
    public async Task Matrix_TimeZoneGiven_WritesItIntoTheSite()
    {
        var written = terminal.PathOf("roads.json");

        var (status, _, _) = await Terminal.RunAsync(
            "matrix", Write(RequestFor(East)), "--roads", server.Url, "--time-zone", "Europe/Madrid", "--out", written);

        Assert.Equal((ExitStatus.Done, "Europe/Madrid"), (status, RequestFiles.ReadSite(DiskFiles.Read(written)).Value!.TimeZone));
    }

    private static Plan ReadPlan(string json) => JsonSerializer.Deserialize(json, ContractJson.Default.Plan)!;

    private string Write(PlanRequest request) =>
        terminal.Write("request.json", JsonSerializer.Serialize(request, ContractJson.Default.PlanRequest));
}
