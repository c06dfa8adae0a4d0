using System.Text.Json;

namespace VcvrpWorker.Tests.Cli;

public sealed class SolveCommandTests : IDisposable
{
    private static readonly string[] Paper = ["solve", Examples.PathOf("paper.json"), "--algorithm", "dpm-mst"];

    private readonly Terminal terminal = new();

    [Fact]
    public async Task Solve_Json_PrintsOnlyThePlanThatItWritesAndCheckAccepts()
    {
        var path = terminal.Write("plan.json", new string('x', 500_000));
        var run = await Terminal.RunAsync([.. Paper, "--json", "--out", path, "--report", terminal.PathOf("plan.html")]);
        Assert.Equal((0, await File.ReadAllTextAsync(path)), (run.Status, run.Output));
        Assert.Equal((Algorithm.DpmMst, 244), (Parse(run.Output).Summary.Algorithm, Parse(run.Output).Summary.Units));
        Assert.Contains("<html", await File.ReadAllTextAsync(terminal.PathOf("plan.html")), StringComparison.Ordinal);
        Assert.Equal(0, (await Terminal.RunAsync("check", Paper[1], path)).Status);
    }

    [Fact]
    public async Task Solve_UnknownDealer_PrintsTripsAndWhatStaysAndExitsWithThree()
    {
        var orders = terminal.Write("orders.csv", "Order,Dealer,Model,Qty,Colour\nS1,A,Van,2,red\nS2,No\u001bwhere,Van,1,red");
        var site = terminal.Write("site.json", SampleFiles.SiteJson);
        var run = await Terminal.RunAsync("solve", orders, "--site", site, "--iterations", "10");
        Assert.Equal(3, run.Status);
        Assert.All(
            ["1. A Málaga  2 x Van", "S2: 1 x Van for No where (unknown-destination)", "\"Colour\" is not a known column"],
            words => Assert.Contains(words, run.Output, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData]
    [InlineData("--format", "csv")]
    public async Task Solve_OrdersWithBays_GivesThem(params string[] options)
    {
        var orders = terminal.Write("orders.csv", "Dealer,Model,VIN,Bay\nA,Van,V1,C-12");
        var run = await Terminal.RunAsync(["solve", orders, "--site", terminal.Write("site.json", SampleFiles.SiteJson), .. options]);
        Assert.Contains("C-12", run.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("plan.csv", "Trip,")]
    [InlineData("plan.XLSX", "PK")]
    public async Task Solve_Extension_ChoosesTheFormat(string name, string start)
    {
        await Terminal.RunAsync([.. Paper, "--out", terminal.PathOf(name)]);
        Assert.StartsWith(start, await File.ReadAllTextAsync(terminal.PathOf(name)), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("absent/plan.json", "folder does not exist")]
    [InlineData("", "it is a folder")]
    [InlineData("plan.geojson", "lat and lon")]
    [InlineData("request.json", "would overwrite")]
    public async Task Solve_OutThatCannotBeWritten_IsBadInput(string name, string words)
    {
        var request = terminal.Write("request.json", await File.ReadAllTextAsync(Paper[1]));
        var run = await Terminal.RunAsync("solve", request, "--out", terminal.PathOf(name));
        Assert.Contains(words, run.Error, StringComparison.Ordinal);
        Assert.Equal((2, ""), (run.Status, run.Output));
    }

    [Fact]
    public async Task Solve_Previous_KeepsItsDispatchedTrip()
    {
        var first = Parse((await Terminal.RunAsync([.. Paper, "--json"])).Output);
        var gone = first.Trips[^1] with { Dispatched = true };
        var previous = terminal.Write("previous.json", SampleFiles.Json(first with { Trips = [.. first.Trips.SkipLast(1), gone] }));
        var second = Parse((await Terminal.RunAsync("solve", Paper[1], "--json", "--previous", previous, "--iterations", "100")).Output);
        Assert.Equal(SampleFiles.Json(gone), SampleFiles.Json(Assert.Single(second.Trips, trip => trip.Dispatched)));
    }

    [Fact]
    public async Task Solve_Previous_KeepsAndPrintsItsPinnedTrip()
    {
        var first = Parse((await Terminal.RunAsync([.. Paper, "--json"])).Output);
        var pin = first.Trips[^1] with { TripId = "early", Pinned = true };
        var previous = terminal.Write("previous.json", SampleFiles.Json(first with { Trips = [pin] }));
        string[] replan = ["solve", Paper[1], "--previous", previous, "--iterations", "100"];
        var second = Parse((await Terminal.RunAsync([.. replan, "--json"])).Output);
        Assert.Equal(SampleFiles.Json(pin), SampleFiles.Json(Assert.Single(second.Trips, trip => trip.Pinned == true)));
        Assert.Matches(@"(?m)^early .*, pinned\r?$", (await Terminal.RunAsync(replan)).Output);
    }

    public void Dispose() => terminal.Dispose();

    private static Plan Parse(string json) => JsonSerializer.Deserialize(json, ContractJson.Default.Plan)!;
}
