using System.Net.Http.Json;
using Vcvrp.Solver;

namespace Vcvrp.BrowserTests.Api;

public sealed class WaveEndpointTests(SharedWorker shared) : IClassFixture<SharedWorker>
{
    private readonly TestWorker worker = shared.Worker;

    [Theory]
    [InlineData(null)]
    [InlineData("stored")]
    public async Task GetBatch_PostedBack_IsARepeatOrRevivesItAfterACancellation(string? siteId)
    {
        var id = $"{Hostile} {siteId}";
        var address = $"/api/batch?batchId={Uri.EscapeDataString(id)}";
        await worker.PostAsync("/api/sites", new SiteUpdated { SiteId = "stored", Site = SmallSite });
        await worker.PlanAsync(Small(id) with { SiteId = siteId, Site = siteId is null ? SmallSite : null });

        var batch = (await worker.Client.GetFromJsonAsync(address, ContractJson.Default.PlanRequest))!;
        Assert.Equal((id, 1, siteId), (batch.WaveId, batch.Revision, batch.SiteId));
        Assert.Equal("repeated", (await (await worker.PostAsync("/api/batches", batch)).ReadAsync(HttpStatusCode.OK)).Text("outcome"));

        await worker.PlanAsync(new() { BatchId = id, Revision = 2, Orders = [] });
        var cancelled = (await worker.Client.GetFromJsonAsync(address, ContractJson.Default.PlanRequest))!;
        Assert.Equal((2, 0), (cancelled.Revision, cancelled.Orders.Count));
        Assert.Equal(8, (await worker.PlanAsync(cancelled with { Revision = 3, Orders = batch.Orders, Options = OnePass })).Summary.Units);
    }

    [Fact]
    public async Task Stop_SearchOfTenMinutes_AnswersWithItsBestPlan()
    {
        var batch = Examples.Paper with
        {
            BatchId = "long",
            WaveId = null,
            Options = new() { Algorithm = Algorithm.Search, TimeLimitSeconds = 600, Iterations = int.MaxValue },
        };
        await (await worker.PostAsync("/api/batches", batch)).ReadAsync(HttpStatusCode.Accepted);

        var answer = await (await worker.PostAsync("/api/stops?wait=60", """{"waveId":"long"}""")).ReadAsync(HttpStatusCode.OK);

        Assert.Equal(("accepted", "cancelled"), (answer.Text("outcome"), answer["plan"]!["summary"]!.Text("stopReason")));
        var plan = await worker.NewestPlanAsync("long");
        Assert.Empty(PlanChecker.Check(batch, plan));
        Assert.Empty(plan.Unassigned);
    }

    [Theory]
    [InlineData("{}", HttpStatusCode.BadRequest, "names no wave")]
    [InlineData("{", HttpStatusCode.BadRequest, "waveId")]
    [InlineData("""{"waveId":"w","verison":1}""", HttpStatusCode.BadRequest, "verison")]
    [InlineData("""{"waveId":"w","version":0}""", HttpStatusCode.BadRequest, "version is 0")]
    [InlineData("""{"waveId":"nowhere"}""", HttpStatusCode.NotFound, "nowhere")]
    public async Task Stop_BadBody_NamesTheFault(string body, HttpStatusCode status, string mention) =>
        Assert.Contains(mention, (await (await worker.PostAsync("/api/stops", body)).ReadAsync(status)).ToJsonString());

    [Fact]
    public async Task Wave_FromItsFirstPlanToItsDeletion_HasAHistoryAndTrips()
    {
        var plan = await worker.PlanAsync(Small("brief", Line("B1", "north", 1)));
        await worker.PostAsync("/api/dispatches?wait=60", new TripDispatched { PlanId = plan.PlanId, TripId = "T1" });

        var history = await worker.GetAsync("/api/history?waveId=brief&pageSize=1");
        Assert.Equal(2, (int?)history["total"]);
        Assert.Equal(["dispatch"], history["items"]![0]!.Each("changes", "kind"));
        var trip = await worker.GetAsync("/api/trip?waveId=brief&tripId=T1");
        Assert.Equal(("T1", 2, true), (trip.Text("tripId"), (int?)trip["version"], (bool?)trip["isCurrent"]));

        var refusal = await (await worker.Client.DeleteAsync("/api/wave?waveId=brief")).ReadAsync(HttpStatusCode.Conflict);
        Assert.Contains("force=true", refusal.Each("errors", "message")[0]);
        Assert.Equal(HttpStatusCode.NoContent, (await worker.Client.DeleteAsync("/api/wave?waveId=brief&force=true")).StatusCode);
        foreach (var path in (string[])["wave?waveId=brief", "history?waveId=brief", "trip?waveId=brief&tripId=T1", "batch?batchId=brief"])
        {
            await (await worker.Client.GetAsync($"/api/{path}")).ReadAsync(HttpStatusCode.NotFound);
        }
    }
}
