using System.Text.Json;
using VcvrpWorker.Cli;

namespace VcvrpWorker.Tests.Cli;

/// <summary>Files with depots, trucks and hold costs, from reading to checking.</summary>
public sealed class TruckCommandTests : IDisposable
{
    private const string Nodes = "DIMENSION: 4\nCAPACITY: 6\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 30 0\n3 1 1\n4 31 1\n"
        + "TIME_WINDOW_SECTION\n1 0 500\n2 0 500\n3 0 400\n4 0 400\n";

    private const string Demands = Nodes + "DEMAND_SECTION\n1 0\n2 3\n3 4\n4 5\n";

    private readonly Terminal terminal = new();

    private static string Week => Examples.PathOf("week.json");

    // Each customer needs a trip of its own. From the first node they are 30, 1.414 and 31.016 away.
    [Theory]
    [InlineData("TYPE: MTVRPTWR\nVEHICLES: 1\nVEHICLES_RELOAD_DEPOT_SECTION\n1 1\n" + Demands, "1 vehicle, 124.8 km, cost 124.8")]
    [InlineData("TYPE: PCVRPTW\nVEHICLES: 3\nPRIZE_SECTION\n1 0\n2 10\n3 10\n4 70\n" + Demands, "2 vehicles, 64.8 km, cost 74.8")]
    [InlineData(
        "TYPE: MDVRPTW\nVEHICLES: 2\nVEHICLES_DEPOT_SECTION\n1 1\n2 2\nDEPOT_SECTION\n1\n2\nDEMAND_SECTION\n1 0\n2 0\n3 4\n4 5\n" + Nodes,
        "2 vehicles, 5.7 km, cost 5.66")]
    public async Task Solve_BenchmarkVariant_GivesTheOptimumAndPassesTheCheck(string text, string figures)
    {
        var (problem, plan) = (terminal.Write("tiny.vrp", text), terminal.PathOf("plan.json"));

        await Terminal.RunAsync("solve", problem, "--iterations", "300", "--out", plan);

        Assert.StartsWith($"plan.json is valid: {figures},", (await Terminal.RunAsync("check", problem, plan)).Output);
    }

    [Fact]
    public async Task Solve_TheWeekAndAgainOnceTripsHaveLeft_UsesTrucksHiringAndHoldingAndKeepsThoseTrips()
    {
        var (status, plan) = await SolveAsync("monday.json");
        var trucks = plan.Trips.Where(trip => trip.Truck is not null).GroupBy(trip => trip.Truck).ToList();

        Assert.Equal(ExitStatus.UnitsUnassigned, status);
        Assert.All(plan.Unassigned, line => Assert.Equal(UnassignedReason.Held, line.Reason));
        Assert.Contains(trucks, trips => trips.DistinctBy(trip => trip.Depot).Count() > 1);
        Assert.Contains(plan.Trips, trip => trip.Truck is null);

        var firsts = trucks.ConvertAll(trips => trips.First().TripId);
        var marked = plan with { Trips = [.. plan.Trips.Select(trip => trip with { Dispatched = firsts.Contains(trip.TripId) })] };
        var previous = terminal.Write("monday.json", SampleFiles.Json(marked));
        var (_, next) = await SolveAsync("tuesday.json", "--previous", previous, "--seed", "2");

        Assert.Equal(Dispatched(marked), Dispatched(next));
        var check = await Terminal.RunAsync("check", Week, terminal.PathOf("tuesday.json"), "--previous", previous);
        Assert.Contains("is valid", check.Output);

        static IEnumerable<string> Dispatched(Plan plan) => plan.Trips.Where(trip => trip.Dispatched).Select(SampleFiles.Json).Order();
    }

    [Fact]
    public async Task CheckLoad_OrdersWithOrigins_JudgesTheLoadAlone()
    {
        var orders = terminal.Write("orders.csv", "Dealer,Model,Qty,Origin,Hold cost\nES108,Mirlo,1,port,5\nES109,Alondra,1,plant,");

        var run = await Terminal.RunAsync("check-load", Week, "--orders", orders, "--vehicle", "flatbed", "-o", terminal.PathOf("l.html"));

        Assert.Equal((ExitStatus.Done, ""), (run.Status, run.Error));
    }

    [Fact]
    public async Task Demo_UnknownExample_ListsThem()
    {
        var (status, _, error) = await Terminal.RunAsync("demo", "--example", "month");

        Assert.Equal((ExitStatus.BadInput, "--example is \"month\". Give one of paper, iberia, week."), (status, error.Trim()));
    }

    public void Dispose() => terminal.Dispose();

    private async Task<(int Status, Plan Plan)> SolveAsync(string name, params string[] options)
    {
        var run = await Terminal.RunAsync(
            ["solve", Week, "--iterations", "100", "--time-limit", "600", "--threads", "1", "--out", terminal.PathOf(name), .. options]);
        return (run.Status, JsonSerializer.Deserialize(await File.ReadAllBytesAsync(terminal.PathOf(name)), ContractJson.Default.Plan)!);
    }
}
