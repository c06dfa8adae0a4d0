using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vcvrp.BrowserTests.Api;

public sealed class WaitTests(SharedWorker shared) : IClassFixture<SharedWorker>
{
    private readonly TestWorker worker = shared.Worker;

    [Fact]
    public async Task Wait_EachKindOfWrite_AnswersWithThePlanAsItIsPublished()
    {
        var first = await PlanOfAsync("/api/batches", Small("each"));
        Assert.True(JsonNode.DeepEquals(await worker.GetAsync($"/api/plans/{first["planId"]}"), first));
        Assert.Equal(1, (int?)(await PlanOfAsync("/api/batches", Small("each")))["version"]);
        Assert.Equal(2, (int?)(await PlanOfAsync("/api/replans", """{"waveId":"each","options":{"seed":2}}"""))["version"]);

        var left = await PlanOfAsync("/api/dispatches", $$"""{"planId":"{{first["planId"]}}","tripId":"T1"}""");
        Assert.True((bool?)left["trips"]!.AsArray().Single(trip => trip!.Text("tripId") == "T1")!["dispatched"]);

        const string Sold = """{"waveId":"each","amendmentId":"sold","cancelUnits":[{"unitId":"VIN-E1-0001"}],"recallTrips":["T1"]}""";
        Assert.Null((await (await worker.PostAsync("/api/amendments?wait=3600&dryRun=true", Sold)).ReadAsync(HttpStatusCode.OK))["plan"]);
        Assert.Equal(7, (int?)(await PlanOfAsync("/api/amendments", Sold))["summary"]!["units"]);

        var uploaded = await (await worker.Client.PostAsync("/api/uploads/orders?wait=60", Form("upload"))).ReadAsync(HttpStatusCode.OK);
        Assert.Equal(("accepted", "upload"), (uploaded.Text("outcome"), uploaded["plan"]!.Text("waveId")));
    }

    [Theory]
    [InlineData("soon")]
    [InlineData("")]
    [InlineData("-1")]
    [InlineData("NaN")]
    [InlineData("3601")]
    [InlineData("1&wait=2")]
    public async Task Wait_BadValue_IsRefusedBeforeTheWrite(string value)
    {
        var problem = await (await worker.PostAsync($"/api/batches?wait={value}", Small("bad"))).ReadAsync(HttpStatusCode.BadRequest);

        Assert.Contains("from 0 to 3600", problem.Text("detail"));
        await (await worker.Client.GetAsync("/api/batch?batchId=bad")).ReadAsync(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task Wait_NoPlanFollows_AnswersAsWithoutIt()
    {
        var form = Form("dry");
        form.Add(new StringContent("true"), "dryRun");
        var site = new SiteUpdated { SiteId = "s", Site = SmallSite };

        Assert.Null((await (await worker.Client.PostAsync("/api/uploads/orders?wait=3600", form)).ReadAsync(HttpStatusCode.OK))["plan"]);
        await (await worker.Client.PostAsync("/api/uploads/orders?wait=3600&dryRun=true", Form("dry"))).ReadAsync(HttpStatusCode.OK);
        await (await worker.PostAsync("/api/sites?wait=3600", site)).ReadAsync(HttpStatusCode.Accepted);
        await (await worker.PostAsync("/api/replans?wait=3600", """{"waveId":"dry"}""")).ReadAsync(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task Wait_NoPlanComes_SaysWhy()
    {
        await using var own = await TestWorker.StartAsync();
        own.SolverFailure = "A bug.";
        var failed = await (await own.PostAsync("/api/batches?wait=60", Small("failed"))).ReadAsync(HttpStatusCode.FailedDependency);
        Assert.Equal(["planning-failed"], failed.Each("errors", "code"));
        Assert.Contains("A bug.", failed.Text("detail"));

        own.MaySolve.Reset();
        var late = await own.PostAsync("/api/batches?wait=0.05", Small("late"));
        Assert.False((await late.ReadAsync(HttpStatusCode.Accepted)).AsObject().ContainsKey("plan"));
        Assert.Equal("/api/wave?waveId=late", late.Headers.Location!.OriginalString);

        var deleted = own.PostAsync("/api/batches?wait=60", Small("deleted"));
        await Eventually.HoldsAsync(async () => (await own.Client.DeleteAsync("/api/wave?waveId=deleted")).IsSuccessStatusCode);
        Assert.Equal(["wave-deleted"], (await (await deleted).ReadAsync(HttpStatusCode.Gone)).Each("errors", "code"));

        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(own.Url) };
        var interrupted = client.PostAsync("/api/uploads/orders?wait=3600", Form("interrupted"));
        await Eventually.HoldsAsync(async () => (await own.Client.GetAsync("/api/wave?waveId=interrupted")).IsSuccessStatusCode);
        await own.RestartAsync();
        await (await interrupted).ReadAsync(HttpStatusCode.Accepted);
    }

    private static MultipartFormDataContent Form(string batchId) => new()
    {
        {
            new StringContent(JsonSerializer.Serialize(Small(batchId), ContractJson.Default.PlanRequest)),
            "orders", "orders.json"
        },
    };

    private async Task<JsonNode> PlanOfAsync(string path, object document) =>
        (await (await worker.PostAsync($"{path}?wait=60", document)).ReadAsync(HttpStatusCode.OK))["plan"]!;
}
