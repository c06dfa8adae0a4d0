using System.Text;
using System.Text.Json;
using Vcvrp.IntegrationTests.Harness;

namespace Vcvrp.IntegrationTests.Cli;

/// <summary>A table that gives a stored site's dealers and models by name, or in another letter case.</summary>
public sealed class SubmitTableTests : IDisposable
{
    private static readonly SiteUpdated Named = StoredSite() with
    {
        SiteId = "Köln 港",
        Site = Site() with
        {
            Locations = [new() { Id = "north", Name = "Nordstadt" }],
            Roads = [new() { From = "yard", To = "north", Distance = 30 }, new() { From = "yard", To = "east", Distance = 40 }],
        },
    };

    private readonly DataDirectory files = new();

    [Theory]
    [InlineData(Stack.PostgresKey)]
    [InlineData(Stack.BrokerKey)]
    public async Task Submit_WithOnlyTheBrokerOrOnlyTheStore_ReadsItByTheStoredSite(string missingSetting)
    {
        await using var stack = await Stack.CreateAsync();
        await stack.StartHostedAsync();
        await stack.Client.PublishAsync("site-updated", Named.Json());
        await Eventually.HoldsAsync(async () => await stack.Database.QueryAsync("SELECT count(*) FROM sites") is ["1"]);
        stack.Settings.Remove(missingSetting);

        var (status, output, error) = await SubmitAsync(stack.Settings, "--wait", "--json");

        Assert.Equal((0, ""), (status, error));
        var plan = JsonSerializer.Deserialize(output, ContractJson.Default.DispatchPlanReady)!;
        Assert.Equal(["east", "north"], plan.Trips.Select(trip => trip.Stops[0].Location).Order());
    }

    [Fact]
    public async Task Submit_WhileNoWorkerAnswers_SaysSoAndLeavesTheBatchWithTheBroker()
    {
        await using var stack = await Stack.CreateAsync();

        var (status, output, error) = await SubmitAsync(stack.Settings);

        Assert.Equal(0, status);
        Assert.Contains("is with the broker", output, StringComparison.Ordinal);
        Assert.Contains("by their exact ids", error, StringComparison.Ordinal);
    }

    public void Dispose() => files.Dispose();

    private Task<(int Status, string Output, string Error)> SubmitAsync(Dictionary<string, string?> settings, params string[] options)
    {
        var orders = files.Write("orders.csv", Encoding.UTF8.GetBytes("Dealer,Model,Darab\nNordstadt,car,1\nEAST,Car,1"));
        return VcvrpProcess.RunAsync(
            settings, ["submit", orders, "--site-id", Named.SiteId, "--column", "Darab=quantity", "--algorithm", "dpm-mst", .. options]);
    }
}
